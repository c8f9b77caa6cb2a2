#include "api/patch.hpp"

#include "abduce/tuning.hpp"
#include "abduce/unfolding.hpp"
#include "logic/axioms.hpp"
#include "logic/error.hpp"
#include "logic/ranges.hpp"
#include "owl/limits.hpp"
#include "owl/text.hpp"
#include "owl/vocabulary.hpp"
#include "owl/write.hpp"
#include "reason/reasoner.hpp"
#include "report/document.hpp"

namespace surmise::api {
namespace {

// Only what can be read back is written.
Terms writable_unfolding(const Terms& axioms, unsigned depth) {
  const auto too_large = [](Axiom axiom) {
    return axiom.height() > limits::nesting || axiom.size() > limits::expression_size;
  };
  if (depth <= limits::nesting) {
    Terms finite = unfolded(axioms, depth);
    if (ranges::none_of(finite, too_large)) return finite;
  }
  throw InputError("the fixpoint is too large to write when unfolded to depth " + std::to_string(depth));
}

unsigned consistent_depth(const Ontology& source, const Terms& axioms, unsigned least, const Budget& budget) {
  Reasoner reasoner(source.axioms, budget);
  for (unsigned more = 0; more <= tuning::further_unfoldings; ++more) {
    const Terms claim{statement(writable_unfolding(axioms, least + more))};
    if (reasoner.satisfiable(claim, budget) == Truth::True) return least + more;
  }
  throw InputError("the fixpoint contradicts the ontology at every depth of unfolding up to " +
                   std::to_string(least + tuning::further_unfoldings));
}

// An import needs an IRI of its own, and two patches of one ontology must not share it.
std::string patch_iri(const Ontology& source, const Terms& axioms) {
  std::uint64_t digest = 0;
  for (const Axiom axiom : axioms) digest += axiom.digest();
  const std::string base = source.iri.substr(0, source.iri.find('#'));
  const std::string stem = base.empty() ? "urn:surmise:" : base.ends_with('/') ? base : base + '/';
  return stem + "patch-" + std::to_string(digest % 1'000'000'000);
}

}  // namespace

Patch make_patch(const Ontology& source, const Terms& explanation, unsigned depth, const Budget& budget) {
  Patch patch;
  Terms axioms = explanation;
  if (has_fixpoint(axioms)) {
    patch.depth = consistent_depth(source, explanation, depth, budget);
    axioms = unfolded(explanation, patch.depth);
  }
  patch.ontology = with_axioms(source, axioms);
  patch.ontology.iri = patch_iri(source, axioms);
  patch.ontology.version_iri.clear();
  if (patch.depth > 0) {
    const Term comment = Term::atom(Kind::AnnotationProperty, concat(ns::rdfs, "comment"));
    patch.ontology.annotations.push_back(Term::make(
        Kind::AnnotationAssertion,
        {comment, Term::atom(Kind::Iri, patch.ontology.iri), literal(unfolding_note(patch.depth))}));
  }
  return patch;
}

Axiom chosen_edit(const Edits& edits, std::size_t number) {
  if (number > 0 && number <= edits.list.size()) return edits.list[number - 1].axiom;
  if (edits.limit) throw LimitReached(*edits.limit);
  throw InputError("there is no edit e" + std::to_string(number) + ": the list has " +
                   counted(edits.list.size(), "edit"));
}

std::string unfolding_note(unsigned depth) {
  return "The explanation's fixpoint is unfolded to depth " + std::to_string(depth) +
         ", so this patch says somewhat more than is needed.";
}

}  // namespace surmise::api
