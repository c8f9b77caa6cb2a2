// Level 0: the individuals with their edges, and what rules derive about those that have no prototype.
#include "reason/tableau/prototypes.hpp"

namespace surmise::reason::tableau {
namespace {

// With fewer, deriving all their facts costs little, and spares each query the work.
constexpr std::size_t roots_worth_prototypes = 200;

}  // namespace

Tableau::Tableau(Rules rules, std::span<const AssertedEdge> assertions, const Budget& budget)
    : rules_(std::move(rules)) {
  graph_.raise(graph_.add(no_node), Born | Expanded | Committed);
  Codes nominals(first_individual, top);
  for (Code code = 0; code < 2 * concepts().size(); code += 2) {
    if (concepts().form(code) == Form::Nominal) nominals.push_back(code);
  }
  Table<RootEdge> edges;
  for (const auto [role, subject, object] : assertions) {
    budget.check();
    const NodeId from = first_individual + concepts()[subject].first;
    const NodeId to = first_individual + concepts()[object].first;
    edges.add(from, {role, to});
    edges.add(to, {inverted(role), from});
  }
  edges.finish();

  base_->has_prototypes.resize(nominals.size());
  if (nominals.size() >= roots_worth_prototypes) {
    Prototypes(*this, nominals, edges, budget).describe(*base_);
    return_to_level_0();
  }
  add_roots(nominals, edges, budget);
  complete_individuals(budget);
  inconsistent_ = trail_.failed();
  trail_.keep_variables();
}

void Tableau::add_roots(const Codes& nominals, const Table<RootEdge>& edges, const Budget& budget) {
  roots_ = static_cast<NodeId>(nominals.size());
  linked_.resize(roots_);
  for (NodeId root = blank_node; root < roots_; ++root) {
    budget.check();
    graph_.raise(graph_.add(no_node), Born | Committed);
    add(root, nominals[root], {asserted});
    graph_.raise(root, Dormant);
    for (const auto [role, other] : edges[root]) graph_.push(root, Edges, {role, other, asserted});
  }
  for (NodeId root = first_individual; root < roots_; ++root) {
    for (const auto [role, other] : edges[root]) {
      budget.check();
      if (root <= other) keep_disjoint(root, role, other, asserted);
    }
  }
}

// Derives what needs neither a guess nor a new node.
void Tableau::complete_individuals(const Budget& budget) {
  for (NodeId root = blank_node; root < roots_; ++root) {
    if (base_->has_prototypes[root]) continue;
    wake(root);
    propagate(budget);
  }
  for (bool changed = true; changed;) {
    changed = false;
    for (NodeId root = blank_node; root < roots_; ++root) {
      while (!trail_.failed() && graph_.alive(root) && graph_.is(root, Counts) && graph_.is(root, Recount)) {
        budget.check();
        count(root);
        if (queue_.empty()) graph_.lower(root, Recount);
        changed |= !queue_.empty();
        guesses_.clear();
        propagate(budget);
      }
    }
  }
}

// From here on rules fire on the root.
void Tableau::expand_root(NodeId root) {
  expand(root);
  graph_.raise(root, Recount);
  add(root, element, {});
  for (const Cell edge : graph_.list(root, Edges)) add(root, concepts().marker(edge.item), {edge.lit});
}

}  // namespace surmise::reason::tableau
