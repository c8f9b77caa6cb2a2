#include "hitting_set/hitting_set.hpp"

#include <map>
#include <random>
#include <set>

#include "logic/axioms.hpp"
#include "logic/concepts.hpp"
#include "logic/lists.hpp"
#include "logic/signature.hpp"
#include "reason/reasoner.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/notation.hpp"
#include "tests/support/seeds.hpp"

namespace surmise::hitting_set {
namespace {

using notation::axioms;
using notation::show;
using Texts = std::set<std::string>;

constexpr Allowed everything{.properties = true, .negated_properties = true};

Texts texts(const Answer& answer) {
  Texts all;
  for (const Explanation& explanation : answer.explanations) all.insert(show(explanation.axioms));
  return all;
}

Answer ask(std::string_view ontology, std::string_view observation, const Options& options = {},
           Question question = {}) {
  question.observation = axioms(observation);
  return explain(axioms(ontology), question, options, {});
}

TEST_CASE("explanations may have negated classes") {
  const Answer answer = ask("Flu and not Vaccinated SubClassOf Ill; Cold SubClassOf Ill", "ann Type Ill");
  CHECK(texts(answer) == Texts{"ann Type Cold", "ann Type Flu; ann Type not Vaccinated"});
  CHECK(answer.explanations[0].axioms.size() == 1);
  CHECK(answer.status == Status::Explained);
  CHECK(answer.complete);
}

TEST_CASE("the statuses without explanations") {
  CHECK(ask("a Type Nothing", "a Type A").status == Status::Inconsistent);
  CHECK(ask("a Type A", "a Type A").status == Status::Entailed);
  CHECK(ask("a Type not A", "a Type A").status == Status::Contradictory);
  CHECK(ask("A SubClassOf B", "a Type A").status == Status::Unexplained);
  CHECK_THROWS_WITH(ask("", "A SubClassOf B"), Contains("SubClassOf"));
}

TEST_CASE("relevance is judged for each observed axiom") {
  const auto* ontology = "C SubClassOf A; D SubClassOf B";
  CHECK(ask(ontology, "a Type A and B").explanations.size() == 3);
  CHECK(texts(ask(ontology, "a Type A; a Type B")) == Texts{"a Type C; a Type D"});
  CHECK(texts(ask(ontology, "a Type A; a Type Thing")) == Texts{"a Type C"});
}

TEST_CASE("property assertions, loops and individuals") {
  const auto* ontology = "r Domain A; b Type B";
  CHECK(texts(ask(ontology, "a Type A", {.allowed = everything})) == Texts{"a r a", "a r b"});
  CHECK(texts(ask(ontology, "a Type A", {.allowed = {.properties = true, .loops = false}})) ==
        Texts{"a r b"});
  CHECK(texts(ask(ontology, "a Type A",
                  {.allowed = everything, .individuals = {notation::individual_of("a")}})) == Texts{"a r a"});
  CHECK(texts(ask("r SubPropertyOf s", "not a r b", {.allowed = everything})) == Texts{"not (a s b)"});
}

TEST_CASE("facts reach the observation through equality") {
  const auto* ontology = "Thing SubClassOf r max 1; c r a";
  CHECK(texts(ask(std::string(ontology) + "; c r b", "a Type A")) == Texts{"b Type A"});
  CHECK(texts(ask("B SubClassOf {a}; b Type Thing", "a Type A")) == Texts{"b Type A; b Type B"});
}

TEST_CASE("a cut list says how far it is complete") {
  const auto* ontology = "B SubClassOf A; C and D SubClassOf A; E and F and G SubClassOf A";
  const Answer shorter = ask(ontology, "a Type A", {.max_length = 2});
  CHECK(shorter.status == Status::Incomplete);
  CHECK(shorter.explanations.size() == 2);
  CHECK(shorter.complete_up_to == 2U);
  const Answer fewer = ask(ontology, "a Type A", {}, {.max_explanations = 1});
  CHECK(fewer.status == Status::Explained);
  CHECK(fewer.truncated);
  CHECK(fewer.complete_up_to == 1U);
  CHECK_FALSE(ask(ontology, "a Type A", {}, {.max_explanations = 3}).truncated);
}

TEST_CASE("the first of astronomically many explanations come at once") {
  std::string observation;
  for (int i = 0; i < 60; ++i) observation += "a" + std::to_string(i) + " Type A;";
  const Answer answer = ask("B SubClassOf A; C SubClassOf A; D SubClassOf A", observation);
  CHECK(answer.explanations.size() == 100);
  CHECK(answer.complete_up_to == 59U);
}

TEST_CASE("single facts come first where many classes exclude one another") {
  Terms ontology = notation::numbered_axioms(
      "A# SubClassOf Top; B# SubClassOf Top; A# DisjointWith B#; A# SubClassOf r some B#", 300);
  append(ontology,
         axioms("Top and r some Rare SubClassOf Goal; Near SubClassOf Goal; Nearer SubClassOf Near"));
  std::atomic<bool> cancelled = false;
  std::size_t told = 0;
  const Question question{.observation = axioms("a Type Goal")};
  const Options options{.found = [&](const Terms&) { cancelled = ++told >= 2; }};
  const Answer answer = explain(ontology, question, options, Budget(0, 0, &cancelled));
  CHECK(texts(answer) == Texts{"a Type Near", "a Type Nearer"});
  const auto& counts = answer.phases.back().counts;
  CHECK(std::map(counts.begin(), counts.end()).at("checks") < 200);
}

TEST_CASE("explanations are told as they are found, and outlast an interruption") {
  std::atomic<bool> cancelled = false;
  std::size_t told = 0;
  Question question{.max_explanations = 0};
  for (int i = 0; i < 30; ++i)
    question.observation.push_back(notation::axiom("a" + std::to_string(i) + " Type A"));
  const Options options{.found = [&](const Terms&) { cancelled = ++told >= 5; }};
  const Answer answer =
      explain(axioms("B SubClassOf A; C SubClassOf A"), question, options, Budget(0, 0, &cancelled));
  CHECK(answer.status == Status::Limit);
  CHECK(answer.explanations.size() == told);
  CHECK(told >= 5);
}

TEST_CASE("forgotten names, unwanted axioms and semantic minimality narrow the list") {
  const auto* ontology = "B SubClassOf A; C SubClassOf B and X; D SubClassOf A; E EquivalentTo D";
  CHECK(ask(ontology, "a Type A", {}, {.forgotten = notation::names("B D E")}).explanations.size() == 1);
  const Answer wanted = ask(ontology, "a Type A", {}, {.unwanted = axioms("a Type X")});
  CHECK(texts(wanted) == Texts{"a Type B", "a Type D", "a Type E"});
  CHECK(wanted.unwanted_dropped == 1);
  const Texts weakest = texts(ask(ontology, "a Type A", {.semantically_minimal = true}));
  CHECK((weakest == Texts{"a Type B", "a Type D"} || weakest == Texts{"a Type B", "a Type E"}));
}

// A small ontology with an observation, and at most 12 assertions to choose from.
class Problem {
 public:
  explicit Problem(unsigned seed) : random_(seed), rich_(seed % 2 == 1) {
    for (std::size_t count = 3 + below(4); count > 0; --count) ontology.push_back(axiom());
    for (std::size_t count = 1 + below(4) / 3; count > 0; --count)
      question.observation.push_back(assertion(below(3) / 2));
    sort_unique(question.observation);
    question.max_explanations = 0;
    options.allowed = {true, below(4) != 0, below(2) == 0, below(3) == 0, below(2) == 0};
    Terms all = ontology;
    all.insert(all.end(), question.observation.begin(), question.observation.end());
    Terms names = signature(all);
    const Terms individuals = atoms_of(all, Kind::NamedIndividual);
    for (list_abducibles(names, individuals); abducibles.size() > 12; list_abducibles(names, individuals)) {
      question.forgotten.push_back(pick(names));
      std::erase(names, question.forgotten.back());
    }
  }

  Terms ontology;
  Question question;
  Options options;
  Terms abducibles;

 private:
  std::size_t below(std::size_t bound) { return random_() % bound; }
  Term pick(const Terms& terms) { return terms[below(terms.size())]; }
  Concept name() { return pick(classes_); }
  Role role() { return rich_ && below(4) == 0 ? inverse(pick(roles_)) : pick(roles_); }
  Individual individual() { return individuals_[below(rich_ ? 5 : 4) / 2]; }

  Concept expression(std::size_t depth) {
    switch (below(depth == 0 ? 6 : rich_ ? 15 : 11)) {
      case 0: return negation(name());
      case 6:
      case 7: return conjunction({name(), expression(depth - 1)});
      case 8: return disjunction({name(), expression(depth - 1)});
      case 9: return some(role(), expression(depth - 1));
      case 10: return only(role(), expression(depth - 1));
      case 11: return at_most(number(1), roles_[1], below(2) == 0 ? name() : Term::thing());
      case 12: return below(2) == 0 ? nominal(individual()) : some(role(), nominal(individual()));
      case 13: return at_least(number(2), roles_[1], name());
      case 14: return below(2) == 0 ? Term::make(Kind::ObjectHasSelf, {roles_[1]}) : everywhere(name());
      default: return name();
    }
  }

  Axiom assertion(std::size_t depth) {
    const Individual subject = individual();
    if (below(5) != 0) return class_assertion(expression(depth), subject);
    const Role property = pick(roles_);
    const Individual object = individual();
    return property_assertion(property, subject, object, below(4) != 0);
  }

  // Counting is only ever on the second property, which stays simple.
  Axiom axiom() {
    switch (below(rich_ ? 18 : 12)) {
      case 0: return assertion(1);
      case 1: return property_assertion(pick(roles_), individuals_[0], individuals_[1]);
      case 2: return Term::make(Kind::EquivalentClasses, {name(), expression(1)});
      case 3: return Term::make(Kind::DisjointClasses, {classes_[below(2)], classes_[2 + below(2)]});
      case 4:
        return Term::make(below(2) == 0 ? Kind::ObjectPropertyDomain : Kind::ObjectPropertyRange,
                          {pick(roles_), name()});
      case 12:
        return Term::make(Kind::SubObjectPropertyOf,
                          {below(2) == 0 ? roles_[1] : inverse(roles_[1]), roles_[0]});
      case 13:
        return Term::make(below(2) == 0 ? Kind::TransitiveObjectProperty : Kind::SymmetricObjectProperty,
                          {roles_[0]});
      case 14:
        return Term::make(below(2) == 0 ? Kind::FunctionalObjectProperty : Kind::AsymmetricObjectProperty,
                          {roles_[1]});
      case 15:
        return Term::make(below(2) == 0 ? Kind::SameIndividual : Kind::DifferentIndividuals,
                          {individuals_[below(2)], individuals_[2]});
      case 16:
        return Term::make(Kind::SubObjectPropertyOf,
                          {Term::make(Kind::ObjectPropertyChain, {roles_[1], roles_[1]}), roles_[0]});
      default: return Term::make(Kind::SubClassOf, {expression(1), expression(below(2))});
    }
  }

  void list_abducibles(const Terms& names, const Terms& individuals) {
    const Allowed& allowed = options.allowed;
    abducibles.clear();
    for (const Term one : names) {
      for (const Individual a : individuals) {
        if (one.is(Kind::Class)) {
          abducibles.push_back(class_assertion(one, a));
          if (allowed.negated_classes) abducibles.push_back(class_assertion(negation(one), a));
          continue;
        }
        for (const Individual b : individuals) {
          if (a == b && !allowed.loops) continue;
          if (allowed.properties) abducibles.push_back(property_assertion(one, a, b));
          if (allowed.negated_properties) abducibles.push_back(property_assertion(one, a, b, false));
        }
      }
    }
  }

  std::mt19937 random_;
  bool rich_;  // beyond ALC
  Terms classes_ = notation::names("A B C D");
  Terms roles_ = notation::names("r s");
  Terms individuals_{notation::individual_of("a"), notation::individual_of("b"),
                     notation::individual_of("c")};
};

bool satisfiable(Reasoner& reasoner, Terms statements, Concept more) {
  statements.push_back(more);
  const Truth truth = reasoner.satisfiable(statements, {});
  if (truth == Truth::Unknown) FAIL("the reasoner gave no verdict");
  return truth == Truth::True;
}

// Tries every subset of the abducibles, each after all of its own subsets.
Texts brute_force(const Problem& problem) {
  Reasoner whole(problem.ontology, {});
  Reasoner bare({}, {});
  const Terms& observation = problem.question.observation;
  const Concept denial = negation(statement(observation));
  std::vector<bool> above_a_proof(std::size_t{1} << problem.abducibles.size());
  std::map<Axiom, Concept> as_statement;
  for (const Axiom fact : problem.abducibles) as_statement[fact] = statement(fact);
  Texts explanations;
  for (std::size_t bits = 0; bits < above_a_proof.size(); ++bits) {
    Terms facts;
    for (std::size_t i = 0; i < problem.abducibles.size() && !above_a_proof[bits]; ++i) {
      if ((bits >> i & 1U) == 0) continue;
      above_a_proof[bits] = above_a_proof[bits ^ (std::size_t{1} << i)];
      facts.push_back(problem.abducibles[i]);
    }
    if (above_a_proof[bits]) continue;
    Terms statements = facts;
    for (Term& fact : statements) fact = as_statement[fact];
    if (satisfiable(whole, statements, denial)) continue;
    above_a_proof[bits] = true;
    const bool relevant = std::all_of(observation.begin(), observation.end(), [&](Axiom observed) {
      const Concept fails = negation(statement(observed));
      return satisfiable(bare, statements, fails) || !satisfiable(bare, {}, fails);
    });
    if (bits != 0 && relevant && satisfiable(whole, statements, Term::thing()))
      explanations.insert(show(facts));
  }
  return explanations;
}

Texts up_to(std::size_t length, Texts all) {
  std::erase_if(all, [&](const std::string& text) {
    return std::count(text.begin(), text.end(), ';') >= std::ptrdiff_t(length);
  });
  return all;
}

void check_algorithm(const Problem& problem, const Options& options, const Texts& expected) {
  CAPTURE(options.algorithm, options.split, options.max_length);
  const Answer answer = explain(problem.ontology, problem.question, options, {});
  const Texts found = texts(answer);
  CHECK(found.size() == answer.explanations.size());
  const bool exhaustive = options.algorithm != Algorithm::Qxp && options.algorithm != Algorithm::Mxp;
  if (answer.status == Status::Incomplete) {
    CHECK(std::includes(expected.begin(), expected.end(), found.begin(), found.end()));
    CHECK(up_to(*answer.complete_up_to, found) == up_to(*answer.complete_up_to, expected));
    if (exhaustive) CHECK((options.max_length != 0 && answer.complete_up_to == options.max_length));
  } else {
    CHECK(found == expected);
  }
  if (options.max_length != 0) CHECK(found == up_to(options.max_length, found));
  if (options.algorithm == Algorithm::Qxp) CHECK(found.size() == std::min<std::size_t>(1, expected.size()));
}

TEST_CASE("the algorithms agree with brute force") {
  unsigned explained = 0;
  for (const unsigned seed : seeds(120)) {
    const Problem problem(seed);
    CAPTURE(seed, show(problem.ontology), show(problem.question.observation), show(problem.abducibles));
    const Texts expected = brute_force(problem);
    explained += expected.empty() ? 0 : 1;
    Options options = problem.options;
    for (const Algorithm algorithm :
         {Algorithm::Dual, Algorithm::Mhs, Algorithm::MhsMxp, Algorithm::Mxp, Algorithm::Qxp}) {
      options.algorithm = algorithm;
      for (const bool split : {false, true}) {
        if (split && algorithm != Algorithm::Mhs && algorithm != Algorithm::MhsMxp) continue;
        options.split = split;
        options.max_length = 0;
        check_algorithm(problem, options, expected);
        options.max_length = 1 + seed % 2;
        if (algorithm != Algorithm::Qxp) check_algorithm(problem, options, expected);
      }
    }
  }
  CHECK(explained > seeds(120).size() / 8);
}

}  // namespace
}  // namespace surmise::hitting_set
