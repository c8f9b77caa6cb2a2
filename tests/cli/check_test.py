import json

import pytest
from program import run, texts, write_ontology

INTEGER = "<http://www.w3.org/2001/XMLSchema#integer>"
AT_LEAST = "<http://www.w3.org/2001/XMLSchema#minInclusive>"
ADULT = f'DatatypeRestriction({INTEGER} {AT_LEAST} "18"^^{INTEGER})'


def check(folder, axioms, *flags, conclusion=None):
    if conclusion:
        flags += ("--entails-file", write_ontology(folder / "conclusion.ofn", conclusion))
    return json.loads(run("check", write_ontology(folder / "premise.ofn", axioms), "--format", "json", *flags).stdout)


def age(value):
    return f'DataPropertyAssertion(:age :a "{value}"^^{INTEGER})'


@pytest.mark.parametrize("axioms, status", [
    ("ClassAssertion(:A :a)", "consistent"),
    ("ClassAssertion(:A :a) SubClassOf(:A ObjectComplementOf(:A))", "inconsistent"),
    (f"FunctionalDataProperty(:age) {age(7)} {age('07')}", "consistent"),
    (f"FunctionalDataProperty(:age) {age(7)} {age(8)}", "unknown"),
    (f"DataPropertyRange(:age {ADULT}) {age(18)}", "consistent"),
    (f"DataPropertyRange(:age {ADULT}) {age(17)}", "unknown"),
    (age("seven"), "unknown"),
    (f"ClassAssertion(DataMinCardinality(2 :age {ADULT}) :a)", "consistent"),
    (f'ClassAssertion(DataMinCardinality(2 :age DataOneOf("1"^^{INTEGER} "01"^^{INTEGER})) :a)', "unknown"),
    (f"DataPropertyDomain(:age :A) ClassAssertion(ObjectComplementOf(:A) :a) {age(7)}", "inconsistent"),
    ("TransitiveObjectProperty(:r) FunctionalObjectProperty(:r)", "consistent"),
    ("TransitiveObjectProperty(:r) IrreflexiveObjectProperty(:r) ObjectPropertyAssertion(:r :a :a)",
     "inconsistent"),
    ("TransitiveObjectProperty(:r) IrreflexiveObjectProperty(:r) ObjectPropertyAssertion(:r :a :b)"
     "ObjectPropertyAssertion(:r :b :a)", "unknown"),
    ("SubObjectPropertyOf(ObjectPropertyChain(:s :r :s) :r) ObjectPropertyAssertion(:r :a :b)"
     "ObjectPropertyAssertion(:s :a :b)", "unknown"),
])
def test_consistency_is_never_a_guess(tmp_path, axioms, status):
    answer = check(tmp_path, axioms)
    assert answer["status"] == status
    assert bool(answer["may_matter"]) == (status == "unknown")


SOME_A = "ClassAssertion(ObjectSomeValuesFrom(:r :A) :a)"
CYCLE = "ObjectPropertyAssertion(:r _:x _:y) ObjectPropertyAssertion(:r _:y _:x)"


@pytest.mark.parametrize("axioms, conclusion, status", [
    ("SubObjectPropertyOf(ObjectPropertyChain(:r :r) :r)", "TransitiveObjectProperty(:r)", "entailed"),
    ("AsymmetricObjectProperty(:r)", "IrreflexiveObjectProperty(:r)", "entailed"),
    ("IrreflexiveObjectProperty(:r)", "AsymmetricObjectProperty(:r)", "not-entailed"),
    (SOME_A, "ObjectPropertyAssertion(:r :a _:x) ClassAssertion(:A _:x)", "entailed"),
    (SOME_A, "ObjectPropertyAssertion(:r :a _:x) ClassAssertion(:B _:x)", "not-entailed"),
    (SOME_A + "SymmetricObjectProperty(:r)", CYCLE, "unknown"),
    (age(7), age(7), "entailed"),
    (age(7), age("07"), "unknown"),
    (f"{age(7)} DataPropertyDomain(:age :A)", "ClassAssertion(:A :a)", "entailed"),
    (f"{age(7)} DataPropertyDomain(:age :A)", "ClassAssertion(:B :a)", "not-entailed"),
    ("SubClassOf(:A :B) ClassAssertion(ObjectComplementOf(ObjectOneOf(:a)) :a)", "SubClassOf(:B :A)", "entailed"),
])
def test_entailment(tmp_path, axioms, conclusion, status):
    assert check(tmp_path, axioms, conclusion=conclusion)["status"] == status


def test_why_gives_each_claim_its_argument(tmp_path):
    axioms = "SubClassOf(:B :C) SubClassOf(:A :B) SubClassOf(:C :D)"
    answer = check(tmp_path, axioms, "--entails", "A SubClassOf C", "--entails", "C SubClassOf A", "--why")
    assert answer["status"] == "not-entailed"
    assert [claim["status"] for claim in answer["claims"]] == ["entailed", "not-entailed"]
    assert texts(answer["claims"][0]["why"]) == ["A SubClassOf B", "B SubClassOf C"]


def test_a_skipped_import_could_matter(tmp_path):
    axioms = "Import(<http://example.org/missing>) ClassAssertion(:A :a)"
    assert check(tmp_path, axioms, "--skip-missing-imports")["status"] == "unknown"
