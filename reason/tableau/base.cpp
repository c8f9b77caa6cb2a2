#include "reason/tableau/base.hpp"

namespace surmise::reason::tableau {

bool Base::has(NodeId root, Code code, const LabelCache& cache) const {
  if (!has_prototypes[root]) return std::binary_search(facts[root].begin(), facts[root].end(), code);
  return std::any_of(prototypes[root].begin(), prototypes[root].end(),
                     [&](LabelId one) { return cache.has(one, code); });
}

std::vector<Arc> Base::arcs_of(NodeId root, const LabelCache& cache) const {
  if (!has_prototypes[root]) return {arcs[root].begin(), arcs[root].end()};
  std::vector<Arc> all;
  for (const LabelId one : prototypes[root])
    all.insert(all.end(), cache.arcs(one).begin(), cache.arcs(one).end());
  return all;
}

void Base::index(const Graph& graph, ConceptTable& concepts, const LabelCache& cache) {
  std::call_once(indexed, [&] { fill_index(graph, concepts, cache); });
}

void Base::fill_index(const Graph& graph, ConceptTable& concepts, const LabelCache& cache) {
  const auto enter_fact = [&](Holder holder, Code code) {
    if (!is_negative(code) && concepts.form(code) == Form::Atom) holders.add(code, holder);
  };
  const auto enter_arcs = [&](Holder holder, std::span<const Arc> below) {
    for (const Arc& arc : below) {
      if (arc.target == Arc::Child && arc.fresh) parents.add(arc.to, holder);
    }
  };
  for (NodeId root = 1; root < labels.size(); ++root) {
    for (const Cell cell : graph.list_from(labels[root])) enter_fact({root, false}, cell.item);
    for (const Code code : facts[root]) enter_fact({root, false}, code);
    enter_arcs({root, false}, arcs[root]);
    if (!has_prototypes[root]) continue;
    for (const LabelId prototype : prototypes[root]) parents.add(prototype, {root, false});
    for (const Cell edge : graph.list_from(edges[root])) {
      for (const RoleId role : concepts.roles.ancestors(edge.item))
        holders.add(concepts.marker(role), {root, false});
    }
  }
  for (LabelId cached = 0; cached < cache.sealed_count(); ++cached) {
    for (const Code code : cache.label(cached)) enter_fact({cached, true}, code);
    for (const Code tag : cache.links(cached)) holders.add(tag, {cached, true});
    enter_arcs({cached, true}, cache.arcs(cached));
  }
  holders.finish();
  parents.finish();
}

}  // namespace surmise::reason::tableau
