// The forgetting signature.
#pragma once

#include "logic/term_map.hpp"

namespace surmise {

class Forgotten {
 public:
  explicit Forgotten(std::span<const Term> names) : names_(names.begin(), names.end()) {}

  [[nodiscard]] bool contains(Term name) const { return names_.contains(name); }

  // All of them, sorted.
  [[nodiscard]] Terms names() const {
    Terms sorted(names_.begin(), names_.end());
    sort_unique(sorted);
    return sorted;
  }

  // The first forgotten name in the term, or no term.
  [[nodiscard]] Term first_in(Term term) const {
    if (is_atom(term.kind())) return contains(term) ? term : Term();
    for (const Term operand : term.operands()) {
      if (const Term name = first_in(operand)) return name;
    }
    return {};
  }

  [[nodiscard]] bool spares(Term term) const { return !first_in(term); }

 private:
  TermSet names_;
};

}  // namespace surmise
