"""Times `surmise classify` beside Konclude, and prints the table of docs/performance.md.

    bench_classify.py FILE...     these ontologies, 10 seconds each
    bench_classify.py             a generated one shaped like SNOMED CT
"""
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import clinical_terms
from hierarchies import by_konclude, by_surmise, differing
from measuring import PROGRAM, SECONDS

CLASSES = 350_000


def logical_part(source: str, target: Path) -> Path:
    """In functional syntax, without the declarations that Konclude cannot read."""
    text = subprocess.run([PROGRAM, "convert", source, "--labels-only"], capture_output=True, text=True,
                          check=True).stdout
    skipped = ("Annotation", "Declaration(Annotation", "Declaration(Datatype")
    target.write_text("".join(line for line in text.splitlines(True) if not line.startswith(skipped)))
    return target


def compare_files(files: list[str], path: Path) -> None:
    print("| Ontology | Direct links | surmise | Konclude | Hierarchy |\n" + "| --- " * 5 + "|")
    ratios = []
    for file in files:
        ours, theirs = by_surmise(logical_part(file, path), SECONDS), by_konclude(path, SECONDS)
        notes = [f"{ours.undecided:,} undecided"] if ours.undecided else []
        if ours.links is not None and theirs.links is not None:
            ratios.append(theirs.seconds / ours.seconds)
            count = len(differing(ours.links, theirs.links))
            notes.insert(0, f"{count} classes differ" if count else "same")
        times = [f"{run.seconds:.2f} s" if run.links is not None else "none" for run in (ours, theirs)]
        name = Path(file).name.split(".")[0]
        print(f"| {name} | {len(ours.links or []):,} | {' | '.join(times)} | {', '.join(notes)} |", flush=True)
    if ratios:
        print(f"\nKonclude takes {statistics.geometric_mean(ratios):.1f} times as long (geometric mean).")


def compare_generated(path: Path) -> None:
    path.write_text(clinical_terms.document(CLASSES))
    ours = by_surmise(path, 0)
    print(f"surmise: {ours.seconds:.1f} s, {ours.megabytes:.0f} MB, {len(ours.links or []):,} links", flush=True)
    theirs = by_konclude(path, 6 * SECONDS)
    print(f"Konclude: {theirs.seconds:.1f} s" + (", no answer" if theirs.links is None else ""))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "ontology.ofn"
        compare_files(sys.argv[1:], path) if sys.argv[1:] else compare_generated(path)


if __name__ == "__main__":
    main()
