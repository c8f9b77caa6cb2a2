"""surmise match, from outside."""
import json

import pytest
from program import ROOT, run, texts, write_ontology

FLATS = ROOT / "data/flats.omn"


def match(*arguments, ontology=FLATS, **options):
    return json.loads(run("match", ontology, "--format", "json", *arguments, **options).stdout)


def test_one_offer_in_json():
    answer = match("--request", "FamilyFlat", "--offer", "Studio")
    [result] = answer["matches"]
    assert (answer["status"], result["verdict"], result["penalty"]) == ("partial", "partial", 2)
    assert texts([result["give_up"], result["assume"]]) == ["bedroom min 2", "balcony min 1"]


def test_a_file_of_offers_may_have_names_and_comments():
    offers = "# note: none\r\n\r\nFlat #4: Lift # was: Quiet\r\n'A: B' : :Quiet\r\nQuiet and Lift # so: full\r\n"
    answer = match("--request", "Quiet and Lift", "--offers", "-", input=offers)
    assert [(one.get("name"), one["penalty"]) for one in answer["matches"]] == [(None, 0), ("Flat #4", 1), ("A: B", 1)]


def test_the_name_of_an_offer_stays_text():
    assert "\x1b" not in run("match", FLATS, "--request", "Flat", "--offers", "-", input="a\x1b[2J: Flat").stdout


def test_what_is_unsatisfiable_is_said_to_be():
    assert match("--request", "Cat and Dog", "--offers-of", "Flat")["status"] == "unsatisfiable-request"
    assert match("--request", "Flat", "--offer", "Cat and Dog")["status"] == "unsatisfiable-offer"
    ranked = match("--request", "Cat", "--offers", "-", input="Cat and Dog\nDog")["matches"]
    assert [one["verdict"] for one in ranked] == ["partial", "unsatisfiable-offer"]


def test_weights_ask_for_an_optimum_and_are_exact():
    weights = "Lift 0.1\nFurnished 0.2 # a comment\nServicedFlat: 0.29999999999999999999999999\n"
    done = run("match", FLATS, "--request", "Lift and Furnished", "--offer", "Flat", "--weights", "-", input=weights)
    assert done.stdout.split()[-4:] == ["Assume:", "ServicedFlat", "Penalty:", "0.29999999999999999999999999"]


@pytest.mark.parametrize("flags, text, message", [
    (["--offers", "-"], "Flat\npet some Cat", ":2: the offer uses `some` with a class"),
    (["--offers", "-"], "Flat\nx: Flatt", ":2: "),
    (["--offer", "Cat or Dog"], "", "surmise abduce"),
    (["--offer", "Flat", "--weights", "-"], "Lift -1", "not negative"),
    (["--offer", "Flat", "--weights", "-"], "Lift 1\nLift 2", "has a weight already"),
    (["--offer", "Flat", "--weights", "-"], "Thing 2", "takes no weight"),
    (["--offer", "Flat", "--weights", "-"], "Lift", "a name, a space and a weight"),
    (["--offers-of", "House"], "", "House"),
])
def test_bad_input_is_named(flags, text, message):
    assert message in run("match", FLATS, "--request", "Flat", *flags, input=text, status=1).stderr


def test_there_is_one_source_of_offers():
    assert "one of" in run("match", FLATS, "--request", "Flat", status=2).stderr
    run("match", FLATS, "--request", "Flat", "--offer", "Flat", "--offers-of", "Flat", status=2)


def test_unused_axioms_are_reported_and_inconsistency_is_refused(tmp_path):
    path = write_ontology(tmp_path / "o.ofn", "SubClassOf(:A ObjectUnionOf(:B :C))")
    assert "1 not at all" in run("match", path, "--request", "B", "--offer", "A").stdout
    assert len(match("--request", "B", "--offer", "A", ontology=path)["left_out"]["unused"]) == 1
    write_ontology(path, "ClassAssertion(:A :a)", "SubClassOf(:A owl:Nothing)")
    assert "inconsistent" in match("--request", "A", "--offer", "A", ontology=path, status=1)["message"]
