// One explanation in words: its axioms, what its fixpoints mean, and its warnings.

#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/term_map.hpp"
#include "report/answer_document.hpp"
#include "report/tuning.hpp"

namespace surmise {
namespace {

bool contains(Term term, Kind fixpoint, TermSet& seen) {
  if (!term.has(HasFixpoint) || !seen.insert(term).second) return false;
  const auto operands = term.operands();
  return term.is(fixpoint) ||
         ranges::any_of(operands, [&](Term operand) { return contains(operand, fixpoint, seen); });
}

// The first few that can hold and are short enough to read.
Terms first_unfoldings(Axiom axiom) {
  Terms found;
  for (unsigned depth = 1; depth <= tuning::unfoldings_shown + 2 && found.size() < tuning::unfoldings_shown;
       ++depth) {
    const Axiom unfolded = unfold_all(axiom, depth);
    if (unfolded.size() > tuning::largest_unfolding_shown && depth > 1) break;
    const bool absurd = unfolded.is(Kind::ClassAssertion) && unfolded[0] == Term::nothing();
    if (!absurd && (found.empty() || found.back() != unfolded)) found.push_back(unfolded);
  }
  return found;
}

void describe_fixpoints(Block& item, Axiom axiom) {
  const auto uses = [&](Kind kind) {
    TermSet seen;
    return contains(axiom, kind, seen);
  };
  std::string meaning;
  if (uses(Kind::LeastFixpoint)) {
    meaning +=
        "In 'least ?X . (...)', ?X stands for the bracket again, repeated any finite number of times. ";
  }
  if (uses(Kind::GreatestFixpoint)) {
    meaning += "In 'greatest ?X . (...)', ?X stands for the bracket again, repeated without end. ";
  }
  const Terms unfoldings = first_unfoldings(axiom);
  meaning += unfoldings.empty() ? "Any finite unfolding is enough."
                                : "Any of these unfoldings is enough in its place:";
  item.add({meaning}).add_each(unfoldings);
}

}  // namespace

void describe_explanation(Block& item, const Explanation& explanation) {
  item.add_each(explanation.axioms);
  for (const Axiom axiom : explanation.axioms) {
    if (axiom.has(HasFixpoint)) describe_fixpoints(item, axiom);
  }
  if (!explanation.emptied.empty()) {
    item.add(Line{"this makes "} + listed(by_iri(explanation.emptied)) + Line{" unsatisfiable."},
             Block::Style::Warning);
  }
}

}  // namespace surmise
