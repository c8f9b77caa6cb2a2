"""Ontologies that are hard for a tableau, or outside OWL 2 DL."""
import json
import random

import pytest
from program import abduce, run, texts, write_ontology

TOP = "<http://www.w3.org/2002/07/owl#topObjectProperty>"


def some(role, filler):
    return f"ObjectSomeValuesFrom(:{role} :{filler})"


def chain(steps, above):
    return f"SubObjectPropertyOf(ObjectPropertyChain({steps}) :{above})"


def railway(folder, *more, stations=40):
    """Chains that run with and against the edges, over classes whose restrictions form cycles."""
    rng = random.Random(1)
    roles = ["partOf", "hasPart", "servedBy", "leadsTo"]

    def restrictions(count):
        return " ".join(some(rng.choice(roles), f"Station{rng.randrange(stations)}") for _ in range(count))

    return write_ontology(
        folder / "railway.ofn", "InverseObjectProperties(:partOf :hasPart) TransitiveObjectProperty(:partOf)",
        chain(":servedBy :partOf", "servedBy"), chain(":hasPart :leadsTo", "leadsTo"),
        *(f"SubClassOf(:Station{n} ObjectIntersectionOf(:Stop {restrictions(5)}))" for n in range(stations)),
        *(f"EquivalentClasses(:Junction{n} ObjectIntersectionOf(:Stop {restrictions(9)}))" for n in range(4)),
        f"SubClassOf(:Station0 {some('partOf', 'Network')})",
        f"SubClassOf(:Village ObjectIntersectionOf(:Town {some('servedBy', 'Station0')}))",
        f"EquivalentClasses(:Connected ObjectIntersectionOf(:Town {some('servedBy', 'Network')}))",
        f"EquivalentClasses(:Port ObjectIntersectionOf(:Town {some('faces', 'Sea')}))", *more)


def check(path, *flags):
    return json.loads(run("check", path, "--format", "json", *flags).stdout)


def test_what_follows_through_a_chain_is_entailed_with_its_reason(tmp_path):
    claim, = check(railway(tmp_path), "--entails", "Village SubClassOf Connected", "--why")["claims"]
    assert claim["status"] == "entailed"
    assert len(claim["why"]) == 4 and "servedBy o partOf SubPropertyOf servedBy" in texts(claim["why"])


@pytest.mark.parametrize("more", ["", "ClassAssertion(:Station3 :here)"])
def test_an_open_question_among_such_chains_gets_its_whole_answer(tmp_path, more):
    answer = abduce(railway(tmp_path, more), "--observe", "Village SubClassOf Port")
    assert answer["status"] == "explained" and not answer["scope"]["fell_back"]
    assert "cut_short" not in answer["scope"]
    assert texts(answer["definitions"][0]["missing"]) == ["faces some Sea"]
    assert "Village SubClassOf faces some Sea" in texts(edit["axiom"] for edit in answer["edits"])


def test_a_functional_property_makes_an_observation_contradictory_among_such_chains(tmp_path):
    path = railway(tmp_path, "ClassAssertion(:Station3 :here) FunctionalObjectProperty(:gauge)",
                   "DisjointClasses(:Broad :Narrow) ClassAssertion(:Tram :one)",
                   f"EquivalentClasses(:Tram {some('gauge', 'Narrow')})",
                   f"EquivalentClasses(:Express {some('gauge', 'Broad')})")
    assert abduce(path, "--observe", "Tram SubClassOf Express", "--patience", 1)["status"] == "contradictory"


def test_a_fallback_exits_with_0_says_so_first_and_depends_on_no_clock(tmp_path):
    question = (railway(tmp_path), "--observe", "Village SubClassOf Port", "--patience", 1)
    answer = abduce(*question)
    assert answer["scope"]["fell_back"] and "not-entailed" in answer["scope"]["assumed"]
    assert answer["explanations"] and answer["edits"]
    assert abduce(*question, "--timeout", 0, "--threads", 1) == answer
    assert run("abduce", *question).stdout.lower().startswith("warning: the reasoner gave up on proving")
    assert abduce(question[0], "--observe", "Village SubClassOf Connected", "--patience", 1)["status"] == "entailed"


@pytest.mark.parametrize("name", ["Seat", "Guest", "Plate", "Fork"])
def test_a_finite_class_is_not_twice_its_own_size(tmp_path, name):
    pairings = [("Seat", "Guest"), ("Guest", "Item"), ("Seat", "Plate"), ("Plate", "Fork")]
    path = write_ontology(
        tmp_path / "table.ofn", "SubClassOf(:Seat ObjectOneOf(:one :two :three))",
        "DisjointUnion(:Item :Plate :Fork) DisjointClasses(:Seat :Guest :Item)",
        *(f"FunctionalObjectProperty(:{a}{b}) InverseFunctionalObjectProperty(:{a}{b}) "
          f"SubClassOf(:{a} {some(a + b, b)}) SubClassOf(:{b} ObjectSomeValuesFrom(ObjectInverseOf(:{a}{b}) :{a}))"
          for a, b in pairings))
    assert check(path, "--entails", f"{name} SubClassOf Nothing")["status"] == "entailed"


def test_a_chain_through_the_universal_property_relates_two_classes(tmp_path):
    path = write_ontology(tmp_path / "o.ofn", "SubClassOf(:Cat ObjectHasSelf(:cat)) ClassAssertion(:Cat :tom)",
                          "SubClassOf(:Mouse ObjectHasSelf(:mouse)) ClassAssertion(:Mouse :pip)",
                          chain(f":cat {TOP} :mouse", "hunts"))
    assert abduce(path, "--observe", "tom hunts pip")["status"] == "entailed"
    assert check(path, "--entails", "pip hunts tom")["status"] == "not-entailed"


def test_irregular_chains_are_used_and_their_cycle_is_named(tmp_path):
    steps = [f"SubClassOf(:C{n} {some(role, f'C{n + 1}')})" for n, role in enumerate(["near"] * 5 + ["sees"])]
    path = write_ontology(tmp_path / "o.ofn", chain(":near :sees", "sees"), "SubObjectPropertyOf(:sees :near)",
                          *steps, f"EquivalentClasses(:Witness {some('sees', 'C6')})")
    answer = check(path, "--entails", "C0 SubClassOf Witness")
    assert answer["status"] == "entailed"
    violation, = answer["violations"]
    assert (violation["kind"], texts(violation["cause"])) == ("irregular-chain", ["sees SubPropertyOf near"])
    assert "not regular" in answer["warnings"][0] and "sees SubPropertyOf near" in answer["warnings"][0]


def test_counting_on_a_composite_property_is_used_and_its_path_is_named(tmp_path):
    path = write_ontology(tmp_path / "o.ofn", "TransitiveObjectProperty(:leads) SubObjectPropertyOf(:leads :guides)",
                          "InverseObjectProperties(:guides :follows) FunctionalObjectProperty(:follows)",
                          "ObjectPropertyAssertion(:leads :a :c) ObjectPropertyAssertion(:guides :b :c)")
    answer = check(path, "--entails", "a SameAs b")
    assert answer["status"] == "entailed"
    assert texts(answer["left_out_axioms"]) == ["Functional: follows"]
    path_up = ["Transitive: leads", "leads SubPropertyOf guides", "guides InverseOf follows"]
    assert [texts(one["cause"]) for one in answer["violations"]] == [path_up]
    assert "follows is not simple, by " + "; ".join(path_up) in answer["warnings"][0]
