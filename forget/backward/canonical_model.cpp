#include "forget/backward/canonical_model.hpp"

#include "logic/concepts.hpp"
#include "logic/lists.hpp"

namespace surmise::backward {

CanonicalModel::CanonicalModel(const Counterexample& counterexample, const Setting& setting)
    : forgotten_(setting.forgotten),
      budget_(setting.budget),
      saturation_(setting.reasoner.saturation(setting.budget)) {
  saturation_.mark();
  saturation_.extend([&](reason::saturation::Normaliser& normaliser) {
    for (const Axiom edge : setting.assumed_edges) normaliser.add_axiom(edge);
    const Concept type = helper_class("counter-example");
    subject_ = type_ = normaliser.named(type);
    normaliser.require(type_, counterexample.type, {});
    if (!counterexample.individual) return;
    subject_ = normaliser.named(counterexample.individual);
    normaliser.require(subject_, type, {});
  });
  own_clash_ = saturation_.add_helper();
  saturation_.inhabit(saturation_.demand(subject_));
  root_ = context(subject_);
  kept_.resize(rules().atom_count());
}

ContextId CanonicalModel::context(Atom atom) {
  saturate({&atom, 1});
  return find(atom);
}

ContextId CanonicalModel::context(Atoms key) {
  sort_unique(key);
  const ContextId id = saturation_.demand(key);
  saturation_.run(budget_);
  return id;
}

void CanonicalModel::saturate(std::span<const Atom> atoms) {
  for (const Atom atom : atoms) saturation_.demand(atom);
  saturation_.run(budget_);
}

Concept CanonicalModel::kept(Atom atom) {
  std::optional<Concept>& known = kept_[atom];
  if (known) return *known;
  const Term name = rules().name(atom);
  const bool is_kept = name && rules().kind(atom) != AtomKind::Nominal && forgotten_.spares(name) &&
                       !name.has(HasUniversalRole) && !has_helper(name);
  return known.emplace(is_kept ? nnf(name) : Concept());
}

Individual CanonicalModel::individual(ContextId id) const {
  if (!(*this)[id].is_individual) return {};
  const Individual name = rules().name((*this)[id].label.front());
  return name.is(Kind::NamedIndividual) && !has_helper(name) ? name : Individual();
}

const Terms& CanonicalModel::individuals_with(Atom atom) {
  const auto [entry, is_new] = individuals_.try_emplace(atom);
  if (!is_new || (subject_ == type_ && rules().kind(atom) != AtomKind::Nominal)) return entry->second;
  for (const Atom one : rules().inventory.individuals) {
    const Individual name = individual(find(one));
    if (name && (*this)[find(one)].has(atom)) entry->second.push_back(name);
  }
  return entry->second;
}

Role CanonicalModel::name_of(RoleId role) const {
  const Role property = rules().property_name(role);
  return role % 2 == 0 ? property : inverse(property);
}

bool CanonicalModel::is_kept(RoleId role) const {
  const Role name = rules().property_name(role);
  if (!name || !forgotten_.spares(name) || has_helper(name) || name.has(HasUniversalRole | HasEmptyRole))
    return false;
  if (role % 2 == 0) return true;
  if (!rules().is_old(role)) return false;
  RoleIds named = rules().role_box().roles.ancestors(role);
  std::erase_if(named, [&](RoleId one) { return one % 2 != 0 || !rules().implies(one, role); });
  return !named.empty() && ranges::none_of(named, [&](RoleId one) { return is_kept(one); });
}

bool CanonicalModel::adds_a_range(RoleId sub, RoleId super) const {
  return sub != super && ranges::any_of(rules().role_box().roles.ancestors(sub), [&](RoleId between) {
           bool has_range = false;
           rules().for_rules(rules().marker(inverted(between)), [&](RuleId, const Rule& rule) {
             has_range =
                 has_range || (rule.kind == Rule::Subsumer && rules().kind(rule.atom) != AtomKind::Marker);
           });
           return has_range && !rules().implies(super, between);
         });
}

const RoleIds& CanonicalModel::kept_neighbours(RoleId role, bool above) {
  const auto [entry, is_new] = neighbours_.try_emplace({role, above});
  RoleIds& best = entry->second;
  if (!is_new) return best;
  const auto leads_to = [&](RoleId from, RoleId to) {
    return above ? rules().implies(from, to) : rules().implies(to, from);
  };
  const auto covers = [&](RoleId near, RoleId far) {
    return leads_to(near, far) && (above || !adds_a_range(far, near));
  };
  for (RoleId one = 2; one < rules().role_count(); ++one) {
    if (!leads_to(role, one) || !is_kept(one) ||
        ranges::any_of(best, [&](RoleId other) { return covers(other, one); }))
      continue;
    std::erase_if(best, [&](RoleId other) { return covers(one, other); });
    best.push_back(one);
  }
  const auto height = [&](RoleId one) {
    return rules().is_old(one) ? rules().role_box().roles.ancestors(one).size() : 0;
  };
  sort_stably(best, [&](RoleId a, RoleId b) { return height(a) < height(b); });
  return best;
}

}  // namespace surmise::backward
