#include "owl/term_list.hpp"
#include "tests/owl/support.hpp"
#include "tests/support/catch.hpp"

using namespace surmise;
using namespace surmise::notation;

namespace {

std::string ontology_text(const std::string& name, const std::string& content) {
  return concat("Prefix(:=<http://example.org/>) Ontology(<http://example.org/", name, "> ", content, ")");
}

std::string catalog_text(const std::string& entries) {
  return "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + entries + "</catalog>";
}

Ontology anatomy() {
  return parse_ontology(ontology_text("anatomy", R"(SubClassOf(:Heart :Organ) SubClassOf(:Organ :Part)
    EquivalentClasses(:Lung ObjectIntersectionOf(:Organ ObjectSomeValuesFrom(:holds :Air)))
    Declaration(Class(<http://example.org/a#Bone>)) Declaration(Class(<http://example.org/b#Bone>))
    AnnotationAssertion(rdfs:label :Heart "heart, left #1") AnnotationAssertion(rdfs:label :Air "thin air"))"));
}

}  // namespace

TEST_CASE("imports are found, and may form a cycle") {
  Folder folder;
  const std::string main =
      folder.add("main.owl", ontology_text("main", "Import(<http://example.org/part>) SubClassOf(:A :B)"));
  const std::string part = ontology_text("part", "Import(<http://example.org/main>) SubClassOf(:B :C)");
  LoadOptions options;
  SECTION("by their IRI in the same folder") {
    folder.add("part.owl", ontology_text("other-part", "SubClassOf(:X :Y)"));
    folder.add("broken.owl", "<part");
    folder.add("unlike.ofn", part);
  }
  SECTION("through the catalog beside the file") {
    folder.add("my imports/p.owl", part);
    folder.add(
        "catalog-v001.xml",
        catalog_text(
            "<group xml:base='my%20imports/'><uri name='http://example.org/part' uri='p.owl'/></group>"));
  }
  SECTION("through a given catalog") {
    folder.add("elsewhere/copy/part", part);
    options.catalogs = {
        folder.add("elsewhere/c.xml",
                   catalog_text("<rewriteURI uriStartString='http://example.org/' rewritePrefix='copy/'/>"))};
  }
  const Ontology ontology = load_ontology(main, options);
  CHECK(shown(ontology) == "A SubClassOf B; B SubClassOf C");
  CHECK(ontology.iri == "http://example.org/main");
  CHECK(ontology.imports.size() == 1);
}

TEST_CASE("a missing import is an error or a warning") {
  Folder folder;
  const std::string main = folder.add("main.owl", ontology_text("main", "Import(<http://example.org/gone>)"));
  CHECK_THROWS_WITH(load_ontology(main),
                    Contains("<http://example.org/gone> is missing") && Contains("--skip-missing-imports"));
  CHECK(load_ontology(main, {.skip_missing_imports = true}).warnings.size() == 1);
  CHECK_THROWS_WITH(load_ontology(folder.path()), Contains("is a directory"));
  CHECK_THROWS_WITH(load_ontology(main + "x"), Contains("No such file"));
}

TEST_CASE("a second file takes the kinds of names, but no axioms, from its context") {
  const Ontology context = anatomy();
  const Ontology second =
      parse_ontology("@prefix : <http://example.org/> . [] owl:imports :anatomy . :a :holds :b .", "second",
                     {.context = &context});
  CHECK(second.axioms == axioms("a holds b"));
}

TEST_CASE("term files as editors and spreadsheets save them") {
  const std::string text =
      GENERATE("# organs\nHeart # the pump\n\n  holds\n'Thin Air'",
               "\xEF\xBB\xBFhttp://example.org/Heart\r\n<http://example.org/holds>\r\nthin air\xC2\xA0\r\n",
               "sep=,\n\"heart, left #1\",,\nholds,,\n,,\n\"'thin air'\",,\n",
               ":Heart\tthe pump\rholds\t\rAir;;\r", "'heart, left #1' # it's quoted\nholds\nAir\nAir\n");
  Folder folder;
  std::vector<std::string> warnings;
  CHECK(read_term_file(folder.add("terms", text), Names(anatomy()), warnings) == names("Heart holds Air"));
  CHECK(warnings.empty());
}

TEST_CASE("unknown and ambiguous terms in a file") {
  Folder folder;
  const Names known(anatomy());
  std::vector<std::string> warnings;
  CHECK(read_term_file(folder.add("some", "http://example.org/a#Bone\nOrgn\n"), known, warnings).size() == 1);
  CHECK_THAT(warnings.at(0),
             Contains("some:2: unknown class or object property 'Orgn'; did you mean Organ?"));
  CHECK_THROWS_WITH(read_term_file(folder.add("none", "Orgn\n"), known, warnings),
                    Contains("no term in this file is known"));
  CHECK_THROWS_WITH(read_term_file(folder.add("two", "Air\nBone\n"), known, warnings),
                    Contains("two:2: 'Bone' is ambiguous"));
  CHECK(read_term_file(folder.add("empty", "# nothing\n"), known, warnings).empty());
  CHECK_THAT(warnings.back(), Contains("empty: is empty"));
}

TEST_CASE("a branch is a class with what is stated to be below it") {
  const Ontology ontology = anatomy();
  CHECK(branch("Organ", Names(ontology), ontology.axioms) == names("Organ Heart Lung"));
  CHECK(branch("Air", Names(ontology), ontology.axioms) == names("Air"));
}
