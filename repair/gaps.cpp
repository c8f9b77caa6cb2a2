// Chains backwards from the wanted class, cheapest first: to its stated subclasses, to the parts of its
// definitions that the subject lacks, and through restrictions to the subject's successors.
#include "repair/gaps.hpp"

#include <queue>
#include "logic/concepts.hpp"
#include "logic/ranges.hpp"
#include "repair/tuning.hpp"

namespace surmise {
namespace {

// That the subject of a gap be of a type.
struct Subgoal {
  std::size_t gap;
  Concept type;
  double cost;
  Concept rest = Term::thing();  // what else has to follow, and may follow from something below the type
  bool narrowed = false;         // a special case of an earlier restriction, whose successors were visited
  bool is_target = true;         // or else only a way to the classes that state it
};

class Search {
 public:
  Search(const ToldIndex& told, Prover& prover) : told_(told), prover_(prover) {}

  std::deque<Gap> run(Concept sub, Concept super) {
    wish_of(sub, {}, super, 0);
    while (!queue_.empty()) {
      prover_.budget().check();
      const Subgoal subgoal = subgoals_[queue_.top().second];
      queue_.pop();
      pursue(subgoal);
    }
    return std::move(gaps_);
  }

 private:
  void add(const Subgoal& subgoal) {
    if (subgoals_.size() >= tuning::most_subgoals || granted_.contains({subgoal.gap, subgoal.type})) return;
    queue_.emplace(subgoal.cost, subgoals_.size());
    subgoals_.push_back(subgoal);
  }

  void add_instead(const Subgoal& subgoal, Concept type, double step, bool narrowed = false) {
    add({subgoal.gap, type, subgoal.cost + step, subgoal.rest, narrowed});
  }

  // Of a union, only the cases in which the subgoal is not met yet need an edit.
  void wish_of(Concept type, Role via, Concept wanted, double cost) {
    Terms open = disjuncts(type);
    if (open.size() > tuning::most_cases_of_a_gap) return;
    std::erase_if(open, [&](Concept one) { return entails(prover_, one, wanted); });
    if (open.empty()) return;
    const std::pair key(disjunction(std::move(open)), via);
    if (!gap_of_.contains(key)) {
      if (gaps_.size() >= tuning::most_gaps) return;
      gap_of_[key] = gaps_.size();
      gaps_.push_back({describe_subject(key.first, via, told_, prover_)});
    }
    add({gap_of_[key], wanted, cost});
  }

  bool holds(const Subject& subject, Concept type) {
    return subject.known.contains(type) || (!type.is(Kind::Class) && entails(prover_, subject.type, type));
  }

  void pursue(Subgoal subgoal) {
    Gap& gap = gaps_[subgoal.gap];
    if (gap.subject.known.contains(subgoal.type) || granted_.contains({subgoal.gap, subgoal.type})) return;
    if (subgoal.rest != Term::thing()) {
      if (prover_.is_exhausted() || !tried_.insert({subgoal.gap, subgoal.type, subgoal.rest}).second) return;
      if (entails(prover_, conjunction({gap.subject.type, subgoal.type}), subgoal.rest))
        subgoal.rest = Term::thing();
    }
    if (subgoal.rest == Term::thing()) {
      granted_.insert({subgoal.gap, subgoal.type});
      if (subgoal.is_target && !subgoal.type.is(Kind::ObjectIntersectionOf))
        gap.targets.push_back({subgoal.type, subgoal.cost});
    }
    for (const Concept sub : told_.below(subgoal.type)) {
      const bool is_domain = sub.is(Kind::ObjectSomeValuesFrom) && sub[1] == Term::thing();
      if (!sub.is(Kind::ObjectOneOf))
        add_instead(subgoal, sub, is_domain ? tuning::long_step : tuning::small_step);
    }
    if (gap.targets.size() == 1 && gap.targets[0].type == subgoal.type) pursue_by_cases(subgoal);
    switch (subgoal.type.kind()) {
      case Kind::ObjectIntersectionOf: return pursue_conjunction(subgoal);
      case Kind::ObjectUnionOf:
        for (const Concept one : subgoal.type.operands()) add_instead(subgoal, one, tuning::small_step);
        return;
      case Kind::ObjectSomeValuesFrom: return pursue_some(subgoal);
      case Kind::ObjectMinCardinality: return pursue_expected(subgoal, subgoal.type[1], subgoal.type[2]);
      case Kind::ObjectAllValuesFrom: return pursue_only(subgoal);
      case Kind::ObjectComplementOf: return pursue_complement(subgoal);
      default: return;
    }
  }

  // Where the subject is one of several things, each case must meet the subgoal or be ruled out.
  void pursue_by_cases(const Subgoal& subgoal) {
    for (const Concept fact : gaps_[subgoal.gap].subject.facts) {
      if (!fact.is(Kind::ObjectUnionOf) || fact.operands().size() > tuning::most_cases_of_a_gap) continue;
      Terms open = disjuncts(fact);
      if (std::erase_if(open, [&](Concept one) { return entails(prover_, one, subgoal.type); }) == 0)
        continue;
      wish_of(fact, {}, subgoal.type, subgoal.cost + tuning::small_step);
      add_instead(subgoal, negation(disjunction(std::move(open))), tuning::small_step);
    }
  }

  void pursue_conjunction(const Subgoal& subgoal) {
    Gap& gap = gaps_[subgoal.gap];
    Terms missing = conjuncts(subgoal.type);
    // A part that is enough by itself leaves nothing to find.
    const auto is_enough = [&](Concept part) { return granted_.contains({subgoal.gap, part}); };
    if (ranges::any_of(missing, is_enough)) return;
    std::erase_if(missing, [&](Concept part) { return holds(gap.subject, part); });
    if (missing.size() == 1) return add_instead(subgoal, missing[0], 0);
    if (missing.empty() || subgoal.rest != Term::thing()) return;
    gap.conditions.push_back({subgoal.type, subgoal.cost});
    const Concept all = conjunction(missing);
    gap.targets.push_back({all, subgoal.cost});
    // Few classes have a given restriction, so a class with all the parts is soonest found below one.
    if (!ranges::all_of(missing, [](Concept part) { return part.is(Kind::Class); }))
      std::erase_if(missing, [](Concept part) { return part.is(Kind::Class); });
    for (const Concept part : missing) add({subgoal.gap, part, subgoal.cost, all});
  }

  // An edit of a successor is left to the final check, even if more than this subgoal has to follow from it.
  static double cost_of_successor(const Subgoal& subgoal) {
    return subgoal.cost + (subgoal.rest == Term::thing() ? tuning::small_step : tuning::long_step);
  }

  // What the subject's restrictions say of all its successors along the property.
  Terms universal_fillers(const Subject& subject, Role role) const {
    const Terms wider = told_.super_roles(role);
    Terms fillers;
    for (const Concept fact : subject.facts) {
      if (fact.is(Kind::ObjectAllValuesFrom) && ranges::count(wider, fact[0]) > 0) fillers.push_back(fact[1]);
    }
    return fillers;
  }

  std::vector<Successor> successors(const Subject& subject, Role role) const {
    const Terms roles = told_.sub_roles(role);
    std::vector<Successor> found;
    for (const Concept fact : subject.facts) {
      const auto successor = successor_of(fact);
      if (successor && ranges::count(roles, successor->role) > 0) found.push_back(*successor);
    }
    return found;
  }

  [[nodiscard]] Terms most_specific(Terms types) const {
    TermSet wider{Term::thing()};
    for (const Concept type : types) {
      if (wider.contains(type)) continue;  // of equivalent classes one has to stay
      const Terms ancestors = told_.ancestors(type);
      wider.insert(ancestors.begin() + 1, ancestors.end());
    }
    std::erase_if(types, [&](Concept type) { return wider.contains(type); });
    return types;
  }

  void pursue_some(const Subgoal& subgoal) {
    const Role role = subgoal.type[0];
    const Concept filler = subgoal.type[1];
    for (const Concept stated : told_.narrower(subgoal.type))
      add_instead(subgoal, stated, tuning::small_step, true);
    for (const Concept sub : filler.is(Kind::ObjectUnionOf) ? filler.operands() : told_.below(filler)) {
      if (sub.is(Kind::Class)) add_instead(subgoal, some(role, sub), tuning::small_step, true);
    }
    if (subgoal.narrowed) return;
    for (const Role sub : told_.sub_roles(role)) {
      if (sub != role && sub.is(Kind::ObjectProperty))
        add_instead(subgoal, some(sub, filler), tuning::long_step, true);
    }
    if (filler.is(Kind::ObjectIntersectionOf)) {
      for (const Concept part : filler.operands())
        add({subgoal.gap, some(role, part), subgoal.cost + tuning::small_step,
             conjunction({subgoal.rest, subgoal.type}), true});
    }
    pursue_expected(subgoal, role, filler);
    const Subject& subject = gaps_[subgoal.gap].subject;
    for (const auto& [via, type] : successors(subject, role)) {
      Terms known = universal_fillers(subject, via);
      std::erase_if(known, [](Concept one) { return one.is(Kind::ObjectUnionOf); });
      known.push_back(type);
      wish_of(conjunction(known), via, filler, cost_of_successor(subgoal));
      if (told_.is_transitive(role))
        wish_of(conjunction(known), via, subgoal.type, cost_of_successor(subgoal) + tuning::small_step);
    }
  }

  // One successor more may be enough, and a closure tells which are expected.
  void pursue_expected(const Subgoal& subgoal, Role role, Concept filler) {
    for (const Concept allowed : universal_fillers(gaps_[subgoal.gap].subject, role)) {
      for (const Concept one : disjuncts(allowed)) {
        if (entails(prover_, one, filler)) add_instead(subgoal, some(role, one), tuning::small_step, true);
      }
    }
  }

  void pursue_only(const Subgoal& subgoal) {
    if (subgoal.narrowed) return;
    const Role role = subgoal.type[0];
    const Concept filler = subgoal.type[1];
    const Subject& subject = gaps_[subgoal.gap].subject;
    Terms stated;
    for (const Successor& successor : successors(subject, role)) stated.push_back(successor.filler);
    const Concept closure = disjunction(most_specific(stated));
    if (closure != Term::nothing() && entails(prover_, closure, filler))
      add_instead(subgoal, only(role, closure), 0, true);

    Terms known = universal_fillers(subject, role);
    if (told_.is_functional(role)) known.insert(known.end(), stated.begin(), stated.end());
    for (const Concept type : known) wish_of(type, role, filler, cost_of_successor(subgoal));
    wish_of(Term::thing(), role, filler, cost_of_successor(subgoal) + tuning::long_step);

    for (const Concept other : told_.universals(role)) {
      if (other != subgoal.type && entails(prover_, other[1], filler))
        add({subgoal.gap, other, subgoal.cost + tuning::small_step, subgoal.rest, true, false});
    }
  }

  // To be outside a class, it is enough to be outside anything above it, or inside anything disjoint from it.
  void pursue_complement(const Subgoal& subgoal) {
    const Concept name = subgoal.type[0];
    for (const Concept other : told_.disjoint_from(name)) add_instead(subgoal, other, tuning::small_step);
    for (const Concept stated : told_.above(name)) {
      if (gaps_[subgoal.gap].subject.known.contains(stated)) continue;
      add_instead(subgoal, negation(stated),
                  stated.is(Kind::Class) ? tuning::small_step : 2 * tuning::long_step);
    }
  }

  using Entry = std::pair<double, std::size_t>;  // the cost, and a position in `subgoals_`

  const ToldIndex& told_;
  Prover& prover_;
  std::deque<Gap> gaps_;
  absl::flat_hash_map<std::pair<Concept, Role>, std::size_t> gap_of_;
  std::vector<Subgoal> subgoals_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
  absl::flat_hash_set<std::pair<std::size_t, Concept>> granted_;  // enough by themselves
  absl::flat_hash_set<std::tuple<std::size_t, Concept, Concept>> tried_;
};

}  // namespace

std::deque<Gap> find_gaps(Concept sub, Concept super, const ToldIndex& told, Prover& prover) {
  return Search(told, prover).run(sub, super);
}

}  // namespace surmise
