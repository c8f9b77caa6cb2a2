// A question that is changed step by step, with a way back.
#pragma once

#include <map>

#include "api/inquiry.hpp"
#include "api/patch.hpp"

namespace surmise::api {

// A step that cannot be taken throws InputError, and changes nothing. Explanations are numbered from 1.
class Exploration {
 public:
  // The ontology and the names must outlive this. `base` has the settings for every question.
  Exploration(const Ontology& ontology, const Names& names, Logic logic, Plan base);

  // `observe` starts a new question, under the same assumptions. Both forget the `concluded` names.
  void observe(Axiom axiom, const Terms& concluded, const Budget& budget);
  void observe_also(Axiom axiom, const Terms& concluded, const Budget& budget);
  void refine(std::size_t number, const Budget& budget);
  void reject(std::size_t number, const Budget& budget);  // and whatever entails it
  void assume(const Terms& axioms, const Budget& budget);
  void forget(const Terms& names, const Budget& budget);
  void keep(const Terms& names, const Budget& budget);
  void back();

  [[nodiscard]] bool has_observation() const { return steps_.back().findings != nullptr; }
  [[nodiscard]] const Findings& findings() const;
  [[nodiscard]] const Terms& assumed() const { return steps_.back().world->assumed; }
  [[nodiscard]] const std::vector<Terms>& rejected() const { return steps_.back().rejected; }
  [[nodiscard]] const Explanation& explanation(std::size_t number) const;

  // These two take no step.
  Findings with_reasons(const Budget& budget);
  Edits edits(const Budget& budget);

  // The axioms together with the assumptions that they rest on.
  [[nodiscard]] Patch patch(Terms axioms, const Budget& budget) const;

 private:
  // The ontology with some assumptions, and the answers so far under them.
  struct World {
    World(Ontology extended, Terms more, const Names& names, Logic logic)
        : ontology(std::move(extended)),
          assumed(std::move(more)),
          indexes(ontology, names, logic),
          inquiry(indexes) {}

    Ontology ontology;
    Terms assumed;
    Indexes indexes;
    Inquiry inquiry;
    // By the observed, the forgotten and the unwanted.
    std::map<std::array<Terms, 3>, std::shared_ptr<const Findings>> answers;
  };
  struct Step {
    std::shared_ptr<World> world;
    Terms observation;
    Terms forgotten;
    std::vector<Terms> rejected;
    std::shared_ptr<const Findings> findings;
  };

  [[nodiscard]] const Step& current() const;  // throws if nothing is observed
  [[nodiscard]] std::shared_ptr<World> world_with(Terms assumed) const;
  [[nodiscard]] Plan plan_for(const Step& step) const;
  void take(Step step, const Budget& budget, std::shared_ptr<const SolvedGoals> solved = nullptr);

  const Ontology& ontology_;
  const Names& names_;
  Logic logic_;
  Plan base_;
  std::vector<Step> steps_;
};

}  // namespace surmise::api
