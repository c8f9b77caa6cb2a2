"""Problems solved against time, and time against the size of the signature."""
import io
import math
from collections.abc import Callable
from statistics import fmean
from typing import Any

from matplotlib.figure import Figure

from .experiments import EXPERIMENTS, Variant
from .outcomes import Evaluation, Outcome

COLOURS = {"support": "#0072b2", "saturation": "#d55e00", "semantic": "#009e73"}
LINES = {"full": "solid", "approximate": "dotted"}
PANELS_IN_A_ROW = 3


def _panels(count: int) -> tuple[Any, list[Any]]:
    columns = min(count, PANELS_IN_A_ROW)
    rows = math.ceil(count / columns)
    figure = Figure(figsize=(max(4 * columns, 7), 3 * rows + 0.7), dpi=90, layout="constrained")
    panels = [figure.add_subplot(rows, columns, index + 1) for index in range(count)]
    for panel in panels:
        panel.grid(alpha=0.3)
        panel.spines[["top", "right"]].set_visible(False)
    return figure, panels


def _style(variant: Variant) -> dict[str, str]:
    return {"color": COLOURS[variant.method], "linestyle": LINES[variant.filter], "label": str(variant)}


def _png(figure: Any, title: str) -> bytes:
    for panel in figure.axes:
        if panel.lines:
            panel.legend(fontsize="small", frameon=False)
    figure.suptitle(title)
    out = io.BytesIO()
    figure.savefig(out, format="png")
    return out.getvalue()


def solved_against_time(evaluation: Evaluation) -> bytes:
    timeout = evaluation.settings.timeout
    figure, panels = _panels(len(evaluation.settings.problems))
    for experiment, panel in zip(evaluation.settings.problems, panels):
        for variant in evaluation.variants(experiment):
            outcomes = evaluation.outcomes(experiment, variant)
            times = sorted(outcome.seconds for outcome in outcomes if outcome.solved)
            shares = [100 * count / len(outcomes) for count in range(len(times) + 1)]
            panel.step([0, *times, timeout], [*shares, shares[-1]], where="post", **_style(variant))
        panel.set(xscale="log", xlim=(min(0.001, timeout / 10), timeout), ylim=(0, 102), xlabel="CPU seconds",
                  ylabel="solved, % of all problems")
        panel.xaxis.set_major_formatter("{x:g}")
        panel.set_title(f"{experiment}: {EXPERIMENTS[experiment].title}", fontsize="medium")
    return _png(figure, f"Problems solved on {len(evaluation.selected)} ontologies, with a limit of {timeout:g} s")


def time_against_signature(evaluation: Evaluation) -> bytes:
    """Figure 5.3 of the thesis."""
    measures: dict[str, Callable[[Outcome], float]] = {
        "forgetting, mean seconds": lambda outcome: outcome.charged(outcome.run.forget_seconds),
        "filtering, mean seconds": lambda outcome: outcome.charged(outcome.run.filter_seconds),
        "solved, % of all problems": lambda outcome: 100 * outcome.solved,
    }
    figure, panels = _panels(len(measures))
    cells = EXPERIMENTS["sizes"].cells
    for (label, measure), panel in zip(measures.items(), panels):
        for variant in evaluation.variants("sizes"):
            points = [(int(cell.forget), fmean(map(measure, outcomes))) for cell in cells
                      if (outcomes := evaluation.outcomes("sizes", variant, cell.name))]
            panel.plot(*zip(*points), marker="o", **_style(variant))
        panel.set(xscale="log", xlabel="classes forgotten (all, if there are fewer)", ylabel=label)
        panel.set_xticks([int(cell.forget) for cell in cells], [cell.forget for cell in cells])
        panel.minorticks_off()
    for panel in panels[:2]:
        panel.set_yscale("log")
    panels[2].set_ylim(0, 104)
    return _png(figure, "Wall-clock time by the size of the signature. A run without an answer counts as "
                        f"{evaluation.settings.timeout:g} s in both phases.")
