#include "reason/saturation/specialiser.hpp"

#include <cassert>

#include "logic/lists.hpp"
#include "reason/saturation/functional.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::saturation {

void Specialiser::clear() {
  due_.clear();
  lacking_guards_.clear();
}

bool Specialiser::run(Graph& graph, const Rulebook& rules, const Tracking& tracking, bool with_guards) {
  assert(graph.is_idle());
  graph_ = &graph;
  rules_ = &rules;
  tracking_ = &tracking;
  scratch_.cover(rules.atom_count());
  bool changed = false;
  sort_unique(due_);
  for (const ContextId id : std::exchange(due_, {})) {
    const std::size_t plain = graph.size() - graph.specialised();
    const bool has_room =
        graph.specialised() < tuning::keys_to_begin_with + tuning::keys_per_plain_context * plain;
    changed |= specialise(id, has_room ? Grade::Tracked : Grade::Ranges);
  }
  if (changed) return true;
  sort_unique(lacking_guards_);
  for (const ContextId id : std::exchange(lacking_guards_, {})) {
    if (with_guards && graph.specialised() < tuning::keys_with_guards) changed |= specialise(id, Grade::All);
  }
  return changed;
}

Specialiser::Message Specialiser::message(const Context& context, const Port& port, Grade grade) {
  Message told;
  if (grade == Grade::Ranges) {
    for (const Atom atom : context.label) {
      if (rules_->kind(atom) != AtomKind::Marker) continue;
      rules_->for_rules(atom, [&](RuleId, const Rule& rule) {
        if (rule.kind == Rule::Universal && rules_->implies(port.role, rule.role) &&
            tracking_->tracks(rule.atom, *rules_))
          told.facts.push_back(rule.atom);
      });
    }
  } else {
    std::copy_if(port.facts.begin(), port.facts.end(), std::back_inserter(told.facts),
                 [&](Atom fact) { return grade == Grade::All || tracking_->tracks(fact, *rules_); });
    const Merger merged = merger(context, port.role, *rules_);
    told.merges = merged.links.size() > 1;
    for (const std::uint32_t link : merged.links) {
      const Atom filler = filler_of(context.links[link], *rules_);
      if (rules_->kind(filler) == AtomKind::Nominal) told.nominal = std::min(told.nominal, filler);
    }
  }
  sort_unique(told.facts);
  told.whole = told.facts.size() == port.facts.size();
  std::erase(told.facts, top);
  work_ += port.facts.size();
  return told;
}

// The context that the link should lead to.
ContextId Specialiser::successor(ContextId id, const Link& link, const Message& told) {
  const Context& present = (*graph_)[link.other];
  // An individual hears directly from a predecessor that has an instance.
  if (graph_->has_instance(id) && present.is_individual) return link.other;
  if (graph_->has_instance(id) && told.nominal != no_atom && link.kind == Link::Successor)
    return graph_->find(told.nominal);
  const std::span<const Atom> known = told.merges ? present.key() : std::span(present.label);
  work_ += known.size() / 4;
  if (present.is_empty || scratch_.includes(known, told.facts)) return link.other;
  Atoms key;
  std::set_union(present.key().begin(), present.key().end(), told.facts.begin(), told.facts.end(),
                 std::back_inserter(key));
  std::erase(key, top);
  return graph_->context_for(key, *rules_);
}

bool Specialiser::specialise(ContextId id, Grade grade) {
  bool changed = false;
  for (std::size_t place = 0; place < (*graph_)[id].ports.size() && !(*graph_)[id].is_empty; ++place) {
    const RoleId role = (*graph_)[id].ports[place].role;
    std::optional<Message> told;
    for (std::size_t index = 0, end = (*graph_)[id].links.size(); index < end; ++index) {
      const Link link = (*graph_)[id].links[index];
      if (!link.leads_down() || link.role != role) continue;
      if (!told) told = message((*graph_)[id], (*graph_)[id].ports[place], grade);
      const ContextId better = successor(id, link, *told);
      if (better == link.other) continue;
      graph_->replace_link(id, index, better, *rules_);
      changed = true;
    }
    if (!told || told->whole) continue;
    has_dropped_ = true;
    has_overflowed_ |= grade == Grade::Ranges;
    if (grade == Grade::Tracked) lacking_guards_.push_back(id);
  }
  return changed;
}

}  // namespace surmise::reason::saturation
