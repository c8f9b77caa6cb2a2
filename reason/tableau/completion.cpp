#include "reason/tableau/completion.hpp"

namespace surmise::reason::tableau {

Completion::Completion(Rules compiled) : rules(std::move(compiled)) {
  graph.raise(graph.add(no_node), Born | Expanded | Committed);
}

Lit Completion::equal(NodeId first, NodeId second) {
  if (first == second) return always;
  return trail.literal({Meaning::Equal, std::min(first, second), std::max(first, second)});
}

Lit Completion::both(Lit first, Lit second) {
  assert(trail.failed() || (trail.is_true(first) && trail.is_true(second)));
  if (trail.level() == 0) return asserted;
  const Lit lit = trail.literal({Meaning::Both, first, second});
  trail.imply(lit, {first, second});
  return lit;
}

void Completion::activate(Lit lit) {
  if (!trail.activate(lit)) return;
  const Key key = trail.key(lit);
  if (key.meaning() == Meaning::Equal) return queue.push_back({no_node, no_code, lit});
  const NodeId node = key.subject();
  const Code code = key.object * 2 + (lit & 1U);
  graph.push(node, Label, {.item = code, .lit = lit});
  graph.set(node, LabelSize, graph.get(node, LabelSize) + 1);
  if (graph.is(node, Expanded | Merged)) {
    queue.push_back({node, code, lit});
  } else {
    graph.set(node, Seed, graph.get(node, Seed) + scatter(code));
  }
  if (!graph.is(node, Dormant)) {
    if (trail.level() != 0) schedule(node);
  } else if (!borne_out(node, code)) {
    wake(node);
  }
}

void Completion::connect(NodeId from, RoleId role, NodeId to, Lit lit) {
  for (NodeId* end : {&from, &to}) {
    for (; graph.is(*end, Merged); *end = graph.get(*end, MergedInto))
      lit = both(lit, graph.get(*end, MergeLit));
  }
  if (trail.failed() || !graph.alive(from) || !graph.alive(to)) return;
  if (role == no_role) return graph.push(from, Edges, {role, to, lit});
  attach(from, {role, to, lit});
  attach(to, {inverted(role), from, lit});
  keep_disjoint(from, role, to, lit);
}

void Completion::keep_disjoint(NodeId from, RoleId role, NodeId to, Lit lit) {
  if (!concepts().roles.has_disjoint(role)) return;
  if (graph.shorter(to, from, Edges)) {
    std::swap(from, to);
    role = inverted(role);
  }
  for (const Cell other : graph.list(from, Edges)) {
    if (other.node == to && concepts().roles.disjoint(role, other.item)) trail.imply(never, {lit, other.lit});
  }
}

void Completion::attach(NodeId node, Cell edge) {
  graph.push(node, Edges, edge);
  graph.raise(node, Recount);
  add(node, concepts().marker(edge.item), {edge.lit});
  if (graph.is(node, Dormant) && minds_edge(node, edge.item)) wake(node);
  if (trail.level() != 0) schedule(node);
  for (const Cell restriction : graph.list(node, Restrictions)) restrict(node, restriction, edge);
}

// ∀r.C(x), r(x, y) ⊢ C(y), and ¬∃r.Self(x), r(x, x) ⊢ ⊥.
void Completion::restrict(NodeId node, Cell restriction, Cell edge) {
  const Entry& entry = concepts()[restriction.item];
  if (entry.form == Form::AtLeast || !concepts().roles.implies(edge.item, entry.role) ||
      !graph.alive(edge.node))
    return;
  const Reason reason{restriction.lit, edge.lit};
  if (entry.form == Form::Self) {
    if (edge.node == node) trail.imply(never, reason);
    return;
  }
  const Code filler = negated(entry.filler);
  const Lit lit = fact(edge.node, filler);
  if (graph[edge.node].parent == node && graph.is(edge.node, Expanded) && !trail.is_active(lit)) {
    const std::uint32_t seed = graph.get(edge.node, Seed) + scatter(filler);
    graph.set(edge.node, Seed, seed);
    if (graph.is(edge.node, Committed)) by_seed[seed] = edge.node;
  }
  derive(lit, reason);
}

// The same origin gives the same node after backtracking, which keeps learned clauses meaningful.
NodeId Completion::node_for(Lit origin, NodeId parent) {
  const auto [place, fresh] = origins_.try_emplace(origin, graph.size());
  if (fresh) graph.add(parent);
  return place->second;
}

std::optional<NodeId> Completion::born(Key key) const {
  const auto found = origins_.find(trail.find(key));
  if (found == origins_.end() || !graph.is(found->second, Born)) return std::nullopt;
  return found->second;
}

void Completion::bear(NodeId node) {
  graph.raise(node, graph.is_root(node) ? Born | Expanded | Committed : Born);
  if (graph.is_root(node)) graph.push(global_node, AwakeRoots, {.node = node});
  add(node, element, {});
}

NodeId Completion::spawn(Key key, NodeId parent, Cell existential) {
  const Entry entry = concepts()[existential.item];
  const Lit edge = trail.literal(key);
  const NodeId child = node_for(edge, parent);
  const Reason reason{existential.lit, always,
                      static_cast<Scope>(std::min<std::uint32_t>(graph[child].depth, generic - 1))};
  trail.imply(edge, reason);
  bear(child);
  add(child, entry.filler, reason);
  connect(parent, entry.role, child, edge);
  return child;
}

void Completion::expand(NodeId node) {
  graph.raise(node, Expanded);
  for (const Cell cell : graph.list(node, Label)) queue.push_back({node, cell.item, cell.lit});
}

void Completion::schedule(NodeId node) {
  if (graph.is(node, Queued | Dormant | Cut)) return;
  graph.raise(node, Queued);
  graph.push(global_node, Agenda, {.node = node});
}

NodeId Completion::individual(Code nominal) {
  if (const NodeId root = root_of(nominal); root != no_node) return root;
  const NodeId node = node_for(trail.literal({Meaning::Root, global_node, nominal}), no_node);
  if (!graph.is(node, Born)) {
    bear(node);
    add(node, nominal, {always, always, 0});
  }
  return node;
}

bool Completion::borne_out(NodeId root, Code code) {
  if (is_negative(code) && concepts().is_atomic(code)) return !base_has(root, negated(code));
  return base_has(root, code);
}

// Whether a new edge could break something that the root has only in the base model.
bool Completion::minds_edge(NodeId root, RoleId role) {
  if (!graph.is(root, Expanded)) return true;
  if (trail.level() == 0) return false;
  const auto applies = [&](Code code) { return concepts().roles.implies(role, concepts()[code].role); };
  const auto recorded = base->restrictions[root];
  if (std::any_of(recorded.begin(), recorded.end(), applies) || concepts().roles.has_disjoint(role))
    return true;
  for (const Cell cell : graph.list(root, Restrictions)) {
    if (concepts().form(cell.item) == Form::AtLeast && applies(cell.item)) return true;
  }
  return false;
}

// At level 0 the root only loses its prototypes, and stays dormant.
void Completion::wake(NodeId root) {
  if (!graph.is(root, Dormant) || !graph.alive(root)) return;
  if (trail.level() == 0) {
    if (graph.is(root, Expanded)) return;
    base->has_prototypes[root] = false;
    woken.push_back(root);
    return expand_root(root);
  }
  graph.lower(root, Dormant);
  graph.raise(root, Recount);
  graph.push(global_node, AwakeRoots, {.node = root});
  schedule(root);
  if (!graph.is(root, Expanded)) expand_root(root);
  if (!all_awake) woken.push_back(root);
}

// From here on rules fire on the root.
void Completion::expand_root(NodeId root) {
  expand(root);
  graph.raise(root, Recount);
  add(root, element, {});
  for (const Cell edge : graph.list(root, Edges)) add(root, concepts().marker(edge.item), {edge.lit});
}

void Completion::open_level() {
  trail.open_level();
  graph.open_level();
}

void Completion::backtrack(std::uint32_t level) {
  trail.backtrack(level);
  graph.backtrack(level);
  queue.clear();
  woken.clear();
  guesses.clear();
}

void Completion::return_to_level_0() {
  backtrack(0);
  trail.reset();
  graph.truncate(roots);
  origins_.clear();
  by_seed.clear();
}

void Completion::seal() {
  rules.seal();
  trail.seal();
  graph.seal();
  cache.seal();
  release(queue, origins_, by_seed);
}

}  // namespace surmise::reason::tableau
