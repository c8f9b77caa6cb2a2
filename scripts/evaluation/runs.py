"""What is recorded of one run of one problem."""
import hashlib
import json
import math
from dataclasses import dataclass

from .process import Finished
from .store import Json

Axioms = list[str]  # in functional syntax

SOLVED = ("explained", "unexplained", "entailed", "contradictory")


@dataclass(frozen=True)
class Run:
    status: str  # the answer's, or `crash`
    message: str
    cpu_seconds: float
    wall_seconds: float
    forget_seconds: float  # by the wall clock, as is the next
    filter_seconds: float
    redundant: int  # the candidates that the entailment filter removed
    explanations: float  # if the list was cut, this and the next two count all combinations of the factors
    tbox_axioms: float
    abox_axioms: float
    truncated: bool
    fixpoints: bool
    nominals: bool
    inverses: bool
    digest: str  # of the status, the explanations and the factors


@dataclass(frozen=True)
class Hypothesis:
    explanations: list[Axioms]
    independent: list[bool]
    factors: list[list[Axioms]]

    @staticmethod
    def of(answer: Json) -> "Hypothesis":
        def axioms(holder: Json) -> Axioms:
            return [axiom["functional"] for axiom in holder["axioms"]]

        listed = answer.get("explanations", [])
        return Hypothesis([axioms(one) for one in listed], [bool(one["independent"]) for one in listed],
                          [[axioms(one) for one in factor["alternatives"]] for factor in answer.get("factors", [])])


def _is_assertion(axiom: str) -> bool:
    return axiom.partition("(")[0].endswith(("Assertion", "Individual", "Individuals"))


def _sizes(factors: list[list[Axioms]]) -> tuple[float, float, float]:
    """How many explanations, TBox axioms and ABox axioms the product has when it is multiplied out."""
    combinations = math.prod(float(len(factor)) for factor in factors)
    tbox = abox = 0.0
    for factor in filter(None, factors):
        assertions = sum(_is_assertion(axiom) for axioms in factor for axiom in axioms)
        abox += assertions * combinations / len(factor)
        tbox += (sum(map(len, factor)) - assertions) * combinations / len(factor)
    return combinations, tbox, abox


def summarise(answer: Json, hypothesis: Hypothesis, finished: Finished) -> Run:
    phases = answer.get("stats", [])

    def seconds(*names: str) -> float:
        return round(math.fsum(phase["seconds"] for phase in phases if phase["phase"] in names), 6)

    counts: dict[str, int] = next((phase["counts"] for phase in phases if phase["phase"] == "filter"), {})
    truncated = answer.get("truncated", False)
    factors = hypothesis.factors if truncated and hypothesis.factors else [hypothesis.explanations]
    text = json.dumps([answer["status"], hypothesis.explanations, hypothesis.factors])
    explanations, tbox_axioms, abox_axioms = _sizes(factors)
    return Run(
        status=answer["status"], message=answer.get("message", answer.get("limit", "")),
        cpu_seconds=round(finished.cpu, 6), wall_seconds=round(finished.wall, 6),
        forget_seconds=seconds("negate", "forget"), filter_seconds=seconds("filter", "combine"),
        redundant=max(0, counts.get("candidates", 0) - counts.get("kept", 0)),
        explanations=explanations, tbox_axioms=tbox_axioms, abox_axioms=abox_axioms, truncated=truncated,
        fixpoints="Fixpoint(" in text, nominals="ObjectOneOf(" in text or "ObjectHasValue(" in text,
        inverses="ObjectInverseOf(" in text, digest=hashlib.sha256(text.encode()).hexdigest()[:16])
