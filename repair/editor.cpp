// Finds the gaps, proposes axioms for them, and checks the proposals from the likeliest on.
#include "repair/editor.hpp"

#include <algorithm>

#include "calculus/forgotten.hpp"
#include "filter/ranking.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"
#include "reason/coherence.hpp"
#include "repair/proposals.hpp"
#include "repair/tuning.hpp"

namespace surmise {
namespace {

// What ELK reads of a class expression in NNF.
bool is_el(Concept type) {
  switch (type.kind()) {
    case Kind::Class:
    case Kind::Thing:
    case Kind::DataHasValue: return true;
    case Kind::ObjectIntersectionOf: return ranges::all_of(type.operands(), is_el);
    case Kind::ObjectSomeValuesFrom:
      return type[0].is(Kind::ObjectProperty) && (type[1].is(Kind::ObjectOneOf) || is_el(type[1]));
    default: return false;
  }
}

bool is_admissible(Concept side, Profile profile, const Forgotten& forbidden) {
  if (side.size() > tuning::largest_side_of_an_edit || side == Term::nothing() ||
      side.has(HasUniversalRole | HasEmptyRole) || !forbidden.spares(side))
    return false;
  if (side.has(HasIndividual) && !atoms_of({&side, 1}, Kind::AnonymousIndividual).empty()) return false;
  // These two become an assertion and a disjointness.
  if (side.is(Kind::ObjectOneOf) || (side.is(Kind::ObjectComplementOf) && side[0].is(Kind::Class)))
    return true;
  return profile == Profile::Dl || is_el(side);
}

// The observed axiom as inclusions, with {a} on the left for an assertion.
Terms as_inclusions(Axiom axiom) {
  if (is_inclusion(axiom)) return inclusions(axiom);
  if (axiom.is(Kind::ClassAssertion)) return {subclass_of(nominal(axiom[1]), axiom[0])};
  if (axiom.is(Kind::ObjectPropertyAssertion))
    return {subclass_of(nominal(axiom[1]), some(axiom[0], nominal(axiom[2])))};
  return {};
}

DefinitionCheck check_definition(Concept subject, Concept defined, Concept definition, Prover& prover,
                                 Edits& edits) {
  DefinitionCheck check{subject.is(Kind::ObjectOneOf) ? subject[0] : subject, defined};
  for (const Concept part : conjuncts(definition)) {
    const Truth fails = prover.reasoner().satisfiable(Terms{nnf(subject), negation(part)}, prover.budget());
    edits.cut_short |= fails == Truth::Unknown;
    (fails == Truth::False ? check.inferred : check.missing).push_back(part);
  }
  sort_alphabetically(check.inferred);
  sort_alphabetically(check.missing);
  return check;
}

class Checker {
 public:
  Checker(const EditQuestion& question, Prover& prover, Coherence& coherence)
      : question_(question), prover_(prover), coherence_(coherence) {
    for (const Axiom axiom : question.observation) seen_.insert(statement(axiom));
  }

  // Each proposal that passes goes into the list at once, so that a limit loses none.
  void check(const std::vector<Proposal>& proposals, Edits& edits) {
    std::vector<Edit>& list = edits.list;
    std::size_t harmless = 0;
    for (const Proposal& proposal : proposals) {
      if (harmless == question_.most) return;
      if (prover_.is_exhausted()) return void(edits.cut_short = true);
      const bool room_for_harm = list.size() - harmless < tuning::most_incoherent_edits;
      const std::optional<Edit> edit = checked(proposal, room_for_harm);
      if (!edit || (!edit->emptied.empty() && !room_for_harm)) continue;
      edits.unchecked |= is_unchecked_;
      list.insert(edit->emptied.empty() ? list.begin() + static_cast<std::ptrdiff_t>(harmless++) : list.end(),
                  *edit);
      if (list.size() > question_.most) list.pop_back();
    }
  }

 private:
  std::optional<Edit> checked(const Proposal& proposal, bool may_empty) {
    const Axiom axiom = proposal.axiom();
    const Concept claim = statement(axiom);
    if (!seen_.insert(claim).second) return std::nullopt;
    // The quick way to tell that it leaves its own class no member.
    if (!may_empty &&
        prover_.satisfiable({proposal.left, proposal.right}, tuning::steps_for_one_check) == Truth::False)
      return std::nullopt;
    const auto follows = [&](Axiom goal) {
      return prover_.satisfiable({claim, negation(statement(goal))}, tuning::steps_for_one_check);
    };
    const auto is_proved = [&](Axiom goal) { return follows(goal) == Truth::False; };
    if (!ranges::all_of(question_.observation, is_proved)) return std::nullopt;
    // These go past the allowance, so that no edit is listed without them.
    is_unchecked_ = false;
    const auto is_possible = [&](const Terms& statements) {
      const Truth truth = prover_.reasoner().satisfiable(statements, prover_.budget());
      is_unchecked_ |= truth == Truth::Unknown;
      return truth != Truth::False;
    };
    const auto is_avoided = [&](Axiom goal) { return is_possible({claim, negation(statement(goal))}); };
    if (!is_possible({claim}) || !ranges::all_of(question_.unwanted, is_avoided)) return std::nullopt;
    // An inclusion whose converse holds would merge two classes, which is rarely meant.
    if (!proposal.is_definition && proposal.left.is(Kind::Class) && proposal.right.is(Kind::Class) &&
        entails(prover_, proposal.right, proposal.left))
      return std::nullopt;
    auto [emptied, complete, steps] = coherence_.emptied_by(
        claim, prover_.reasoner(), prover_.budget(), may_empty ? tuning::emptied_classes_of_an_edit : 1,
        tuning::steps_for_coherence);
    if (!emptied.empty()) prover_.charge(steps);
    const bool coherent = complete && emptied.empty();
    return Edit{axiom, std::move(emptied), coherent};
  }

  const EditQuestion& question_;
  Prover& prover_;
  Coherence& coherence_;
  TermSet seen_;               // the observation itself is no suggestion
  bool is_unchecked_ = false;  // of the last edit
};

void check_definitions(const Terms& open, const ToldIndex& told, Prover& prover, Edits& edits) {
  std::vector<DefinitionCheck>& checks = edits.definitions;
  for (const Axiom link : open) {
    for (const Concept definition : told.definitions(link[1])) {
      if (checks.size() == tuning::definitions_checked) return;
      checks.push_back(check_definition(link[0], link[1], definition, prover, edits));
    }
  }
}

// An edit has to close every link, so those for any one of them are all that there are to try.
std::vector<Proposal> propose(Axiom link, const EditQuestion& question, std::size_t count,
                              const ToldIndex& told, Wording& wording, Prover& prover) {
  const Forgotten forbidden(question.forbidden);
  const Admissible admissible = [&](Concept side) {
    return is_admissible(side, question.profile, forbidden);
  };
  const std::deque<Gap> gaps = find_gaps(nnf(link[0]), nnf(link[1]), told, prover);
  std::vector<Proposal> proposals =
      propose_inclusions(gaps, count, admissible, told, wording, prover.budget());
  for (const Gap& gap : gaps) {
    for (const Proposal& one : propose_definitions(gap, told, wording, prover.budget())) {
      if (admissible(one.left) && admissible(one.right)) proposals.push_back(one);
    }
  }
  // ELK takes a nominal only as the subject of an assertion or as a value.
  std::erase_if(proposals, [&](const Proposal& one) {
    const bool is_negative = one.right.is(Kind::ObjectComplementOf) && !one.left.is(Kind::Class);
    return one.right.is(Kind::ObjectOneOf) || (question.profile == Profile::El && is_negative);
  });
  keep_best(proposals, count);
  return proposals;
}

void add_edits(const EditQuestion& question, const ToldIndex& told, Wording wording, Prover& prover,
               Coherence& coherence, Edits& edits) {
  prover.allow(tuning::steps_to_search);
  Terms open;
  for (const Axiom axiom : question.observation) {
    for (const Axiom link : as_inclusions(axiom)) {
      if (!entails(prover, nnf(link[0]), nnf(link[1]))) open.push_back(link);
    }
  }
  if (open.empty()) return;
  check_definitions(open, told, prover, edits);
  // A short list gets the usual effort, so that it is the start of the usual list.
  const std::size_t count = std::clamp(question.most, Edits::usual_count, tuning::most_edits);
  const std::vector<Proposal> proposals =
      propose(open[0], question, count * tuning::proposals_for_each_edit, told, wording, prover);
  prover.allow(count * tuning::steps_for_each_edit);
  Checker(question, prover, coherence).check(proposals, edits);
  edits.cut_short |= prover.was_cut_short();
}

}  // namespace

const ToldIndex& Editor::told(const Budget& budget) const {
  return told_.get([&] { return ToldIndex(axioms_, budget); });
}

const Vocabulary& Editor::vocabulary(const Budget& budget) const {
  return vocabulary_.get([&] { return Vocabulary(told(budget).classes(), labels_, budget); });
}

Edits Editor::suggest(const EditQuestion& question, Reasoner reasoner, Coherence& coherence,
                      const Budget& budget) const {
  Edits edits;
  try {
    Prover prover(reasoner, budget);
    add_edits(question, told(budget), Wording(vocabulary(budget), labels_), prover, coherence, edits);
  } catch (const LimitReached& reached) {
    edits.limit = reached.limit();
  }
  return edits;
}

}  // namespace surmise
