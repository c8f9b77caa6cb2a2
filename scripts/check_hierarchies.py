"""Holds `surmise classify` against Konclude on seeded Horn ontologies with chains, ranges and inverses.

    check_hierarchies.py FIRST-LAST

Prints each ontology on which the two differ, and then exits with 1.
"""
import random
import re
import sys
import tempfile
from collections import Counter
from pathlib import Path

from hierarchies import by_konclude, by_surmise, differing

BATCH = 50  # seeds share a file, each with names of its own, because starting Konclude costs the most
SECONDS = 3


class HornOntology:
    """Valid OWL 2 DL: a property is built only from those before it."""

    def __init__(self, seed: int):
        self.random = random.Random(seed)
        self.classes = [f":s{seed}C{number}" for number in range(self.random.randint(4, 10))]
        self.properties = [f":s{seed}r{number}" for number in range(self.random.randint(2, 5))]

    def role(self, end: int | None = None) -> str:
        name = self.random.choice(self.properties[:end])
        return f"ObjectInverseOf({name})" if self.random.random() < 0.25 else name

    def concept(self, depth: int) -> str:
        if depth == 0 or self.random.random() < 0.2:
            return self.random.choice(self.classes)
        if self.random.random() < 0.35:
            return f"ObjectIntersectionOf({self.random.choice(self.classes)} {self.restriction(depth)})"
        return self.restriction(depth)

    def restriction(self, depth: int) -> str:
        return f"ObjectSomeValuesFrom({self.role()} {self.concept(depth - 1)})"

    def property_axiom(self) -> str:
        place = self.random.randrange(1, len(self.properties))
        top, first, second = self.properties[place], self.role(place), self.role(place)
        chain = self.random.choice([f"{first} {second}", f"{top} {first}", f"{first} {top}"])
        return self.random.choice([f"SubObjectPropertyOf(ObjectPropertyChain({chain}) {top})"] * 2 + [
            f"SubObjectPropertyOf({first} {top})", f"TransitiveObjectProperty({self.random.choice(self.properties)})"])

    def axiom(self) -> str:
        name, other = self.random.sample(self.classes, 2)
        return self.random.choice([f"SubClassOf({name} {self.concept(2)})"] * 8 + [
            f"SubClassOf({self.concept(2)} {name})", f"EquivalentClasses({name} {self.restriction(2)})",
        ] * 3 + [self.property_axiom()] * 5 + [
            f"ObjectPropertyRange({self.role()} {name})", f"ObjectPropertyDomain({self.role()} {name})",
            f"SubClassOf({name} ObjectAllValuesFrom({self.role()} {other}))", f"DisjointClasses({name} {other})"])

    def lines(self) -> list[str]:
        declared = [f"Declaration(Class({name}))" for name in self.classes]
        declared += [f"Declaration(ObjectProperty({name}))" for name in self.properties]
        return declared + [self.axiom() for _ in range(self.random.randint(6, 18))]


def compare(seeds: range, path: Path) -> Counter[str]:
    lines = [line for seed in seeds for line in HornOntology(seed).lines()]
    path.write_text("\n".join(["Prefix(:=<http://example.org/>)", "Ontology(", *lines, ")\n"]))
    theirs = by_konclude(path, SECONDS if len(seeds) > 1 else 1)
    ours = by_surmise(path, 60)
    if theirs.links is None or ours.links is None or ours.undecided:
        if len(seeds) == 1:
            return Counter(["no answer from Konclude" if theirs.links is None else "UNDECIDED"])
        return compare(seeds[:len(seeds) // 2], path) + compare(seeds[len(seeds) // 2:], path)
    wrong = sorted({int(re.findall(r"/s(\d+)C", name)[0]) for name in differing(ours.links, theirs.links)})
    for seed in wrong:
        print(f"seed {seed}:", *(line for line in HornOntology(seed).lines() if "Declaration" not in line), sep="\n  ")
    return Counter(agreed=len(seeds) - len(wrong), DIFFERENT=len(wrong))


def main() -> int:
    first, last = map(int, sys.argv[1].split("-"))
    outcomes: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        for start in range(first, last + 1, BATCH):
            outcomes += compare(range(start, min(start + BATCH, last + 1)), Path(folder) / "random.ofn")
    for outcome, count in sorted(outcomes.items()):
        print(f"{count:6} {outcome}")
    return int(any(outcome.isupper() for outcome in outcomes))


if __name__ == "__main__":
    sys.exit(main())
