"""The counterparts of tables 7.1 to 7.12 of the thesis.

Its initial hypothesis is the answer with the approximate filter, and its independent explanations that with the full.
"""
from collections.abc import Callable, Iterator

from .experiments import EXPERIMENTS, Variant
from .layout import NONE, SPREAD, Table, percent, spread
from .outcomes import Evaluation, Outcome
from .runs import Run
from .thesis import THESIS, figures

NUMBERS = {"e1": ("7.2", "7.6", "7.10"), "e2": ("7.3", "7.7", "7.11"), "e3": ("7.4", "7.8", "7.12")}
STAGES = {"approximate": "initial hypothesis", "full": "independent explanations"}
KINDS = [cell.name for cell in EXPERIMENTS["e1"].cells]
FIRST_COLUMNS = ["Stage", "Observation", "Source"]
OVER_EXPLAINED = "Over the solved problems that have an explanation."


def _explained(outcomes: list[Outcome]) -> list[Run]:
    return [outcome.run for outcome in outcomes if outcome.solved and outcome.run.explanations]


def _rows(evaluation: Evaluation, experiment: str, table: str, uncounted: int,
          measure: Callable[[str, list[Outcome]], list[str]]) -> list[list[str]]:
    """Each method above the thesis, which lacks the last `uncounted` columns."""
    rows = []
    for filter_, stage in STAGES.items():
        for kind in KINDS:
            rows += [[stage, kind, variant.method, *measure(filter_, evaluation.outcomes(experiment, variant, kind))]
                     for variant in evaluation.variants(experiment, filter_)]
            rows.append([stage, kind, THESIS, *figures(table, f"{filter_} {kind}"), *[NONE] * uncounted])
    return rows


def corpus(evaluation: Evaluation) -> Table:
    labels = {"tbox": "TBox axioms", "abox": "ABox axioms", "classes": "Classes", "properties": "Properties",
              "individuals": "Individuals"}
    rows = []
    for key, label in labels.items():
        rows.append([label, "here", *spread([evaluation.selections[name].alc[key] for name in evaluation.selected])])
        rows.append([label, THESIS, *figures("7.1", key)])
    return Table("Table 7.1: the corpus",
                 f"The ALC parts of {len(evaluation.selected)} ontologies; the thesis has 115.",
                 ["", "Source", *SPREAD], rows)


def times(evaluation: Evaluation, experiment: str) -> Table:
    def measure(filter_: str, outcomes: list[Outcome]) -> list[str]:
        seconds = [one.charged(one.run.filter_seconds) if filter_ == "full" else one.seconds for one in outcomes]
        return [*spread(seconds), percent(one.solved for one in outcomes), str(len(outcomes)),
                str(sum(not one.solved for one in outcomes))]

    number = NUMBERS[experiment][0]
    return Table(f"Table {number}: seconds for {EXPERIMENTS[experiment].title}",
                 "The first stage is a whole run. The second is the filtering alone, by the wall clock.",
                 [*FIRST_COLUMNS, *SPREAD, "Success %", "Runs", "Unsolved"],
                 _rows(evaluation, experiment, number, 2, measure))


def non_empty(evaluation: Evaluation) -> Table:
    def share(experiment: str, variant: Variant, kind: str) -> str:
        outcomes = evaluation.outcomes(experiment, variant, kind)
        return percent(one.solved and one.run.explanations > 0 for one in outcomes)

    rows = []
    for filter_, stage in STAGES.items():
        variants = dict.fromkeys(one for experiment in NUMBERS for one in evaluation.variants(experiment, filter_))
        for kind in KINDS:
            rows += [[stage, kind, variant.method, *(share(experiment, variant, kind) for experiment in NUMBERS)]
                     for variant in variants]
            rows.append([stage, kind, THESIS, *figures("7.5", f"{filter_} {kind}")])
    return Table("Table 7.5: hypotheses that are not empty, in percent",
                 "Of all runs here, and of the solved ones in the thesis. surmise drops an initial hypothesis that "
                 "contradicts the ontology, and the thesis keeps it.", [*FIRST_COLUMNS, *NUMBERS], rows)


def explanations(evaluation: Evaluation, experiment: str) -> Table:
    def measure(_: str, outcomes: list[Outcome]) -> list[str]:
        runs = _explained(outcomes)
        return [*spread([run.explanations for run in runs]), str(len(runs)), str(sum(run.truncated for run in runs))]

    number = NUMBERS[experiment][1]
    return Table(f"Table {number}: explanations for {EXPERIMENTS[experiment].title}",
                 f"{OVER_EXPLAINED} Where the list was cut at 100, all combinations of the factors count, here and in "
                 "the tables of axioms. That is an upper bound.",
                 [*FIRST_COLUMNS, *SPREAD, "Problems", "Cut"], _rows(evaluation, experiment, number, 2, measure))


def constructs(evaluation: Evaluation) -> Table:
    rows = []
    for experiment in NUMBERS:
        for kind in KINDS:
            for variant in evaluation.variants(experiment):
                runs = _explained(evaluation.outcomes(experiment, variant, kind))
                rows.append([experiment, kind, str(variant), percent(run.fixpoints for run in runs),
                             percent(run.nominals for run in runs), percent(run.inverses for run in runs)])
            rows.append([experiment, kind, THESIS, *figures("7.9", f"{experiment} {kind}")])
    return Table("Table 7.9: hypotheses with constructs beyond ALC, in percent",
                 f"{OVER_EXPLAINED} The thesis counts initial hypotheses.",
                 ["Experiment", "Observation", "Source", "Fixpoints", "Nominals", "Inverse properties"], rows)


def axioms(evaluation: Evaluation, experiment: str) -> Table:
    def measure(_: str, outcomes: list[Outcome]) -> list[str]:
        runs = _explained(outcomes)
        return [*spread([run.tbox_axioms for run in runs]), *spread([run.abox_axioms for run in runs])]

    number = NUMBERS[experiment][2]
    return Table(f"Table {number}: axioms in hypotheses for {EXPERIMENTS[experiment].title}", OVER_EXPLAINED,
                 [*FIRST_COLUMNS, *(f"{box} {column}" for box in ("TBox", "ABox") for column in SPREAD)],
                 _rows(evaluation, experiment, number, 0, measure))


def tables(evaluation: Evaluation) -> Iterator[Table]:
    yield corpus(evaluation)
    if chosen := [experiment for experiment in NUMBERS if experiment in evaluation.settings.problems]:
        yield from (times(evaluation, experiment) for experiment in chosen)
        yield non_empty(evaluation)
        yield from (explanations(evaluation, experiment) for experiment in chosen)
        yield constructs(evaluation)
        yield from (axioms(evaluation, experiment) for experiment in chosen)
