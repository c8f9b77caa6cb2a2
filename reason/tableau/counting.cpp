// Cardinalities. A ≥n makes one successor that stands for n copies, and further ones only when a ≤ or a
// nominal tells the copies apart. The rule for a ≤ on a root is the NI rule of Motik, Shearer and Horrocks
// (2009).
#include "reason/tableau/tableau.hpp"

namespace surmise::reason::tableau {
namespace {

constexpr std::uint32_t most_siblings = 1024;  // beyond this the answer is Unknown
constexpr Count few = 6;                       // up to here, making the successors is cheaper than arithmetic

}  // namespace

bool Tableau::count(NodeId node) {
  if (!graph_.is(node, Counts) || !graph_.is(node, Recount)) return false;
  const std::vector<Proxy> all = proxies(node);
  for (const Proxy& proxy : all) {
    if (graph_[graph_.representative(proxy.last)].parent == node) continue;
    add_siblings(node, proxy);  // only a child can be copied
    return true;
  }
  for (const Cell cell : graph_.list(node, Restrictions)) {
    if (concepts().form(cell.item) == Form::AtLeast && enforce(node, cell, all)) return true;
  }
  graph_.lower(node, Recount);
  return false;
}

std::optional<NodeId> Tableau::born(Key key) const {
  const auto found = origins_.find(trail_.find(key));
  if (found == origins_.end() || !graph_.is(found->second, Born)) return std::nullopt;
  return found->second;
}

std::vector<Tableau::Proxy> Tableau::proxies(NodeId node) {
  std::vector<Proxy> found;
  if (!graph_.is(node, Counts)) return found;
  for (const Cell cell : graph_.list(node, Existentials)) {
    if (concepts().form(cell.item) != Form::AtLeast) continue;
    Proxy proxy{cell, no_node, 0, 0};
    for (auto next = born({Meaning::Child, node, cell.item}); next;
         next = born({Meaning::Sibling, *next, 0})) {
      proxy.last = *next;
      ++proxy.made;
    }
    proxy.weight = concepts().number(cell.item) - proxy.made + 1;
    if (proxy.made != 0 && proxy.weight > 1) found.push_back(proxy);
  }
  return found;
}

// Doubles the number of separate successors.
void Tableau::add_siblings(NodeId node, const Proxy& proxy) {
  gave_up_ = proxy.made >= most_siblings;
  if (gave_up_) return;
  std::vector<NodeId> siblings;
  for (auto next = born({Meaning::Child, node, proxy.at_least.item}); next;
       next = born({Meaning::Sibling, *next, 0}))
    siblings.push_back(*next);
  const auto scope = static_cast<Scope>(std::min<std::uint32_t>(graph_[proxy.last].depth, generic - 1));
  for (Count left = std::min<Count>(proxy.made, proxy.weight - 1); left > 0; --left) {
    const NodeId sibling = spawn({Meaning::Sibling, siblings.back(), 0}, node, proxy.at_least);
    for (const NodeId other : siblings)
      derive(equal(other, sibling) ^ 1U, {proxy.at_least.lit, always, scope});
    siblings.push_back(sibling);
  }
}

// Whether the ≤ needed a step.
bool Tableau::enforce(NodeId node, Cell at_most, std::span<const Proxy> proxies) {
  const Entry entry = concepts()[at_most.item];
  const Count limit = concepts().number(at_most.item) - 1;
  std::vector<Counted> counted;
  for (const Cell edge : graph_.list(node, Edges)) {
    ++steps_;
    if (roles().implies(edge.item, entry.role) && graph_.alive(edge.node) &&
        !has(edge.node, negated(entry.filler)))
      counted.push_back({edge.node, edge.lit, fact(edge.node, entry.filler)});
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
  if (limit > few && apply_pigeonhole(node, at_most, heavy)) return true;
  if (counted.size() > limit) {
    merge_two(at_most, counted);
  } else {
    shed_weight(node, counted, heavy);
  }
  return true;
}

// The choose rule. Whether it was still open for one of the neighbours.
bool Tableau::decide_members(std::span<const Counted> counted, Code filler) {
  for (const Counted& neighbour : counted) {
    if (graph_.is(neighbour.node, Expanded)) continue;
    graph_.is_root(neighbour.node) ? wake(neighbour.node) : expand(neighbour.node);
  }
  if (!queue_.empty()) return true;
  for (const Counted& neighbour : counted) {
    if (trail_.is_active(neighbour.member)) continue;
    const bool inside = trail_.is_true(neighbour.member) ||
                        (!trail_.is_false(neighbour.member) && base_has(neighbour.node, filler));
    guesses_.push_back(inside ? neighbour.member : neighbour.member ^ 1U);
  }
  return !guesses_.empty();
}

// The ≤n on a root has n roots of its own, and the neighbour is one of them.
void Tableau::name_neighbour(NodeId root, Cell at_most, Counted neighbour) {
  const Count limit = concepts().number(at_most.item) - 1;
  Lits premises{at_most.lit, neighbour.edge, neighbour.member};
  Key key(Meaning::Root, root, at_most.item);
  for (Count index = 1; index <= limit; ++index, ++steps_) {
    gave_up_ = index > most_siblings;
    if (gave_up_) return;
    const NodeId name = node_for(trail_.literal(key), no_node);
    key = {Meaning::Sibling, name, 0};
    const Lit lit = equal(neighbour.node, name);
    if (trail_.is_false(lit)) {
      premises.push_back(lit ^ 1U);
      continue;
    }
    if (!graph_.is(name, Born)) bear(name);
    return index == limit ? derive(lit, trail_.because(premises, 0)) : guesses_.push_back(lit);
  }
  trail_.imply(never, trail_.because(premises, 0));
}

// Of n + 1 neighbours that a ≤n counts, two are equal.
void Tableau::merge_two(Cell at_most, std::span<const Counted> counted) {
  const auto limit = static_cast<std::size_t>(concepts().number(at_most.item) - 1);
  if (limit == 1) {
    const Counted first = counted[0];
    for (const Counted& other : counted.subspan(1)) {
      derive(equal(first.node, other.node),
             trail_.because(std::array{at_most.lit, first.edge, first.member, other.edge, other.member}));
    }
    return;
  }
  Lits premises{at_most.lit};
  Lit open = never;
  for (std::size_t i = 0; i <= limit; ++i) {
    premises.insert(premises.end(), {counted[i].edge, counted[i].member});
    for (std::size_t j = 0; j < i; ++j, ++steps_) {
      const Lit lit = equal(counted[i].node, counted[j].node);
      if (trail_.is_false(lit)) {
        premises.push_back(lit ^ 1U);
      } else if (open == never) {
        open = lit;
      } else {
        return guesses_.push_back(open);
      }
    }
  }
  derive(open, trail_.because(premises));
}

// There are too many neighbours only with the copies. Merging into a proxy may help; else the copies must be
// told apart.
void Tableau::shed_weight(NodeId node, std::span<const Counted> counted, std::span<const Proxy> heavy) {
  for (const Proxy& proxy : heavy) {
    const NodeId mine = graph_.representative(proxy.last);
    for (const Counted& other : counted) {
      if (other.node == mine || graph_[other.node].parent != node) continue;
      const Lit lit = equal(mine, other.node);
      if (!trail_.is_false(lit)) return guesses_.push_back(lit);
    }
  }
  add_siblings(node, *std::min_element(heavy.begin(), heavy.end(),
                                       [](const Proxy& a, const Proxy& b) { return a.made < b.made; }));
}

// If ≥n1 r.C1, …, ≥nk r.Ck add up to more than a ≤ on D allows, some successor is in Ci ⊓ ¬D or in Ci ⊓ Cj.
// Whether that was new.
bool Tableau::apply_pigeonhole(NodeId node, Cell at_most, std::span<const Proxy> heavy) {
  const Entry upper = concepts()[at_most.item];
  std::vector<Cell> lower;
  for (const Proxy& proxy : heavy) {
    if (roles().implies(concepts()[proxy.at_least.item].role, upper.role)) lower.push_back(proxy.at_least);
  }
  std::stable_sort(lower.begin(), lower.end(),
                   [&](Cell a, Cell b) { return concepts().number(a.item) > concepts().number(b.item); });
  Lits premises{at_most.lit};
  Codes ways_out;
  Codes fillers{negated(upper.filler)};
  Count total = 0;
  for (const Cell cell : lower) {
    const Entry entry = concepts()[cell.item];
    for (const Code other : fillers)
      ways_out.push_back(concepts().some(entry.role, concepts().all_of({entry.filler, other})));
    fillers.push_back(entry.filler);
    premises.push_back(cell.lit);
    total += concepts().number(cell.item);
    if (total < concepts().number(at_most.item)) continue;
    const Code lemma = concepts().any_of(std::move(ways_out));
    if (has(node, lemma)) return false;
    add(node, lemma, trail_.because(premises));
    return true;
  }
  return false;
}

}  // namespace surmise::reason::tableau
