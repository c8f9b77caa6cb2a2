#include "interpolate/view.hpp"

#include "calculus/forgotten.hpp"
#include "interpolate/wording.hpp"
#include "reason/reasoner.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/seeds.hpp"

namespace surmise {
namespace {

using namespace notation;

View view_of(std::string_view ontology, std::string_view forgotten, ViewMethod method = ViewMethod::Support) {
  return make_view(axioms(ontology), {names(forgotten), method}, {});
}

std::string shown(std::string_view ontology, std::string_view forgotten,
                  ViewMethod method = ViewMethod::Support) {
  return show(exact_axioms(view_of(ontology, forgotten, method), {}));
}

Terms plain_owl(const View& view) {
  unsigned count = 0;
  return axioms_with_helpers(view, [&] { return concept_of("Helper" + std::to_string(++count)); }, {}).axioms;
}

bool entails(const Terms& premises, std::string_view conclusion) {
  return Reasoner(premises, {}).satisfiable(Terms{negation(statement(axioms(conclusion)))}, {}) ==
         Truth::False;
}

// Whether the view has no model in which the first classes have elements and the second have none.
bool rules_out(const View& view, std::initializer_list<std::string_view> inhabited,
               std::initializer_list<std::string_view> empty) {
  Terms claims;
  for (const std::string_view type : inhabited) claims.push_back(somewhere(nnf(concept_of(type))));
  for (const std::string_view type : empty) claims.push_back(everywhere(negation(concept_of(type))));
  return Reasoner(plain_owl(view), {}).satisfiable(claims, {}) == Truth::False;
}

Axiom below(std::string_view sub, std::string_view super) {
  return Term::make(Kind::SubObjectPropertyOf, {role_of(sub), role_of(super)});
}

// The pattern once for each number below `count`, which stands for every "#".
std::string repeated(std::string_view pattern, unsigned count) {
  std::string text;
  for (unsigned i = 0; i < count; ++i) {
    for (const char letter : pattern) text += letter == '#' ? std::to_string(i) : std::string(1, letter);
  }
  return text;
}

// The same for each pair of numbers, of which the greater stands for every "$".
std::string for_pairs(std::string_view pattern, unsigned count) {
  std::string text;
  for (unsigned i = 0; i < count; ++i) {
    for (const char letter : repeated(pattern, i))
      text += letter == '$' ? std::to_string(i) : std::string(1, letter);
  }
  return text;
}

TEST_CASE("a view reads like the ontology") {
  CHECK(shown("A SubClassOf F; B SubClassOf F; F SubClassOf C", "F") == "A SubClassOf C; B SubClassOf C");
  CHECK(shown("F EquivalentTo A and r some B; C SubClassOf s some F", "F") ==
        show(axiom("C SubClassOf s some (A and r some B)")));
  CHECK(shown("A SubClassOf r some F; r some F SubClassOf B", "F") ==
        "A SubClassOf B; A SubClassOf r some Thing");
  CHECK(shown("a Type F; b r a; r some F SubClassOf B", "F") == "b Type B; b r a");
  CHECK(shown("A SubClassOf r only B; a r b; a Type A", "r") == "a Type A; b Type B");
}

TEST_CASE("what an axiom says of its kept members stays") {
  const Axiom disjoint = Term::make(Kind::DisjointClasses, names("A B F"));
  CHECK(exact_axioms(make_view({disjoint}, {names("F")}, {}), {}) ==
        Terms{Term::make(Kind::DisjointClasses, names("A B"))});
}

TEST_CASE("the property hierarchy is bridged") {
  const ViewMethod method = GENERATE(ViewMethod::Support, ViewMethod::Semantic);
  Terms ontology = axioms("a f b; A SubClassOf f some B; C SubClassOf f only D");
  ontology.insert(ontology.end(), {below("r", "f"), below("f", "g"), below("g", "s")});
  const Terms view = exact_axioms(make_view(ontology, {names("f g"), method}, {}), {});
  CHECK(std::count(view.begin(), view.end(), below("r", "s")) == 1);
  CHECK(entails(view, "a s b; C SubClassOf r only D; A and C SubClassOf s some (B and D)"));
  CHECK(!entails(view, "C SubClassOf s only D"));
}

TEST_CASE("a forgotten transitive property passes its universal restrictions along its subproperties") {
  Terms ontology = axioms("A SubClassOf f only (not B); C SubClassOf t some B");
  ontology.insert(ontology.end(), {below("s", "t"), below("t", "f"),
                                   Term::make(Kind::TransitiveObjectProperty, {role_of("t")})});
  const View view = make_view(ontology, {.forgotten = names("f t"), .witnesses = GENERATE(true, false)}, {});
  CHECK(entails(plain_owl(view), "A SubClassOf s only (s only (not C))"));
}

TEST_CASE("axioms that cannot be used are reported") {
  const Axiom functional = Term::make(Kind::FunctionalObjectProperty, {role_of("r")});
  const Axiom counting = axiom("A SubClassOf s max 1 F");
  const View view = make_view({functional, counting, axiom("B SubClassOf F")}, {names("r F")}, {});
  CHECK(view.unused == Terms{functional});
  CHECK(view.in_part == Terms{counting});
}

TEST_CASE("a cycle is a fixpoint, a helper class or an unfolding") {
  const View view = view_of("A SubClassOf F; F SubClassOf B and r some F", "F");
  const std::string_view deep = "A SubClassOf r some (r some (r some (r some B)))";
  CHECK(has_fixpoint(view));
  CHECK(entails(plain_owl(view), deep));
  CHECK(entails(unfolded_axioms(view, 5, {}), deep));
  CHECK(!entails(unfolded_axioms(view, 2, {}), deep));
}

TEST_CASE("many universal restrictions on a forgotten property leave only their conflicts") {
  const Terms ontology =
      axioms(repeated("A# SubClassOf r only B#;", 30) + "C SubClassOf r some D; B3 and B7 SubClassOf not D");
  const bool witnesses = GENERATE(true, false);
  const View view = make_view(ontology, {.forgotten = names("r"), .witnesses = witnesses}, {});
  CHECK(view.status == (witnesses ? ViewStatus::Incomplete : ViewStatus::Forgotten));
  CHECK(view.without_witnesses == names("r"));
  CHECK(view.statements.size() == 1);
  CHECK(entails(plain_owl(view), "C and A3 and A7 SubClassOf Nothing"));
}

TEST_CASE("witnesses take only the cases that add something") {
  constexpr unsigned count = 30;
  const std::string related =
      for_pairs(GENERATE("A$ SubClassOf A#;", "B$ SubClassOf B#;", "A$ SubClassOf not A#;"), count);
  const View view =
      view_of(repeated("A# SubClassOf r only B#;", count) + related + "C SubClassOf r some D", "r");
  CHECK(view.status == ViewStatus::Forgotten);
  CHECK(view.statements.size() == count + 1);
  CHECK(rules_out(view, {"C and A3 and A7"}, {"D and B3 and B7"}));
  CHECK(!rules_out(view, {"C and A3"}, {"D and B7"}));
}

TEST_CASE("witnesses that need one another stay flat") {
  const ViewMethod method = GENERATE(ViewMethod::Support, ViewMethod::Saturation);
  const View view = view_of(
      "r some (r some F) SubClassOf F; r only E SubClassOf r only D; F SubClassOf A; E SubClassOf A;"
      "C SubClassOf r some (C and A); b Type C",
      "C r", method);
  CHECK(view.status == ViewStatus::Forgotten);
  CHECK(!has_fixpoint(view));
  CHECK(conjunction(view.statements).size() < 200);
  CHECK(rules_out(view, {}, {"A"}));
  CHECK(rules_out(view, {}, {"not E", "D"}));
  CHECK(!rules_out(view, {}, {"not E"}));
  CHECK(!rules_out(view, {}, {"D"}));
}

TEST_CASE("helper classes serve where fixpoints would repeat one another") {
  constexpr unsigned count = 12;
  const std::string ontology = for_pairs("F# SubClassOf r some F$; F$ SubClassOf r some F#;", count) +
                               repeated("F# SubClassOf B#;", count) + "A SubClassOf F0";
  ViewRequest request{names(repeated("F# ", count))};
  CHECK(make_view(axioms(ontology), request, {}).limit == Limit::Size);
  request.for_helpers = true;
  const View view = make_view(axioms(ontology), request, {});
  CHECK(view.status == ViewStatus::Forgotten);
  CHECK(view.cycles.size() <= count);
  const Terms plain = plain_owl(view);
  CHECK(show(plain).find("<helper>") == std::string::npos);
  CHECK(entails(plain, "A SubClassOf r some (B5 and r some (B2 and r some (B11 and r some B5)))"));
  CHECK(!entails(plain, "A SubClassOf r some (B5 and B2)"));
}

TEST_CASE("inverse properties avoid an exponential view") {
  const View view = view_of(repeated("r some (F and B#) SubClassOf C#;", 30) + "A SubClassOf r some F", "F");
  CHECK(view.statements.size() < 100);
  CHECK(entails(plain_owl(view), "A and r only (B1 or B2 or B9) SubClassOf C1 or C2 or C9"));
}

TEST_CASE("the semantic method surfaces, skolemises, and says where it fails") {
  const auto semantic = [](std::string_view ontology) {
    return view_of(ontology, "F", ViewMethod::Semantic);
  };
  const View surfaced = semantic("A SubClassOf r only F; B SubClassOf s only (not F)");
  CHECK(entails(plain_owl(surfaced), "inverse r some A SubClassOf not (inverse s some B)"));

  // Neither sign can be isolated without a name for a's successor.
  const View skolemised = semantic("a Type r some F; b Type s some (not F); F SubClassOf A");
  CHECK(atoms_of(skolemised.statements, Kind::NamedIndividual).size() == 2);
  CHECK(entails(plain_owl(skolemised), "a Type r some A; b Type s some Thing"));

  const View failed = semantic("A SubClassOf r some F; A SubClassOf r some (not F)");
  CHECK(failed.status == ViewStatus::Incomplete);
  CHECK(failed.not_eliminated == names("F"));
}

TEST_CASE("an inconsistent ontology has no view") {
  CHECK(view_of("a Type F; F SubClassOf Nothing", "F").status == ViewStatus::Inconsistent);
}

// Statements over the kept names that deny one inclusion or assertion, or with `pairs` also a disjunction of
// two.
Terms denials(const Forgotten& forgotten, bool pairs, std::mt19937& random) {
  constexpr unsigned count = 120;
  Terms literals{Term::thing()};
  Terms roles;
  for (const Term name : names("A B C D E r s")) {
    if (forgotten.contains(name)) continue;
    if (name.is(Kind::Class)) literals.insert(literals.end(), {name, negation(name)});
    if (name.is(Kind::ObjectProperty)) roles.push_back(name);
  }
  const auto one_of = [&](const Terms& terms) { return terms[random() % terms.size()]; };
  const std::function<Concept(unsigned)> type = [&](unsigned depth) {
    Terms parts{one_of(literals), one_of(literals)};
    parts.resize(1 + random() % 2);
    for (unsigned more = roles.empty() || depth == 0 ? 0 : random() % 3; more > 0; --more) {
      const Role role = one_of(roles);
      const Concept filler = type(depth - 1);
      parts.push_back(random() % 2 == 0 ? some(role, filler) : only(role, filler));
    }
    return conjunction(parts);
  };
  const Terms individuals{individual_of("a"), individual_of("b"), individual_of("c")};
  const auto denial = [&] {
    const Concept own = type(2);
    return random() % 2 == 0 ? somewhere(own) : holds_of(one_of(individuals), own);
  };
  Terms all;
  for (unsigned i = 0; i < count; ++i) {
    Terms parts{denial()};
    if (pairs && i % 2 == 0) parts.push_back(i % 4 == 0 ? denial() : everywhere(negation(type(1))));
    all.push_back(conjunction(parts));
  }
  return all;
}

void check_view(const Problem& problem, const ViewRequest& request, std::mt19937& random) {
  // With inverses or a forgotten transitive property, even a small ontology can have a view too large to
  // make.
  constexpr double seconds_beyond_the_guarantee = 1;
  const View view =
      make_view(problem.ontology, request, {problem.claims_weakest ? 0 : seconds_beyond_the_guarantee, 0});
  constexpr std::uint32_t too_large = 20'000;
  if (!problem.claims_weakest && (view.limit || conjunction(view.statements).size() > too_large)) return;
  Reasoner original(problem.ontology, {});
  REQUIRE((view.status == ViewStatus::Inconsistent) == (original.satisfiable({}, {}) == Truth::False));
  if (view.status == ViewStatus::Inconsistent) return;
  const bool in_alc = problem.claims_weakest && view.in_part.empty();
  REQUIRE((view.status == ViewStatus::Forgotten || request.method == ViewMethod::Semantic || !in_alc));
  const Forgotten forgotten(problem.forgotten);
  const Terms exact = view.cycles.empty() ? exact_axioms(view, {}) : plain_owl(view);
  INFO("view " << show(exact));
  for (const Axiom axiom : exact)
    REQUIRE((forgotten.spares(axiom) && functional(axiom).find("<helper>") == std::string::npos));

  constexpr std::uint64_t max_steps = 50'000;
  const auto verdict = [&](Reasoner& reasoner, Concept claim) {
    return reasoner.satisfiable(Terms{claim}, {}, max_steps);
  };
  // What is said of a helper class does not follow, but what that rules out must.
  for (const Concept statement : view.cycles.empty() ? view.statements : Terms())
    REQUIRE(verdict(original, negation(unfold_all(statement, 2))) != Truth::True);
  if (!problem.claims_weakest || !view.not_eliminated.empty()) return;
  Reasoner viewed(plain_owl(view), {});
  for (const Concept denial : denials(forgotten, view.without_witnesses.empty(), random)) {
    const std::pair verdicts(verdict(original, denial), verdict(viewed, denial));
    if (verdicts == std::pair(Truth::False, Truth::True)) FAIL("no longer rules out " << show(denial));
    if (verdicts == std::pair(Truth::True, Truth::False)) FAIL("wrongly rules out " << show(denial));
  }
}

TEST_CASE("random views follow from the ontology, and keep its consequences") {
  const Constructs constructs = GENERATE(Constructs::Alc, Constructs::Hierarchy, Constructs::All);
  for (const unsigned seed : seeds(100)) {
    Problem problem = Generator(seed, constructs).problem();
    problem.ontology.insert(problem.ontology.end(), problem.observation.begin(), problem.observation.end());
    sort_unique(problem.forgotten);
    INFO("seed " << seed << "\nknow " << show(problem.ontology) << "\nforget " << show(problem.forgotten));
    std::mt19937 random(seed);
    for (const ViewMethod method : {ViewMethod::Support, ViewMethod::Saturation, ViewMethod::Semantic}) {
      INFO("method " << static_cast<int>(method));
      check_view(problem, {problem.forgotten, method}, random);
    }
    check_view(problem, {.forgotten = problem.forgotten, .witnesses = false}, random);
    problem.forgotten.push_back(role_of("r"));
    sort_unique(problem.forgotten);
    INFO("and forget r");
    check_view(problem, {.forgotten = problem.forgotten, .for_helpers = true}, random);
  }
}

}  // namespace
}  // namespace surmise
