// Random views against the reasoner: each is sound, and loses nothing unless it says that it may.
#include "calculus/forgotten.hpp"
#include "forget/ackermann/polarity.hpp"
#include "interpolate/hierarchy.hpp"
#include "logic/lists.hpp"
#include "reason/reasoner.hpp"
#include "reason/roles/role_box.hpp"
#include "tests/interpolate/support.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/seeds.hpp"

namespace surmise {
namespace {

using namespace notation;

class Dice {
 public:
  explicit Dice(unsigned seed) : random_(seed) {}

  unsigned below(std::size_t count) { return random_() % count; }
  bool one_in(unsigned count) { return below(count) == 0; }
  Term one_of(const Terms& terms) { return terms[below(terms.size())]; }
  Individual individual() { return individual_of(std::string(1, static_cast<char>('a' + below(3)))); }

 private:
  std::mt19937 random_;
};

// Each includes the earlier ones.
enum class Extras { None, Functions, All };

// Short axioms over few names, so that many consequences need a chain, an inverse or a functional property.
class PathGenerator {
 public:
  PathGenerator(unsigned seed, Extras extras) : dice_(seed), extras_(extras) {}

  Problem problem() {
    Problem made{.claims_weakest = false};
    if (extras_ != Extras::None) made.ontology = function_axioms();
    for (unsigned count = (extras_ == Extras::None ? 1 : 0) + dice_.below(3); count > 0; --count) {
      made.ontology.push_back(property_axiom());
      if (!Reasoner(made.ontology, {}).left_out().empty()) made.ontology.pop_back();  // OWL does not allow it
    }
    if (made.ontology.empty()) made.ontology.push_back(below("r s", "t"));
    append(made.ontology, uses_of(dice_.one_of(made.ontology)));
    for (unsigned count = 1 + dice_.below(4); count > 0; --count) made.ontology.push_back(class_axiom());
    for (unsigned count = extras_ == Extras::All ? 3 : 0; count > 0; --count)
      made.ontology.push_back(rare_axiom());
    for (const Term name : signature(made.ontology)) {
      if (dice_.one_in(name.is(Kind::Class) ? 2 : 4)) made.forgotten.push_back(name);
    }
    return made;
  }

 private:
  Role directed(Role property) { return dice_.one_in(8) ? inverse(property) : property; }
  Role role() {
    return directed(dice_.one_of(extras_ != Extras::None && dice_.one_in(2) ? simple_ : composite_));
  }
  Concept literal() { return dice_.one_in(5) ? negation(dice_.one_of(classes_)) : dice_.one_of(classes_); }

  Terms function_axioms() {
    Terms axioms{
        about(dice_.one_in(3) ? Kind::InverseFunctionalObjectProperty : Kind::FunctionalObjectProperty, "u")};
    if (dice_.one_in(3)) axioms.push_back(dice_.one_in(2) ? below("v", "u") : below("u", "v"));
    if (dice_.one_in(4)) axioms.push_back(about(Kind::InverseObjectProperties, "u v"));
    return axioms;
  }

  Axiom property_axiom() {
    const Role super = dice_.one_of(composite_);
    switch (dice_.below(8)) {
      case 0: return Term::make(Kind::TransitiveObjectProperty, {super});
      case 1: return Term::make(Kind::SymmetricObjectProperty, {super});
      case 2:
      case 3: return Term::make(Kind::InverseObjectProperties, {super, dice_.one_of(composite_)});
      case 4: return chain_below({role()}, super);
      default: return chain_below({role(), role()}, super);
    }
  }

  // Class axioms from which something follows only with the property axiom.
  Terms uses_of(Axiom axiom) {
    Concept here = dice_.one_of(classes_);
    if (const Role function = functional_role(axiom)) {
      return {subclass_of(literal(), some(function, here)),
              subclass_of(literal(), some(function, negation(here)))};
    }
    const std::vector<reason::RoleInclusion> inclusions = reason::role_inclusions(axiom);
    const auto& [steps, super] = inclusions[dice_.below(inclusions.size())];
    Terms axioms;
    for (const Role step : steps) {
      const Concept next = dice_.one_of(classes_);
      axioms.push_back(subclass_of(std::exchange(here, next), some(step, next)));
    }
    axioms.push_back(super.has(HasInverse) ? subclass_of(here, only(inverse(super), literal()))
                                           : subclass_of(some(super, here), literal()));
    return axioms;
  }

  Axiom class_axiom() {
    const Concept first = dice_.one_of(classes_);
    const Concept second = literal();
    const Role on = role();
    const Individual subject = dice_.individual();
    switch (dice_.below(12)) {
      case 0: return class_assertion(first, subject);
      case 1: return property_assertion(on, subject, dice_.individual());
      case 2: return subclass_of(first, disjunction({second, literal()}));
      case 3: return subclass_of(conjunction({first, some(on, second)}), literal());
      case 4:
      case 5: return subclass_of(some(on, first), second);
      case 6:
      case 7: return subclass_of(first, only(on, second));
      default: return subclass_of(first, some(on, second));
    }
  }

  // For most of these, a view can only say whether it is sure to keep their consequences.
  Axiom rare_axiom() {
    const Role simple = dice_.one_of(simple_);
    const Role on = role();
    const Concept type = dice_.one_of(classes_);
    const Individual subject = dice_.individual();
    const Individual other = individual_of(subject == individual_of("a") ? "b" : "a");
    switch (dice_.below(16)) {
      case 0: return Term::make(Kind::ReflexiveObjectProperty, {property_of(on)});
      case 1: return Term::make(Kind::IrreflexiveObjectProperty, {simple});
      case 2: return Term::make(Kind::AsymmetricObjectProperty, {simple});
      case 3: return about(Kind::DisjointObjectProperties, "u v");
      case 4: return Term::make(Kind::SameIndividual, {subject, other});
      case 5: return Term::make(Kind::DifferentIndividuals, {subject, other});
      case 6: return property_assertion(on, subject, dice_.individual(), false);
      case 7: return subclass_of(type, some(on, nominal(subject)));
      case 8: return subclass_of(some(on, nominal(subject)), type);
      case 9: return subclass_of(type, at_most(number(1), simple, literal()));
      case 10: return subclass_of(type, at_least(number(2), simple, literal()));
      case 11: return subclass_of(type, Term::make(Kind::ObjectHasSelf, {simple}));
      case 12: return class_assertion(only(on, literal()), subject);
      default: return property_assertion(on, subject, dice_.individual());
    }
  }

  Dice dice_;
  Extras extras_;
  Terms classes_ = names("A B C D E");
  Terms composite_ = names("r s t");
  Terms simple_ = names("u v");
};

// Compares an ontology and its view on ALC statements over the kept names. Each claim adds to the last one
// that both allow, so the claims soon come close to what is ruled out.
class Examiner {
 public:
  Examiner(const Problem& problem, const Terms& view, unsigned seed)
      : original_(problem.ontology, {}), viewed_(view, {}), dice_(seed) {
    const Forgotten forgotten(problem.forgotten);
    for (const Term name : signature(problem.ontology)) {
      if (forgotten.contains(name)) continue;
      if (name.is(Kind::Class)) literals_.insert(literals_.end(), {name, negation(name)});
      if (name.is(Kind::ObjectProperty)) roles_.push_back(name);
    }
    REQUIRE((viewed_.left_out().empty() || !original_.left_out().empty()));
  }

  void require_that_it_follows(Concept statement) {
    REQUIRE(verdict(original_, negation(statement)) != Truth::True);
  }

  // `several` claims about more than one element at a time.
  void compare(bool complete, bool several) {
    constexpr unsigned rounds = 4;
    constexpr unsigned claims_in_a_round = 16;
    complete_ = complete;
    compare_links();
    Terms others;
    for (unsigned round = 0; round < rounds; ++round) {
      if (!several || round % 2 == 0) others.clear();
      if (const Concept rule = everywhere(type(1));
          several && round % 4 == 3 && both_allow(joined(others, {&rule, 1})))
        others.push_back(rule);
      const Individual subject = dice_.one_in(2) ? dice_.individual() : Individual();
      Concept own = Term::thing();
      const auto claim = [&](Concept c) { return Terms{subject ? holds_of(subject, c) : somewhere(c)}; };
      for (unsigned i = 0; i < claims_in_a_round; ++i) {
        const Concept more = conjunction({own, type(dice_.below(4))});
        if (both_allow(joined(others, claim(more)))) own = more;
      }
      append(others, claim(own));
    }
  }

 private:
  static Truth verdict(Reasoner& reasoner, Concept claim) {
    constexpr std::uint64_t max_steps = 20'000;
    return reasoner.satisfiable(Terms{claim}, {}, max_steps);
  }

  void compare_links() {
    for (const Concept first : literals_) {
      for (const Concept second : literals_) {
        if (first < second) both_allow({somewhere(conjunction({first, second}))});
      }
    }
    for (const Role role : roles_) {
      for (const std::string_view from : {"a", "b", "c"}) {
        for (const std::string_view to : {"a", "b", "c"})
          both_allow({holds_of(individual_of(from), only(role, negation(nominal(individual_of(to)))))});
      }
    }
  }

  bool both_allow(Terms claims) {
    const Concept claim = conjunction(std::move(claims));
    const std::pair verdicts(verdict(original_, claim), verdict(viewed_, claim));
    if (verdicts == std::pair(Truth::True, Truth::False)) FAIL("wrongly rules out " << show(claim));
    if (complete_ && verdicts == std::pair(Truth::False, Truth::True))
      FAIL("no longer rules out " << show(claim));
    return verdicts == std::pair(Truth::True, Truth::True);
  }

  Concept type(unsigned depth) {
    const Concept literal = dice_.one_of(literals_);
    if (depth == 0 || roles_.empty()) return literal;
    const Role role = dice_.one_of(roles_);
    const Concept filler = type(depth - 1);
    if (dice_.one_in(2)) return only(role, dice_.one_in(4) ? disjunction({literal, filler}) : filler);
    return some(role, conjunction({literal, filler, type(dice_.below(depth))}));
  }

  Reasoner original_;
  Reasoner viewed_;
  Dice dice_;
  Terms literals_{Term::thing()};
  Terms roles_;
  bool complete_ = true;
};

// False if the view may lack an inclusion or an assertion.
bool check_view(const Problem& problem, const ViewRequest& request, unsigned seed) {
  // Beyond ALC, even a small ontology can have a view too large to make.
  constexpr double seconds_beyond_the_guarantee = 1;
  constexpr std::uint32_t too_large = 20'000;
  const View view =
      make_view(problem.ontology, request, {problem.claims_weakest ? 0 : seconds_beyond_the_guarantee, 0});
  if (!problem.claims_weakest && (view.limit || conjunction(view.statements).size() > too_large))
    return false;
  REQUIRE((view.status == ViewStatus::Inconsistent) ==
          (Reasoner(problem.ontology, {}).satisfiable({}, {}) == Truth::False));
  if (view.status == ViewStatus::Inconsistent) return true;
  if (problem.claims_weakest && request.method != ViewMethod::Semantic)
    REQUIRE((view.status == ViewStatus::Forgotten && view.in_part.empty() && view.unused.empty()));
  const Forgotten forgotten(problem.forgotten);
  const Terms plain = plain_owl(view);
  INFO("view " << show(plain));
  for (const Axiom axiom : view.helpers.empty() ? joined(exact_axioms(view, {}), plain) : plain)
    REQUIRE((forgotten.spares(axiom) && functional(axiom).find("<helper>") == std::string::npos));

  Examiner examiner(problem, plain, seed);
  // What is said of a helper class does not follow, but what that rules out must.
  for (const Concept statement : view.helpers.empty() ? view.statements : Terms())
    examiner.require_that_it_follows(unfold_all(statement, 2));
  const bool complete = view.not_eliminated.empty() &&
                        (problem.claims_weakest || (view.in_part.empty() && view.unused.empty()));
  examiner.compare(complete, view.without_witnesses.empty());
  return complete;
}

// The same, of the default method.
bool check_views(Problem problem, unsigned seed) {
  sort_unique(problem.forgotten);
  INFO("seed " << seed << "\nknow " << show(problem.ontology) << "\nforget " << show(problem.forgotten));
  const bool complete = check_view(problem, {problem.forgotten}, seed);
  for (const ViewMethod method : {ViewMethod::Saturation, ViewMethod::Semantic}) {
    INFO("method " << static_cast<int>(method));
    check_view(problem, {problem.forgotten, method}, seed);
  }
  {
    INFO("without witnesses");
    check_view(problem, {.forgotten = problem.forgotten, .witnesses = false}, seed);
  }
  {
    INFO("with helpers");
    check_view(problem, {.forgotten = problem.forgotten, .helpers = Helpers::Always}, seed);
  }
  problem.forgotten.push_back(role_of("r"));
  sort_unique(problem.forgotten);
  INFO("and forget r");
  check_view(problem,
             {.forgotten = problem.forgotten, .helpers = seed % 2 == 0 ? Helpers::Always : Helpers::IfLarge},
             seed);
  return complete;
}

TEST_CASE("random views follow from the ontology, and keep its consequences") {
  const Constructs constructs = GENERATE(Constructs::Alc, Constructs::Hierarchy, Constructs::All);
  for (const unsigned seed : seeds(100)) {
    Problem problem = Generator(seed, constructs).problem();
    append(problem.ontology, problem.observation);
    check_views(problem, seed);
  }
}

TEST_CASE("random views keep what follows through chains, inverses and functional properties") {
  const Extras extras = GENERATE(Extras::None, Extras::Functions, Extras::All);
  const std::vector<unsigned> all = seeds(60);
  std::size_t incomplete = 0;
  for (const unsigned seed : all)
    incomplete += check_views(PathGenerator(seed, extras).problem(), seed) ? 0 : 1;
  // A view that always warned would pass the rest.
  CHECK(incomplete <= 1 + all.size() * (extras == Extras::All ? 3 : 1) / 4);
}

}  // namespace
}  // namespace surmise
