#include "reason/violations.hpp"

#include "logic/ranges.hpp"
#include "logic/scan.hpp"
#include "reason/roles/restrictions.hpp"

namespace surmise {
namespace {

using namespace reason;

// Which property is built on which, by which axiom. Inverses make no difference to either restriction.
class Dependencies {
 public:
  explicit Dependencies(const RoleBox& box) {
    TermSet irregular;
    for (const Chain& chain : box.chains) {
      if (!chain.regular) irregular.insert(chain.axiom);
    }
    for (const Axiom axiom : box.axioms) {
      for (const auto& [steps, super] : role_inclusions(axiom)) {
        if (steps.size() > 1) chain_for_.try_emplace(property_of(super), axiom);
        if (irregular.contains(axiom)) continue;
        for (const Role step : steps) {
          above_[property_of(step)].emplace_back(property_of(super), axiom);
          if (steps.size() == 1) below_[property_of(super)].emplace_back(property_of(step), axiom);
        }
      }
    }
  }

  // From the chain's superproperty up to one of its steps. Where that is the superproperty itself or an
  // equivalent one, at an end of the chain, OWL 2 allows it.
  [[nodiscard]] Terms cycle(const Chain& chain, const Roles& roles) const {
    const auto inclusions = role_inclusions(chain.axiom);
    const auto lower = roles.lower_part(chain.steps, chain.super);
    const auto is_lower = [&](Role property) {
      return ranges::any_of(lower, [&](RoleId step) { return step / 2 == roles.find(property) / 2; });
    };
    Terms path = shortest_path(property_of(inclusions[0].super), above_, is_lower).second;
    ranges::reverse(path);
    return path;
  }

  [[nodiscard]] Terms path_from_chain(Role property) const {
    auto [end, path] = shortest_path(property, below_, [&](Role one) { return chain_for_.contains(one); });
    if (end) path.insert(path.begin(), chain_for_.at(end));
    return path;
  }

 private:
  using Edges = TermMap<std::vector<std::pair<Role, Axiom>>>;

  // The end, and the axioms from there back to the start.
  template <typename Test>
  static std::pair<Role, Terms> shortest_path(Role start, const Edges& edges, Test is_end) {
    TermMap<std::pair<Role, Axiom>> came_from{{start, {}}};
    Terms reached{start};
    for (std::size_t next = 0; next < reached.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
      const Role here = reached[next];
      if (is_end(here)) {
        Terms path;
        for (Role at = here; at != start; at = came_from[at].first) path.push_back(came_from[at].second);
        return {here, path};
      }
      if (!edges.contains(here)) continue;
      for (const auto& [other, axiom] : edges.at(here)) {
        if (came_from.try_emplace(other, here, axiom).second) reached.push_back(other);
      }
    }
    return {};
  }

  Edges above_, below_;
  TermMap<Axiom> chain_for_;
};

}  // namespace

std::vector<Violation> violations(std::span<const Axiom> axioms, const Budget& budget) {
  const RoleBox box = read_role_box(axioms, budget);
  std::vector<Violation> found;
  if (box.chains.empty()) return found;
  const Dependencies dependencies(box);
  for (const Chain& chain : box.chains) {
    budget.check();
    if (chain.regular) continue;
    found.push_back({Violation::IrregularChain, chain.axiom,
                     property_of(role_inclusions(chain.axiom)[0].super),
                     dependencies.cycle(chain, box.roles)});
  }
  scan(axioms, budget, [&](Axiom axiom) {
    if (const Role property = first_misused(axiom, box.roles))
      found.push_back({Violation::NotSimple, axiom, property, dependencies.path_from_chain(property)});
  });
  return found;
}

}  // namespace surmise
