#include "abduce/shortest_first.hpp"

#include "abduce/tuning.hpp"
#include "filter/cases.hpp"
#include "filter/entailment.hpp"
#include "filter/phrasing.hpp"
#include "filter/tuning.hpp"
#include "forget/backward/search.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"

namespace surmise {
namespace {

bool has_model(const Terms& statements, Prover& prover) {
  return prover.satisfiable(statements, tuning::long_try) == Truth::True;
}

}  // namespace

ShortestFirst::ShortestFirst(const OpenQuestion& open, Reasoner& reasoner, const Budget& budget)
    : open_(open), prover_(reasoner, budget) {}

ShortestFirst::~ShortestFirst() = default;

void ShortestFirst::add_goal(const Goal& goal, Concept exact, const Alternatives& known) {
  Part& part = parts_.emplace_back(Part{goal});
  if (open_.forgotten.spares(goal.counterexample.type)) exact = negation(goal.failure());
  if (!known.empty()) exact = either(known);
  // A larger one is of no use to a reader, and the search finds its short parts.
  part.is_exact = exact &&
                  exact.size() <= tuning::longest_short_one * std::max<std::size_t>(known.size(), 1) &&
                  exact.size() <= tuning::largest_hypothesis;
  if (!part.is_exact) return;
  part.hypothesis = exact;
  for (const Candidate& alternative : known) part.offered.push_back(alternative.statement);
  if (known.empty()) part.offered = cases_of(exact, Identities::Drop, prover_.budget());
}

bool ShortestFirst::advance(const std::function<void()>& on_news) {
  if (size_ == tuning::largest_size) return false;
  const unsigned size = std::max(size_ + 1, 2U);
  Terms next;
  std::uint64_t symbols = 0;
  for (Part& part : parts_) {
    if (!part.is_exact && !part.search) {
      const Setting setting{open_.knowledge, open_.forgotten, open_.assumed_edges, prover_.reasoner(),
                            prover_.budget()};
      part.search = std::make_unique<backward::Search>(part.goal.counterexample, setting);
    }
    const backward::Ways ways =
        part.is_exact ? backward::Ways{part.hypothesis} : part.search->refutations(size);
    next.push_back(ways.any);
    symbols += part.is_exact ? 0 : ways.any.size();
    for (const Concept way : ways.nearest)
      append(part.offered, cases_of(way, Identities::Drop, prover_.budget()));
  }
  const bool fits = symbols <= (size_ == 0 ? 10 : 1) * tuning::largest_hypothesis;
  if (fits) {
    for (std::size_t i = 0; i < parts_.size(); ++i) parts_[i].hypothesis = next[i];
    size_ = size;
  }
  for (Part& part : parts_) confirm(part, on_news);
  return fits;
}

// One that implies an earlier one would add nothing, and one that empties the subject helps nobody.
void ShortestFirst::confirm(Part& part, const std::function<void()>& on_news) {
  const std::size_t enough = part.confirmed.size() + tuning::alternatives_of_a_size;
  for (const Concept offered : std::exchange(part.offered, {})) {
    if (part.confirmed.size() == enough) return;
    if (offered.size() > tuning::longest_short_one || !part.tried.insert(offered).second) continue;
    const Concept plain = unfold_least(offered, 2, prover_.budget());
    if (plain == Term::nothing()) continue;
    Candidate candidate = open_.ranking.candidate(phrase(plain, part.goal.subject));
    const Concept claim = candidate.statement;
    prover_.budget().check_now();
    if (has_model({claim, negation(either(part.confirmed)), somewhere(part.goal.subject)}, prover_) &&
        prover_.refutes({claim, statement(open_.assumed_edges), part.goal.failure()}, tuning::long_try)) {
      part.confirmed.push_back(std::move(candidate));
      on_news();
    }
  }
}

Terms ShortestFirst::hypotheses() const {
  Terms all;
  for (const Part& part : parts_) all.push_back(part.hypothesis);
  return all;
}

std::vector<Alternatives> ShortestFirst::confirmed() const {
  std::vector<Alternatives> all;
  for (const Part& part : parts_) sort_for_listing(all.emplace_back(part.confirmed));
  return all;
}

void take_combinations(const std::vector<Alternatives>& factors, const OpenQuestion& open, Prover& prover,
                       const std::function<bool(Candidate)>& take) {
  BestFirst combinations(factors);
  while (const auto picks = combinations.next()) {
    Candidate joint = combined(*picks, factors, open.ranking);
    if (factors.size() > 1) prover.budget().check_now();
    if ((factors.size() == 1 || has_model({joint.statement}, prover)) &&
        !entails_any({joint.statement}, open.question.unwanted, prover) && !take(std::move(joint)))
      return;
  }
}

}  // namespace surmise
