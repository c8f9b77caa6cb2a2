"""surmise forget, from outside."""
import json

import pytest
from program import CLINIC, run, texts, write_ontology

CYCLE = ("SubClassOf(:A :F)", "SubClassOf(:F ObjectIntersectionOf(:B ObjectSomeValuesFrom(:r :F)))")
DEEP = "A SubClassOf r some (r some (r some (r some B)))"


def forget(*arguments, **options):
    return json.loads(run("forget", "--format", "json", *arguments, **options).stdout)


def entails(ontology, axiom):
    return json.loads(run("check", ontology, "--entails", axiom, "--format", "json").stdout)["status"] == "entailed"


def test_keeping_some_names_forgets_all_others():
    view = forget(CLINIC, "--keep", "Flu", "--keep", "Feverish")
    assert (view["status"], texts(view["axioms"])) == ("forgotten", ["Flu SubClassOf Feverish"])


def test_the_order_of_the_axioms_does_not_matter(tmp_path):
    axioms = [*CYCLE, "ClassAssertion(:F :a)", "SubClassOf(ObjectSomeValuesFrom(:r :F) :C)"]
    one, other = write_ontology(tmp_path / "1.ofn", *axioms), write_ontology(tmp_path / "2.ofn", *axioms[::-1])
    assert forget(one, "--forget", "F") == forget(other, "--forget", "F")


@pytest.mark.parametrize("ending", ["ofn", "owx", "owl"])
def test_a_file_has_helper_classes_where_json_has_a_fixpoint(tmp_path, ending):
    source, view = write_ontology(tmp_path / "cycle.ofn", *CYCLE), tmp_path / f"view.{ending}"
    assert "GreatestFixpoint" in json.dumps(forget(source, "--forget", "F")["axioms"])
    run("forget", source, "--forget", "F", "-o", view)
    assert "Helper1" in view.read_text() and "Fixpoint" not in view.read_text()
    assert entails(view, DEEP)


def test_unfolding_is_stated_and_needs_no_helper(tmp_path):
    source, view = write_ontology(tmp_path / "cycle.ofn", *CYCLE), tmp_path / "view.ofn"
    assert "depth 2" in run("forget", source, "--forget", "F", "--unfold", 2, "-o", view).stderr
    assert "depth 2" in view.read_text() and "Helper" not in view.read_text()
    assert entails(view, "A SubClassOf r some B") and not entails(view, DEEP)
    assert not forget(source, "--forget", "F", "--unfold", 2)["exact"]


def test_only_the_forgotten_names_lose_their_annotations(tmp_path):
    source = write_ontology(tmp_path / "t.ofn", "SubClassOf(:A :F)", 'AnnotationAssertion(rdfs:label :A "stays")',
                            'AnnotationAssertion(rdfs:comment :A "too")', 'AnnotationAssertion(rdfs:label :F "goes")')
    text = run("forget", source, "--forget", "F", "--format", "ofn").stdout
    assert "stays" in text and "too" in text and "goes" not in text and ":F" not in text


def test_the_semantic_method_names_what_it_cannot_eliminate(tmp_path):
    source = write_ontology(tmp_path / "t.ofn", "SubClassOf(:A ObjectSomeValuesFrom(:r :F))",
                            "SubClassOf(:A ObjectSomeValuesFrom(:r ObjectComplementOf(:F)))")
    view = forget(source, "--forget", "F", "--method", "semantic")
    assert (view["status"], view["not_eliminated"]) == ("incomplete", ["http://example.org/t#F"])


def test_a_view_that_loses_witnesses_unasked_is_incomplete(tmp_path):
    universals = [f"SubClassOf(:A{i} ObjectAllValuesFrom(:r :B{i}))" for i in range(30)]
    source = write_ontology(tmp_path / "t.ofn", "SubClassOf(:C ObjectSomeValuesFrom(:r :D))", *universals)
    view = forget(source, "--forget", "r")
    assert (view["status"], view["without_witnesses"]) == ("incomplete", ["http://example.org/t#r"])
    assert "too large" in run("forget", source, "--forget", "r", "--format", "ofn").stderr
    assert forget(source, "--forget", "r", "--no-witnesses")["status"] == "forgotten"


def test_a_chain_keeps_its_link(tmp_path):
    source = write_ontology(tmp_path / "t.ofn", "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)",
                            "SubClassOf(:A ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:s :F)))",
                            "SubClassOf(ObjectSomeValuesFrom(:t :F) :B)")
    assert forget(source, "--forget", "F")["exact"]
    assert "warning" not in run("forget", source, "--forget", "F", "-o", tmp_path / "view.ofn").stderr
    assert entails(tmp_path / "view.ofn", "A SubClassOf B")


def test_every_format_says_that_a_consequence_may_be_lost(tmp_path):
    source = write_ontology(tmp_path / "t.ofn", "SubClassOf(:C ObjectMaxCardinality(1 :r))",
                            "SubClassOf(:A ObjectSomeValuesFrom(:r :F))",
                            "SubClassOf(:B ObjectSomeValuesFrom(:r ObjectComplementOf(:F)))")
    view = forget(source, "--forget", "F")
    assert not view["exact"] and texts(view["in_part"]) == ["C SubClassOf r max 1"]
    assert "may be missing" in run("forget", source, "--forget", "F").stdout
    written = run("forget", source, "--forget", "F", "--format", "ofn")
    assert "may be missing" in written.stderr and "may lack" in written.stdout


def test_a_large_view_names_its_repeated_part(tmp_path):
    axioms = [axiom for i in range(100) for axiom in (f"SubClassOf(:A{i} ObjectSomeValuesFrom(:r{i} :F))",
                                                      f"SubClassOf(:F ObjectSomeValuesFrom(:s :B{i}))")]
    source = write_ontology(tmp_path / "t.ofn", *axioms)
    view = forget(source, "--forget", "F")
    assert view["exact"] and view["helpers"] == ["urn:surmise:helper#Helper1"]
    assert run("forget", source, "--forget", "F").stdout.count("s some B77") == 1
    assert "A7 SubClassOf r7 some Helper1" in texts(view["axioms"])
    assert forget(source, "--forget", "F", "--unfold", 1)["helpers"] == []


def test_an_inconsistent_ontology_leaves_the_file_as_it_was(tmp_path):
    source = write_ontology(tmp_path / "t.ofn", "ClassAssertion(:F :a)", "SubClassOf(:F owl:Nothing)")
    view = tmp_path / "view.owl"
    view.write_text("before")
    assert "inconsistent" in run("forget", source, "--forget", "F", "-o", view, status=1).stderr
    assert view.read_text() == "before"
    assert forget(source, "--forget", "F", status=1)["status"] == "inconsistent"


@pytest.mark.parametrize("flags", [[], ["--forget", "Flu", "--keep", "Cold"], ["--forget", "Flu", "--unfold", "101"],
                                   ["--forget", "Flu", "--method", "semantic", "--no-witnesses"]])
def test_wrong_usage(flags):
    assert len(run("forget", CLINIC, *flags, status=2).stderr.splitlines()) == 1
