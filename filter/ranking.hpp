// Which explanation is listed first, and which of two equivalent ones survives.
#pragma once

#include "logic/term_map.hpp"

namespace surmise {

// One explanation, or one alternative of a factor.
struct Candidate {
  Terms axioms;
  Concept statement;  // the axioms' conjunction
  double weight = 0;
  std::uint64_t length = 0;
  bool independent = false;
  Terms emptied;
};

class Ranking {
 public:
  Ranking() = default;
  Ranking(std::span<const Term> preferred, std::span<const std::pair<Term, double>> weights);

  [[nodiscard]] Candidate candidate(Terms axioms) const;
  [[nodiscard]] Candidate candidate(Terms axioms, Concept their_statement) const;
  [[nodiscard]] bool prefers(Term term) const;

  // Those with a preferred name first, then as `sort_for_listing`. The filter drops from the end.
  void sort_for_survival(std::vector<Candidate>& candidates) const;

 private:
  TermSet preferred_;
  TermMap<double> weights_;
};

// Those that make a class unsatisfiable last; else by weight, then length, then alphabetically.
bool is_listed_before(const Candidate& a, const Candidate& b);
void sort_for_listing(std::vector<Candidate>& candidates);

// By construct, then by IRI; class assertions by their individual first. Repeats are dropped.
void sort_alphabetically(Terms& terms);

}  // namespace surmise
