"""The snapshot folder, with ACRONYM/SUBMISSION/ for each ontology and manifest.json."""
import hashlib
import json
import re
from datetime import datetime, timezone
from pathlib import Path
from typing import Any

from .api import Api, Failure, Refusal
from .unpack import unpack

Entry = dict[str, Any]

SUBMISSION_FIELDS = "submissionId,version,released,hasOntologyLanguage,masterFileName"


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


class Snapshot:
    def __init__(self, folder: Path, api: Api, with_private: bool) -> None:
        self._folder = folder.resolve()
        self._api = api
        self._with_private = with_private
        self._manifest = self._folder / "manifest.json"
        self._entries: dict[str, Entry] = {}
        if self._manifest.exists():
            try:
                self._entries = dict(json.loads(self._manifest.read_bytes())["ontologies"])
            except (ValueError, KeyError, TypeError) as error:
                raise Failure(f"{self._manifest} is not a manifest of this script") from error

    def update(self, ontology: Entry) -> Entry:
        """Fetches the ontology unless it is there already. One that cannot be had now keeps its earlier files."""
        acronym = ontology["acronym"]
        earlier = self._entries.get(acronym, {})
        try:
            entry = self._fetch(ontology, earlier)
        except Refusal as refusal:
            entry = {"status": "restricted" if refusal.status in (401, 403) else "unavailable", "why": str(refusal)}
        except Failure as failure:
            entry = {"status": "failed", "why": str(failure)}
        if "file" in entry or not self._is_intact(earlier):
            self._entries[acronym] = {"name": ontology.get("name"), **entry}
            self._save()
        return entry

    def _fetch(self, ontology: Entry, earlier: Entry) -> Entry:
        acronym = ontology["acronym"]
        if not re.fullmatch(r"\w[\w-]{0,99}", acronym, re.A):
            return {"status": "unavailable", "why": "the acronym cannot be a folder's name"}
        if ontology.get("viewingRestriction") == "private" and not self._with_private:
            return {"status": "restricted", "why": "private"}
        latest = self._api.get(f"/ontologies/{acronym}/latest_submission", include=SUBMISSION_FIELDS)
        number = latest.get("submissionId") if isinstance(latest, dict) else None
        if ontology.get("summaryOnly") or not isinstance(number, int):
            return {"status": "unavailable", "why": "no submission with a file"}
        if earlier.get("submission") == number and self._is_intact(earlier):
            return earlier
        return {"status": "fetched", "submission": number, "version": latest.get("version"),
                "released": latest.get("released"), "language": latest.get("hasOntologyLanguage"),
                **self._download(acronym, number, str(latest.get("masterFileName") or ""))}

    def _download(self, acronym: str, number: int, master: str) -> Entry:
        folder = self._folder / acronym / str(number)
        folder.parent.mkdir(parents=True, exist_ok=True)
        partial = folder.with_name(f".{number}.partial")
        name = self._api.download(f"/ontologies/{acronym}/submissions/{number}/download", partial)
        main = unpack(partial, name, master, folder)
        return {"fetched": datetime.now(timezone.utc).isoformat(timespec="seconds"),
                "file": str(main.relative_to(self._folder)),
                "sha256": {str(path.relative_to(self._folder)): _checksum(path)
                           for path in sorted(folder.rglob("*")) if path.is_file()}}

    def _is_intact(self, entry: Entry) -> bool:
        return "file" in entry and all((self._folder / name).is_file() and _checksum(self._folder / name) == checksum
                                       for name, checksum in entry["sha256"].items())

    def _save(self) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)
        partial = self._manifest.with_name(".manifest.partial")
        partial.write_text(json.dumps({"source": self._api.address, "ontologies": dict(sorted(self._entries.items()))},
                                      indent=1) + "\n")
        partial.replace(self._manifest)
