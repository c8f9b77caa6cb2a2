#include "reason/tableau/tableau.hpp"

#include "reason/tableau/prototypes.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::tableau {

Tableau::Tableau(Rules rules, std::span<const AssertedEdge> assertions, const Budget& budget)
    : completion_(std::move(rules)) {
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

  completion_.base->has_prototypes.resize(nominals.size());
  if (nominals.size() >= tuning::roots_worth_prototypes) {
    Prototypes(*this, nominals, edges, budget).describe(*completion_.base);
    completion_.return_to_level_0();
    propagator_.forget_inclusions();
  }
  add_roots(nominals, edges, budget);
  complete_individuals(budget);
  inconsistent_ = completion_.trail.failed();
  completion_.trail.keep_variables();
}

Tableau::Tableau(const Tableau& other)
    : completion_(other.completion_), lemmas_(other.lemmas_), inconsistent_(other.inconsistent_) {}

void Tableau::add_roots(const Codes& nominals, const Table<RootEdge>& edges, const Budget& budget) {
  completion_.roots = static_cast<NodeId>(nominals.size());
  for (NodeId root = blank_node; root < completion_.roots; ++root) {
    budget.check();
    completion_.graph.raise(completion_.graph.add(no_node), Born | Committed);
    completion_.add(root, nominals[root], {asserted});
    completion_.graph.raise(root, Dormant);
    for (const auto [role, other] : edges[root]) completion_.graph.push(root, Edges, {role, other, asserted});
  }
  for (NodeId root = first_individual; root < completion_.roots; ++root) {
    for (const auto [role, other] : edges[root]) {
      budget.check();
      if (root <= other) completion_.keep_disjoint(root, role, other, asserted);
    }
  }
}

// Derives what needs neither a guess nor a new node.
void Tableau::complete_individuals(const Budget& budget) {
  for (NodeId root = blank_node; root < completion_.roots; ++root) {
    if (completion_.base->has_prototypes[root]) continue;
    completion_.wake(root);
    propagator_.propagate(budget);
  }
  for (bool changed = true; changed;) {
    changed = false;
    for (NodeId root = blank_node; root < completion_.roots; ++root) {
      while (!completion_.trail.failed() && completion_.graph.alive(root) &&
             completion_.graph.is(root, Counts) && completion_.graph.is(root, Recount)) {
        budget.check();
        counting_.count(root);
        if (completion_.queue.empty()) completion_.graph.lower(root, Recount);
        changed |= !completion_.queue.empty();
        completion_.guesses.clear();
        propagator_.propagate(budget);
      }
    }
  }
}

void Tableau::begin_query() {
  completion_.return_to_level_0();
  propagator_.forget_inclusions();
  completion_.cache.drop_fleeting();
  if (completion_.base->ready) completion_.cache.limit_memory();
  subject_ = no_node;
  completion_.open_level();
  completion_.queue = completion_.statements;
  completion_.all_awake = !completion_.base->ready || completion_.base->rigid;
  for (NodeId root = completion_.roots - 1; completion_.all_awake && root != global_node; --root) {
    if (completion_.base->ready || !completion_.base->has_prototypes[root]) completion_.wake(root);
  }
}

bool Tableau::prepare(const Budget& budget, std::uint64_t max_steps) {
  if (inconsistent_ || completion_.base->ready) return true;
  begin_query();
  const Truth result = search_.run(budget, completion_.steps + max_steps);
  inconsistent_ = result == Truth::False;
  if (result == Truth::True) recorder_.record_base(budget);
  return result != Truth::Unknown;
}

void Tableau::learn_subsumers(Concept name, std::span<const Concept> subsumers) {
  const Code atom = concepts().compile(name);
  for (const Concept above : subsumers) {
    if (above != name) completion_.rules.add_consequence(atom, concepts().compile(above));
  }
}

// Begins a query about a new element, and returns its assumptions.
Lits Tableau::pose(std::span<const Code> query) {
  begin_query();
  subject_ = completion_.graph.add(global_node);
  completion_.bear(subject_);
  completion_.connect(global_node, no_role, subject_, always);
  Lits assumptions;
  for (const Code code : query) {
    assumptions.push_back(completion_.fact(concepts()[code].global ? global_node : subject_, code));
    completion_.trail.assume(assumptions.back());
    if (!completion_.trail.failed()) completion_.activate(assumptions.back());
  }
  return assumptions;
}

LabelId Tableau::solve_alone(std::span<const Code> codes, const Budget& budget, std::uint64_t last_step) {
  pose(codes);
  if (search_.run(budget, last_step) != Truth::True || completion_.graph.get(global_node, AwakeRoots) != 0 ||
      completion_.graph.get(global_node, Label) != 0)
    return no_label;
  recorder_.cache_labels(subject_, budget);
  const auto arcs = completion_.cache.arcs(blocking_.image(subject_));
  if (std::any_of(arcs.begin(), arcs.end(), [](const Arc& arc) { return arc.target != Arc::Child; }))
    return no_label;
  completion_.cache.keep_all();
  return blocking_.image(subject_);
}

Truth Tableau::solve(std::span<const Code> query, const Budget& budget, std::uint64_t max_steps) {
  assert(inconsistent_ || completion_.base->ready);
  core_.clear();
  if (inconsistent_) return Truth::False;
  const Lits assumptions = pose(query);
  const Truth result = search_.run(budget, completion_.steps + max_steps);
  if (result == Truth::True) {
    recorder_.cache_labels(subject_, budget);
  } else if (result == Truth::False) {
    const Lits failed = completion_.trail.failed_assumptions();
    absl::flat_hash_set<Lit> used(failed.begin(), failed.end());
    for (std::size_t i = 0; i < assumptions.size(); ++i) {
      if (used.erase(assumptions[i]) != 0) core_.push_back(i);
    }
  }
  return result;
}

}  // namespace surmise::reason::tableau
