#include <set>
#include <surmise/surmise.hpp>
#include <thread>

#include "tests/support/catch.hpp"

namespace {

using surmise::Contains;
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

TEST_CASE("every command of the program is a function") {
  const surmise::Explainer clinic("data/clinic.omn");
  const auto checked =
      clinic.check({.entails = {"Flu SubClassOf StaysHome", "Cold SubClassOf Flu"}, .why = true});
  CHECK(checked.status == "not-entailed");
  CHECK(checked.claims.at(0).why.size() == 2);

  const auto classified = clinic.classify();
  CHECK(std::count_if(classified.links.begin(), classified.links.end(), [](const auto& link) {
          return link.first.ends_with("Contagious") && link.second.ends_with("StaysHome");
        }) == 1);

  const auto view = clinic.forget({.forget = {"Contagious"}, .format = "ofn"});
  CHECK(view.status == "forgotten");
  CHECK_THAT(view.report, Contains("StaysHome") && !Contains("Contagious"));

  CHECK(clinic.generate({.count = 2}).problems.size() == 2);
  CHECK_THAT(clinic.convert({.format = "owx"}).report, Contains("<SubClassOf>"));
  CHECK(clinic.info().expressivity == "ALC");

  const surmise::Explainer flats("data/flats.omn");
  CHECK(flats.match({.request = "pet max 0", .offer = "pet only Cat"}).matches.at(0).verdict == "potential");
}

TEST_CASE("abduction has the program's options") {
  const surmise::Explainer clinic("data/clinic.omn");
  const auto result = clinic.abduce({.observe = {"ann Type Feverish"},
                                     .unwanted = {"ann Type Coughing"},
                                     .edits = 2,
                                     .pick = "1",
                                     .trace = true});
  CHECK(first_axioms(result) == Texts{"ann Type Heatstroke"});
  CHECK(result.edits.size() == 2);
  CHECK_THAT(result.patch, Contains("ClassAssertion"));
  CHECK_THAT(result.trace, Contains("Resolution"));
}

TEST_CASE("threads that share an ontology get the answers that one thread gets") {
  const std::vector<std::string> observations{"ann Type Traced", "Cold SubClassOf Feverish",
                                              "bob Type StaysHome", "new Type Coughing"};
  const auto answers_of = [&](const surmise::Explainer& clinic, std::size_t first) {
    std::vector<std::string> answers(observations.size());
    for (std::size_t turn = 0; turn < answers.size(); ++turn) {
      const std::size_t i = (first + turn) % answers.size();
      answers[i] = clinic.abduce({.observe = {observations[i]}, .why = true, .edits = 3}).json +
                   clinic.check({.entails = {observations[i]}}).json;
    }
    return answers;
  };
  const auto expected = answers_of(surmise::Explainer("data/clinic.omn"), 0);
  const surmise::Explainer shared("data/clinic.omn");
  std::vector<std::vector<std::string>> found(4);
  std::vector<std::thread> threads;
  threads.reserve(found.size());
  for (std::size_t i = 0; i < found.size(); ++i)
    threads.emplace_back([&, i] { found[i] = answers_of(shared, i); });
  for (std::thread& thread : threads) thread.join();
  for (const auto& answers : found) CHECK(answers == expected);
}

TEST_CASE("the memory limit leaves the host's memory aside") {
  const surmise::Explainer clinic("data/clinic.omn");
  const std::vector<char> ballast(std::size_t{300} << 20U, 'x');
  const surmise::Limits limits{.memory_bytes = std::size_t{250} << 20U};
  CHECK(clinic.abduce({.observe = {"ann Type Feverish"}}, limits).status == "explained");
  CHECK(ballast.back() == 'x');
}

TEST_CASE("the deepest expression does not need the caller's stack") {
  std::string deep = "ann Type ";
  for (int i = 0; i < 900; ++i) deep += "met some ";
  CHECK(surmise::Explainer("data/clinic.omn").check({.entails = {deep + "Flu"}}).status == "not-entailed");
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
