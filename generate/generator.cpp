#include "generate/generator.hpp"

#include <algorithm>
#include <numeric>

#include "generate/observations.hpp"
#include "generate/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/error.hpp"
#include "logic/ranges.hpp"

namespace surmise {
namespace {

std::uint64_t mixed(std::uint64_t seed, std::uint64_t more) {
  const std::uint64_t product = (seed + more + 1) * 0x9E3779B97F4A7C15ULL;
  return product ^ (product >> 32U);
}

// With the ontology in the seed, the problems of a corpus do not all have the same sizes.
std::uint64_t seed_for(const Terms& axioms, std::uint64_t seed) {
  return std::accumulate(axioms.begin(), axioms.end(), seed,
                         [](std::uint64_t so_far, Axiom axiom) { return mixed(so_far, axiom.digest()); });
}

Terms without(const Terms& sorted, const Terms& sorted_part) {
  Terms rest;
  std::set_difference(sorted.begin(), sorted.end(), sorted_part.begin(), sorted_part.end(),
                      std::back_inserter(rest));
  return rest;
}

}  // namespace

Generator::Generator(const Background& background, const Recipe& recipe, const Budget& budget)
    : background_(background),
      recipe_(recipe),
      signatures_(background),
      reasoner_(background.axioms, budget),
      seed_(seed_for(background.axioms, recipe.seed)) {
  if (reasoner_.satisfiable({}, budget) == Truth::False) throw InputError("the ontology is inconsistent");
  if (background.classes.empty()) throw InputError("no ALC axiom of the ontology has a named class");
  if (background.tbox.empty() && (recipe.observed == Observed::TBox || recipe.observed == Observed::Mixed))
    throw InputError("the ontology has no class axiom in ALC to observe");
}

Problem Generator::problem(std::uint64_t number, const Budget& budget) const {
  Random random(mixed(seed_, number));
  const bool must_be_open = !is_from_chapter_7(recipe_.observed);
  Problem problem;
  for (unsigned left = must_be_open ? tuning::attempts_in_chapter_6 : tuning::attempts_in_chapter_7;
       left > 0 && !problem.open; --left) {
    budget.check_now();
    problem.removed = problem.observation = draw_observation(background_, recipe_, random);
    std::erase_if(problem.removed, is_assertion);
    problem.open = is_open(problem, budget);
  }
  if (must_be_open && !problem.open) {
    throw InputError("the ontology entails or contradicts each of " +
                     std::to_string(tuning::attempts_in_chapter_6) + " observations that were tried");
  }
  problem.forgotten = signatures_.draw(problem.observation, recipe_, random);
  return problem;
}

bool Generator::is_open(const Problem& problem, const Budget& budget) const {
  Reasoner reasoner = problem.removed.empty()
                          ? reasoner_.fork()
                          : Reasoner(without(background_.axioms, problem.removed), budget);
  const auto possible = [&](const Terms& statements) {
    return reasoner.satisfiable(statements, budget, tuning::steps_to_check_a_problem) == Truth::True;
  };
  const Terms parts = conjuncts(statement(problem.observation));
  const bool was_in_the_ontology = problem.removed == problem.observation;
  return (was_in_the_ontology || possible(parts)) &&
         ranges::any_of(parts, [&](Concept part) { return possible({negation(part)}); });
}

}  // namespace surmise
