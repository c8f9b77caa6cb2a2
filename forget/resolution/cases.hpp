// Further contexts about the same element: one for each disjunct of the support, or one for each individual
// that the element may be and whose edges come into play.
#pragma once

#include "forget/resolution/context_key.hpp"
#include "logic/term_map.hpp"
#include "normalise/theory.hpp"

namespace surmise {

class Context;
class Saturation;

class Cases {
 public:
  explicit Cases(const ContextKey& key) : key_(key) {}

  // Each disjunct gets a context that others can share, where one clause would multiply their consequences.
  void split_support(const Forgotten& forgotten);
  void add_individuals(Role role, Edges& edges);

  [[nodiscard]] bool has_pending() const { return opened_ < cases_.size(); }
  // Takes in the next case. Returns its context if that must go first.
  Context* open_next(Context& owner, Saturation& saturation);
  // What the case wants, the element wants.
  void catch_up(std::size_t index, Context& owner);

  // What the cases say of the element.
  [[nodiscard]] Concept meaning() const;

 private:
  struct Case {
    ContextKey key;
    Context* context = nullptr;
    std::size_t wants_seen = 0;
  };

  const ContextKey& key_;
  std::vector<Case> cases_;
  std::size_t opened_ = 0;
  TermSet seen_;            // the individuals of the cases, and the roles that brought them
  Concept kept_disjuncts_;  // set if the support is split
};

}  // namespace surmise
