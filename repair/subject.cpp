#include "repair/subject.hpp"
#include "logic/concepts.hpp"
#include "repair/tuning.hpp"

namespace surmise {
namespace {

bool can_hold_edits(Concept type) {
  if (type.is(Kind::ObjectOneOf)) return type[0].is(Kind::NamedIndividual);
  return type.is(Kind::Class) || (type.is(Kind::ObjectSomeValuesFrom) && type[1] == Term::thing());
}

class Describer {
 public:
  Describer(Concept type, const ToldIndex& told, Prover& prover) : told_(told), prover_(prover) {
    subject_.type = type;
    learn(type, 0);
  }

  // The ranges go into the type in place of ∃r⁻.⊤, so that the reasoner is not asked about an inverse.
  void arrive_along(Role via) {
    Terms parts{subject_.type};
    for (const Role role : told_.super_roles(inverse(via))) {
      const auto ranges = told_.above(some(role, Term::thing()));
      parts.insert(parts.end(), ranges.begin(), ranges.end());
    }
    subject_.type = conjunction(std::move(parts));
    learn(some(inverse(via), Term::thing()), 1);
  }

  Subject finish() {
    while (followed_ < learnt_.size()) {
      const std::size_t first_new = followed_;
      while (followed_ < learnt_.size()) follow(learnt_[followed_++]);
      meet_conditions(first_new);
    }
    return std::move(subject_);
  }

 private:
  void learn(Concept type, unsigned distance) {
    for (const Concept part : conjuncts(type)) {
      if (subject_.known.insert(part).second) learnt_.push_back({part, distance});
    }
  }

  void learn_above(Concept type, unsigned distance) {
    for (const Concept stated : told_.above(type)) learn(stated, distance);
  }

  void follow(Holder one) {
    prover_.budget().check();
    can_hold_edits(one.type) ? subject_.holders.push_back(one) : subject_.facts.push_back(one.type);
    learn_above(one.type, one.distance + 1);
    if (const auto successor = successor_of(one.type)) {
      for (const Role role : told_.super_roles(successor->role))
        learn(some(role, Term::thing()), one.distance + 1);
    } else if (one.type.is(Kind::ObjectUnionOf)) {
      for (const Concept shared : common_ancestors(one.type)) learn(shared, one.distance + 1);
    }
  }

  [[nodiscard]] Terms common_ancestors(Concept cases) const {
    Terms common = told_.ancestors(cases[0]);
    for (const Concept one : cases.operands().subspan(1)) {
      const Terms own = told_.ancestors(one);
      const TermSet lookup(own.begin(), own.end());
      std::erase_if(common, [&](Concept name) { return !lookup.contains(name); });
    }
    return common;
  }

  // One model rules out most of the definitions that might apply, and the rest take a check each.
  void meet_conditions(std::size_t first_new) {
    std::vector<Holder> open;
    for (const auto& [type, distance] : std::span(learnt_).subspan(first_new)) {
      const auto successor = successor_of(type);
      for (const Concept condition : told_.conditions_on(successor ? successor->role : type)) {
        if (!subject_.known.contains(condition) && tried_.insert(condition).second)
          open.push_back({condition, distance});
      }
    }
    if (open.empty() || prover_.satisfiable({subject_.type}, tuning::steps_for_one_check) != Truth::True)
      return;
    std::erase_if(open, [&](Holder one) { return prover_.reasoner().holds(one.type) == Truth::False; });
    for (const auto& [condition, distance] : open) {
      if (entails(prover_, subject_.type, condition)) learn_above(condition, distance + 1);
    }
  }

  const ToldIndex& told_;
  Prover& prover_;
  Subject subject_;
  std::vector<Holder> learnt_;
  std::size_t followed_ = 0;
  TermSet tried_;
};

}  // namespace

Subject describe_subject(Concept type, Role via, const ToldIndex& told, Prover& prover) {
  Describer describer(type, told, prover);
  if (via) describer.arrive_along(via);
  return describer.finish();
}

bool entails(Prover& prover, Concept sub, Concept super) {
  return prover.excludes(sub, negation(super), tuning::steps_for_one_check);
}

}  // namespace surmise
