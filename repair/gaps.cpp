// Chains backwards from the wanted class, cheapest first: to its stated subclasses, to the parts of its
// definitions that the subject lacks, and through restrictions to the subject's successors.
#include "repair/gaps.hpp"

#include <algorithm>
#include <queue>

namespace surmise {
namespace {

constexpr std::size_t most_wishes = 60'000;
constexpr std::size_t most_subjects = 60;
constexpr std::size_t most_cases = 40;

constexpr double small_step = 0.3;  // to a subclass, a disjunct or a successor
constexpr double long_step = 1.5;   // to a rarer kind of reason

// That the subject of a gap be of a type.
struct Wish {
  std::size_t gap;
  Concept type;
  double cost;
  Concept rest = Term::thing();  // what else has to follow, and may follow from something below the type
  bool narrowed = false;         // a special case of an earlier restriction, whose successors were visited
  bool is_target = true;         // or else only a way to the classes that state it
};

class Search {
 public:
  Search(const Outline& outline, Prover& prover) : outline_(outline), prover_(prover) {}

  std::deque<Gap> run(Concept sub, Concept super) {
    wish_of(sub, {}, super, 0);
    while (!queue_.empty()) {
      prover_.budget().check();
      const Wish wish = wishes_[queue_.top().second];
      queue_.pop();
      pursue(wish);
    }
    return std::move(gaps_);
  }

 private:
  void add(const Wish& wish) {
    if (wishes_.size() >= most_wishes || granted_.contains({wish.gap, wish.type})) return;
    queue_.emplace(wish.cost, wishes_.size());
    wishes_.push_back(wish);
  }

  void add_instead(const Wish& wish, Concept type, double step, bool narrowed = false) {
    add({wish.gap, type, wish.cost + step, wish.rest, narrowed});
  }

  // Of a union, only the cases in which the wish is not met yet need an edit.
  void wish_of(Concept type, Role via, Concept wanted, double cost) {
    Terms open = disjuncts(type);
    if (open.size() > most_cases) return;
    std::erase_if(open, [&](Concept one) { return prover_.entails(one, wanted); });
    if (open.empty()) return;
    const std::pair key(disjunction(std::move(open)), via);
    if (!gap_of_.contains(key)) {
      if (gaps_.size() >= most_subjects) return;
      gap_of_[key] = gaps_.size();
      gaps_.push_back({describe_subject(key.first, via, outline_, prover_)});
    }
    add({gap_of_[key], wanted, cost});
  }

  bool holds(const Subject& subject, Concept type) {
    return subject.known.contains(type) || (!type.is(Kind::Class) && prover_.entails(subject.type, type));
  }

  void pursue(Wish wish) {
    Gap& gap = gaps_[wish.gap];
    if (gap.subject.known.contains(wish.type) || granted_.contains({wish.gap, wish.type})) return;
    if (wish.rest != Term::thing()) {
      if (prover_.exhausted() || !tried_.insert({wish.gap, wish.type, wish.rest}).second) return;
      if (prover_.entails(conjunction({gap.subject.type, wish.type}), wish.rest)) wish.rest = Term::thing();
    }
    if (wish.rest == Term::thing()) {
      granted_.insert({wish.gap, wish.type});
      if (wish.is_target && !wish.type.is(Kind::ObjectIntersectionOf))
        gap.targets.push_back({wish.type, wish.cost});
    }
    for (const Concept sub : outline_.below(wish.type)) {
      const bool is_domain = sub.is(Kind::ObjectSomeValuesFrom) && sub[1] == Term::thing();
      if (!sub.is(Kind::ObjectOneOf)) add_instead(wish, sub, is_domain ? long_step : small_step);
    }
    if (gap.targets.size() == 1 && gap.targets[0].type == wish.type) pursue_by_cases(wish);
    switch (wish.type.kind()) {
      case Kind::ObjectIntersectionOf: return pursue_conjunction(wish);
      case Kind::ObjectUnionOf:
        for (const Concept one : wish.type.operands()) add_instead(wish, one, small_step);
        return;
      case Kind::ObjectSomeValuesFrom: return pursue_some(wish);
      case Kind::ObjectMinCardinality: return pursue_expected(wish, wish.type[1], wish.type[2]);
      case Kind::ObjectAllValuesFrom: return pursue_only(wish);
      case Kind::ObjectComplementOf: return pursue_complement(wish);
      default: return;
    }
  }

  // Where the subject is one of several things, each case must meet the wish or be ruled out.
  void pursue_by_cases(const Wish& wish) {
    for (const Concept fact : gaps_[wish.gap].subject.facts) {
      if (!fact.is(Kind::ObjectUnionOf) || fact.operands().size() > most_cases) continue;
      Terms open = disjuncts(fact);
      if (std::erase_if(open, [&](Concept one) { return prover_.entails(one, wish.type); }) == 0) continue;
      wish_of(fact, {}, wish.type, wish.cost + small_step);
      add_instead(wish, negation(disjunction(std::move(open))), small_step);
    }
  }

  void pursue_conjunction(const Wish& wish) {
    Gap& gap = gaps_[wish.gap];
    Terms missing = conjuncts(wish.type);
    // A part that is enough by itself leaves nothing to find.
    const auto is_enough = [&](Concept part) { return granted_.contains({wish.gap, part}); };
    if (std::any_of(missing.begin(), missing.end(), is_enough)) return;
    std::erase_if(missing, [&](Concept part) { return holds(gap.subject, part); });
    if (missing.size() == 1) return add_instead(wish, missing[0], 0);
    if (missing.empty() || wish.rest != Term::thing()) return;
    gap.conditions.push_back({wish.type, wish.cost});
    const Concept all = conjunction(missing);
    gap.targets.push_back({all, wish.cost});
    // Few classes have a given restriction, so a class with all the parts is soonest found below one.
    if (!std::all_of(missing.begin(), missing.end(), [](Concept part) { return part.is(Kind::Class); }))
      std::erase_if(missing, [](Concept part) { return part.is(Kind::Class); });
    for (const Concept part : missing) add({wish.gap, part, wish.cost, all});
  }

  // An edit of a successor is left to the final check, even if more than this wish has to follow from it.
  static double cost_of_successor(const Wish& wish) {
    return wish.cost + (wish.rest == Term::thing() ? small_step : long_step);
  }

  // What the subject's restrictions say of all its successors along the property.
  Terms universal_fillers(const Subject& subject, Role role) const {
    const Terms wider = outline_.super_roles(role);
    Terms fillers;
    for (const Concept fact : subject.facts) {
      if (fact.is(Kind::ObjectAllValuesFrom) && std::count(wider.begin(), wider.end(), fact[0]) > 0)
        fillers.push_back(fact[1]);
    }
    return fillers;
  }

  std::vector<Successor> successors(const Subject& subject, Role role) const {
    const Terms roles = outline_.sub_roles(role);
    std::vector<Successor> found;
    for (const Concept fact : subject.facts) {
      const auto successor = successor_of(fact);
      if (successor && std::count(roles.begin(), roles.end(), successor->role) > 0)
        found.push_back(*successor);
    }
    return found;
  }

  [[nodiscard]] Terms most_specific(Terms types) const {
    TermSet wider{Term::thing()};
    for (const Concept type : types) {
      if (wider.contains(type)) continue;  // of equivalent classes one has to stay
      const Terms ancestors = outline_.ancestors(type);
      wider.insert(ancestors.begin() + 1, ancestors.end());
    }
    std::erase_if(types, [&](Concept type) { return wider.contains(type); });
    return types;
  }

  void pursue_some(const Wish& wish) {
    const Role role = wish.type[0];
    const Concept filler = wish.type[1];
    for (const Concept stated : outline_.narrower(wish.type)) add_instead(wish, stated, small_step, true);
    for (const Concept sub : filler.is(Kind::ObjectUnionOf) ? filler.operands() : outline_.below(filler)) {
      if (sub.is(Kind::Class)) add_instead(wish, some(role, sub), small_step, true);
    }
    if (wish.narrowed) return;
    for (const Role sub : outline_.sub_roles(role)) {
      if (sub != role && sub.is(Kind::ObjectProperty)) add_instead(wish, some(sub, filler), long_step, true);
    }
    if (filler.is(Kind::ObjectIntersectionOf)) {
      for (const Concept part : filler.operands())
        add({wish.gap, some(role, part), wish.cost + small_step, conjunction({wish.rest, wish.type}), true});
    }
    pursue_expected(wish, role, filler);
    const Subject& subject = gaps_[wish.gap].subject;
    for (const auto& [via, type] : successors(subject, role)) {
      Terms known = universal_fillers(subject, via);
      std::erase_if(known, [](Concept one) { return one.is(Kind::ObjectUnionOf); });
      known.push_back(type);
      wish_of(conjunction(known), via, filler, cost_of_successor(wish));
      if (outline_.is_transitive(role))
        wish_of(conjunction(known), via, wish.type, cost_of_successor(wish) + small_step);
    }
  }

  // One successor more may be enough, and a closure tells which are expected.
  void pursue_expected(const Wish& wish, Role role, Concept filler) {
    for (const Concept allowed : universal_fillers(gaps_[wish.gap].subject, role)) {
      for (const Concept one : disjuncts(allowed)) {
        if (prover_.entails(one, filler)) add_instead(wish, some(role, one), small_step, true);
      }
    }
  }

  void pursue_only(const Wish& wish) {
    if (wish.narrowed) return;
    const Role role = wish.type[0];
    const Concept filler = wish.type[1];
    const Subject& subject = gaps_[wish.gap].subject;
    Terms stated;
    for (const Successor& successor : successors(subject, role)) stated.push_back(successor.filler);
    const Concept closure = disjunction(most_specific(stated));
    if (closure != Term::nothing() && prover_.entails(closure, filler))
      add_instead(wish, only(role, closure), 0, true);

    Terms known = universal_fillers(subject, role);
    if (outline_.is_functional(role)) known.insert(known.end(), stated.begin(), stated.end());
    for (const Concept type : known) wish_of(type, role, filler, cost_of_successor(wish));
    wish_of(Term::thing(), role, filler, cost_of_successor(wish) + long_step);

    for (const Concept other : outline_.universals(role)) {
      if (other != wish.type && prover_.entails(other[1], filler))
        add({wish.gap, other, wish.cost + small_step, wish.rest, true, false});
    }
  }

  // To be outside a class, it is enough to be outside anything above it, or inside anything disjoint from it.
  void pursue_complement(const Wish& wish) {
    const Concept name = wish.type[0];
    for (const Concept other : outline_.disjoint_from(name)) add_instead(wish, other, small_step);
    for (const Concept stated : outline_.above(name)) {
      if (gaps_[wish.gap].subject.known.contains(stated)) continue;
      add_instead(wish, negation(stated), stated.is(Kind::Class) ? small_step : 2 * long_step);
    }
  }

  using Entry = std::pair<double, std::size_t>;  // the cost, and a position in `wishes_`

  const Outline& outline_;
  Prover& prover_;
  std::deque<Gap> gaps_;
  absl::flat_hash_map<std::pair<Concept, Role>, std::size_t> gap_of_;
  std::vector<Wish> wishes_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
  absl::flat_hash_set<std::pair<std::size_t, Concept>> granted_;  // enough by themselves
  absl::flat_hash_set<std::tuple<std::size_t, Concept, Concept>> tried_;
};

}  // namespace

std::deque<Gap> find_gaps(Concept sub, Concept super, const Outline& outline, Prover& prover) {
  return Search(outline, prover).run(sub, super);
}

}  // namespace surmise
