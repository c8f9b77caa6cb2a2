// The set of support Φ_S of one context, with the given-clause loop's bookkeeping: unit resolution,
// subsumption and bundling.
#pragma once

#include <functional>

#include "calculus/agenda.hpp"
#include "calculus/clause_index.hpp"
#include "calculus/derivation.hpp"
#include "forget/resolution/meter.hpp"

namespace surmise {

class SupportSet {
 public:
  // The clauses are about `home`, or else an unnamed element. The derivation, if any, lists them under
  // `definer`.
  SupportSet(Individual home, Meter& meter, Derivation* derivation = nullptr, Term definer = {})
      : space_(home), meter_(meter), derivation_(derivation), definer_(definer) {}

  ClauseSpace& space() { return space_; }
  [[nodiscard]] const ClauseIndex& index() const { return index_; }

  // Drops the clause if it is redundant. Otherwise it waits for its turn, or is finished.
  void add(Clause clause, Origin origin);
  // For the derivation: the clause has been changed in place.
  void restate(Clause& clause, Rule rule);

  // The reasoner has found the empty clause.
  void refute();
  // Whether it has the empty clause.
  [[nodiscard]] bool is_refuted() const { return is_refuted_; }
  [[nodiscard]] bool has_next() const { return !agenda_.empty(); }
  // The next given clauses: one bundle, as a rule. `is_needed` is asked about each part, and may shorten it.
  std::vector<Clause> take_next(const std::function<bool(Clause&)>& is_needed);
  // From here on, only clauses that have the same of these kept literals are bundled.
  void bundle_apart(std::function<Terms(const Clause&)> literals) { apart_ = std::move(literals); }
  // Makes a given clause a partner for later ones.
  void activate(const Clause& clause);

  // The unit clause of the literal, or null.
  [[nodiscard]] const Clause* unit(Literal literal) const;

  // Frees the clauses.
  void clear();

 private:
  bool strengthen(Clause& clause, std::vector<StepId>& premises) const;
  void finish(const Clause& clause);
  void note_unit(const Clause& clause);
  Clause bundled(const std::vector<Clause>& variants);

  ClauseSpace space_;
  Meter& meter_;
  Derivation* derivation_;
  Term definer_;
  Agenda agenda_;
  ClauseIndex index_;
  absl::flat_hash_map<Literal, Clause> units_;
  absl::flat_hash_map<absl::InlinedVector<Literal, 4>, unsigned> times_bundled_;
  std::function<Terms(const Clause&)> apart_;
  bool is_refuted_ = false;
};

}  // namespace surmise
