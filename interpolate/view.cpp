#include "interpolate/view.hpp"

#include <algorithm>

#include "filter/ranking.hpp"
#include "interpolate/chains.hpp"
#include "interpolate/classes.hpp"
#include "interpolate/encoding.hpp"
#include "interpolate/hierarchy.hpp"
#include "interpolate/limits.hpp"
#include "interpolate/losses.hpp"
#include "interpolate/properties.hpp"
#include "interpolate/tidy.hpp"
#include "interpolate/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "logic/signature.hpp"
#include "normalise/fragment.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

// Without witnesses there is nothing left to give up, and with some missing there is little to lose.
Patience patience_with(const Replacement& replacement) {
  if (replacement.with_witnesses.empty()) return Patience::Endless;
  return replacement.without_witnesses.empty() ? Patience::Long : Patience::Short;
}

bool is_about_classes(Axiom axiom) {
  return use_of(axiom) != Use::None &&
         (is_inclusion(axiom) || is_assertion(axiom) || axiom.is(Kind::DataPropertyDomain));
}

class ViewMaker {
 public:
  ViewMaker(const Terms& axioms, const ViewRequest& request, const Budget& budget, View& view)
      : originals_(axioms), request_(request), budget_(budget), view_(view), forgotten_(request.forgotten) {}

  void run() {
    announce("checking consistency");
    Reasoner reasoner(originals_, budget_);
    const Truth consistent = reasoner.satisfiable({}, budget_, tuning::usual_patience);
    view_.consistency_undecided = consistent == Truth::Unknown;
    if (consistent == Truth::False) {
      view_.status = ViewStatus::Inconsistent;
      return;
    }
    announce("forgetting");
    sort_axioms();
    restate_property_axioms();
    request_.method == ViewMethod::Semantic ? forget_semantically() : forget_by_resolution(reasoner);
    conclude();
  }

  [[nodiscard]] Terms costliest() const { return classes_ ? classes_->costliest() : Terms(); }

 private:
  void announce(std::string_view phase) const {
    if (request_.progress) request_.progress(phase);
  }

  void sort_axioms() {
    const Synonyms synonyms(originals_, forgotten_);
    for (const Axiom original : originals_) {
      budget_.check();
      const bool spared = forgotten_.spares(original);
      const Axiom axiom = spared ? original : synonyms.unified(original);
      if (spared) {
        view_.unchanged.push_back(original);
      } else {
        ++view_.replaced;
      }
      if (spared || (axiom && take(axiom))) {
        axioms_.push_back(axiom);
        sources_.push_back(original);
      } else if (!is_trivial(original)) {
        view_.unused.push_back(original);
      }
    }
  }

  // False if forgetting cannot use the axiom.
  bool take(Axiom axiom) {
    const bool is_semantic = request_.method == ViewMethod::Semantic;
    if (forgotten_.spares(axiom)) {
      const bool is_link = is_property_inclusion(axiom) && !has_several_steps(axiom) &&
                           !axiom.is(Kind::SymmetricObjectProperty);
      append(view_.restated, is_link ? hierarchy_of({&axiom, 1}) : Terms{axiom});
    } else if (!is_about_classes(axiom)) {
      return is_property_inclusion(axiom) || (functional_role(axiom) && !is_semantic);
    } else if (!axiom.is(Kind::ObjectPropertyAssertion) || is_semantic) {
      take_apart(rewritten(axiom));
    }
    return true;
  }

  void take_apart(Axiom axiom) {
    if (axiom.is(Kind::DisjointClasses) || axiom.is(Kind::EquivalentClasses)) {
      Terms kept(axiom.operands().begin(), axiom.operands().end());
      std::erase_if(kept, [&](Concept member) { return !forgotten_.spares(member); });
      if (kept.size() > 1) view_.restated.push_back(Term::make(axiom.kind(), kept));
    }
    append(clauses_, open_clauses_of(axiom, forgotten_));
  }

  [[nodiscard]] Terms kept_axioms() const { return joined(view_.unchanged, view_.restated); }

  void restate_property_axioms() {
    box_.emplace(axioms_, forgotten_, budget_);
    append(view_.restated, kept_hierarchy(axioms_, box_->roles(), forgotten_));
    KeptChains chains =
        kept_chains(*box_, property_inclusions(kept_axioms()), inhabited(), forgotten_, budget_);
    append(view_.restated, chains.axioms);
    incomplete_ = std::move(chains.incomplete);
    for (const Term property : incomplete_) {
      for (const Axiom chain : box_->paths().chains_behind(property)) {
        if (!forgotten_.spares(chain)) at_risk_.insert(chain);
      }
    }
  }

  // The forgotten properties that some axiom gives an edge.
  [[nodiscard]] TermSet inhabited() const {
    TermSet properties(request_.forgotten.begin(), request_.forgotten.end());
    absl::erase_if(properties, [](Term name) { return !name.is(Kind::ObjectProperty); });
    TermSet found;
    for (const Concept clause : clauses_) {
      for (const auto& [property, signs] : signed_names(clause, properties)) {
        if ((signs & positive_sign) != 0) found.insert(property);
      }
    }
    for (const Axiom axiom : box_->structure()) {
      if (axiom.is(Kind::ObjectPropertyAssertion) && !forgotten_.spares(axiom))
        found.insert(property_of(axiom[0]));
    }
    return found;
  }

  void forget_semantically() {
    Terms role_axioms = hierarchy_of(axioms_);
    for (const Axiom axiom : property_inclusions(axioms_)) {
      if (axiom.is(Kind::TransitiveObjectProperty)) {
        role_axioms.push_back(axiom);
      } else if (has_several_steps(axiom) && !forgotten_.spares(axiom)) {
        at_risk_.insert(axiom);
      }
    }
    Roles roles(role_axioms, forgotten_);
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
  }

  void forget_by_resolution(Reasoner& reasoner) {
    add_clauses_on_incomplete_properties();
    classes_.emplace(request_, *box_, property_inclusions(kept_axioms()), symbols_in(clauses_), budget_);
    const ClauseSet left = after_exact_steps();
    const Encoded encoded = encode_forgotten_paths(left, *box_, incomplete_, forgotten_);
    std::optional<Reasoner> with_states;
    if (!encoded.states.empty())
      with_states.emplace(joined(originals_, as_axioms(encoded.on_states())), budget_);
    const Terms kept = kept_axioms();
    const Knowledge edges(box_->structure(), budget_);
    const PropertySetting setting{
        forgotten_, kept, edges, box_->roles(), with_states ? *with_states : reasoner, budget_};
    if (!request_.witnesses || !resolve(encoded, true, setting)) resolve(encoded, false, setting);
    for (const Axiom axiom : axioms_at_risk(axioms_, left, *box_, view_.without_witnesses.empty()))
      at_risk_.insert(axiom);
  }

  // The view lacks some of their paths, so the kept axioms about them must be followed along those too.
  void add_clauses_on_incomplete_properties() {
    if (incomplete_.empty()) return;
    for (const Axiom axiom : kept_axioms()) {
      const auto is_incomplete = [&](Term name) { return incomplete_.contains(name); };
      if (!is_about_classes(axiom) || ranges::none_of(signature(axiom), is_incomplete)) continue;
      for (const Concept clause : open_clauses_of(rewritten(axiom), Forgotten(signature(axiom)))) {
        const auto is_universal = [](const auto& use) { return (use.second & negative_sign) != 0; };
        if (ranges::any_of(signed_names(clause, incomplete_), is_universal)) clauses_.push_back(clause);
      }
    }
  }

  // Inverses and nominals make a view harder to read, and are only worth it if they keep more.
  ClauseSet after_exact_steps() {
    SemanticForgetter forgetter(forgotten_, box_->roles(), budget_);
    for (const Concept clause : clauses_) forgetter.clauses().add(clause, true);
    classes_->take_plain_steps(forgetter, Patience::Endless);
    ClauseSet plain = forgetter.clauses();
    const auto risk = [&] { return axioms_at_risk(axioms_, forgetter.clauses(), *box_, true).size(); };
    const std::size_t before = request_.method == ViewMethod::Support ? risk() : 0;
    if (before == 0) return plain;
    forgetter.limit_repetition(tuning::repetition_worth_exactness);
    while (forgetter.step(Means::Surfacing)) {
    }
    return risk() < before ? forgetter.clauses() : plain;
  }

  // False if the witnesses take too much work. The view is then as before.
  bool resolve(const Encoded& encoded, bool witnesses, const PropertySetting& setting) {
    const Forgotten names(joined(request_.forgotten, encoded.states));
    SemanticForgetter forgetter(names, setting.roles, budget_);
    for (const Concept clause : encoded.clauses) forgetter.clauses().add(clause, true);
    const Replacement replacement = replace_properties(forgetter, witnesses, setting);
    const Patience patience = patience_with(replacement);
    const std::optional<Interpolant> result =
        classes_->run(forgetter.clauses().all(), joined(encoded.states, replacement.definers), patience);
    if (!result && patience == Patience::Endless) throw LimitReached(Limit::Size);
    if (!result) return false;
    for (const Concept clause : result->terminology) view_.statements.push_back(everywhere(clause));
    view_.helpers = result->helpers;
    view_.has_witnesses = !replacement.with_witnesses.empty();
    view_.without_witnesses = replacement.without_witnesses;
    announce("simplifying");
    add_facts(result->facts, view_, budget_);
    return true;
  }

  void conclude() {
    for (std::size_t i = 0; i < axioms_.size(); ++i) {
      if (at_risk_.contains(axioms_[i])) view_.in_part.push_back(sources_[i]);
    }
    sort_unique(view_.without_witnesses);
    for (Terms* list : {&view_.in_part, &view_.unused, &view_.without_witnesses, &view_.not_eliminated})
      sort_alphabetically(*list);
    const bool as_asked =
        view_.not_eliminated.empty() && (view_.without_witnesses.empty() || !request_.witnesses);
    view_.status = as_asked ? ViewStatus::Forgotten : ViewStatus::Incomplete;
  }

  const Terms& originals_;
  const ViewRequest& request_;
  const Budget& budget_;
  View& view_;
  Forgotten forgotten_;
  Terms axioms_;   // those that are kept or used, without synonyms
  Terms sources_;  // the original of each
  Terms clauses_;
  TermSet incomplete_;  // the kept properties that the view lacks a path of
  TermSet at_risk_;
  std::optional<PropertyBox> box_;
  std::optional<ClassForgetter> classes_;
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
