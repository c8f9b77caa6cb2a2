"""The results folder. A kill at any moment loses only the runs that were under way."""
import json
import os
import shutil
import threading
from dataclasses import asdict
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from .settings import EvaluationError, Settings

Json = dict[str, Any]


def write_whole(path: Path, content: str | bytes) -> None:
    """Replaces the file once the content is complete."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.partial")
    partial.write_bytes(content.encode(errors="backslashreplace") if isinstance(content, str) else content)
    os.replace(partial, path)


class Journal:
    """Records by key, one line of JSON each. A line that a kill cut short counts as never written."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._lock = threading.Lock()
        content = path.read_bytes() if path.exists() else b""
        self._length = content.rfind(b"\n") + 1
        try:
            self.records: dict[str, Json] = dict(map(json.loads, content[:self._length].splitlines()))
        except ValueError as error:
            raise EvaluationError(f"{path} is damaged ({error}): delete it to redo its part") from error

    def add(self, key: str, record: Json) -> None:
        line = json.dumps([key, record]).encode() + b"\n"
        with self._lock, self._path.open("ab") as file:
            file.truncate(self._length)
            file.write(line)
            self._length += len(line)
            self.records[key] = record


class Results:
    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()
        self.program = self.folder / "surmise"
        self._settings_file = self.folder / "settings.json"

    @property
    def is_started(self) -> bool:
        return self._settings_file.exists()

    @cached_property
    def settings(self) -> Settings:
        if not self.is_started:
            raise EvaluationError(f"{self.folder} holds no evaluation: scripts/evaluate --prepare starts one")
        return Settings(**json.loads(self._settings_file.read_bytes()))

    def start(self, settings: Settings, program: Path) -> None:
        """Keeps a copy of the program, so that a later build cannot change it halfway."""
        if {path.name for path in self.folder.iterdir()} - {".settings.json.partial", ".surmise.partial"}:
            raise EvaluationError(f"{self.folder} is not empty and holds no evaluation: choose another folder")
        shutil.copy(program, self.folder / ".surmise.partial")
        write_whole(self._settings_file, json.dumps(asdict(settings), indent=1))
        self.resume(settings)

    def resume(self, settings: Settings) -> None:
        changed = [name for name, value in asdict(settings).items() if value != getattr(self.settings, name)]
        if changed:
            raise EvaluationError(f"{self.folder} was started with other settings ({', '.join(changed)}): "
                                  "repeat those in its settings.json, or choose another folder")
        if not self.program.exists():
            os.replace(self.folder / ".surmise.partial", self.program)

    def selection(self, ontology: str) -> Path:
        return self.folder / "work" / ontology / "selection.json"

    def background(self, ontology: str) -> Path:
        return self.selection(ontology).with_name("background.ofn")


class Job(NamedTuple):
    """One experiment on one ontology."""
    results: Results
    ontology: str
    experiment: str

    def file(self, name: str) -> Path:
        return self.results.selection(self.ontology).parent / self.experiment / name

    def background(self) -> str:
        return self.results.background(self.ontology).read_bytes().decode()

    def runs(self) -> Journal:
        return Journal(self.file("runs.jsonl"))

    def checks(self) -> Journal:
        return Journal(self.file("checks.jsonl"))
