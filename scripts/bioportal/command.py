"""The command line of scripts/fetch-bioportal."""
import argparse
import os
import re
import sys
from collections import Counter
from pathlib import Path

from .api import Api, Failure, Refusal
from .snapshot import Entry, Snapshot

KEY_VARIABLE = "BIOPORTAL_API_KEY"


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="scripts/fetch-bioportal",
        description=f"Downloads the latest submission of each ontology in BioPortal, with the key in {KEY_VARIABLE}. "
                    "The same command resumes or updates a snapshot. It has not been run against the live service.")
    add = parser.add_argument
    add("folder", type=Path, metavar="SNAPSHOT_DIR")
    add("--only", action="append", default=[], metavar="ACRONYM", help="repeatable; default: all")
    add("--private", action="store_true", help="also take the private ontologies that your key may read")
    add("--api", default="https://data.bioontology.org", metavar="URL", help="default: %(default)s")
    add("--rate", type=float, default=5, metavar="N", help="requests a second; default: 5")
    add("--retries", type=int, default=5, metavar="N", help="for each request; default: 5")
    add("--backoff", type=float, default=2, metavar="SECONDS", help="the first wait, which then doubles; default: 2")
    options = parser.parse_args()
    if not (options.rate > 0 and options.retries >= 0 and options.backoff >= 0):
        parser.error("--rate must be above 0, and --retries and --backoff at least 0")
    if not options.api.startswith(("http://", "https://")):
        parser.error("--api must start with https:// or http://")
    return options


def _ontologies(api: Api, only: list[str]) -> list[Entry]:
    try:
        listed = list(api.collection("/ontologies", include="acronym,name,viewingRestriction,summaryOnly"))
    except Refusal as refusal:
        advice = f": check {KEY_VARIABLE}" if refusal.status in (401, 403) else ""
        raise Failure(f"{api.address} refused the list of ontologies ({refusal}){advice}") from refusal
    if not all(isinstance(one, dict) and isinstance(one.get("acronym"), str) for one in listed):
        raise Failure(f"{api.address} listed something that has no acronym")
    by_acronym = {one["acronym"]: one for one in listed}
    if unknown := [acronym for acronym in only if acronym not in by_acronym]:
        raise Failure(f"{api.address} lists no ontology {', '.join(unknown)}")
    return [by_acronym[acronym] for acronym in sorted(set(only) or by_acronym)]


def _say(text: str) -> None:
    print("".join(letter if letter.isprintable() else "?" for letter in text), file=sys.stderr)


def _fetch(options: argparse.Namespace) -> int:
    key = os.environ.get(KEY_VARIABLE, "").strip()
    if not re.fullmatch(r"[!-~]+", key):
        raise Failure(f"set {KEY_VARIABLE} to the API key of your BioPortal account")
    api = Api(options.api, key, options.rate, options.retries, options.backoff)
    snapshot = Snapshot(options.folder, api, options.private)
    ontologies = _ontologies(api, options.only)
    statuses: Counter[str] = Counter()
    for number, ontology in enumerate(ontologies, 1):
        entry = snapshot.update(ontology)
        statuses[entry["status"]] += 1
        _say(f"[{number}/{len(ontologies)}] {ontology['acronym']}: {entry['status']} "
             f"({entry.get('why') or entry['file']})")
    print(", ".join(f"{count} {status}" for status, count in sorted(statuses.items())) or "No ontology is listed.")
    return 1 if statuses["failed"] else 0


def main() -> int:
    try:
        return _fetch(_options())
    except (Failure, OSError) as error:
        _say(f"fetch-bioportal: error: {error}")
        return 1
    except KeyboardInterrupt:
        _say("fetch-bioportal: stopped before the end; the same command goes on from here")
        return 3
