// Saturates a set of contexts, each on demand and the innermost first.
#pragma once

#include <deque>

#include "forget/resolution/context.hpp"
#include "forget/resolution/elimination.hpp"

namespace surmise {

class Saturation {
 public:
  // The prover and the derivation may be null.
  Saturation(Theory& theory, Prover* prover, const Budget& budget, Derivation* derivation = nullptr)
      : theory_(theory), prover_(prover), derivation_(derivation), meter_(budget) {}
  Saturation(const Saturation&) = delete;
  Saturation& operator=(const Saturation&) = delete;

  // A context of the caller's own, with an empty set of support for it to fill.
  Context& add_root(const ContextKey& key);

  // Works until `work()` reaches the quota. True once everything is saturated.
  bool advance(std::uint64_t quota);

  // The bodies of the contexts, by their definers.
  [[nodiscard]] BodyOf bodies() const;
  // False if a result was weakened because it nested too deeply to be handled.
  [[nodiscard]] bool is_exact() const { return is_exact_; }
  // Whether two contexts that may be about one individual have selected a literal and its opposite.
  [[nodiscard]] bool has_rival_demands() const { return has_rival_demands_; }

  // Inferences and checks of the reasoner in one measure.
  [[nodiscard]] std::uint64_t work() const;
  [[nodiscard]] std::size_t context_count() const { return contexts_.size(); }
  [[nodiscard]] const Meter& meter() const { return meter_; }

  // For the contexts.

  Theory& theory() { return theory_; }
  Prover* prover() { return prover_; }
  Derivation* derivation() { return derivation_; }
  Meter& meter() { return meter_; }
  NormalForms& normal_forms() { return normal_forms_; }
  Context& context(const ContextKey& key);  // shared by all that ask for the key
  void wake(Context& context);
  void note_demand(Term literal, const Context& context);
  [[nodiscard]] bool may_go_on() const { return work() < quota_; }
  Concept within_depth(Concept meaning);

 private:
  Theory& theory_;
  Prover* prover_;
  Derivation* derivation_;
  Meter meter_;
  NormalForms normal_forms_;

  std::deque<Context> contexts_;
  absl::flat_hash_map<ContextKey, Context*> by_key_;
  TermMap<const Context*> by_definer_;
  std::vector<Context*> stack_;
  std::deque<Context*> woken_;
  std::uint64_t quota_ = 0;
  bool is_exact_ = true;
  TermMap<const Context*> demands_;  // by literal: who has selected it, or null for several
  bool has_rival_demands_ = false;
};

}  // namespace surmise
