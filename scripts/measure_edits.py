#!/usr/bin/env python3
"""Measures how useful the single edits are: is an axiom that was removed suggested again, and at which rank?"""
import argparse
import random
import re
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from lost_links import Case, Link, Trial
from measuring import measure, print_head, print_row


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


def outcome_of(trial: Trial, case: Case) -> Outcome | None:
    """None if the link is not lost."""
    answer, seconds, megabytes = measure("abduce", str(trial.damaged), "--observe", case.observation)
    if answer["status"] == "entailed":
        return None
    edits = [edit["axiom"]["functional"] for edit in answer.get("edits", [])]

    def rank(wanted: set[str]) -> int | None:
        return next((place for place, edit in enumerate(edits, 1) if edit in wanted), None)

    return Outcome(case.link, case.removed, rank({case.removed}), rank(parts(case.removed)), seconds, megabytes)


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
            cases = trial.cases(links(chance), arguments.cases, chance)
            outcomes = list(islice(filter(None, (outcome_of(trial, case) for case in cases)), arguments.cases))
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
