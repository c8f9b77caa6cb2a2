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

struct Successor {
  Role role;
  Formulas label;  // the fillers that the restrictions of its parent give it
};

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

  // The successors of the first individual on some open branch. Precondition: there is such a branch.
  std::vector<Successor> successors(const Formulas& formulas);

 private:
  // The choices on the current individual that something depends on. The last bit stands for all later ones.
  using Choices = std::uint64_t;
  using Clash = std::optional<Choices>;

  struct Entry {
    Formula formula;
    std::uint32_t shadowed;  // its earlier value in `place_`
    Choices choices;
  };
  struct Restriction {
    std::size_t place;  // on the trail
    Formula has_value;
  };
  struct Choice {
    std::size_t disjunction;  // its place in `disjunctions_`
    std::size_t height;       // of the trail before the choice
    std::size_t next = 0;
    Choices failures = 0;
  };
  enum class Outcome : std::uint8_t { Pending, Blocking, Open, Closed };

  struct Demands;

  bool open_root(const Formulas& formulas, std::optional<Formula> more);
  bool assume(Formula formula);
  void reset();

  [[nodiscard]] bool holds(Formula formula) const { return place_[index(formula)] > start_; }
  Clash add(Formula formula, Choices choices);
  Clash expand(Formula formula, Choices choices);
  void undo(std::size_t height);

  bool complete(std::size_t first_disjunction);
  [[nodiscard]] std::size_t next_disjunction(std::size_t from) const;
  bool backjump(std::vector<Choice>& stack, Choices clash);

  Clash check_restrictions();
  Clash check_property(Formula has_value);
  bool open_successors(const Demands& demands);
  bool share_successors(const Demands& demands, std::size_t successors);
  void witness(Role role, const Formulas& label);
  bool open_successor(Formulas label);

  const FormulaTable& table_;
  const Budget& budget_;

  std::vector<Entry> trail_;          // the labels of the individuals from the root to the current one
  std::vector<std::uint32_t> place_;  // by formula: one more than its last place on the trail, or 0
  std::size_t start_ = 0;             // where the current individual's label begins
  std::size_t depth_ = 0;
  std::vector<std::pair<Formula, std::size_t>> assumed_;  // on the root, with the trail's height before each
  std::size_t known_open_ = 0;  // the trail up to here has an open branch, so its restrictions are met

  std::vector<std::size_t> disjunctions_;  // their places on the trail
  std::vector<Restriction> restrictions_;
  std::optional<std::vector<Successor>> witnesses_;  // collected only for `successors`

  absl::flat_hash_map<Formulas, Outcome> outcomes_;  // of the labels of successors
  std::vector<Formulas> provisional_;                // open labels that may rest on an unfinished ancestor
};

}  // namespace surmise::match
