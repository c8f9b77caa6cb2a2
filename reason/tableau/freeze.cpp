// Keeping what a successful search has found: the reached nodes as types, and the roots as the base model.
#include "reason/tableau/tableau.hpp"

namespace surmise::reason::tableau {

// The edges to children, to roots and to itself. Precondition: the last review found the model complete.
std::vector<Arc> Tableau::arcs_of(NodeId node) {
  std::vector<Arc> arcs;
  const std::vector<Proxy> copied = graph_.is(node, Dormant) ? std::vector<Proxy>() : proxies(node);
  for_contacts(sorted_edges(node), [&](Contact contact) {
    const NodeId other = contact[0].node;
    Arc arc{no_role, other, other == node ? Arc::Loop : Arc::Root};
    if (graph_[other].parent == node) {
      arc = {no_role, image(other), Arc::Child};
      arc.many = std::any_of(copied.begin(), copied.end(),
                             [&](const Proxy& proxy) { return graph_.representative(proxy.last) == other; });
    } else if (other != node && (other == graph_[node].parent || !graph_.is_root(other))) {
      return;
    }
    for (const Cell& edge : contact) {
      if (!arc.fresh && arc.role == edge.item) continue;
      arc.role = edge.item;
      arcs.push_back(arc);
      arc.fresh = false;
    }
  });
  return arcs;
}

// Whether the type owes nothing to the present query.
bool Tableau::reusable(const LabelCache::Draft& draft) {
  const auto lasts = [&](Code tag) {
    const NodeId root = tag / 2;
    return root < roots_ && (base_->ready ? graph_.is(root, Dormant) : !base_->rigid);
  };
  const auto is_plain = [&](Code code) { return !concepts()[code].global && !inclusions_.contains(code); };
  return std::all_of(draft.links.begin(), draft.links.end(), lasts) &&
         std::all_of(draft.label.begin(), draft.label.end(), is_plain);
}

void Tableau::freeze(const Budget& budget) {
  std::vector<std::pair<LabelId, LabelId>> parents;
  std::vector<LabelId> fleeting;
  LabelCache::Draft& draft = mine_;
  for (const NodeId node : reached_) {
    budget.check();
    describe_top(node, draft, true);
    draft.arcs = arcs_of(node);
    draft.label.clear();
    for (const Cell cell : graph_.list(node, Label)) draft.label.push_back(cell.item);
    std::sort(draft.label.begin(), draft.label.end());
    const LabelId type = cache_.add(draft);
    if (node == subject_ || !reusable(draft)) fleeting.push_back(type);
    for (const Arc& arc : draft.arcs) {
      if (arc.target == Arc::Child && arc.to >= first_new_) parents.emplace_back(arc.to, type);
    }
  }
  std::vector<bool> lasting(reached_.size(), true);
  for (const LabelId type : fleeting) lasting[type - first_new_] = false;
  spread_back(parents, std::move(fleeting), [&](LabelId parent) {
    const bool news = lasting[parent - first_new_];
    lasting[parent - first_new_] = false;
    return news;
  });
  for (std::size_t i = 0; i < reached_.size(); ++i) {
    if (!lasting[i]) continue;
    const auto type = static_cast<LabelId>(first_new_ + i);
    cache_.offer(type, graph_.get(reached_[i], Seed));
    for (const Code tag : cache_.links(type)) linked_[tag / 2] = true;
    worth_keeping_ = type + 1;
  }
}

void Tableau::record_base(const Budget& budget) {
  const std::shared_ptr<const Base> sketch = std::exchange(base_, std::make_shared<Base>());
  base_->has_prototypes = sketch->has_prototypes;
  base_->prototypes = sketch->prototypes;
  base_->rigid = graph_.get(global_node, Label) != 0;
  for (const Cell root : graph_.list(global_node, AwakeRoots))
    base_->rigid |= root.node >= roots_ || !graph_.alive(root.node);
  freeze(budget);
  worth_keeping_ = cache_.size();

  for (NodeId root = 1; root < roots_; ++root) {
    budget.check();
    for (const Base::Import import : sketch->imports[root]) {
      if (graph_.alive(import.neighbour) && graph_.is(import.neighbour, Dormant))
        base_->imports.add(root, import);
    }
    if (graph_.alive(root) && !graph_.is(root, Dormant)) record_root(root);
  }
  base_->facts.finish();
  base_->restrictions.finish();
  base_->arcs.finish();
  base_->imports.finish();
  base_->ties.finish();
  base_->ready = true;
  return_to_level_0();
  for (NodeId root = 0; root < roots_; ++root) {
    base_->labels.push_back(graph_.get(root, Label));
    base_->edges.push_back(graph_.get(root, Edges));
  }
  seal();
}

// From here on a copy of the tableau costs little.
void Tableau::seal() {
  rules_.seal();
  trail_.seal();
  graph_.seal();
  cache_.seal();
  release(queue_, origins_, by_seed_, by_label_, images_, reached_, next_twin_, twins_);
}

void Tableau::record_root(NodeId root) {
  base_->has_prototypes[root] = false;
  Codes codes;
  for (const Cell cell : graph_.list(root, Label)) {
    if (trail_.level(cell.lit) == 0) break;
    codes.push_back(cell.item);
  }
  std::sort(codes.begin(), codes.end());
  for (const Code code : codes) base_->facts.add(root, code);
  if (base_->rigid) return;

  for (const Cell cell : graph_.list(root, Restrictions)) {
    if (trail_.level(cell.lit) == 0) break;
    base_->restrictions.add(root, cell.item);
  }
  const std::vector<Cell> edges = sorted_edges(root);
  bool has_arcs = false;
  for_contacts(edges, [&](Contact contact) {
    const NodeId other = contact[0].node;
    has_arcs |= graph_[other].parent == root;
    if (!graph_.is_root(other)) return;
    const auto is_given = [&](const Cell& edge) {
      return edge.lit == asserted || std::any_of(contact.begin(), contact.end(), [&](const Cell& given) {
               return given.lit == asserted && roles().implies(given.item, edge.item);
             });
    };
    // An edge that level 0 lacks is gone once an end wakes, so whoever needs it wakes with the other end.
    if (!std::all_of(contact.begin(), contact.end(), is_given)) {
      for (const Cell& edge : contact) base_->arcs.add(root, {edge.item, other, Arc::Root});
      for (const Cell existential : graph_.list(root, Existentials)) {
        if (!relies_on(root, existential, contact)) continue;
        base_->ties.add(other, root);
        break;
      }
    }
    codes.clear();
    if (other != root) add_needs(root, contact, codes);
    for (const Code need : codes) {
      if (trail_.level(find(other, need)) != 0) base_->imports.add(other, {need, root});
    }
  });
  if (!has_arcs) return;
  for (const Arc& arc : arcs_of(root)) {
    if (arc.target == Arc::Child) base_->arcs.add(root, arc);
  }
}

void Tableau::index_base() {
  std::call_once(base_->indexed, [this] { fill_index(); });
}

void Tableau::fill_index() {
  const auto enter_fact = [&](Holder holder, Code code) {
    if (!is_negative(code) && concepts().form(code) == Form::Atom) base_->holders.add(code, holder);
  };
  const auto enter_arcs = [&](Holder holder, std::span<const Arc> arcs) {
    for (const Arc& arc : arcs) {
      if (arc.target == Arc::Child && arc.fresh) base_->parents.add(arc.to, holder);
    }
  };
  for (NodeId root = 1; root < roots_; ++root) {
    for (const Cell cell : graph_.list_from(base_->labels[root])) enter_fact({root, false}, cell.item);
    for (const Code code : base_->facts[root]) enter_fact({root, false}, code);
    enter_arcs({root, false}, base_->arcs[root]);
    if (!base_->has_prototypes[root]) continue;
    for (const LabelId prototype : base_->prototypes[root]) base_->parents.add(prototype, {root, false});
    for (const Cell edge : graph_.list_from(base_->edges[root])) {
      for (const RoleId role : roles().ancestors(edge.item))
        base_->holders.add(concepts().marker(role), {root, false});
    }
  }
  for (LabelId type = 0; type < cache_.sealed_count(); ++type) {
    for (const Code code : cache_.label(type)) enter_fact({type, true}, code);
    for (const Code tag : cache_.links(type)) base_->holders.add(tag, {type, true});
    enter_arcs({type, true}, cache_.arcs(type));
  }
  base_->holders.finish();
  base_->parents.finish();
}

}  // namespace surmise::reason::tableau
