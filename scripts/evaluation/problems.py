"""Has `surmise generate` make the problems of a job, and lays one out as files."""
import gzip
import json
from dataclasses import dataclass
from pathlib import Path

from .experiments import EXPERIMENTS, Variant
from .process import ask
from .settings import seeded
from .store import Job, write_whole

PROBLEMS_FILE = "problems.json.gz"


@dataclass(frozen=True)
class Problem:
    cell: str
    number: int
    text: str  # the observation, for people
    observation: list[str]  # in functional syntax, as is `removed`
    removed: list[str]
    forgotten: list[str]

    @property
    def name(self) -> str:
        return f"{self.cell}-{self.number}"

    def key(self, variant: Variant) -> str:
        return f"{self.name} {variant}"

    def ontology(self, background: str) -> str:
        for axiom in self.removed:
            before, found, after = background.partition(f"\n{axiom}\n")
            assert found, f"the background has no line {axiom}"
            background = f"{before}\n{after}"
        return background

    def write(self, ontology: str, folder: Path) -> list[str]:
        """Returns the arguments that pose the problem."""
        files = {
            "ontology.ofn": ontology,
            "observation.ofn": "\n".join(["Ontology(", *self.observation, ")\n"]),
            "forget.txt": "".join(f"<{name}>\n" for name in self.forgotten),
        }
        for name, content in files.items():
            (folder / name).write_bytes(content.encode())
        ontology_file, observation_file, forget_file = (str(folder / name) for name in files)
        return ["abduce", ontology_file, "--observations", observation_file, "--forget-file", forget_file]


def generate(job: Job) -> None:
    if job.file(PROBLEMS_FILE).exists():
        return
    settings = job.results.settings
    problems: list[Problem] = []
    failures = {}
    for cell in EXPERIMENTS[job.experiment].cells:
        # Cells that differ only in how much they forget share a seed, and so their observations.
        seed = seeded(settings.seed, job.experiment, cell.observe)
        answer, _ = ask([job.results.program, "generate", job.results.background(job.ontology),
                         "--observe", cell.observe, "--axioms", cell.axioms, "--forget", cell.forget,
                         "--count", str(settings.problems[job.experiment]), "--seed", str(seed)],
                        settings.patience, settings.megabytes)
        if answer["status"] != "generated":
            failures[cell.name] = f"{answer['status']}: {answer['message']}"
        for number, one in enumerate(answer.get("problems", []), 1):
            problems.append(Problem(
                cell.name, number, "; ".join(axiom["text"] for axiom in one["observation"]),
                [axiom["functional"] for axiom in one["observation"]],
                [axiom["functional"] for axiom in one["removed"]], one["forgotten"]))
    content = json.dumps({"problems": [vars(problem) for problem in problems], "failures": failures})
    write_whole(job.file(PROBLEMS_FILE), gzip.compress(content.encode(), compresslevel=1, mtime=0))


def load(job: Job) -> tuple[list[Problem], dict[str, str]]:
    """The problems, and for each cell that has none the reason."""
    if not job.file(PROBLEMS_FILE).exists():
        return [], {cell.name: "not generated yet" for cell in EXPERIMENTS[job.experiment].cells}
    content = json.loads(gzip.decompress(job.file(PROBLEMS_FILE).read_bytes()))
    return [Problem(**fields) for fields in content["problems"]], content["failures"]
