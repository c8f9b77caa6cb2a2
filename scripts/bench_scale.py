"""Measures easy questions on large generated ontologies, and prints the table of docs/performance.md."""
import json
import os
import random
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Callable, Iterator

from measuring import PROGRAM

ROLES = 20
QUESTION = ("--observe", "patient Type Feverish", "--observe", "Cold SubClassOf Feverish")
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


def measure(path: Path) -> tuple[float, float]:
    """The seconds and the peak megabytes of the whole process."""
    start = time.monotonic()
    with subprocess.Popen([PROGRAM, "abduce", str(path), *QUESTION, "--forget", "Feverish", "--format", "json"],
                          stdout=subprocess.PIPE) as process:
        assert process.stdout is not None
        output = process.stdout.read()
        usage = os.wait4(process.pid, 0)[2]
    seconds = time.monotonic() - start
    if (status := json.loads(output)["status"]) != "explained":
        raise SystemExit(f"{path.name}: {status}")
    return seconds, usage.ru_maxrss / 1024


def main() -> None:
    shapes: dict[str, Callable[[int, random.Random], Iterator[str]]] = {
        "mostly TBox": terminology, "mostly ABox": mostly_abox, "one subclass chain": chain}
    print("| Ontology | Axioms | Seconds | MB |\n" + "| --- " * 4 + "|")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "large.ofn"
        for name, axioms in shapes.items():
            for count in (100_000, 1_000_000):
                with path.open("w") as file:
                    file.write("Prefix(:=<http://example.org/>)\nOntology(\n" + "\n".join(ASKED_ABOUT) + "\n")
                    file.writelines(axiom + "\n" for axiom in axioms(count, random.Random(1)))
                    file.write(")\n")
                seconds, megabytes = measure(path)
                print(f"| {name} | {count:,} | {seconds:.2f} | {megabytes:.0f} |", flush=True)


if __name__ == "__main__":
    main()
