#include "logic/term_scope.hpp"

#include "logic/concepts.hpp"
#include "logic/lazy.hpp"
#include "logic/parallel.hpp"
#include "tests/support/catch.hpp"

namespace surmise {
namespace {

Concept made_in(const TermScope& scope, const std::string& name) {
  const TermScope::Use use(scope);
  return Term::atom(Kind::Class, name);
}

bool exists(const std::string& name) {
  const TermScope looking = TermScope::process().within();
  const TermScope::Use use(looking);
  return static_cast<bool>(Term::find(Kind::Class, name));
}

TEST_CASE("a term ends with the last scope that has made or found it") {
  std::optional first = TermScope::process().within();
  std::optional second = TermScope::process().within();
  const Concept shared = made_in(*first, "shared");
  made_in(*first, "own");
  CHECK(made_in(*second, "shared") == shared);
  first.reset();
  CHECK_FALSE(exists("own"));
  CHECK(shared.text() == "shared");
  second.reset();
  CHECK_FALSE(exists("shared"));
}

TEST_CASE("what is built lazily outlasts the question that asked first") {
  const TermScope ontology = TermScope::process().within();
  const TermScope::Use use(ontology);
  const Lazy<Concept> lazy;
  {
    const TermScope question = ontology.within();
    const TermScope::Use asking(question);
    lazy.get([] { return Term::atom(Kind::Class, "built"); });
    Term::atom(Kind::Class, "asked");
  }
  CHECK(exists("built"));
  CHECK_FALSE(exists("asked"));
}

TEST_CASE("threads make and drop the same terms at once, and their ids are used again") {
  const auto churn = [] {
    std::atomic<unsigned> wrong = 0;
    parallel_for(200, 4, [&](std::size_t job) {
      const TermScope scope = TermScope::process().within();
      const TermScope::Use use(scope);
      for (std::size_t i = 0; i < 50; ++i) {
        const std::string name = std::to_string((job + i) % 70);
        if (negation(Term::atom(Kind::Class, name))[0].text() != name) ++wrong;
      }
    });
    CHECK(wrong == 0);
  };
  const std::uint32_t before = Term::id_limit();
  churn();
  CHECK_FALSE(exists("7"));
  CHECK(Term::id_limit() - before < 100U << detail::chunk_bits);
}

}  // namespace
}  // namespace surmise
