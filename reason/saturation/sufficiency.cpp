#include "reason/saturation/sufficiency.hpp"

#include <bit>

#include "logic/parallel.hpp"
#include "reason/saturation/functional.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason::saturation {

std::optional<RuleId> Inspector::open_disjunction(ContextId id) {
  const Context& context = graph_[id];
  if (context.constraints.empty() || context.is_empty) return std::nullopt;
  scratch_.cover(rules_.atom_count());
  scratch_.insert(context.label);
  const auto is_open = [&](RuleId rule) {
    if (rules_[rule].kind != Rule::Disjunction) return false;
    const auto words = rules_.list(rules_[rule].extra);
    // Every other word is a guard, which shows nothing where it may be a guess.
    for (std::size_t i = 0; i < words.size(); i += saturation_.guesses() ? 2 : 1) {
      if (words[i] != no_atom && scratch_.contains(words[i])) return false;
    }
    return true;
  };
  const auto found = std::find_if(context.constraints.begin(), context.constraints.end(), is_open);
  scratch_.clear(context.label);
  return found == context.constraints.end() ? std::nullopt : std::optional(*found);
}

std::optional<Flaw> Inspector::flaw(ContextId id) {
  const Context& context = graph_[id];
  if (context.is_empty) return std::nullopt;
  for (const RuleId constraint : context.constraints) {
    const Rule& rule = rules_[constraint];
    if (rule.kind == Rule::Unsupported) return Flaw{{constraint}};
    if (rule.kind != Rule::AtMost) continue;
    std::vector<std::uint32_t> links = counted(context, rule);
    if (!(rule.is_functional() ? has_one(context, rule, links) : has_room(context, rule, links)))
      return Flaw{{constraint}, std::move(links)};
  }
  if (auto found = flaw_of_individuals(id)) return found;
  if (auto found = flaw_of_disjoint_roles(context)) return found;
  return saturation_.may_drop_facts() ? flaw_of_successors(context) : std::nullopt;
}

bool Inspector::are_sufficient(std::span<const ContextId> contexts, const Budget& budget) {
  absl::flat_hash_set<ContextId> seen;
  return std::all_of(contexts.begin(), contexts.end(), [&](ContextId id) {
    budget.check();
    return !seen.insert(id).second || is_sufficient(id);
  });
}

// Whether it can matter how many edges with the role an element has, at either end, or to whom.
bool Inspector::is_constrained(RoleId role) const {
  const RoleIds& counted = rules_.inventory.counted;
  return (rules_.is_old(role) && rules_.role_box().roles.has_disjoint(role)) ||
         std::any_of(counted.begin(), counted.end(), [&](RoleId one) {
           return rules_.implies(role, one) || rules_.implies(inverted(role), one);
         });
}

bool Inspector::is_single(const Link& link) const {
  return graph_[link.other].is_individual || link.kind == Link::Loop;
}

// How many neighbours the link stands for.
std::uint32_t Inspector::copies(const Link& link) const {
  if (link.kind == Link::Predecessor && !graph_[link.other].is_individual) return ~0U;
  return link.kind == Link::Successor ? rules_[link.cause].extra : 1;
}

std::vector<std::uint32_t> Inspector::counted(const Context& context, const Rule& limit) const {
  std::vector<std::uint32_t> found;
  for (std::uint32_t index = 0; index < context.links.size(); ++index) {
    const Link& link = context.links[index];
    if (link.is_edge() && rules_.implies(link.role, limit.role) &&
        (limit.atom == top || graph_[link.other].has(limit.atom)))
      found.push_back(index);
  }
  return found;
}

// The links have been merged, and where the parent is such a neighbour it takes their place.
bool Inspector::has_one(const Context& context, const Rule& limit,
                        std::span<const std::uint32_t> links) const {
  for (const std::uint32_t index : links) {
    const Link& link = context.links[index];
    const Link& first = context.links[links[0]];
    if (copies(link) > 1 || link.other != first.other ||
        (link.kind == Link::Loop) != (first.kind == Link::Loop) ||
        (link.kind == Link::Composed && links.size() > 1))
      return false;
    for (const Port& port : context.ports) {
      if (context.is_individual || !port.has_parent || !rules_.implies(port.role, limit.role)) continue;
      if (link.kind != Link::Successor || !rules_.implies(port.role, link.role)) return false;
    }
  }
  return true;
}

// Whether the parent may take the place of a successor, and so of what that successor is known to be.
bool Inspector::yields_to_parent(const Context& context) const {
  return !context.is_individual &&
         std::any_of(context.ports.begin(), context.ports.end(), [&](const Port& port) {
           return port.has_parent && !merger(context, port.role, rules_).links.empty();
         });
}

// By what the context tells it, or by the domain of the edge.
bool Inspector::every_parent_has(const Port& port, Atom atom) const {
  Atoms known = port.facts;
  known.insert(known.end(), {top, rules_.marker(opposite(port.role))});
  absl::flat_hash_set<Atom> seen(known.begin(), known.end());
  while (!known.empty() && !seen.contains(atom)) {
    const Atom next = known.back();
    known.pop_back();
    rules_.for_rules(next, [&](RuleId, const Rule& rule) {
      if (rule.kind == Rule::Subsumer && seen.insert(rule.atom).second) known.push_back(rule.atom);
    });
  }
  return seen.contains(atom);
}

// By link: how many neighbours the model gets from it. An existential restriction takes none of its own where
// the parent or others meet it, so individuals come first, and then narrower roles and larger labels.
std::vector<std::uint32_t> Inspector::neighbours_by_link(const Context& context, const Port* parent) const {
  std::vector<std::uint32_t> order;
  for (std::uint32_t index = 0; index < context.links.size(); ++index) {
    if (context.links[index].is_edge() && is_constrained(context.links[index].role)) order.push_back(index);
  }
  const auto rank = [&](std::uint32_t index) {
    const Link& link = context.links[index];
    return std::tuple(is_single(link), std::popcount(rules_.ancestor_mask(link.role)),
                      graph_[link.other].label.size());
  };
  std::stable_sort(order.begin(), order.end(),
                   [&](std::uint32_t a, std::uint32_t b) { return rank(a) > rank(b); });
  const bool successors_serve = !yields_to_parent(context);
  std::vector<std::uint32_t> neighbours(context.links.size());
  for (std::size_t place = 0; place < order.size(); ++place) {
    const Link& link = context.links[order[place]];
    std::uint32_t& own = neighbours[order[place]] = copies(link);
    if (is_single(link) || link.kind != Link::Successor) continue;
    if (parent != nullptr && successors_serve && rules_.implies(parent->role, link.role) &&
        every_parent_has(*parent, rules_[link.cause].atom))
      --own;
    absl::flat_hash_set<ContextId> serving;
    for (const std::uint32_t earlier : std::span(order).first(place)) {
      const Link& other = context.links[earlier];
      const bool can_serve = is_single(other) || (successors_serve && other.kind == Link::Successor);
      const std::uint32_t count = is_single(other) ? 1 : neighbours[earlier];
      if (own != 0 && count != 0 && can_serve && rules_.implies(other.role, link.role) &&
          graph_[other.other].has(rules_[link.cause].atom) && serving.insert(other.other).second)
        own -= std::min(own, count);
    }
  }
  return neighbours;
}

bool Inspector::has_room(const Context& context, const Rule& limit,
                         std::span<const std::uint32_t> links) const {
  const auto is_counted_parent = [&](const Port& port) {
    return port.has_parent && !context.is_individual && rules_.implies(port.role, limit.role);
  };
  const bool parent_counts = std::any_of(context.ports.begin(), context.ports.end(), is_counted_parent);
  const auto fits_under = [&](const Port* parent) {
    std::uint64_t total = parent != nullptr && parent_counts ? 1 : 0;
    if (links.empty()) return total <= limit.extra;
    const std::vector<std::uint32_t> neighbours = neighbours_by_link(context, parent);
    absl::flat_hash_set<ContextId> singles;
    for (const std::uint32_t index : links) {
      const Link& link = context.links[index];
      if (!is_single(link) || singles.insert(link.other).second) total += neighbours[index];
    }
    return total <= limit.extra;
  };
  return fits_under(nullptr) &&
         std::all_of(context.ports.begin(), context.ports.end(), [&](const Port& port) {
           return !port.has_parent || context.is_individual || fits_under(&port);
         });
}

// Contexts that stand for one individual exchange their facts, but each has only its own edges.
std::optional<Flaw> Inspector::flaw_of_individuals(ContextId id) const {
  const Context& context = graph_[id];
  std::optional<std::uint32_t> same;
  for (std::uint32_t index = 0; index < context.links.size(); ++index) {
    const Link& link = context.links[index];
    if (link.role == identity) same = index;
    if (!link.leads_down() || !graph_[link.other].is_individual) continue;
    if (copies(link) > 1 || (!link.mirrored && is_constrained(link.role)) ||
        (link.other == id && !rules_.inventory.sought_loops.empty() && !context.has(rules_.loop(link.role))))
      return Flaw{{}, {index}};
  }
  if (!same) return std::nullopt;
  const auto link_matters = [&](const Link& link) { return link.is_edge() && is_constrained(link.role); };
  const auto parent_matters = [&](const Port& port) { return port.has_parent && is_constrained(port.role); };
  if (graph_.has_instance(id) && std::none_of(context.links.begin(), context.links.end(), link_matters) &&
      std::none_of(context.ports.begin(), context.ports.end(), parent_matters))
    return std::nullopt;
  return Flaw{{}, {*same}};
}

std::optional<Flaw> Inspector::flaw_of_disjoint_roles(const Context& context) const {
  const Roles& roles = rules_.role_box().roles;
  std::vector<std::pair<ContextId, std::uint32_t>> suspects;
  for (std::uint32_t index = 0; index < context.links.size(); ++index) {
    const Link& link = context.links[index];
    if (link.is_edge() && rules_.is_old(link.role) && roles.has_disjoint(link.role))
      suspects.emplace_back(link.other, index);
  }
  std::sort(suspects.begin(), suspects.end());
  for (std::size_t i = 0; i < suspects.size(); ++i) {
    for (std::size_t j = i + 1; j < suspects.size() && suspects[j].first == suspects[i].first; ++j) {
      if (roles.disjoint(context.links[suspects[i].second].role, context.links[suspects[j].second].role))
        return Flaw{{}, {suspects[i].second, suspects[j].second}};
    }
  }
  return std::nullopt;
}

std::optional<Flaw> Inspector::flaw_of_successors(const Context& context) {
  scratch_.cover(rules_.atom_count());
  for (std::uint32_t index = 0; index < context.links.size(); ++index) {
    const Link& link = context.links[index];
    const Port* port = link.leads_down() ? context.port(link.role) : nullptr;
    if (port != nullptr && !scratch_.includes(graph_[link.other].label, port->facts))
      return Flaw{{}, {index}};
  }
  return std::nullopt;
}

// A tree that reaches no individual can stand beside any model. Otherwise all of the ABox has to be one.
std::vector<bool> insufficient_contexts(const Saturation& saturation, unsigned threads,
                                        const Budget& budget) {
  const Graph& graph = saturation.graph();
  std::vector<bool> insufficient(graph.size());
  if (!saturation.has_doubts()) return insufficient;
  std::vector<std::uint8_t> flawed(graph.size());
  parallel_for(graph.size() / tuning::contexts_in_a_job + 1, threads, [&](std::size_t job) {
    Inspector inspector(saturation);
    for (ContextId id = job * tuning::contexts_in_a_job;
         id < graph.size() && id / tuning::contexts_in_a_job == job; ++id) {
      budget.check();
      flawed[id] = inspector.is_sufficient(id) ? 0 : 1;
    }
  });
  const std::vector<ContextId>& inhabited = graph.changed();
  const bool abox_is_flawed =
      std::any_of(inhabited.begin(), inhabited.end(), [&](ContextId id) { return flawed[id]; });
  std::vector<ContextId> open;
  const auto mark = [&](ContextId id) {
    if (!insufficient[id] && !graph[id].is_empty) open.push_back(id);
    insufficient[id] = !graph[id].is_empty;
  };
  for (ContextId id = 0; id < graph.size(); ++id) {
    if (flawed[id] != 0 || (abox_is_flawed && graph[id].is_individual)) mark(id);
  }
  while (!open.empty()) {
    const Context& context = graph[open.back()];
    open.pop_back();
    for (const Port& port : context.ports) std::for_each(port.listeners.begin(), port.listeners.end(), mark);
  }
  return insufficient;
}

}  // namespace surmise::reason::saturation
