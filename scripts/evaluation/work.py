"""Generates, runs and verifies the problems of some jobs, skipping all that the journals hold already."""
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from tqdm import tqdm

from . import problems, verify
from .experiments import EXPERIMENTS, Variant
from .problems import Problem
from .process import Item, ask, in_parallel
from .runs import SOLVED, Hypothesis, summarise
from .settings import seeded
from .store import Job, Journal


def with_progress(title: str, work: Callable[[Item], None], items: Iterable[Item], total: int, workers: int) -> None:
    with tqdm(desc=title, total=total, unit="", disable=not sys.stderr.isatty(), smoothing=0.02) as bar:
        def counted(item: Item) -> None:
            work(item)
            bar.update()

        in_parallel(counted, items, workers)


def comparison_key(problem: Problem, variant: Variant) -> str:
    return f"{problem.key(variant)} compared"


@dataclass(frozen=True)
class Task:
    """All that is done with one problem."""
    job: Job
    problem: Problem
    background: str
    runs: Journal
    checks: Journal

    def do(self) -> None:
        settings = self.job.results.settings
        variants = settings.variants(self.job.experiment)
        ontology = self.problem.ontology(self.background)
        with tempfile.TemporaryDirectory(prefix="surmise-") as scratch:
            if missing := [variant for variant in variants if self.problem.key(variant) not in self.runs.records]:
                arguments = self.problem.write(ontology, Path(scratch))
                for variant in missing:
                    self._run(variant, arguments)
            if verify.is_installed():
                konclude = verify.Konclude(ontology, Path(scratch), settings.patience, settings.megabytes)
                for variant in variants:
                    self._verify(variant, konclude)
                    self._compare(variant, Variant(variants[0].method, "full"), konclude)

    def _run(self, variant: Variant, arguments: list[str]) -> None:
        settings = self.job.results.settings
        answer, finished = ask([self.job.results.program, *arguments, "--method", variant.method,
                                "--filter", variant.filter, "--threads", "1", "--stats"],
                               settings.timeout, settings.megabytes)
        hypothesis = Hypothesis.of(answer)
        record = {"run": vars(summarise(answer, hypothesis, finished))}
        if self._is_sampled(variant) or self._is_compared(variant):
            record["hypothesis"] = vars(hypothesis)
        self.runs.add(self.problem.key(variant), record)

    def _is_sampled(self, variant: Variant) -> bool:
        settings = self.job.results.settings
        lot = seeded(settings.seed, self.job.ontology, self.job.experiment, self.problem.key(variant))
        return lot < settings.verify * 2**32

    def _is_compared(self, variant: Variant) -> bool:
        return EXPERIMENTS[self.job.experiment].compares_methods and variant.filter == "full"

    def _answer(self, variant: Variant) -> tuple[str, Hypothesis]:
        record = self.runs.records[self.problem.key(variant)]
        return record["run"]["status"], Hypothesis(**record["hypothesis"])

    def _verify(self, variant: Variant, konclude: verify.Konclude) -> None:
        key = self.problem.key(variant)
        if key not in self.checks.records and self._is_sampled(variant) and verify.is_checkable(*self._answer(variant)):
            self.checks.add(key, {"verdict": verify.verify(self.problem, *self._answer(variant), konclude)})

    def _compare(self, variant: Variant, reference: Variant, konclude: verify.Konclude) -> None:
        key = comparison_key(self.problem, variant)
        if key in self.checks.records or variant == reference or not self._is_compared(variant):
            return
        (status, hypothesis), (other_status, other) = self._answer(variant), self._answer(reference)
        if status in SOLVED and other_status in SOLVED:
            self.checks.add(key, {"verdict": verify.compare(hypothesis, other, konclude)})


def _tasks(jobs: list[Job]) -> Iterator[Task]:
    for job in jobs:
        background, runs, checks = job.background(), job.runs(), job.checks()
        for problem in problems.load(job)[0]:
            yield Task(job, problem, background, runs, checks)


def complete(jobs: list[Job], workers: int) -> None:
    with_progress("generating", problems.generate, jobs, len(jobs), workers)
    total = sum(job.results.settings.problem_count(job.experiment) for job in jobs)
    with_progress("running", Task.do, _tasks(jobs), total, workers)
