"""Has Konclude, a reasoner that shares nothing with surmise, check answers."""
import re
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .problems import Problem
from .process import execute
from .runs import Hypothesis
from .statements import all_of, any_of, as_axiom, hold, names_in, one_fails, without_top

CONFIRMED, UNDECIDED, WRONG = "confirmed", "undecided", "wrong"
EQUIVALENT = "equivalent"


def is_installed() -> bool:
    return shutil.which("Konclude") is not None


class Konclude(NamedTuple):
    ontology: str  # in functional syntax
    scratch: Path
    seconds: float
    megabytes: int

    def is_consistent_with(self, axioms: list[str]) -> bool | None:
        """None if it cannot tell. OWL has no fixpoints."""
        if any("Fixpoint(" in axiom for axiom in axioms):
            return None
        file = self.scratch / "check.ofn"
        file.write_bytes("\n".join([self.ontology.rstrip()[:-1], *without_top(axioms), ")\n"]).encode())
        # It hangs with one worker, and calls a file that it could not read consistent.
        output = execute(["Konclude", "consistency", "-w", "2", "-i", file], self.seconds, self.megabytes).output
        verdict = re.search(rb"is (in)?consistent", output)
        return verdict[1] is None if verdict and b"{error}" not in output else None


class Claim(NamedTuple):
    fault: str  # what is wrong if it fails
    axioms: list[str]
    consistent: bool


def _claims(problem: Problem, status: str, hypothesis: Hypothesis) -> Iterator[Claim]:
    refutation = as_axiom(one_fails(problem.observation))
    if status == "entailed":
        yield Claim("the observation is not entailed", [refutation], False)
    if status == "contradictory":
        yield Claim("the observation is not contradictory", problem.observation, False)
    listed = hypothesis.explanations
    for index in sorted({0, len(listed) - 1}) if listed else []:
        name, axioms = f"explanation {index + 1}", listed[index]
        yield Claim(f"{name} is not sound", [*axioms, refutation], False)
        if hypothesis.independent[index]:
            others = [other for other in listed[:index] + listed[index + 1:] if "Fixpoint(" not in "".join(other)]
            yield Claim(f"{name} is not consistent and independent",
                        [*axioms, *(as_axiom(one_fails(other)) for other in others)], True)
        elif status in ("limit", "incomplete"):
            yield Claim(f"{name} is not consistent", axioms, True)


def is_checkable(status: str, hypothesis: Hypothesis) -> bool:
    """That nothing explains an observation is beyond a consistency check."""
    return status in ("entailed", "contradictory") or bool(hypothesis.explanations)


def verify(problem: Problem, status: str, hypothesis: Hypothesis, konclude: Konclude) -> str:
    """CONFIRMED, UNDECIDED, or WRONG with the fault. Of the explanations, the first and the last are checked."""
    used = names_in({axiom for axioms in hypothesis.explanations for axiom in axioms})
    if forgotten := used.intersection(problem.forgotten):
        return f"{WRONG}: uses the forgotten name {min(forgotten)}"
    verdict = CONFIRMED
    for claim in _claims(problem, status, hypothesis):
        consistent = konclude.is_consistent_with(claim.axioms)
        if consistent is None:
            verdict = UNDECIDED
        elif consistent != claim.consistent:
            return f"{WRONG}: {claim.fault}"
    return verdict


def compare(one: Hypothesis, other: Hypothesis, konclude: Konclude) -> str:
    """How the first hypothesis stands to the second, given the ontology."""
    if one.factors == other.factors:
        return EQUIVALENT

    def goes_beyond(weak: Hypothesis, strong: Hypothesis) -> bool | None:
        """Whether `weak` can hold while `strong` does not. Without factors there is no explanation."""
        holds = all_of(any_of(map(hold, factor)) for factor in weak.factors or [[]])
        fails = any_of(all_of(map(one_fails, factor)) for factor in strong.factors or [[]])
        return konclude.is_consistent_with([as_axiom(holds), as_axiom(fails)])

    verdicts: dict[tuple[bool | None, bool | None], str] = {
        (False, False): EQUIVALENT, (True, False): "weaker", (False, True): "stronger", (True, True): "incomparable"}
    return verdicts.get((goes_beyond(one, other), goes_beyond(other, one)), UNDECIDED)
