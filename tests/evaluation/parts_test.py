"""The parts of the evaluation that a sound program never exercises."""
import csv
import io
import sys

import pytest
from evaluation import layout, process, verify
from evaluation.problems import Problem
from evaluation.runs import Hypothesis, summarise
from evaluation.statements import TOP, names_in, split

needs_konclude = pytest.mark.skipif(not verify.is_installed(), reason="needs Konclude")


def typed(concept):
    return f"ClassAssertion({concept} <urn:ann>)"


FLU, COLD, POX, HOT, ILL = (typed(f"<urn:{name}>") for name in ("Flu", "Cold", "Pox", "Hot", "Ill"))
PROBLEM = Problem("ABox", 1, "ann Type Ill", [ILL], [], ["urn:Ill"])


def hypothesis(*axioms):
    listed = [[axiom] for axiom in axioms]
    return Hypothesis(listed, [True] * len(listed), [listed] if listed else [])


@pytest.fixture
def konclude(tmp_path):
    axioms = [f"SubClassOf(<urn:{sub}> <urn:{sup}>)" for sub, sup in [("Flu", "Cold"), ("Cold", "Ill"), ("Pox", "Ill")]]
    axioms += [typed("ObjectComplementOf(<urn:Pox>)"), typed("<urn:Person>")]
    return verify.Konclude("\n".join(["Ontology(", *axioms, ")\n"]), tmp_path, 60, 4096)


@needs_konclude
@pytest.mark.parametrize("status, axioms, verdict", [
    ("explained", [COLD], "confirmed"),
    ("explained", [f"ClassAssertion(ObjectAllValuesFrom({TOP} <urn:Cold>) <urn:bob>)"], "confirmed"),
    ("explained", [HOT], "wrong: explanation 1 is not sound"),
    ("explained", [POX], "wrong: explanation 1 is not consistent and independent"),
    ("explained", [COLD, FLU], "wrong: explanation 2 is not consistent and independent"),
    ("explained", [ILL], "wrong: uses the forgotten name urn:Ill"),
    ("explained", [typed("LeastFixpoint(?X ObjectSomeValuesFrom(<urn:r> ?X))")], "undecided"),
    ("entailed", [], "wrong: the observation is not entailed"),
    ("contradictory", [], "wrong: the observation is not contradictory"),
])
def test_verification(konclude, status, axioms, verdict):
    assert verify.verify(PROBLEM, status, hypothesis(*axioms), konclude) == verdict


@needs_konclude
@pytest.mark.parametrize("axioms, verdict", [
    ([COLD, FLU], "equivalent"), ([POX], "stronger"), ([], "stronger"), ([COLD, HOT], "weaker"),
    ([HOT], "incomparable"), (["SubClassOf(<urn:Person> <urn:Cold>)"], "stronger"),
])
def test_comparison(konclude, axioms, verdict):
    assert verify.compare(hypothesis(*axioms), hypothesis(COLD), konclude) == verdict


@needs_konclude
def test_a_file_that_konclude_cannot_read_is_not_called_consistent(konclude):
    assert konclude.is_consistent_with(["Nonsense("]) is None


def test_brackets_in_an_iri_and_a_punned_individual():
    axiom = "ClassAssertion(ObjectUnionOf(<urn:a(> ObjectOneOf(<urn:b>)) <urn:c)>)"
    assert split(axiom) == ("ClassAssertion", ["ObjectUnionOf(<urn:a(> ObjectOneOf(<urn:b>))", "<urn:c)>"])
    assert names_in([axiom]) == {"urn:a("}


def test_a_cut_list_is_counted_from_its_factors():
    inclusion = "SubClassOf(<urn:a> <urn:b>)"
    cut = Hypothesis([[FLU, inclusion]], [True], [[[FLU], [COLD, HOT]], [[inclusion], [POX], [ILL]]])
    run = summarise({"status": "explained", "truncated": True}, cut, process.Finished(b"", "", 0, None, 1, 1))
    assert (run.explanations, run.tbox_axioms, run.abox_axioms) == (6, 2, 13)


@pytest.mark.parametrize("code, seconds, limit", [("", 0.1, "time"), ("x = b'x' * 2**27", 100, "memory")])
def test_a_program_that_ignores_its_limit_is_killed(code, seconds, limit):
    finished = process.execute([sys.executable, "-c", f"import time\n{code}\ntime.sleep(200)"], seconds, 64)
    assert (finished.killed_for, finished.exit_status) == (limit, -9)


def test_text_stays_text_in_spreadsheets_and_tables():
    text = layout.spreadsheet([["=1+1", " @x", "-2", 'a,"b"\n=c', 2.5]])
    assert list(csv.reader(io.StringIO(text[1:]))) == [["'=1+1", "' @x", "'-2", 'a,"b"\n=c', "2.5"]]
    assert layout.Table("", "", ["x"], [["<b>|\n[a](b)"]]).markdown().endswith(r"| \<b\>\| \[a\](b) |")


def test_statistics():
    assert layout.spread([1000.4, *range(1, 10)]) == ["1", "5.5", "105", "9", "1000"]
    assert layout.percent([True] * 9999 + [False]) == "99.9"
