// A tableau for SROIQ (Horrocks, Kutz and Sattler, 2006) driven by clause learning. docs/reasoner.md has the
// design. Level 0 holds what rules derive about the individuals, level 1 a query, and later levels guesses.
#pragma once

#include <optional>

#include "reason/tableau/base.hpp"
#include "reason/tableau/theory.hpp"
#include "reason/truth.hpp"

namespace surmise::reason::tableau {

struct RootEdge {
  RoleId role;
  NodeId to;
};

class Tableau {
 public:
  Tableau(Rules rules, std::span<const AssertedEdge> assertions, const Budget& budget);

  ConceptTable& concepts() { return rules_.concepts; }

  // Looks for a model of the axioms alone, on which the queries build. Whether that is settled, either way.
  bool prepare(const Budget& budget, std::uint64_t max_steps);
  // Takes classes that are known to follow from one, so that they need not be found through its successors.
  void learn_subsumers(Concept name, std::span<const Concept> subsumers);

  // Whether some element can be in all of the codes. Precondition: it is prepared.
  Truth solve(std::span<const Code> query, const Budget& budget, std::uint64_t max_steps);
  // After False: the positions in the query that the refutation used.
  [[nodiscard]] const std::vector<std::size_t>& core() const { return core_; }
  [[nodiscard]] std::uint64_t steps() const { return steps_; }

 private:
  friend class Model;
  friend class Prototypes;
  struct Fact {
    NodeId node;
    Code code;
    Lit lit;
  };
  // The edges from a node to one neighbour.
  using Contact = std::span<const Cell>;
  // The last successor made for a ≥ stands for all that are still missing.
  struct Proxy {
    Cell at_least;
    NodeId last;
    std::uint32_t made;
    Count weight;
  };
  struct Counted {
    NodeId node;
    Lit edge, member;
  };

  // individuals.cpp
  void add_roots(const Codes& nominals, const Table<RootEdge>& edges, const Budget& budget);
  void complete_individuals(const Budget& budget);
  void expand_root(NodeId root);

  // search.cpp
  void return_to_level_0();
  void begin_query();
  Lits pose(std::span<const Code> query);
  LabelId solve_alone(std::span<const Code> codes, const Budget& budget, std::uint64_t last_step);
  Truth search(const Budget& budget, std::uint64_t last_step);
  NodeId take_next();
  void decide(Lit lit);
  bool recover();
  void backtrack(std::uint32_t level);
  void schedule(NodeId node);
  bool visit(NodeId node);
  bool choose(NodeId node);
  bool settle(NodeId node, Cell choice, bool may_guess);
  unsigned price(NodeId node, Code code);
  bool generate(NodeId node);
  NodeId spawn(Key key, NodeId parent, Cell existential);

  // propagate.cpp
  Lit fact(NodeId node, Code code);
  [[nodiscard]] Lit find(NodeId node, Code code) const;
  [[nodiscard]] bool has(NodeId node, Code code) const { return trail_.is_active(find(node, code)); }
  void add(NodeId node, Code code, Reason reason);
  void derive(Lit lit, Reason reason);
  void activate(Lit lit);
  void propagate(const Budget& budget);
  void fire(Fact fact);
  void fire_atom(Fact fact);
  void fire_pairs(Fact fact, const Rules::Uses& uses);
  void fire_existential(Fact fact);
  void fire_restriction(Fact fact);
  void fire_statement(Fact fact);
  void include(Fact statement);
  void restrict(NodeId node, Cell restriction, Cell edge);
  void connect(NodeId from, RoleId role, NodeId to, Lit lit);
  void keep_disjoint(NodeId from, RoleId role, NodeId to, Lit lit);
  void attach(NodeId node, Cell edge);
  void expand(NodeId node);
  NodeId node_for(Lit origin, NodeId parent);
  void bear(NodeId node);
  NodeId individual(Code nominal);
  // The node that an individual of the axioms has at level 0, else no_node.
  [[nodiscard]] NodeId root_of(Code nominal) const {
    const NodeId node = first_individual + rules_.concepts[nominal].first;
    return node < roots_ ? node : no_node;
  }

  // lemmas.cpp
  void generalise(const Trail::LearnedClause& learned);
  void apply_lemmas(Fact fact);

  // merge.cpp
  Lit equal(NodeId first, NodeId second);
  Lit both(Lit first, Lit second);
  void fire_equality(Lit lit);
  [[nodiscard]] bool survives(NodeId node, NodeId other) const;
  void merge(NodeId node, NodeId into, Lit lit);
  void prune_below(NodeId node);

  // counting.cpp
  bool count(NodeId node);
  [[nodiscard]] std::optional<NodeId> born(Key key) const;
  std::vector<Proxy> proxies(NodeId node);
  void add_siblings(NodeId node, const Proxy& proxy);
  bool enforce(NodeId node, Cell at_most, std::span<const Proxy> proxies);
  bool decide_members(std::span<const Counted> counted, Code filler);
  void name_neighbour(NodeId root, Cell at_most, Counted neighbour);
  void merge_two(Cell at_most, std::span<const Counted> counted);
  void shed_weight(NodeId node, std::span<const Counted> counted, std::span<const Proxy> heavy);
  bool apply_pigeonhole(NodeId node, Cell at_most, std::span<const Proxy> heavy);

  // blocking.cpp
  [[nodiscard]] std::vector<Cell> sorted_edges(NodeId node) const;
  void add_needs(NodeId node, Contact contact, Codes& needs);
  bool relies_on(NodeId node, Cell existential, Contact contact);
  void describe_top(NodeId node, LabelCache::Draft& draft, bool with_needs);
  bool undisturbed(LabelId type);
  bool type_fits(LabelId type, NodeId node, bool may_guess);
  bool node_fits(NodeId other, NodeId node, bool may_guess);
  bool parent_meets(NodeId node, std::span<const Code> needs, bool may_guess);
  bool adopt(NodeId node);
  bool commit(NodeId node);
  [[nodiscard]] std::uint32_t label_hash(NodeId node) const;
  bool review(const Budget& budget);
  void place(NodeId node);
  LabelId represent(NodeId candidate, NodeId node);
  LabelId& image(NodeId node) { return images_[node - roots_]; }
  bool is_reached(NodeId node);

  // freeze.cpp
  std::vector<Arc> arcs_of(NodeId node);
  bool reusable(const LabelCache::Draft& draft);
  void freeze(const Budget& budget);
  void record_base(const Budget& budget);
  void record_root(NodeId root);
  void seal();
  void index_base();
  void fill_index();

  // wake.cpp
  void wake(NodeId root);
  void wake_holders(Code tag);
  void wake_dependants(NodeId root);
  [[nodiscard]] bool base_has(NodeId node, Code code) const;
  [[nodiscard]] std::vector<Arc> base_arcs(NodeId root) const;
  bool borne_out(NodeId root, Code code);
  bool minds_edge(NodeId root, RoleId role);
  bool keep_imports(NodeId root);

  template <typename Visit>
  static void for_contacts(std::span<const Cell> edges, Visit visit) {
    for (std::size_t first = 0, last = 0; first < edges.size(); first = last) {
      while (last < edges.size() && edges[last].node == edges[first].node) ++last;
      visit(edges.subspan(first, last - first));
    }
  }
  static std::uint32_t scatter(Code code) {
    const std::uint64_t product = (code + 1ULL) * 0x9E3779B97F4A7C15ULL;
    return static_cast<std::uint32_t>((product ^ (product >> 31U)) * 0xBF58476D1CE4E5B9ULL >> 32U);
  }
  Roles& roles() { return rules_.concepts.roles; }

  Rules rules_;
  Trail trail_;
  Graph graph_;
  LabelCache cache_;
  std::shared_ptr<Base> base_ = std::make_shared<Base>();  // replaced, not changed, when it is found
  NodeId roots_ = 1;                                       // the nodes below this are those of level 0

  std::vector<bool> linked_;      // by root: whether an offered type has an arc to it
  std::vector<Fact> statements_;  // from level 0, to be fired in each query
  std::vector<Codes> lemmas_;     // codes that no element has together
  absl::flat_hash_map<Code, std::vector<std::uint32_t>> lemmas_with_;
  std::vector<bool> in_lemma_;  // by code
  bool inconsistent_ = false;
  std::uint64_t steps_ = 0;

  // These last for one query.
  std::vector<Fact> queue_;  // active and yet to be fired; an equality has no node
  std::vector<NodeId> woken_;
  Lits guesses_;
  absl::flat_hash_map<Lit, NodeId> origins_;
  absl::flat_hash_map<std::uint32_t, NodeId> by_seed_, by_label_;            // committed nodes
  absl::flat_hash_map<Code, std::vector<std::pair<Lit, Code>>> inclusions_;  // by trigger
  NodeId subject_ = no_node;                                                 // the element of the query
  std::vector<std::size_t> core_;
  std::size_t until_review_ = 0;  // nodes that may still be committed before the next review
  std::uint64_t conflicts_ = 0;   // since the last restart
  std::uint32_t restarts_ = 0;
  bool gave_up_ = false;
  bool all_awake_ = false;

  // The outcome of a review. The reached nodes become the types from `first_new_` on.
  std::vector<LabelId> images_;
  std::vector<NodeId> reached_;
  std::vector<std::uint32_t> next_twin_;
  absl::flat_hash_map<std::uint32_t, std::uint32_t> twins_;  // by a hash of the label
  LabelId first_new_ = 0;
  LabelId worth_keeping_ = 0;  // the types from here on serve only the last model

  Lits scratch_;
  std::vector<Cell> contact_;
  LabelCache::Draft mine_, theirs_;
};

}  // namespace surmise::reason::tableau
