#include "reason/saturation/composer.hpp"

#include <cassert>

namespace surmise::reason::saturation {
namespace {

// r(x, y), s(y, z), r ∘ s ⊑ t ⊢ t(x, z)
std::vector<Link> missing_links(ContextId id, const Graph& graph, const Rulebook& rules) {
  const std::vector<Link>& links = graph[id].links;
  absl::flat_hash_set<std::pair<RoleId, ContextId>> known;
  for (const Link& link : links) known.emplace(RoleId{link.role}, link.other);
  std::vector<Link> missing;
  const auto propose = [&](RoleId role, ContextId to, std::uint32_t first, std::uint32_t second) {
    if (known.emplace(role, to).second)
      missing.push_back(
          {.kind = Link::Composed, .role = role, .other = to, .cause = first, .second = second});
  };
  for (std::uint32_t first = 0; first < links.size(); ++first) {
    if (!links[first].is_edge()) continue;
    const std::vector<Link>& onward = graph[links[first].other].links;
    for (const Composition& composition : rules.inventory.compositions) {
      if (!rules.implies(links[first].role, composition.first)) continue;
      if (composition.second == no_role) propose(composition.result, links[first].other, first, Link::alone);
      for (std::uint32_t second = 0; second < onward.size() && composition.second != no_role; ++second) {
        if (onward[second].is_edge() && rules.implies(onward[second].role, composition.second))
          propose(composition.result, onward[second].other, first, second);
      }
    }
  }
  return missing;
}

}  // namespace

std::vector<ContextId> Composer::run(Graph& graph, const Rulebook& rules, const Budget& budget) {
  assert(graph.is_idle());
  std::vector<ContextId> affected = due_;
  for (const ContextId id : due_) {
    for (const Port& port : graph[id].ports)
      affected.insert(affected.end(), port.listeners.begin(), port.listeners.end());
  }
  std::sort(affected.begin(), affected.end());
  affected.erase(std::unique(affected.begin(), affected.end()), affected.end());
  // All are found before one is added, so that a limit loses none.
  std::vector<std::pair<ContextId, Link>> found;
  for (const ContextId id : affected) {
    budget.check();
    if (graph[id].is_empty) continue;
    for (const Link& link : missing_links(id, graph, rules)) found.emplace_back(id, link);
  }
  due_.clear();
  for (const auto& [id, link] : found) {
    graph.add_link(id, link, rules);
    if (due_.empty() || due_.back() != id) due_.push_back(id);
  }
  return due_;
}

}  // namespace surmise::reason::saturation
