#include "view/wording.hpp"

#include <algorithm>

#include "filter/phrasing.hpp"
#include "forget/elimination.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/term_map.hpp"

namespace surmise {
namespace {

// Terms share their parts, but a file has to spell them out.
constexpr std::uint64_t max_total_size = 5'000'000;

// B ⊔ C ⊑ D as two axioms, which is what editors show as the class hierarchy.
void add_split(Axiom axiom, Terms& axioms) {
  constexpr std::uint32_t max_repeated_size = 40;
  if (axiom.is(Kind::SubClassOf) && axiom[0].is(Kind::ObjectUnionOf) &&
      axiom[1].size() <= max_repeated_size) {
    for (const Concept sub : axiom[0].operands()) {
      if (sub != axiom[1]) axioms.push_back(subclass_of(sub, axiom[1]));
    }
  } else {
    axioms.push_back(axiom);
  }
}

Terms worded(const View& view, const Terms& statements, const Budget& budget) {
  std::uint64_t total_size = 0;
  for (const Concept statement : statements) total_size += statement.size();
  if (total_size > max_total_size) throw LimitReached(Limit::Size);
  Terms axioms = view.unchanged;
  axioms.insert(axioms.end(), view.restated.begin(), view.restated.end());
  for (const Concept statement : statements) {
    budget.check();
    for (const Axiom axiom : phrase(statement)) add_split(axiom, axioms);
  }
  sort_unique(axioms);
  return axioms;
}

// Complementing makes the fixpoints least ones, whose unfolding heeds the budget.
Concept unfolded(Concept statement, unsigned depth, const Budget& budget) {
  const Concept complement = unfold_least(negation(statement), depth, budget);
  if (complement.height() > max_result_height) throw LimitReached(Limit::Size);
  return negation(complement);
}

class Namer {
 public:
  explicit Namer(const std::function<Concept()>& new_class) : new_class_(new_class) {}

  // Outer fixpoints are named first, so an inner one has no free variable by its turn.
  Concept named(Concept c) {
    if (!c.has(HasFixpoint)) return c;
    if (const auto found = known_.find(c); found != known_.end()) return found->second;
    if (c.is(Kind::GreatestFixpoint)) {
      fixpoints.push_back(c);
      return known_[c] = new_class_();
    }
    Terms operands;
    for (const Term operand : c.operands()) operands.push_back(named(operand));
    return known_[c] = rebuild(c, std::move(operands));
  }

  Terms fixpoints;

 private:
  const std::function<Concept()>& new_class_;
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
  Namer namer(new_class);
  Terms statements;
  for (const Concept statement : view.statements) statements.push_back(namer.named(statement));
  Terms helpers;
  for (std::size_t i = 0; i < namer.fixpoints.size(); ++i) {
    budget.check();
    const Concept fixpoint = namer.fixpoints[i];
    helpers.push_back(namer.named(fixpoint));
    for (const Concept part : conjuncts(namer.named(unfold(fixpoint, helpers.back()))))
      statements.push_back(everywhere(disjunction({negation(helpers.back()), part})));
  }
  return {worded(view, statements, budget), std::move(helpers)};
}

bool has_fixpoint(const View& view) {
  return std::any_of(view.statements.begin(), view.statements.end(),
                     [](Concept statement) { return statement.has(HasFixpoint); });
}

}  // namespace surmise
