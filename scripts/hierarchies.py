"""Class hierarchies from surmise and from Konclude, in a form that can be compared."""
import subprocess
import time
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Iterable
from xml.etree import ElementTree

from measuring import measure

OWL = "http://www.w3.org/2002/07/owl#"
Superclasses = dict[str, frozenset[str]]  # those of an empty class are just Nothing


@dataclass
class Run:
    seconds: float
    links: list[list[str]] | None = None  # None if it did not finish; an equivalence is a cycle
    undecided: int = 0
    megabytes: float = 0


def cycles(groups: Iterable[list[str]]) -> list[list[str]]:
    return [[group[i - 1], member] for group in groups for i, member in enumerate(group)]


def by_surmise(path: Path, seconds: float) -> Run:
    answer, taken, megabytes = measure("classify", str(path), timeout=seconds)
    if answer["status"] != "classified":
        return Run(taken)
    empty = [[name, OWL + "Nothing"] for name in answer["unsatisfiable"]]
    return Run(taken, answer["links"] + cycles(answer["equivalent"]) + empty, len(answer["undecided"]), megabytes)


def by_konclude(path: Path, seconds: float) -> Run:
    result = path.with_suffix(".result.xml")
    start = time.monotonic()
    try:  # it hangs with one worker
        log = subprocess.run(["Konclude", "classification", "-w", "2", "-i", path, "-o", result], text=True,
                             capture_output=True, check=False, timeout=seconds).stdout
    except subprocess.TimeoutExpired:
        return Run(seconds)
    taken = time.monotonic() - start
    if "{error}" in log or not result.exists():
        return Run(taken)
    root = ElementTree.parse(result).getroot()
    result.unlink()

    def members(kind: str) -> list[list[str]]:
        return [[member.attrib["IRI"] for member in axiom] for axiom in root.iter(f"{{{OWL}}}{kind}")]

    return Run(taken, members("SubClassOf") + cycles(members("EquivalentClasses")))


def closure(links: list[list[str]], names: set[str]) -> Superclasses:
    """Of these classes. Without the class itself and Thing, and without those that have no other superclass."""
    parents = defaultdict(set)
    for sub, parent in links:
        parents[sub].add(parent)
    found = {}
    for name in names:
        reached, open_names = {name, OWL + "Thing"}, [name, OWL + "Thing"]
        while open_names:
            new = parents[open_names.pop()] - reached
            reached |= new
            open_names += new
        above = {OWL + "Nothing"} if OWL + "Nothing" in reached else reached - {name, OWL + "Thing"}
        if above and name != OWL + "Nothing":
            found[name] = frozenset(above)
    return found


def differing(ours: list[list[str]], theirs: list[list[str]]) -> list[str]:
    """The classes whose superclasses are not the same in both."""
    names = {sub for sub, _ in ours + theirs}  # one without a link is still under what is equivalent to Thing
    one, other = closure(ours, names), closure(theirs, names)
    return sorted(name for name in one.keys() | other.keys() if one.get(name) != other.get(name))
