"""Measures `surmise match` on seeded problems, and prints the tables of docs/performance.md."""
import random
import statistics
import tempfile
from collections import Counter
from pathlib import Path

from measuring import measure

SETS = 200
OFFERS = 10_000


def write_ontology(path: Path, frames: list[str]) -> str:
    path.write_text("\n".join(["Prefix: : <http://example.org/>", "Ontology: <http://example.org/>", *frames]))
    return str(path)


def set_cover(folder: Path, elements: int, smallest: int, largest: int, seed: int) -> tuple[int, float]:
    """The construction in theorem 1 of the paper, on random sets. The size of the cover is 0 at the time limit."""
    generator = random.Random(seed)
    sets = {f"S{i}": generator.sample(range(elements), generator.randint(smallest, largest)) for i in range(SETS)}
    covers = {name: {f"{letter}{j}" for j in members for letter in "AB"} for name, members in sets.items()}
    wanted = sorted(set().union(*covers.values()))
    frames = [f"Class: {name}" for name in wanted]
    frames += [f"Class: {name} SubClassOf: {', '.join(sorted(above))}" for name, above in covers.items()]
    answer, seconds = measure("match", write_ontology(folder / "cover.omn", frames), "--request", " and ".join(wanted),
                              "--offer", "Thing", "--minimal", "length", "--timeout", "30")
    if answer["status"] == "limit":
        return 0, seconds
    chosen = answer["matches"][0]["assume"]["text"].split(" and ")
    assert set().union(*(covers[name] for name in chosen)) == set(wanted)
    return len(chosen), seconds


def set_covers(folder: Path) -> None:
    print("| Elements | Size of a set | Solved | Size of the cover | Median | Slowest |\n" + "| --- " * 6 + "|")
    for elements, smallest, largest in [(50, 3, 8), (100, 3, 10), (100, 10, 20), (200, 3, 8), (200, 5, 12)]:
        sizes, times = zip(*(set_cover(folder, elements, smallest, largest, seed) for seed in range(3)))
        solved = [size for size in sizes if size > 0]
        print(f"| {elements} | {smallest} to {largest} | {len(solved)} of {len(sizes)} | "
              f"{', '.join(map(str, solved))} | {statistics.median(times):.2f} s | {max(times):.2f} s |", flush=True)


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
    print("| `--minimal` | Potential | Partial | Time |\n" + "| --- " * 4 + "|")
    for minimal in ("irreducible", "weakest", "length"):
        answer, seconds = measure("match", ontology, "--request", request, "--offers", str(offers),
                                  "--minimal", minimal, "--timeout", "0")
        verdicts = Counter(match["verdict"] for match in answer["matches"])
        print(f"| `{minimal}` | {verdicts['potential']:,} | {verdicts['partial']:,} | {seconds:.2f} s |", flush=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        rankings(Path(folder))
        print()
        set_covers(Path(folder))


if __name__ == "__main__":
    main()
