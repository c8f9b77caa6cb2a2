"""Questions with a known answer, on whole ontologies.

A case is a subclass link between named classes, drawn from the inferred hierarchy, and an axiom drawn
from a justification of it, such that the link is lost without the axiom and the axiom is not the link itself.
Direct links are edges of the inferred hierarchy; distant ones lead to any higher class.
"""
import json
import random
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from measuring import PROGRAM, measure

OWL = "http://www.w3.org/2002/07/owl#"
TRIES_FOR_A_CASE = 5

Link = tuple[str, str]


class Case(NamedTuple):
    link: Link
    removed: str
    justification: list[str]

    @property
    def observation(self) -> str:
        return "%s SubClassOf %s" % self.link


def direct_superclasses(ontology: Path) -> dict[str, list[str]]:
    """Of each satisfiable class."""
    parents = defaultdict(list)
    for sub, parent in measure("classify", str(ontology), timeout=0).answer["links"]:
        if not sub.startswith(OWL) and not parent.startswith(OWL):
            parents[f"<{sub}>"].append(f"<{parent}>")
    return {sub: sorted(above) for sub, above in sorted(parents.items())}


class Trial:
    """The cases of one ontology."""

    def __init__(self, source: Path, folder: Path) -> None:
        self.whole = folder / f"{source.name}.ofn"
        self.damaged = folder / "damaged.ofn"
        if not self.whole.exists():
            subprocess.run([PROGRAM, "convert", source, "-o", self.whole], check=True, capture_output=True)
            # Without the annotations other than labels, which surmise skips anyway, each case loads sooner.
            labels = r'^AnnotationAssertion\((?!<[^>]*[#/](?:label|prefLabel)>)(?:[^"\n]|"(?:\\.|[^"\\])*")*\n'
            self.whole.write_text(re.sub(labels, "", self.whole.read_text(), flags=re.M))
        self.text = self.whole.read_text()
        self.parents = direct_superclasses(self.whole)
        self.stated: dict[str, set[str]] = defaultdict(set)
        for sub, above in re.findall(r"^SubClassOf\((<\S+>) (<\S+>)\)$", self.text, flags=re.M):
            self.stated[sub].add(above)

    def ask(self, links: list[Link]) -> list[Any]:
        lines = "".join(json.dumps({"observe": f"{sub} SubClassOf {above}"}) + "\n" for sub, above in links)
        command = [PROGRAM, "abduce", str(self.whole), "--batch", "-", "--timeout", "20"]
        done = subprocess.run(command, input=lines, check=True, capture_output=True, encoding="utf-8")
        return [json.loads(line) for line in done.stdout.splitlines()]

    def direct_links(self, chance: random.Random) -> Iterator[Link]:
        links = [(sub, above) for sub in self.parents for above in self.parents[sub] if above not in self.stated[sub]]
        chance.shuffle(links)
        yield from links

    def distant_links(self, chance: random.Random) -> Iterator[Link]:
        for sub in chance.sample(list(self.parents), len(self.parents)):
            ancestors = list(self.parents[sub])
            for one in ancestors:
                ancestors += [above for above in self.parents.get(one, []) if above not in ancestors]
            if distant := ancestors[len(self.parents[sub]):]:
                yield sub, chance.choice(distant)

    def has_other_path(self, link: Link, axiom: str) -> bool:
        """Whether stated links still lead there without the axiom, which saves loading the ontology to see it."""
        reached = [link[0]]
        for one in reached:
            reached += [above for above in self.stated[one]
                        if above not in reached and f"SubClassOf({one} {above})" != axiom]
        return link[1] in reached

    def cases(self, candidates: Iterator[Link], count: int, chance: random.Random) -> Iterator[Case]:
        """Enough for `count` lost links, as a rule. During each, `damaged` is the ontology without its axiom."""
        links = [link for link, _ in zip(candidates, range(count * TRIES_FOR_A_CASE))]
        for link, answer in zip(links, self.ask(links)):
            axioms = sorted({one["functional"] for one in answer.get("reason", [])} - {"SubClassOf(%s %s)" % link})
            axiom = chance.choice(axioms) if axioms else None
            if axiom is None or self.has_other_path(link, axiom):
                continue
            before, found, after = self.text.partition(f"\n{axiom}\n")
            if not found:
                sys.exit(f"{self.whole} has no line {axiom}")
            self.damaged.write_text(f"{before}\n{after}")
            yield Case(link, axiom, axioms)
