"""surmise abduce --method hitting-set, from outside."""
import os
import pty

import pytest
from program import abduce, each_alone, explanations, run, write_ontology

QUESTION = ["--method", "hitting-set", "--observe", "a Type A"]


@pytest.fixture
def ontology(tmp_path):
    return write_ontology(tmp_path / "o.ofn", "SubClassOf(:B :A)", "ObjectPropertyDomain(:r :A)",
                          "SubClassOf(ObjectIntersectionOf(:C ObjectComplementOf(:D)) :A)",
                          "ClassAssertion(:C :b)", "ClassAssertion(:D :c)")


@pytest.mark.parametrize("flags", [[], ["--algorithm", "mhs"], ["--algorithm", "mhs-mxp"], ["--split"]])
def test_the_complete_algorithms(ontology, flags):
    answer = abduce(ontology, *QUESTION, *flags)
    assert explanations(answer) == each_alone("a Type B") | {frozenset(["a Type C", "a Type not D"])}
    assert (answer["status"], answer["complete"], "factors" in answer) == ("explained", True, False)


def test_the_flags_choose_the_assertions(ontology):
    answer = abduce(ontology, *QUESTION, "--allow", "class, property", "--no-loops", "--individuals", "a,b")
    assert explanations(answer) == each_alone("a Type B", "a r b")
    assert abduce(ontology, *QUESTION, "--abducibles", "C")["status"] == "unexplained"


def test_an_individual_that_is_only_declared_counts(tmp_path):
    path = write_ontology(tmp_path / "o.ofn", "ObjectPropertyDomain(:r :A)", "Declaration(NamedIndividual(:b))")
    assert explanations(abduce(path, *QUESTION, "--allow", "property")) == each_alone("a r a", "a r b")


def test_a_line_of_a_batch_takes_the_flags(ontology):
    answer = abduce(ontology, *QUESTION, "--batch", "-", input='{"allow": "class"}')
    assert explanations(answer) == each_alone("a Type B")


def test_a_bound_on_the_length_is_reported(ontology):
    answer = abduce(ontology, *QUESTION, "--max-length", "1")
    assert (answer["status"], answer["complete"], answer["complete_up_to_length"]) == ("incomplete", False, 1)


@pytest.mark.parametrize("flags", [[*QUESTION, "--allow", "role"], [*QUESTION, "--split", "--algorithm", "mxp"],
                                   ["--observe", "a Type A", "--max-length", "2"]])
def test_wrong_usage(ontology, flags):
    assert flags[-2] in run("abduce", ontology, *flags, status=2).stderr


def test_a_terminal_gets_each_explanation_once_and_before_the_verdict(ontology):
    reader, writer = pty.openpty()
    run("abduce", ontology, *QUESTION, stdout=writer)
    os.close(writer)
    shown = b""
    while b"complete" not in shown:
        shown += os.read(reader, 4096)
    os.close(reader)
    assert shown.splitlines()[:2] == [b"- a Type B", b"- a Type C; a Type not D"]
    assert shown.count(b"not D") == 1
