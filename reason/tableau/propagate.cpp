// The rules that need no guess.
#include "reason/tableau/tableau.hpp"

namespace surmise::reason::tableau {

Lit Tableau::fact(NodeId node, Code code) {
  return code <= bottom ? code : trail_.literal({Meaning::Fact, node, code / 2}) | (code & 1U);
}

Lit Tableau::find(NodeId node, Code code) const {
  return code <= bottom ? code : trail_.find({Meaning::Fact, node, code / 2}) | (code & 1U);
}

void Tableau::add(NodeId node, Code code, Reason reason) {
  derive(fact(node, code), reason);
}

void Tableau::derive(Lit lit, Reason reason) {
  if (trail_.imply(lit, reason)) activate(lit);
}

void Tableau::activate(Lit lit) {
  if (!trail_.activate(lit)) return;
  const Key key = trail_.key(lit);
  if (key.meaning() == Meaning::Equal) return queue_.push_back({no_node, no_code, lit});
  const NodeId node = key.subject();
  const Code code = key.object * 2 + (lit & 1U);
  graph_.push(node, Label, {.item = code, .lit = lit});
  graph_.set(node, LabelSize, graph_.get(node, LabelSize) + 1);
  if (graph_.is(node, Expanded | Merged)) {
    queue_.push_back({node, code, lit});
  } else {
    graph_.set(node, Seed, graph_.get(node, Seed) + scatter(code));
  }
  if (!graph_.is(node, Dormant)) {
    if (trail_.level() != 0) schedule(node);
  } else if (!borne_out(node, code)) {
    wake(node);
  }
}

void Tableau::propagate(const Budget& budget) {
  for (std::size_t next = 0; !trail_.failed(); ++steps_) {
    trail_.propagate();
    if (trail_.failed()) break;
    if (next < queue_.size()) {
      const Fact first = queue_[next++];
      first.node == no_node ? fire_equality(first.lit) : fire(first);
    } else if (!woken_.empty()) {
      const NodeId root = woken_.back();
      woken_.pop_back();
      wake_dependants(root);
    } else {
      break;
    }
    budget.check();
  }
  queue_.clear();
}

void Tableau::fire(Fact fact) {
  const auto [node, code, lit] = fact;
  if (graph_.is(node, Merged))
    return add(graph_.get(node, MergedInto), code, {lit, graph_.get(node, MergeLit)});
  if (graph_.is(node, Pruned)) return;
  // A lemma makes a fact true without making it active, and the base model takes level 0 to have no such
  // fact.
  if (code < in_lemma_.size() && in_lemma_[code] && trail_.level() != 0) apply_lemmas(fact);
  const Entry entry = concepts()[code];
  if (entry.global && node != global_node) {
    return trail_.level() == 0 ? statements_.push_back(fact) : add(global_node, code, {lit});
  }
  switch (entry.form) {
    case Form::Top: return;
    case Form::Nominal: {
      const NodeId named = individual(code & ~1U);
      if (!is_negative(code)) derive(equal(node, named), {lit, always, 0});
      [[fallthrough]];
    }
    case Form::Atom: return is_negative(code) ? void() : fire_atom(fact);
    case Form::And:
      if (!is_negative(code)) {
        for (const Code part : concepts().operands(code)) add(node, part, {lit});
      } else if (!settle(node, {.item = code, .lit = lit}, false)) {
        graph_.push(node, Choices, {.item = code, .lit = lit});
      }
      return;
    case Form::Some:
    case Form::Step:
    case Form::AtLeast:
    case Form::Self: return is_negative(code) ? fire_restriction(fact) : fire_existential(fact);
    case Form::Fixpoint: return add(node, concepts().unfolded(code), {lit});
    case Form::At:
    case Form::Somewhere: return fire_statement(fact);
  }
}

void Tableau::fire_atom(Fact fact) {
  const auto [node, atom, lit] = fact;
  const Rules::Uses uses = rules_.uses(atom);
  for (std::uint32_t at = uses.consequences; at != 0; at = rules_.link(at).next)
    add(node, rules_.link(at).item, {lit});
  if (uses.pairs != 0) fire_pairs(fact, uses);
  // The first member of a group of disjoint classes claims the group, as the reason for its variable.
  for (std::uint32_t at = uses.groups; at != 0; at = rules_.link(at).next) {
    const Lit group = this->fact(node, rules_.link(at).item);
    if (!trail_.is_true(group)) {
      trail_.imply(group, {lit});
    } else if (trail_.first_reason(group) != lit) {
      trail_.imply(never, {lit, trail_.first_reason(group)});
    }
  }
  if (inclusions_.empty()) return;
  if (const auto found = inclusions_.find(atom); found != inclusions_.end()) {
    for (const auto& [statement, consequence] : found->second) {
      if (trail_.is_active(statement)) add(node, consequence, {lit, statement});
    }
  }
}

// Goes through the atom's rules or the node's label, whichever is shorter.
void Tableau::fire_pairs(Fact fact, const Rules::Uses& uses) {
  const auto [node, atom, lit] = fact;
  if (uses.pair_count > graph_.get(node, LabelSize)) {
    for (const Cell other : graph_.list(node, Label)) {
      if (!is_negative(other.item)) add(node, rules_.consequence(atom, other.item), {lit, other.lit});
    }
    return;
  }
  for (std::uint32_t at = uses.pairs; at != 0; at = rules_.link(at).next) {
    const Rules::Pair pair = rules_.pair(rules_.link(at).item);
    const Lit other = find(node, pair.first == atom ? pair.second : pair.first);
    if (trail_.is_active(other)) add(node, pair.consequence, {lit, other});
  }
}

void Tableau::fire_existential(Fact fact) {
  const auto [node, code, lit] = fact;
  const Entry entry = concepts()[code];
  if (entry.form == Form::Self) return connect(node, entry.role, node, lit);
  const Cell cell{.item = code, .lit = lit};
  graph_.push(node, Existentials, cell);
  if (entry.form == Form::Some && !is_negative(entry.filler) &&
      concepts().form(entry.filler) == Form::Nominal)
    return connect(node, entry.role, individual(entry.filler), both(lit, asserted));
  add(node, concepts().marker(entry.role), {lit});
  graph_.push(node, Demands, cell);
  if (entry.form == Form::AtLeast) graph_.raise(node, Counts | Recount);
}

void Tableau::fire_restriction(Fact fact) {
  const auto [node, code, lit] = fact;
  const Entry entry = concepts()[code];
  if (entry.form == Form::Some && !roles().simple(entry.role))
    return add(node, concepts().unfolded(code), {lit});
  const Cell cell{.item = code, .lit = lit};
  graph_.push(node, Restrictions, cell);
  if (entry.form == Form::AtLeast) return graph_.raise(node, Counts | Recount);
  for (const Cell edge : graph_.list(node, Edges)) restrict(node, cell, edge);
}

// ∀r.C(x), r(x, y) ⊢ C(y), and ¬∃r.Self(x), r(x, x) ⊢ ⊥.
void Tableau::restrict(NodeId node, Cell restriction, Cell edge) {
  const Entry& entry = concepts()[restriction.item];
  if (entry.form == Form::AtLeast || !roles().implies(edge.item, entry.role) || !graph_.alive(edge.node))
    return;
  const Reason reason{restriction.lit, edge.lit};
  if (entry.form == Form::Self) {
    if (edge.node == node) trail_.imply(never, reason);
    return;
  }
  const Code filler = negated(entry.filler);
  const Lit lit = fact(edge.node, filler);
  if (graph_[edge.node].parent == node && graph_.is(edge.node, Expanded) && !trail_.is_active(lit)) {
    const std::uint32_t seed = graph_.get(edge.node, Seed) + scatter(filler);
    graph_.set(edge.node, Seed, seed);
    if (graph_.is(edge.node, Committed)) by_seed_[seed] = edge.node;
  }
  derive(lit, reason);
}

void Tableau::fire_statement(Fact fact) {
  const Entry entry = concepts()[fact.code];
  if (entry.form == Form::At) {
    add(individual(entry.role), signed_like(fact.code, entry.filler), {fact.lit, always, 0});
  } else if (is_negative(fact.code)) {
    include(fact);
  } else {
    graph_.push(global_node, Demands, {.item = fact.code, .lit = fact.lit});
  }
}

// Switches on the triggers of ∀∇.C, for the nodes that there are and those to come.
void Tableau::include(Fact statement) {
  for (const Trigger trigger : rules_.triggers(negated(concepts()[statement.code].filler))) {
    if (concepts().form(trigger.atom) == Form::Nominal) {
      add(individual(trigger.atom), trigger.consequence, {statement.lit, always, 0});
      continue;
    }
    auto& known = inclusions_[trigger.atom];
    const std::pair rule(statement.lit, trigger.consequence);
    if (std::find(known.begin(), known.end(), rule) == known.end()) known.push_back(rule);
    graph_.push(global_node, Disturbed,
                {.item = trigger.atom, .node = (*graph_.list(global_node, Disturbed)).node});
    wake_holders(trigger.atom);
    const auto apply = [&](NodeId node) {
      const Lit lit = find(node, trigger.atom);
      if (trail_.is_active(lit) && graph_.alive(node) && graph_.is(node, Expanded))
        add(node, trigger.consequence, {lit, statement.lit});
      ++steps_;
    };
    for (const Cell root : graph_.list(global_node, AwakeRoots)) apply(root.node);
    for (NodeId node = roots_; node < graph_.size(); ++node) apply(node);
  }
}

void Tableau::connect(NodeId from, RoleId role, NodeId to, Lit lit) {
  for (NodeId* end : {&from, &to}) {
    for (; graph_.is(*end, Merged); *end = graph_.get(*end, MergedInto))
      lit = both(lit, graph_.get(*end, MergeLit));
  }
  if (trail_.failed() || !graph_.alive(from) || !graph_.alive(to)) return;
  if (role == no_role) return graph_.push(from, Edges, {role, to, lit});
  attach(from, {role, to, lit});
  attach(to, {inverted(role), from, lit});
  keep_disjoint(from, role, to, lit);
}

void Tableau::keep_disjoint(NodeId from, RoleId role, NodeId to, Lit lit) {
  if (!roles().has_disjoint(role)) return;
  if (graph_.shorter(to, from, Edges)) {
    std::swap(from, to);
    role = inverted(role);
  }
  for (const Cell other : graph_.list(from, Edges)) {
    if (other.node == to && roles().disjoint(role, other.item)) trail_.imply(never, {lit, other.lit});
  }
}

void Tableau::attach(NodeId node, Cell edge) {
  graph_.push(node, Edges, edge);
  graph_.raise(node, Recount);
  add(node, concepts().marker(edge.item), {edge.lit});
  if (graph_.is(node, Dormant) && minds_edge(node, edge.item)) wake(node);
  if (trail_.level() != 0) schedule(node);
  for (const Cell restriction : graph_.list(node, Restrictions)) restrict(node, restriction, edge);
}

void Tableau::expand(NodeId node) {
  graph_.raise(node, Expanded);
  for (const Cell cell : graph_.list(node, Label)) queue_.push_back({node, cell.item, cell.lit});
}

// The same origin gives the same node after backtracking, which keeps learned clauses meaningful.
NodeId Tableau::node_for(Lit origin, NodeId parent) {
  const auto [place, fresh] = origins_.try_emplace(origin, graph_.size());
  if (fresh) graph_.add(parent);
  return place->second;
}

void Tableau::bear(NodeId node) {
  graph_.raise(node, graph_.is_root(node) ? Born | Expanded | Committed : Born);
  if (graph_.is_root(node)) graph_.push(global_node, AwakeRoots, {.node = node});
  add(node, element, {});
}

NodeId Tableau::individual(Code nominal) {
  if (const NodeId root = root_of(nominal); root != no_node) return root;
  const NodeId node = node_for(trail_.literal({Meaning::Root, global_node, nominal}), no_node);
  if (!graph_.is(node, Born)) {
    bear(node);
    add(node, nominal, {always, always, 0});
  }
  return node;
}

}  // namespace surmise::reason::tableau
