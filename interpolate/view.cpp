#include "interpolate/view.hpp"

#include <algorithm>

#include "filter/ranking.hpp"
#include "forget/ackermann/forgetter.hpp"
#include "interpolate/hierarchy.hpp"
#include "interpolate/limits.hpp"
#include "interpolate/properties.hpp"
#include "interpolate/resolution.hpp"
#include "interpolate/surfacing.hpp"
#include "interpolate/tidy.hpp"
#include "interpolate/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "normalise/fragment.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

// How far an attempt at resolution goes before the next is made.
enum class Patience : std::uint8_t {
  Short,  // the work and the result stay in proportion to the input
  Long,   // the result may be as large as can be written
  Endless,
};

// Without witnesses there is nothing left to give up, and with some missing there is little to lose.
Patience patience_with(const Replacement& replacement) {
  if (replacement.with_witnesses.empty()) return Patience::Endless;
  return replacement.without_witnesses.empty() ? Patience::Long : Patience::Short;
}

class ViewMaker {
 public:
  ViewMaker(const Terms& axioms, const ViewRequest& request, const Budget& budget, View& view)
      : axioms_(axioms), request_(request), budget_(budget), view_(view), forgotten_(request.forgotten) {}

  void run() {
    announce("checking consistency");
    Reasoner reasoner(axioms_, budget_);
    const Truth consistent = reasoner.satisfiable({}, budget_, tuning::usual_patience);
    view_.consistency_undecided = consistent == Truth::Unknown;
    if (consistent == Truth::False) {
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
      Terms kept = view_.unchanged;
      kept.insert(kept.end(), view_.restated.begin(), view_.restated.end());
      const PropertySetting setting{forgotten_, kept, structure, roles, reasoner, budget_};
      if (!request_.witnesses || !forget_by_resolution(true, setting)) forget_by_resolution(false, setting);
    }
    for (Terms* list : {&view_.in_part, &view_.unused, &view_.without_witnesses, &view_.not_eliminated})
      sort_alphabetically(*list);
    const bool as_asked =
        view_.not_eliminated.empty() && (view_.without_witnesses.empty() || !request_.witnesses);
    view_.status = as_asked ? ViewStatus::Forgotten : ViewStatus::Incomplete;
  }

  [[nodiscard]] Terms costliest() const {
    return resolution_ ? resolution_->costliest(forgotten_, tuning::costliest_names_of_a_view) : Terms();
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
    for (const Concept clause : forgetter.clauses().all()) {
      // The bounds of a definer that nothing annotated uses are left as they are.
      if (!forgetter.clauses().is_open(clause) && forgetter.clauses().find(clause)->annotated)
        view_.statements.push_back(everywhere(clause));
    }
    view_.not_eliminated = forgetter.weakened();
    view_.in_part.clear();
  }

  // False if the witnesses take too much work. The view is then as before.
  bool forget_by_resolution(bool witnesses, const PropertySetting& setting) {
    SemanticForgetter forgetter(forgotten_, setting.roles, budget_);
    ClauseSet& clauses = forgetter.clauses();
    for (const Concept clause : clauses_) clauses.add(clause, true);
    take_plain_steps(forgetter);
    const Replacement replacement = replace_properties(forgetter, witnesses, setting);
    const Patience patience = patience_with(replacement);
    Terms names = replacement.definers;
    names.insert(names.end(), request_.forgotten.begin(), request_.forgotten.end());
    const auto attempt = [&] {
      take_plain_steps(forgetter);
      if (resolve(clauses, names, Patience::Short)) return true;
      while (surface_universals(clauses)) take_plain_steps(forgetter);
      return resolve(clauses, names, patience);
    };
    if (!unless_too_large(attempt).value_or(false)) {
      if (patience == Patience::Endless) throw LimitReached(Limit::Size);
      view_.statements.clear();
      view_.cycles.clear();
      return false;
    }
    view_.has_witnesses = !replacement.with_witnesses.empty();
    view_.without_witnesses = replacement.without_witnesses;
    // Ackermann's lemma is exact for every construct.
    if (resolution_->had_nothing_to_do() && replacement.definers.empty())
      std::erase_if(view_.in_part, [](Axiom axiom) { return is_inclusion(axiom) || is_assertion(axiom); });
    return true;
  }

  void take_plain_steps(SemanticForgetter& forgetter) const {
    while (request_.method == ViewMethod::Support && forgetter.step(Means::Plain)) {
    }
  }

  // Adds the clauses to the view without the names. False if that takes too much work.
  bool resolve(const ClauseSet& clauses, const Terms& names, Patience patience) {
    Terms open;
    Terms closed;
    for (const Concept clause : clauses.all()) (clauses.is_open(clause) ? open : closed).push_back(clause);
    const std::optional<Resolution::Limits> limits = limits_for(open, closed, patience);
    if (!limits) return false;
    const auto result = resolution_.emplace(open, structure_, names, budget_).run(*limits);
    if (!result) return false;
    for (const Terms& part : {closed, result->terminology}) {
      for (const Concept clause : part) view_.statements.push_back(everywhere(clause));
    }
    view_.cycles = result->cycles;
    sort_unique(view_.cycles);
    announce("simplifying");
    add_facts(result->facts, view_, budget_);
    return true;
  }

  // They depend on the input's size and not on the clock. Nothing if the attempt is hopeless.
  [[nodiscard]] std::optional<Resolution::Limits> limits_for(const Terms& open, const Terms& closed,
                                                             Patience patience) const {
    const std::uint64_t symbols =
        std::min(symbols_in(open), symbols_in(clauses_) + tuning::growth_that_earns_work);
    std::uint64_t work = tuning::least_work + tuning::work_per_symbol * (symbols + symbols_in(structure_));
    std::uint64_t size = tuning::max_view_size - std::min(tuning::max_view_size, symbols_in(closed));
    if (patience == Patience::Short) size = std::min(size, tuning::symbols_per_inference * work);
    if (patience == Patience::Endless) work = UINT64_MAX;
    if (symbols_in(open) > work || size == 0) return std::nullopt;
    return Resolution::Limits{work, static_cast<std::uint32_t>(size), request_.for_helpers};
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
