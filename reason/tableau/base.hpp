// The model of the axioms alone, on which every query builds.
//
// A query leaves an individual dormant, with the label and successors recorded here, until it asks something
// of it that this model does not bear out. Only then is the individual woken and solved again.
#pragma once

#include <mutex>

#include "logic/table.hpp"
#include "reason/tableau/label_cache.hpp"

namespace surmise::reason::tableau {

// A root or a cached label.
struct Holder {
  std::uint32_t id : 31;
  bool is_cached : 1;
  [[nodiscard]] std::uint32_t key() const { return id * 2U + (is_cached ? 1 : 0); }
};

struct Base {
  // A neighbour relies on the root being in this class.
  struct Import {
    Code code;
    NodeId neighbour;
  };

  [[nodiscard]] bool has(NodeId root, Code code, const LabelCache& cache) const;
  [[nodiscard]] std::vector<Arc> arcs_of(NodeId root, const LabelCache& cache) const;
  // Fills in `holders` and `parents`, once for all threads.
  void index(const Graph& graph, ConceptTable& concepts, const LabelCache& cache);

  // By root: whether it has prototypes (prototypes.hpp), and if so which. No rule fires on such a root until
  // it wakes.
  std::vector<bool> has_prototypes;
  Table<LabelId> prototypes;

  // By root. They hold only what level 0 and the prototypes lack.
  Table<Code> facts;  // sorted
  Table<Code> restrictions;
  Table<Arc> arcs;
  Table<Import> imports;
  Table<NodeId> ties;  // who must wake with it

  // By root: the heads of its lists at level 0.
  std::vector<std::uint32_t> labels, edges;

  // Built by whichever thread first needs them.
  Table<Holder> holders;  // by tag
  Table<Holder> parents;  // by cached label; for a prototype, the roots that have it
  std::once_flag indexed;

  bool ready = false;
  // It rests on a statement, a guessed equality or an invented individual, so all roots wake for each query.
  bool rigid = false;

 private:
  void fill_index(const Graph& graph, ConceptTable& concepts, const LabelCache& cache);
};

}  // namespace surmise::reason::tableau
