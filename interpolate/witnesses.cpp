#include "interpolate/witnesses.hpp"

#include <bit>

#include "calculus/clause.hpp"
#include "interpolate/tuning.hpp"
#include "logic/axioms.hpp"
#include "logic/concepts.hpp"

namespace surmise {
namespace {

using Set = std::uint64_t;  // of places among the optional restrictions
constexpr std::size_t max_optional = 64;

constexpr Set single(std::size_t place) {
  return Set{1} << place;
}

class Witnesses {
 public:
  Witnesses(const Named& existential, std::size_t most, Reasoner& reasoner, const Budget& budget)
      : existential_(existential), most_(most), reasoner_(reasoner), budget_(budget) {}

  std::optional<Terms> list(std::span<const Named> universals) {
    for (const Named& universal : conditional(universals)) {
      if (refutes(existential_.filler, negation(universal.filler))) continue;
      if (refutes(existential_.filler, universal.filler)) {
        rule_out({universal.definer});
      } else if (!add_optional(universal)) {
        return std::nullopt;
      }
    }
    for (const Set chosen : cases_) write(chosen);
    return std::move(clauses_);
  }

 private:
  struct Optional : Named {
    Set brings = 0;  // the others that are in force whenever it is
  };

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

  // False if that makes too many cases.
  bool add_optional(const Named& universal) {
    const std::size_t place = optional_.size();
    if (place == max_optional) return false;
    optional_.push_back({universal});
    Set partners = 0;
    for (std::size_t earlier = 0; earlier < place; ++earlier) {
      if (go_together(earlier, place)) partners |= single(earlier);
    }
    for (std::size_t i = 0, before = cases_.size(); i < before; ++i) {
      if ((cases_[i] & ~partners) == 0) cases_.push_back(cases_[i] | single(place));
    }
    return cases_.size() <= most_;
  }

  // Whether a case with both is needed. If not, records what makes up for it.
  bool go_together(std::size_t first_place, std::size_t second_place) {
    const auto& [definer, filler] = existential_;
    Optional& first = optional_[first_place];
    Optional& second = optional_[second_place];
    if (refutes(definer, first.definer, second.definer)) return false;
    const bool forth = refutes(definer, first.definer, opposite(second.definer));
    const bool back = refutes(definer, second.definer, opposite(first.definer));
    if (forth) first.brings |= single(second_place);
    if (back) second.brings |= single(first_place);
    if (forth || back || refutes(filler, first.filler, negation(second.filler)) ||
        refutes(filler, second.filler, negation(first.filler)))
      return false;
    if (!refutes(filler, first.filler, second.filler)) return true;
    rule_out({first.definer, second.definer});
    return false;
  }

  void write(Set chosen) {
    budget_.check();
    Terms literals{opposite(existential_.definer)};
    Terms fillers{existential_.filler};
    Set written = 0;
    for (Set wanted = chosen; wanted != written;) {
      const auto next = static_cast<std::size_t>(std::countr_zero(wanted & ~written));
      if ((chosen & single(next)) != 0) literals.push_back(opposite(optional_[next].definer));
      fillers.push_back(optional_[next].filler);
      written |= single(next);
      wanted |= optional_[next].brings;
    }
    literals.push_back(somewhere(conjunction(std::move(fillers))));
    clauses_.push_back(disjunction(std::move(literals)));
  }

  void rule_out(Terms definers) {
    definers.push_back(existential_.definer);
    clauses_.push_back(negation(conjunction(std::move(definers))));
  }

  Named existential_;
  std::size_t most_;
  Reasoner& reasoner_;
  const Budget& budget_;
  std::vector<Optional> optional_;
  std::vector<Set> cases_{0};
  Terms clauses_;
};

}  // namespace

std::optional<Terms> witness_clauses(const Named& existential, std::span<const Named> universals,
                                     std::size_t most, Reasoner& reasoner, const Budget& budget) {
  return Witnesses(existential, most, reasoner, budget).list(universals);
}

}  // namespace surmise
