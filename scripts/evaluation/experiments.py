"""Which problems each experiment poses, and to which methods."""
from typing import NamedTuple

METHODS = ("support", "saturation", "semantic")
FILTERS = ("full", "approximate")


class Variant(NamedTuple):
    """One way to run a problem."""
    method: str
    filter: str

    def __str__(self) -> str:
        return f"{self.method}/{self.filter}"


class Cell(NamedTuple):
    """A set of like problems. All but the name are values for flags of `surmise generate`."""
    name: str
    observe: str
    axioms: str
    forget: str


class Experiment(NamedTuple):
    title: str
    cells: tuple[Cell, ...]
    methods: tuple[str, ...]  # the default one, then those that the thesis uses here
    compares_methods: bool = False


def _chapter_7(axioms: str, forget: str) -> Experiment:
    kinds = {"ABox": "abox", "TBox": "tbox", "KB": "mixed"}
    cells = tuple(Cell(name, observe, axioms, forget) for name, observe in kinds.items())
    return Experiment(f"{axioms} axioms, {forget} of names forgotten", cells, ("support",))


EXPERIMENTS = {
    "e1": _chapter_7("1-10", "1-30%"),
    "e2": _chapter_7("1-10", "31-60%"),
    "e3": _chapter_7("11-20", "1-30%"),
    "single": Experiment(
        "one assertion, one class forgotten",
        (Cell("1", "class-assertion", "1", "1"),), METHODS, compares_methods=True),
    "shares": Experiment(
        "1-3 assertions, up to 10% of names forgotten",
        tuple(Cell(size, "assertions", "1-3", size) for size in ("1", "5%", "10%")), ("support", "semantic")),
    "sizes": Experiment(
        "one assertion, 1-256 classes forgotten",
        tuple(Cell(size, "class-assertion", "1", size) for size in ("1", "4", "16", "64", "256")),
        ("support", "saturation")),
}
