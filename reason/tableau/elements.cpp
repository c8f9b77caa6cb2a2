// The elements of a model, made on demand.
#include "reason/tableau/model.hpp"

#include "reason/tuning.hpp"

namespace surmise::reason::tableau {

Model::ElementId Model::element(Holder holder, ElementId parent) {
  const auto [place, fresh] =
      ids_.try_emplace({holder.key(), parent}, static_cast<ElementId>(elements_.size()));
  if (fresh) elements_.push_back({holder, parent});
  return place->second;
}

// Forgetting the far ancestors keeps the number of elements finite.
Model::ElementId Model::child(ElementId parent, LabelId cached) {
  unsigned ancestors = elements_.size() > tuning::many_elements ? tuning::most_ancestors : 0;
  for (ElementId above = parent; above != anything; above = elements_[above].parent) ++ancestors;
  return element({cached, true},
                 ancestors >= tuning::most_ancestors ? element(elements_[parent].holder) : parent);
}

Model::ElementId Model::individual(Code nominal) {
  NodeId node = completion_.root_of(nominal);
  if (node == no_node) node = completion_.born({Meaning::Root, global_node, nominal}).value_or(blank_node);
  return element({completion_.graph.representative(node), false});
}

bool Model::labelled(ElementId element, Code code) {
  const Holder holder = elements_[element].holder;
  if (holder.is_cached) return completion_.cache.has(holder.id, code);
  return completion_.has(holder.id, code) ||
         (completion_.graph.is(holder.id, Dormant) && completion_.base_has(holder.id, code));
}

void Model::add_arcs(ElementId from, std::span<const Arc> arcs, std::vector<Neighbour>& out) {
  constexpr std::uint32_t nameless = 1U << 31U;
  for (const Arc& arc : arcs) {
    if (arc.target == Arc::Child) {
      const std::uint32_t identity =
          arc.fresh ? nameless + static_cast<std::uint32_t>(out.size()) : out.back().identity;
      out.push_back({arc.role, child(from, arc.to), identity, arc.many});
    } else {
      const ElementId to = arc.target == Arc::Loop ? from : element({arc.to, false});
      out.push_back({arc.role, to, to == from ? loop : to, false});
    }
  }
}

const std::vector<Model::Neighbour>& Model::neighbours(ElementId element) {
  if (elements_[element].neighbours) return *elements_[element].neighbours;
  const Holder holder = elements_[element].holder;
  const LabelCache& types = completion_.cache;
  std::vector<Neighbour> found;
  if (holder.is_cached) {
    const ElementId parent = elements_[element].parent;
    for (const RoleId role : types.upward(holder.id)) found.push_back({role, parent, parent, false});
    add_arcs(element, types.arcs(holder.id), found);
    return elements_[element].neighbours.emplace(std::move(found));
  }
  const NodeId root = holder.id;
  std::vector<Arc> arcs = tableau_.blocking().arcs_of(root);
  if (completion_.graph.is(root, Dormant)) {
    for (const Arc& arc : completion_.base->arcs_of(root, completion_.cache)) {
      if (arc.target == Arc::Child || completion_.graph.is(arc.to, Dormant)) arcs.push_back(arc);
    }
  }
  add_arcs(element, arcs, found);
  if (may_be_linked(root)) {
    any_instance(link_tag(root), [&](Holder source) {
      const ElementId other = this->element(source);
      for (const Arc& arc : types.arcs(source.id)) {
        if (arc.target == Arc::Root && arc.to == root)
          found.push_back({inverted(arc.role), other, other, true});
      }
      return false;
    });
  }
  return elements_[element].neighbours.emplace(std::move(found));
}

bool Model::may_be_linked(NodeId root) {
  if (root >= completion_.roots || completion_.cache.is_linked(root)) return true;
  for (const Cell edge : completion_.graph.list(root, Edges)) {
    const NodeId parent = completion_.graph[edge.node].parent;
    if (parent != no_node && parent != root) return true;
  }
  return false;
}

void Model::survey() {
  if (std::exchange(surveyed_, true)) return;
  touched_.push_back({global_node, false});
  for (const Cell root : completion_.graph.list(global_node, AwakeRoots)) {
    if (completion_.graph.alive(root.node)) touched_.push_back({root.node, false});
  }
  for (std::size_t next = 0; next < touched_.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    const Holder holder = touched_[next];
    const std::vector<Arc> live =
        holder.is_cached ? std::vector<Arc>() : tableau_.blocking().arcs_of(holder.id);
    for (const Arc& arc : holder.is_cached ? completion_.cache.arcs(holder.id) : live) {
      if (arc.target != Arc::Child || !arc.fresh) continue;
      std::vector<Holder>& parents = parents_[arc.to];
      if (parents.empty()) touched_.push_back({arc.to, true});
      parents.push_back(holder);
    }
  }
  touched_.erase(touched_.begin());
}

// Whether it is a dormant root, or in the tree of one.
bool Model::in_base(Holder holder) {
  const auto dormant = [&](NodeId root) {
    return completion_.graph.is(root, Dormant) && completion_.graph.alive(root);
  };
  if (!holder.is_cached) return dormant(holder.id);
  if (const auto found = in_base_.find(LabelId{holder.id}); found != in_base_.end()) return found->second;
  std::vector<LabelId> above{holder.id};
  absl::flat_hash_set<LabelId> seen{holder.id};
  for (std::size_t next = 0; next < above.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    for (const Holder parent : completion_.base->parents[above[next]]) {
      const LabelId id = parent.id;
      const auto found = parent.is_cached ? in_base_.find(id) : in_base_.end();
      if (parent.is_cached ? found != in_base_.end() && found->second : dormant(id))
        return in_base_[above[0]] = true;
      if (parent.is_cached && found == in_base_.end() && seen.insert(id).second) above.push_back(id);
    }
  }
  for (const LabelId cached : above) in_base_[cached] = false;
  return false;
}

// Tests the holders that are `in_base`, until one passes. A prototype stands for the roots that have it.
bool Model::any_in_base(std::span<const Holder> holders, const std::function<bool(Holder)>& test) {
  return std::any_of(holders.begin(), holders.end(), [&](Holder holder) {
    const bool is_prototype = holder.is_cached && completion_.cache.upward(holder.id).empty();
    return is_prototype ? any_in_base(completion_.base->parents[holder.id], test)
                        : in_base(holder) && test(holder);
  });
}

// Tests each root and cached label of the model that has the tag, until one passes.
bool Model::any_instance(Code tag, const std::function<bool(Holder)>& test) {
  if (!is_negative(tag) && concepts_.form(tag) == Form::Nominal)
    return test(elements_[individual(tag)].holder);
  survey();
  for (const Holder holder : touched_) {
    const bool tagged = holder.is_cached ? completion_.cache.has_tag(holder.id, tag)
                                         : !is_negative(tag) && completion_.has(holder.id, tag);
    if (tagged && test(holder)) return true;
  }
  if (completion_.all_awake) return false;
  completion_.base->index(completion_.graph, concepts_, completion_.cache);
  return any_in_base(completion_.base->holders[tag], [&](Holder holder) {
    return !(holder.is_cached && parents_.contains(LabelId{holder.id})) && test(holder);
  });
}

// Tests the cached label under each parent that it has in the model, until one passes.
bool Model::any_parent(LabelId cached, const std::function<bool(ElementId)>& test) {
  if (completion_.cache.upward(cached).empty()) return test(element({cached, true}));
  const auto passes = [&](Holder parent) { return test(element({cached, true}, element(parent))); };
  const auto found = parents_.find(cached);
  if (found != parents_.end() && std::any_of(found->second.begin(), found->second.end(), passes)) return true;
  if (completion_.all_awake) return false;
  completion_.base->index(completion_.graph, concepts_, completion_.cache);
  return any_in_base(completion_.base->parents[cached], passes);
}

}  // namespace surmise::reason::tableau
