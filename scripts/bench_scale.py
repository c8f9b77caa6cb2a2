"""Measures easy questions on large generated ontologies, and prints the table of docs/performance.md.

With files as arguments, it measures how long they take to load.
"""
import random
import sys
import tempfile
from pathlib import Path
from typing import Callable, Iterator

from measuring import measure, print_head, print_row

ROLES = 20
QUESTION = ("--observe", "patient Type Feverish", "--observe", "Cold SubClassOf Feverish", "--forget", "Feverish")
ASKED_ABOUT = ["SubClassOf(:Flu :Feverish)", "SubClassOf(ObjectSomeValuesFrom(:has :Fever) :Feverish)",
               "SubClassOf(:Cold :C0)", "ClassAssertion(:C0 :patient)"]


def terminology(count: int, generator: random.Random) -> Iterator[str]:
    """A random tree of classes, every other one with a restriction and every twentieth with a definition."""
    made = index = 0
    while made < count:
        index += 1
        parent, filler = generator.randrange(index), generator.randrange(index)
        restriction = f"ObjectSomeValuesFrom(:r{generator.randrange(ROLES)} :C{filler})"
        if index % 20 == 0:
            axioms = [f"EquivalentClasses(:C{index} ObjectIntersectionOf(:C{parent} {restriction}))"]
        else:
            axioms = [f"SubClassOf(:C{index} :C{parent})"] + [f"SubClassOf(:C{index} {restriction})"] * (index % 2)
        made += len(axioms)
        yield from axioms


def mostly_abox(count: int, generator: random.Random) -> Iterator[str]:
    """A thousand class axioms, domains and ranges; then individuals with one class and two random edges each."""
    yield from terminology(1000, generator)
    for role in range(ROLES):
        yield f"ObjectPropertyDomain(:r{role} :C{generator.randrange(600)})"
        yield f"ObjectPropertyRange(:r{role} :C{generator.randrange(600)})"
    yield "ObjectPropertyAssertion(:r0 :patient :i0)"
    individuals = (count - 1000) // 3
    for index in range(individuals):
        yield f"ClassAssertion(:C{generator.randrange(600)} :i{index})"
        for _ in range(2):
            role, other = generator.randrange(ROLES), generator.randrange(individuals)
            yield f"ObjectPropertyAssertion(:r{role} :i{index} :i{other})"


def chain(count: int, _: random.Random) -> Iterator[str]:
    """The individual in the question is at the bottom."""
    return (f"SubClassOf(:C{index} :C{index + 1})" for index in range(count))


def overrun(path: Path) -> str:
    """How far a run goes past a limit that it cannot meet."""
    late = max(measure("abduce", str(path), *QUESTION, timeout=limit).seconds - limit for limit in (0.3, 0.7, 1.1))
    over = max(measure("abduce", str(path), *QUESTION, "--max-memory", f"{limit}M").megabytes - limit
               for limit in (100, 200, 300))
    return f"{late:.2f} s, {over:.0f} MB"


def generated() -> None:
    shapes: dict[str, Callable[[int, random.Random], Iterator[str]]] = {
        "mostly TBox": terminology, "mostly ABox": mostly_abox, "one subclass chain": chain}
    print_head("Ontology", "100,000 axioms", "1,000,000 axioms", "Past a limit")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "large.ofn"
        for name, axioms in shapes.items():
            cells = []
            for count in (100_000, 1_000_000):
                lines = ["Prefix(:=<http://example.org/>)", "Ontology(", *ASKED_ABOUT, *axioms(count, random.Random(1))]
                path.write_text("\n".join(lines) + ")\n")
                answer, seconds, megabytes = measure("abduce", str(path), *QUESTION, timeout=0)
                if answer["status"] != "explained":
                    raise SystemExit(f"{name}: {answer['status']}")
                cells.append(f"{seconds:.2f} s, {megabytes:.0f} MB")
            print_row(name, *cells, overrun(path))


def loading(files: list[str]) -> None:
    print_head("File", "Logical axioms", "Time", "Memory")
    for file in files:
        answer, seconds, megabytes = measure("info", file, timeout=0)
        print_row(Path(file).name, f"{answer['logical_axioms']:,}", f"{seconds:.2f} s", f"{megabytes:.0f} MB")


if __name__ == "__main__":
    loading(sys.argv[1:]) if sys.argv[1:] else generated()
