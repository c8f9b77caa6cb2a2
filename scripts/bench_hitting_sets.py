"""Measures `surmise abduce --method hitting-set`, and prints the tables of docs/performance.md.

    python3 scripts/bench_hitting_sets.py suite FOLDER     lubm.owl, INDEX.tsv and the expected sets of CATS
    python3 scripts/bench_hitting_sets.py compare FOLDER   cats-family.owl, cats-coffee.owl and cats-lubm-0.owl
"""
import argparse
import csv
import re
from pathlib import Path
from typing import Any

from measuring import SECONDS, measure, print_head, print_row

COMPARED = [("Family", "cats-family.owl", "jane Type Mother"),
            ("Coffee", "cats-coffee.owl", "a Type Macchiato"),
            ("LUBM", "cats-lubm-0.owl", "jack Type Person")]


def abduce(ontology: Path, observation: str, *flags: str) -> tuple[dict[str, Any], float]:
    return measure("abduce", str(ontology), "--observe", observation, "--method", "hitting-set",
                   "--max-explanations", "0", *flags)[:2]


def class_sets(answer: dict[str, Any]) -> set[frozenset[str]]:
    return {frozenset(re.findall(r"#(\w+)>", axiom["functional"])[0] for axiom in one["axioms"])
            for one in answer["explanations"]}


def suite(folder: Path) -> None:
    print("| Classes in the observation | `--allow` | Exact and complete | Most explanations | Slowest |")
    print("| --- | --- | --- | --- | --- |")
    rows = list(csv.DictReader((folder / "INDEX.tsv").read_text().splitlines(), delimiter="\t"))
    for allowed in ("class", "class,negated-class"):
        for size in range(1, 6):
            runs = []
            for row in (row for row in rows if row["observation"].count(" and ") + 1 == size):
                lines = (folder / row["expected"]).read_text().split()
                expected = {frozenset(re.findall(r"(\w+)\(", line)) for line in lines}
                answer, seconds = abduce(folder / "lubm.owl", row["observation"], "--allow", allowed)
                count = len(answer["explanations"])
                runs.append((answer["complete"] and class_sets(answer) == expected and count == len(expected),
                             count, seconds))
            right, counts, times = zip(*runs)
            print(f"| {size} | `{allowed}` | {sum(right)} of {len(runs)} | {max(counts):,} | {max(times):.3f} s |")


def cell(answer: dict[str, Any], seconds: float) -> str:
    if answer["status"] == "limit":
        return f"over {SECONDS} s"
    return f"{len(answer['explanations'])}{'✓' * answer['complete']} in {seconds:.2f} s"


def compare(folder: Path) -> None:
    print_head("Algorithm", *(name for name, _, _ in COMPARED))
    for algorithm in ("dual", "mhs", "mhs-mxp", "mxp", "qxp"):
        print_row(f"`{algorithm}`", *(cell(*abduce(folder / file, observation, "--algorithm", algorithm))
                                      for _, file, observation in COMPARED))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("table", choices=["suite", "compare"])
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    (suite if arguments.table == "suite" else compare)(arguments.folder)


if __name__ == "__main__":
    main()
