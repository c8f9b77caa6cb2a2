#include "api/exploration.hpp"

#include <algorithm>

#include "abduce/refine/refiner.hpp"
#include "abduce/tuning.hpp"
#include "abduce/unfolding.hpp"
#include "logic/axioms.hpp"
#include "logic/error.hpp"
#include "logic/lists.hpp"
#include "logic/ranges.hpp"
#include "report/document.hpp"

namespace surmise::api {
namespace {

// One axiom that says as much as all of them together.
Axiom as_one(const Terms& axioms) {
  return axioms.size() == 1 ? axioms[0] : subclass_of(Term::thing(), statement(axioms));
}

}  // namespace

Exploration::Exploration(const Ontology& ontology, const Names& names, Logic logic, Plan base)
    : ontology_(ontology), names_(names), logic_(logic), base_(std::move(base)) {
  steps_.push_back({world_with({})});
}

void Exploration::observe(Axiom axiom, const Terms& concluded, const Budget& budget) {
  take({steps_.back().world, {axiom}, concluded}, budget);
}

void Exploration::observe_also(Axiom axiom, const Terms& concluded, const Budget& budget) {
  Step step = current();
  step.observation.push_back(axiom);
  append(step.forgotten, concluded);
  take(std::move(step), budget, findings().answer.solved);
}

void Exploration::refine(std::size_t number, const Budget& budget) {
  Terms names;
  for (const Axiom axiom : explanation(number).axioms)
    append(names, names_to_refine(axiom, current().observation));
  if (names.empty())
    throw InputError("explanation " + std::to_string(number) + " has no name left to forget");
  forget(names, budget);
}

void Exploration::reject(std::size_t number, const Budget& budget) {
  Step step = current();
  step.rejected.push_back(explanation(number).axioms);
  take(std::move(step), budget);
}

void Exploration::assume(const Terms& axioms, const Budget& budget) {
  if (ranges::any_of(axioms, [](Axiom axiom) { return axiom.has(HasFixpoint); }))
    throw InputError("a fixpoint cannot be assumed; assume one of its unfoldings");
  Step step = steps_.back();
  Terms all = assumed();
  ranges::copy_if(axioms, ranges::back_inserter(all),
                  [&](Axiom axiom) { return std::count(assumed().begin(), assumed().end(), axiom) == 0; });
  step.world = world_with(std::move(all));
  // The empty observation is entailed by whatever is consistent.
  const Answer check = step.world->inquiry.ask({}, budget).answer;
  if (check.limit) throw LimitReached(*check.limit);
  if (check.status == Status::Inconsistent) throw InputError("with that the ontology would be inconsistent");
  take(std::move(step), budget);
}

void Exploration::forget(const Terms& names, const Budget& budget) {
  Step step = current();
  append(step.forgotten, names);
  take(std::move(step), budget, findings().answer.solved);
}

void Exploration::keep(const Terms& names, const Budget& budget) {
  Step step = current();
  if (std::erase_if(step.forgotten, [&](Term name) { return ranges::count(names, name); }) == 0)
    throw InputError("that name is not forgotten");
  take(std::move(step), budget);
}

void Exploration::back() {
  if (steps_.size() == 1) throw InputError("there is no step to take back");
  steps_.pop_back();
}

const Findings& Exploration::findings() const {
  return *current().findings;
}

const Explanation& Exploration::explanation(std::size_t number) const {
  const std::vector<Explanation>& all = findings().answer.explanations;
  if (number == 0 || number > all.size()) {
    throw InputError("there is no explanation " + std::to_string(number) + ": the list has " +
                     counted(all.size(), "explanation"));
  }
  return all[number - 1];
}

Findings Exploration::with_reasons(const Budget& budget) {
  Plan plan = plan_for(current());
  plan.why = true;
  return current().world->inquiry.ask(std::move(plan), budget);
}

Edits Exploration::edits(const Budget& budget) {
  Plan plan = plan_for(current());
  if (has_reason(findings().answer.status))
    throw InputError("there is nothing to edit: the answer is '" +
                     std::string(word(findings().answer.status)) + "'");
  plan.choice = Choice::Default;  // the names forgotten on the way do not bind edits
  plan.edits.reset();
  return current().world->inquiry.suggest_edits(plan, budget);
}

Patch Exploration::patch(Terms axioms, const Budget& budget) const {
  append(axioms, assumed());
  sort_unique(axioms);
  return make_patch(ontology_, axioms, tuning::usual_unfolding, budget);
}

const Exploration::Step& Exploration::current() const {
  if (!has_observation()) throw InputError("nothing is observed yet; start with 'observe AXIOM'");
  return steps_.back();
}

std::shared_ptr<Exploration::World> Exploration::world_with(Terms assumed) const {
  Ontology extended{.axioms = ontology_.axioms, .entities = ontology_.entities};
  append(extended.axioms, assumed);
  if (!assumed.empty()) sort_unique(extended.axioms);
  return std::make_shared<World>(std::move(extended), std::move(assumed), names_, logic_);
}

Plan Exploration::plan_for(const Step& step) const {
  Plan plan = base_;
  plan.question.observation = step.observation;
  plan.choice = Choice::Forget;
  plan.named = step.forgotten;
  plan.edits = 0;
  ranges::transform(step.rejected, ranges::back_inserter(plan.question.unwanted), as_one);
  sort_unique(plan.question.unwanted);
  return plan;
}

void Exploration::take(Step step, const Budget& budget, std::shared_ptr<const SolvedGoals> solved) {
  sort_unique(step.observation);
  sort_unique(step.forgotten);
  if (!step.observation.empty()) {
    Plan plan = plan_for(step);
    auto& known = step.world->answers[{step.observation, step.forgotten, plan.question.unwanted}];
    plan.question.solved = std::move(solved);
    if (!known || known->answer.limit)
      known = std::make_shared<const Findings>(step.world->inquiry.ask(std::move(plan), budget));
    step.findings = known;
  }
  steps_.push_back(std::move(step));
}

}  // namespace surmise::api
