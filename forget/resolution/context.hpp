// One context: the consequences over the kept names of a class expression, given the ontology.
//
// The expression's clauses are the set of support and the ontology's are the background. A support clause
// takes part in inferences only on its greatest open literal, a background clause on any. That is complete.
// Take a model of the ontology in which the finished clauses hold of some element, go through the atoms in
// ascending order, and change one only where a support clause forces it. A clause that ended up false would
// have a smaller false resolvent. So the forgotten names can be rearranged until the expression holds there
// too.
//
// A role restriction that is selected opens a context for its filler. That context records the literals it
// would have resolved with, its `wants`, and only a restriction whose filler has one is combined with it.
#pragma once

#include "forget/consequence.hpp"
#include "forget/resolution/cases.hpp"
#include "forget/resolution/new_edges.hpp"
#include "forget/resolution/successors.hpp"

namespace surmise {

class Context final : public Inferences {
 public:
  // A context that is in a cycle with this one, and must hear of its new wants.
  struct Subscription {
    enum Kind : std::uint8_t { OfSuccessor, OfCase };
    Context* subscriber;
    std::size_t index;
    Kind kind;
  };

  // `definer` stands for it in others until its meaning is settled. A root has none.
  Context(Saturation& saturation, const ContextKey& key, Term definer);

  // Filling the set of support.

  void assume_key();
  void assume(Concept expression, Individual at, Marks marks);
  // What an edge from home would pass along. The role is forgotten.
  void assume_edge(Role role, Individual target);
  // The whole TBox at home, where it is then no longer needed as background. `clauses` hold everywhere, and
  // are all of it that has a forgotten name.
  void assume_terminology(std::span<const Concept> clauses, Marks marks);
  // Before any clause, for a root. The edges must outlive it.
  void take_as_given(NewEdges& edges);

  // The given-clause loop. It works until nothing is left or the saturation's quota is used, and returns a
  // context that must go first, if any.
  Context* advance();
  [[nodiscard]] bool is_idle() const;
  // Fixes the meaning of an idle context, unless a cycle can add to it.
  void settle();

  // Results. They are sound at any time, and have the definers of the contexts that are not settled.

  [[nodiscard]] std::vector<Consequence> consequences(
      const std::function<bool(const Clause&)>& is_wanted = {}) const;
  // The upper bound of its definer.
  [[nodiscard]] Concept body() const;
  [[nodiscard]] Concept meaning() const { return settled_ ? settled_ : definer_; }
  [[nodiscard]] bool is_settled() const { return static_cast<bool>(settled_); }
  [[nodiscard]] bool is_empty() const { return support_.is_refuted(); }

  // For the rules, and for its parts and those of other contexts.

  Background& background() override;
  ClauseSpace& space() override { return support_.space(); }
  void conclude(Clause clause, Origin origin) override;
  void consider_individuals(Role role) override;
  std::vector<ConditionalEdge> conditional_edges(const Clause& rest, Individual source, Role role) override;

  [[nodiscard]] const ContextKey& key() const { return key_; }
  [[nodiscard]] bool is_given(Term literal) const { return given_.contains(literal); }
  [[nodiscard]] const Terms& wants() const { return wants_; }
  void want(Term literal);
  void subscribe(Subscription subscription) { subscriptions_.push_back(subscription); }
  void note_cycle() { is_in_cycle_ = true; }

  bool begun = false;
  bool scheduled = false;

 private:
  bool is_needed(Clause& clause);
  void infer(const Clause& given);

  Saturation& saturation_;
  ContextKey key_;
  Term definer_;
  Concept settled_;
  bool is_in_cycle_ = false;
  bool has_terminology_ = false;
  NewEdges* new_edges_ = nullptr;
  TermMap<std::vector<const Formula*>> given_;  // the clauses of `key_.given`, by their open literals

  SupportSet support_;
  Redundancy redundancy_;
  Successors successors_;
  Cases cases_;

  Terms wants_;
  TermSet wanted_;
  std::vector<Subscription> subscriptions_;
  std::vector<Subscription> outdated_;  // its own, with wants that it has not seen
};

}  // namespace surmise
