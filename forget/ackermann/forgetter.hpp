// Semantic forgetting (Del-Pinto 2022, section 3.5.2): eliminates one name at a time by Ackermann's lemma.
//
// Once a literal L occurs only in clauses L ⊔ C1 … L ⊔ Cn, all other clauses gain from ¬L being as large as
// it can be, which is C1 ⊓ … ⊓ Cn. Putting that for ¬L keeps every model, up to the name. With n = 0 this is
// purification. Names go in order of the means that they need, and then of how many clauses they make.
//
// Only names in annotated clauses are eliminated: the other clauses follow from the ontology whatever is in
// them.
#pragma once

#include <functional>
#include <set>

#include "calculus/roles.hpp"
#include "forget/ackermann/isolation.hpp"
#include "logic/budget.hpp"

namespace surmise {

class SemanticForgetter {
 public:
  // Called once for a forgotten name before it is eliminated, to add the clauses that have it.
  using Loader = std::function<void(Term name)>;

  SemanticForgetter(const Forgotten& forgotten, Roles& roles, const Budget& budget, Loader load = {});

  ClauseSet& clauses() { return clauses_; }

  // Adds the annotated statement that something is of this type, which has a forgotten name.
  void suppose_element(Concept type);

  // A class of the caller's that is to be eliminated too.
  Concept add_definer(Term on_behalf_of);

  // From here on, a step is only taken if it repeats no more than this many symbols.
  void limit_repetition(std::uint64_t symbols) { max_repetition_ = symbols; }

  // Tries one name. False if there is none left that these means could eliminate.
  bool step(Means most);

  // The forgotten names that were given up on, sorted. Without any, every step was an equivalence.
  [[nodiscard]] Terms weakened() const;

  [[nodiscard]] std::uint64_t work() const { return work_; }
  [[nodiscard]] const std::vector<std::pair<Term, std::uint64_t>>& costs() const { return costs_; }

 private:
  struct Turn {
    bool last;  // the supposed element
    Means means;
    std::uint64_t cost;
    Term name;
    // NOLINTNEXTLINE(modernize-use-nullptr): it takes the generated comparison with 0 for a null pointer
    auto operator<=>(const Turn&) const = default;
  };

  void load(Term name);
  void reschedule_changed();
  void schedule(Term name, Means means);
  bool eliminate(Term name, Means means);
  void eliminate_property(Term property);
  bool substitute_definition(Term name, std::span<const Annotated> with_name);
  [[nodiscard]] std::optional<Isolation> best_isolation(Term name, std::span<const Annotated> with_name,
                                                        Means means) const;
  void substitute_bounds(const Isolation& isolation, std::span<const Annotated> with_name);
  [[nodiscard]] Concept unreached(Concept expression) const;
  void adopt(Term invented, Term on_behalf_of);
  [[nodiscard]] Term origin(Term name) const;

  const Forgotten& forgotten_;
  Roles& roles_;
  const Budget& budget_;
  Loader load_;
  TermSet loaded_;

  ClauseSet clauses_;
  std::set<Turn> queue_;
  TermMap<Turn> turns_;
  TermMap<Term> origins_;  // the forgotten name behind each definer and invented individual
  Concept supposed_;
  Terms weakened_;
  std::uint64_t max_repetition_ = UINT64_MAX;
  std::uint64_t work_ = 0;
  std::vector<std::pair<Term, std::uint64_t>> costs_;
};

}  // namespace surmise
