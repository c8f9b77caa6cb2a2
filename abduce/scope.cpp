#include "abduce/scope.hpp"

#include "calculus/forgotten.hpp"
#include "logic/lists.hpp"
#include "normalise/chains.hpp"
#include "normalise/fragment.hpp"

namespace surmise {
namespace {

// Nothing over the kept names can say that steps along a forgotten property add up, or go on with others.
Use use_in_resolution(Axiom axiom, const Knowledge& knowledge, const Forgotten& forgotten) {
  const Use use = use_with_paths(axiom);
  if (use == Use::None || !is_chain(axiom)) return use;
  return forgotten.spares(axiom[0]) && knowledge.chains()->has_all_of(axiom) ? use : Use::InPart;
}

}  // namespace

void note_left_out(const Terms& left_out, Scope& scope) {
  const TermSet lost(left_out.begin(), left_out.end());
  const auto is_lost = [&](Axiom axiom) { return lost.contains(axiom); };
  ranges::copy_if(scope.checking_only, ranges::back_inserter(scope.unused), is_lost);
  std::erase_if(scope.checking_only, is_lost);
}

void note_signature(const Knowledge& knowledge, const Question& question, Scope& scope) {
  Terms properties = question.forgotten;
  std::erase_if(properties, [](Term name) { return !name.is(Kind::ObjectProperty); });
  const Forgotten forgotten(properties);
  if (question.method != Method::Semantic && !scope.cut_short.contains(Cut::Paths)) {
    for (const Axiom axiom :
         joined(std::exchange(scope.in_part, {}), std::exchange(scope.checking_only, {}))) {
      const Use use = use_in_resolution(axiom, knowledge, forgotten);
      if (use <= Use::Rewritten) ++scope.forgetting;
      if (use == Use::InPart) scope.in_part.push_back(axiom);
      if (use == Use::None) scope.checking_only.push_back(axiom);
    }
  }
  for (const Axiom axiom : knowledge.role_axioms()) {
    if (!axiom.is(Kind::TransitiveObjectProperty) || forgotten.spares(axiom) ||
        ranges::contains(scope.in_part, axiom))
      continue;
    scope.in_part.push_back(axiom);
    --scope.forgetting;
  }
}

}  // namespace surmise
