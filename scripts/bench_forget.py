#!/usr/bin/env python3
"""Times `surmise forget` on a random share of the names of each ontology, and prints a Markdown table.

A run is the whole process, from reading the ontology to writing the view as an OWL file.
"""
import argparse
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from measuring import PROGRAM

DECLARATION = re.compile(r"^Declaration\((?:Class|ObjectProperty)\((<[^>]*>)\)\)", re.MULTILINE)


@dataclass
class Run:
    finished: bool
    seconds: float
    with_witnesses: bool


def names_of(ontology: Path) -> list[str]:
    """The classes and object properties, which `convert` declares whether or not the file does."""
    text = subprocess.run([PROGRAM, "convert", ontology, "--labels-only"], capture_output=True, encoding="utf-8",
                          check=True).stdout
    return sorted(name for name in set(DECLARATION.findall(text)) if "/2002/07/owl#" not in name)


def forget(args: argparse.Namespace, ontology: Path, names: list[str]) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        call = [PROGRAM, "forget", str(ontology), "--forget-file", "-", "--method", args.method,
                "--timeout", str(args.timeout), "--max-memory", "2G", "-o", f"{folder}/view.ofn"]
        start = time.monotonic()
        done = subprocess.run(call, input="\n".join(names), capture_output=True, encoding="utf-8")
        seconds = time.monotonic() - start
    if done.returncode not in (0, 3):
        sys.exit(f"{ontology}: exit status {done.returncode}: {done.stderr}")
    if args.verbose:
        print(f"{ontology.name} {seconds:.2f} s:", *done.stderr.splitlines(), file=sys.stderr)
    finished = done.returncode == 0 and seconds <= args.timeout and "could not eliminate" not in done.stderr
    return Run(finished, seconds, "must have elements" not in done.stderr)


def row(percent: int, runs: list[Run]) -> str:
    finished = [run for run in runs if run.finished]
    return (f"| {percent}% | {len(finished)} of {len(runs)} ({100 * len(finished) / len(runs):.0f}%) "
            f"| {sum(run.with_witnesses for run in finished)} "
            f"| {statistics.median(run.seconds for run in runs):.2f} s |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ontologies", type=Path, nargs="+")
    parser.add_argument("--percent", type=int, nargs="+", default=[10, 30, 50])
    parser.add_argument("--seeds", type=int, nargs="+", default=[1], help="one random choice of names for each")
    parser.add_argument("--timeout", type=float, default=10)
    parser.add_argument("--method", default="support")
    parser.add_argument("--verbose", action="store_true", help="report each run on standard error")
    args = parser.parse_args()
    names = {ontology: names_of(ontology) for ontology in args.ontologies}
    print("| Names forgotten | Finished | Of those, exact | Median time |")
    print("| --- | --- | --- | --- |")
    for percent in args.percent:
        runs = []
        for seed in args.seeds:
            for ontology, known in names.items():
                chance = random.Random(f"{ontology.name} {percent} {seed}")
                runs.append(forget(args, ontology, chance.sample(known, max(1, round(len(known) * percent / 100)))))
        print(row(percent, runs), flush=True)


if __name__ == "__main__":
    main()
