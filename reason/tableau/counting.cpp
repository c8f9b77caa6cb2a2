#include "reason/tableau/counting.hpp"

#include "reason/tuning.hpp"

namespace surmise::reason::tableau {

std::vector<Proxy> proxies_of(NodeId node, Completion& completion) {
  std::vector<Proxy> found;
  if (!completion.graph.is(node, Counts)) return found;
  for (const Cell cell : completion.graph.list(node, Existentials)) {
    if (completion.concepts().form(cell.item) != Form::AtLeast) continue;
    Proxy proxy{cell, no_node, 0, 0};
    for (auto next = completion.born({Meaning::Child, node, cell.item}); next;
         next = completion.born({Meaning::Sibling, *next, 0})) {
      proxy.last = *next;
      ++proxy.made;
    }
    proxy.weight = completion.concepts().number(cell.item) - proxy.made + 1;
    if (proxy.made != 0 && proxy.weight > 1) found.push_back(proxy);
  }
  return found;
}

bool Counting::count(NodeId node) {
  if (!graph_.is(node, Counts) || !graph_.is(node, Recount)) return false;
  const std::vector<Proxy> all = proxies_of(node, completion_);
  for (const Proxy& proxy : all) {
    if (graph_[graph_.representative(proxy.last)].parent == node) continue;
    add_siblings(node, proxy);  // only a child can be copied
    return true;
  }
  for (const Cell cell : graph_.list(node, Restrictions)) {
    if (concepts_.form(cell.item) == Form::AtLeast && enforce(node, cell, all)) return true;
  }
  graph_.lower(node, Recount);
  return false;
}

// Doubles the number of separate successors.
void Counting::add_siblings(NodeId node, const Proxy& proxy) {
  gave_up_ = proxy.made >= tuning::most_siblings;
  if (gave_up_) return;
  std::vector<NodeId> siblings;
  for (auto next = completion_.born({Meaning::Child, node, proxy.at_least.item}); next;
       next = completion_.born({Meaning::Sibling, *next, 0}))
    siblings.push_back(*next);
  const auto scope = static_cast<Scope>(std::min<std::uint32_t>(graph_[proxy.last].depth, generic - 1));
  for (Count left = std::min<Count>(proxy.made, proxy.weight - 1); left > 0; --left) {
    const NodeId sibling = completion_.spawn({Meaning::Sibling, siblings.back(), 0}, node, proxy.at_least);
    for (const NodeId other : siblings)
      completion_.derive(completion_.equal(other, sibling) ^ 1U, {proxy.at_least.lit, always, scope});
    siblings.push_back(sibling);
  }
}

// Whether the ≤ needed a step.
bool Counting::enforce(NodeId node, Cell at_most, std::span<const Proxy> proxies) {
  const Entry entry = concepts_[at_most.item];
  const Count limit = concepts_.number(at_most.item) - 1;
  std::vector<Counted> counted;
  for (const Cell edge : graph_.list(node, Edges)) {
    ++completion_.steps;
    if (concepts_.roles.implies(edge.item, entry.role) && graph_.alive(edge.node) &&
        !completion_.has(edge.node, negated(entry.filler)))
      counted.push_back({edge.node, edge.lit, completion_.fact(edge.node, entry.filler)});
  }
  std::reverse(counted.begin(), counted.end());  // of two edges to one node, the older is the better reason
  std::stable_sort(counted.begin(), counted.end(), [](Counted a, Counted b) { return a.node < b.node; });
  counted.erase(
      std::unique(counted.begin(), counted.end(), [](Counted a, Counted b) { return a.node == b.node; }),
      counted.end());

  Count total = 0;
  std::vector<Proxy> heavy;
  for (const Counted& neighbour : counted) {
    const NodeId parent = graph_[neighbour.node].parent;
    if (graph_.is_root(node) && parent != no_node && parent != node) {  // it may have any number of copies
      if (!decide_members({&neighbour, 1}, entry.filler)) name_neighbour(node, at_most, neighbour);
      return true;
    }
    Count weight = 1;
    for (const Proxy& proxy : proxies) {
      if (graph_.representative(proxy.last) != neighbour.node) continue;
      weight = std::max(weight, proxy.weight);
      heavy.push_back(proxy);
    }
    total += weight;
  }
  if (total <= limit) return false;
  if (decide_members(counted, entry.filler)) return true;
  if (limit > tuning::few_successors && apply_pigeonhole(node, at_most, heavy)) return true;
  if (counted.size() > limit) {
    merge_two(at_most, counted);
  } else {
    shed_weight(node, counted, heavy);
  }
  return true;
}

// The choose rule. Whether it was still open for one of the neighbours.
bool Counting::decide_members(std::span<const Counted> counted, Code filler) {
  for (const Counted& neighbour : counted) {
    if (graph_.is(neighbour.node, Expanded)) continue;
    graph_.is_root(neighbour.node) ? completion_.wake(neighbour.node) : completion_.expand(neighbour.node);
  }
  if (!completion_.queue.empty()) return true;
  for (const Counted& neighbour : counted) {
    if (trail_.is_active(neighbour.member)) continue;
    const bool inside = trail_.is_true(neighbour.member) ||
                        (!trail_.is_false(neighbour.member) && completion_.base_has(neighbour.node, filler));
    completion_.guesses.push_back(inside ? neighbour.member : neighbour.member ^ 1U);
  }
  return !completion_.guesses.empty();
}

// The ≤n on a root has n roots of its own, and the neighbour is one of them.
void Counting::name_neighbour(NodeId root, Cell at_most, Counted neighbour) {
  const Count limit = concepts_.number(at_most.item) - 1;
  Lits premises{at_most.lit, neighbour.edge, neighbour.member};
  Key key(Meaning::Root, root, at_most.item);
  for (Count index = 1; index <= limit; ++index, ++completion_.steps) {
    gave_up_ = index > tuning::most_siblings;
    if (gave_up_) return;
    const NodeId name = completion_.node_for(trail_.literal(key), no_node);
    key = {Meaning::Sibling, name, 0};
    const Lit lit = completion_.equal(neighbour.node, name);
    if (trail_.is_false(lit)) {
      premises.push_back(lit ^ 1U);
      continue;
    }
    if (!graph_.is(name, Born)) completion_.bear(name);
    return index == limit ? completion_.derive(lit, trail_.because(premises, 0))
                          : completion_.guesses.push_back(lit);
  }
  trail_.imply(never, trail_.because(premises, 0));
}

// Of n + 1 neighbours that a ≤n counts, two are equal.
void Counting::merge_two(Cell at_most, std::span<const Counted> counted) {
  const auto limit = static_cast<std::size_t>(concepts_.number(at_most.item) - 1);
  if (limit == 1) {
    const Counted first = counted[0];
    for (const Counted& other : counted.subspan(1)) {
      completion_.derive(
          completion_.equal(first.node, other.node),
          trail_.because(std::array{at_most.lit, first.edge, first.member, other.edge, other.member}));
    }
    return;
  }
  Lits premises{at_most.lit};
  Lit open = never;
  for (std::size_t i = 0; i <= limit; ++i) {
    premises.insert(premises.end(), {counted[i].edge, counted[i].member});
    for (std::size_t j = 0; j < i; ++j, ++completion_.steps) {
      const Lit lit = completion_.equal(counted[i].node, counted[j].node);
      if (trail_.is_false(lit)) {
        premises.push_back(lit ^ 1U);
      } else if (open == never) {
        open = lit;
      } else {
        return completion_.guesses.push_back(open);
      }
    }
  }
  completion_.derive(open, trail_.because(premises));
}

// There are too many neighbours only with the copies. Merging into a proxy may help; else the copies must be
// told apart.
void Counting::shed_weight(NodeId node, std::span<const Counted> counted, std::span<const Proxy> heavy) {
  for (const Proxy& proxy : heavy) {
    const NodeId mine = graph_.representative(proxy.last);
    for (const Counted& other : counted) {
      if (other.node == mine || graph_[other.node].parent != node) continue;
      const Lit lit = completion_.equal(mine, other.node);
      if (!trail_.is_false(lit)) return completion_.guesses.push_back(lit);
    }
  }
  add_siblings(node, *std::min_element(heavy.begin(), heavy.end(),
                                       [](const Proxy& a, const Proxy& b) { return a.made < b.made; }));
}

// If ≥n1 r.C1, …, ≥nk r.Ck add up to more than a ≤ on D allows, some successor is in Ci ⊓ ¬D or in Ci ⊓ Cj.
// Whether that was new.
bool Counting::apply_pigeonhole(NodeId node, Cell at_most, std::span<const Proxy> heavy) {
  const Entry upper = concepts_[at_most.item];
  std::vector<Cell> lower;
  for (const Proxy& proxy : heavy) {
    if (concepts_.roles.implies(concepts_[proxy.at_least.item].role, upper.role))
      lower.push_back(proxy.at_least);
  }
  std::stable_sort(lower.begin(), lower.end(),
                   [&](Cell a, Cell b) { return concepts_.number(a.item) > concepts_.number(b.item); });
  Lits premises{at_most.lit};
  Codes ways_out;
  Codes fillers{negated(upper.filler)};
  Count total = 0;
  for (const Cell cell : lower) {
    const Entry entry = concepts_[cell.item];
    for (const Code other : fillers)
      ways_out.push_back(concepts_.some(entry.role, concepts_.all_of({entry.filler, other})));
    fillers.push_back(entry.filler);
    premises.push_back(cell.lit);
    total += concepts_.number(cell.item);
    if (total < concepts_.number(at_most.item)) continue;
    const Code lemma = concepts_.any_of(std::move(ways_out));
    if (completion_.has(node, lemma)) return false;
    completion_.add(node, lemma, trail_.because(premises));
    return true;
  }
  return false;
}

}  // namespace surmise::reason::tableau
