#include "view/conflicts.hpp"

#include <algorithm>

#include "calculus/clause.hpp"
#include "logic/concepts.hpp"
#include "view/minimal_conflicts.hpp"

namespace surmise {
namespace {

// More cases than this make a view that nobody can read or reason with.
constexpr std::size_t max_cases = 2048;

bool has_monotone_parts(Concept c) {
  return !is_atom(c.kind()) && !is_negative(c) && !c.is(Kind::ObjectMaxCardinality);
}

struct Restrictions {
  Terms existential;
  Terms universal;
  TermSet visited;

  void collect(Concept c, Term property) {
    if (!has_monotone_parts(c) || !visited.insert(c).second) return;
    if (is_restriction(c) && c[0] == property)
      (c.is(Kind::ObjectSomeValuesFrom) ? existential : universal).push_back(c);
    for (const Term operand : c.operands()) collect(operand, property);
  }
};

// The existential restrictions on the property, and the universal ones that bear on them.
Restrictions restrictions_on(Term property, ClauseSet& clauses, Roles& roles) {
  Restrictions all;
  for (const Role role : roles.above(property)) {
    Restrictions found;
    for (const Annotated& entry : clauses.with(property_of(role))) found.collect(entry.clause, role);
    all.universal.insert(all.universal.end(), found.universal.begin(), found.universal.end());
    if (role == property) all.existential = std::move(found.existential);
  }
  return all;
}

// A domain or range applies to every witness, and so adds no case.
bool has_too_many_cases(const Restrictions& restrictions, const ClauseSet& clauses) {
  std::size_t subsets = 1;
  for (const Concept universal : restrictions.universal) {
    if (universal[1] != Term::nothing() && !clauses.find(universal))
      subsets = std::min(subsets * 2, 2 * max_cases);
  }
  return restrictions.existential.size() * (subsets - 1) > max_cases;
}

class Replacer {
 public:
  Replacer(SemanticForgetter& forgetter, const ConflictSetting& setting)
      : forgetter_(forgetter), setting_(setting) {}

  // All properties are prepared before any clause changes, since the reasoner knows no definers.
  void prepare(Term property) {
    const Restrictions restrictions = restrictions_on(property, forgetter_.clauses(), setting_.roles);
    Terms fillers;
    for (const Concept universal : restrictions.universal) {
      fillers.push_back(universal[1]);
      if (replacements_.contains(universal)) continue;
      definers_.push_back(replacements_[universal] = forgetter_.add_definer(property));
      const Role role = universal[0];
      if (role != property || !setting_.edges.edges_of(role).empty() || setting_.roles.below(role).size() > 1)
        still_needed_.push_back(universal);
    }
    MinimalConflicts conflicts(std::move(fillers), setting_.reasoner, setting_.budget);
    for (const Concept existential : restrictions.existential) {
      Terms parts;
      for (const Places& conflict : conflicts.with(existential[1])) {
        Terms absent;
        for (const std::uint32_t place : conflict)
          absent.push_back(opposite(replacements_.at(restrictions.universal[place])));
        parts.push_back(disjunction(std::move(absent)));
      }
      replacements_[existential] = conjunction(std::move(parts));
    }
  }

  Terms replace(const Terms& properties) {
    ClauseSet& clauses = forgetter_.clauses();
    Terms affected;
    for (const Term property : properties) {
      for (const Role role : setting_.roles.above(property)) affected.push_back(property_of(role));
    }
    sort_unique(affected);
    for (const Term property : affected) {
      for (const Annotated& entry : clauses.with(property)) {
        setting_.budget.check();
        clauses.remove(entry.clause);
        clauses.add(replaced(entry.clause), true);
      }
    }
    for (const Concept universal : still_needed_) {
      const Concept restriction = only(universal[0], replaced(universal[1]));
      clauses.add(disjunction({opposite(replacements_.at(universal)), restriction}), true);
    }
    return std::move(definers_);
  }

 private:
  Concept replaced(Concept c) {
    if (!has_monotone_parts(c)) return c;
    if (const auto found = replacements_.find(c); found != replacements_.end()) return found->second;
    Terms operands;
    for (const Term operand : c.operands()) operands.push_back(replaced(operand));
    return replacements_[c] = rebuild(c, std::move(operands));
  }

  SemanticForgetter& forgetter_;
  const ConflictSetting& setting_;
  TermMap<Concept> replacements_;
  Terms definers_;
  Terms still_needed_;  // universal restrictions that asserted edges or subproperties may pass on
};

}  // namespace

Terms properties_to_check(ClauseSet& clauses, const Forgotten& forgotten, Roles& roles, bool witnesses) {
  Terms properties = forgotten.names();
  std::erase_if(properties, [&](Term name) {
    if (!name.is(Kind::ObjectProperty) || !roles.least_kept_above(name).empty()) return true;
    const Restrictions restrictions = restrictions_on(name, clauses, roles);
    return restrictions.existential.empty() || (witnesses && !has_too_many_cases(restrictions, clauses));
  });
  return properties;
}

Terms replace_by_conflicts(const Terms& properties, SemanticForgetter& forgetter,
                           const ConflictSetting& setting) {
  Replacer replacer(forgetter, setting);
  for (const Term property : properties) replacer.prepare(property);
  return replacer.replace(properties);
}

}  // namespace surmise
