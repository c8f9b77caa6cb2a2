#include "logic/concepts.hpp"

#include "logic/axioms.hpp"
#include "logic/signature.hpp"
#include "tests/support/catch.hpp"

namespace surmise {
namespace {

Concept named(std::string_view name) {
  return Term::atom(Kind::Class, name);
}
Role role(std::string_view name) {
  return Term::atom(Kind::ObjectProperty, name);
}

TEST_CASE("equal terms share a handle, whatever the order of a set's members") {
  CHECK(Term::make(Kind::ObjectUnionOf, {named("A"), named("B")}) ==
        Term::make(Kind::ObjectUnionOf, {named("B"), named("A"), named("B")}));
  CHECK(subclass_of(named("A"), named("B")) != subclass_of(named("B"), named("A")));
  CHECK(named("r") != role("r"));
  CHECK(named("http://www.w3.org/2002/07/owl#Thing") == Term::thing());
  CHECK(role("http://www.w3.org/2002/07/owl#topObjectProperty") == Term::universal_role());
  CHECK_FALSE(Term::find(Kind::Class, "never made"));
}

TEST_CASE("constructors flatten and fold constants") {
  const Concept a = named("A");
  CHECK(conjunction({a, conjunction({a, Term::thing()})}) == a);
  CHECK(disjunction({a, negation(a)}) == Term::thing());
  CHECK(some(role("r"), Term::nothing()) == Term::nothing());
}

TEST_CASE("cardinalities are complemented exactly past 64 bits") {
  const Concept few = at_most(Term::atom(Kind::Number, "99999999999999999999"), role("r"), named("A"));
  CHECK(functional(negation(few)) == "ObjectMinCardinality(100000000000000000000 <r> <A>)");
  CHECK(negation(negation(few)) == few);
}

TEST_CASE("complementing a fixpoint gives its dual") {
  const Term variable = Term::atom(Kind::Variable, "D");
  const Concept loop =
      fixpoint(Kind::GreatestFixpoint, variable, conjunction({named("A"), some(role("r"), variable)}));
  CHECK(negation(loop).is(Kind::LeastFixpoint));
  CHECK(negation(negation(loop)) == loop);
  CHECK(unfold_all(negation(loop), 1) ==
        disjunction({negation(named("A")), only(role("r"), Term::nothing())}));
  CHECK(signature(loop).size() == 2);
}

}  // namespace
}  // namespace surmise
