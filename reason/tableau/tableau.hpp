// A tableau for SROIQ (Horrocks, Kutz and Sattler, 2006) driven by clause learning. docs/reasoner.md has the
// design. Level 0 holds what rules derive about the individuals, level 1 a query, and later levels guesses.
#pragma once

#include <optional>

#include "reason/tableau/recorder.hpp"
#include "reason/tableau/search.hpp"
#include "reason/tableau/theory.hpp"

namespace surmise::reason::tableau {

struct RootEdge {
  RoleId role;
  NodeId to;
};

class Tableau {
 public:
  Tableau(Rules rules, std::span<const AssertedEdge> assertions, const Budget& budget);
  // A copy has all that this one has learned, but not its last model.
  Tableau(const Tableau& other);
  Tableau& operator=(const Tableau&) = delete;

  ConceptTable& concepts() { return completion_.concepts(); }

  // Looks for a model of the axioms alone, on which the queries build. Whether that is settled, either way.
  bool prepare(const Budget& budget, std::uint64_t max_steps);
  // Takes classes that are known to follow from one, so that they need not be found through its successors.
  void learn_subsumers(Concept name, std::span<const Concept> subsumers);

  // Whether some element can be in all of the codes. It must be prepared.
  Truth solve(std::span<const Code> query, const Budget& budget, std::uint64_t max_steps);
  // After False: the positions in the query that the refutation used.
  [[nodiscard]] const std::vector<std::size_t>& core() const { return core_; }
  [[nodiscard]] std::uint64_t steps() const { return completion_.steps; }

  // A lasting label for the codes that involves no individual, statement or loop at its top; else no_label.
  LabelId solve_alone(std::span<const Code> codes, const Budget& budget, std::uint64_t last_step);

  // For reading the last model: the graph, the blocks, and the element of the query.
  Completion& completion() { return completion_; }
  Blocking& blocking() { return blocking_; }
  [[nodiscard]] NodeId subject() const { return subject_; }

 private:
  void add_roots(const Codes& nominals, const Table<RootEdge>& edges, const Budget& budget);
  void complete_individuals(const Budget& budget);
  void begin_query();
  Lits pose(std::span<const Code> query);

  Completion completion_;
  Lemmas lemmas_;
  Propagator propagator_{completion_, lemmas_};
  Counting counting_{completion_};
  Blocking blocking_{completion_};
  Search search_{completion_, lemmas_, propagator_, counting_, blocking_};
  Recorder recorder_{completion_, blocking_, propagator_};

  bool inconsistent_ = false;
  NodeId subject_ = no_node;
  std::vector<std::size_t> core_;
};

}  // namespace surmise::reason::tableau
