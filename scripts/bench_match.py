"""Measures `surmise match` on seeded problems, and prints the tables of docs/performance.md."""
import argparse
import random
import re
import statistics
import subprocess
import tempfile
import time
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from measuring import SECONDS, measure, print_head, print_row

SETS = 200
SEEDS = range(3)
OFFERS = 10_000


class Shape(NamedTuple):
    elements: int
    smallest: int  # size of a set
    largest: int
    heaviest: int = 1


SHAPES = [Shape(50, 3, 8), Shape(100, 3, 10), Shape(100, 10, 20), Shape(200, 3, 8), Shape(200, 5, 12),
          Shape(200, 10, 20, 100), Shape(500, 3, 10), Shape(200, 10, 20)]


def write_ontology(path: Path, frames: list[str]) -> str:
    path.write_text("\n".join(["Prefix: : <http://example.org/>", "Ontology: <http://example.org/>", *frames]))
    return str(path)


def by_cbc(path: Path, sets: dict[str, list[int]], weights: dict[str, int]) -> tuple[int | None, float]:
    """The bare integer program, without the reasoning that finds it."""
    rows = [" + ".join(name for name in sets if element in sets[name]) + " >= 1"
            for element in sorted(set().union(*sets.values()))]
    objective = " + ".join(f"{weights[name]} {name}" for name in sets)
    path.write_text("\n".join(["Minimize", objective, "Subject To", *rows, "Binary", *sets, "End"]))
    start = time.monotonic()
    log = subprocess.run(["cbc", path, "sec", str(SECONDS), "solve"], capture_output=True, text=True, check=True).stdout
    optimum = re.search(r"Optimal solution found\s+Objective value:\s+(\d+)", log)
    return int(optimum[1]) if optimum else None, time.monotonic() - start


def set_cover(folder: Path, shape: Shape, seed: int) -> tuple[float, float]:
    """The construction in theorem 1 of the paper, on random sets. Gives the seconds of surmise and of CBC."""
    elements, smallest, largest, heaviest = shape
    generator = random.Random(seed)
    sets = {f"S{i}": generator.sample(range(elements), generator.randint(smallest, largest)) for i in range(SETS)}
    covers = {name: {f"{letter}{j}" for j in members for letter in "AB"} for name, members in sets.items()}
    wanted = sorted(set().union(*covers.values()))
    frames = [f"Class: {name}" for name in wanted]
    frames += [f"Class: {name} SubClassOf: {', '.join(sorted(above))}" for name, above in covers.items()]
    weights = {name: generator.randint(1, heaviest) for name in covers} | dict.fromkeys(wanted, heaviest)
    (folder / "weights.txt").write_text("".join(f"{name} {weight}\n" for name, weight in weights.items()))
    answer, seconds, _ = measure("match", write_ontology(folder / "cover.omn", frames), "--offer", "Thing",
                                 "--request", " and ".join(wanted), "--weights", str(folder / "weights.txt"))
    optimum, seconds_of_cbc = by_cbc(folder / "cover.lp", sets, weights)
    if answer["status"] != "limit":
        chosen = answer["matches"][0]["assume"]["text"].split(" and ")
        assert set().union(*(covers[name] for name in chosen)) == set(wanted)
        assert optimum in (None, sum(weights[name] for name in chosen))
    return seconds, seconds_of_cbc


def summary(times: tuple[float, ...]) -> str:
    median, late = statistics.median(times), sum(seconds >= SECONDS for seconds in times)
    return f"{median:.2f} s" + f", {late} unsolved" * (late > 0) if median < SECONDS else f"{late} unsolved"


def set_covers(folder: Path) -> None:
    print_head("Elements", "Size of a set", "Weights", "surmise", "CBC")
    for shape in SHAPES:
        weights = f"1 to {shape.heaviest}" if shape.heaviest > 1 else "1"
        times = zip(*(set_cover(folder, shape, seed) for seed in SEEDS))
        print_row(shape.elements, f"{shape.smallest} to {shape.largest}", weights, *map(summary, times))


def description(generator: random.Random, length: int) -> str:
    """Satisfiable, since it takes at most one class from each family."""
    parts = []
    for family in generator.sample(range(20), length):
        name = f"C{family}_{generator.randrange(3)}"
        role = f"r{family % 8}"
        count = f"{role} min {generator.randint(1, 3)}" if family < 8 else f"{role} max {generator.randint(3, 5)}"
        parts.append(generator.choice([name, name, f"{name}_{generator.randrange(3)}", f"D{family}",
                                       f"{role} only {name}", count]))
    return " and ".join(parts)


def rankings(folder: Path) -> None:
    """The market has 20 families of three disjoint classes, each with subclasses, and 20 defined classes."""
    frames = [f"ObjectProperty: r{i}" for i in range(8)]
    for family in range(20):
        frames += [f"Class: C{family}", f"Class: D{family} EquivalentTo: C{family}_0 and r{family % 8} min 2"]
        frames += [f"Class: C{family}_{i} SubClassOf: C{family}" for i in range(3)]
        frames += [f"Class: C{family}_{i}_{j} SubClassOf: C{family}_{i}" for i in range(3) for j in range(3)]
        frames.append("DisjointClasses: " + ", ".join(f"C{family}_{i}" for i in range(3)))
    ontology = write_ontology(folder / "market.omn", frames)
    generator = random.Random(1)
    offers = folder / "offers.txt"
    offers.write_text("".join(f"offer {i}: {description(generator, 10)}\n" for i in range(OFFERS)))
    request = description(generator, 10)
    print_head("`--minimal`", "Potential", "Partial", "Time")
    for minimal in ("irreducible", "weakest", "length"):
        answer, seconds, _ = measure("match", ontology, "--request", request, "--offers", str(offers),
                                     "--minimal", minimal)
        verdicts = Counter(match["verdict"] for match in answer["matches"])
        print_row(f"`{minimal}`", f"{verdicts['potential']:,}", f"{verdicts['partial']:,}", f"{seconds:.2f} s")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", choices=["ranking", "cover"])
    table = rankings if parser.parse_args().table == "ranking" else set_covers
    with tempfile.TemporaryDirectory() as folder:
        table(Path(folder))


if __name__ == "__main__":
    main()
