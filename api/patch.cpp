#include "api/patch.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/error.hpp"
#include "owl/limits.hpp"
#include "owl/vocabulary.hpp"
#include "owl/write.hpp"
#include "reason/reasoner.hpp"

namespace surmise {
namespace {

Terms unfolded(const Terms& axioms, unsigned depth) {
  const auto refuse = [&] {
    throw InputError("the fixpoint is too large to write when unfolded to depth " + std::to_string(depth));
  };
  if (depth > limits::nesting) refuse();
  Terms finite;
  for (const Axiom axiom : axioms) {
    finite.push_back(unfold_all(axiom, depth));
    if (finite.back().height() > limits::nesting || finite.back().size() > limits::expression_size) refuse();
  }
  return finite;
}

// An unfolding says more than its fixpoint, so it may be inconsistent where that is not. Deeper ones say
// less.
unsigned consistent_depth(const Ontology& source, const Terms& axioms, unsigned least, const Budget& budget) {
  constexpr unsigned further_tries = 8;
  Reasoner reasoner(source.axioms, budget);
  for (unsigned more = 0; more <= further_tries; ++more) {
    const Terms claim{statement(unfolded(axioms, least + more))};
    if (reasoner.satisfiable(claim, budget) == Truth::True) return least + more;
  }
  throw InputError("the fixpoint contradicts the ontology at every depth of unfolding up to " +
                   std::to_string(least + further_tries));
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
  if (std::any_of(axioms.begin(), axioms.end(), [](Axiom axiom) { return axiom.has(HasFixpoint); })) {
    patch.depth = consistent_depth(source, explanation, depth, budget);
    axioms = unfolded(explanation, patch.depth);
  }
  patch.ontology = with_axioms(source, axioms);
  patch.ontology.iri = patch_iri(source, axioms);
  patch.ontology.version_iri.clear();
  if (patch.depth > 0) {
    const Term comment = Term::atom(Kind::AnnotationProperty, std::string(ns::rdfs) + "comment");
    patch.ontology.annotations.push_back(Term::make(
        Kind::AnnotationAssertion,
        {comment, Term::atom(Kind::Iri, patch.ontology.iri), literal(unfolding_note(patch.depth))}));
  }
  return patch;
}

std::string unfolding_note(unsigned depth) {
  return "The explanation's fixpoint is unfolded to depth " + std::to_string(depth) +
         ", so this patch says somewhat more than is needed.";
}

}  // namespace surmise
