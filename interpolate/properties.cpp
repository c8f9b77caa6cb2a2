#include "interpolate/properties.hpp"

#include <algorithm>

#include "calculus/clause.hpp"
#include "interpolate/minimal_conflicts.hpp"
#include "interpolate/tuning.hpp"
#include "interpolate/witnesses.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

// The existential restrictions on a property, and the universal ones that bear on them.
struct Restrictions {
  Term property;
  Terms existential;
  Terms universal;
};

void collect(Concept c, Role role, TermSet& visited, Restrictions& found) {
  if (!has_monotone_parts(c) || !visited.insert(c).second) return;
  if (is_restriction(c) && c[0] == role) {
    if (c.is(Kind::ObjectAllValuesFrom)) {
      found.universal.push_back(c);
    } else if (role == found.property) {
      found.existential.push_back(c);
    }
  }
  for (const Term operand : c.operands()) collect(operand, role, visited, found);
}

Restrictions restrictions_on(Term property, ClauseSet& clauses, Roles& roles) {
  Restrictions found{property};
  for (const Role role : roles.above(property)) {
    TermSet visited;
    for (const Annotated& entry : clauses.with(property_of(role)))
      collect(entry.clause, role, visited, found);
  }
  return found;
}

// Each existential restriction has a clause for its plain witness, and one for the domain.
std::size_t most_clauses(const Restrictions& restrictions, std::size_t max_cases) {
  return max_cases + 2 * restrictions.existential.size();
}

// Whether the class occurs only outside restrictions, and so only of the element itself.
bool is_local(Polarity& name, Concept c) {
  if (is_atom(c.kind()) || name.in(c) == 0) return true;
  return (c.is(Kind::ObjectIntersectionOf) || c.is(Kind::ObjectUnionOf)) &&
         ranges::all_of(c.operands(), [&](Concept part) { return is_local(name, part); });
}

class Replacer {
 public:
  Replacer(SemanticForgetter& forgetter, const PropertySetting& setting)
      : forgetter_(forgetter), clauses_(forgetter.clauses()), setting_(setting) {}

  Replacement run(bool with_witnesses) {
    for (const Term name : setting_.forgotten.names()) {
      if (name.is(Kind::ObjectProperty) && setting_.roles.least_kept_above(name).empty()) give_definers(name);
    }
    put_in_definers();
    const auto lists = with_witnesses ? witnesses() : std::vector<std::optional<Terms>>(properties_.size());
    Terms clauses;
    for (std::size_t i = 0; i < properties_.size(); ++i) {
      const Restrictions& restrictions = properties_[i];
      const std::optional<Terms>& exact = lists[i];
      (exact ? result_.with_witnesses : result_.without_witnesses).push_back(restrictions.property);
      for (const Concept clause : exact ? *exact : conflicts(restrictions)) clauses.push_back(clause);
    }
    for (const Concept universal : still_needed_)
      clauses.push_back(
          disjunction({opposite(replaced(universal)), only(universal[0], named(universal).filler)}));
    for (const Concept clause : clauses) {
      setting_.budget.check();
      clauses_.add(clause, true);
    }
    return std::move(result_);
  }

 private:
  void give_definers(Term property) {
    Restrictions restrictions = restrictions_on(property, clauses_, setting_.roles);
    if (restrictions.existential.empty()) return;
    add_transitive(restrictions);
    for (const Concept existential : restrictions.existential) give_definer(existential, property);
    for (const Concept universal : restrictions.universal) {
      if (replacements_.contains(universal)) continue;
      give_definer(universal, property);
      const Role role = universal[0];
      if (role != property || !setting_.edges.edges_of(role).empty() || setting_.roles.below(role).size() > 1)
        still_needed_.push_back(universal);
    }
    properties_.push_back(std::move(restrictions));
  }

  // ∀s.C gives ∀t.C for each transitive t below s, which then reaches further.
  void add_transitive(Restrictions& restrictions) {
    for (const Concept universal : Terms(restrictions.universal)) {
      for (const Role role : setting_.roles.above(restrictions.property)) {
        if (role == universal[0] || !setting_.roles.is_transitive(role) ||
            !setting_.roles.implies(role, universal[0]))
          continue;
        restrictions.universal.push_back(only(role, universal[1]));
        implied_.emplace_back(universal, restrictions.universal.back());
      }
    }
    sort_unique(restrictions.universal);
  }

  void give_definer(Concept restriction, Term property) {
    const Concept definer = replacements_[restriction] = forgetter_.add_definer(property);
    result_.definers.push_back(definer);
    definers_.insert(definer);
  }

  void put_in_definers() {
    Terms affected;
    for (const Restrictions& restrictions : properties_) {
      for (const Role role : setting_.roles.above(restrictions.property))
        affected.push_back(property_of(role));
    }
    sort_unique(affected);
    for (const Term property : affected) {
      for (const Annotated& entry : clauses_.with(property)) {
        setting_.budget.check();
        clauses_.remove(entry.clause);
        clauses_.add(replaced(entry.clause), true);
      }
    }
    for (const auto& [stronger, weaker] : implied_)
      clauses_.add(disjunction({opposite(replaced(stronger)), replaced(weaker)}), true);
  }

  Concept replaced(Concept c) {
    if (!has_monotone_parts(c)) return c;
    if (const auto found = replacements_.find(c); found != replacements_.end()) return found->second;
    Terms operands;
    for (const Term operand : c.operands()) operands.push_back(replaced(operand));
    return replacements_[c] = rebuild(c, std::move(operands));
  }

  // What a restriction demands of a successor. A transitive property passes its universal ones on.
  [[nodiscard]] Concept demand(Concept restriction) const {
    const bool passed_on =
        restriction.is(Kind::ObjectAllValuesFrom) && setting_.roles.is_transitive(restriction[0]);
    return passed_on ? conjunction({restriction[1], restriction}) : restriction[1];
  }

  Named named(Concept restriction) { return {replaced(restriction), replaced(demand(restriction))}; }

  Terms conflicts(const Restrictions& restrictions) {
    Terms fillers;
    for (const Concept universal : restrictions.universal) fillers.push_back(demand(universal));
    MinimalConflicts conflicts(std::move(fillers), setting_.reasoner, setting_.budget);
    Terms clauses;
    for (const Concept existential : restrictions.existential) {
      for (const Places& conflict : conflicts.with(existential[1])) {
        Terms absent{opposite(replaced(existential))};
        for (const std::uint32_t place : conflict)
          absent.push_back(opposite(replaced(restrictions.universal[place])));
        clauses.push_back(disjunction(std::move(absent)));
      }
    }
    return clauses;
  }

  // Many cases make a view hard to read, which only an exact one is worth.
  std::vector<std::optional<Terms>> witnesses() {
    std::vector<std::optional<Terms>> lists;
    std::size_t max_cases = tuning::many_cases;
    for (const Restrictions& restrictions : properties_) {
      lists.push_back(witnesses(restrictions, max_cases));
      if (!lists.back()) max_cases = tuning::few_cases;
    }
    for (std::size_t i = 0; i < lists.size(); ++i) {
      if (lists[i] && lists[i]->size() > most_clauses(properties_[i], max_cases)) lists[i].reset();
    }
    return lists;
  }

  std::optional<Terms> witnesses(const Restrictions& restrictions, std::size_t max_cases) {
    const std::size_t most = most_clauses(restrictions, max_cases);
    Terms clauses;
    for (const Concept existential : restrictions.existential) {
      const auto own = witnesses(existential, restrictions.universal, most - std::min(most, clauses.size()));
      if (!own) return std::nullopt;
      clauses.insert(clauses.end(), own->begin(), own->end());
    }
    return clauses;
  }

  // A range or domain makes no case, and so needs no reasoner.
  std::optional<Terms> witnesses(Concept existential, const Terms& universals, std::size_t most) {
    Named own = named(existential);
    Terms clauses;
    std::vector<Named> conditional;
    for (const Concept restriction : universals) {
      // A new witness differs from every individual.
      if (denies_individual(restriction[1]) && !own.filler.has(HasIndividual)) continue;
      const Named universal = named(restriction);
      if (universal.filler == Term::nothing()) {
        clauses.push_back(negation(conjunction({own.definer, universal.definer})));
      } else if (clauses_.find(universal.definer)) {
        own.filler = conjunction({own.filler, universal.filler});
      } else {
        conditional.push_back(universal);
      }
    }
    std::optional<Terms> cases = conditional.empty()
                                     ? Terms{disjunction({opposite(own.definer), somewhere(own.filler)})}
                                     : witness_clauses(own, conditional, most, judge(), setting_.budget);
    if (cases) cases->insert(cases->end(), clauses.begin(), clauses.end());
    return cases;
  }

  // A reasoner for the TBox as it is with the definers. What it proves needs no clause of its own.
  Reasoner& judge() {
    if (judge_) return *judge_;
    Terms axioms = setting_.kept_axioms;
    std::erase_if(axioms, is_assertion);
    for (const Concept clause : clauses_.all()) {
      if (!subject_of(clause)) axioms.push_back(subclass_of(Term::thing(), clause));
    }
    TermSet in_fillers;
    for (const Restrictions& restrictions : properties_) {
      for (const Terms* part : {&restrictions.existential, &restrictions.universal}) {
        for (const Concept restriction : *part) {
          for (const auto& [definer, signs] : signed_names(named(restriction).filler, definers_))
            in_fillers.insert(definer);
        }
      }
    }
    for (const Concept definer : result_.definers) {
      if (!in_fillers.contains(definer)) axioms.push_back(subclass_of(definer, where_needed(definer)));
    }
    return judge_.emplace(axioms, setting_.budget);
  }

  // Where some clause is not true without the definer. It may be taken to be false everywhere else.
  Concept where_needed(Concept definer) {
    Polarity name(definer);
    Terms places;
    for (const Annotated& entry : clauses_.with(definer)) {
      if (!is_local(name, entry.clause)) return Term::thing();
      Terms others = disjuncts(entry.clause);
      std::erase_if(others, [&](Concept other) {
        return other.has(HasIndividual) || !signed_names(other, definers_).empty();
      });
      places.push_back(negation(disjunction(std::move(others))));
    }
    return disjunction(std::move(places));
  }

  SemanticForgetter& forgetter_;
  ClauseSet& clauses_;
  const PropertySetting& setting_;
  Replacement result_;
  std::vector<Restrictions> properties_;
  TermMap<Concept> replacements_;
  TermSet definers_;
  Terms still_needed_;  // universal restrictions that asserted edges or subproperties may pass on
  std::vector<std::pair<Concept, Concept>> implied_;  // each universal restriction with one that it gives
  std::optional<Reasoner> judge_;
};

}  // namespace

Replacement replace_properties(SemanticForgetter& forgetter, bool witnesses, const PropertySetting& setting) {
  return Replacer(forgetter, setting).run(witnesses);
}

}  // namespace surmise
