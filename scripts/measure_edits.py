#!/usr/bin/env python3
"""Measures how useful the single edits are: is an axiom that was removed suggested again, and at which rank?

A case is a subclass link between named classes, drawn from the inferred hierarchy, and an axiom drawn
from a justification of it, such that the link is lost without the axiom and the axiom is not the link itself.
Direct links are edges of the inferred hierarchy; distant ones lead to any higher class.
"""
import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from measuring import PROGRAM, measure, print_head, print_row

OWL = "http://www.w3.org/2002/07/owl#"
TRIES_FOR_A_CASE = 5

Link = tuple[str, str]


@dataclass
class Outcome:
    link: Link
    removed: str
    exact: int | None  # the rank of the removed axiom
    part: int | None  # the rank of it or of one of its conjuncts
    seconds: float  # of the whole process
    megabytes: float


def operands(term: str) -> tuple[str, list[str]]:
    """The keyword and the operands of a term in functional syntax."""
    keyword, _, rest = term.partition("(")
    found, depth, start = [], 0, 0
    for token in re.finditer(r'<[^>]*>|"(?:\\.|[^"\\])*"|[() ]', rest):
        depth += (token[0] == "(") - (token[0] == ")")
        if depth < 0 or (depth == 0 and token[0] == " "):
            found.append(rest[start:token.start()])
            start = token.end()
    return keyword, found


def parts(axiom: str) -> set[str]:
    """The axiom, the inclusions of a class in a conjunct that it states, and its disjoint pairs."""
    keyword, members = operands(axiom)
    pairs = [(one, other) for one in members for other in members if one != other]
    if keyword == "DisjointClasses":
        return {axiom} | {f"DisjointClasses({one} {other})" for one, other in pairs}
    found = {axiom}
    for sub, whole in {"SubClassOf": pairs[:1], "EquivalentClasses": pairs}.get(keyword, []):
        kind, conjuncts = operands(whole)
        found |= {f"SubClassOf({sub} {one})" for one in [whole, *(conjuncts if kind == "ObjectIntersectionOf" else [])]}
    return found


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

    def outcomes(self, candidates: Iterator[Link], count: int, chance: random.Random) -> Iterator[Outcome]:
        links = [link for link, _ in zip(candidates, range(count * TRIES_FOR_A_CASE))]
        for link, answer in zip(links, self.ask(links)):
            axioms = sorted({one["functional"] for one in answer.get("reason", [])} - {"SubClassOf(%s %s)" % link})
            outcome = self.without(chance.choice(axioms), link) if axioms else None
            if outcome:
                yield outcome
                count -= 1
            if count == 0:
                return

    def has_other_path(self, link: Link, axiom: str) -> bool:
        """Whether stated links still lead there without the axiom, which saves loading the ontology to see it."""
        reached = [link[0]]
        for one in reached:
            reached += [above for above in self.stated[one]
                        if above not in reached and f"SubClassOf({one} {above})" != axiom]
        return link[1] in reached

    def without(self, axiom: str, link: Link) -> Outcome | None:
        """None if the link is not lost."""
        if self.has_other_path(link, axiom):
            return None
        before, found, after = self.text.partition(f"\n{axiom}\n")
        if not found:
            sys.exit(f"{self.whole} has no line {axiom}")
        self.damaged.write_text(f"{before}\n{after}")
        answer, seconds, megabytes = measure("abduce", str(self.damaged), "--observe", "%s SubClassOf %s" % link)
        if answer["status"] == "entailed":
            return None
        edits = [edit["axiom"]["functional"] for edit in answer.get("edits", [])]

        def rank(wanted: set[str]) -> int | None:
            return next((place for place, edit in enumerate(edits, 1) if edit in wanted), None)

        return Outcome(link, axiom, rank({axiom}), rank(parts(axiom)), seconds, megabytes)


def report(name: str, kind: str, outcomes: list[Outcome]) -> None:
    def shares(ranks: list[int | None]) -> Iterator[str]:
        found = [rank for rank in ranks if rank]
        for hits in (len(found), sum(rank <= 5 for rank in found)):
            yield f"{100 * hits / len(ranks):.0f}%"

    if outcomes:
        times = sorted(one.seconds for one in outcomes)
        print_row(name, kind, len(outcomes), *shares([one.exact for one in outcomes]),
                  next(shares([one.part for one in outcomes])), f"{times[len(times) // 2]:.2f} s", f"{times[-1]:.2f} s",
                  f"{max(one.megabytes for one in outcomes):.0f} MB")


def run_trials(arguments: argparse.Namespace, folder: Path) -> None:
    print_head("Ontology", "Links", "Cases", "Listed", "In the first five", "It or a part", "Median", "Slowest",
               "Memory")
    totals: dict[str, list[Outcome]] = defaultdict(list)
    for source in arguments.ontologies:
        trial = Trial(source, folder)
        for kind, links in (("direct", trial.direct_links), ("distant", trial.distant_links)):
            chance = random.Random(f"{arguments.seed} {source.name} {kind}")
            outcomes = list(trial.outcomes(links(chance), arguments.cases, chance))
            totals[kind] += outcomes
            report(source.name.split(".")[0], kind, outcomes)
            for one in outcomes if arguments.verbose else []:
                print(source.name, kind, one.exact, one.part, *one.link, one.removed, sep="\t", file=sys.stderr)
    totals["both"] = totals["direct"] + totals["distant"]
    for kind, outcomes in totals.items():
        report("all", kind, outcomes)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ontologies", type=Path, nargs="+")
    parser.add_argument("--cases", type=int, default=25, help="for each ontology and kind of link")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="a folder that keeps the converted files for the next run")
    parser.add_argument("--verbose", action="store_true", help="print each case with its ranks on standard error")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = arguments.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        run_trials(arguments, folder)


if __name__ == "__main__":
    main()
