#!/usr/bin/env python3
"""Times `surmise check` on generated ontologies, each large in one way.

Usage: bench_reasoner.py [NAME...]
"""
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from measuring import measure

LONG = 100_000


def subclass_chain() -> Iterator[str]:
    yield from (f"SubClassOf(:C{i} :C{i + 1})" for i in range(LONG))
    yield f"ClassAssertion(:C0 :a) ClassAssertion(ObjectComplementOf(:C{LONG}) :a)"


def existential_chain() -> Iterator[str]:
    yield from (f"SubClassOf(:C{i} ObjectSomeValuesFrom(:r :C{i + 1}))" for i in range(LONG))
    yield f"ClassAssertion(:C0 :a) SubClassOf(:C{LONG} :D) SubClassOf(ObjectSomeValuesFrom(:r :D) :D)"


def transitive_chain() -> Iterator[str]:
    yield from (f"ObjectPropertyAssertion(:r :a{i} :a{i + 1})" for i in range(LONG))
    yield "TransitiveObjectProperty(:r) ClassAssertion(ObjectAllValuesFrom(:r ObjectUnionOf(:A :B)) :a0)"


def equality_chain() -> Iterator[str]:
    yield from (f"SameIndividual(:a{i} :a{i + 1})" for i in range(LONG))


def wide_disjointness() -> Iterator[str]:
    yield "DisjointClasses(" + " ".join(f":C{i}" for i in range(LONG)) + ")"
    yield "DifferentIndividuals(" + " ".join(f":a{i}" for i in range(LONG)) + ")"
    yield from (f"ClassAssertion(:C{i} :a{i})" for i in range(LONG))


def hub() -> Iterator[str]:
    yield "SubClassOf(:A ObjectUnionOf(ObjectHasValue(:r :hub) ObjectHasValue(:s :hub)))"
    yield "FunctionalObjectProperty(:r) DisjointObjectProperties(:r :s) InverseFunctionalObjectProperty(:t)"
    yield from (f"ClassAssertion(:A :a{i}) ObjectPropertyAssertion(:t :hub :a{i})" for i in range(LONG // 2))


def functional_hub() -> Iterator[str]:
    yield "FunctionalObjectProperty(:r)"
    yield from (f"ObjectPropertyAssertion(:r :hub :a{i})" for i in range(LONG))


def taxonomy(size: int) -> Iterator[str]:
    for i in range(1, size):
        yield f"SubClassOf(:C{i} :C{i // 8})"
        if i % 10 == 0:
            definition = f"ObjectIntersectionOf(:C{i // 8} ObjectSomeValuesFrom(:r{i % 7} :C{i * 7 % size}))"
            yield f"EquivalentClasses(:D{i} {definition})"
        else:
            yield f"SubClassOf(:C{i} ObjectSomeValuesFrom(:r{i % 7} :C{i * 31 % (i // 8 + 1)}))"


def mostly_tbox() -> Iterator[str]:
    yield from taxonomy(500_000)
    yield "ClassAssertion(:C77 :a)"


def mostly_abox() -> Iterator[str]:
    people = 250_000
    yield from taxonomy(500)
    yield "SubClassOf(:C3 ObjectUnionOf(:Male :Female)) DisjointClasses(:Male :Female) ObjectPropertyRange(:s0 :C9)"
    for i in range(people):
        yield f"ClassAssertion(:C{i % 500} :a{i})"
        yield from (f"ObjectPropertyAssertion(:s{k} :a{i} :a{(i * 17 + k * 1001) % people})" for k in range(3))


CASES: list[Callable[[], Iterator[str]]] = [
    subclass_chain, existential_chain, transitive_chain, equality_chain, wide_disjointness, hub, functional_hub,
    mostly_tbox, mostly_abox]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "large.ofn"
        for case in CASES:
            if sys.argv[1:] and case.__name__ not in sys.argv[1:]:
                continue
            with open(path, "w", encoding="utf-8") as file:
                file.write("Prefix(:=<http://example.org/>) Ontology(\n")
                file.writelines(line + "\n" for line in case())
                file.write(")\n")
            answer, seconds, megabytes = measure("check", str(path))
            print(f"{case.__name__:18} {answer['status']:13} {seconds:5.2f} s {megabytes:4.0f} MB", flush=True)


if __name__ == "__main__":
    main()
