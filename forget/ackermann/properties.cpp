#include "forget/ackermann/properties.hpp"

#include "calculus/clause.hpp"
#include "forget/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"

namespace surmise {
namespace {

// Each edge has a source in `source` or a target in `target`.
struct Condition {
  Concept source;
  Concept target;
};

class PropertyEliminator {
 public:
  PropertyEliminator(const Terms& properties, ClauseSet& clauses, Roles& roles, std::size_t first_definer)
      : properties_(properties.begin(), properties.end()),
        clauses_(clauses),
        roles_(roles),
        first_definer_(first_definer) {}

  void name_restrictions(const Annotated& entry) {
    clauses_.remove(entry.clause);
    const Concept clause = named(entry.clause);
    // A range needs no definer, which spares a condition. One that depends on the counter-example keeps it,
    // since the clauses about definers carry no annotation.
    if (is_restriction(entry.clause) && entry.clause.is(Kind::ObjectAllValuesFrom) && !entry.annotated)
      certain_.insert(clause);
    clauses_.add(clause, entry.annotated);
  }

  PropertyElimination finish(const Budget& budget) {
    for (const Term property : properties_) result_.exact = result_.exact && !roles_.is_transitive(property);
    for (const auto& [name, restriction] : existentials_) {
      budget.check_now();
      const Terms above = roles_.least_kept_above(restriction[0]);
      result_.exact = result_.exact && above.size() < 2;
      for (const Role role : above.empty() ? Terms{Term::universal_role()} : above)
        define(name, meaning(role, restriction[1], conditions_on(restriction[0])));
    }
    for (const auto& [name, restriction] : universals_) {
      for (const Role role : roles_.greatest_kept_below(restriction[0], restriction[0]))
        define(name, only(role, restriction[1]));
    }
    return std::move(result_);
  }

 private:
  // Whatever the counter-example, the ontology entails this if a definer means its restriction.
  void define(Concept name, Concept consequence) {
    clauses_.add(disjunction({opposite(name), consequence}), false);
  }

  Concept named(Concept c) {
    if (is_atom(c.kind())) return c;
    if (const auto found = named_.find(c); found != named_.end()) return found->second;
    const auto operands = c.operands();
    const bool on_property =
        ranges::any_of(operands, [&](Term part) { return properties_.contains(property_of(part)); });
    const bool monotone = !is_negative(c) && !c.is(Kind::ObjectMaxCardinality);
    Concept result = c;
    if (monotone && !on_property) {
      Terms parts;
      for (const Term operand : operands) parts.push_back(named(operand));
      result = rebuild(c, std::move(parts));
    } else if (is_restriction(c) && free_variables(c).empty()) {
      result = new_definer(Term::make(c.kind(), {c[0], named(c[1])}));
    } else if (!signed_names(c, properties_).empty()) {
      result_.exact = false;
      result = Term::thing();
    }
    return named_[c] = result;
  }

  Concept new_definer(Concept restriction) {
    const Concept name = definer(first_definer_ + result_.definers.size());
    result_.definers.push_back(name);
    clauses_.watch(name);
    (restriction.is(Kind::ObjectAllValuesFrom) ? universals_ : existentials_).emplace_back(name, restriction);
    return name;
  }

  const std::vector<Condition>& conditions_on(Role role) {
    const auto [entry, added] = conditions_.try_emplace(role);
    if (!added) return entry->second;
    for (const auto& [name, universal] : universals_) {
      const Concept absent = certain_.contains(name) ? Term::nothing() : opposite(name);
      if (roles_.implies(role, universal[0])) entry->second.push_back({absent, universal[1]});
      if (roles_.implies(role, inverse(universal[0]))) entry->second.push_back({universal[1], absent});
    }
    return entry->second;
  }

  // That `role` reaches an element of the filler by an edge that meets the conditions.
  Concept meaning(Role role, Concept filler, const std::vector<Condition>& conditions) {
    if (filler.is(Kind::ObjectOneOf)) return meaning_of_edge(role, filler, conditions);
    Terms parts;
    std::vector<Condition> choices;
    for (const Condition& condition : conditions) {
      if (condition.source == Term::nothing()) {
        filler = conjunction({filler, condition.target});
      } else if (condition.target == Term::nothing()) {
        parts.push_back(condition.source);
      } else {
        choices.push_back(condition);
      }
    }
    std::vector<Condition> cases{{Term::nothing(), filler}};
    const bool all_subsets = choices.size() <= tuning::most_conditions_of_a_property;
    result_.exact = result_.exact && all_subsets;
    for (const auto& [source, target] : choices) {
      for (std::size_t i = all_subsets ? cases.size() : 1; i-- > 0;) {
        if (cases[i].target == Term::nothing()) continue;
        cases.push_back({disjunction({cases[i].source, source}), conjunction({cases[i].target, target})});
      }
    }
    for (const auto& [source, target] : cases) parts.push_back(disjunction({source, some(role, target)}));
    return conjunction(std::move(parts));
  }

  // With the target known, the conditions do not interact.
  Concept meaning_of_edge(Role role, Concept target, const std::vector<Condition>& conditions) const {
    Terms parts;
    if (role != Term::universal_role() || clauses_.is_watched(target)) parts.push_back(some(role, target));
    for (const Condition& condition : conditions) {
      const Concept at_target = disjunction({opposite(target), condition.target});
      if (condition.target == Term::nothing() || condition.target == opposite(target)) {
        parts.push_back(condition.source);
      } else {
        parts.push_back(disjunction({condition.source, everywhere(at_target)}));
      }
    }
    return conjunction(std::move(parts));
  }

  TermSet properties_;
  ClauseSet& clauses_;
  Roles& roles_;
  std::size_t first_definer_;
  PropertyElimination result_;

  TermMap<Concept> named_;
  std::vector<std::pair<Concept, Concept>> existentials_;  // each definer with its restriction
  std::vector<std::pair<Concept, Concept>> universals_;
  TermSet certain_;
  TermMap<std::vector<Condition>> conditions_;
};

}  // namespace

Terms linked_properties(Term property, Roles& roles, const Forgotten& forgotten) {
  Terms linked{property};
  TermSet seen{property};
  for (std::size_t i = 0; i < linked.size(); ++i) {
    for (const Terms* related : {&roles.above(linked[i]), &roles.below(linked[i])}) {
      for (const Role role : *related) {
        const Term other = property_of(role);
        if (forgotten.contains(other) && seen.insert(other).second) linked.push_back(other);
      }
    }
  }
  return linked;
}

PropertyElimination eliminate_properties(const Terms& properties, ClauseSet& clauses, Roles& roles,
                                         std::size_t first_definer, const Budget& budget) {
  PropertyEliminator eliminator(properties, clauses, roles, first_definer);
  for (const Term property : properties) {
    for (const Annotated& entry : clauses.with(property)) {
      budget.check();
      eliminator.name_restrictions(entry);
    }
  }
  return eliminator.finish(budget);
}

Concept definer(std::size_t number) {
  return helper_class("definer " + std::to_string(number));
}

}  // namespace surmise
