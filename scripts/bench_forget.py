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
LOSS = re.compile("must have elements|may be missing")


@dataclass
class Run:
    finished: bool
    seconds: float
    exact: bool
    growth: float  # how many times larger the view's file is than the ontology's


@dataclass
class Source:
    path: Path
    names: list[str]
    size: int  # in bytes, as the program writes it


def read(ontology: Path) -> Source:
    """`convert` declares the classes and object properties whether or not the file does."""
    text = subprocess.run([PROGRAM, "convert", ontology], capture_output=True, encoding="utf-8", check=True).stdout
    names = sorted(name for name in set(DECLARATION.findall(text)) if "/2002/07/owl#" not in name)
    return Source(ontology, names, len(text.encode()))


def forget(args: argparse.Namespace, source: Source, names: list[str]) -> Run:
    ontology = source.path
    with tempfile.TemporaryDirectory() as folder:
        view = Path(folder, "view.ofn")
        call = [PROGRAM, "forget", str(ontology), "--forget-file", "-", "--method", args.method,
                "--timeout", str(args.timeout), "--max-memory", "2G", "-o", str(view)]
        start = time.monotonic()
        done = subprocess.run(call, input="\n".join(names), capture_output=True, encoding="utf-8")
        seconds = time.monotonic() - start
        size = view.stat().st_size if view.exists() else 0
    if done.returncode not in (0, 3):
        sys.exit(f"{ontology}: exit status {done.returncode}: {done.stderr}")
    if args.verbose:
        print(f"{ontology.name} {seconds:.2f} s:", *done.stderr.splitlines(), file=sys.stderr)
    finished = done.returncode == 0 and seconds <= args.timeout and "could not eliminate" not in done.stderr
    return Run(finished, seconds, not LOSS.search(done.stderr), size / source.size)


def row(percent: int, runs: list[Run]) -> str:
    finished = [run for run in runs if run.finished]
    return (f"| {percent}% | {len(finished)} of {len(runs)} ({100 * len(finished) / len(runs):.0f}%) "
            f"| {sum(run.exact for run in finished)} "
            f"| {max((run.growth for run in finished), default=0):.1f}× "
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
    sources = [read(ontology) for ontology in args.ontologies]
    print("| Names forgotten | Finished | Of those, exact | Most growth | Median time |")
    print("| --- | --- | --- | --- | --- |")
    for percent in args.percent:
        runs = []
        for seed in args.seeds:
            for source in sources:
                chance = random.Random(f"{source.path.name} {percent} {seed}")
                count = max(1, round(len(source.names) * percent / 100))
                runs.append(forget(args, source, chance.sample(source.names, count)))
        print(row(percent, runs), flush=True)


if __name__ == "__main__":
    main()
