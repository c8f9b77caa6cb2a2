"""scripts/evaluate, which does all steps on this machine, and scripts/evaluate-step, which does one."""
import argparse
import fcntl
import os
import shlex
import subprocess
import sys
import threading
from collections.abc import Callable
from pathlib import Path

from . import corpus, options, problems, process, work
from .experiments import EXPERIMENTS
from .settings import EvaluationError
from .store import Job, Results

ROOT = Path(__file__).resolve().parents[2]
FAULTS_FOUND, STOPPED = 4, 3


def _program(given: Path | None) -> Path:
    if given is None and subprocess.run([ROOT / "scripts/run", "--version"], stdout=subprocess.DEVNULL).returncode:
        raise EvaluationError("surmise could not be built")
    program = given or ROOT / "build/surmise"
    if not program.is_file() or not os.access(program, os.X_OK):
        raise EvaluationError(f"{program} is not a program")
    return program


def _lock(folder: Path) -> None:
    """The lock lasts as long as the process."""
    folder.mkdir(parents=True, exist_ok=True)
    try:
        fcntl.flock(os.open(folder, os.O_RDONLY), fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError as error:
        raise EvaluationError(f"another evaluation is running in {folder}") from error
    except OSError:
        pass  # Some network file systems have no locks.


def _report(results: Results) -> bool:
    """Whether there was a crash or a wrong answer."""
    from . import report  # matplotlib takes a second to load, which no other step should pay
    evaluation = report.write(results)
    print(report.summary(evaluation), f"The report is {results.folder / 'report.md'}", sep="\n")
    return any(outcome.is_fault for row in evaluation.rows for outcome in row.outcomes.values())


def _do_all(results: Results, workers: int) -> None:
    ontologies = results.settings.ontologies
    work.with_progress("selecting", lambda name: corpus.select(results, name), ontologies, len(ontologies), workers)
    selected = corpus.selected(results)
    work.complete([Job(results, name, experiment) for experiment in results.settings.problems for name in selected],
                  workers)


def evaluate(arguments: list[str]) -> int:
    given = options.parse(arguments)
    settings, results = options.settings_of(given), Results(given.output)
    _lock(results.folder)
    if results.is_started:
        results.resume(settings)
        print(f"Resuming, with the copy of the program in {results.folder}", file=sys.stderr)
    else:
        results.start(settings, _program(given.program))
    if given.prepare:
        return 0
    process.stop_on_signals()
    if given.stop_after is not None:
        timer = threading.Timer(given.stop_after, process.stop.set)
        timer.daemon = True
        timer.start()
    try:
        _do_all(results, given.jobs)
    except process.Stopped:
        _report(results)
        raise
    found_faults = _report(results)
    if not corpus.selected(results):
        raise EvaluationError("no ontology was selected: the report says why")
    return FAULTS_FOUND if found_faults else 0


def _export(job: Job, name: str, folder: Path) -> None:
    problem = next((problem for problem in problems.load(job)[0] if problem.name == name), None)
    if problem is None:
        raise EvaluationError(f"{job.ontology} has no problem {name} in {job.experiment}")
    folder.mkdir(parents=True, exist_ok=True)
    print(shlex.join(["surmise", *problem.write(problem.ontology(job.background()), folder)]))


def _step_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="scripts/evaluate-step", description="One step of a prepared evaluation.")
    parser.add_argument("results", type=Path, metavar="RESULTS_DIR")
    steps = parser.add_subparsers(dest="step", required=True)
    select = steps.add_parser("select", help="decide whether an ontology is in the corpus")
    run = steps.add_parser("run", help="generate, run and verify one experiment on one ontology")
    steps.add_parser("report", help="write the report from all that is there")
    export = steps.add_parser("export", help="write a problem as files, and print the command that poses it")
    for step in (select, run, export):
        step.add_argument("ontology")
    for step in (run, export):
        step.add_argument("experiment", choices=EXPERIMENTS)
    export.add_argument("problem")
    export.add_argument("folder", type=Path)
    return parser


def evaluate_step(arguments: list[str]) -> int:
    given = _step_parser().parse_args(arguments)
    results = Results(given.results)
    process.stop_on_signals()
    if given.step == "report":
        _report(results)
    elif given.ontology not in results.settings.ontologies:
        raise EvaluationError(f"the evaluation has no ontology {given.ontology}")
    elif given.step == "select":
        corpus.select(results, given.ontology)
    elif given.experiment not in results.settings.problems or not results.background(given.ontology).exists():
        raise EvaluationError(f"the evaluation has no experiment {given.experiment} on {given.ontology}")
    elif given.step == "run":
        work.complete([Job(results, given.ontology, given.experiment)], workers=1)
    else:
        _export(Job(results, given.ontology, given.experiment), given.problem, given.folder)
    return 0


def main(command: Callable[[list[str]], int]) -> int:
    try:
        return command(sys.argv[1:])
    except (EvaluationError, OSError) as error:
        print(f"evaluate: error: {error}", file=sys.stderr)
        return 1
    except (process.Stopped, KeyboardInterrupt):
        print("evaluate: stopped before the end; the same command goes on from here", file=sys.stderr)
        return STOPPED
