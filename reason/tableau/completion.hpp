// The completion graph with the reasons of its facts: the state that all parts of the tableau work on.
//
// Adding a fact or an edge here keeps the graph, the trail and the agenda in step, and wakes a dormant
// individual that the base model does not bear it out for. The rules on a new fact are left to the
// Propagator.
#pragma once

#include "reason/tableau/base.hpp"
#include "reason/tableau/rules.hpp"

namespace surmise::reason::tableau {

struct Fact {
  NodeId node;  // none for an equality
  Code code;
  Lit lit;
};

// Spreads a code over all bits, so that a sum of them is a hash of a label.
inline std::uint32_t scatter(Code code) {
  const std::uint64_t product = (code + 1ULL) * 0x9E3779B97F4A7C15ULL;
  return static_cast<std::uint32_t>((product ^ (product >> 31U)) * 0xBF58476D1CE4E5B9ULL >> 32U);
}

class Completion {
 public:
  explicit Completion(Rules compiled);

  ConceptTable& concepts() { return rules.concepts; }

  // Literals. `find` gives no_lit for one that has not been made.
  Lit fact(NodeId node, Code code) {
    return code <= bottom ? code : trail.literal({Meaning::Fact, node, code / 2}) | (code & 1U);
  }
  [[nodiscard]] Lit find(NodeId node, Code code) const {
    return code <= bottom ? code : trail.find({Meaning::Fact, node, code / 2}) | (code & 1U);
  }
  Lit equal(NodeId first, NodeId second);
  Lit both(Lit first, Lit second);

  // Facts.
  [[nodiscard]] bool has(NodeId node, Code code) const { return trail.is_active(find(node, code)); }
  void add(NodeId node, Code code, Reason reason) { derive(fact(node, code), reason); }
  void derive(Lit lit, Reason reason) {
    if (trail.imply(lit, reason)) activate(lit);
  }
  void activate(Lit lit);

  // Edges.
  void connect(NodeId from, RoleId role, NodeId to, Lit lit);
  void keep_disjoint(NodeId from, RoleId role, NodeId to, Lit lit);
  void restrict(NodeId node, Cell restriction, Cell edge);

  // Nodes.
  NodeId node_for(Lit origin, NodeId parent);
  [[nodiscard]] std::optional<NodeId> born(Key key) const;
  void bear(NodeId node);
  NodeId spawn(Key key, NodeId parent, Cell existential);
  void expand(NodeId node);
  void schedule(NodeId node);

  // Individuals. `root_of` gives the node that one of the axioms has at level 0, else no_node.
  NodeId individual(Code nominal);
  [[nodiscard]] NodeId root_of(Code nominal) const {
    const NodeId node = first_individual + rules.concepts[nominal].first;
    return node < roots ? node : no_node;
  }
  [[nodiscard]] bool base_has(NodeId node, Code code) const {
    return node < roots && base->has(node, code, cache);
  }
  bool borne_out(NodeId root, Code code);
  void wake(NodeId root);

  // Levels.
  void open_level();
  void backtrack(std::uint32_t level);
  void return_to_level_0();
  // From here on a copy costs little.
  void seal();

  Rules rules;
  Trail trail;
  Graph graph;
  LabelCache cache;
  std::shared_ptr<Base> base = std::make_shared<Base>();  // replaced, not changed, when it is found
  NodeId roots = 1;                                       // the nodes below this are those of level 0
  std::vector<Fact> statements;                           // from level 0, to be fired in each query
  std::uint64_t steps = 0;

  // These last for one query.
  std::vector<Fact> queue;  // active and yet to be fired
  std::vector<NodeId> woken;
  Lits guesses;
  absl::flat_hash_map<std::uint32_t, NodeId> by_seed;  // the committed nodes
  bool all_awake = false;

 private:
  void attach(NodeId node, Cell edge);
  bool minds_edge(NodeId root, RoleId role);
  void expand_root(NodeId root);

  absl::flat_hash_map<Lit, NodeId> origins_;
};

// A part of the tableau, with short names for what it works on. A copy of the tableau gets parts of its own.
class Part {
 public:
  explicit Part(Completion& completion)
      : completion_(completion),
        rules_(completion.rules),
        concepts_(rules_.concepts),
        trail_(completion.trail),
        graph_(completion.graph),
        cache_(completion.cache) {}
  Part(const Part&) = delete;
  Part& operator=(const Part&) = delete;

 protected:
  ~Part() = default;

  Completion& completion_;
  Rules& rules_;
  ConceptTable& concepts_;
  Trail& trail_;
  Graph& graph_;
  LabelCache& cache_;
};

}  // namespace surmise::reason::tableau
