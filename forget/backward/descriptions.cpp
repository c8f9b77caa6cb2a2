#include "forget/backward/descriptions.hpp"

#include "forget/tuning.hpp"
#include "logic/concepts.hpp"

namespace surmise::backward {

bool Descriptions::is_exact(ContextId id) {
  return model_.individual(id) || ranges::all_of(model_[id].key(), [&](Atom atom) {
           return atom == reason::saturation::top || model_.kept(atom);
         });
}

Concept Descriptions::of(ContextId id) {
  Concept best = classes(id);
  for (unsigned depth = 1; depth <= tuning::depth_of_descriptions; ++depth) {
    const Concept deeper = to_depth(id, depth);
    if (deeper.size() > tuning::largest_description) break;
    best = deeper;
  }
  return best;
}

void Descriptions::add_implied(Atom atom, absl::flat_hash_set<Atom>& implied) {
  const Atoms& label = model_[model_.context(atom)].label;
  implied.insert(label.begin(), label.end());
}

Atoms Descriptions::most_specific_classes(ContextId id, absl::flat_hash_set<Atom>& implied) {
  Atoms found;
  for (const Atom atom : Atoms(model_[id].label)) {
    if (model_.rules().kind(atom) != AtomKind::Class || implied.contains(atom) || !model_.kept(atom))
      continue;
    add_implied(atom, implied);
    std::erase_if(found, [&](Atom earlier) { return model_[model_.find(atom)].has(earlier); });
    found.push_back(atom);
  }
  return found;
}

Concept Descriptions::to_depth(ContextId id, unsigned depth) {
  if (const Individual individual = model_.individual(id)) return nominal(individual);
  if (const auto found = known_.find({id, depth}); found != known_.end()) return found->second;
  Terms parts;
  absl::flat_hash_set<Atom> implied;
  for (const Atom atom : most_specific_classes(id, implied)) parts.push_back(model_.kept(atom));
  if (depth == 0) return known_[{id, depth}] = conjunction(std::move(parts));

  for (const Atom atom : Atoms(model_[id].label)) {
    if (model_.rules().kind(atom) != AtomKind::Helper || implied.contains(atom) || !model_.kept(atom))
      continue;
    add_implied(atom, implied);
    parts.push_back(model_.kept(atom));
  }
  for (const Link& link : std::vector(model_[id].links)) {
    if (link.kind != Link::Successor || !link.leads_down()) continue;
    if (implied.contains(model_.rules().origin(link.cause).premise)) continue;
    for (const RoleId role : model_.kept_above(link.role))
      parts.push_back(some(model_.name_of(role), to_depth(link.other, depth - 1)));
  }
  return known_[{id, depth}] = conjunction(std::move(parts));
}

}  // namespace surmise::backward
