#include "view/view.hpp"

#include <algorithm>

#include "filter/ranking.hpp"
#include "forget/semantic/forgetter.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "normalise/fragment.hpp"
#include "view/conflicts.hpp"
#include "view/hierarchy.hpp"
#include "view/resolution.hpp"
#include "view/surfacing.hpp"
#include "view/tidy.hpp"

namespace surmise {
namespace {

constexpr std::size_t max_names_blamed = 5;

// From the best view to the one that is least likely to be exponential. Each includes the one before.
enum class Strategy : std::uint8_t {
  Witnesses,  // keep all that ALC can say, with the universal role for forgotten properties
  Conflicts,  // keep only the inclusions and assertions that follow through forgotten properties
  Inverses,   // bring in inverse properties
};

class ViewMaker {
 public:
  ViewMaker(const Terms& axioms, const ViewRequest& request, const Budget& budget, View& view)
      : axioms_(axioms), request_(request), budget_(budget), view_(view), forgotten_(request.forgotten) {}

  void run() {
    announce("checking consistency");
    Reasoner reasoner(axioms_, budget_);
    if (reasoner.satisfiable({}, budget_) == Truth::False) {
      view_.status = ViewStatus::Inconsistent;
      return;
    }
    announce("forgetting");
    sort_axioms();
    const Knowledge structure(structure_, budget_);
    Roles roles(structure.role_axioms(), forgotten_);
    for (const Axiom axiom : kept_hierarchy(structure_, roles, forgotten_)) view_.restated.push_back(axiom);
    if (request_.method == ViewMethod::Semantic) {
      forget_semantically(roles);
    } else {
      forget_by_resolution({structure, roles, reasoner, budget_});
    }
    for (Terms* list : {&view_.in_part, &view_.unused, &view_.without_witnesses, &view_.not_eliminated})
      sort_alphabetically(*list);
    view_.status = view_.not_eliminated.empty() ? ViewStatus::Forgotten : ViewStatus::Incomplete;
  }

  [[nodiscard]] Terms costliest() const {
    return resolution_ ? resolution_->costliest(forgotten_, max_names_blamed) : Terms();
  }

 private:
  void announce(std::string_view phase) const {
    if (request_.progress) request_.progress(phase);
  }

  void sort_axioms() {
    for (const Axiom axiom : axioms_) {
      budget_.check();
      const bool spared = forgotten_.spares(axiom);
      const bool is_edge = axiom.is(Kind::ObjectPropertyAssertion);
      const bool about_classes =
          is_inclusion(axiom) || is_assertion(axiom) || axiom.is(Kind::DataPropertyDomain);
      if (is_edge || !about_classes) structure_.push_back(axiom);
      if (spared) {
        view_.unchanged.push_back(axiom);
        continue;
      }
      ++view_.replaced;
      const Use use = use_of(axiom);
      if (use == Use::InPart || (use != Use::None && axiom.is(Kind::TransitiveObjectProperty)))
        view_.in_part.push_back(axiom);
      if (use == Use::None) {
        view_.unused.push_back(axiom);
      } else if (about_classes && (!is_edge || request_.method == ViewMethod::Semantic)) {
        take_apart(rewritten(axiom));
      }
    }
  }

  void take_apart(Axiom axiom) {
    if (axiom.is(Kind::DisjointClasses) || axiom.is(Kind::EquivalentClasses)) {
      Terms kept(axiom.operands().begin(), axiom.operands().end());
      std::erase_if(kept, [&](Concept member) { return !forgotten_.spares(member); });
      if (kept.size() > 1) view_.restated.push_back(Term::make(axiom.kind(), kept));
    }
    for (const Concept clause : open_clauses_of(axiom, forgotten_)) clauses_.push_back(clause);
  }

  void forget_semantically(Roles& roles) {
    SemanticForgetter forgetter(forgotten_, roles, budget_);
    for (const Concept clause : clauses_) forgetter.clauses().add(clause, true);
    while (forgetter.step(Means::Weakening)) {
    }
    for (const Concept clause : forgetter.clauses().dependent())
      view_.statements.push_back(everywhere(clause));
    view_.not_eliminated = forgetter.weakened();
    view_.in_part.clear();
  }

  void forget_by_resolution(const ConflictSetting& setting) {
    Strategy strategy = request_.witnesses ? Strategy::Witnesses : Strategy::Conflicts;
    while (!try_strategy(strategy, setting)) strategy = static_cast<Strategy>(static_cast<int>(strategy) + 1);
  }

  // False if the strategy takes too much work and there is another. The view is then as before.
  bool try_strategy(Strategy strategy, const ConflictSetting& setting) {
    SemanticForgetter forgetter(forgotten_, setting.roles, budget_);
    ClauseSet& clauses = forgetter.clauses();
    for (const Concept clause : clauses_) clauses.add(clause, true);
    const auto take_plain_steps = [&] {
      while (request_.method == ViewMethod::Support && forgetter.step(Means::Plain)) {
      }
    };
    take_plain_steps();
    const Terms checked =
        properties_to_check(clauses, forgotten_, setting.roles, strategy == Strategy::Witnesses);
    Terms names = replace_by_conflicts(checked, forgetter, setting);
    names.insert(names.end(), request_.forgotten.begin(), request_.forgotten.end());
    do {
      take_plain_steps();
    } while (strategy == Strategy::Inverses && surface_universals(clauses));

    Terms open;
    Terms closed;
    for (const Concept clause : clauses.dependent())
      (clauses.is_open(clause) ? open : closed).push_back(clause);
    const auto result =
        resolution_.emplace(open, structure_, names, budget_).run(strategy == Strategy::Inverses);
    if (!result) return false;

    for (const Terms& part : {closed, conjuncts(result->terminology)}) {
      for (const Concept clause : part) view_.statements.push_back(everywhere(clause));
    }
    announce("simplifying");
    add_facts(result->facts, view_, budget_);
    view_.without_witnesses = checked;
    // Ackermann's lemma is exact for every construct.
    if (open.empty() && checked.empty())
      std::erase_if(view_.in_part, [](Axiom axiom) { return is_inclusion(axiom) || is_assertion(axiom); });
    return true;
  }

  const Terms& axioms_;
  const ViewRequest& request_;
  const Budget& budget_;
  View& view_;
  Forgotten forgotten_;
  Terms structure_;  // property axioms and property assertions, kept or not
  Terms clauses_;
  std::optional<Resolution> resolution_;
};

}  // namespace

View make_view(Terms axioms, const ViewRequest& request, const Budget& budget) {
  sort_unique(axioms);
  View view;
  ViewMaker maker(axioms, request, budget, view);
  try {
    maker.run();
  } catch (const LimitReached& reached) {
    return {.costliest = maker.costliest(), .limit = reached.limit()};
  }
  return view;
}

}  // namespace surmise
