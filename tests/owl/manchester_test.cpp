#include "owl/expressivity.hpp"
#include "owl/load.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notation.hpp"

using namespace surmise;
using namespace surmise::notation;

namespace {

Names clinic() {
  return Names(parse_ontology(R"(Prefix(:=<http://example.org/>) Prefix(other:=<http://other.example/>)
    Prefix(obo:=<http://purl.obolibrary.org/obo/>) Ontology(
    SubClassOf(:C1 obo:GO_0008150) SubClassOf(:C2 :C3) SubClassOf(:Cell other:Cell) SubClassOf(:C4 :C5)
    ObjectPropertyAssertion(:p1 :Annabel :bob) DataPropertyAssertion(:age :bob "3"^^xsd:integer)
    AnnotationAssertion(rdfs:label :C1 "Crohn's disease"@en) AnnotationAssertion(rdfs:label :C1 "Ödem"@de)
    AnnotationAssertion(rdfs:label :C2 "5' end") AnnotationAssertion(rdfs:label :C3 "some")
    AnnotationAssertion(rdfs:label :C4 "twin") AnnotationAssertion(rdfs:label :C5 "twin")
    AnnotationAssertion(rdfs:label :p1 "part of")
    AnnotationAssertion(rdfs:label :bob "red )"
                              "\x1B"
                              R"([31m\\
bob")))"));
}

}  // namespace

TEST_CASE("what is rendered is what was written") {
  const std::string text = GENERATE(
      "A SubClassOf B or not A or (r some (A and B))", "a Type r only (not A)", "a r b", "not (a r b)",
      "a inverse r b", "A EquivalentTo {a, b}", "DisjointClasses: A, B, C", "A DisjointWith r value a",
      "A DisjointUnionOf B, C", "r min 2 SubClassOf inverse r exactly 99999999999999999999999 A",
      "r o inverse s SubPropertyOf t", "r InverseOf s", "Transitive: r", "r Domain A", "r Range A and A",
      "EquivalentProperties: r, s", "a SameAs b", "DifferentIndividuals: a, b, c", "A HasKey r, s",
      "A SubClassOf r Self", "A SubClassOf d some xsd:integer[< 9, >= 5]", "a d \"x\\\"y\"@en",
      "A SubClassOf d only {\"1.5\"^^xsd:decimal, 2}", "a Type topObjectProperty some Nothing",
      "a Type least ?X . (A or (r some ?X))", "_:x Type A", "'Type' SubClassOf 'and'");
  CHECK(show(axiom(text)) == text);
}

TEST_CASE("other spellings of an axiom") {
  CHECK(axiom("r(a,b)") == axiom("a r b"));
  CHECK(axiom("'a'\u00A0r\u00A0b") == axiom("a r b"));
  CHECK(axiom("A(a)") == axiom("a Types: A"));
  for (const char* text : {"not r(a, b)", "not a r b", "a not r b", "a Facts: not r b"}) {
    CHECK(axiom(text) == axiom("not (a r b)"));
  }
  CHECK(axiom("A subclassof: B AND r SOME C or D") == axiom("A SubClassOf (B and (r some C)) or D"));
  CHECK(axiom("r min 1 SubClassOf Range") == axiom("r min 01 Thing SubClassOf 'Range'"));
  CHECK(show(axiom("A DisjointWith A")) == "A DisjointWith Thing");
  CHECK(show(axiom("a DifferentFrom a")) == "a Type Nothing");
}

TEST_CASE("names are labels, short names, CURIEs or IRIs") {
  const Names known = clinic();
  for (const char* text :
       {"'Crohn's disease'", "'crohn\\'s  DISEASE'", "‘Crohn’s disease’", "\"Crohn's disease\"", "'ödem'",
        "C1", ":C1", "<http://example.org/C1>", "http://example.org/C1"}) {
    CHECK(parse_concept(text, known) == concept_of("C1"));
  }
  CHECK(parse_concept("GO:0008150", known).text() == "http://purl.obolibrary.org/obo/GO_0008150");
  CHECK(parse_axiom("'5' end' SubClassOf 'part of' some 'some'", known) == axiom("C2 SubClassOf p1 some C3"));
  CHECK(parse_axiom("bob age 4", known).is(Kind::DataPropertyAssertion));
}

TEST_CASE("every name is shown in a form that reads back") {
  const Names known = clinic();
  const Axiom written = axiom("bob Type C1 and C2 and C3 and C4 and Cell and p1 value newcomer");
  const std::string text = render(written, known);
  CHECK(text ==
        R"('red \u001B[31m\\\u000Abob' Type '5\' end' and 'Crohn's disease' and 'some' and :Cell and C4)"
        " and ('part of' value newcomer)");
  CHECK(parse_axiom(text, known) == written);
}

TEST_CASE("a style marks up the pieces") {
  const RenderStyle style{[](Term, std::string_view shown) { return concat("[", shown, "]"); },
                          [](std::string_view word) { return concat("*", word, "*"); }};
  CHECK(render(axiom("a Type B or A"), example_names(), style) == "[a] *Type* [A] *or* [B]");
}

TEST_CASE("mistakes in an axiom are explained") {
  const Names known = clinic();
  const auto [text, message] = GENERATE(table<std::string, std::string>({
      {"C1 SubClassOf 'Chron's disease'",
       "column 15: unknown class 'Chron's disease'; did you mean 'Crohn's disease'?"},
      {"C1 SubClassOf twin",
       "ambiguous: it could be <http://example.org/C4> (class) or <http://example.org/C5>"},
      {"C1 SubClassOf p1", "has only the object property 'part of'"},
      {"C1 SubClasOf C2", "did you mean SubClassOf?"},
      {"C1 is_a C2", "did you mean SubClassOf?"},
      {"bob rdf:type C2", "did you mean Type?"},
      {"SubClassOf(:C1 :C2)", "this is functional syntax"},
      {"C1 SubClassOf (C2", "expected ')', but the text ends"},
      {"C1 SubClassOf C2 C3", "column 18: expected the end"},
      {"C1 and C2", "expected an axiom"},
      {"", "expected an axiom"},
      {"C1 SubClassOf 'C2", "never closed"},
      {"bob Type least ?X . (not ?X)", "under a negation"},
      {"C1 SubClassOf " + std::string(100000, '('), "levels deep"},
  }));
  CHECK_THROWS_WITH(parse_axiom(text, known), Contains(message));
}

TEST_CASE("a new individual gets a note only if it is close to a known one") {
  std::vector<std::string> notes;
  CHECK(parse_axiom("Anabel p1 zoe", clinic(), {.notes = &notes}) == axiom("Anabel p1 zoe"));
  CHECK(notes == std::vector<std::string>{"'Anabel' is taken as a new individual; did you mean Annabel?"});
}

TEST_CASE("expressivity") {
  const auto [text, logic] = GENERATE(table<std::string, std::string>({
      {"A SubClassOf r some B; A DisjointWith B", "EL"},
      {"r SubPropertyOf s; Transitive: s", "ELH+"},
      {"A SubClassOf r only B; a r b", "ALC"},
      {"Transitive: r; r SubPropertyOf s; r InverseOf t; A SubClassOf r max 1 and r value a; a d 1",
       "SHOIN(D)"},
      {"r o s SubPropertyOf t; A SubClassOf r min 2 B; Functional: r", "SRQ"},
  }));
  CHECK(expressivity(axioms(text)) == logic);
}

TEST_CASE("a label in a stray language gives way to a short name in words") {
  const Ontology ontology = parse_ontology(R"(Prefix(:=<http://example.org/>) Ontology(
    DisjointClasses(:C1 :C2 :C3 :Bread) AnnotationAssertion(rdfs:label :C1 "milk"@en)
    AnnotationAssertion(rdfs:label :C2 "rice") AnnotationAssertion(rdfs:label :C3 "sal"@pt)
    AnnotationAssertion(rdfs:label :Bread "pão"@pt)))");
  CHECK(render(ontology.axioms[0], Names(ontology)) == "DisjointClasses: Bread, milk, rice, sal");
  CHECK(parse_concept("pão", Names(ontology)) == concept_of("Bread"));
}

TEST_CASE("foreign labels are shown only if they leave no mix of languages") {
  const auto shown_with = [](const std::string& more) {
    const Ontology ontology = parse_ontology(R"(Prefix(:=<http://example.org/>) Ontology(
      SubClassOf(:Bread ObjectSomeValuesFrom(:contains :Salt))
      Declaration(ObjectProperty(:lacks)) Declaration(ObjectProperty(:needs))
      AnnotationAssertion(rdfs:label :Bread "pão"@pt) AnnotationAssertion(rdfs:label :Salt "sal"@pt))" +
                                             more + ")");
    return render(ontology.axioms[0], Names(ontology));
  };
  CHECK(shown_with("") == "Bread SubClassOf contains some Salt");
  CHECK(shown_with(R"(AnnotationAssertion(rdfs:label :contains "leva"@pt))") ==
        "pão SubClassOf leva some sal");
}
