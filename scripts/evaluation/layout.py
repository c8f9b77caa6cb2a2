"""Statistics as text, tables as Markdown, and CSV that is safe in a spreadsheet."""
import csv
import io
import math
import re
import statistics
from collections.abc import Iterable, Sequence
from typing import NamedTuple

NONE = "–"
SPREAD = ["Min", "Median", "Mean", "P90", "Max"]
LONGEST_CELL = 32000  # spreadsheets take no more


def number(value: float) -> str:
    """Three significant digits, without cutting a whole number short."""
    if 100 <= value < 1e9:
        return f"{value:.0f}"
    return f"{value:.5f}".rstrip("0").rstrip(".") if value < 0.001 else f"{value:.3g}"


def mean(values: Sequence[float]) -> str:
    return number(sum(values) / len(values)) if values else NONE


def largest(values: Sequence[float]) -> str:
    return number(max(values)) if values else NONE


def spread(values: Sequence[float]) -> list[str]:
    """The columns of SPREAD. The percentile is the nearest rank."""
    if not values:
        return [NONE] * len(SPREAD)
    ordered = sorted(values)
    return [number(ordered[0]), number(statistics.median(ordered)), mean(ordered),
            number(ordered[math.ceil(len(ordered) * 9 / 10) - 1]), largest(ordered)]


def percent(truths: Iterable[bool]) -> str:
    """It is 100.0 only if all are true."""
    listed = list(truths)
    if not listed:
        return NONE
    return f"{min(100 * sum(listed) / len(listed), 100 if all(listed) else 99.9):.1f}"


def _plain(text: object) -> str:
    return re.sub(r"[\\`*_\[\]<>|&~$]", r"\\\g<0>", re.sub(r"[\x00-\x1f\x7f]", " ", str(text)))


class Table(NamedTuple):
    title: str
    note: str
    header: Sequence[str]
    rows: Sequence[Sequence[object]]

    def markdown(self) -> str:
        lines = ["| " + " | ".join(map(_plain, row)) + " |"
                 for row in (self.header, ["---"] * len(self.header), *self.rows)]
        return "\n\n".join(filter(None, [f"## {self.title}", self.note, "\n".join(lines) if self.rows else "None."]))


def _defused(value: object) -> object:
    if not isinstance(value, str):
        return value
    is_formula = value.lstrip().startswith(("=", "+", "-", "@")) or value.startswith(("\t", "\r"))
    return "'" * is_formula + value[:LONGEST_CELL]


def spreadsheet(rows: Iterable[Iterable[object]]) -> str:
    """All text is quoted and none starts a formula. The byte-order mark tells Excel that it is UTF-8."""
    out = io.StringIO()
    csv.writer(out, quoting=csv.QUOTE_NONNUMERIC).writerows(map(_defused, row) for row in rows)
    return "\ufeff" + out.getvalue()
