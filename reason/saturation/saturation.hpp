// Consequence-based reasoning: what follows from the Horn part of the ontology, worked out on demand.
//
// Contexts take turns in batches. The turns of a batch run on all cores and see the graph as it was before
// the batch, so neither the facts nor their reasons nor the count of steps depend on the threads.
#pragma once

#include "reason/saturation/composer.hpp"
#include "reason/saturation/normaliser.hpp"
#include "reason/saturation/specialiser.hpp"

namespace surmise::reason::saturation {

// One thread uses it at a time. A copy shares the rules and contexts that there are.
class Saturation {
 public:
  struct Mark {
    Rulebook::Mark rules;
    Graph::Mark graph;
    std::uint32_t followed, realised, emptied, clashes;
  };

  // The individuals get their contexts, and so does ⊤. Nothing is derived yet. 0 threads are all cores.
  Saturation(std::span<const Axiom> axioms, RoleBox box, unsigned threads, const Budget& budget);

  [[nodiscard]] const Rulebook& rules() const { return rules_; }
  [[nodiscard]] const Graph& graph() const { return graph_; }

  // The context of an atom. The next `run` saturates it.
  ContextId demand(Atom atom) { return graph_.context_for(atom, rules_); }
  // The same for a sorted key.
  ContextId demand(std::span<const Atom> key) { return graph_.context_for(key, rules_); }
  // Assumes that the context has an instance.
  void inhabit(ContextId id, bool as_guess = false);
  void guess(ContextId id, Atom disjunct, RuleId disjunction);

  // Derives all that follows. It stops early at a clash unless it guesses, and returns false after
  // `last_step`. It can go on after LimitReached.
  bool run(const Budget& budget, std::uint64_t last_step = ~std::uint64_t{0});

  // The named classes in the context of the atom, which has one; only Nothing if it is empty.
  [[nodiscard]] Terms subsumers(Atom atom) const;

  // The contexts that have ⊥, in the order in which they got it.
  [[nodiscard]] const std::vector<ContextId>& emptied() const { return emptied_; }
  // Those that have an instance too.
  [[nodiscard]] const std::vector<ContextId>& clashes() const { return clashes_; }
  // Whether anything has come up that could keep the contexts from being a model.
  [[nodiscard]] bool has_doubts() const { return has_doubts_ || specialiser_.has_dropped(); }
  // Whether a successor may lack something that it is told.
  [[nodiscard]] bool may_drop_facts() const {
    return guesses_ ? specialiser_.has_overflowed() : specialiser_.has_dropped();
  }
  // In a unit that takes about as long as a step of the tableau.
  [[nodiscard]] std::uint64_t steps() const;

  // A layer holds all that is added and derived after its mark. Precondition: the last `run` was complete.
  Mark mark();
  void undo(const Mark& mark);
  // Makes all layers lasting.
  void keep() { graph_.keep(); }

  // In a layer: calls `add(normaliser)`, and applies the new rules to the contexts that there are.
  template <typename Add>
  void extend(Add add) {
    const Rulebook::Mark before = rules_.mark();
    Normaliser normaliser(rules_);
    add(normaliser);
    adopt(before);
  }
  Atom add_helper() { return rules_.add_atom(AtomKind::Helper); }

  // From here on a successor takes, as a guess, whatever its predecessors tell it beyond its key.
  void guess_with(Tracking tracking);
  [[nodiscard]] bool guesses() const { return guesses_; }

 private:
  void adopt(const Rulebook::Mark& before);
  void take_turns();
  void take_in(ContextId id, const Outcome& outcome);
  void connect(ContextId id);
  bool follow_instances();
  void follow(ContextId id);
  void realise(ContextId id);

  unsigned threads_;
  Rulebook rules_;
  Graph graph_;
  Specialiser specialiser_;
  Composer composer_;
  Tracking tracking_;
  std::vector<ContextId> emptied_, clashes_;
  std::uint32_t followed_ = 0;  // how far the instances have been followed through `Graph::changed`
  std::uint32_t realised_ = 0;  // likewise through `Graph::witnessed`, when guessing
  bool has_doubts_ = false;
  bool guesses_ = false;
  std::uint64_t work_ = 0;

  // Kept only for their memory, so a copy starts without.
  struct Scratch {
    Scratch() = default;
    Scratch(const Scratch& /*other*/) {}
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch() = default;
    std::vector<Deriver> derivers;
    std::vector<ContextId> batch;
    std::vector<Context*> contexts;
    std::vector<Outcome> outcomes;
  } scratch_;
};

// Takes off what was added during its life.
class Layer {
 public:
  explicit Layer(Saturation& saturation) : saturation_(saturation), mark_(saturation.mark()) {}
  Layer(const Layer&) = delete;
  Layer& operator=(const Layer&) = delete;
  ~Layer() { kept_ ? saturation_.keep() : saturation_.undo(mark_); }

  // Precondition: it is the lowest layer.
  void keep() { kept_ = true; }

 private:
  Saturation& saturation_;
  Saturation::Mark mark_;
  bool kept_ = false;
};

}  // namespace surmise::reason::saturation
