#include "logic/signature.hpp"

#include "logic/term_map.hpp"

namespace surmise {
namespace {

Terms collect(std::span<const Term> terms, Kind first, Kind second) {
  constexpr std::uint32_t worth_remembering = 24;
  Terms found;
  TermSet seen;
  Terms open(terms.begin(), terms.end());
  while (!open.empty()) {
    const Term term = open.back();
    open.pop_back();
    if (term.is(first) || term.is(second)) {
      if (!term.has(HasUniversalRole | HasEmptyRole) && seen.insert(term).second) found.push_back(term);
    } else if (term.size() < worth_remembering || seen.insert(term).second) {
      open.insert(open.end(), term.operands().begin(), term.operands().end());
    }
  }
  sort_unique(found);
  return found;
}

}  // namespace

Terms atoms_of(std::span<const Term> terms, Kind kind) {
  return collect(terms, kind, kind);
}

Terms signature(std::span<const Term> terms) {
  return collect(terms, Kind::Class, Kind::ObjectProperty);
}

}  // namespace surmise
