#include "reason/saturation/proof.hpp"

#include <cassert>

#include "reason/saturation/functional.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::saturation {

void Proof::want(Goal goal) {
  if (seen_.emplace(goal.kind, goal.context, goal.item).second) open_.push_back(goal);
}

Grounds Proof::finish(const Budget& budget) {
  while (!open_.empty()) {
    budget.check();
    const Goal goal = open_.back();
    open_.pop_back();
    switch (goal.kind) {
      case Goal::Fact: prove_fact(goal.context, goal.item); break;
      case Goal::Link: prove_link(goal.context, goal.item); break;
      case Goal::Instance: prove_instance(goal.context); break;
    }
  }
  return std::move(grounds_);
}

void Proof::add_rule(ContextId id, RuleId rule) {
  const auto [premise, source] = rules_.origin(rule);
  if (source && sources_.insert(source).second) grounds_.sources.push_back(source);
  add_fact(id, premise);
  if (rules_[rule].kind != Rule::Conjunction) return;
  for (const Atom operand : rules_.list(rules_[rule].extra)) add_fact(id, operand);
}

std::uint32_t Proof::place_of(ContextId id, Atom atom) {
  const Atoms& label = graph_[id].label;
  Visit& visit = visits_[id];
  if (++visit.lookups < tuning::many_lookups) return place_in(label, atom);
  for (auto place = static_cast<std::uint32_t>(visit.places.size()); place < label.size(); ++place)
    visit.places[label[place]] = place;
  return visit.places.at(atom);
}

void Proof::prove_fact(ContextId id, Atom atom) {
  if (atom == top) return;
  const Context& context = graph_[id];
  const std::uint32_t place = place_of(id, atom);
  assert(place < context.reasons.size());
  const Reason reason = context.reasons[place];
  switch (reason.kind) {
    case Reason::Given:
      visits_[id].given.push_back(atom);
      for (const auto& [parent, link] : std::vector(visits_[id].arrivals)) prove_given(parent, link, atom);
      return;
    case Reason::Chosen: grounds_.choices.emplace_back(id, reason.index); return add_rule(id, reason.index);
    case Reason::ByRule:
      if (rules_[reason.index].kind == Rule::Disjoint && atom == bottom)
        add_fact(id, rules_[reason.index].atom);
      return add_rule(id, reason.index);
    case Reason::Linked: return add_link(id, reason.index);
    case Reason::Heard: break;
  }
  const Link& link = context.links[reason.index];
  if (link.kind == Link::Shared) grounds_.shared.push_back(atom);
  add_link(id, reason.index);
  prove_told(link.other, opposite(link.role), atom);
}

// The first universal restriction in the label that tells the atom is no later than the one that did.
void Proof::prove_told(ContextId teller, RoleId role, Atom atom) {
  const Context& context = graph_[teller];
  if (role == identity) return add_fact(teller, atom);
  if (atom == bottom && context.is_empty) add_fact(teller, atom);
  Merger merged = merger(context, role, rules_);
  const bool is_merged = !merged.links.empty();
  if (!is_merged) merged = {{role}};
  for (const RuleId limit : merged.limits) add_rule(teller, limit);
  for (const std::uint32_t link : merged.links) add_link(teller, link);
  bool found = false;
  for (std::size_t place = 0; place < context.label.size() && (!found || is_merged); ++place) {
    rules_.for_rules(context.label[place], [&](RuleId id, const Rule& rule) {
      const auto fits = [&](RoleId along) { return rules_.implies(along, rule.role); };
      if (rule.kind != Rule::Universal || rule.atom != atom || (found && !is_merged) ||
          std::none_of(merged.roles.begin(), merged.roles.end(), fits))
        return;
      found = true;
      add_rule(teller, id);
    });
  }
}

void Proof::prove_link(ContextId id, std::uint32_t index) {
  const Link& link = graph_[id].links[index];
  if (link.kind == Link::Predecessor || link.kind == Link::Shared) {
    add_instance(link.other);
    return add_link(link.other, link.cause);
  }
  if (link.kind == Link::Composed) {
    add_link(id, link.cause);
    if (link.second != Link::alone) add_link(graph_[id].links[link.cause].other, link.second);
    for (const Composition& one : rules_.inventory.compositions) {
      if (one.result == link.role && sources_.insert(one.source).second)
        grounds_.sources.push_back(one.source);
    }
  } else {
    add_rule(id, link.cause);
  }
  if (link.kind != Link::Successor && link.kind != Link::Composed) return;
  visits_[link.other].arrivals.emplace_back(id, index);
  for (const Atom atom : Atoms(visits_[link.other].given)) prove_given(id, index, atom);
  // Only a functional restriction leads a link to an individual that is not its filler.
  if (graph_[link.other].is_individual) prove_given(id, index, graph_[link.other].label[0]);
}

// Why the other end of the link has an atom of its key.
void Proof::prove_given(ContextId parent, std::uint32_t index, Atom atom) {
  const Link& link = graph_[parent].links[index];
  if (link.kind == Link::Successor && rules_[link.cause].atom == atom) return;
  if (link.kind == Link::Composed) {
    const ContextId middle = graph_[parent].links[link.cause].other;
    const ContextId end = link.second == Link::alone ? middle : graph_[middle].links[link.second].other;
    const auto key = graph_[end].key();
    if (std::find(key.begin(), key.end(), atom) != key.end()) return add_fact(end, atom);
  }
  prove_told(parent, link.role, atom);
}

void Proof::prove_instance(ContextId id) {
  const Graph::Witness witness = graph_.witness(id);
  assert(graph_.has_instance(id));
  grounds_.guessed_root |= witness.link == Graph::Witness::guessed_root;
  if (witness.parent == no_context) return;
  add_instance(witness.parent);
  add_link(witness.parent, witness.link);
}

}  // namespace surmise::reason::saturation
