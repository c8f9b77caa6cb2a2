#include "filter/ranking.hpp"

#include <algorithm>

#include "logic/axioms.hpp"
#include "logic/ranges.hpp"
#include "logic/signature.hpp"

namespace surmise {
namespace {

bool alphabetically(Term a, Term b);

bool all_alphabetically(std::span<const Term> a, std::span<const Term> b) {
  return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(), alphabetically);
}

bool alphabetically(Term a, Term b) {
  if (a == b) return false;
  if (a.kind() != b.kind()) return a.kind() < b.kind();
  if (is_atom(a.kind())) return a.text() < b.text();
  if (a.is(Kind::ClassAssertion) && a[1] != b[1]) return alphabetically(a[1], b[1]);
  const auto [in_a, in_b] =
      std::mismatch(a.operands().begin(), a.operands().end(), b.operands().begin(), b.operands().end());
  return in_b != b.operands().end() && (in_a == a.operands().end() || alphabetically(*in_a, *in_b));
}

}  // namespace

Ranking::Ranking(std::span<const Term> preferred, std::span<const std::pair<Term, double>> weights)
    : preferred_(preferred.begin(), preferred.end()), weights_(weights.begin(), weights.end()) {}

Candidate Ranking::candidate(Terms axioms) const {
  const Concept their_statement = statement(axioms);
  return candidate(std::move(axioms), their_statement);
}

Candidate Ranking::candidate(Terms axioms, Concept their_statement) const {
  Candidate candidate{.statement = their_statement};
  for (const Axiom axiom : axioms) candidate.length += axiom.size();
  if (!weights_.empty()) {
    for (const Term name : signature(axioms)) {
      const auto given = weights_.find(name);
      candidate.weight += given == weights_.end() ? 1 : given->second;
    }
  }
  candidate.axioms = std::move(axioms);
  return candidate;
}

bool Ranking::prefers(Term term) const {
  if (preferred_.empty()) return false;
  const Terms names = signature(term);
  return ranges::any_of(names, [&](Term name) { return preferred_.contains(name); });
}

void Ranking::sort_for_survival(std::vector<Candidate>& candidates) const {
  sort_for_listing(candidates);
  if (preferred_.empty()) return;
  std::stable_partition(candidates.begin(), candidates.end(),
                        [&](const Candidate& one) { return prefers(one.statement); });
}

bool is_listed_before(const Candidate& a, const Candidate& b) {
  if (a.emptied.empty() != b.emptied.empty()) return a.emptied.empty();
  if (a.weight != b.weight) return a.weight < b.weight;
  if (a.length != b.length) return a.length < b.length;
  return all_alphabetically(a.axioms, b.axioms);
}

void sort_for_listing(std::vector<Candidate>& candidates) {
  sort_stably(candidates, is_listed_before);
}

void sort_alphabetically(Terms& terms) {
  std::sort(terms.begin(), terms.end(), alphabetically);
  terms.erase(std::unique(terms.begin(), terms.end()), terms.end());
}

}  // namespace surmise
