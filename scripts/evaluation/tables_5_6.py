"""The counterparts of the tables in chapters 5 and 6 of the thesis, which are about assertions."""
from collections.abc import Iterator

from .experiments import EXPERIMENTS, Variant
from .layout import NONE, Table, largest, mean, percent
from .outcomes import Evaluation, Outcome
from .thesis import FIGURES, THESIS, figures
from .verify import EQUIVALENT, UNDECIDED


def _methods(evaluation: Evaluation, experiment: str) -> list[str]:
    return list(dict.fromkeys(variant.method for variant in evaluation.variants(experiment)))


def _single(evaluation: Evaluation) -> Iterator[tuple[list[str], list[Outcome], list[Outcome]]]:
    """The first two columns, the approximate runs and the full runs: for the whole corpus, then for each ontology."""
    methods = _methods(evaluation, "single")
    for ontology in ["", *evaluation.selected]:
        for method in methods:
            approximate, full = (evaluation.outcomes("single", Variant(method, filter_), ontology=ontology)
                                 for filter_ in ("approximate", "full"))
            yield [ontology or "(all)", method], approximate, full


def _unsolved(outcomes: list[Outcome]) -> str:
    return f"{sum(not outcome.solved for outcome in outcomes)} of {len(outcomes)}"


def _seconds(outcomes: list[Outcome]) -> list[float]:
    return [outcome.seconds for outcome in outcomes]


def _sizes(outcomes: list[Outcome]) -> list[float]:
    return [outcome.run.explanations for outcome in outcomes if outcome.solved]


def times_of_filters(evaluation: Evaluation) -> Table:
    rows = [[*first, mean(_seconds(approximate)), mean(_seconds(full)), NONE,
             largest(_seconds(approximate)), largest(_seconds(full)), NONE, _unsolved(approximate), _unsolved(full)]
            for first, approximate, full in _single(evaluation)]
    rows += [[name, THESIS, *figures("5.2", name), NONE, NONE] for name in FIGURES["5.2"]]
    filters = ["approximate", "full", "no annotations"]
    return Table("Table 5.2: seconds with each filter, one class forgotten",
                 "surmise has no mode without annotations. In the thesis, t.o. marks an experiment that was given up.",
                 ["Ontology", "Source", *(f"{kind}, {name}" for kind in ("Mean", "Max") for name in filters),
                  "Unsolved, approximate", "Unsolved, full"], rows)


def redundancy(evaluation: Evaluation) -> Table:
    rows = []
    for first, _, full in _single(evaluation):
        removed = [outcome.run.redundant for outcome in full if outcome.solved]
        before = sum(removed) + sum(_sizes(full))
        rows.append([*first, NONE, mean(removed), mean(_sizes(full)), largest(_sizes(full)),
                     f"{100 * sum(removed) / before:.1f}" if before else NONE, _unsolved(full)])
    rows += [[name, THESIS, *figures("5.3", name), NONE] for name in FIGURES["5.3"]]
    return Table("Table 5.3: redundancy and size of hypotheses, one class forgotten",
                 "Over the solved problems. The thesis counts the ontology's own axioms as removed by annotations; "
                 "surmise never makes candidates of them.",
                 ["Ontology", "Source", "Mean removed by annotations", "Mean removed by entailment",
                  "Mean explanations", "Max explanations", "Redundant %", "Unsolved"], rows)


def methods_compared(evaluation: Evaluation) -> Table:
    rows = []
    for first, _, full in _single(evaluation):
        verdicts = [outcome.compared for outcome in full if outcome.compared]
        decided = [verdict == EQUIVALENT for verdict in verdicts if verdict != UNDECIDED]
        rows.append([*first, mean(_seconds(full)), largest(_seconds(full)), mean(_sizes(full)), percent(decided),
                     f"{len(decided)} of {len(verdicts)}" if verdicts else NONE,
                     percent(outcome.solved for outcome in full)])
    for name in FIGURES["6.3"]:
        row = figures("6.3", name)
        rows.append([name, f"{THESIS}, LETHE", *row[0:6:2], NONE, NONE, row[7]])
        rows.append([name, f"{THESIS}, FAME", *row[1:6:2], row[6], NONE, row[8]])
    return Table("Table 6.3: the methods compared, one class forgotten",
                 "With the full filter. `saturation` stands for LETHE and `semantic` for FAME. Where both solved a "
                 "problem, Konclude compares a method's hypothesis with the first method's.",
                 ["Ontology", "Source", "Mean seconds", "Max seconds", "Mean explanations", "Equivalent %",
                  "Comparisons decided", "Success %"], rows)


def signature_shares(evaluation: Evaluation) -> Table:
    rows = []
    for cell in EXPERIMENTS["shares"].cells:
        for method in _methods(evaluation, "shares"):
            approximate, full = (evaluation.outcomes("shares", Variant(method, filter_), cell.name)
                                 for filter_ in ("approximate", "full"))
            phases = [[outcome.charged(outcome.run.forget_seconds) for outcome in approximate or full],
                      *([outcome.charged(outcome.run.filter_seconds) for outcome in runs]
                        for runs in (approximate, full))]
            rows.append([cell.name, method, *(measure(phase) for phase in phases for measure in (mean, largest)),
                         *(percent(outcome.solved for outcome in runs) for runs in (approximate, full))])
        rows.append([cell.name, THESIS, *figures("6.4", cell.name)])
    phase_names = ("forgetting", "approximate filter", "full filter")
    return Table("Table 6.4: seconds by the size of the signature",
                 "The phases are timed by the wall clock. The thesis uses FAME, for which `semantic` stands.",
                 ["Forgotten", "Source", *(f"{kind}, {name}" for name in phase_names for kind in ("Mean", "Max")),
                  "Success %, approximate", "Success %, full"], rows)


def tables(evaluation: Evaluation) -> Iterator[Table]:
    if "single" in evaluation.settings.problems:
        yield from (times_of_filters(evaluation), redundancy(evaluation), methods_compared(evaluation))
    if "shares" in evaluation.settings.problems:
        yield signature_shares(evaluation)
