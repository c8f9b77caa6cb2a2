"""Single edits: which are suggested, in what order, and that each does what it claims."""
import random

import pytest
from program import CLINIC, MENU, abduce, run, texts, write_ontology

VEGAN = ["--observe", "Minestrone SubClassOf VeganDish"]


def edits(answer):
    return [edit["axiom"]["text"] for edit in answer["edits"]]


@pytest.fixture
def edits_for(tmp_path):
    """The edits that make X a subclass of Y."""
    def ask(axioms, *flags):
        path = write_ontology(tmp_path / "t.ofn", "Declaration(Class(:X))", "Declaration(Class(:Y))", *axioms)
        return edits(abduce(path, "--observe", "X SubClassOf Y", *flags))
    return ask


def test_the_gap_in_the_menu_comes_first_with_the_state_of_the_definition():
    answer = abduce(MENU, *VEGAN)
    assert edits(answer)[0] == "Pasta SubClassOf FromPlants"
    assert "Minestrone SubClassOf VeganDish" not in edits(answer)
    [definition] = answer["definitions"]
    assert texts([definition["subject"], definition["class"]]) == ["Minestrone", "VeganDish"]
    assert texts(definition["inferred"]) == ["Dish"]
    assert texts(definition["missing"]) == ["hasIngredient only FromPlants"]


SOME = "EquivalentClasses(:Y ObjectSomeValuesFrom(:r :Q))"
ONLY = "EquivalentClasses(:Y ObjectAllValuesFrom(:r :Q))"
HAS_W = "SubClassOf(:X ObjectSomeValuesFrom(:r :W))"
KINDS = {
    "X SubClassOf A": ["SubClassOf(:A :Y)"],
    "P SubClassOf Y": ["SubClassOf(:X :P)"],
    "P SubClassOf A": ["SubClassOf(:X :P)", "SubClassOf(:A :B)", "SubClassOf(:B :Y)"],
    "D SubClassOf Y": [HAS_W, "EquivalentClasses(:D ObjectSomeValuesFrom(:r :W))"],
    "X SubClassOf r some Q": [SOME],
    "X SubClassOf r some R": [SOME, "SubClassOf(:R :Q)"],
    "X SubClassOf s some Q": [SOME, "SubObjectPropertyOf(:s :r)"],
    "X SubClassOf r value a": ["EquivalentClasses(:Y ObjectHasValue(:r :a))"],
    "W SubClassOf Q": [SOME, HAS_W],
    "W SubClassOf r some Q": [SOME, HAS_W, "TransitiveObjectProperty(:r)"],
    "r Range Q": [SOME, HAS_W],
    "r Domain Y": [HAS_W],
    "X SubClassOf r only Q": [ONLY],
    "X SubClassOf r only W": [ONLY, HAS_W, "SubClassOf(:W :Q)", "SubClassOf(:X ObjectMinCardinality(2 :r))"],
    "X SubClassOf r some U": [SOME, "SubClassOf(:X ObjectAllValuesFrom(:r ObjectUnionOf(:U :W)))",
                              "EquivalentClasses(:Q ObjectIntersectionOf(:A :B))",
                              "SubClassOf(:U ObjectIntersectionOf(:A :B))"],
    "X SubClassOf r some V": ["EquivalentClasses(:Y ObjectMinCardinality(2 :r))", HAS_W, "DisjointClasses(:V :W)",
                              "SubClassOf(:X ObjectAllValuesFrom(:r ObjectUnionOf(:V :W)))"],
    "A DisjointWith X": ["SubClassOf(:X ObjectUnionOf(:A :Y))"],
    "Q DisjointWith W": ["EquivalentClasses(:Y ObjectComplementOf(ObjectSomeValuesFrom(:r :Q)))",
                         "SubClassOf(:X ObjectAllValuesFrom(:r :W))"],
    "X SubClassOf Both": ["EquivalentClasses(:Y ObjectIntersectionOf(:A :B))", "SubClassOf(:Both :A)",
                          "SubClassOf(:Both :B)"],
    "Y EquivalentTo P and r some W": [HAS_W, "SubClassOf(:X :P)", "SubClassOf(:Y :P)",
                                      "SubClassOf(:Y ObjectSomeValuesFrom(:r :W))"],
}


def words(axiom):
    """Operands of a symmetric axiom come in either order."""
    return axiom if "SubClassOf" in axiom else sorted(axiom.replace("(", "").replace(")", "").split())


@pytest.mark.parametrize("wanted", KINDS)
def test_each_kind_of_edit_is_found(wanted, edits_for):
    assert words(wanted) in map(words, edits_for(KINDS[wanted]))


def test_names_and_a_missing_parent_decide_the_order(edits_for):
    kinds = [f"SubClassOf(:{name} :Y)" for name in ("Beer", "Juice", "Tea", "Wine")]
    found = edits_for([*kinds, "SubClassOf(:X :DryRedWine)", "SubClassOf(:DryRedWine :RedWine)"])
    assert found[0] == "RedWine SubClassOf Wine"


def test_a_definition_is_guessed_on_the_pattern_of_similar_names(tmp_path):
    others = [f"SubClassOf(:{name} :Entity)" for name in "Wall Cell Nest Garden Door Roof Gate Path Pond Shed".split()]
    pattern = "EquivalentClasses(:CellWall ObjectIntersectionOf(:Wall ObjectSomeValuesFrom(:partOf :Cell)))"
    path = write_ontology(tmp_path / "t.ofn", *others, pattern, "Declaration(Class(:GardenWall))")
    found = edits(abduce(path, "--observe", "GardenWall SubClassOf Wall"))
    assert words(found[0]) == words("GardenWall EquivalentTo Wall and partOf some Garden")


def test_the_el_profile_leaves_out_what_elk_cannot_read(edits_for):
    axioms = [ONLY, "SubClassOf(ObjectSomeValuesFrom(:s :Q) :Y)"]
    assert "X SubClassOf r only Q" in edits_for(axioms)
    found = edits_for(axioms, "--profile", "el")
    assert "X SubClassOf s some Q" in found
    assert [edit for edit in found if {"only", "or", "not", "inverse"} & set(edit.split())] == []


def test_edits_that_empty_a_class_are_flagged_and_come_last(tmp_path):
    path = write_ontology(tmp_path / "t.ofn", "SubClassOf(:X :P)", "SubClassOf(:Z :P)", "DisjointClasses(:Z :Y)",
                          "SubClassOf(:A :Y)")
    found = abduce(path, "--observe", "X SubClassOf Y")["edits"]
    verdicts = [edit["coherent"] for edit in found]
    assert verdicts == sorted(verdicts, reverse=True) and True in verdicts
    [harmful] = [edit for edit in found if edit["axiom"]["text"] == "P SubClassOf Y"]
    assert (harmful["coherent"], texts(harmful["unsatisfiable_classes"])) == (False, ["Z"])


def test_no_edit_is_inconsistent_or_unwanted_or_outside_a_given_signature(edits_for):
    axioms = ["SubClassOf(:X :P)", "SubClassOf(:Z :P)", "SubClassOf(:A :Y)"]
    assert set(edits_for(axioms)) == {"X SubClassOf A", "P SubClassOf A", "P SubClassOf Y"}
    exception = "ClassAssertion(ObjectIntersectionOf(:P ObjectComplementOf(:Y)) :a)"
    assert edits_for([*axioms, exception]) == ["X SubClassOf A"]
    assert edits_for(axioms, "--unwanted", "Z SubClassOf Y") == ["X SubClassOf A"]
    assert edits_for(axioms, "--forget", "A", "--edits", 5) == ["P SubClassOf Y"]


def test_edits_are_computed_only_where_they_serve_or_are_asked_for():
    assert "edits" not in abduce(MENU, *VEGAN, "--forget", "VeganDish")
    assert "edits" not in abduce(MENU, *VEGAN, "--edits", 0)
    assert "edits" not in abduce(MENU, "--observe", "TomatoSoup SubClassOf VeganDish")
    assert "edits" not in abduce(CLINIC, "--observe", "bob Type Feverish")
    assert "bob Type Flu" in edits(abduce(CLINIC, "--observe", "bob Type Feverish", "--edits", 10))
    assert edits(abduce(MENU, *VEGAN, "--edits", 2)) == edits(abduce(MENU, *VEGAN))[:2]


@pytest.mark.parametrize("form", ["text", "markdown", "html"])
def test_every_report_for_people_has_them(form):
    report = run("abduce", MENU, *VEGAN, "--forget", "VeganDish", "--format", form).stdout
    assert all(words in report for words in ("single edits", "e1.", "inferred: ", "missing: "))


def test_an_edit_can_be_picked():
    patch = run("abduce", MENU, *VEGAN, "--pick", "e1").stdout
    assert "SubClassOf(<http://example.org/menu#Pasta> <http://example.org/menu#FromPlants>)" in patch
    assert "there is no edit e99" in run("abduce", MENU, *VEGAN, "--pick", "e99", status=1).stderr


def random_class(chance, depth):
    if depth == 0 or chance.random() < 0.4:
        return ":" + chance.choice("ABCDEXY")
    one, other = random_class(chance, depth - 1), random_class(chance, depth - 1)
    return chance.choice([f"ObjectIntersectionOf({one} {other})", f"ObjectUnionOf({one} {other})",
                          f"ObjectSomeValuesFrom(:r {one})", f"ObjectAllValuesFrom(:r {one})",
                          f"ObjectComplementOf({one})"])


def test_on_random_ontologies_each_edit_works_once_merged_and_the_order_of_axioms_does_not_matter(tmp_path):
    def ask(axioms):
        names = [f"Declaration(Class(:{name}))" for name in "XY"]
        return abduce(write_ontology(tmp_path / "t.ofn", *names, *axioms), "--observe", "X SubClassOf Y", "--edits", 4)

    merged = 0
    for seed in range(15):
        chance = random.Random(seed)
        axioms = [f"{kind}(:{name} {random_class(chance, 2)})"
                  for kind, name in zip(["EquivalentClasses", *["SubClassOf"] * 4], "YXABC")]
        found = ask(axioms).get("edits", [])
        assert ask(axioms[::-1]).get("edits", []) == found
        for edit in found:
            assert ask([*axioms, edit["axiom"]["functional"]])["status"] == "entailed", (seed, edit)
            merged += 1
    assert merged > 20
