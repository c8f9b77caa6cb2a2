#include "interpolate/witnesses.hpp"

#include <bit>

#include "calculus/clause.hpp"
#include "interpolate/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"

namespace surmise {
namespace {

using Set = std::uint64_t;  // of places among the optional restrictions
constexpr std::size_t max_optional = 64;

constexpr Set single(std::size_t place) {
  return Set{1} << place;
}

template <typename Visit>
void for_each_place(Set set, Visit visit) {
  for (; set != 0; set &= set - 1) visit(static_cast<std::size_t>(std::countr_zero(set)));
}

// A universal restriction that may or may not be in force, and how it bears on the others.
struct Optional : Named {
  Set brings = 0;      // those in force whenever it is, itself included
  Set brought_by = 0;  // the converse
  Set excludes = 0;    // those never in force with it
  Set gives = 0;       // those whose fillers follow from its own, itself included
  Set given_by = 0;    // the converse
  Set conflicts = 0;   // those whose fillers are disjoint from its own
  Set covers = 0;      // those whose fillers hold wherever its own does not
};

class CaseTree {
 public:
  CaseTree(Concept filler, std::span<const Optional> optional, const Budget& budget)
      : filler_(filler), optional_(optional), budget_(budget) {}

  // The leaves below a node with these restrictions open, counted only until they are more than `most`.
  [[nodiscard]] std::size_t cases(Set open, std::size_t most) const {
    if (open == 0 || most == 0) return 1;
    const Split split = best_split(open);
    const std::size_t first = cases(split.yes.open, most);
    return first > most ? first : first + cases(split.no.open, most - first);
  }

  // That some element is in the `met` fillers, and in those of the open restrictions that are in force.
  [[nodiscard]] Terms clauses(Set open, Set met) const {
    budget_.check();
    if (open == 0) return {witness(met)};
    const Split split = best_split(open);
    Terms yes = clauses(split.yes, met);
    Terms no = clauses(split.no, met);
    if (!split.condition) return {disjunction({conjunction(std::move(yes)), conjunction(std::move(no))})};
    for (const Concept clause : yes) no.push_back(disjunction({opposite(split.condition), clause}));
    return no;
  }

 private:
  struct Branch {
    Set open;
    Set met = 0;     // the witness is in their fillers
    Set absent = 0;  // it is not, so they are not in force
  };
  struct Split {
    [[nodiscard]] int left_open() const { return std::popcount(yes.open) + std::popcount(no.open); }

    Branch yes;
    Branch no;
    Concept condition;  // no term if the question is about the witness
  };

  [[nodiscard]] Split on_condition(const Optional& asked, Set open) const {
    const Set met = asked.brings & open;
    Set settled = 0;
    for_each_place(met, [&](std::size_t i) { settled |= optional_[i].gives | optional_[i].excludes; });
    return {{open & ~settled, met}, {open & ~asked.brought_by}, asked.definer};
  }

  static Split on_filler(const Optional& asked, Set open) {
    const auto branch = [&](Set met, Set absent) {
      return Branch{open & ~(met | absent), open & met, open & absent};
    };
    return {branch(asked.gives, asked.conflicts), branch(asked.covers, asked.given_by)};
  }

  // Questions about the witness make disjunctions, which are harder to read.
  [[nodiscard]] Split best_split(Set open) const {
    std::optional<Split> best;
    const auto consider = [&](const Split& split) {
      if (!best || split.left_open() < best->left_open()) best = split;
    };
    for_each_place(open, [&](std::size_t i) {
      const Optional& asked = optional_[i];
      // A stronger filler goes first, since it makes a case with both needless.
      if ((asked.given_by & ~asked.gives & ~asked.brought_by & open) == 0)
        consider(on_condition(asked, open));
      if (std::popcount(asked.covers & open) >= tuning::fillers_worth_a_disjunction)
        consider(on_filler(asked, open));
    });
    return best ? *best : on_condition(optional_[static_cast<std::size_t>(std::countr_zero(open))], open);
  }

  [[nodiscard]] Terms clauses(const Branch& branch, Set met) const {
    Terms all = clauses(branch.open, met | branch.met);
    for_each_place(branch.absent, [&](std::size_t i) { all.push_back(opposite(optional_[i].definer)); });
    return all;
  }

  [[nodiscard]] Concept witness(Set met) const {
    Terms fillers{filler_};
    for_each_place(met, [&](std::size_t i) { fillers.push_back(optional_[i].filler); });
    return somewhere(conjunction(std::move(fillers)));
  }

  Concept filler_;
  std::span<const Optional> optional_;
  const Budget& budget_;
};

class WitnessFinder {
 public:
  WitnessFinder(const Named& existential, Reasoner& reasoner, const Budget& budget)
      : existential_(existential), reasoner_(reasoner), budget_(budget) {}

  std::optional<Witnesses> run(std::span<const Named> universals, std::size_t most) {
    for (const Named& universal : conditional(universals)) {
      if (refutes(existential_.filler, negation(universal.filler))) continue;
      if (refutes(existential_.filler, universal.filler)) {
        rule_out({universal.definer});
      } else if (!add_optional(universal) || tree().cases(all_, most) > most) {
        return std::nullopt;
      }
    }
    for (const Concept clause : tree().clauses(all_, 0))
      clauses_.push_back(disjunction({opposite(existential_.definer), clause}));
    return Witnesses{std::move(clauses_), tree().cases(all_, most)};
  }

 private:
  [[nodiscard]] CaseTree tree() const { return {existential_.filler, optional_, budget_}; }

  // Not knowing only makes more cases.
  bool refutes(Concept first, Concept second, Concept third = Term::thing()) {
    return reasoner_.steps() < tuning::steps_for_witnesses &&
           reasoner_.satisfiable(Terms{first, second, third}, budget_, tuning::steps_for_a_witness) ==
               Truth::False;
  }

  // Those that may or may not be in force. The filler takes in those that must be.
  std::vector<Named> conditional(std::span<const Named> universals) {
    std::vector<Named> found;
    for (const Named& universal : universals) {
      if (refutes(existential_.definer, universal.definer)) continue;
      if (refutes(existential_.definer, opposite(universal.definer))) {
        existential_.filler = conjunction({existential_.filler, universal.filler});
      } else {
        found.push_back(universal);
      }
    }
    return found;
  }

  // False if there is no room for it.
  bool add_optional(const Named& universal) {
    const std::size_t place = optional_.size();
    if (place == max_optional) return false;
    all_ |= single(place);
    Optional& added = optional_.emplace_back(Optional{universal});
    added.brings = added.brought_by = added.gives = added.given_by = single(place);
    for (std::size_t earlier = 0; earlier < place; ++earlier) relate(earlier, place);
    return true;
  }

  void relate(std::size_t first, std::size_t second) {
    const auto& [definer, filler] = existential_;
    const Named& a = optional_[first];
    const Named& b = optional_[second];
    const auto both_ways = [&](Set Optional::*relation) { link(first, relation, second, relation); };
    const bool exclusive = refutes(definer, a.definer, b.definer);
    const bool conflicting = refutes(filler, a.filler, b.filler);
    if (exclusive || conflicting) both_ways(&Optional::excludes);
    if (conflicting) both_ways(&Optional::conflicts);
    if (conflicting && !exclusive) rule_out({a.definer, b.definer});
    if (refutes(filler, negation(a.filler), negation(b.filler))) both_ways(&Optional::covers);
    for (const auto& [from, to] : {std::pair(first, second), std::pair(second, first)}) {
      if (!exclusive && refutes(definer, optional_[from].definer, opposite(optional_[to].definer)))
        link(from, &Optional::brings, to, &Optional::brought_by);
      if (!conflicting && refutes(filler, optional_[from].filler, negation(optional_[to].filler)))
        link(from, &Optional::gives, to, &Optional::given_by);
    }
  }

  void link(std::size_t from, Set Optional::*relation, std::size_t to, Set Optional::*converse) {
    optional_[from].*relation |= single(to);
    optional_[to].*converse |= single(from);
  }

  void rule_out(Terms definers) {
    definers.push_back(existential_.definer);
    clauses_.push_back(negation(conjunction(std::move(definers))));
  }

  Named existential_;
  Reasoner& reasoner_;
  const Budget& budget_;
  std::vector<Optional> optional_;
  Set all_ = 0;
  Terms clauses_;
};

}  // namespace

std::optional<Witnesses> witnesses_of(const Named& existential, std::span<const Named> universals,
                                      std::size_t most, Reasoner& reasoner, const Budget& budget) {
  return WitnessFinder(existential, reasoner, budget).run(universals, most);
}

}  // namespace surmise
