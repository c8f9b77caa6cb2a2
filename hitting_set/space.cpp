#include "hitting_set/space.hpp"

#include "hitting_set/relevance.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"

namespace surmise::hitting_set {
namespace {

Terms conjunct_assertions(Axiom observed) {
  if (!observed.is(Kind::ClassAssertion)) return {observed};
  Terms parts = conjuncts(nnf(observed[0]));
  for (Term& part : parts) part = class_assertion(part, observed[1]);
  return parts;
}

// The individuals that an axiom is about; none unless it is an assertion.
std::span<const Individual> subjects(Axiom axiom) {
  if (!is_assertion(axiom)) return {};
  const bool all = axiom.is(Kind::SameIndividual) || axiom.is(Kind::DifferentIndividuals);
  return axiom.operands().subspan(all ? 0 : 1);
}

Axiom opposite(Axiom assertion) {
  if (assertion.is(Kind::ClassAssertion)) return class_assertion(negation(assertion[0]), assertion[1]);
  return property_assertion(assertion[0], assertion[1], assertion[2],
                            !assertion.is(Kind::ObjectPropertyAssertion));
}

class Narrower {
 public:
  Narrower(const Terms& axioms, const Question& question, const Options& options, const Budget& budget)
      : allowed_(options.allowed), budget_(budget), graph_(axioms, budget) {
    Terms all = axioms;
    all.insert(all.end(), question.observation.begin(), question.observation.end());
    const TermSet forgotten(question.forgotten.begin(), question.forgotten.end());
    names_ = signature(all);
    std::erase_if(names_, [&](Term name) { return forgotten.contains(name); });
    individuals_ = options.individuals.empty() ? atoms_of(all, Kind::NamedIndividual) : options.individuals;
  }

  // The assertions that can help to prove the goal. Adds the axioms that can to `module`.
  Terms abducibles(Axiom goal, Terms& module) {
    const Reach reach = graph_.reach(goal);
    Terms individuals = individuals_;
    if (reach.all_individuals) {
      module.insert(module.end(), reach.axioms.begin(), reach.axioms.end());
    } else {
      const TermSet linked = linked_individuals(goal, reach);
      std::erase_if(individuals, [&](Individual one) { return !linked.contains(one); });
      ranges::copy_if(reach.axioms, ranges::back_inserter(module), [&](Axiom axiom) {
        return subjects(axiom).empty() || linked.contains(subjects(axiom)[0]);
      });
    }
    Terms assertions;
    for (const Term name : names_) {
      if (reach.all_names || reach.asserted.contains(name))
        add_assertions(name, true, individuals, assertions);
      if (reach.all_names || reach.denied.contains(name))
        add_assertions(name, false, individuals, assertions);
    }
    return assertions;
  }

 private:
  [[nodiscard]] TermSet linked_individuals(Axiom goal, const Reach& reach) const {
    TermMap<Terms> neighbours;
    for (const Axiom axiom : reach.axioms) {
      const auto members = subjects(axiom);
      for (std::size_t i = 1; i < members.size(); ++i) {
        neighbours[members[0]].push_back(members[i]);
        neighbours[members[i]].push_back(members[0]);
      }
    }
    Terms pending(subjects(goal).begin(), subjects(goal).end());
    const auto can_link = [&](Term name) {
      return name.is(Kind::ObjectProperty) && (reach.all_names || reach.asserted.contains(name));
    };
    if (allowed_.properties && ranges::any_of(names_, can_link))
      pending.insert(pending.end(), individuals_.begin(), individuals_.end());
    TermSet linked;
    while (!pending.empty()) {
      const Individual next = pending.back();
      pending.pop_back();
      if (linked.insert(next).second)
        pending.insert(pending.end(), neighbours[next].begin(), neighbours[next].end());
    }
    return linked;
  }

  void add_assertions(Term name, bool positive, const Terms& individuals, Terms& out) const {
    const bool is_class = name.is(Kind::Class);
    if (is_class && !(positive ? allowed_.classes : allowed_.negated_classes)) return;
    if (!is_class && !(positive ? allowed_.properties : allowed_.negated_properties)) return;
    for (const Individual subject : individuals) {
      budget_.check();
      if (is_class) {
        out.push_back(class_assertion(positive ? name : negation(name), subject));
        continue;
      }
      for (const Individual object : individuals) {
        budget_.check();
        if (allowed_.loops || subject != object)
          out.push_back(property_assertion(name, subject, object, positive));
      }
    }
  }

  Allowed allowed_;
  const Budget& budget_;
  RelevanceGraph graph_;
  Terms names_;
  Terms individuals_;
};

}  // namespace

Space make_space(const Terms& axioms, Reasoner& reasoner, const Question& question, const Options& options,
                 const Budget& budget) {
  Narrower narrower(axioms, question, options, budget);
  Space space;
  TermMap<Fact> facts;
  for (const Axiom observed : question.observation) {
    for (const Axiom part : conjunct_assertions(observed)) {
      Goal goal{.denial = negation(statement(part)), .observed = observed};
      if (reasoner.satisfiable({&goal.denial, 1}, budget) == Truth::False) continue;
      for (const Axiom assertion : narrower.abducibles(part, space.module)) {
        budget.check();
        const auto [place, is_new] = facts.try_emplace(assertion, static_cast<Fact>(facts.size()));
        if (is_new) space.assertions.push_back(assertion);
        goal.pool.push_back(place->second);
      }
      ranges::sort(goal.pool);
      space.goals.push_back(std::move(goal));
    }
  }
  sort_unique(space.module);
  for (const Axiom assertion : space.assertions) {
    budget.check();
    space.statements.push_back(statement(assertion));
    const auto found = facts.find(opposite(assertion));
    space.opposites.push_back(found == facts.end() ? std::nullopt : std::optional(found->second));
  }
  return space;
}

Goal combined(std::span<const Goal> goals) {
  Terms denials;
  Facts pool;
  for (const Goal& goal : goals) {
    denials.push_back(goal.denial);
    pool = united(pool, goal.pool);
  }
  return {disjunction(std::move(denials)), std::move(pool)};
}

}  // namespace surmise::hitting_set
