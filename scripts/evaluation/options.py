"""The command line of scripts/evaluate."""
import argparse
import os
from collections.abc import Callable, Collection
from pathlib import Path

from .corpus import WAIVERS, find_ontologies
from .experiments import EXPERIMENTS, FILTERS, METHODS
from .settings import Settings, seeded

DEFAULT_PROBLEMS = 30
QUICK = {"sample": 8, "problems": [("", 1)], "timeout": 1.0, "stop_after": 90.0}


def _between(kind: type[int] | type[float], least: float, most: float = 1e9) -> Callable[[str], float]:
    def number(text: str) -> float:
        if not least <= (value := kind(text)) <= most:
            raise argparse.ArgumentTypeError(f"expected a number from {least:g} to {most:g}, found {text}")
        return value
    return number


def _some_of(words: Collection[str]) -> Callable[[str], list[str]]:
    def listed(text: str) -> list[str]:
        if unknown := set(text.split(",")).difference(words):
            raise argparse.ArgumentTypeError(f"expected some of {','.join(words)}, found {min(unknown)!r}")
        return [word for word in words if word in text.split(",")]
    return listed


def _counts(text: str) -> list[tuple[str, int]]:
    counts = [(name, count) for name, _, count in (part.rpartition("=") for part in text.split(","))]
    if not all(name in ("", *EXPERIMENTS) and count.isdecimal() and int(count) > 0 for name, count in counts):
        raise argparse.ArgumentTypeError(f"expected counts such as 10 or 10,sizes=2, found {text!r}")
    return [(name, int(count)) for name, count in counts]


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="scripts/evaluate", usage="%(prog)s SNAPSHOT_DIR -o RESULTS_DIR [options]",
        description="Repeats the experiments of Del-Pinto's thesis (2022) on a folder of ontologies. "
                    "The same command resumes a run that was stopped. docs/evaluation.md has the details.")
    parser.add_argument("snapshot", type=Path, metavar="SNAPSHOT_DIR", help="a folder of ontologies")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="RESULTS_DIR")
    parser.add_argument("--quick", action="store_true",
                        help="short for --sample 8 --problems 1 --timeout 1 --stop-after 90")

    add = parser.add_argument_group("the corpus").add_argument
    add("--min-axioms", type=_between(int, 0), default=100, metavar="N", help="default: 100")
    add("--max-axioms", type=_between(int, 0), default=40000, metavar="N", help="default: 40000")
    add("--allow", type=_some_of(WAIVERS), default=[], metavar="LIST", help=f"some of {','.join(WAIVERS)}")
    add("--sample", type=_between(int, 1), metavar="N", help="look at only so many files, chosen by the seed")

    add = parser.add_argument_group("the problems").add_argument
    add("--experiments", type=_some_of(EXPERIMENTS), default=list(EXPERIMENTS), metavar="LIST",
        help=f"some of {','.join(EXPERIMENTS)}; default: all")
    add("--problems", type=_counts, default=[], metavar="N",
        help=f"for each ontology and set; 10,sizes=2 gives one experiment its own; default: {DEFAULT_PROBLEMS}")
    add("--seed", type=int, default=1, metavar="N", help="default: 1")

    add = parser.add_argument_group("the runs").add_argument
    add("--methods", type=_some_of(METHODS), default=[], metavar="LIST",
        help=f"some of {','.join(METHODS)}; default: support, and what the thesis uses in each experiment")
    add("--filters", type=_some_of(FILTERS), default=list(FILTERS), metavar="LIST", help="default: full,approximate")
    add("--timeout", type=_between(float, 0.001), default=60.0, metavar="SECONDS", help="for each run; default: 60")
    add("--memory", type=_between(int, 1), default=4096, metavar="MB", help="for each run; default: 4096")
    add("--verify", type=_between(float, 0, 1), default=0.05, metavar="SHARE",
        help="the share of answers that Konclude checks; default: 0.05")
    add("-j", "--jobs", type=_between(int, 1), default=len(os.sched_getaffinity(0)), metavar="N",
        help="runs at a time; default: one for each core")
    add("--stop-after", type=_between(float, 0), metavar="SECONDS", help="then report what there is")
    add("--program", type=Path, metavar="FILE", help="default: build/surmise, which is built if need be")
    add("--prepare", action="store_true", help="only save the settings, for Snakemake to do the work")
    return parser


def parse(arguments: list[str]) -> argparse.Namespace:
    parser = _parser()
    if parser.parse_args(arguments).quick:
        parser.set_defaults(**QUICK)
    return parser.parse_args(arguments)


def settings_of(options: argparse.Namespace) -> Settings:
    found = find_ontologies(options.snapshot, options.output.resolve())
    sampled = sorted(found, key=lambda name: seeded(options.seed, name))[:options.sample]
    counts = {"": DEFAULT_PROBLEMS, **dict(options.problems)}
    return Settings(
        ontologies={name: found[name] for name in sorted(sampled)},
        min_axioms=options.min_axioms, max_axioms=options.max_axioms, allow=options.allow,
        problems={name: counts.get(name, counts[""]) for name in options.experiments},
        methods=options.methods, filters=options.filters, seed=options.seed, timeout=options.timeout,
        megabytes=options.memory, verify=options.verify)
