import json

import pytest
from program import MENU, run, write_ontology

OWL = "http://www.w3.org/2002/07/owl#"


def short(value):
    return [short(one) for one in value] if isinstance(value, list) else value.split("#")[1]


def classify(folder, *axioms, flags=()):
    answer = json.loads(run("classify", write_ontology(folder / "o.ofn", *axioms), "--format", "json", *flags).stdout)
    lists = ("links", "equivalent", "unsatisfiable", "roots", "empty_properties", "undecided")
    return {**answer, **{key: short(answer[key]) for key in lists}}


def test_only_direct_links_are_listed(tmp_path):
    answer = classify(tmp_path, "SubClassOf(:Oak :Tree) SubClassOf(:Tree :Plant) SubClassOf(:Oak :Plant)",
                      "SubClassOf(:Oak ObjectSomeValuesFrom(:bears :Acorn)) Declaration(Class(:Rock))",
                      f"EquivalentClasses(:Bearer ObjectSomeValuesFrom(:bears <{OWL}Thing>))")
    assert answer["status"] == "classified"
    assert answer["links"] == [["Oak", "Bearer"], ["Oak", "Tree"], ["Tree", "Plant"]]
    assert not answer["scope"]["fell_back"]


def test_what_needs_cases_is_found_too(tmp_path):
    answer = classify(tmp_path, "SubClassOf(:Pet ObjectUnionOf(:Cat :Dog)) SubClassOf(:Kitten :Pet)",
                      "SubClassOf(:Cat :Mammal) SubClassOf(:Dog :Mammal) DisjointClasses(:Kitten :Dog)")
    assert answer["links"] == [["Cat", "Mammal"], ["Dog", "Mammal"], ["Kitten", "Cat"], ["Kitten", "Pet"],
                               ["Pet", "Mammal"]]


def test_a_class_that_everything_is_in_joins_thing(tmp_path):
    answer = classify(tmp_path, "SubClassOf(ObjectComplementOf(:Odd) :Any) SubClassOf(:Odd :Any)",
                      "Declaration(Class(:Unused))")
    assert (answer["equivalent"], answer["links"]) == ([["Thing", "Any"]], [])


def test_twins_are_equivalent_and_the_summary_says_that_it_is_not_stated(tmp_path):
    twins = [f"EquivalentClasses(:{name} ObjectIntersectionOf(:Tool ObjectSomeValuesFrom(:cuts :Wood)))"
             for name in ("Axe", "Saw")]
    assert classify(tmp_path, *twins)["equivalent"] == [["Axe", "Saw"]]
    assert "Equivalent, though not stated so:\n  Axe EquivalentTo Saw" in run("classify", tmp_path / "o.ofn").stdout


def test_roots_are_told_from_the_classes_that_are_empty_through_them(tmp_path):
    answer = classify(tmp_path, "DisjointClasses(:Fish :Bird) SubClassOf(:Penguin ObjectIntersectionOf(:Fish :Bird))",
                      "SubClassOf(:Emperor :Penguin) SubClassOf(:Colony ObjectSomeValuesFrom(:has :Emperor))",
                      "SubClassOf(:Diver ObjectSomeValuesFrom(:dives :Sea)) ObjectPropertyDomain(:dives :Penguin)",
                      "EquivalentClasses(:Eel :Wren) SubClassOf(:Eel :Fish) SubClassOf(:Wren :Bird)")
    assert answer["unsatisfiable"] == ["Colony", "Diver", "Eel", "Emperor", "Penguin", "Wren"]
    assert answer["roots"] == ["Eel", "Penguin", "Wren"]


def test_a_property_whose_domains_exclude_each_other_is_empty(tmp_path):
    answer = classify(tmp_path, "SubObjectPropertyOf(:barks :says) ObjectPropertyDomain(:says :Person)",
                      "ObjectPropertyDomain(:barks :Dog) DisjointClasses(:Dog :Person)")
    assert (answer["empty_properties"], answer["unsatisfiable"]) == (["barks"], [])


def test_a_narrower_data_range_lies_under_a_wider_one(tmp_path):
    xsd = "http://www.w3.org/2001/XMLSchema#"
    ranges = [f'EquivalentClasses(:{name} DataSomeValuesFrom(:age DatatypeRestriction(<{xsd}integer> <{xsd}{facet}> '
              f'"{bound}"^^<{xsd}integer>)))'
              for name, facet, bound in [("Adult", "minInclusive", 18), ("Elder", "minInclusive", 65),
                                         ("Over18", "minExclusive", 18), ("Young", "maxInclusive", 70)]]
    answer = classify(tmp_path, *ranges, "DataPropertyDomain(:age :Being)")
    assert answer["links"] == [["Adult", "Being"], ["Elder", "Over18"], ["Over18", "Adult"], ["Young", "Being"]]


def test_the_inferred_links_can_be_written_as_an_ontology(tmp_path):
    summary = run("classify", MENU, "-o", tmp_path / "inferred.ofn").stdout
    assert summary.startswith("Classified")
    assert "Entailed." in run("check", MENU, "--entails-file", tmp_path / "inferred.ofn").stdout
    assert "Entailed." in run("check", tmp_path / "inferred.ofn", "--entails", "TomatoSoup SubClassOf VeganDish").stdout


@pytest.mark.parametrize("form", ["text", "json"])
def test_an_inconsistent_ontology_is_refused(tmp_path, form):
    path = write_ontology(tmp_path / "o.ofn", "ClassAssertion(ObjectIntersectionOf(:A ObjectComplementOf(:A)) :a)")
    done = run("classify", path, "--format", form, status=1)
    assert "inconsistent" in done.stderr
    assert form == "text" or json.loads(done.stdout)["status"] == "inconsistent"


def test_without_patience_it_keeps_what_the_saturation_knows_and_says_so(tmp_path):
    axioms = "SubClassOf(:Pet ObjectUnionOf(:Cat :Dog)) SubClassOf(:Cat :Mammal) SubClassOf(:Dog :Mammal)"
    answer = classify(tmp_path, axioms, flags=("--patience", 1))
    assert answer["scope"]["fell_back"] and "Pet" in answer["undecided"]
    assert answer["links"] == [["Cat", "Mammal"], ["Dog", "Mammal"]]
    assert run("classify", tmp_path / "o.ofn", "--patience", 1).stdout.lower().startswith("warning: the reasoner")
