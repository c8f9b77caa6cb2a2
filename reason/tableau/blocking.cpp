// Blocking and caching, which are one thing here. Another node or a finished type can stand in for a node if
// it has all of the node's facts and the same edges upward, and the node's parent is in all that it needs.
// The model then has a copy of the blocker's tree in the node's place.
#include "reason/tableau/tableau.hpp"

namespace surmise::reason::tableau {
namespace {

constexpr int most_offers = 4;
constexpr LabelId pending = no_label - 1;

// How a blocker is remembered; 0 is none.
constexpr std::uint32_t of_type(LabelId type) {
  return type * 2 + 1;
}
constexpr std::uint32_t of_node(NodeId node) {
  return node * 2;
}

}  // namespace

std::vector<Cell> Tableau::sorted_edges(NodeId node) const {
  std::vector<Cell> edges;
  for (const Cell edge : graph_.list(node, Edges)) {
    if (graph_.alive(edge.node)) edges.push_back(edge);
  }
  std::sort(edges.begin(), edges.end(), [](const Cell& a, const Cell& b) {
    return std::pair(a.node, a.item) < std::pair(b.node, b.item);
  });
  return edges;
}

// Whether the neighbour may be what meets the existential.
bool Tableau::relies_on(NodeId node, Cell existential, Contact contact) {
  const Entry& entry = concepts()[existential.item];
  const auto fits = [&](const Cell& edge) { return roles().implies(edge.item, entry.role); };
  if (std::none_of(contact.begin(), contact.end(), fits) || !has(contact[0].node, entry.filler)) return false;
  if (entry.form == Form::AtLeast) return true;
  const auto child = born({Meaning::Child, node, existential.item});
  return !child || graph_.representative(*child) == contact[0].node;
}

// What the node needs a neighbour to be in.
void Tableau::add_needs(NodeId node, Contact contact, Codes& needs) {
  for (const Cell restriction : graph_.list(node, Restrictions)) {
    const Entry& entry = concepts()[restriction.item];
    const auto fits = [&](const Cell& edge) { return roles().implies(edge.item, entry.role); };
    if (entry.form != Form::Self && std::any_of(contact.begin(), contact.end(), fits) &&
        (entry.form != Form::AtLeast || has(contact[0].node, negated(entry.filler))))
      needs.push_back(negated(entry.filler));
  }
  for (const Cell existential : graph_.list(node, Existentials)) {
    if (relies_on(node, existential, contact)) needs.push_back(concepts()[existential.item].filler);
  }
}

// Fills in how the node meets its parent and the roots.
void Tableau::describe_top(NodeId node, LabelCache::Draft& draft, bool with_needs) {
  draft.upward.clear();
  draft.links.clear();
  draft.needs.clear();
  contact_.clear();
  for (const Cell edge : graph_.list(node, Edges)) {
    if (edge.node == graph_[node].parent) {
      contact_.push_back(edge);
      draft.upward.push_back(edge.item);
    } else if (graph_.is_root(edge.node) && graph_.alive(edge.node)) {
      draft.links.push_back(link_tag(edge.node));
    }
  }
  for (Codes* set : {&draft.upward, &draft.links}) {
    std::sort(set->begin(), set->end());
    set->erase(std::unique(set->begin(), set->end()), set->end());
  }
  if (with_needs && !contact_.empty()) add_needs(node, contact_, draft.needs);
}

// A type is good as long as the query adds no inclusion about its tree and wakes no root that it leads to.
bool Tableau::undisturbed(LabelId type) {
  if (all_awake_ && cache_.reaches(type, LabelCache::any_link)) return false;
  for (const Cell tag : graph_.list(global_node, Disturbed)) {
    if (tag.item == element || cache_.reaches(type, tag.item)) return false;
  }
  return true;
}

// With `may_guess`, what the parent could still be in is put up for guessing.
bool Tableau::parent_meets(NodeId node, std::span<const Code> needs, bool may_guess) {
  const NodeId parent = graph_[node].parent;
  for (const Code need : needs) {
    const Lit lit = find(parent, need);
    if (trail_.is_active(lit)) continue;
    if (is_negative(need) && concepts().form(need) == Form::Atom && !trail_.is_active(lit ^ 1U)) continue;
    if (!may_guess || trail_.is_false(lit)) {
      if (may_guess) guesses_.clear();
      return false;
    }
    guesses_.push_back(fact(parent, need));
  }
  return true;
}

bool Tableau::type_fits(LabelId type, NodeId node, bool may_guess) {
  for (const Cell cell : graph_.list(node, Label)) {
    const bool by_default = is_negative(cell.item) && concepts().form(cell.item) == Form::Atom;
    if (by_default ? cache_.has(type, negated(cell.item)) : !cache_.has(type, cell.item)) return false;
  }
  describe_top(node, mine_, false);
  const auto upward = cache_.upward(type);
  return std::equal(upward.begin(), upward.end(), mine_.upward.begin(), mine_.upward.end()) &&
         !cache_.has_tag(type, link_tag(graph_[node].parent)) && undisturbed(type) &&
         parent_meets(node, cache_.needs(type), may_guess);
}

bool Tableau::node_fits(NodeId other, NodeId node, bool may_guess) {
  if (!graph_.alive(other) || !graph_.is(other, Committed)) return false;
  for (const Cell cell : graph_.list(node, Label)) {
    const bool by_default = is_negative(cell.item) && concepts().form(cell.item) == Form::Atom;
    if (by_default ? has(other, negated(cell.item)) : !has(other, cell.item)) return false;
  }
  describe_top(node, mine_, false);
  describe_top(other, theirs_, true);
  return mine_.upward == theirs_.upward &&
         !std::binary_search(theirs_.links.begin(), theirs_.links.end(), link_tag(graph_[node].parent)) &&
         parent_meets(node, theirs_.needs, may_guess);
}

// Looks for a blocker among those that started from the same facts.
bool Tableau::adopt(NodeId node) {
  const std::uint32_t seed = graph_.get(node, Seed);
  LabelId type = cache_.first_offer(seed);
  for (int tries = 0; type != no_label && tries < most_offers; ++tries, type = cache_.next_offer(type)) {
    if (!type_fits(type, node, true)) continue;
    graph_.set(node, Blocker, of_type(type));
    return true;
  }
  const auto found = by_seed_.find(seed);
  if (found == by_seed_.end() || graph_.get(found->second, Seed) != seed ||
      !node_fits(found->second, node, true))
    return false;
  graph_.set(node, Blocker, of_node(found->second));
  return true;
}

std::uint32_t Tableau::label_hash(NodeId node) const {
  std::uint32_t hash = 0;
  for (const Cell cell : graph_.list(node, Label)) hash += scatter(cell.item);
  return hash;
}

// Lets the node make successors, unless one that was at the same point before can stand in for it.
bool Tableau::commit(NodeId node) {
  NodeId& last = by_label_.try_emplace(label_hash(node), node).first->second;
  if (last != node && node_fits(last, node, true)) {
    graph_.set(node, Blocker, of_node(last));
    return false;
  }
  last = by_seed_[graph_.get(node, Seed)] = node;
  graph_.raise(node, Committed);
  --until_review_;
  return true;
}

// The type for the node that a committed candidate gives: that of a reached node with the same label if one
// fits, which bounds the number of reached nodes, or else the candidate's own.
LabelId Tableau::represent(NodeId candidate, NodeId node) {
  if (is_reached(candidate)) return image(candidate);
  std::uint32_t& first = twins_.try_emplace(label_hash(candidate), no_node).first->second;
  for (std::uint32_t twin = first; twin != no_node; twin = next_twin_[twin]) {
    if (node_fits(reached_[twin], node, false)) return first_new_ + twin;
  }
  next_twin_.push_back(std::exchange(first, static_cast<std::uint32_t>(reached_.size())));
  reached_.push_back(candidate);
  return image(candidate) = first_new_ + first;
}

bool Tableau::is_reached(NodeId node) {
  const LabelId type = image(node);
  return type >= first_new_ && type < pending && reached_[type - first_new_] == node;
}

void Tableau::place(NodeId node) {
  const std::uint32_t blocker = graph_.get(node, Blocker);
  LabelId type = pending;
  if (graph_.is(node, Committed)) {
    type = represent(node, node);
  } else if (blocker % 2 == 1) {
    if (type_fits(blocker / 2, node, false)) type = blocker / 2;
  } else if (blocker != 0 && node_fits(blocker / 2, node, false)) {
    type = represent(blocker / 2, node);
  }
  image(node) = type;
}

// Labels grow after a blocker is chosen. This walks from the roots to see which nodes the model needs now,
// puts those that are unfinished on the agenda and cuts off the rest. Whether the model is complete.
bool Tableau::review(const Budget& budget) {
  first_new_ = cache_.size();
  images_.assign(graph_.size() - roots_, no_label);
  reached_.clear();
  next_twin_.clear();
  twins_.clear();
  std::size_t work = images_.size() / 32;  // a node that is not needed costs little
  const auto place_children = [&](NodeId parent) {
    for (const Cell edge : graph_.list(parent, Edges)) {
      budget.check();
      if (graph_[edge.node].parent == parent && graph_.alive(edge.node) && image(edge.node) == no_label)
        place(edge.node);
    }
    ++work;
  };
  place_children(global_node);
  for (const Cell root : graph_.list(global_node, AwakeRoots)) {
    if (graph_.alive(root.node)) place_children(root.node);
  }
  // NOLINTNEXTLINE(modernize-loop-convert): it grows
  for (std::size_t next = 0; next < reached_.size(); ++next) place_children(reached_[next]);

  for (NodeId node = roots_; node < graph_.size(); ++node) {
    if (graph_.is_root(node) || !graph_.alive(node)) continue;
    if (image(node) != pending && !is_reached(node)) {
      if (graph_.is(node, Committed) || image(node) == no_label) graph_.raise(node, Cut);
    } else if (image(node) == pending || graph_.is(node, Cut)) {
      graph_.lower(node, Cut);
      schedule(node);
    }
  }
  steps_ += work;
  until_review_ = 8 + work / 2;
  return graph_.get(global_node, Agenda) == 0;
}

}  // namespace surmise::reason::tableau
