#include "interpolate/view.hpp"

#include "interpolate/limits.hpp"
#include "interpolate/wording.hpp"
#include "logic/axioms.hpp"
#include "logic/lists.hpp"
#include "logic/signature.hpp"
#include "reason/reasoner.hpp"
#include "tests/interpolate/support.hpp"
#include "tests/support/catch.hpp"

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
  const Axiom asymmetric = about(Kind::AsymmetricObjectProperty, "r");
  const Axiom counting = axiom("A SubClassOf s max 1 F");
  const View view = make_view({asymmetric, counting, axiom("B SubClassOf F")}, {names("r F")}, {});
  CHECK(view.unused == Terms{asymmetric});
  CHECK(view.in_part == Terms{counting});
}

View view_with(const Terms& property_axioms, std::string_view ontology, std::string_view forgotten) {
  const ViewMethod method = GENERATE(ViewMethod::Support, ViewMethod::Saturation);
  return make_view(joined(property_axioms, axioms(ontology)), {names(forgotten), method}, {});
}

void check_exact(const View& view, std::string_view consequence, std::string_view other) {
  CHECK(view.is_exact());
  CHECK(entails(plain_owl(view), consequence));
  CHECK(!entails(plain_owl(view), other));
}

TEST_CASE("a kept chain carries a forgotten class") {
  check_exact(view_with({below("r s", "t")},
                        "A SubClassOf r some B; B SubClassOf s some F; C EquivalentTo t some F", "F"),
              "A SubClassOf C", "B SubClassOf C");
}

TEST_CASE("a chain into a forgotten property passes its universal restrictions on") {
  check_exact(view_with({below("r s", "f")}, "A SubClassOf f only B", "f"), "A SubClassOf r only (s only B)",
              "A SubClassOf r only B");
}

TEST_CASE("chains through a forgotten property are joined") {
  const View view = view_with({below("r s", "f"), below("f r", "t")}, "", "f");
  CHECK(view.is_exact());
  CHECK(plain_owl(view) == Terms{below("r s r", "t")});
}

TEST_CASE("a path that the view cannot state is reported, and followed for the stated axioms") {
  const Axiom chain = below("r f", "t");
  const View view = view_with({chain}, "A SubClassOf f some B; t some B SubClassOf C", "f");
  CHECK(!view.is_exact());
  CHECK(view.in_part == Terms{chain});
  CHECK(entails(plain_owl(view), "r some A SubClassOf C"));
}

TEST_CASE("an inverse leads back to the predecessor") {
  const std::string_view forgotten = GENERATE("F G", "F G r", "F G r s");
  check_exact(view_with({about(Kind::InverseObjectProperties, "r s")},
                        "A SubClassOf r some F; F SubClassOf s only G; G SubClassOf B", forgotten),
              "A SubClassOf B", "B SubClassOf A");
}

TEST_CASE("an inverse leads back without witnesses too") {
  const View view = make_view(axioms("A SubClassOf inverse f some C; C SubClassOf f only B"),
                              {.forgotten = names("f"), .witnesses = false}, {});
  CHECK(entails(plain_owl(view), "A SubClassOf B"));
}

TEST_CASE("the fillers of a functional property meet") {
  const std::string_view forgotten = GENERATE("F", "F r");
  check_exact(view_with({about(Kind::FunctionalObjectProperty, "r")},
                        "A SubClassOf r some F; B SubClassOf r some (not F)", forgotten),
              "A SubClassOf not B", "A SubClassOf Nothing");
}

TEST_CASE("a kept axiom that may have lost consequences is reported") {
  const Axiom counting = axiom("C SubClassOf r max 1 Thing");
  const View view = view_with({counting}, "A SubClassOf r some F; B SubClassOf r some (not F)", "F");
  CHECK(!view.is_exact());
  CHECK(view.in_part == Terms{counting});
}

TEST_CASE("a repeated part is written once") {
  constexpr unsigned count = 100;
  const View view = view_of(repeated("A# SubClassOf r some (F and C#); F SubClassOf s some B#;", count), "F");
  const Terms plain = plain_owl(view);
  CHECK(symbols_in(plain) < 20 * count);
  CHECK(entails(plain, "A7 SubClassOf r some (C7 and s some B3)"));
  CHECK(!entails(plain, "A7 SubClassOf r some C3"));
}

TEST_CASE("helper classes leave an ontology in EL") {
  const std::string ontology = repeated("f some (F and B#) SubClassOf C#; r some C# SubClassOf F;", 100) +
                               repeated("A# and F SubClassOf s some D#;", 100);
  const Terms plain = plain_owl(view_of(ontology, "F"));
  CHECK(show(plain).find("Helper") != std::string::npos);
  for (const std::string_view beyond : {"not ", " only "})
    CHECK(show(plain).find(beyond) == std::string::npos);
  CHECK(entails(plain, "A3 and r some C5 SubClassOf s some D3"));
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
  request.helpers = Helpers::IfLarge;
  const View view = make_view(axioms(ontology), request, {});
  CHECK(view.status == ViewStatus::Forgotten);
  CHECK(view.helpers.size() <= count);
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

}  // namespace
}  // namespace surmise
