// Saturates a set of contexts, each on demand and the innermost first, and reads off what they mean.
#pragma once

#include <deque>
#include <memory>

#include "forget/resolution/context.hpp"
#include "forget/resolution/elimination.hpp"

namespace surmise {

class Saturation {
 public:
  Saturation(Theory& theory, Oracle& oracle, const Budget& budget)
      : theory_(theory), oracle_(oracle), budget_(budget) {}
  Saturation(const Saturation&) = delete;
  Saturation& operator=(const Saturation&) = delete;

  // A context of the caller's own, with an empty set of support for it to fill.
  Context& add_root(const ContextKey& key);

  // Works until `work()` reaches the quota. True once everything is saturated.
  bool advance(std::uint64_t quota);

  // The context's body with every definer eliminated. Precondition: saturated.
  Concept result(const Context& context);

  // The bodies of the contexts, by their variables.
  [[nodiscard]] BodyOf bodies() const;

  // Something short that the context implies, from what has been derived so far.
  [[nodiscard]] Concept sketch(const Context& context) const;

  // False if a result was weakened because it nested too deeply to be handled.
  [[nodiscard]] bool is_exact() const { return exact_; }

  // A measure of effort that does not depend on the clock.
  [[nodiscard]] std::uint64_t work() const {
    return inferences_ + inferences_per_question * oracle_.questions();
  }
  [[nodiscard]] std::uint64_t inferences() const { return inferences_; }
  [[nodiscard]] std::uint64_t comparisons() const { return comparisons_; }  // of clauses, for subsumption
  [[nodiscard]] std::size_t context_count() const { return contexts_.size(); }

  // The forgotten names met, in that order, each with the number of inferences made on it.
  [[nodiscard]] const std::vector<std::pair<Term, std::uint64_t>>& costs() const { return costs_; }

 private:
  friend class Context;
  static constexpr std::uint64_t inferences_per_question = 20;

  Theory& theory() { return theory_; }
  Oracle& oracle() { return oracle_; }
  Context& context(const ContextKey& key);  // shared by all that ask for the key
  Context& create(const ContextKey& key);
  void wake(Context& context);
  [[nodiscard]] bool may_go_on() const { return work() < quota_; }
  Concept for_oracle(Concept support, Concept given);
  Concept normal(Concept expression, bool positive);
  void count_inference();
  void charge(Term literal);
  Concept within_depth(Concept meaning);

  Theory& theory_;
  Oracle& oracle_;
  const Budget& budget_;

  std::deque<Context> contexts_;
  absl::flat_hash_map<std::tuple<Element, Concept, Concept, Individual>, Context*> by_key_;
  TermMap<const Context*> by_variable_;
  absl::flat_hash_map<std::pair<Concept, bool>, Concept> normal_forms_;
  std::vector<Context*> stack_;
  std::deque<Context*> woken_;

  std::uint64_t quota_ = 0;
  std::uint64_t inferences_ = 0;
  std::uint64_t comparisons_ = 0;
  bool exact_ = true;
  std::vector<std::pair<Term, std::uint64_t>> costs_;
  TermMap<std::size_t> cost_places_;
  std::size_t charged_ = 0;
};

}  // namespace surmise
