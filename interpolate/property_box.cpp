#include "interpolate/property_box.hpp"

#include "interpolate/hierarchy.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

void add_inverses(Term term, TermSet& inverses) {
  if (!term.has(HasInverse)) return;
  if (term.is(Kind::ObjectInverseOf)) inverses.insert(term);
  for (const Term operand : term.operands()) add_inverses(operand, inverses);
}

}  // namespace

PropertyBox::PropertyBox(const Terms& axioms, const Forgotten& forgotten, const Budget& budget)
    : structure_(hierarchy_of(axioms)),
      roles_(structure_, forgotten),
      paths_(property_inclusions(axioms), budget) {
  for (const Axiom axiom : axioms) {
    if (axiom.is(Kind::ObjectPropertyAssertion)) {
      structure_.push_back(axiom);
    } else if (const Role role = functional_role(axiom)) {
      functional_.insert(role);
    } else if (!is_property_inclusion(axiom)) {
      add_inverses(axiom, inverses_);
    }
  }
}

Terms PropertyBox::functional_above(Role role) {
  Terms found = roles_.above(role);
  std::erase_if(found, [&](Role super) { return !functional_.contains(super); });
  return found;
}

// Edges lead from an element along named properties, and along the inverses that axioms use.
bool PropertyBox::leads_back(Role role) {
  return ranges::any_of(roles_.below(inverse(role)),
                        [&](Role edge) { return !edge.has(HasInverse) || inverses_.contains(edge); });
}

}  // namespace surmise
