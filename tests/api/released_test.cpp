// The header of the first release, as programs have used it. This file may only grow.
#include <surmise/surmise.hpp>
#include <type_traits>

#include "tests/support/catch.hpp"

namespace {

static_assert(std::is_base_of_v<std::runtime_error, surmise::Error>);
static_assert(std::is_nothrow_move_constructible_v<surmise::Explainer>);
static_assert(std::is_nothrow_move_assignable_v<surmise::Explainer>);

TEST_CASE("version 0.1 of the library's interface still works") {
  using Explain = surmise::Result (surmise::Explainer::*)(const surmise::Query&, const surmise::Limits&);
  const Explain explain = &surmise::Explainer::explain;
  const surmise::Limits in_order{30, 0, nullptr};
  surmise::Explainer clinic({"data/clinic.omn"}, in_order);
  const surmise::Query query{{"bob Type Coughing"}, {}, {"Cold"}, "saturation", 10, 1, true};

  const surmise::Result result = (clinic.*explain)(query, in_order);
  CHECK(result.status == "explained");
  CHECK_FALSE((result.truncated || result.json.empty() || result.report.empty()));
  const auto& [axioms, independent, why] = result.explanations.at(0);
  const auto& [text, functional] = static_cast<const surmise::Result::Axiom&>(axioms.at(0));
  CHECK(text == "bob Type Cold");
  CHECK(functional.starts_with("ClassAssertion("));
  CHECK((independent && why.size() == 1 && clinic.warnings().empty()));
}

}  // namespace
