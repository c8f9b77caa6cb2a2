#include "abduce/task.hpp"

#include "filter/cases.hpp"
#include "filter/entailment.hpp"
#include "filter/phrasing.hpp"
#include "filter/simplify.hpp"
#include "forget/resolution/elimination.hpp"
#include "forget/resolution/told.hpp"
#include "logic/concepts.hpp"

namespace surmise {
namespace {

std::unique_ptr<Forgetting> start_forgetting(Method method, const Counterexample& counterexample,
                                             const Setting& setting) {
  if (method == Method::Saturation) return forget_by_saturation(counterexample, setting);
  if (method == Method::Semantic) return forget_semantically(counterexample, setting);
  return forget_with_support(counterexample, setting);
}

}  // namespace

Reasoner& Task::reasoner() {
  if (!reasoner_) reasoner_ = original_.fork();
  return *reasoner_;
}

void Task::forget(std::uint64_t quota) {
  Concept known = goal_.counterexample.type;
  if (!shared_.forgotten.spares(known)) {
    if (!forgetting_) {
      const Setting setting{shared_.knowledge, shared_.forgotten, shared_.assumed_edges, reasoner(),
                            shared_.budget};
      forgetting_ = start_forgetting(shared_.question.method, goal_.counterexample, setting);
    }
    if (!forgetting_->advance(quota)) return;
    known = forgetting_->result();
    not_eliminated_ = forgetting_->not_eliminated();
    effort_ = forgetting_->effort();
    forgetting_.reset();
  }
  hypothesis_ = negation(goal_.failure(known));
  if (Judge(reasoner(), shared_.budget).refutes({hypothesis_}, usual_try)) hypothesis_ = Term::nothing();
}

void Task::adopt(const Alternatives& alternatives) {
  alternatives_ = alternatives;
  hypothesis_ = either(alternatives);
  adopted_ = true;
}

void Task::take_cases(const Terms& cases) {
  Alternatives taken;
  for (const Concept one : cases) {
    shared_.budget.check();
    taken.push_back(shared_.ranking.candidate(phrase(one, goal_.subject)));
  }
  shared_.ranking.sort_for_survival(taken);
  alternatives_ = std::move(taken);
}

void Task::filter() {
  if (adopted_) return;
  Judge judge(reasoner(), shared_.budget, &shared_.knowledge);
  take_cases(cases_of(hypothesis_, Identities::Drop, shared_.budget));
  unfiltered_count_ = alternatives_.size();
  if (const Terms& unwanted = shared_.question.unwanted; !unwanted.empty()) {
    Alternatives wanted = alternatives_;
    unwanted_dropped_ = std::erase_if(
        wanted, [&](const Candidate& one) { return entails_any({one.statement}, unwanted, judge); });
    alternatives_ = std::move(wanted);
  }
  if (shared_.question.filter == Filter::Full) {
    keep_independent(alternatives_, {}, judge);
    simplify(judge);
  }
  checks_ = judge.checks();
  has_given_up_ = judge.has_given_up();
  reasoner_.reset();
}

void Task::simplify(Judge& judge) {
  Simplifier simplifier(judge, shared_.ranking, goal_.subject);
  Terms cases;
  bool verdicts_stand = true;
  for (Candidate& alternative : alternatives_) {
    const Concept simpler = simplifier.simplify(alternative.statement);
    const Terms own = simpler == alternative.statement ? Terms{simpler}
                                                       : cases_of(simpler, Identities::Keep, shared_.budget);
    cases.insert(cases.end(), own.begin(), own.end());
    if (own.size() == 1 && own.front() != alternative.statement) {
      const bool independent = alternative.independent;
      alternative = shared_.ranking.candidate(phrase(own.front(), goal_.subject));
      alternative.independent = independent;
      verdicts_stand = verdicts_stand && independent;
    }
    verdicts_stand = verdicts_stand && own.size() == 1;
  }
  was_cut_short_ = simplifier.is_exhausted();
  if (verdicts_stand) return;
  take_cases(cases);
  keep_independent(alternatives_, {}, judge);
}

Terms Task::best_so_far(const Budget& budget) {
  constexpr std::size_t enough = 100;
  constexpr std::uint32_t short_enough = 400;
  Terms found;
  for (const Candidate& alternative : alternatives_) {
    if (found.size() < enough && alternative.length <= short_enough) found.push_back(alternative.statement);
  }
  if (!found.empty()) return found;
  const auto no_definers = [](Term) { return Term::thing(); };
  Theory theory(shared_.knowledge, shared_.forgotten, budget);
  Terms known{shorten(told_consequence(goal_.counterexample.type, theory), no_definers)};
  if (forgetting_) known.push_back(forgetting_->sketch());
  Concept failure = goal_.failure(conjunction(std::move(known)));
  if (hypothesis_) failure = conjunction({failure, shorten(negation(hypothesis_), no_definers)});
  return cases_of(negation(failure), Identities::Drop, budget);
}

}  // namespace surmise
