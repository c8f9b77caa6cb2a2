#include "interpolate/wording.hpp"

#include <map>

#include "filter/phrasing.hpp"
#include "forget/resolution/elimination.hpp"
#include "forget/tuning.hpp"
#include "interpolate/limits.hpp"
#include "interpolate/naming.hpp"
#include "interpolate/sharing.hpp"
#include "interpolate/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/term_map.hpp"

namespace surmise {
namespace {

// B ⊔ C ⊑ D as two axioms, which is what editors show as the class hierarchy.
void add_split(Axiom axiom, Terms& axioms) {
  if (axiom.is(Kind::SubClassOf) && axiom[0].is(Kind::ObjectUnionOf) &&
      axiom[1].size() <= tuning::largest_repeated_side) {
    for (const Concept sub : axiom[0].operands()) {
      if (sub != axiom[1]) axioms.push_back(subclass_of(sub, axiom[1]));
    }
  } else {
    axioms.push_back(axiom);
  }
}

// Phrasing gives each conjunct on the right an inclusion of its own. That is not worth repeating a long left
// side, and otherwise lets more move to the left.
void add_phrased(Concept statement, Terms& axioms) {
  const Terms parts = phrase(statement);
  std::map<Concept, Terms> supers;
  for (const Axiom axiom : parts) {
    const bool is_one_of_several = parts.size() > 1 && axiom.is(Kind::SubClassOf);
    if (is_one_of_several && axiom[0].size() > tuning::largest_repeated_side) {
      supers[axiom[0]].push_back(axiom[1]);
    } else if (is_one_of_several && axiom[1].is(Kind::ObjectUnionOf)) {
      add_phrased(everywhere(disjunction({negation(axiom[0]), nnf(axiom[1])})), axioms);
    } else {
      add_split(axiom, axioms);
    }
  }
  for (const auto& [sub, own] : supers)
    add_split(subclass_of(sub, own.size() == 1 ? own.front() : Term::make(Kind::ObjectIntersectionOf, own)),
              axioms);
}

bool is_large(const View& view, const Terms& statements) {
  return symbols_in(statements) > tuning::large_growth + tuning::size_without_sharing * view.replaced;
}

Terms worded(const View& view, const Terms& statements, const Budget& budget) {
  if (symbols_in(statements) > tuning::max_view_size) throw LimitReached(Limit::Size);
  Terms axioms = view.unchanged;
  axioms.insert(axioms.end(), view.restated.begin(), view.restated.end());
  for (const Concept statement : statements) {
    budget.check();
    add_phrased(statement, axioms);
  }
  sort_unique(axioms);
  return axioms;
}

// Complementing makes the fixpoints least ones, whose unfolding heeds the budget.
Concept unfolded(Concept statement, unsigned depth, const Budget& budget) {
  const Concept complement = unfold_least(negation(statement), depth, budget);
  if (complement.height() > tuning::max_result_height) throw LimitReached(Limit::Size);
  return negation(complement);
}

class Namer {
 public:
  Namer(const Terms& helpers, const std::function<Concept()>& new_class)
      : new_class_(new_class), renames_(!helpers.empty()) {
    for (const Concept helper : helpers) known_[helper] = new_class_();
  }

  // Outer fixpoints are named first, so an inner one has no free variable by its turn.
  Concept named(Concept c) {
    if (!renames_ && !c.has(HasFixpoint)) return c;
    if (const auto found = known_.find(c); found != known_.end()) return found->second;
    if (c.is(Kind::GreatestFixpoint)) {
      fixpoints.push_back(c);
      return known_[c] = literal_for(c, new_class_());
    }
    Terms operands;
    for (const Term operand : c.operands()) operands.push_back(named(operand));
    return known_[c] = rebuild(c, std::move(operands));
  }

  Terms fixpoints;

 private:
  const std::function<Concept()>& new_class_;
  bool renames_;
  TermMap<Concept> known_;
};

}  // namespace

Terms exact_axioms(const View& view, const Budget& budget) {
  return worded(view, view.statements, budget);
}

Terms unfolded_axioms(const View& view, unsigned depth, const Budget& budget) {
  Terms statements;
  for (const Concept statement : view.statements) {
    statements.push_back(statement.has(HasFixpoint) ? unfolded(statement, depth, budget) : statement);
  }
  return worded(view, statements, budget);
}

WithHelpers axioms_with_helpers(const View& view, const std::function<Concept()>& new_class,
                                const Budget& budget) {
  Terms helpers;
  const std::function<Concept()> new_helper = [&] { return helpers.emplace_back(new_class()); };
  Namer namer(view.helpers, new_helper);
  Terms statements;
  for (const Concept statement : view.statements) statements.push_back(namer.named(statement));
  for (std::size_t i = 0; i < namer.fixpoints.size(); ++i) {
    budget.check();
    const Concept fixpoint = namer.fixpoints[i];
    const Concept helper = namer.named(fixpoint);
    for (const Concept part : conjuncts(namer.named(unfold(fixpoint, helper))))
      statements.push_back(everywhere(disjunction({negation(helper), part})));
  }
  if (is_large(view, statements)) statements = share_repeated_parts(statements, new_helper, budget);
  Terms axioms = worded(view, statements, budget);
  return {std::move(axioms), std::move(helpers)};
}

bool needs_helpers(const View& view) {
  return !view.helpers.empty() || is_large(view, view.statements);
}

bool has_fixpoint(const View& view) {
  return ranges::any_of(view.statements, [](Concept statement) { return statement.has(HasFixpoint); });
}

}  // namespace surmise
