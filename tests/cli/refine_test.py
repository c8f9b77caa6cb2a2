"""The tree of --refine, and the negative examples of --unwanted."""
import random

import pytest
from program import ROOT, abduce, each_alone, explanations, run, texts, write_ontology

LIZARDS = [ROOT / "data/lizards.omn", "--observe", "specimen Type livesIn some Woodland"]


def refinement_of(parent, text):
    [found] = [one for one in parent["explanations"] if texts(one["axioms"]) == [text]]
    return found.get("refinements", [None])[0]


def test_the_example_of_the_thesis():
    genus = refinement_of(abduce(*LIZARDS, "--refine", 2), "specimen Type Pogona")
    assert genus["forgotten"] == ["http://example.org/lizards#Pogona"]
    assert explanations(genus) == each_alone("specimen Type PogonaMajor", "specimen Type PogonaMinor")
    assert len(genus["retained"]) == 2
    species = refinement_of(genus, "specimen Type PogonaMinor")
    assert explanations(species) == each_alone("specimen Type PogonaMinorMinima")
    assert refinement_of(species, "specimen Type PogonaMinorMinima") is None


def test_the_width_bounds_each_level():
    answer = abduce(*LIZARDS, "--refine", 1, "--refine-width", 2)
    assert ["refinements" in one for one in answer["explanations"]] == [True, True, False]


def test_the_subject_of_an_inclusion_is_never_forgotten(tmp_path):
    path = write_ontology(tmp_path / "t.ofn", "Declaration(Class(:X))", "SubClassOf(:A :Y)", "SubClassOf(:B :A)")
    below = refinement_of(abduce(path, "--observe", "X SubClassOf Y", "--refine", 5), "X SubClassOf A")
    assert below["forgotten"] == ["http://example.org/t#A"]
    assert refinement_of(below, "X SubClassOf B")["forgotten"] == ["http://example.org/t#B"]


def test_no_signature_is_visited_twice(tmp_path):
    path = write_ontology(tmp_path / "t.ofn", "SubClassOf(ObjectSomeValuesFrom(:r :A) :Y)",
                          "SubClassOf(ObjectSomeValuesFrom(:s :A) :Y)", "SubClassOf(:B :A)")
    answer = abduce(path, "--observe", "x Type Y", "--refine", 1)
    first, second = (one["refinements"][0] for one in answer["explanations"])
    assert explanations(first) == each_alone("x Type r some B", "x Type s some B")
    assert second == {"forgotten": first["forgotten"], "same_as": "1"}


def nodes(parent, forgotten, labels):
    """Each signature in the tree, with its node."""
    for number, one in enumerate(parent["explanations"], 1):
        labels[one.get("label", str(number))] = frozenset(texts(one["axioms"]))
        for node in one.get("refinements", []):
            if "status" in node:
                yield forgotten + node["forgotten"], node
                yield from nodes(node, forgotten + node["forgotten"], labels)


def test_with_goals_reused_each_node_is_what_its_signature_gives_afresh(tmp_path):
    reused = 0
    for seed in range(4):
        chance = random.Random(seed)
        axioms = ["SubClassOf(:A1 :A0)", "SubClassOf(:B1 :B0)"]
        for family in "AB":
            axioms += [f"SubClassOf(:{family}{i} :{family}{chance.randrange(i)})" for i in range(2, 5)]
        axioms.append(f"SubClassOf(ObjectSomeValuesFrom(:r :A{chance.randrange(1, 5)}) :B{chance.randrange(5)})")
        question = [write_ontology(tmp_path / "t.ofn", *axioms), "--observe", "a Type A0", "--observe", "b Type B0",
                    "--forget", "A0", "--forget", "B0", "--observe", "c Type r some B0"]
        labels = {}
        tree = list(nodes(abduce(*question, "--refine", 2, "--refine-width", 2), [], labels))
        assert len({frozenset(names) for names, _ in tree}) == len(tree)
        for names, node in tree:
            afresh = abduce(*question, *(word for name in names for word in ("--forget", name)))
            assert explanations(node) | {labels[label] for label in node["retained"]} == explanations(afresh), seed
            assert node["status"] == afresh["status"]
            reused += node["goals_reused"]
    assert reused > 0


@pytest.mark.parametrize("form", ["text", "markdown", "html"])
def test_every_report_for_people_has_the_tree(form):
    report = run("abduce", *LIZARDS, "--refine", 2, "--format", form).stdout
    assert report.index("2.2.") < report.index("2.2.1.") < report.index("PogonaMinorMinima")


def test_a_limit_leaves_the_tree_so_far(tmp_path):
    chains = [f"SubClassOf(:{name}{i + 1} :{name}{i})" for name in "ABCDEFGH" for i in range(50)]
    observed = [word for name in "ABCDEFGH" for word in ("--observe", f"x Type {name}0")]
    answer = abduce(write_ontology(tmp_path / "t.ofn", *chains), *observed, "--refine", 100, "--timeout", 1, status=3)
    assert (answer["status"], answer["refinement_limit"]) == ("explained", "time")
    assert answer["explanations"][0]["refinements"][0]["status"] == "explained"


def test_a_depth_beyond_reason_is_refused():
    assert "the most is 100" in run("abduce", *LIZARDS, "--refine", 101, status=2).stderr


def test_a_negative_example_drops_what_would_entail_it():
    question = [ROOT / "data/campus.omn", "--observe", "ale Type Sad", "--abducibles", "Poor", "--abducibles", "Lonely"]
    assert explanations(abduce(*question)) == each_alone("ale Type Poor", "ale Type Lonely")
    assert explanations(abduce(*question, "--unwanted", "ale Type WornOut")) == each_alone("ale Type Lonely")


def test_a_negative_example_leaves_the_generalisations_of_the_thesis():
    question = [ROOT / "data/campus.omn", "--observe", "ale Type Sad", "--observe", "kb Type Sad", "--forget", "Sad",
                "--forget", "WornOut", "--edits", 9]

    def edits(*flags):
        return {edit["axiom"]["text"] for edit in abduce(*question, *flags)["edits"]}

    assert edits("--unwanted", "oli Type Sad") == {"Lecturer SubClassOf Lonely", "Lecturer SubClassOf Poor"}
    assert {"Tired SubClassOf Lonely", "Tired SubClassOf Poor"} < edits()
