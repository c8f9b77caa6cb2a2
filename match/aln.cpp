#include "match/aln.hpp"

#include "logic/concepts.hpp"
#include "logic/error.hpp"

namespace surmise::match {
namespace {

using Construct = std::optional<std::string_view>;

Construct outside(Concept expression, bool positive);

Construct outside_role(Role role) {
  if (role.is(Kind::ObjectInverseOf)) return "`inverse`";
  if (role == Term::universal_role()) return "owl:topObjectProperty";
  return std::nullopt;
}

Construct outside_junction(Concept junction, bool positive) {
  const bool is_union = junction.is(Kind::ObjectUnionOf);
  if (is_union == positive && junction.operands().size() > 1)
    return is_union ? "`or`" : "`not` before an `and`";
  for (const Concept part : junction.operands()) {
    if (const Construct found = outside(part, positive)) return found;
  }
  return std::nullopt;
}

Construct outside_quantifier(Concept restriction, bool positive) {
  if (const Construct found = outside_role(restriction[0])) return found;
  const bool is_only = restriction.is(Kind::ObjectAllValuesFrom);
  if (is_only == positive) return outside(restriction[1], positive);
  if (restriction[1] == (is_only ? Term::nothing() : Term::thing())) return std::nullopt;
  return is_only ? "`not` before an `only`" : "`some` with a class";
}

Construct outside_cardinality(Concept restriction, bool positive) {
  if (const Construct found = outside_role(restriction[1])) return found;
  if (restriction[2] != Term::thing()) return "a qualified cardinality";
  if (restriction.is(Kind::ObjectExactCardinality) && !positive && restriction[0].text() != "0")
    return "`not` before an `exactly`";
  return std::nullopt;
}

Construct outside(Concept expression, bool positive) {
  switch (expression.kind()) {
    case Kind::Class:
    case Kind::Thing:
    case Kind::Nothing: return std::nullopt;
    case Kind::ObjectComplementOf: return outside(expression[0], !positive);
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf: return outside_junction(expression, positive);
    case Kind::ObjectSomeValuesFrom:
    case Kind::ObjectAllValuesFrom: return outside_quantifier(expression, positive);
    case Kind::ObjectMinCardinality:
    case Kind::ObjectMaxCardinality:
    case Kind::ObjectExactCardinality: return outside_cardinality(expression, positive);
    case Kind::ObjectOneOf: return "a set of individuals `{...}`";
    case Kind::ObjectHasValue: return "`value`";
    case Kind::ObjectHasSelf: return "`Self`";
    default: return is_data_restriction(expression.kind()) ? "a data property" : "a fixpoint";
  }
}

}  // namespace

std::optional<std::string_view> outside_aln(Concept expression) {
  return outside(expression, true);
}

void require_aln(Concept expression, std::string_view what) {
  if (const Construct found = outside_aln(expression)) {
    throw InputError(std::string(what) + " uses " + std::string(*found) +
                     ", which is outside ALN, the logic of matching; `surmise abduce` takes more");
  }
}

Concept aln_part(Concept expression) {
  const Concept thing = Term::thing();
  switch (expression.kind()) {
    case Kind::ObjectIntersectionOf: {
      Terms parts;
      for (const Concept part : expression.operands()) parts.push_back(aln_part(part));
      return conjunction(std::move(parts));
    }
    case Kind::ObjectAllValuesFrom:
      return outside_role(expression[0]) ? thing : only(expression[0], aln_part(expression[1]));
    case Kind::ObjectSomeValuesFrom: return outside_role(expression[0]) ? thing : some(expression[0], thing);
    case Kind::ObjectMinCardinality:
      return outside_role(expression[1]) ? thing : at_least(expression[0], expression[1], thing);
    default: return outside_aln(expression) ? thing : expression;
  }
}

}  // namespace surmise::match
