#include "filter/rivals.hpp"

#include "filter/tuning.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"

namespace surmise {
namespace {

bool names_a_class(Axiom axiom) {
  return axiom.is(Kind::ClassAssertion) && axiom[0].is(Kind::Class);
}

}  // namespace

Rivals::Rivals(const std::vector<Candidate>& candidates, const std::vector<Truth>& verdicts,
               const Terms& assumed)
    : candidates_(candidates), verdicts_(verdicts), assumed_(assumed) {
  if (candidates.size() <= tuning::few_rivals) return;
  TermMap<std::size_t> uses;  // of the assertions and of their individuals
  for (const Candidate& candidate : candidates) {
    for (const Axiom axiom : candidate.axioms) {
      if (!names_a_class(axiom)) continue;
      ++uses[axiom];
      const std::size_t count = ++uses[axiom[1]];
      if (!subject_ || count > uses.at(subject_)) subject_ = axiom[1];
    }
  }
  for (std::size_t position = 0; position < candidates.size(); ++position) {
    Axiom rarest;
    for (const Axiom axiom : candidates[position].axioms) {
      if (names_a_class(axiom) && axiom[1] == subject_ && (!rarest || uses.at(axiom) < uses.at(rarest)))
        rarest = axiom;
    }
    (rarest ? by_class_[rarest[0]] : others_).push_back(position);
  }
  if (others_.size() + assumed.size() > tuning::few_rivals) subject_ = {};
}

// Whether the query has grown.
bool Rivals::deny(const Positions& rivals, std::size_t own, Terms& query) const {
  const std::size_t before = query.size();
  for (const std::size_t rival : rivals) {
    if (rival != own && verdicts_[rival] != Truth::False)
      query.push_back(negation(candidates_[rival].statement));
  }
  return query.size() > before;
}

Truth Rivals::judge(std::size_t position, Prover& prover) {
  if (!subject_) return Truth::Unknown;
  Terms query = joined(Terms{nominal(subject_), candidates_[position].statement}, assumed_);
  deny(others_, position, query);
  TermSet met;
  for (unsigned round = 0; round < tuning::rounds_against_rivals; ++round) {
    if (ranges::any_of(query, [](Concept one) { return one.has(HasFixpoint); })) break;
    const Truth truth = prover.satisfiable(query, tuning::usual_try);
    if (truth == Truth::Unknown) subject_ = {};
    if (truth != Truth::True) return truth;
    bool has_rival = false;
    for (const Concept name : prover.reasoner().classes()) {
      const auto found = by_class_.find(name);
      if (found != by_class_.end() && met.insert(name).second)
        has_rival |= deny(found->second, position, query);
    }
    if (!has_rival) return Truth::True;
  }
  return Truth::Unknown;
}

}  // namespace surmise
