#include "reason/roles/restrictions.hpp"

#include "logic/axioms.hpp"
#include "logic/ranges.hpp"
#include "logic/scan.hpp"
#include "reason/tuning.hpp"

namespace surmise::reason {
namespace {

bool is_cardinality(Term term) {
  return term.kind() >= Kind::ObjectMinCardinality && term.kind() <= Kind::ObjectExactCardinality;
}

// `min 1` and `max 0` only look like counting.
bool counts(Term term) {
  if (!is_cardinality(term)) return false;
  return term[0].text() != "0" && (term[0].text() != "1" || !term.is(Kind::ObjectMinCardinality));
}

// The first subterm with counting or Self that passes the test.
template <typename Test>
Term find_counting(Term term, Test test) {
  TermSet seen;
  for (Terms open{term}; !open.empty();) {
    const Term next = open.back();
    open.pop_back();
    if (!next.has(HasCounting) || !seen.insert(next).second) continue;
    if (test(next)) return next;
    open.insert(open.end(), next.operands().begin(), next.operands().end());
  }
  return {};
}

bool needs_simple_operands(Axiom axiom) {
  const Kind kind = axiom.kind();
  return kind == Kind::FunctionalObjectProperty || kind == Kind::InverseFunctionalObjectProperty ||
         kind == Kind::IrreflexiveObjectProperty || kind == Kind::AsymmetricObjectProperty ||
         kind == Kind::DisjointObjectProperties;
}

}  // namespace

Role property_of(Role role) {
  return role.is(Kind::ObjectInverseOf) ? property_of(role[0]) : role;
}

bool is_countable(Term term) {
  if (needs_simple_operands(term))
    return !term.has(HasUniversalRole) || term.is(Kind::IrreflexiveObjectProperty);
  return !term.has(HasCounting) || !find_counting(term, [](Term part) {
    return counts(part) &&
           (part[0].text().size() > tuning::digits_of_a_cardinality || part[1].has(HasUniversalRole));
  });
}

Role first_misused(Term term, const Roles& roles) {
  const auto is_composite = [&](Role role) { return !roles.simple(roles.find(property_of(role))); };
  if (needs_simple_operands(term)) {
    const auto found = ranges::find_if(term.operands(), is_composite);
    return found == term.operands().end() ? Role() : property_of(*found);
  }
  if (!term.has(HasCounting)) return {};
  const auto role_in = [](Term part) { return part[part.is(Kind::ObjectHasSelf) ? 0 : 1]; };
  const Term found = find_counting(term, [&](Term part) {
    return (counts(part) || part.is(Kind::ObjectHasSelf)) && is_composite(role_in(part));
  });
  return found ? property_of(role_in(found)) : Role();
}

Terms unenforced(std::span<const Axiom> axioms, const RoleBox& box, const Budget& budget) {
  Terms found;
  for (const Chain& chain : box.chains) {
    if (!chain.regular && (found.empty() || found.back() != chain.axiom)) found.push_back(chain.axiom);
  }
  scan(axioms, budget, [&](Axiom axiom) {
    const bool is_about_data = axiom.kind() >= Kind::SubDataPropertyOf && is_logical_axiom(axiom.kind());
    if (is_about_data || !is_countable(axiom) || first_misused(axiom, box.roles)) found.push_back(axiom);
  });
  return found;
}

}  // namespace surmise::reason
