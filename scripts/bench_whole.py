#!/usr/bin/env python3
"""Times questions about lost subclass links on whole ontologies, with few names forgotten and with many.

Few is the default: the superclass. Many is the names of the link's justification and a random 30% of all others,
but neither the subclass nor a name of the removed axiom, so that a short explanation exists.
"""
import argparse
import random
import re
import statistics
import tempfile
from collections import Counter
from pathlib import Path

from lost_links import OWL, Case, Trial
from measuring import measure, print_head, print_row

SHARE_FORGOTTEN = 0.3
CLASS_AXIOMS = ("SubClassOf", "EquivalentClasses", "DisjointClasses", "ObjectPropertyDomain", "ObjectPropertyRange")

Run = tuple[float, int | None]  # the seconds, and at a limit the size up to which the answer is complete


def many_names(trial: Trial, case: Case, chance: random.Random) -> list[str]:
    declared = re.findall(r"^Declaration\((?:Class|ObjectProperty)\((<[^>]*>)\)\)$", trial.text, flags=re.M)
    passed = set(re.findall("<[^>]*>", " ".join(case.justification)))
    kept = {case.link[0], *re.findall("<[^>]*>", case.removed)}
    return [name[1:-1] for name in declared
            if (chance.random() < SHARE_FORGOTTEN or name in passed) and name not in kept and OWL not in name]


def run_cases(trial: Trial, arguments: argparse.Namespace, few: list[Run], many: list[Run]) -> None:
    chance = random.Random(f"{arguments.seed} {trial.whole.name}")
    names = trial.damaged.with_suffix(".txt")
    enough = len(few) + arguments.cases
    for case in trial.cases(trial.direct_links(chance), arguments.cases, chance):
        if not case.removed.startswith(CLASS_AXIOMS):
            continue
        names.write_text("\n".join(many_names(trial, case, chance)))
        question = ["abduce", str(trial.damaged), "--observe", case.observation]
        for runs, command in ((few, question), (many, [*question, "--forget-file", str(names)])):
            answer, seconds, _ = measure(*command, timeout=arguments.timeout)
            if answer["status"] == "entailed":
                break
            runs.append((seconds, answer.get("complete_up_to_size", 0) if answer["status"] == "limit" else None))
        if len(few) == enough:
            return


def report(name: str, runs: list[Run]) -> None:
    sizes = Counter(size for _, size in runs if size is not None)
    times = [seconds for seconds, _ in runs]
    print_row(name, f"{len(runs) - sizes.total()} of {len(runs)}", f"{statistics.median(times):.2f} s",
              f"{max(times):.2f} s", ", ".join(f"{sizes[size]} to {size}" for size in sorted(sizes)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ontologies", type=Path, nargs="+")
    parser.add_argument("--cases", type=int, default=5, help="for each ontology")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--timeout", type=float, default=5)
    arguments = parser.parse_args()
    few: list[Run] = []
    many: list[Run] = []
    with tempfile.TemporaryDirectory() as folder:
        for source in arguments.ontologies:
            run_cases(Trial(source, Path(folder)), arguments, few, many)
    print_head("Forgotten", "Finished", "Median", "Slowest", "The others are complete up to a size")
    report("the superclass", few)
    report("many names", many)


if __name__ == "__main__":
    main()
