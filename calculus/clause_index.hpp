// The clauses that saturation has dealt with, indexed for subsumption and resolution.
#pragma once

#include <absl/container/flat_hash_map.h>

#include "calculus/clause.hpp"
#include "logic/term_map.hpp"

namespace surmise {

class ClauseIndex {
 public:
  // All three subsume later clauses. A partner is offered for resolution until a later one subsumes it, and a
  // finished clause has no open literal.
  void add_subsumer(Clause clause);
  void add_partner(const Clause& clause);
  void add_finished(Clause clause);

  [[nodiscard]] bool subsumes(const Clause& clause) const;

  // How many clauses with open literals `subsumes` may have to look at. It does not depend on term ids.
  [[nodiscard]] std::size_t candidates(const Clause& clause) const;

  // The partners whose selected literal this is.
  [[nodiscard]] std::vector<Clause> selecting(Literal literal) const;

  [[nodiscard]] std::vector<const Clause*> finished() const;

 private:
  struct Entry {
    std::uint64_t signature;
    std::uint32_t index;
    bool is_partner;
  };
  using Bucket = std::vector<Entry>;

  Entry keep(Clause clause, bool is_partner);
  [[nodiscard]] bool subsumed_in(const Bucket& bucket, const Clause& clause, std::uint64_t signature) const;

  std::vector<Clause> clauses_;
  std::vector<std::uint32_t> finished_;
  absl::flat_hash_map<Literal, Bucket> by_selected_;
  TermMap<Bucket> by_kept_;  // finished clauses, each under one of its literals
};

}  // namespace surmise
