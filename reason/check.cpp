#include "reason/check.hpp"

#include "logic/axioms.hpp"
#include "logic/ranges.hpp"
#include "reason/data/confirmation.hpp"
#include "reason/entailment.hpp"
#include "reason/justification.hpp"
#include "reason/tuning.hpp"

namespace surmise {
namespace {

class Checker {
 public:
  Checker(std::span<const Axiom> axioms, const Budget& budget, Verdicts& result)
      : axioms_(axioms), budget_(budget), result_(result), reasoner_(axioms, {.threads = 0}, budget) {
    result.left_out = reasoner_.left_out();
    sort_unique(result.left_out);
    doubtful_.insert(result.left_out.begin(), result.left_out.end());
    for (const Axiom axiom : axioms) {
      if (axiom.has(HasData) && doubtful_.insert(axiom).second) result.opaque.push_back(axiom);
    }
  }

  Truth satisfiable(Concept query) { return reasoner_.satisfiable({&query, 1}, budget_); }

  // Whether a query that the reasoner found satisfiable is so under all the axioms. A model of a module
  // extends to one of the ontology, so only the module's doubtful axioms count.
  bool confirm(Concept query) {
    if (doubtful_.empty() && !query.has(HasData)) return true;
    if (!index_) index_.emplace(Terms(axioms_.begin(), axioms_.end()), budget_);
    Terms module = index_->module({&query, 1}, budget_);
    Terms doubts;
    ranges::copy_if(module, ranges::back_inserter(doubts),
                    [&](Axiom axiom) { return doubtful_.contains(axiom); });
    if (doubts.empty() && !query.has(HasData)) return true;
    module.push_back(subclass_of(Term::thing(), somewhere(query)));
    if (has_model_with_data(module)) return true;
    result_.may_matter.insert(result_.may_matter.end(), doubts.begin(), doubts.end());
    return false;
  }

  std::optional<Terms> justify(Concept query) {
    if (!justifier_) justifier_.emplace(axioms_, &reasoner_, budget_);
    return justifier_->justify({}, {&query, 1}, budget_);
  }

  CheckedClaim decide(const Claim& claim, bool explain) {
    CheckedClaim checked{claim.axioms};
    const Truth refuted = claim.proof ? satisfiable(*claim.proof) : Truth::Unknown;
    if (refuted == Truth::False) {
      checked.entailed = Truth::True;
      if (explain) checked.why = justify(*claim.proof);
    } else if (is_stated(claim.axioms)) {
      checked.entailed = Truth::True;
      if (explain) checked.why = claim.axioms;
    } else if (claim.disproof) {
      const Truth open = claim.disproof == claim.proof ? refuted : satisfiable(*claim.disproof);
      if (open == Truth::True && confirm(*claim.disproof)) checked.entailed = Truth::False;
    }
    return checked;
  }

 private:
  bool is_stated(const Terms& axioms) const {
    return ranges::all_of(axioms, [&](Axiom axiom) { return doubtful_.contains(axiom); });
  }

  // The last axiom holds the query, as ⊤ ⊑ ∃∇.C.
  bool has_model_with_data(const Terms& axioms) const {
    std::optional<Terms> plain = with_sampled_data(axioms, budget_);
    if (!plain) return false;
    const Concept query = plain->back()[1];
    plain->pop_back();
    Reasoner reasoner(*plain, {.patience = 10 * tuning::usual_patience}, budget_);
    return reasoner.left_out().empty() && reasoner.satisfiable({&query, 1}, budget_) == Truth::True;
  }

  std::span<const Axiom> axioms_;
  const Budget& budget_;
  Verdicts& result_;
  Reasoner reasoner_;
  TermSet doubtful_;
  std::optional<ModuleIndex> index_;
  std::optional<Justifier> justifier_;
};

Verdict verdict_on(const std::vector<CheckedClaim>& claims) {
  const auto any = [&](Truth truth) {
    return ranges::any_of(claims, [&](const CheckedClaim& claim) { return claim.entailed == truth; });
  };
  if (any(Truth::False)) return Verdict::NotEntailed;
  return any(Truth::Unknown) ? Verdict::Unknown : Verdict::Entailed;
}

}  // namespace

Verdicts check(std::span<const Axiom> axioms, const std::optional<Terms>& conclusion, bool explain,
               const Budget& budget) {
  Verdicts result;
  Checker checker(axioms, budget, result);
  const Truth consistent = checker.satisfiable(Term::thing());
  if (consistent == Truth::False) {
    result.inconsistent = true;
    result.verdict = conclusion ? Verdict::Entailed : Verdict::Inconsistent;
    if (explain) result.why = checker.justify(Term::thing());
  } else if (conclusion) {
    for (const Claim& claim : claims(*conclusion)) result.claims.push_back(checker.decide(claim, explain));
    result.verdict = verdict_on(result.claims);
  } else if (consistent == Truth::True && checker.confirm(Term::thing())) {
    result.verdict = Verdict::Consistent;
  }
  sort_unique(result.may_matter);
  return result;
}

}  // namespace surmise
