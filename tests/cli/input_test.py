"""The commands convert and info."""
import json

import pytest
from program import ROOT, run, write_ontology

SAMPLES = ROOT / "tests/owl/samples"


@pytest.mark.parametrize("ending, start", [("ofn", "Prefix("), ("owx", "<Ontology"), ("owl", "<rdf:RDF")])
def test_the_ending_chooses_the_syntax_and_nothing_is_lost(tmp_path, ending, start):
    target = tmp_path / f"zoo.{ending}"
    assert "left out: annotations on axioms" in run("convert", SAMPLES / "zoo.ttl", "-o", target).stderr
    assert start in target.read_text()[:60]
    assert run("convert", "-", input=target.read_text()).stdout == run("convert", SAMPLES / "zoo.omn").stdout


@pytest.mark.parametrize("name", ["zoo.ttl", "ZOO.TTL"])
def test_a_syntax_that_cannot_be_written_is_refused(tmp_path, name):
    assert "--format" in run("convert", SAMPLES / "zoo.ofn", "-o", tmp_path / name, status=2).stderr
    assert not list(tmp_path.iterdir())


def test_a_failed_conversion_leaves_the_target_as_it_was(tmp_path):
    target = tmp_path / "old.ofn"
    target.write_text("precious")
    assert "cut short" in run("convert", "-", "-o", target, input="Ontology(", status=1).stderr
    assert target.read_text() == "precious"


def test_a_full_disk_is_an_error():
    assert "No space left" in run("convert", SAMPLES / "zoo.ofn", "-o", "/dev/full", status=1).stderr


def test_annotations_are_kept_unless_only_labels_are_wanted():
    assert "IAO_0000115" in run("convert", SAMPLES / "cells.obo").stdout
    brief = run("convert", SAMPLES / "cells.obo", "--labels-only").stdout
    assert "IAO_0000115" not in brief and '"part of"' in brief


def test_info_counts_and_lists(tmp_path):
    path = write_ontology(tmp_path / "t.ofn", "Import(<http://example.org/gone>)", "SubClassOf(:A owl:Thing)",
                          "ClassAssertion(:B :a)", "FunctionalObjectProperty(:r)")
    info = json.loads(run("info", path, "--skip-missing-imports", "--format", "json").stdout)
    assert (info["classes"], info["individuals"], info["logical_axioms"], info["expressivity"]) == (2, 1, 3, "ALCF")
    assert info["imports"] == [{"iri": "http://example.org/gone", "path": None}]
    assert info["use"]["alc"] == {"SubClassOf": 1, "ClassAssertion": 1}
    assert run("info", path, "--skip-missing-imports", "--list", "alc").stdout == "A SubClassOf Thing\na Type B\n"


def test_what_was_not_understood_is_counted_and_listed():
    done = run("info", SAMPLES / "short.owx", "--list", "not-understood")
    assert "1 statement was not understood" in done.stderr
    assert done.stdout.endswith("short.owx:10: SubClassOf\n")


def test_an_address_in_place_of_a_file_is_named_as_such():
    assert "nothing is ever downloaded" in run("info", "https://example.org/zoo.owl", status=1).stderr
