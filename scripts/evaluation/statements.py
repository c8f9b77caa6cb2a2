"""Boolean combinations of axioms as class expressions, so that a consistency check can decide entailment.

A statement is asserted of a fresh individual. It reaches any element by a fresh property, which costs a reasoner
little, and speaks of all elements through owl:topObjectProperty.
"""
import re
from collections.abc import Iterable
from itertools import combinations

OWL = "http://www.w3.org/2002/07/owl#"
THING, NOTHING, TOP = (f"<{OWL}{name}>" for name in ("Thing", "Nothing", "topObjectProperty"))
REACH = "<urn:surmise:check#reach>"
OBSERVER = "<urn:surmise:check#observer>"


def split(term: str) -> tuple[str, list[str]]:
    """The keyword and the operands of a term in functional syntax with full IRIs and no literals."""
    if term.startswith(("<", "?")) or "(" not in term:
        return term, []
    keyword, _, inside = term[:-1].partition("(")
    operands, depth, start = [], 0, 0
    for token in re.finditer(r"<[^>]*>|[() ]", inside + " "):
        depth += {"(": 1, ")": -1}.get(token[0], 0)
        if token[0] == " " and depth == 0:
            operands.append(inside[start:token.start()])
            start = token.end()
    return keyword, operands


def names_in(axioms: Iterable[str]) -> set[str]:
    """The IRIs of the classes and properties. An individual may share one of them and is another thing."""
    before_individuals = {"ClassAssertion": 1, "ObjectPropertyAssertion": 1, "NegativeObjectPropertyAssertion": 1,
                          "ObjectHasValue": 1, "ObjectOneOf": 0, "SameIndividual": 0, "DifferentIndividuals": 0}
    names, pending = set(), list(axioms)
    while pending:
        keyword, operands = split(pending.pop())
        if keyword.startswith("<"):
            names.add(keyword[1:-1])
        pending += operands[:before_individuals.get(keyword)]
    return names


def _joined(keyword: str, parts: Iterable[str], neutral: str) -> str:
    listed = list(parts) or [neutral]
    return listed[0] if len(listed) == 1 else f"{keyword}({' '.join(listed)})"


def all_of(parts: Iterable[str]) -> str:
    return _joined("ObjectIntersectionOf", parts, THING)


def any_of(parts: Iterable[str]) -> str:
    return _joined("ObjectUnionOf", parts, NOTHING)


def _not(concept: str) -> str:
    return f"ObjectComplementOf({concept})"


def _some(role: str, concept: str) -> str:
    return f"ObjectSomeValuesFrom({role} {concept})"


def _as_assertion(axiom: str) -> tuple[str, str] | None:
    """The individual as a nominal, and its class."""
    match split(axiom):
        case "ClassAssertion", [concept, subject]:
            pass
        case "ObjectPropertyAssertion", [role, subject, other]:
            concept = _some(role, f"ObjectOneOf({other})")
        case "NegativeObjectPropertyAssertion", [role, subject, other]:
            concept = _not(_some(role, f"ObjectOneOf({other})"))
        case "SameIndividual", [subject, other]:
            concept = f"ObjectOneOf({other})"
        case "DifferentIndividuals", [subject, other]:
            concept = _not(f"ObjectOneOf({other})")
        case _:
            return None
    return f"ObjectOneOf({subject})", concept


def _counterexamples(axiom: str) -> str:
    match split(axiom):
        case "SubClassOf", [sub, sup]:
            return all_of([sub, _not(sup)])
        case "EquivalentClasses", classes:
            return all_of([any_of(classes), _not(all_of(classes))])
        case "DisjointClasses", classes:
            return any_of(map(all_of, combinations(classes, 2)))
        case "ObjectPropertyDomain", [role, concept]:
            return all_of([_some(role, THING), _not(concept)])
        case "ObjectPropertyRange", [role, concept]:
            return _some(role, _not(concept))
    raise ValueError(f"not a class axiom or an assertion: {axiom}")


def _statement(axiom: str, true: bool) -> str:
    if assertion := _as_assertion(axiom):
        nominal, concept = assertion
        return _some(REACH, all_of([nominal, concept if true else _not(concept)]))
    return _not(_some(TOP, _counterexamples(axiom))) if true else _some(REACH, _counterexamples(axiom))


def hold(axioms: Iterable[str]) -> str:
    return all_of(_statement(axiom, True) for axiom in axioms)


def one_fails(axioms: Iterable[str]) -> str:
    return any_of(_statement(axiom, False) for axiom in axioms)


def as_axiom(statement: str) -> str:
    return f"ClassAssertion({statement} {OBSERVER})"


def without_top(axioms: list[str]) -> list[str]:
    """Replaces owl:topObjectProperty, which Konclude gets wrong, by a property that links all to all."""
    if not any(TOP in axiom for axiom in axioms):
        return axioms
    link = "<urn:surmise:check#link>"
    return [*(axiom.replace(TOP, link) for axiom in axioms),
            f"SymmetricObjectProperty({link})", f"TransitiveObjectProperty({link})",
            f"SubClassOf({THING} ObjectHasValue({link} {OBSERVER}))"]
