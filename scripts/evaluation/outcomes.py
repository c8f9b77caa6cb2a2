"""Gathers all that a results folder holds, for the report."""
from dataclasses import dataclass, field

from . import corpus, problems
from .experiments import Variant
from .runs import SOLVED, Run
from .settings import Settings
from .store import Job, Results
from .verify import WRONG
from .work import comparison_key


@dataclass(frozen=True)
class Outcome:
    """A run with what was found of its answer."""
    run: Run
    verified: str  # empty if it was not in the sample
    compared: str  # with the first method's hypothesis; empty if it was not
    timeout: float

    @property
    def solved(self) -> bool:
        return self.run.status in SOLVED and not self.verified.startswith(WRONG)

    @property
    def is_fault(self) -> bool:
        return self.run.status in ("crash", "error", "inconsistent") or self.verified.startswith(WRONG)

    def charged(self, seconds: float) -> float:
        """A time for the statistics, where a run without an answer counts as taking the whole limit."""
        return seconds if self.run.status in (*SOLVED, "incomplete") else self.timeout

    @property
    def seconds(self) -> float:
        return self.charged(self.run.cpu_seconds)


@dataclass(frozen=True)
class Row:
    """A problem with its outcomes."""
    ontology: str
    experiment: str
    cell: str
    problem: str
    axioms: int
    forgotten: int
    observation: str
    outcomes: dict[Variant, Outcome]


@dataclass(frozen=True)
class Evaluation:
    settings: Settings
    selections: dict[str, corpus.Selection]
    rows: list[Row] = field(default_factory=list)
    empty_cells: list[tuple[str, str, str, str]] = field(default_factory=list)  # ontology, experiment, cell, why

    def outcomes(self, experiment: str, variant: Variant, cell: str = "", ontology: str = "") -> list[Outcome]:
        return [row.outcomes[variant] for row in self.rows
                if row.experiment == experiment and cell in ("", row.cell) and ontology in ("", row.ontology)
                and variant in row.outcomes]

    def variants(self, experiment: str, filter_: str = "") -> list[Variant]:
        """Those that were run."""
        run = {variant for row in self.rows if row.experiment == experiment for variant in row.outcomes}
        return [one for one in self.settings.variants(experiment) if one in run and filter_ in ("", one.filter)]

    @property
    def selected(self) -> list[str]:
        return [ontology for ontology, selection in self.selections.items() if not selection.left_out]

    @property
    def runs_missing(self) -> int:
        return sum(len(self.settings.variants(row.experiment)) - len(row.outcomes) for row in self.rows)


def _add_job(evaluation: Evaluation, job: Job) -> None:
    posed, failures = problems.load(job)
    evaluation.empty_cells.extend((job.ontology, job.experiment, cell, why) for cell, why in failures.items())
    runs = job.runs().records
    verdicts = {key: record["verdict"] for key, record in job.checks().records.items()}
    for problem in posed:
        outcomes = {
            variant: Outcome(Run(**runs[problem.key(variant)]["run"]), verdicts.get(problem.key(variant), ""),
                             verdicts.get(comparison_key(problem, variant), ""), evaluation.settings.timeout)
            for variant in evaluation.settings.variants(job.experiment) if problem.key(variant) in runs}
        evaluation.rows.append(Row(job.ontology, job.experiment, problem.cell, problem.name, len(problem.observation),
                                   len(problem.forgotten), problem.text, outcomes))


def gather(results: Results) -> Evaluation:
    evaluation = Evaluation(results.settings, corpus.selections(results))
    for experiment in results.settings.problems:
        for ontology in evaluation.selected:
            _add_job(evaluation, Job(results, ontology, experiment))
    return evaluation
