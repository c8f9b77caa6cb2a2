#include "reason/saturation/assumptions.hpp"

#include "logic/concepts.hpp"

namespace surmise::reason::saturation {
namespace {

// Whether a disjunction is more than a Horn rule about one element.
bool needs_cases(Concept disjunction) {
  const auto parts = disjunction.operands();
  return disjunction.has(HasUniversalRole) || std::count_if(parts.begin(), parts.end(), [](Concept one) {
                                                return !can_be_sought(negation(one));
                                              }) > 1;
}

}  // namespace

void Assumptions::add(std::span<const Concept> concepts, const Budget& budget, Term source) {
  Atoms roots{subject_};
  saturation_.extend([&](Normaliser& normaliser) {
    normaliser.watch(budget);
    for (const Concept part : concepts) {
      budget.check();
      pose(part, source ? source : part, normaliser, roots);
    }
  });
  for (const Atom root : roots) saturation_.inhabit(saturation_.demand(root));
}

void Assumptions::pose(Concept expression, Term source, Normaliser& normaliser, Atoms& roots) {
  if (expression.is(Kind::ObjectIntersectionOf) && expression.has(HasUniversalRole)) {
    for (const Concept part : expression.operands()) pose(part, source, normaliser, roots);
  } else if (is_statement(expression, Kind::ObjectAllValuesFrom)) {
    normaliser.add_inclusion(Term::thing(), expression[1], source);
  } else if (is_statement(expression, Kind::ObjectSomeValuesFrom)) {
    Terms parts = conjuncts(expression[1]);
    const auto name =
        std::find_if(parts.begin(), parts.end(), [](Concept one) { return one.is(Kind::ObjectOneOf); });
    const Atom atom =
        name == parts.end() ? roots.emplace_back(saturation_.add_helper()) : normaliser.named((*name)[0]);
    if (name != parts.end()) parts.erase(name);
    for (const Concept part : parts) normaliser.require(atom, part, source);
  } else if (expression.is(Kind::ObjectUnionOf) && needs_cases(expression)) {
    const auto is_this = [&](const Case& one) { return one.disjunction == expression; };
    if (std::none_of(cases.begin(), cases.end(), is_this)) cases.push_back({expression, source});
  } else {
    normaliser.require(subject_, expression, source);
  }
}

Atoms required_classes(std::span<const Concept> concepts, const Rulebook& rules) {
  Atoms found;
  TermSet seen;
  for (Terms open(concepts.begin(), concepts.end()); !open.empty();) {
    const Term next = open.back();
    open.pop_back();
    if (next.is(Kind::ObjectComplementOf) || !seen.insert(next).second) continue;
    if (next.is(Kind::Class) && rules.find(next) != no_atom) found.push_back(rules.find(next));
    open.insert(open.end(), next.operands().begin(), next.operands().end());
  }
  return found;
}

}  // namespace surmise::reason::saturation
