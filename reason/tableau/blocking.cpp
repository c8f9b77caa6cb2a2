#include "reason/tableau/blocking.hpp"

#include "reason/tableau/counting.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::tableau {
namespace {

constexpr LabelId pending = no_label - 1;

// How a blocker is remembered; 0 is none.
constexpr std::uint32_t of_label(LabelId cached) {
  return cached * 2 + 1;
}
constexpr std::uint32_t of_node(NodeId node) {
  return node * 2;
}

}  // namespace

void Blocking::begin_query() {
  by_label_.clear();
  until_validation_ = tuning::first_validation;
}

// A cached label is good as long as the query adds no inclusion about its tree and wakes no root that it
// leads to.
bool Blocking::undisturbed(LabelId cached) {
  if (completion_.all_awake && cache_.reaches(cached, LabelCache::any_link)) return false;
  for (const Cell tag : graph_.list(global_node, Disturbed)) {
    if (tag.item == element || cache_.reaches(cached, tag.item)) return false;
  }
  return true;
}

// With `may_guess`, what the parent could still be in is put up for guessing.
bool Blocking::parent_meets(NodeId node, std::span<const Code> needs, bool may_guess) {
  const NodeId parent = graph_[node].parent;
  for (const Code need : needs) {
    const Lit lit = completion_.find(parent, need);
    if (trail_.is_active(lit)) continue;
    if (is_negative(need) && concepts_.form(need) == Form::Atom && !trail_.is_active(lit ^ 1U)) continue;
    if (!may_guess || trail_.is_false(lit)) {
      if (may_guess) completion_.guesses.clear();
      return false;
    }
    completion_.guesses.push_back(completion_.fact(parent, need));
  }
  return true;
}

bool Blocking::label_fits(LabelId cached, NodeId node, bool may_guess) {
  for (const Cell cell : graph_.list(node, Label)) {
    const bool by_default = is_negative(cell.item) && concepts_.form(cell.item) == Form::Atom;
    if (by_default ? cache_.has(cached, negated(cell.item)) : !cache_.has(cached, cell.item)) return false;
  }
  neighbours_.describe_top(node, mine_, false);
  const auto upward = cache_.upward(cached);
  return std::equal(upward.begin(), upward.end(), mine_.upward.begin(), mine_.upward.end()) &&
         !cache_.has_tag(cached, link_tag(graph_[node].parent)) && undisturbed(cached) &&
         parent_meets(node, cache_.needs(cached), may_guess);
}

bool Blocking::node_fits(NodeId other, NodeId node, bool may_guess) {
  if (!graph_.alive(other) || !graph_.is(other, Committed)) return false;
  for (const Cell cell : graph_.list(node, Label)) {
    const bool by_default = is_negative(cell.item) && concepts_.form(cell.item) == Form::Atom;
    if (by_default ? completion_.has(other, negated(cell.item)) : !completion_.has(other, cell.item))
      return false;
  }
  neighbours_.describe_top(node, mine_, false);
  neighbours_.describe_top(other, theirs_, true);
  return mine_.upward == theirs_.upward &&
         !std::binary_search(theirs_.links.begin(), theirs_.links.end(), link_tag(graph_[node].parent)) &&
         parent_meets(node, theirs_.needs, may_guess);
}

// Looks for a blocker among those that started from the same facts.
bool Blocking::find_blocker(NodeId node) {
  const std::uint32_t seed = graph_.get(node, Seed);
  LabelId cached = cache_.first_offer(seed);
  for (int tries = 0; cached != no_label && tries < tuning::offers_of_a_blocker;
       ++tries, cached = cache_.next_offer(cached)) {
    if (!label_fits(cached, node, true)) continue;
    graph_.set(node, Blocker, of_label(cached));
    return true;
  }
  const auto found = completion_.by_seed.find(seed);
  if (found == completion_.by_seed.end() || graph_.get(found->second, Seed) != seed ||
      !node_fits(found->second, node, true))
    return false;
  graph_.set(node, Blocker, of_node(found->second));
  return true;
}

std::uint32_t Blocking::label_hash(NodeId node) const {
  std::uint32_t hash = 0;
  for (const Cell cell : graph_.list(node, Label)) hash += scatter(cell.item);
  return hash;
}

// Lets the node make successors, unless one that was at the same point before blocks it.
bool Blocking::commit(NodeId node) {
  NodeId& last = by_label_.try_emplace(label_hash(node), node).first->second;
  if (last != node && node_fits(last, node, true)) {
    graph_.set(node, Blocker, of_node(last));
    return false;
  }
  last = completion_.by_seed[graph_.get(node, Seed)] = node;
  graph_.raise(node, Committed);
  --until_validation_;
  return true;
}

// The cached label for the node that a committed candidate gives: that of a reached node with the same label
// if one fits, which bounds the number of reached nodes, or else the candidate's own.
LabelId Blocking::represent(NodeId candidate, NodeId node) {
  if (is_reached(candidate)) return image(candidate);
  std::uint32_t& first = twins_.try_emplace(label_hash(candidate), no_node).first->second;
  for (std::uint32_t twin = first; twin != no_node; twin = next_twin_[twin]) {
    if (node_fits(reached_[twin], node, false)) return first_new_ + twin;
  }
  next_twin_.push_back(std::exchange(first, static_cast<std::uint32_t>(reached_.size())));
  reached_.push_back(candidate);
  return image(candidate) = first_new_ + first;
}

bool Blocking::is_reached(NodeId node) {
  const LabelId cached = image(node);
  return cached >= first_new_ && cached < pending && reached_[cached - first_new_] == node;
}

void Blocking::place(NodeId node) {
  const std::uint32_t blocker = graph_.get(node, Blocker);
  LabelId cached = pending;
  if (graph_.is(node, Committed)) {
    cached = represent(node, node);
  } else if (blocker % 2 == 1) {
    if (label_fits(blocker / 2, node, false)) cached = blocker / 2;
  } else if (blocker != 0 && node_fits(blocker / 2, node, false)) {
    cached = represent(blocker / 2, node);
  }
  image(node) = cached;
}

// Labels grow after a blocker is chosen. This walks from the roots to see which nodes the model needs now,
// puts those that are unfinished on the agenda and cuts off the rest. Whether the model is complete.
bool Blocking::validate(const Budget& budget) {
  first_new_ = cache_.size();
  images_.assign(graph_.size() - completion_.roots, no_label);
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

  for (NodeId node = completion_.roots; node < graph_.size(); ++node) {
    if (graph_.is_root(node) || !graph_.alive(node)) continue;
    if (image(node) != pending && !is_reached(node)) {
      if (graph_.is(node, Committed) || image(node) == no_label) graph_.raise(node, Cut);
    } else if (image(node) == pending || graph_.is(node, Cut)) {
      graph_.lower(node, Cut);
      completion_.schedule(node);
    }
  }
  completion_.steps += work;
  until_validation_ = 8 + work / 2;
  return graph_.get(global_node, Agenda) == 0;
}

std::vector<Arc> Blocking::arcs_of(NodeId node) {
  std::vector<Arc> arcs;
  const std::vector<Proxy> copied =
      graph_.is(node, Dormant) ? std::vector<Proxy>() : proxies_of(node, completion_);
  for_contacts(neighbours_.sorted_edges(node), [&](Contact contact) {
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

}  // namespace surmise::reason::tableau
