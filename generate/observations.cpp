#include "generate/observations.hpp"

#include <string>

#include "generate/tuning.hpp"
#include "logic/axioms.hpp"

namespace surmise {
namespace {

// Each draw has a statement of its own, since C++ leaves the order of a call's arguments open.
class Drawing {
 public:
  Drawing(const Background& background, Observed observed, Random& random)
      : background_(background), observed_(observed), random_(random), individuals_(background.individuals) {
    const std::size_t enough = observed == Observed::ClassAssertion ? 1 : tuning::enough_individuals;
    for (unsigned n = 1; individuals_.size() < enough; ++n)
      individuals_.push_back(
          Term::atom(Kind::NamedIndividual, "urn:surmise:generated#i" + std::to_string(n)));
  }

  Axiom assertion() {
    const Individual subject = random_.pick(individuals_);
    if (observed_ != Observed::ClassAssertion && has_properties() &&
        random_.one_in(tuning::odds_of_property_assertion)) {
      const Role role = random_.pick(background_.properties);
      return property_assertion(role, subject, random_.pick(individuals_));
    }
    return class_assertion(
        is_from_chapter_7(observed_) ? from_names(tuning::observation_depth) : from_expressions(), subject);
  }

 private:
  [[nodiscard]] bool has_properties() const { return !background_.properties.empty(); }

  // One of C, ¬C, C ⊓ D, C ⊔ D, ∃r.C and ∀r.C.
  Concept from_expressions() {
    const Concept first = random_.pick(background_.expressions);
    switch (random_.below(has_properties() ? 6 : 4)) {
      case 0: return first;
      case 1: return Term::make(Kind::ObjectComplementOf, {first});
      case 2: return joined(Kind::ObjectIntersectionOf, first, random_.pick(background_.expressions));
      case 3: return joined(Kind::ObjectUnionOf, first, random_.pick(background_.expressions));
      default: return restriction(first);
    }
  }

  // There is no ⊓, because the observation is a conjunction already.
  Concept from_names(unsigned depth) {
    if (depth == 0 || random_.one_in(2)) return random_.pick(background_.classes);
    const Concept first = from_names(depth - 1);
    switch (random_.below(has_properties() ? 4 : 2)) {
      case 0: return Term::make(Kind::ObjectComplementOf, {first});
      case 1: return joined(Kind::ObjectUnionOf, first, from_names(depth - 1));
      default: return restriction(first);
    }
  }

  Concept restriction(Concept filler) {
    const Kind kind = random_.one_in(2) ? Kind::ObjectSomeValuesFrom : Kind::ObjectAllValuesFrom;
    return Term::make(kind, {random_.pick(background_.properties), filler});
  }

  static Concept joined(Kind kind, Concept a, Concept b) { return a == b ? a : Term::make(kind, {a, b}); }

  const Background& background_;
  Observed observed_;
  Random& random_;
  Terms individuals_;
};

}  // namespace

Terms draw_observation(const Background& background, const Recipe& recipe, Random& random) {
  std::size_t total = random.between(recipe.axioms.least, recipe.axioms.most);
  std::size_t class_axioms = 0;
  switch (recipe.observed) {
    case Observed::ClassAssertion: total = 1; break;
    case Observed::TBox: class_axioms = total; break;
    case Observed::Mixed:
      total = std::max<std::size_t>(total, 2);
      class_axioms = random.between(1, total - 1);
      break;
    default: break;
  }
  Terms observation = random.sample(background.tbox, class_axioms);
  Drawing drawing(background, recipe.observed, random);
  for (std::size_t i = class_axioms; i < total; ++i) observation.push_back(drawing.assertion());
  sort_unique(observation);
  return observation;
}

}  // namespace surmise
