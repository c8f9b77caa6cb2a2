"""Writes report.md, the spreadsheets and the plots."""
from collections import Counter
from collections.abc import Iterator
from dataclasses import astuple, fields

from . import plots, tables_5_6, tables_7
from .experiments import EXPERIMENTS
from .layout import SPREAD, Table, percent, spread, spreadsheet
from .outcomes import Evaluation, gather
from .runs import Run
from .store import Results, write_whole
from .verify import CONFIRMED, UNDECIDED, WRONG

STATUSES = ["explained", "unexplained", "entailed", "contradictory", "incomplete", "limit"]

INTRODUCTION = """\
# Evaluation

The rows marked "thesis" are from Del-Pinto's thesis (2022), whose tables give these their numbers. **Its corpus,
problems, hardware and time limits differ** (300 s a phase in tables 5.2 to 6.3, 1000 s in 6.4, 600 s in chapter 7),
so the rows show orders of magnitude and are no controlled comparison.

Here each run had one thread, {timeout:g} s by the wall clock and {megabytes} MB. Times are the CPU seconds of the
whole process, loading included, unless a table says otherwise. **A run that reached a limit or crashed counts as a
failure in every success rate, and as {timeout:g} s in every time statistic**; chapter 7 of the thesis leaves such
runs out of its times. An `incomplete` or wrong answer is a failure that counts with its own time."""


def _overview(evaluation: Evaluation) -> Table:
    rows = []
    for experiment in evaluation.settings.problems:
        for variant in evaluation.variants(experiment):
            outcomes = evaluation.outcomes(experiment, variant)
            statuses = Counter(outcome.run.status for outcome in outcomes)
            rows.append([experiment, variant, len(outcomes), percent(outcome.solved for outcome in outcomes),
                         *spread([outcome.seconds for outcome in outcomes])[1:],
                         *(statuses[status] for status in STATUSES), sum(outcome.is_fault for outcome in outcomes)])
    note = "\n".join(f"- `{name}`: {EXPERIMENTS[name].title}" for name in evaluation.settings.problems)
    return Table("Overview", note, ["Experiment", "Method and filter", "Runs", "Success %",
                                    *(f"{name} s" for name in SPREAD[1:]), *STATUSES, "faults"], rows)


def _faults(evaluation: Evaluation) -> Table:
    rows = [[row.ontology, row.experiment, row.problem, variant, outcome.run.status,
             outcome.verified or outcome.run.message]
            for row in evaluation.rows for variant, outcome in row.outcomes.items() if outcome.is_fault]
    return Table("Crashes and wrong answers",
                 "`scripts/evaluate-step RESULTS_DIR export ONTOLOGY EXPERIMENT PROBLEM FOLDER` writes a problem out.",
                 ["Ontology", "Experiment", "Problem", "Method and filter", "Status", "Fault"], rows)


def summary(evaluation: Evaluation) -> str:
    outcomes = [outcome for row in evaluation.rows for outcome in row.outcomes.values()]
    verdicts = Counter(outcome.verified.partition(":")[0] for outcome in outcomes if outcome.verified)
    lines = [
        f"{len(evaluation.selected)} of {len(evaluation.selections)} ontologies were selected, with "
        f"{len(evaluation.rows)} problems.",
        f"Of {len(outcomes)} runs, {sum(outcome.solved for outcome in outcomes)} solved theirs and "
        f"{sum(outcome.is_fault for outcome in outcomes)} crashed or gave a wrong answer.",
        f"Konclude was given {verdicts.total()} answers: " + ", ".join(
            f"{verdicts[verdict]} {verdict}" for verdict in (CONFIRMED, WRONG, UNDECIDED)) + "."
        if verdicts else "No answer was verified: none was sampled, or Konclude is not installed."]
    if evaluation.empty_cells:
        lines.append(f"{len(evaluation.empty_cells)} sets of problems were not generated.")
    if evaluation.runs_missing:
        lines.append(f"UNFINISHED: {evaluation.runs_missing} runs have not been made, and count nowhere.")
    return "\n".join(lines)


def _markdown(evaluation: Evaluation, pictures: list[str]) -> str:
    left_out = [[name, selection.left_out] for name, selection in evaluation.selections.items() if selection.left_out]
    tables = [_overview(evaluation), _faults(evaluation), *tables_5_6.tables(evaluation), *tables_7.tables(evaluation),
              Table("Ontologies left out", "", ["Ontology", "Why"], left_out),
              Table("Problems not generated", "", ["Ontology", "Experiment", "Set", "Why"], evaluation.empty_cells)]
    return "\n\n".join([INTRODUCTION.format(**vars(evaluation.settings)), summary(evaluation),
                        *(f"![{name}]({name})" for name in pictures), *(table.markdown() for table in tables)]) + "\n"


def _corpus_rows(evaluation: Evaluation) -> Iterator[list[object]]:
    sizes = ["tbox", "abox", "classes", "properties", "individuals"]
    yield ["ontology", "file", "left_out", "axioms", *(f"alc_{size}" for size in sizes)]
    for name, selection in evaluation.selections.items():
        yield [name, evaluation.settings.ontologies[name], selection.left_out, selection.axioms,
               *map(selection.alc.get, sizes)]


def _problem_rows(evaluation: Evaluation) -> Iterator[list[object]]:
    settings = evaluation.settings
    variants = dict.fromkeys(variant for experiment in settings.problems for variant in settings.variants(experiment))
    columns = [*(field.name for field in fields(Run)), "verified", "compared"]
    yield ["ontology", "experiment", "set", "problem", "axioms", "forgotten", "observation",
           *(f"{variant}/{column}" for variant in variants for column in columns)]
    for row in evaluation.rows:
        cells: list[object] = [row.ontology, row.experiment, row.cell, row.problem, row.axioms, row.forgotten,
                               row.observation]
        for outcome in map(row.outcomes.get, variants):
            cells += [*astuple(outcome.run), outcome.verified, outcome.compared] if outcome else [None] * len(columns)
        yield cells


def write(results: Results) -> Evaluation:
    evaluation = gather(results)
    pictures = {"solved.png": plots.solved_against_time(evaluation)}
    if evaluation.variants("sizes"):
        pictures["signature.png"] = plots.time_against_signature(evaluation)
    files: dict[str, str | bytes] = {
        **pictures,
        "corpus.csv": spreadsheet(_corpus_rows(evaluation)),
        "problems.csv": spreadsheet(_problem_rows(evaluation)),
        "report.md": _markdown(evaluation, list(pictures)),
    }
    for name, content in files.items():
        write_whole(results.folder / name, content)
    return evaluation
