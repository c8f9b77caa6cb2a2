#include "repair/proposals.hpp"

#include <algorithm>
#include <cmath>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "repair/peers.hpp"
#include "repair/tuning.hpp"

namespace surmise {
namespace {

double log_of(std::size_t count) {
  return std::log(static_cast<double>(count) + 1);
}

Concept as_written(Concept type) {
  if (type.is(Kind::ObjectSomeValuesFrom) && type[1].is(Kind::ObjectOneOf))
    return Term::make(Kind::ObjectHasValue, {type[0], type[1][0]});
  if (is_atom(type.kind()) || !type.has(HasIndividual)) return type;
  Terms operands;
  for (const Term operand : type.operands()) operands.push_back(as_written(operand));
  return Term::make(type.kind(), operands);
}

// Scores the right sides for one left side.
class Scorer {
 public:
  Scorer(Concept left, const ToldIndex& told, Wording& wording)
      : left_(left), told_(told), wording_(wording), peers_(consult_peers(left, told, wording)) {
    const Terms ancestors = told.ancestors(left);
    ancestors_.insert(ancestors.begin(), ancestors.end());
    const Terms descendants = told.descendants(left);
    descendants_.insert(descendants.begin(), descendants.end());
  }

  [[nodiscard]] std::size_t descendant_count() const { return descendants_.size(); }

  // None for an edit that would only make a cycle, or that no author writes.
  std::optional<double> score(Concept right) {
    if (left_.is(Kind::ObjectSomeValuesFrom)) {
      if (!right.is(Kind::Class)) return std::nullopt;
      return tuning::odds_of_domain + (told_.has_parent(left_) ? 0 : tuning::for_no_domain) +
             popularity(right);
    }
    if (descendants_.contains(right)) return std::nullopt;
    const double base = left_.is(Kind::Class)
                            ? tuning::per_log_of_descendants * log_of(descendants_.size() - 1)
                            : tuning::for_individual;
    if (right.is(Kind::Class)) return base + superclass(right);
    if (right.is(Kind::ObjectComplementOf) && right[0].is(Kind::Class)) {
      if (descendants_.contains(right[0])) return std::nullopt;
      return base + tuning::odds_of_disjointness + (is_sibling(right[0]) ? tuning::for_siblings : 0);
    }
    if (right.is(Kind::ObjectSomeValuesFrom) && right[1] == Term::thing() && right.has(HasInverse))
      return std::nullopt;
    return base + restriction(right);
  }

 private:
  double superclass(Concept right) {
    const bool lacks_parent = left_.is(Kind::Class) && !told_.has_parent(left_);
    return (lacks_parent ? tuning::for_no_parent : 0) + popularity(right) + from_peers(right) +
           from_name(right) + tuning::for_nothing_else_new * share_known(right);
  }

  double restriction(Concept right) {
    const bool is_some = right.is(Kind::ObjectSomeValuesFrom);
    if (!is_some && !right.is(Kind::ObjectAllValuesFrom)) return tuning::odds_of_other + from_peers(right);
    if (!is_some && is_closure(right)) return tuning::odds_of_restriction + tuning::for_closure;
    if (is_some && is_allowed_by_closure(right))
      return tuning::odds_of_restriction + tuning::for_closure + popularity(right);
    const double from_filler = right[1].is(Kind::Class) ? from_name(right[1]) : 0;
    return tuning::odds_of_restriction + popularity(right) + from_peers(right) + from_filler;
  }

  [[nodiscard]] double popularity(Concept right) const {
    return tuning::per_log_of_uses * log_of(told_.below(right).size());
  }

  double from_name(Concept name) {
    const double share = wording_.recurring(name, left_.is(Kind::ObjectOneOf) ? left_[0] : left_);
    return tuning::for_recurring_name * share;
  }

  [[nodiscard]] double from_peers(Concept right) const {
    const auto strength = [&](const TermMap<double>& evidence) {
      const auto found = evidence.find(right);
      return found == evidence.end() ? 0 : std::sqrt(found->second);
    };
    return tuning::for_peers_by_name * strength(peers_.by_name) +
           tuning::for_peers_by_structure * strength(peers_.by_structure) +
           tuning::for_peers_by_number * strength(peers_.by_number);
  }

  // How many of the class's parents the left side is under already.
  [[nodiscard]] double share_known(Concept right) const {
    const auto stated = told_.above(right);
    const auto known = ranges::count_if(stated, [&](Concept one) { return ancestors_.contains(one); });
    return known == 0 ? 0 : static_cast<double>(known) / static_cast<double>(stated.size());
  }

  [[nodiscard]] bool states(Concept right) const {
    const auto stated = told_.above(left_);
    return ranges::contains(stated, right);
  }

  [[nodiscard]] bool is_sibling(Concept other) const {
    const auto stated = told_.above(other);
    return ranges::any_of(stated, [&](Concept one) { return one.is(Kind::Class) && states(one); });
  }

  // Whether it says that the successors stated for the left side are all that there are.
  [[nodiscard]] bool is_closure(Concept universal) const {
    const Terms fillers = disjuncts(universal[1]);
    return ranges::all_of(fillers, [&](Concept filler) { return states(some(universal[0], filler)); });
  }

  // Whether the left side has a closure that lists this successor.
  [[nodiscard]] bool is_allowed_by_closure(Concept existential) const {
    const auto stated = told_.above(left_);
    return ranges::any_of(stated, [&](Concept one) {
      if (!one.is(Kind::ObjectAllValuesFrom) || one[0] != existential[0]) return false;
      const Terms fillers = disjuncts(one[1]);
      return ranges::contains(fillers, existential[1]);
    });
  }

  Concept left_;
  const ToldIndex& told_;
  Wording& wording_;
  PeerEvidence peers_;
  TermSet ancestors_, descendants_;
};

// A class may hold edits for several gaps.
struct Site {
  Concept left;
  double cost;                                         // of the cheapest
  std::vector<std::pair<std::size_t, unsigned>> gaps;  // with its distance from their subjects
};

std::vector<Site> sites_of(const std::deque<Gap>& gaps, const Admissible& admissible, const ToldIndex& told) {
  std::vector<Site> sites;
  TermMap<std::size_t> places;
  for (std::size_t i = 0; i < gaps.size(); ++i) {
    if (gaps[i].targets.empty()) continue;
    for (const auto& [left, distance] : gaps[i].subject.holders) {
      // The inverse in ∃r⁻.⊤ is only how a range is written here.
      const bool is_range = left.is(Kind::ObjectSomeValuesFrom) && left.has(HasInverse);
      if (!admissible(is_range ? some(inverse(left[0]), Term::thing()) : left)) continue;
      const double cost = gaps[i].targets[0].cost - tuning::per_step_up * distance -
                          (left.is(Kind::Class) && !told.has_parent(left) ? tuning::for_no_parent : 0);
      const auto [place, fresh] = places.try_emplace(left, sites.size());
      if (fresh) sites.push_back({left, cost});
      Site& site = sites[place->second];
      site.cost = std::min(site.cost, cost);
      site.gaps.emplace_back(i, distance);
    }
  }
  sort_stably(sites, [](const Site& a, const Site& b) { return a.cost < b.cost; });
  if (sites.size() > tuning::most_holders) sites.resize(tuning::most_holders);
  return sites;
}

}  // namespace

Axiom Proposal::axiom() const {
  const Concept written = as_written(right);
  if (is_definition) return Term::make(Kind::EquivalentClasses, {left, written});
  if (left.is(Kind::ObjectOneOf)) {
    return written.is(Kind::ObjectHasValue) ? property_assertion(written[0], left[0], written[1])
                                            : class_assertion(written, left[0]);
  }
  if (left.is(Kind::ObjectSomeValuesFrom)) {
    return left.has(HasInverse) ? Term::make(Kind::ObjectPropertyRange, {inverse(left[0]), written})
                                : Term::make(Kind::ObjectPropertyDomain, {left[0], written});
  }
  if (right.is(Kind::ObjectComplementOf) && right[0].is(Kind::Class))
    return Term::make(Kind::DisjointClasses, {left, right[0]});
  return subclass_of(left, written);
}

void keep_best(std::vector<Proposal>& proposals, std::size_t count) {
  const auto end = proposals.begin() + static_cast<std::ptrdiff_t>(std::min(count, proposals.size()));
  std::partial_sort(proposals.begin(), end, proposals.end(), [](const Proposal& a, const Proposal& b) {
    if (a.score != b.score) return a.score > b.score;
    // By IRI where the sides are names, so that ties look orderly.
    const auto key = [](const Proposal& one) {
      return std::tuple(one.left.text(), one.right.text(), one.left, one.right, one.is_definition);
    };
    return key(a) < key(b);
  });
  proposals.erase(end, proposals.end());
}

std::vector<Proposal> propose_inclusions(const std::deque<Gap>& gaps, std::size_t count,
                                         const Admissible& admissible, const ToldIndex& told,
                                         Wording& wording, const Budget& budget) {
  std::vector<std::vector<Target>> targets;
  for (const Gap& gap : gaps) {
    std::erase_if(targets.emplace_back(gap.targets),
                  [&](const Target& one) { return !admissible(one.type); });
  }
  std::vector<Proposal> proposals;
  std::size_t pairs = 0;
  for (const Site& site : sites_of(gaps, admissible, told)) {
    if (pairs > tuning::most_pairs) break;
    Scorer scorer(site.left, told, wording);
    pairs += scorer.descendant_count();  // they cost as much
    for (const auto& [gap, distance] : site.gaps) {
      pairs += targets[gap].size();
      for (const auto& [right, cost] : targets[gap]) {
        budget.check();
        if (const auto score = scorer.score(right))
          proposals.push_back({*score + tuning::per_step_up * distance - cost, site.left, right});
      }
    }
    if (proposals.size() > 4 * count) keep_best(proposals, count);
  }
  keep_best(proposals, count);
  return proposals;
}

}  // namespace surmise
