#include "reason/full_model.hpp"

#include "logic/axioms.hpp"
#include "logic/ranges.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

bool contains_element(Concept expression) {
  const auto parts = expression.operands();
  const auto successors = [&] { return contains_element(parts.back()) ? "1" : "0"; };
  switch (expression.kind()) {
    case Kind::Nothing: return false;
    case Kind::ObjectComplementOf: return !contains_element(parts[0]);
    case Kind::ObjectIntersectionOf: return ranges::all_of(parts, contains_element);
    case Kind::ObjectUnionOf: return ranges::any_of(parts, contains_element);
    case Kind::ObjectSomeValuesFrom:
    case Kind::ObjectAllValuesFrom: return contains_element(parts[1]);
    case Kind::ObjectMinCardinality: return parts[0].text() == "0" || parts[0].text() == successors();
    case Kind::ObjectMaxCardinality: return parts[0].text() != "0" || parts[0].text() == successors();
    case Kind::ObjectExactCardinality: return parts[0].text() == successors();
    default: return true;
  }
}

}  // namespace

bool holds_in_full_model(Term term) {
  if (term.size() > tuning::largest_evaluated || term.has(HasEmptyRole | HasFixpoint)) return false;
  switch (term.kind()) {
    case Kind::SubClassOf: return contains_element(term[1]) || !contains_element(term[0]);
    case Kind::ClassAssertion: return contains_element(term[0]);
    case Kind::DataPropertyDomain: return contains_element(term[1]);
    case Kind::EquivalentClasses: return ranges::all_of(term.operands(), contains_element);
    case Kind::DisjointClasses:
    case Kind::DisjointUnion:
    case Kind::DisjointObjectProperties:
    case Kind::AsymmetricObjectProperty:
    case Kind::DifferentIndividuals:
    case Kind::NegativeObjectPropertyAssertion: return false;
    default: return contains_element(is_inclusion(term) ? statement(term) : term);
  }
}

}  // namespace surmise
