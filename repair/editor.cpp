// Finds the gaps, proposes axioms for them, and checks the proposals from the likeliest on.
#include "repair/editor.hpp"

#include <algorithm>

#include "filter/ranking.hpp"
#include "logic/axioms.hpp"
#include "logic/signature.hpp"
#include "normalise/forgotten.hpp"
#include "reason/coherence.hpp"
#include "repair/proposals.hpp"

namespace surmise {
namespace {

constexpr std::uint64_t steps_to_search = 400'000;
constexpr std::uint64_t steps_for_each_edit = 60'000;
constexpr std::uint64_t steps_for_coherence = 20'000;
constexpr std::size_t proposals_for_each_edit = 20;
constexpr std::size_t largest_count = 10'000;
constexpr std::size_t most_incoherent = 3;
constexpr std::size_t most_emptied = 5;
constexpr std::size_t most_definitions = 5;
constexpr std::uint32_t largest_side = 24;

// What ELK reads of a class expression in NNF.
bool is_el(Concept type) {
  switch (type.kind()) {
    case Kind::Class:
    case Kind::Thing:
    case Kind::DataHasValue: return true;
    case Kind::ObjectIntersectionOf:
      return std::all_of(type.operands().begin(), type.operands().end(), is_el);
    case Kind::ObjectSomeValuesFrom:
      return type[0].is(Kind::ObjectProperty) && (type[1].is(Kind::ObjectOneOf) || is_el(type[1]));
    default: return false;
  }
}

bool is_admissible(Concept side, Profile profile, const Forgotten& forbidden) {
  if (side.size() > largest_side || side == Term::nothing() || side.has(HasUniversalRole | HasEmptyRole) ||
      !forbidden.spares(side))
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
      if (prover_.exhausted()) return void(edits.cut_short = true);
      const bool room_for_harm = list.size() - harmless < most_incoherent;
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
    if (!may_empty && prover_.satisfiable({proposal.left, proposal.right}) == Truth::False)
      return std::nullopt;
    const auto follows = [&](Axiom goal) { return prover_.satisfiable({claim, negation(statement(goal))}); };
    const auto is_proved = [&](Axiom goal) { return follows(goal) == Truth::False; };
    if (!std::all_of(question_.observation.begin(), question_.observation.end(), is_proved))
      return std::nullopt;
    // These go past the allowance, so that no edit is listed without them.
    is_unchecked_ = false;
    const auto is_possible = [&](const Terms& statements) {
      const Truth truth = prover_.reasoner().satisfiable(statements, prover_.budget());
      is_unchecked_ |= truth == Truth::Unknown;
      return truth != Truth::False;
    };
    const auto is_avoided = [&](Axiom goal) { return is_possible({claim, negation(statement(goal))}); };
    if (!is_possible({claim}) ||
        !std::all_of(question_.unwanted.begin(), question_.unwanted.end(), is_avoided))
      return std::nullopt;
    // An inclusion whose converse holds would merge two classes, which is rarely meant.
    if (!proposal.is_definition && proposal.left.is(Kind::Class) && proposal.right.is(Kind::Class) &&
        prover_.entails(proposal.right, proposal.left))
      return std::nullopt;
    auto [emptied, complete, steps] = coherence_.emptied_by(
        claim, prover_.reasoner(), prover_.budget(), may_empty ? most_emptied : 1, steps_for_coherence);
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

}  // namespace

struct Editor::State {
  std::span<const Axiom> axioms;
  Coherence& coherence;
  Labels labels;
  std::optional<ToldIndex> told;
  std::optional<Wording> wording;

  void check_definitions(const Terms& open, Prover& prover, Edits& edits) const {
    std::vector<DefinitionCheck>& checks = edits.definitions;
    for (const Axiom link : open) {
      for (const Concept definition : told->definitions(link[1])) {
        if (checks.size() == most_definitions) return;
        checks.push_back(check_definition(link[0], link[1], definition, prover, edits));
      }
    }
  }

  // An edit has to close every link, so those for any one of them are all that there are to try.
  std::vector<Proposal> propose(Axiom link, const EditQuestion& question, std::size_t count, Prover& prover) {
    const Forgotten forbidden(question.forbidden);
    const Admissible admissible = [&](Concept side) {
      return is_admissible(side, question.profile, forbidden);
    };
    const std::deque<Gap> gaps = find_gaps(nnf(link[0]), nnf(link[1]), *told, prover);
    std::vector<Proposal> proposals =
        propose_inclusions(gaps, count, admissible, *told, *wording, prover.budget());
    for (const Gap& gap : gaps) {
      for (const Proposal& one : propose_definitions(gap, *told, *wording, prover.budget())) {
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

  void suggest(const EditQuestion& question, Prover& prover, Edits& edits) {
    if (!told) told.emplace(axioms, prover.budget());
    if (!wording) wording.emplace(told->classes(), labels, prover.budget());
    prover.allow(steps_to_search);
    Terms open;
    for (const Axiom axiom : question.observation) {
      for (const Axiom link : as_inclusions(axiom)) {
        if (!prover.entails(nnf(link[0]), nnf(link[1]))) open.push_back(link);
      }
    }
    if (open.empty()) return;
    check_definitions(open, prover, edits);
    // A short list gets the usual effort, so that it is the start of the usual list.
    const std::size_t count = std::clamp(question.most, Edits::usual_count, largest_count);
    const std::vector<Proposal> proposals =
        propose(open[0], question, count * proposals_for_each_edit, prover);
    prover.allow(count * steps_for_each_edit);
    Checker(question, prover, coherence).check(proposals, edits);
    edits.cut_short |= prover.was_cut_short();
  }
};

Editor::Editor(std::span<const Axiom> axioms, Coherence& coherence, Labels labels)
    : state_(new State{axioms, coherence, std::move(labels)}) {}
Editor::Editor(Editor&& other) noexcept = default;
Editor& Editor::operator=(Editor&& other) noexcept = default;
Editor::~Editor() = default;

Edits Editor::suggest(const EditQuestion& question, Reasoner reasoner, const Budget& budget) {
  Edits edits;
  try {
    Prover prover(std::move(reasoner), budget);
    state_->suggest(question, prover, edits);
  } catch (const LimitReached& reached) {
    edits.limit = reached.limit();
  }
  return edits;
}

}  // namespace surmise
