#include "interpolate/properties.hpp"

#include <algorithm>

#include "calculus/clause.hpp"
#include "interpolate/minimal_conflicts.hpp"
#include "interpolate/naming.hpp"
#include "interpolate/tuning.hpp"
#include "interpolate/witnesses.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

// The existential restrictions on a property, and the universal ones that bear on them.
struct Restrictions {
  Role property;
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

// Each existential restriction has its plain witness besides.
std::size_t most_cases(const Restrictions& restrictions, std::size_t max_cases) {
  return max_cases + restrictions.existential.size();
}

// Whether the class occurs only outside restrictions, and so only of the element itself.
bool is_local(Polarity& name, Concept c) {
  if (is_atom(c.kind()) || name.in(c) == 0) return true;
  return is_junction(c) && ranges::all_of(c.operands(), [&](Concept part) { return is_local(name, part); });
}

class Replacer {
 public:
  Replacer(SemanticForgetter& forgetter, const PropertySetting& setting)
      : forgetter_(forgetter), clauses_(forgetter.clauses()), setting_(setting) {}

  Replacement run(bool with_witnesses) {
    for (const Term name : setting_.forgotten.names()) {
      if (!name.is(Kind::ObjectProperty) || !setting_.roles.least_kept_above(name).empty()) continue;
      give_definers(name);
      give_definers(inverse(name));
    }
    put_in_definers();
    const Lists lists = with_witnesses ? witnesses() : Lists(properties_.size());
    Terms clauses;
    for (std::size_t i = 0; i < properties_.size(); ++i) {
      const Restrictions& restrictions = properties_[i];
      const std::optional<Witnesses>& exact = lists[i];
      (exact ? result_.with_witnesses : result_.without_witnesses)
          .push_back(property_of(restrictions.property));
      for (const Concept clause : exact ? exact->clauses : conflicts(restrictions)) clauses.push_back(clause);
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
  using Lists = std::vector<std::optional<Witnesses>>;  // by property

  void give_definers(Term property) {
    Restrictions restrictions = restrictions_on(property, clauses_, setting_.roles);
    if (restrictions.existential.empty()) return;
    for (const Concept existential : restrictions.existential) give_definer(existential, property);
    for (const Concept universal : restrictions.universal) {
      if (replacements_.contains(universal)) continue;
      give_definer(universal, property);
      const Role role = universal[0];
      if (role != property || !setting_.edges.edges_of(property_of(role)).empty() ||
          setting_.roles.below(role).size() > 1)
        still_needed_.push_back(universal);
    }
    properties_.push_back(std::move(restrictions));
  }

  void give_definer(Concept restriction, Term property) {
    replacements_[restriction] = new_definer(property, restriction);
  }

  // Returns its literal.
  Concept new_definer(Term property, Concept meaning) {
    const Concept definer = forgetter_.add_definer(property);
    result_.definers.push_back(definer);
    definers_.insert(definer);
    return literals_[definer] = literal_for(meaning, definer);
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
  }

  Concept replaced(Concept c) {
    if (!has_monotone_parts(c)) return c;
    if (const auto found = replacements_.find(c); found != replacements_.end()) return found->second;
    Terms operands;
    for (const Term operand : c.operands()) operands.push_back(replaced(operand));
    return replacements_[c] = rebuild(c, std::move(operands));
  }

  Named named(Concept restriction) { return {replaced(restriction), replaced(restriction[1])}; }

  Terms conflicts(const Restrictions& restrictions) {
    Terms fillers;
    for (const Concept universal : restrictions.universal) fillers.push_back(universal[1]);
    MinimalConflicts conflicts(std::move(fillers), setting_.reasoner, setting_.budget);
    Terms clauses;
    const auto rule_out = [&](Concept definer, const Places& conflict) {
      Terms absent{opposite(definer)};
      for (const std::uint32_t place : conflict)
        absent.push_back(opposite(replaced(restrictions.universal[place])));
      clauses.push_back(disjunction(std::move(absent)));
    };
    const Concept has_successor =
        new_definer(restrictions.property, some(restrictions.property, Term::thing()));
    for (const Places& conflict : conflicts.alone()) rule_out(has_successor, conflict);
    for (const Concept existential : restrictions.existential) {
      clauses.push_back(disjunction({opposite(replaced(existential)), has_successor}));
      for (const Places& conflict : conflicts.with(existential[1])) rule_out(replaced(existential), conflict);
    }
    return clauses;
  }

  // Many cases make a view hard to read, which only an exact one is worth.
  Lists witnesses() {
    Lists lists;
    std::size_t max_cases = tuning::many_cases;
    for (const Restrictions& restrictions : properties_) {
      lists.push_back(witnesses(restrictions, most_cases(restrictions, max_cases)));
      if (!lists.back()) max_cases = tuning::few_cases;
    }
    for (std::size_t i = 0; i < lists.size(); ++i) {
      if (lists[i] && lists[i]->cases > most_cases(properties_[i], max_cases)) lists[i].reset();
    }
    return lists;
  }

  std::optional<Witnesses> witnesses(const Restrictions& restrictions, std::size_t most) {
    Witnesses all;
    for (const Concept existential : restrictions.existential) {
      const auto own = witnesses(existential, restrictions.universal, most - std::min(most, all.cases));
      if (!own) return std::nullopt;
      append(all.clauses, own->clauses);
      all.cases += own->cases;
    }
    return all;
  }

  // A range or domain makes no case, and so needs no reasoner.
  std::optional<Witnesses> witnesses(Concept existential, const Terms& universals, std::size_t most) {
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
    std::optional<Witnesses> found =
        conditional.empty() ? Witnesses{{disjunction({opposite(own.definer), somewhere(own.filler)})}, 1}
                            : witnesses_of(own, conditional, most, judge(), setting_.budget);
    if (found) append(found->clauses, clauses);
    return found;
  }

  // A reasoner for the TBox as it is with the definers. What it proves needs no clause of its own.
  Reasoner& judge() {
    if (judge_) return *judge_;
    Terms axioms = setting_.kept_axioms;
    append(axioms, as_axioms(clauses_.all()));
    std::erase_if(axioms, is_assertion);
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
      if (!in_fillers.contains(definer))
        axioms.push_back(subclass_of(literals_.at(definer), where_needed(definer)));
    }
    return judge_.emplace(axioms, setting_.budget);
  }

  // Where some clause is not true without the definer's literal. That may be taken to be false everywhere
  // else.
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
  TermMap<Concept> literals_;
  Terms still_needed_;  // universal restrictions that asserted edges or subproperties may pass on
  std::optional<Reasoner> judge_;
};

}  // namespace

Replacement replace_properties(SemanticForgetter& forgetter, bool witnesses, const PropertySetting& setting) {
  return Replacer(forgetter, setting).run(witnesses);
}

}  // namespace surmise
