"""Finds the ontologies of a snapshot, and selects among them as in section 7.6.1 of the thesis."""
import json
import re
from collections import Counter
from dataclasses import asdict, dataclass, field
from pathlib import Path

from .process import ask
from .settings import EvaluationError, Settings, seeded
from .store import Json, Results, write_whole

WAIVERS = ("no-tbox", "no-abox", "missing-imports", "inconsistent-beyond-alc")


@dataclass(frozen=True)
class Selection:
    left_out: str  # why; empty if the ontology is selected
    axioms: int | None = None  # of the whole ontology
    alc: dict[str, int] = field(default_factory=dict)  # the sizes of its ALC part


def _files(snapshot: Path, results: Path) -> list[Path]:
    """The main files in the manifest of scripts/fetch-bioportal, or without one all but hidden files and results."""
    manifest = snapshot / "manifest.json"
    if not manifest.exists():
        found = (path.relative_to(snapshot) for path in snapshot.rglob("*") if path.is_file())
        return sorted(path for path in found if not any(part.startswith(".") for part in path.parts)
                      and results not in (snapshot / folder for folder in path.parents[:-1]))
    try:
        entries = json.loads(manifest.read_bytes())["ontologies"].values()
        return sorted(Path(entry["file"]) for entry in entries if "file" in entry)
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise EvaluationError(f"{manifest} is not a manifest of scripts/fetch-bioportal") from error


def find_ontologies(snapshot: Path, results: Path) -> dict[str, str]:
    """Their paths, each under a short name that is safe in a path, a table and a command."""
    if not snapshot.is_dir():
        raise EvaluationError(f"{snapshot} is not a folder")
    snapshot = snapshot.resolve()
    stems = {path: "_".join(re.findall(r"[A-Za-z0-9]+", path.parts[0].partition(".")[0]))[:40] or "ontology"
             for path in _files(snapshot, results)}
    if not stems:
        raise EvaluationError(f"{snapshot} holds no file")
    uses = Counter(stem.lower() for stem in stems.values())
    return {stem if uses[stem.lower()] == 1 else f"{stem}-{seeded(str(path)):08x}": str(snapshot / path)
            for path, stem in stems.items()}


def _misfit(profile: Json, settings: Settings) -> str:
    if profile["axioms"] < settings.min_axioms:
        return f"fewer than {settings.min_axioms} axioms"
    if profile["axioms"] > settings.max_axioms:
        return f"more than {settings.max_axioms} axioms"
    for box, name in (("tbox", "TBox"), ("abox", "ABox")):
        if profile["background"][box] == 0 and f"no-{box}" not in settings.allow:
            return f"no {name} in ALC"
    return ""


def _examine(results: Results, ontology: str) -> Selection:
    settings = results.settings
    source = [settings.ontologies[ontology]] + ["--skip-missing-imports"] * ("missing-imports" in settings.allow)
    background = str(results.background(ontology))

    def surmise(*arguments: str) -> Json:
        return ask([results.program, *arguments], settings.patience, settings.megabytes)[0]

    profile = surmise("generate", *source, "--count", "0", "--background", background)
    if profile["status"] != "generated":
        return Selection(f"not read ({profile['status']}): {profile['message']}")
    left_out = _misfit(profile, settings)
    if not left_out:
        verdict = surmise("check", *([background] if "inconsistent-beyond-alc" in settings.allow else source))
        # `unknown` is a model of all but some axioms about data.
        if verdict["status"] == "inconsistent":
            left_out = "inconsistent"
        elif verdict["status"] not in ("consistent", "unknown"):
            left_out = f"consistency not decided ({verdict['status']}): {verdict.get('message', '')}"
    return Selection(left_out, profile["axioms"], profile["background"])


def select(results: Results, ontology: str) -> None:
    path = results.selection(ontology)
    if path.exists():
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    selection = _examine(results, ontology)
    if selection.left_out:
        results.background(ontology).unlink(missing_ok=True)
    write_whole(path, json.dumps(asdict(selection)))


def selections(results: Results) -> dict[str, Selection]:
    paths = {ontology: results.selection(ontology) for ontology in results.settings.ontologies}
    return {ontology: Selection(**json.loads(path.read_bytes())) if path.exists() else Selection("not examined yet")
            for ontology, path in paths.items()}


def selected(results: Results) -> list[str]:
    return [ontology for ontology, selection in selections(results).items() if not selection.left_out]
