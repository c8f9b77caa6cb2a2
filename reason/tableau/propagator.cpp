#include "reason/tableau/propagator.hpp"

namespace surmise::reason::tableau {

void Propagator::propagate(const Budget& budget) {
  for (std::size_t next = 0; !trail_.failed(); ++completion_.steps) {
    trail_.propagate();
    if (trail_.failed()) break;
    if (next < completion_.queue.size()) {
      const Fact first = completion_.queue[next++];
      first.node == no_node ? merging_.fire_equality(first.lit) : fire(first);
    } else if (!completion_.woken.empty()) {
      const NodeId root = completion_.woken.back();
      completion_.woken.pop_back();
      waking_.wake_dependants(root);
    } else {
      break;
    }
    budget.check();
  }
  completion_.queue.clear();
}

void Propagator::fire(Fact fact) {
  const auto [node, code, lit] = fact;
  if (graph_.is(node, Merged))
    return completion_.add(graph_.get(node, MergedInto), code, {lit, graph_.get(node, MergeLit)});
  if (graph_.is(node, Pruned)) return;
  // A lemma makes a fact true without making it active, and the base model takes level 0 to have no such
  // fact.
  if (lemmas_.mention(code) && trail_.level() != 0) lemmas_.apply(fact, completion_);
  const Entry entry = concepts_[code];
  if (entry.global && node != global_node) {
    return trail_.level() == 0 ? completion_.statements.push_back(fact)
                               : completion_.add(global_node, code, {lit});
  }
  switch (entry.form) {
    case Form::Top: return;
    case Form::Nominal: {
      const NodeId named = completion_.individual(code & ~1U);
      if (!is_negative(code)) completion_.derive(completion_.equal(node, named), {lit, always, 0});
      [[fallthrough]];
    }
    case Form::Atom: return is_negative(code) ? void() : fire_atom(fact);
    case Form::And:
      if (!is_negative(code)) {
        for (const Code part : concepts_.operands(code)) completion_.add(node, part, {lit});
      } else if (!disjunctions_.settle(node, {.item = code, .lit = lit}, false)) {
        graph_.push(node, Choices, {.item = code, .lit = lit});
      }
      return;
    case Form::Some:
    case Form::Step:
    case Form::AtLeast:
    case Form::Self: return is_negative(code) ? fire_restriction(fact) : fire_existential(fact);
    case Form::Fixpoint: return completion_.add(node, concepts_.unfolded(code), {lit});
    case Form::At:
    case Form::Somewhere: return fire_statement(fact);
  }
}

void Propagator::fire_atom(Fact fact) {
  const auto [node, atom, lit] = fact;
  const Rules::Uses uses = rules_.uses(atom);
  for (std::uint32_t at = uses.consequences; at != 0; at = rules_.link(at).next)
    completion_.add(node, rules_.link(at).item, {lit});
  if (uses.pairs != 0) fire_pairs(fact, uses);
  // The first member of a group of disjoint classes claims the group, as the reason for its variable.
  for (std::uint32_t at = uses.groups; at != 0; at = rules_.link(at).next) {
    const Lit group = completion_.fact(node, rules_.link(at).item);
    if (!trail_.is_true(group)) {
      trail_.imply(group, {lit});
    } else if (trail_.first_reason(group) != lit) {
      trail_.imply(never, {lit, trail_.first_reason(group)});
    }
  }
  if (inclusions_.empty()) return;
  if (const auto found = inclusions_.find(atom); found != inclusions_.end()) {
    for (const auto& [statement, consequence] : found->second) {
      if (trail_.is_active(statement)) completion_.add(node, consequence, {lit, statement});
    }
  }
}

// Goes through the atom's rules or the node's label, whichever is shorter.
void Propagator::fire_pairs(Fact fact, const Rules::Uses& uses) {
  const auto [node, atom, lit] = fact;
  if (uses.pair_count > graph_.get(node, LabelSize)) {
    for (const Cell other : graph_.list(node, Label)) {
      if (!is_negative(other.item))
        completion_.add(node, rules_.consequence(atom, other.item), {lit, other.lit});
    }
    return;
  }
  for (std::uint32_t at = uses.pairs; at != 0; at = rules_.link(at).next) {
    const Rules::Pair pair = rules_.pair(rules_.link(at).item);
    const Lit other = completion_.find(node, pair.first == atom ? pair.second : pair.first);
    if (trail_.is_active(other)) completion_.add(node, pair.consequence, {lit, other});
  }
}

void Propagator::fire_existential(Fact fact) {
  const auto [node, code, lit] = fact;
  const Entry entry = concepts_[code];
  if (entry.form == Form::Self) return completion_.connect(node, entry.role, node, lit);
  const Cell cell{.item = code, .lit = lit};
  graph_.push(node, Existentials, cell);
  if (entry.form == Form::Some && !is_negative(entry.filler) && concepts_.form(entry.filler) == Form::Nominal)
    return completion_.connect(node, entry.role, completion_.individual(entry.filler),
                               completion_.both(lit, asserted));
  completion_.add(node, concepts_.marker(entry.role), {lit});
  graph_.push(node, Demands, cell);
  if (entry.form == Form::AtLeast) graph_.raise(node, Counts | Recount);
}

void Propagator::fire_restriction(Fact fact) {
  const auto [node, code, lit] = fact;
  const Entry entry = concepts_[code];
  if (entry.form == Form::Some && !concepts_.roles.simple(entry.role))
    return completion_.add(node, concepts_.unfolded(code), {lit});
  const Cell cell{.item = code, .lit = lit};
  graph_.push(node, Restrictions, cell);
  if (entry.form == Form::AtLeast) return graph_.raise(node, Counts | Recount);
  for (const Cell edge : graph_.list(node, Edges)) completion_.restrict(node, cell, edge);
}

void Propagator::fire_statement(Fact fact) {
  const Entry entry = concepts_[fact.code];
  if (entry.form == Form::At) {
    completion_.add(completion_.individual(entry.role), signed_like(fact.code, entry.filler),
                    {fact.lit, always, 0});
  } else if (is_negative(fact.code)) {
    include(fact);
  } else {
    graph_.push(global_node, Demands, {.item = fact.code, .lit = fact.lit});
  }
}

// Switches on the triggers of ∀∇.C, for the nodes that there are and those to come.
void Propagator::include(Fact statement) {
  for (const Trigger trigger : rules_.triggers(negated(concepts_[statement.code].filler))) {
    if (concepts_.form(trigger.atom) == Form::Nominal) {
      completion_.add(completion_.individual(trigger.atom), trigger.consequence, {statement.lit, always, 0});
      continue;
    }
    auto& known = inclusions_[trigger.atom];
    const std::pair rule(statement.lit, trigger.consequence);
    if (std::find(known.begin(), known.end(), rule) == known.end()) known.push_back(rule);
    graph_.push(global_node, Disturbed,
                {.item = trigger.atom, .node = (*graph_.list(global_node, Disturbed)).node});
    waking_.wake_holders(trigger.atom);
    const auto apply = [&](NodeId node) {
      const Lit lit = completion_.find(node, trigger.atom);
      if (trail_.is_active(lit) && graph_.alive(node) && graph_.is(node, Expanded))
        completion_.add(node, trigger.consequence, {lit, statement.lit});
      ++completion_.steps;
    };
    for (const Cell root : graph_.list(global_node, AwakeRoots)) apply(root.node);
    for (NodeId node = completion_.roots; node < graph_.size(); ++node) apply(node);
  }
}

}  // namespace surmise::reason::tableau
