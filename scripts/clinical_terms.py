"""A seeded EL ontology with the shape of SNOMED CT.

Its top-level hierarchies have about SNOMED's shares. A third of the classes are defined, each by a parent and groups
of attributes, mostly by narrowing what its parent says. Anatomy has part-of, and some groups nest.
"""
import random
from dataclasses import dataclass, field
from typing import Iterator

# For each hierarchy: its share of the classes, the share of those that are defined, and its attributes by range.
HIERARCHIES: dict[str, tuple[float, float, dict[str, str]]] = {
    "Anatomy": (0.10, 0.0, {}),
    "Morphology": (0.015, 0.0, {}),
    "Organism": (0.10, 0.0, {}),
    "Substance": (0.08, 0.0, {}),
    "Qualifier": (0.035, 0.0, {}),
    "Object": (0.045, 0.0, {}),
    "Other": (0.045, 0.0, {}),
    "Finding": (0.335, 0.58, {"site": "Anatomy", "morphology": "Morphology", "organism": "Organism",
                              "agent": "Substance", "course": "Qualifier", "dueTo": "Finding"}),
    "Procedure": (0.17, 0.5, {"directSite": "Anatomy", "method": "Qualifier", "device": "Object",
                              "directSubstance": "Substance", "focus": "Finding"}),
    "Product": (0.075, 0.75, {"ingredient": "Substance", "form": "Qualifier"}),
}
ROLE_AXIOMS = [
    "TransitiveObjectProperty(:partOf)",
    "SubObjectPropertyOf(:directSite :procedureSite)",
    "SubObjectPropertyOf(:organism :cause)",
    "SubObjectPropertyOf(:agent :cause)",
    "SubObjectPropertyOf(:dueTo :associatedWith)",
    "SubObjectPropertyOf(ObjectPropertyChain(:ingredient :modificationOf) :ingredient)",
    "SubObjectPropertyOf(ObjectPropertyChain(:site :partOf) :site)",
]
Group = dict[str, int]  # attributes and the numbers of their values


@dataclass
class Hierarchy:
    name: str
    children: list[list[int]] = field(default_factory=lambda: [[]])
    groups: list[list[Group]] = field(default_factory=lambda: [[]])

    def below(self, start: int, rng: random.Random) -> int:
        """A class one or two levels down, if there is one."""
        for _ in range(rng.randint(1, 2)):
            start = rng.choice(self.children[start] or [start])
        return start


class Terminology:
    def __init__(self, seed: int) -> None:
        self.rng = random.Random(seed)
        self.hierarchies = {name: Hierarchy(name) for name in HIERARCHIES}

    def axioms(self, classes: int) -> Iterator[str]:
        yield from ROLE_AXIOMS
        for name, (share, defined, attributes) in HIERARCHIES.items():
            for number in range(1, round(classes * share)):
                yield from self._class(self.hierarchies[name], number, defined, attributes)

    def _class(self, own: Hierarchy, number: int, defined: float, attributes: dict[str, str]) -> Iterator[str]:
        # A random earlier class as the parent gives a depth of about ten.
        parent = self.rng.randrange(number)
        own.children[parent].append(number)
        own.children.append([])
        parts = [f":{own.name}{parent}"]
        is_defined = self.rng.random() < defined
        if not is_defined and number > 20 and self.rng.random() < 0.25:
            parts.append(f":{own.name}{self.rng.randrange(number // 20)}")
        groups = self._narrowed(own.groups[parent], attributes) if attributes else []
        own.groups.append(groups)
        parts += [self._group(group, attributes) for group in groups]
        if own.name == "Anatomy" and number > 100 and self.rng.random() < 0.1:
            parts.append(f"ObjectSomeValuesFrom(:partOf :Anatomy{self.rng.randrange(number // 10)})")
        if own.name == "Substance" and self.rng.random() < 0.1:
            parts.append(f"ObjectSomeValuesFrom(:modificationOf :Substance{self.rng.randrange(number)})")
        if is_defined and groups and self.rng.random() < 0.7:
            parts[0] = f":{own.name}0"  # as in SNOMED, the genus is the nearest primitive class
        kind = "EquivalentClasses" if is_defined and groups else "SubClassOf"
        yield f"{kind}(:{own.name}{number} {intersection(parts)})"

    def _narrowed(self, inherited: list[Group], attributes: dict[str, str]) -> list[Group]:
        groups = [dict(group) for group in inherited]
        if not groups or (len(groups) < 3 and self.rng.random() < 0.06):
            groups.append({})
        group = self.rng.choice(groups)
        while True:
            attribute = self.rng.choice(list(attributes) if len(group) < 3 else list(group))
            values = self.hierarchies[attributes[attribute]]
            before = group.get(attribute)
            if before is None or not values.children[before]:
                group[attribute] = self.rng.randrange(max(1, len(values.children) // self.rng.choice([1, 10, 100])))
            else:
                group[attribute] = values.below(before, self.rng)
            if len(group) > 1 or self.rng.random() < 0.3:
                return groups

    @staticmethod
    def _group(group: Group, attributes: dict[str, str]) -> str:
        parts = [f"ObjectSomeValuesFrom(:{name} :{attributes[name]}{value})" for name, value in group.items()]
        return f"ObjectSomeValuesFrom(:group {intersection(parts)})"


def intersection(parts: list[str]) -> str:
    parts = list(dict.fromkeys(parts))
    return parts[0] if len(parts) == 1 else f"ObjectIntersectionOf({' '.join(parts)})"


def document(classes: int, seed: int = 1) -> str:
    lines = ["Prefix(:=<http://example.org/clinical#>)", "Ontology(", *Terminology(seed).axioms(classes), ")\n"]
    return "\n".join(lines)
