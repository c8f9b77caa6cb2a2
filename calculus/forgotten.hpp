// The forgetting signature.
#pragma once

#include "logic/term_map.hpp"

namespace surmise {

class Forgotten {
 public:
  explicit Forgotten(std::span<const Term> names) : names_(names.begin(), names.end()) {}

  // The names of `base`, which must outlive this, and the helper names that are added.
  explicit Forgotten(const Forgotten* base) : base_(base) { assert(base->base_ == nullptr); }
  void add(Term helper) { names_.insert(helper); }

  [[nodiscard]] bool contains(Term name) const {
    return names_.contains(name) || (base_ != nullptr && base_->names_.contains(name));
  }

  // All that it has of its own, sorted.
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
  const Forgotten* base_ = nullptr;
  TermSet names_;
};

}  // namespace surmise
