#include <nlohmann/json.hpp>

#include "owl/load.hpp"
#include "report/answer_document.hpp"
#include "report/argument_graph.hpp"
#include "report/escape.hpp"
#include "report/groups.hpp"
#include "report/json.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notation.hpp"

namespace surmise {
namespace {

using notation::axioms;

std::string as_json(std::string_view text) {
  const std::string before = R"({"schema":1,"status":"error","message":)";
  const std::string answer = json_message("error", text);
  REQUIRE_THAT(answer, StartsWith(before) && EndsWith("}\n"));
  return answer.substr(before.size(), answer.size() - before.size() - 2);
}

std::vector<Explanation> each_of(std::initializer_list<const char*> texts) {
  std::vector<Explanation> all;
  for (const char* text : texts) all.push_back({axioms(text), true});
  return all;
}

Findings explained_by(std::initializer_list<const char*> texts) {
  Findings findings;
  findings.asked.question.observation = axioms("a Type Goal");
  findings.asked.named = notation::names("Goal");
  findings.answer.status = Status::Explained;
  findings.answer.explanations = each_of(texts);
  findings.answer.scope.forgetting = 5;
  return findings;
}

std::string text_of(const Findings& findings) {
  return to_text(describe(findings), notation::example_names());
}

TEST_CASE("nothing is called proved or weakest where cycles were cut short") {
  Findings findings = explained_by({"a Type A"});
  findings.answer.scope.cut_short = {Cut::Cycles};
  CHECK_THAT(text_of(findings), !Contains("Weakest") && Contains("cycle"));
  findings.answer.status = Status::Unexplained;
  findings.answer.explanations.clear();
  CHECK_THAT(text_of(findings), !Contains("Proved") && Contains("close a cycle may exist"));
}

TEST_CASE("a long part that is repeated is printed once") {
  const std::string part = "(A or B or C or D or E or F or G or H or I or J or K or L)";
  const std::array texts{"a Type r some " + part, "a Type s some " + part, "a Type t only " + part};
  const std::string text = text_of(explained_by({texts[0].c_str(), texts[1].c_str(), texts[2].c_str()}));
  CHECK_THAT(text, Contains("a Type s some ?Part1") && Contains("?Part1 is A or B or C"));
  CHECK(text.find("K or L") == text.rfind("K or L"));
  CHECK_THAT(text_of(explained_by({texts[0].c_str()})), !Contains("?Part"));
}

TEST_CASE("a JSON answer keeps the order of its fields, and all digits of a number") {
  const std::string answer = json_answer("fine", [](Json& json) {
    json["pairs"] = json_array(std::vector{1, 2}, [](int n) { return Json{{"n", n}}; });
    json["open"] = json_or_null(std::optional<bool>());
    json["exact"] = json_number("123456789012345678901234567890.5");
  });
  CHECK(answer == R"({"schema":1,"status":"fine","pairs":[{"n":1},{"n":2}],"open":null,)"
                  R"("exact":123456789012345678901234567890.5})"
                  "\n");
}

TEST_CASE("a long array is written as any other") {
  const std::vector<Json> items{json_number("0.50"), "caf\xE9\u009B", Json{{"n", 1}}};
  for (const std::size_t size : {0, 1, 3}) {
    const auto item = [&](std::size_t i) { return items[i]; };
    CHECK(json_answer("fine", [&](Json& json) { json["all"] = json_long_array(size, item); }) ==
          json_answer("fine", [&](Json& json) {
            json["all"] = json_array(std::span(items).first(size), std::identity());
          }));
  }
}

TEST_CASE("JSON strings are valid whatever the bytes") {
  CHECK(as_json("a\"b\\c") == R"("a\"b\\c")");
  CHECK(as_json(std::string_view("\0\n\x1b", 3)) == R"("\u0000\n\u001b")");
  CHECK(as_json("é€😀") == "\"é€😀\"");
  CHECK(as_json("caf\xE9!") == "\"caf\uFFFD!\"");
  CHECK(as_json("\xED\xA0\x80") == "\"\uFFFD\uFFFD\uFFFD\"");  // a surrogate
  CHECK(as_json("\xC0\xAF") == "\"\uFFFD\uFFFD\"");            // too long a form
  CHECK(as_json("\xE2\x82") == "\"\uFFFD\"");                  // cut short
}

TEST_CASE("labels and IRIs stay text, and only http(s) is linked") {
  const Ontology ontology = parse_ontology(R"x(Ontology(
      SubClassOf(<javascript:alert(1)> <http://example.org/a(b)>)
      AnnotationAssertion(rdfs:label <http://example.org/a(b)> "<i>*x*](y)")))x");
  const Names names(ontology);
  Block root{Block::Style::Section};
  root.add_each(ontology.axioms);

  const std::string markdown = to_markdown(root, names);
  CHECK_THAT(markdown, Contains(R"(['\<i\>\*x\*\](y)'](http://example.org/a%28b%29))"));
  CHECK_THAT(markdown, !Contains("](javascript"));
  const std::string html = to_html(root, names);
  CHECK_THAT(html, Contains("href=\"http://example.org/a%28b%29\"") && Contains("&#60;i&#62;"));
  CHECK_THAT(html, !Contains("<i>") && !Contains("href=\"javascript"));
}

TEST_CASE("combinations are exact beyond 64 bits") {
  const std::vector<Factor> factors(50, Factor{std::vector<Terms>(3)});
  CHECK(combinations(factors) == "717897987691852588770249");
}

TEST_CASE("explanations that differ in one individual are grouped") {
  const auto groups =
      group_by_individual(each_of({"b Type A; a r b", "a Type B", "c Type A; a r c", "c Type A; a r b"}));
  REQUIRE(groups.size() == 3);
  CHECK(groups[0].members == std::vector<std::size_t>{0, 2});
  CHECK(notation::show(groups[0].individuals) == "b; c");
  CHECK(groups[1].members == std::vector<std::size_t>{1});
  CHECK(groups[2].members == std::vector<std::size_t>{3});
}

TEST_CASE("the text report of an ordinary answer") {
  Findings findings = explained_by({"b Type A", "A SubClassOf B", "c Type A"});
  findings.answer.explanations[1].emptied = notation::names("A");
  findings.answer.scope.unused = axioms("r Domain A; s Domain A; r SubPropertyOf s");
  CHECK(text_of(findings) == R"(Observation: a Type Goal
Forgotten by default: Goal (change this with --forget or --abducibles)

3 explanations. Adding any one of them makes the observation follow.

 1. b Type A
    Likewise with c (3) in place of b.

 2. A SubClassOf B
    Warning: this makes A unsatisfiable.

Weakest relative to 5 of 8 axioms; 3 not used.
  Not used: 2 ObjectPropertyDomain, 1 SubObjectPropertyOf.
)");
}

TEST_CASE("a fixpoint comes with its meaning and its first unfoldings") {
  const std::string text = text_of(explained_by({"a Type least ?X . (A or r some ?X)"}));
  CHECK_THAT(text, Contains("?X stands for the bracket again") && Contains("  a Type A\n") &&
                       Contains("  a Type A or (r some A)\n"));
}

TEST_CASE("a truncated list is followed by the product form") {
  Findings findings = explained_by({"a Type A; a Type C"});
  findings.answer.factors = {{{axioms("a Type A"), axioms("a Type B")}}, {{axioms("a Type C")}}};
  CHECK_THAT(text_of(findings), !Contains("combinations"));
  findings.answer.truncated = true;
  CHECK_THAT(text_of(findings), Contains("2 combinations") &&
                                    Contains("One of:\n  a Type A\n  a Type B\nAlways:\n  a Type C\n"));
}

TEST_CASE("an argument's graph leads from the subject to the conclusion") {
  Block argument{Block::Style::Argument};
  argument.assumed = axioms("a Type A");
  argument.concluded = axioms("a Type B");
  argument.add_each(axioms("A SubClassOf B"));
  const ArgumentGraph graph = graph_of(argument, notation::example_names());
  std::vector<std::string> edges;
  edges.reserve(graph.edges.size());
  for (const auto& edge : graph.edges) {
    edges.push_back(concat(notation::show(graph.nodes[edge.from]), " ", edge.label, " ",
                           notation::show(graph.nodes[edge.to])));
  }
  CHECK(join(edges, "; ") == "a Type B; a Type A; A SubClassOf B");
}

}  // namespace
}  // namespace surmise
