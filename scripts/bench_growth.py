"""Measures how the time grows with the observed facts and with the alternatives, and prints the tables of
docs/performance.md. Arguments select the rows that contain one of them.
"""
import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Callable, NamedTuple

from measuring import PROGRAM, SECONDS, measure, print_head, print_row

RUNS = 3
SHARES_AS_LIMITS = (0.2, 0.4, 0.6, 0.8)  # of the time that the whole run takes
CAUSES = ["SubClassOf(:Flu :G)", "SubClassOf(:Sunstroke :G)", "SubClassOf(:Measles :G)",
          "DisjointClasses(:Measles :Vaccinated)"]


class Problem(NamedTuple):
    axioms: list[str]
    observation: list[str]
    flags: tuple[str, ...] = ()


def each(count: int, *patterns: str) -> list[str]:
    """In a pattern, {i} counts from 1, {next} follows it, and {parent} makes a tree with 0 as its root."""
    return [pattern.format(i=i, next=i + 1, parent=(i - 1) // 4) for i in range(1, count + 1) for pattern in patterns]


def of_one_fact(*axioms: str) -> Problem:
    return Problem(list(axioms), ["ClassAssertion(:G :x)"])


Shapes = dict[str, Callable[[int], Problem]]
FACTS: Shapes = {
    "one class, new individuals": lambda n: Problem(CAUSES, each(n, "ClassAssertion(:G :p{i})")),
    "one class, linked individuals": lambda n: Problem(
        CAUSES + each(n, "ClassAssertion(:Vaccinated :p{i})", "ObjectPropertyAssertion(:knows :p{i} :p{next})"),
        each(n, "ClassAssertion(:G :p{i})")),
    "one individual, a class each": lambda n: Problem(
        each(n, "SubClassOf(:A{i} :G{i})", "SubClassOf(:B{i} :G{i})"), each(n, "ClassAssertion(:G{i} :x)")),
    "inclusions": lambda n: Problem(CAUSES, each(n, "SubClassOf(:A{i} :G)")),
}
ALTERNATIVES: Shapes = {
    "subclasses": lambda n: of_one_fact(*each(n, "SubClassOf(:C{i} :G)")),
    "disjoint subclasses": lambda n: of_one_fact(
        *each(n, "SubClassOf(:C{i} :G)"), f"DisjointClasses({' '.join(each(n, ':C{i}'))})"),
    "a tree, mostly redundant": lambda n: of_one_fact(*each(n, "SubClassOf(:C{i} :G)", "SubClassOf(:C{i} :C{parent})")),
    "conjunctions": lambda n: of_one_fact(*each(n, "SubClassOf(ObjectIntersectionOf(:C{i} :D{parent}) :G)")),
    "restrictions": lambda n: of_one_fact(
        *each(n, "SubClassOf(ObjectIntersectionOf(:C{i} ObjectSomeValuesFrom(:r :D{i})) :G)")),
    "complements": lambda n: Problem(each(n, "SubClassOf(:G :C{i})"), ["ClassAssertion(ObjectComplementOf(:G) :x)"],
                                     ("--forget", "G")),
    "subclasses with instances": lambda n: of_one_fact(
        *each(n, "SubClassOf(:C{i} :G)", "ClassAssertion(:C{i} :y{i})")),
    "edges": lambda n: Problem(["SubClassOf(ObjectSomeValuesFrom(:r :C) :G)", *each(n, "ClassAssertion(:C :y{i})")],
                               ["ClassAssertion(:G :x)"], ("--forget", "G", "--forget", "C")),
    "subclasses that cover": lambda n: of_one_fact(
        f"EquivalentClasses(:G ObjectUnionOf({' '.join(each(n, ':C{i}'))}))"),
}


def question(problem: Problem, folder: Path) -> list[str]:
    for name, axioms in (("ontology.ofn", problem.axioms), ("observation.ofn", problem.observation)):
        (folder / name).write_text("\n".join(["Prefix(:=<http://example.org/>)", "Ontology(", *axioms, ")"]))
    return ["abduce", str(folder / "ontology.ofn"), "--observations", str(folder / "observation.ofn"), *problem.flags]


def cpu_seconds(arguments: list[str]) -> float:
    """Infinite if the run reaches its limit."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run([PROGRAM, *arguments, "--timeout", str(SECONDS)], stdout=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode not in (0, 3):
        raise SystemExit(done.returncode)
    return float("inf") if done.returncode else after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def overrun(arguments: list[str]) -> float:
    whole = measure(*arguments).seconds
    return max(0, *(measure(*arguments, timeout=whole * share).seconds - whole * share for share in SHARES_AS_LIMITS))


def table(title: str, shapes: Shapes, count: int, folder: Path) -> None:
    print_head(title, f"Text: {count:,}", f"{10 * count:,}", f"JSON: {count:,}", f"{10 * count:,}", "Past a limit")
    for name, shape in shapes.items():
        if sys.argv[1:] and not any(word in name for word in sys.argv[1:]):
            continue
        times = [min(cpu_seconds([*question(shape(size), folder), "--format", form]) for _ in range(RUNS))
                 for form in ("text", "json") for size in (count, 10 * count)]
        print_row(name, *(f"{seconds:.2f} s" for seconds in (*times, overrun(question(shape(10 * count), folder)))))
    print()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        table("Observed facts", FACTS, 200, Path(temporary))
        table("Alternatives", ALTERNATIVES, 1000, Path(temporary))
