"""The answers of `surmise abduce`, each held to the JSON Schema."""
import jsonschema
import pytest
from program import CLINIC, MENU, SCHEMA, VALIDATOR, abduce, each_alone, explanations, run, texts, write_ontology

FEVER = ("--observe", "ann Type Feverish")


def test_the_schema_is_valid_and_refuses_wrong_answers():
    jsonschema.Draft202012Validator.check_schema(SCHEMA)
    answer = abduce(CLINIC, *FEVER)
    for spoiled in ({"status": "fine"}, {"combinations": 2}, {"undocumented": 1}, {"explanations": [{"axioms": []}]}):
        assert not VALIDATOR.is_valid({**answer, **spoiled})


def test_by_default_the_conclusion_is_forgotten():
    answer = abduce(CLINIC, *FEVER)
    assert answer["status"] == "explained"
    assert explanations(answer) == each_alone("ann Type Flu", "ann Type Heatstroke")
    assert [one["independent"] for one in answer["explanations"]] == [True, True]
    assert answer["question"]["forgotten"] == ["http://example.org/clinic#Feverish"]
    assert answer["question"]["default_signature"]


@pytest.mark.parametrize("observation, forgotten", [
    ("Heatstroke DisjointWith Flu", "Flu"),
    ("Flu DisjointWith Heatstroke", "Heatstroke"),
    ("livesWith some Heatstroke EquivalentTo Flu", "Flu"),
    ("Flu EquivalentTo livesWith some Heatstroke", "Heatstroke"),
])
def test_a_symmetric_axiom_concludes_its_last_operand(observation, forgotten):
    answer = abduce(CLINIC, "--observe", observation)
    assert answer["question"]["forgotten"] == [f"http://example.org/clinic#{forgotten}"]
    assert f"\nForgotten: {forgotten}\n" in run("explore", CLINIC, input=f"observe {observation}").stdout


@pytest.mark.parametrize("first, last", [("Flu", "Cold"), ("Cold", "Flu")])
@pytest.mark.parametrize("form", [
    "Prefix(:=<http://example.org/clinic#>) Ontology(EquivalentClasses(:{} :{}))",
    "Prefix(:=<http://example.org/clinic#>) Ontology(DisjointUnion(:Contagious :{} :{}))",
    "@prefix : <http://example.org/clinic#> . :{} owl:disjointWith :{} .",
])
def test_so_does_one_in_a_file(form, first, last):
    answer = abduce(CLINIC, "--observations", "-", input=form.format(first, last))
    assert answer["question"]["forgotten"] == [f"http://example.org/clinic#{last}"]


def test_observations_in_another_namespace_get_a_warning():
    answer = abduce(CLINIC, "--observations", "-", input="Individual: ann Types: Feverish, Unheard")
    [warning] = answer["warnings"]
    assert "did you mean <http://example.org/clinic#Feverish>? (likewise 1 other name)" in warning


def test_the_largest_number_of_explanations_lists_all():
    assert len(abduce(CLINIC, *FEVER, "--max-explanations", 2**64 - 1)["explanations"]) == 2


@pytest.mark.parametrize("method", ["support", "saturation", "semantic", "hitting-set"])
def test_an_unwanted_property_axiom_is_refused(method):
    answer = abduce(CLINIC, *FEVER, "--method", method, "--unwanted", "met SubPropertyOf livesWith", status=1)
    assert "SubObjectPropertyOf" in answer["message"]


def test_an_empty_file_of_weights_gets_a_warning():
    assert "is empty" in abduce(CLINIC, *FEVER, "--weights", "-")["warnings"][0]


def test_every_way_to_give_the_signature(tmp_path):
    terms = tmp_path / "terms.txt"
    terms.write_text("# symptoms\nFeverish\nHeatstroke  # not today\n")
    flu = each_alone("ann Type Flu")
    assert explanations(abduce(CLINIC, *FEVER, "--forget", "Feverish", "--forget", "Heatstroke")) == flu
    assert explanations(abduce(CLINIC, *FEVER, "--forget-file", terms)) == flu
    assert explanations(abduce(CLINIC, *FEVER, "--abducibles", "Flu")) == flu
    assert explanations(abduce(CLINIC, *FEVER, "--abducibles-branch", "Contagious")) == flu
    assert explanations(abduce(CLINIC, *FEVER, "--abducibles-file", "-", input="Flu\n")) == flu
    assert abduce(CLINIC, *FEVER, "--forget-branch", "Feverish")["status"] == "unexplained"


def test_an_empty_file_forgets_nothing(tmp_path):
    (tmp_path / "none").touch()
    assert explanations(abduce(CLINIC, *FEVER, "--forget-file", tmp_path / "none")) == each_alone("ann Type Feverish")


def test_a_forgotten_name_may_occur_only_in_the_observations(tmp_path):
    ontology = write_ontology(tmp_path / "k.ofn", "SubClassOf(:A :B)")
    observed = write_ontology(tmp_path / "o.ofn", "ClassAssertion(ObjectUnionOf(:A :New) :a)")
    answer = abduce(ontology, "--observations", observed, "--forget-file", "-", input="http://example.org/t#New\n")
    assert explanations(answer) == each_alone("a Type A")
    assert answer["warnings"] == []


def test_unexplained_says_what_to_keep():
    answer = abduce(CLINIC, "--observe", "ann Type Flu")
    assert (answer["status"], texts(answer["worth_keeping"])) == ("unexplained", ["Flu"])
    assert "Try keeping: Flu" in run("abduce", CLINIC, "--observe", "ann Type Flu").stdout


def test_entailed_and_contradictory_give_their_reason():
    answer = abduce(MENU, "--observe", "Beef SubClassOf Ingredient")
    assert answer["status"] == "entailed"
    assert texts(answer["reason"]) == [
        "Beef SubClassOf Meat", "Meat SubClassOf FromAnimals", "FromAnimals SubClassOf Ingredient"]
    answer = abduce(CLINIC, "--observe", "ann Type Measles")
    assert answer["status"] == "contradictory"
    assert len(answer["reason"]) == 2 and "ann Type Vaccinated" in texts(answer["reason"])


def test_an_inconsistent_ontology_is_unusable_input(tmp_path):
    ontology = write_ontology(tmp_path / "k.ofn", "ClassAssertion(:A :a)", "SubClassOf(:A owl:Nothing)",
                              "SubClassOf(:B :C)")
    answer = abduce(ontology, "--observe", "a Type C", status=1)
    assert (answer["status"], texts(answer["reason"])) == ("inconsistent", ["a Type A", "A SubClassOf Nothing"])
    assert "inconsistent" in run("abduce", ontology, "--observe", "a Type C", status=1).stderr


def test_why_reads_as_an_argument(tmp_path):
    chain = [f"SubClassOf(:C{i} :C{i + 1})" for i in range(6)]
    ontology = write_ontology(tmp_path / "k.ofn", *chain, "SubClassOf(:C0 :Other)")
    answer = abduce(ontology, "--observe", "a Type C6", "--abducibles", "C0", "--why")
    assert [texts(one["why"]) for one in answer["explanations"]] == [[f"C{i} SubClassOf C{i + 1}" for i in range(6)]]


def test_why_ends_with_the_definition_of_the_conclusion():
    answer = abduce(MENU, "--observe", "Minestrone SubClassOf VeganDish", "--why")
    assert texts(answer["explanations"][0]["why"])[-1].startswith("VeganDish EquivalentTo")


def test_why_of_a_fixpoint_is_that_of_its_unfoldings():
    answer = abduce(CLINIC, "--observe", "ann Type Traced", "--why")
    assert texts(answer["explanations"][0]["why"]) == ["Traced EquivalentTo Measles or (met some Traced)"]


def test_a_truncated_answer_keeps_the_whole_product(tmp_path):
    causes = [f"SubClassOf(:{cause}{i} :Goal{i})" for i in range(45) for cause in "ABC"]
    observed = [word for i in range(45) for word in ("--observe", f"a Type Goal{i}")]
    answer = abduce(write_ontology(tmp_path / "k.ofn", *causes), *observed, "--max-explanations", 2)
    assert (len(answer["explanations"]), answer["truncated"], answer["combinations"]) == (2, True, str(3 ** 45))


def test_the_scope_names_what_was_left_out(tmp_path):
    ontology = write_ontology(tmp_path / "k.ofn", "SubClassOf(:A :B)", "TransitiveObjectProperty(:r)")
    scope = abduce(ontology, "--observe", "a Type B", "--logic", "alc")["scope"]
    assert (scope["logic"], scope["forgetting"]) == ("alc", 1)
    assert scope["unused"]["kinds"] == {"TransitiveObjectProperty": 1}


def test_unwanted_and_weights(tmp_path):
    assert explanations(abduce(CLINIC, *FEVER, "--unwanted", "ann Type Coughing")) == each_alone("ann Type Heatstroke")
    for cheap, dear in (("Flu", "Heatstroke"), ("Heatstroke", "Flu")):
        (tmp_path / "weights").write_text(f"{cheap} 0.5\n{dear} 7\n")
        answer = abduce(CLINIC, *FEVER, "--weights", tmp_path / "weights")
        assert texts(answer["explanations"][0]["axioms"]) == [f"ann Type {cheap}"]


def test_output_does_not_depend_on_threads_or_the_order_of_observations():
    cough = ("--observe", "bob Type Coughing")
    assert abduce(CLINIC, *FEVER, *cough, "--threads", 1) == abduce(CLINIC, *cough, *FEVER, "--threads", 4)


def test_stats_start_with_loading():
    assert abduce(CLINIC, *FEVER, "--stats")["stats"][0]["phase"] == "load"
    done = run("abduce", CLINIC, *FEVER, "--stats")
    assert " ms" in done.stderr and " ms" not in done.stdout


@pytest.mark.parametrize("ending", ["owl", "owx", "ofn"])
@pytest.mark.parametrize("ontology, observation", [
    (MENU, "Minestrone SubClassOf VeganDish"), (CLINIC, "ann Type Traced")])
def test_a_merged_patch_makes_the_observation_follow(tmp_path, ontology, observation, ending):
    patch = tmp_path / f"patch.{ending}"
    run("abduce", ontology, "--observe", observation, "--pick", 1, "-o", patch)
    assert ("unfolded to depth 3" in patch.read_text()) == (ontology == CLINIC)
    run("convert", ontology, "-o", tmp_path / "source.ofn")
    iris = [line[line.index("<"):line.index(">") + 1] for file in (tmp_path / "source.ofn", patch)
            for line in run("convert", file).stdout.splitlines() if line.startswith("Ontology(")]
    merged = write_ontology(tmp_path / "merged.ofn", *(f"Import({iri})" for iri in iris))
    assert abduce(merged, "--observe", observation)["status"] == "entailed"


def test_picking_past_the_end_keeps_the_old_file(tmp_path):
    patch = tmp_path / "patch.owl"
    patch.write_text("old")
    assert "2 explanations" in run("abduce", CLINIC, *FEVER, "--pick", 3, "-o", patch, status=1).stderr
    assert patch.read_text() == "old"


def test_the_trace_gives_each_clause_its_rule_and_premises(tmp_path):
    ontology = write_ontology(tmp_path / "k.ofn", "SubClassOf(:P :F)", "SubClassOf(:Q :G)")
    plain = abduce(ontology, "--observe", "a Type F")
    assert abduce(ontology, "--observe", "a Type F", "--trace", tmp_path / "trace") == plain
    assert [" ".join(line.split()) for line in (tmp_path / "trace").read_text().splitlines()] == [
        "Counter-example: ¬F(a)",
        "1) ℓ ∨ ¬F(a) negated observation",
        "2) ¬P(x) ∨ F(x) ontology",
        "3) ℓ ∨ ¬P(a) Resolution(1, 2)",
        "Over the kept names: ¬P(a)",
    ]
