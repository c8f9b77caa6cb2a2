"""Checks that each layer includes only the layers that it may, and that only cli/ prints or exits."""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# Bottom to top, as in CMakeLists.txt.
LAYERS = """logic owl reason calculus normalise forget filter interpolate abduce hitting_set match generate repair
            report api cli""".split()
# The engine knows terms, but no syntax and no labels.
MAY_USE_OWL = {"owl", "report", "api", "cli"}

INCLUDE = re.compile(r'#include "(\w+)/')
PRINT_OR_EXIT = re.compile(r"\bstd::(cout|cerr|clog)\b|(?<![\w.>:])(std::)?(printf|fprintf|puts|exit|_exit)\(")


def may_include(layer: str, other: str) -> bool:
    below = other in LAYERS[:LAYERS.index(layer) + 1]
    return below and (other != "owl" or layer in MAY_USE_OWL)


def faults(layer: str, line: str) -> Iterator[str]:
    include = INCLUDE.match(line)
    if include and not may_include(layer, include[1]):
        yield f"{layer}/ may not include {include[1]}/"
    if "ranges::stable_sort" in line.partition("//")[0]:
        yield "use sort_stably from logic/ranges.hpp, which says why"
    if layer != "cli" and PRINT_OR_EXIT.search(line.partition("//")[0]):
        yield "only cli/ may print or exit"


def main() -> int:
    found = [
        f"{path.relative_to(ROOT)}:{number}: {fault}"
        for layer in LAYERS
        for path in sorted((ROOT / layer).rglob("*.[ch]pp"))
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
        for fault in faults(layer, line)
    ]
    print("\n".join(found) or "The includes follow the layers.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
