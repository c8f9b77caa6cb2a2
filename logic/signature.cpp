#include "logic/signature.hpp"

#include "logic/term_map.hpp"
#include "logic/tuning.hpp"

namespace surmise {
namespace {

Terms collect(std::span<const Term> terms, Kind first, Kind second) {
  Terms found;
  TermSet seen;
  Terms open(terms.begin(), terms.end());
  while (!open.empty()) {
    const Term term = open.back();
    open.pop_back();
    if (term.is(first) || term.is(second)) {
      if (!term.has(HasUniversalRole | HasEmptyRole) && seen.insert(term).second) found.push_back(term);
    } else if (term.size() < tuning::worth_remembering || seen.insert(term).second) {
      open.insert(open.end(), term.operands().begin(), term.operands().end());
    }
  }
  sort_unique(found);
  return found;
}

Terms free_variables(Term term, TermMap<Terms>& known) {
  if (!term.has(HasVariable)) return {};
  if (!term.has(HasFixpoint)) return collect({&term, 1}, Kind::Variable, Kind::Variable);
  if (const auto found = known.find(term); found != known.end()) return found->second;
  Terms variables;
  for (const Term operand : term.operands()) {
    const Terms more = free_variables(operand, known);
    variables.insert(variables.end(), more.begin(), more.end());
  }
  sort_unique(variables);
  if (is_fixpoint(term.kind())) std::erase(variables, term[0]);
  return known[term] = variables;
}

}  // namespace

Terms atoms_of(std::span<const Term> terms, Kind kind) {
  return collect(terms, kind, kind);
}

Terms signature(std::span<const Term> terms) {
  return collect(terms, Kind::Class, Kind::ObjectProperty);
}

Terms free_variables(Term term) {
  TermMap<Terms> known;
  return free_variables(term, known);
}

}  // namespace surmise
