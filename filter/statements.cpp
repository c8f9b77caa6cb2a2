#include "filter/statements.hpp"

#include "logic/concepts.hpp"
#include "logic/literals.hpp"
#include "logic/ranges.hpp"

namespace surmise {

std::optional<Assertion> as_assertion(Concept statement) {
  if (!is_statement(statement) || !statement.has(HasIndividual)) return std::nullopt;
  const bool existential = statement.is(Kind::ObjectSomeValuesFrom);
  Terms parts = existential ? conjuncts(statement[1]) : disjuncts(statement[1]);
  const auto subject = ranges::find_if(parts, [&](Concept part) {
    return existential ? part.is(Kind::ObjectOneOf) : denies_individual(part);
  });
  if (subject == parts.end()) return std::nullopt;
  const Individual individual = existential ? (*subject)[0] : (*subject)[0][0];
  parts.erase(subject);
  return Assertion{individual, existential ? conjunction(std::move(parts)) : disjunction(std::move(parts))};
}

}  // namespace surmise
