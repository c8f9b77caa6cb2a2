"""Everything that decides an evaluation's results. It is saved with them, so that each step can run by itself."""
import hashlib
from dataclasses import dataclass

from .experiments import EXPERIMENTS, Variant


class EvaluationError(Exception):
    """Something that the user can put right. The message is one line."""


@dataclass(frozen=True)
class Settings:
    ontologies: dict[str, str]  # the path for each name
    min_axioms: int
    max_axioms: int
    allow: list[str]  # the requirements on an ontology that are waived
    problems: dict[str, int]  # for each chosen experiment, how many in each of its cells
    methods: list[str]  # empty for each experiment's own
    filters: list[str]
    seed: int
    timeout: float
    megabytes: int
    verify: float

    def variants(self, experiment: str) -> list[Variant]:
        methods = self.methods or EXPERIMENTS[experiment].methods
        return [Variant(method, filter_) for method in methods for filter_ in self.filters]

    def problem_count(self, experiment: str) -> int:
        """For one ontology."""
        return self.problems[experiment] * len(EXPERIMENTS[experiment].cells)

    @property
    def patience(self) -> float:
        """The seconds for selecting one ontology, generating one cell, or one call of Konclude."""
        return min(max(10 * self.timeout, 20), 600)


def seeded(*parts: object) -> int:
    """A number below 2**32 that depends on the parts alone."""
    return int.from_bytes(hashlib.sha256(repr(parts).encode()).digest()[:4], "big")
