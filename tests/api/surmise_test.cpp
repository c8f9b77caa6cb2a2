#include <catch2/catch.hpp>
#include <set>
#include <surmise/surmise.hpp>

namespace {

using Catch::Contains;
using Texts = std::set<std::string>;

Texts first_axioms(const surmise::Result& result) {
  Texts texts;
  for (const auto& explanation : result.explanations) texts.insert(explanation.axioms.at(0).text);
  return texts;
}

TEST_CASE("the library answers many questions on one load") {
  surmise::Explainer clinic("data/clinic.omn");
  const surmise::Result fever = clinic.explain({.observe = {"ann Type Feverish"}});
  CHECK(fever.status == "explained");
  CHECK(first_axioms(fever) == Texts{"ann Type Flu", "ann Type Heatstroke"});
  CHECK_THAT(fever.json, Contains(R"("status":"explained")"));
  CHECK_THAT(fever.report, Contains("ann Type Flu"));

  const auto flu = clinic.explain({.observe = {"ann Type Feverish"}, .abducibles = {"Flu"}, .why = true});
  REQUIRE(first_axioms(flu) == Texts{"ann Type Flu"});
  CHECK(flu.explanations[0].why.at(0).text == "Flu SubClassOf Feverish");
  CHECK(clinic.explain({.observe = {"ann Type Vaccinated"}}).status == "entailed");
}

TEST_CASE("a cancelled call ends with the status limit, and the next one works") {
  surmise::Explainer clinic("data/clinic.omn");
  const std::atomic<bool> cancelled = true;
  const surmise::Query query{.observe = {"ann Type Feverish"}};
  CHECK(clinic.explain(query, {.cancelled = &cancelled}).status == "limit");
  CHECK(clinic.explain(query).status == "explained");
}

TEST_CASE("bad input throws the library's own error") {
  CHECK_THROWS_AS(surmise::Explainer("data/no-such-file.owl"), surmise::Error);
  surmise::Explainer clinic("data/clinic.omn");
  CHECK_THROWS_AS(clinic.explain({}), surmise::Error);
  CHECK_THROWS_AS(clinic.explain({.observe = {"ann Type Fluu"}}), surmise::Error);
  CHECK_THROWS_AS(clinic.explain({.observe = {"ann Type Flu"}, .method = "guess"}), surmise::Error);
}

}  // namespace
