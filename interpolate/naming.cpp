#include "interpolate/naming.hpp"

#include <algorithm>

#include "calculus/clause.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

bool only_denies(Concept c, TermSet& visited) {
  if (c.is(Kind::Variable) || c == Term::nothing() || !visited.insert(c).second) return true;
  if (c.is(Kind::ObjectAllValuesFrom) || c.is(Kind::GreatestFixpoint)) return only_denies(c[1], visited);
  if (!is_junction(c)) return is_negative(c);
  return ranges::all_of(c.operands(), [&](Concept part) { return only_denies(part, visited); });
}

class RestrictionNamer {
 public:
  explicit RestrictionNamer(ClauseSet& clauses) : clauses_(clauses) {}

  Terms run() {
    for (const Concept clause : clauses_.all()) {
      if (!clauses_.is_open(clause)) continue;
      clauses_.remove(clause);
      clauses_.add(subject_of(clause) ? named(clause) : with_one_restriction(clause), true);
    }
    return std::move(helpers_);
  }

 private:
  // The only literal with a forgotten name needs no name of its own.
  Concept with_one_restriction(Concept clause) {
    Terms literals = disjuncts(clause);
    const auto open =
        std::partition(literals.begin(), literals.end(), [&](Concept c) { return !clauses_.is_open(c); });
    if (literals.end() - open != 1) return named(clause);
    *open = with_named_parts(*open);
    return disjunction(std::move(literals));
  }

  Concept with_named_parts(Concept c) {
    if (!has_monotone_parts(c)) return c;
    Terms operands;
    for (const Term operand : c.operands()) operands.push_back(named(operand));
    return rebuild(c, std::move(operands));
  }

  Concept named(Concept c) {
    if (!has_monotone_parts(c)) return c;
    if (const auto found = known_.find(c); found != known_.end()) return found->second;
    if (!clauses_.is_open(c)) return known_[c] = c;
    const Concept flat = with_named_parts(c);
    const bool quantifies = flat.is(Kind::ObjectSomeValuesFrom) || flat.is(Kind::ObjectAllValuesFrom);
    return known_[c] = quantifies && clauses_.is_open(flat) ? helper_for(flat) : flat;
  }

  Concept helper_for(Concept restriction) {
    helpers_.push_back(helper_class("restriction " + std::to_string(helpers_.size())));
    const Concept helper = literal_for(restriction, helpers_.back());
    clauses_.add(disjunction({opposite(helper), restriction}), true);
    return helper;
  }

  ClauseSet& clauses_;
  TermMap<Concept> known_;
  Terms helpers_;
};

}  // namespace

Concept literal_for(Concept part, Concept new_class) {
  TermSet visited;
  return only_denies(part, visited) ? opposite(new_class) : new_class;
}

Terms name_restrictions(ClauseSet& clauses) {
  return RestrictionNamer(clauses).run();
}

}  // namespace surmise
