#include "reason/tableau/recorder.hpp"

namespace surmise::reason::tableau {

// Whether the cached label owes nothing to the present query.
bool Recorder::reusable(const LabelCache::Draft& draft) {
  const auto lasts = [&](Code tag) {
    const NodeId root = tag / 2;
    return root < completion_.roots &&
           (completion_.base->ready ? graph_.is(root, Dormant) : !completion_.base->rigid);
  };
  const auto is_plain = [&](Code code) {
    return !concepts_[code].global && !propagator_.triggers_inclusion(code);
  };
  return std::all_of(draft.links.begin(), draft.links.end(), lasts) &&
         std::all_of(draft.label.begin(), draft.label.end(), is_plain);
}

void Recorder::cache_labels(NodeId subject, const Budget& budget) {
  std::vector<std::pair<LabelId, LabelId>> parents;
  std::vector<LabelId> fleeting;
  LabelCache::Draft& draft = draft_;
  for (const NodeId node : blocking_.reached()) {
    budget.check();
    neighbours_.describe_top(node, draft, true);
    draft.arcs = blocking_.arcs_of(node);
    draft.label.clear();
    for (const Cell cell : graph_.list(node, Label)) draft.label.push_back(cell.item);
    std::sort(draft.label.begin(), draft.label.end());
    const LabelId cached = cache_.add(draft);
    if (node == subject || !reusable(draft)) fleeting.push_back(cached);
    for (const Arc& arc : draft.arcs) {
      if (arc.target == Arc::Child && arc.to >= blocking_.first_new()) parents.emplace_back(arc.to, cached);
    }
  }
  std::vector<bool> lasting(blocking_.reached().size(), true);
  for (const LabelId cached : fleeting) lasting[cached - blocking_.first_new()] = false;
  spread_back(parents, std::move(fleeting), [&](LabelId parent) {
    const bool news = lasting[parent - blocking_.first_new()];
    lasting[parent - blocking_.first_new()] = false;
    return news;
  });
  for (std::size_t i = 0; i < blocking_.reached().size(); ++i) {
    if (!lasting[i]) continue;
    const auto cached = static_cast<LabelId>(blocking_.first_new() + i);
    cache_.offer(cached, graph_.get(blocking_.reached()[i], Seed));
  }
}

void Recorder::record_base(const Budget& budget) {
  const std::shared_ptr<const Base> sketch = std::exchange(completion_.base, std::make_shared<Base>());
  completion_.base->has_prototypes = sketch->has_prototypes;
  completion_.base->prototypes = sketch->prototypes;
  completion_.base->rigid = graph_.get(global_node, Label) != 0;
  for (const Cell root : graph_.list(global_node, AwakeRoots))
    completion_.base->rigid |= root.node >= completion_.roots || !graph_.alive(root.node);
  cache_labels(no_node, budget);
  cache_.keep_all();

  for (NodeId root = 1; root < completion_.roots; ++root) {
    budget.check();
    for (const Base::Import import : sketch->imports[root]) {
      if (graph_.alive(import.neighbour) && graph_.is(import.neighbour, Dormant))
        completion_.base->imports.add(root, import);
    }
    if (graph_.alive(root) && !graph_.is(root, Dormant)) record_root(root);
  }
  completion_.base->facts.finish();
  completion_.base->restrictions.finish();
  completion_.base->arcs.finish();
  completion_.base->imports.finish();
  completion_.base->ties.finish();
  completion_.base->ready = true;
  completion_.return_to_level_0();
  for (NodeId root = 0; root < completion_.roots; ++root) {
    completion_.base->labels.push_back(graph_.get(root, Label));
    completion_.base->edges.push_back(graph_.get(root, Edges));
  }
  completion_.seal();
  blocking_.release_memory();
}

void Recorder::record_root(NodeId root) {
  completion_.base->has_prototypes[root] = false;
  Codes codes;
  for (const Cell cell : graph_.list(root, Label)) {
    if (trail_.level(cell.lit) == 0) break;
    codes.push_back(cell.item);
  }
  std::sort(codes.begin(), codes.end());
  for (const Code code : codes) completion_.base->facts.add(root, code);
  if (completion_.base->rigid) return;

  for (const Cell cell : graph_.list(root, Restrictions)) {
    if (trail_.level(cell.lit) == 0) break;
    completion_.base->restrictions.add(root, cell.item);
  }
  const std::vector<Cell> edges = neighbours_.sorted_edges(root);
  bool has_arcs = false;
  for_contacts(edges, [&](Contact contact) {
    const NodeId other = contact[0].node;
    has_arcs |= graph_[other].parent == root;
    if (!graph_.is_root(other)) return;
    const auto is_given = [&](const Cell& edge) {
      return edge.lit == asserted || std::any_of(contact.begin(), contact.end(), [&](const Cell& given) {
               return given.lit == asserted && concepts_.roles.implies(given.item, edge.item);
             });
    };
    // An edge that level 0 lacks is gone once an end wakes, so whoever needs it wakes with the other end.
    if (!std::all_of(contact.begin(), contact.end(), is_given)) {
      for (const Cell& edge : contact) completion_.base->arcs.add(root, {edge.item, other, Arc::Root});
      for (const Cell existential : graph_.list(root, Existentials)) {
        if (!neighbours_.relies_on(root, existential, contact)) continue;
        completion_.base->ties.add(other, root);
        break;
      }
    }
    codes.clear();
    if (other != root) neighbours_.add_needs(root, contact, codes);
    for (const Code need : codes) {
      if (trail_.level(completion_.find(other, need)) != 0)
        completion_.base->imports.add(other, {need, root});
    }
  });
  if (!has_arcs) return;
  for (const Arc& arc : blocking_.arcs_of(root)) {
    if (arc.target == Arc::Child) completion_.base->arcs.add(root, arc);
  }
}

}  // namespace surmise::reason::tableau
