#define ZLIB_CONST
#include <zlib.h>

#include "logic/error.hpp"
#include "owl/term_list.hpp"
#include "owl/vocabulary.hpp"
#include "owl/write.hpp"
#include "tests/owl/support.hpp"
#include "tests/support/catch.hpp"

using namespace surmise;

namespace {

Ontology read(const std::string& text) {
  return parse_ontology(text);
}

std::string written(const Ontology& ontology, Syntax syntax) {
  std::ostringstream out;
  write_ontology(ontology, syntax, out);
  return out.str();
}

std::string zoo_as(const std::string& ending) {
  if (ending != "rdf" && ending != "owx") return sample("zoo." + ending);
  return written(read(sample("zoo.ofn")), ending == "rdf" ? Syntax::RdfXml : Syntax::OwlXml);
}

std::string functional_with(const std::string& axioms) {
  return "Prefix(:=<http://example.org/>)\nOntology(\n" + axioms + ")";
}

std::string turtle_with(const std::string& triples) {
  return "@prefix : <http://example.org/> .\n" + triples;
}

std::string rdf_xml_with(const std::string& doctype, const std::string& body) {
  return concat(doctype, "<rdf:RDF xmlns:rdf='", ns::rdf, "' xmlns:rdfs='", ns::rdfs, "'>", body,
                "</rdf:RDF>");
}

std::string repeated(const std::string& part, std::size_t times) {
  std::string text;
  while (times-- > 0) text += part;
  return text;
}

std::string gzipped(const std::string& text) {
  z_stream stream{};
  deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  std::string out(deflateBound(&stream, text.size()), '\0');
  stream.next_in = reinterpret_cast<const Bytef*>(text.data());
  stream.avail_in = text.size();
  stream.next_out = reinterpret_cast<Bytef*>(out.data());
  stream.avail_out = out.size();
  deflate(&stream, Z_FINISH);
  out.resize(stream.total_out);
  deflateEnd(&stream);
  return out;
}

// Each character as `width` bytes, the least significant first.
std::string recoded(std::string_view text, std::size_t width) {
  std::string out;
  while (!text.empty()) out.append(1, static_cast<char>(take_code_point(text))).append(width - 1, '\0');
  return out;
}

std::string with_line_ends(std::string_view text, std::string_view end) {
  std::string out;
  while (!text.empty()) out.append(take_line(text)).append(end);
  return out;
}

}  // namespace

TEST_CASE("every syntax gives the same ontology, however it was saved") {
  const Ontology expected = read(sample("zoo.ofn"));
  REQUIRE(expected.axioms.size() == 30);
  const std::string text = zoo_as(GENERATE("ofn", "omn", "ttl", "rdf", "owx"));
  for (const std::string& saved :
       {text, "\xEF\xBB\xBF" + text, "\xFF\xFE" + recoded(text, 2), recoded(text, 2), recoded(text, 4),
        recoded(text, 1), with_line_ends(text, "\r\n"), with_line_ends(text, "\r"), "\n \n" + text,
        gzipped(text), gzipped(text.substr(0, 99)) + gzipped(text.substr(99))}) {
    const Ontology ontology = read(saved);
    CHECK(ontology.axioms == expected.axioms);
    CHECK(shown(ontology) == shown(expected));
    CHECK(ontology.version_iri == "http://example.org/zoo/1");
    CHECK(ontology.not_understood.empty());
  }
}

TEST_CASE("a file that is cut short is never taken for a smaller one") {
  const std::string text =
      GENERATE(zoo_as("ofn"), sample("old.rdf"), sample("short.owx"), gzipped(zoo_as("omn")));
  for (std::size_t size = 0; size < trim(text).size(); ++size)
    CHECK_THROWS_AS(read(text.substr(0, size)), InputError);
  CHECK_THROWS_WITH(read(text.substr(0, text.size() / 2)), Contains("cut short"));
}

TEST_CASE("Turtle that is cut inside a statement is refused") {
  const std::string statement =
      R"(:A rdfs:label "x"@en, """y""" ; :p [ :q ( <http://e/a> 12 _:b ) ], "1"^^xsd:int .)";
  for (std::size_t size = 1; size < statement.size(); ++size) {
    CHECK_THROWS_WITH(read(turtle_with(statement.substr(0, size))), Contains("cut short"));
  }
}

TEST_CASE("the habits of early RDF/XML") {
  const Ontology ontology = read(sample("old.rdf"));
  CHECK_THAT(shown(ontology),
             StartsWith("'first release' EquivalentTo Release and (follows max 0); "
                        "Release SubClassOf not Topic; Release Type Topic; Rule: ") &&
                 EndsWith("_:alpha Type Release; beta Type Release; beta follows _:alpha; beta madeBy "
                          "core; core Type Team"));
  CHECK(ontology.warnings.empty());
}

TEST_CASE("the mapping from RDF") {
  const auto [triples, axioms, not_understood] = GENERATE(table<std::string, std::string, std::size_t>({
      {"[] a owl:Axiom; owl:annotatedSource :A; owl:annotatedProperty rdfs:subClassOf; owl:annotatedTarget "
       ":B.",
       "A SubClassOf B", 0},
      {":r rdfs:subPropertyOf :s. :s rdfs:range :A. :a :r :b.", "a r b; r SubPropertyOf s; s Range A", 0},
      {":d rdfs:domain :A. :a :d 1.", "a d 1; d Domain A", 0},
      {":A a owl:Class; :seeAlso :b. :n a owl:AnnotationProperty; rdfs:domain :A.", "", 0},
      {":d rdfs:domain :A. :a :d 1.\n:a :d \"2\". :a :d \"3\".", "a d \"2\"; a d \"3\"; a d 1; d Domain A",
       0},
      {":r a owl:ObjectProperty, owl:AnnotationProperty; rdfs:range :A, :b. :A a owl:Class.", "r Range A", 0},
      {":a owl:differentFrom :a.", "a Type Nothing", 0},
      {"[] a owl:AllDifferent; owl:distinctMembers (:a).", "", 0},
      {":A owl:unionOf ().", "A EquivalentTo Nothing", 0},
      {":A rdfs:subClassOf _:x. _:x owl:complementOf _:x.", "", 1},
      {":A owl:unionOf _:x. _:x rdf:first :B; rdf:rest _:x.", "", 1},
      {":A rdfs:subClassOf [owl:onProperty :r], :B.", "A SubClassOf B", 1},
      {":A owl:subClassOf :B.", "", 1},

  }));
  const Ontology ontology = read(turtle_with(triples));
  CHECK(shown(ontology) == axioms);
  CHECK(ontology.not_understood.size() == not_understood);
}

TEST_CASE("OWL/XML with short forms, and an axiom of the wrong shape") {
  const Ontology ontology = read(sample("short.owx"));
  CHECK_THAT(shown(ontology), StartsWith("'a & b' SubClassOf r min 2; Rule: "));
  CHECK(ontology.not_understood == std::vector<std::string>{"input:10: SubClassOf"});
}

TEST_CASE("the mapping from OBO") {
  const Ontology ontology = read(sample("cells.obo"));
  const std::string one = "'N-{2-[x]}amine { odd!'";
  CHECK(shown(ontology) ==
        join({one + " DisjointWith C_7", one + " SubClassOf ('part of' max 3 C_4) and ('part of' min 2 C_4)",
              one + " SubClassOf C_2", one + " SubClassOf near only (not C_6)",
              one + " SubClassOf near only C_5", one + " and ('part of' some C_4) SubClassOf '3'",
              "'part of' Domain C_4", "'part of' o near SubPropertyOf 'part of'", "A SubClassOf B",
              "C_2 EquivalentTo C_4 and ('part of' some C_5)", "C_2 EquivalentTo C_6 or C_7",
              "C_9 Type " + one, "C_9 near C_10", "Transitive: 'part of'"},
             "; "));
  CHECK(
      Names(ontology).knows(Term::atom(Kind::ObjectProperty, "http://purl.obolibrary.org/obo/BFO_0000050")));
  CHECK(ontology.iri == "http://purl.obolibrary.org/obo/cells.owl");
}

TEST_CASE("stray characters in OBO are not taken into names") {
  const Ontology ontology = read("[Term]\nid: A:1\nrelationship:\u00A0r\u00A0A:2\nis a: A:3\n");
  CHECK(shown(ontology) == "A_1 SubClassOf r some A_2");
  CHECK(ontology.not_understood == std::vector<std::string>{"input:4: is a: A:3"});
}

TEST_CASE("fixpoints survive functional syntax, and other writers say that they leave them out") {
  const Ontology ontology = read(
      functional_with("ClassAssertion(LeastFixpoint(?X ObjectUnionOf(:A ObjectSomeValuesFrom(:r ?X))) :a)"));
  CHECK(ontology.axioms == notation::axioms("a Type least ?X . (A or r some ?X)"));
  CHECK(read(written(ontology, Syntax::Functional)).axioms == ontology.axioms);
  std::ostringstream out;
  CHECK_THAT(write_ontology(ontology, Syntax::RdfXml, out).at(0), Contains("fixpoint"));
}

TEST_CASE("a lone individual is not written as different from itself") {
  const Ontology ontology = read(functional_with("DifferentIndividuals(:a)"));
  CHECK(read(written(ontology, GENERATE(Syntax::Functional, Syntax::OwlXml, Syntax::RdfXml))).axioms.empty());
}

TEST_CASE("a property whose name XML cannot spell is split elsewhere, or left out") {
  const auto round_trip = [](std::string_view name) {
    const Ontology ontology =
        read(functional_with(concat("Declaration(ObjectProperty(<http://example.org/", name,
                                    ">)) ObjectPropertyAssertion(<http://example.org/", name, "> :a :b)")));
    return read(written(ontology, Syntax::RdfXml)).axioms == ontology.axioms;
  };
  CHECK(round_trip("caf\u00E9"));
  CHECK(round_trip("made\u00AEby"));
  CHECK_FALSE(round_trip("made\u00AE"));
}

TEST_CASE("labels stay text when written") {
  const Ontology ontology =
      read(functional_with("Declaration(Class(:A)) AnnotationAssertion(rdfs:label :A \"<&\\\"]]>\x1B[0m\")"));
  const Ontology again =
      read(written(ontology, GENERATE(Syntax::Functional, Syntax::OwlXml, Syntax::RdfXml)));
  CHECK(Names(again).label(notation::concept_of("A")) == "<&\"]]>\uFFFD[0m");
}

TEST_CASE("what is not an ontology is named for what it is") {
  std::string laughs = "<!DOCTYPE r [<!ENTITY e0 'ha'>";
  for (int i = 1; i < 12; ++i)
    laughs += concat("<!ENTITY e", std::to_string(i), " '",
                     repeated(concat("&e", std::to_string(i - 1), ";"), 10), "'>");
  std::string doubling = ":A rdfs:subClassOf _:n0.";
  for (int i = 0; i < 60; ++i) {
    const std::string next = "_:n" + std::to_string(i + 1);
    doubling += concat(" _:n", std::to_string(i), " owl:unionOf (", next, " [owl:complementOf ", next, "]).");
  }
  const auto [text, message] = GENERATE_COPY(table<std::string, std::string>({
      {"", "input: is empty"},
      {"<!DOCTYPE html>\n<html><body>404</body></html>", "HTML page"},
      {"<html>", "HTML page"},
      {"<part", "cut short"},
      {"404: Not Found", "starts with '404: Not Found'"},
      {"<?xml version='1.0'?><Error><Code>AccessDenied</Code></Error>", "neither RDF/XML nor OWL/XML"},
      {"{\"@graph\": []}", "JSON"},
      {"PK\3\4", "zip archive"},
      {functional_with("  SubClassOf(:É \"B\")"), "input:3:17: expected a class expression"},
      {functional_with("SubClassOf(:A x:B)"), "input:3:15: the prefix 'x:' is not declared"},
      {functional_with("SubClassOf(:A ?X)"), "no fixpoint binds"},
      {functional_with(") Ontology("), "text follows"},
      {turtle_with(":a :b :c\n:d :e :f ."), "input:3:1: bad Turtle"},
      {turtle_with(":a x:b :c ."), "the prefix of 'x:b'"},
      {"Ontology:\nClass: A\n  Domain: B", "input:3:3: 'Domain:' is not a section"},
      {"[Term]\nname: x\n", "input:1:1: this stanza has no id"},
      {"[Term]\nid: A:1\ndef: \"half a", "cut short"},
      {rdf_xml_with("", "\n<rdfs:Class></rdf:Bag>"), "input:2:15: bad XML: mismatched tag"},
      {rdf_xml_with("<!DOCTYPE r [<!ENTITY e SYSTEM 'README.md'>]>", "&e;"), "'README.md' is never read"},
      {rdf_xml_with("<!DOCTYPE r SYSTEM 'r.dtd'>", "<rdfs:Class rdf:about='&e;A'/>"), "'e' is not defined"},
      {rdf_xml_with(laughs + "]>", "<rdfs:Class rdf:about='&e11;'/>"), "entities expand"},
      {functional_with("SubClassOf(:A " + repeated("ObjectComplementOf(", 5000)), "levels deep"},
      {turtle_with(":A :p " + repeated("[ :p ", 100'000)), "levels deep"},
      {turtle_with(repeated("(", 100'000)), "levels deep"},
      {turtle_with(":A :p " + repeated("[ rdf:rest () ; :p ", 100'000)), "levels deep"},
      {turtle_with(":A :p " + repeated("( [ rdf:rest () ; :p ", 100'000)), "levels deep"},
      {"<Ontology>" + repeated("<ObjectComplementOf>", 5000), "levels deep"},
      {turtle_with(doubling + " _:n60 owl:complementOf :B."), "parts, which is the limit"},
  }));
  CHECK_THROWS_WITH(read(text), Contains(message));
}

TEST_CASE("gzip that unpacks out of all proportion is refused") {
  CHECK_THROWS_WITH(read(repeated(gzipped(std::string(std::size_t{4} << 20U, ' ')), 20)),
                    Contains("times its size"));
}

TEST_CASE("nesting just within the limit can be read, shown and written") {
  const Ontology ontology = read(functional_with(
      concat("SubClassOf(:A ", repeated("ObjectSomeValuesFrom(:r ", 1000), ":B", repeated(")", 1001))));
  CHECK(notation::axioms(shown(ontology)) == ontology.axioms);
  CHECK(read(written(ontology, GENERATE(Syntax::Functional, Syntax::OwlXml, Syntax::RdfXml))).axioms ==
        ontology.axioms);
}

TEST_CASE("brackets in Turtle that close again do not add up to the limit") {
  const std::string brackets = "[ :q (:a () [] [ rdf:rest () ] (:b)) ], [], (:c), ";
  CHECK_NOTHROW(read(turtle_with(":A :p " + repeated(brackets, 3000) + ":B .")));
}

// With quadratic work, each of these would take minutes.
TEST_CASE("very long lines and lists") {
  constexpr std::size_t count = 200'000;
  CHECK(read("[Typedef]\nid: r\nholds_over_chain: " + repeated("°a ", count) + "\n")
            .axioms.at(0)[0]
            .operands()
            .size() == count);
  CHECK(shown(read("Class: A SubClassOf: " + repeated("B\u00A0or\u00A0", count) + "C")) ==
        "A SubClassOf B or C");

  std::string namesakes;
  for (std::size_t i = 0; i < count / 4; ++i) namesakes += "<urn:" + std::to_string(i) + "#this> ";
  const Ontology ontology = read(functional_with("EquivalentClasses(" + namesakes + ")"));
  CHECK(shown(ontology).starts_with("EquivalentClasses: <urn:0#this>, <urn:1#this>, <urn:10#this>, "));
  CHECK(branch("urn:7#this", Names(ontology), ontology.axioms).size() == count / 4);
}

TEST_CASE("relative IRIs") {
  const auto [reference, resolved] = GENERATE(table<std::string, std::string>({{"", "http://h/a/b?q"},
                                                                               {"#f", "http://h/a/b?q#f"},
                                                                               {"c", "http://h/a/c"},
                                                                               {"../../c#f", "http://h/c#f"},
                                                                               {"./", "http://h/a/"},
                                                                               {"/c/./d/..", "http://h/c/"},
                                                                               {"//g/c", "http://g/c"},
                                                                               {"urn:x", "urn:x"}}));
  CHECK(resolve_iri("http://h/a/b?q#old", reference) == resolved);
}
