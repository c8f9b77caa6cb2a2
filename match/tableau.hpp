// The truth-prefixed tableau with lazy unfolding (Colucci, Di Noia, Di Sciascio, Donini and Mongiello, "A
// Uniform Tableaux-Based Approach to Concept Abduction and Contraction in ALN", section 3).
//
// Branches are explored one individual at a time. Successors cannot affect their parent, so each is decided
// on its own and remembered. Cardinalities are compared and never counted out: ≥n r needs one successor,
// since the others can be its copies.
#pragma once

#include <optional>

#include "logic/budget.hpp"
#include "match/formulas.hpp"

namespace surmise::match {

class Tableau {
 public:
  Tableau(const FormulaTable& table, const Budget& budget) : table_(table), budget_(budget) {}

  // Whether the tableau that starts with these formulas on one individual has an open branch. The work on a
  // prefix that they share with the previous call is kept, so what varies is best put last.
  bool open(const Formulas& formulas);
  bool open(const Formulas& formulas, Formula more);

  bool entails(const Formulas& premises, Formula conclusion) { return !open(premises, ~conclusion); }

  // A minimal subset of `suspects` that closes the tableau with `given`. Precondition: all of them do.
  Formulas core(Formulas given, Formulas suspects);

  [[nodiscard]] const Budget& budget() const { return budget_; }

 private:
  // The choices on the current individual that something depends on. The last bit stands for all later ones.
  using Choices = std::uint64_t;
  using Clash = std::optional<Choices>;

  struct Entry {
    Formula formula;
    std::uint32_t shadowed;  // its earlier value in `place_`
    Choices choices;
  };
  struct Choice {
    std::size_t disjunction;  // its place on the trail
    std::size_t height;       // of the trail before the choice
    std::size_t next = 0;
    Choices failures = 0;
  };
  enum class Outcome : std::uint8_t { Pending, Blocking, Open, Closed };

  bool open_root(const Formulas& formulas, std::optional<Formula> more);
  bool assume(Formula formula);
  void reset();

  [[nodiscard]] bool holds(Formula formula) const { return place_[index(formula)] > start_; }
  Clash add(Formula formula, Choices choices);
  Clash expand(Formula formula, Choices choices);
  void undo(std::size_t height);

  bool complete();
  [[nodiscard]] std::size_t next_disjunction(std::size_t from) const;
  bool backjump(std::vector<Choice>& stack, Choices clash);

  Clash check_restrictions();
  Clash check_property(std::span<const Entry> restrictions);
  bool share_successors(const Formulas& universal, const Formulas& existential, std::size_t successors);
  bool open_successor(Formulas label);

  const FormulaTable& table_;
  const Budget& budget_;

  std::vector<Entry> trail_;          // the labels of the individuals from the root to the current one
  std::vector<std::uint32_t> place_;  // by formula: one more than its last place on the trail, or 0
  std::size_t start_ = 0;             // where the current individual's label begins
  std::size_t depth_ = 0;
  std::vector<std::pair<Formula, std::size_t>> assumed_;  // on the root, with the trail's height before each

  absl::flat_hash_map<Formulas, Outcome> successors_;
  std::vector<Formulas> provisional_;  // open labels that may rest on an unfinished ancestor
};

}  // namespace surmise::match
