// Forgets the classes in a set of clauses, and the properties that the calculus can take.
//
// The plainest view is tried first, and given up after an amount of work that depends on the input's size.
// Later attempts use inverse properties, and then helper classes if the request allows them.
#pragma once

#include "forget/ackermann/forgetter.hpp"
#include "interpolate/property_box.hpp"
#include "interpolate/resolution.hpp"
#include "interpolate/view.hpp"

namespace surmise {

// How far the last attempt goes.
enum class Patience : std::uint8_t {
  Short,  // the work and the result stay in proportion to the input
  Long,   // the result may be as large as can be written
  Endless,
};

struct Interpolant : Resolution::Result {
  Terms helpers;
};

class ClassForgetter {
 public:
  // `kept_inclusions` are the view's property inclusions. The limits grow with `input_size`, the symbols in
  // the axioms that have forgotten names.
  ClassForgetter(const ViewRequest& request, PropertyBox& box, const Terms& kept_inclusions,
                 std::uint64_t input_size, const Budget& budget)
      : request_(request),
        box_(box),
        kept_paths_(kept_inclusions, budget),
        input_size_(input_size),
        budget_(budget) {}

  // `definers` are forgotten too, unless they serve as helper classes. Nothing if that takes too much work.
  std::optional<Interpolant> run(const Terms& clauses, const Terms& definers, Patience patience);

  // Applies Ackermann's lemma wherever it needs no new construct, if the method is to. Throws
  // LimitReached(Limit::Size) if the clauses outgrow a short patience.
  void take_plain_steps(SemanticForgetter& forgetter, Patience patience) const;

  // The forgotten names that the latest attempt spent most on, worst first.
  [[nodiscard]] Terms costliest() const;

 private:
  std::optional<Interpolant> without_helpers(const Terms& clauses, const Terms& definers, Patience patience);
  std::optional<Interpolant> with_helpers(const Terms& clauses, const Terms& definers, Patience patience);
  void drop_needless_helpers(Interpolant& interpolant) const;
  std::optional<Interpolant> resolve(const ClauseSet& clauses, const Terms& names, Patience patience);
  std::optional<Interpolant> saturate(const ClauseSet& clauses, const Terms& names, Patience patience);
  [[nodiscard]] std::optional<Resolution::Limits> limits_for(const Terms& open, const Terms& closed,
                                                             Patience patience) const;

  const ViewRequest& request_;
  PropertyBox& box_;
  PropertyPaths kept_paths_;
  std::uint64_t input_size_;
  const Budget& budget_;
  std::optional<Resolution> resolution_;
};

}  // namespace surmise
