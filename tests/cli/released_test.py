"""What the last release offered is still there: its flags, exit statuses, JSON fields, and the files that it wrote.

To record a new release: SURMISE=PROGRAM python3 tests/cli/released_test.py
"""
import json
import re
import shlex
import subprocess
from pathlib import Path

import pytest
from program import PROGRAM, ROOT, run

RELEASED = Path(__file__).with_name("released")
RECORD = RELEASED / "interface.json"
FEVER = "abduce data/clinic.omn --observe 'ann Type Feverish'"
CALLS = [
    f"{FEVER} --why --stats --left-out --edits 2",
    f"{FEVER} --method hitting-set --max-length 1",
    f"{FEVER} --observe 'ann Type Coughing' --max-explanations 1",
    f"{FEVER} --abducibles Vaccinated",
    f"{FEVER} --refine 1",
    f"{FEVER} --max-memory 1K",
    f"{FEVER} --method guess",
    "abduce data/clinic.omn --observe 'ann Type Vaccinated'",
    "abduce data/absent.omn --observe 'ann Type Vaccinated'",
    "check data/clinic.omn --why --entails 'Flu SubClassOf StaysHome' --entails 'Cold SubClassOf Flu'",
    "forget data/clinic.omn --forget Contagious",
    "generate data/menu.omn --count 2",
    "info data/campus.omn",
    "match data/flats.omn --request Quiet --offers data/flats-offers.txt",
]
STORED = {
    "patch": (f"{FEVER} --abducibles Flu --pick 1", "ann Type Flu"),
    "view": ("forget data/clinic.omn --keep Cold --keep Coughing", "Cold SubClassOf Coughing"),
}
SYNTAXES = ("ofn", "owx", "owl")


def shape(value, path=""):
    """Each field's path, with the type of its value."""
    if isinstance(value, dict):
        return {fact for key, inner in value.items() for fact in shape(inner, f"{path}/{key}")}
    if isinstance(value, list):
        return {f"{path} list"}.union(*(shape(inner, f"{path}/*") for inner in value))
    kind = {str: "string", bool: "boolean", int: "number", float: "number"}.get(type(value))
    return {f"{path} {kind}"} if kind and "/counts/" not in path else set()


def offered(call):
    if call.endswith("--help"):
        options = re.findall(r"^  ((?:-\w,)?--\S+)(?: ([a-z|-]+\|[a-z-]+))?", run(*call.split()).stdout, re.M)
        return {f"{flag} {word}".strip() for flags, words in options
                for flag in flags.split(",") for word in ["", *words.split("|")]}
    done = subprocess.run([PROGRAM, *shlex.split(call), "--format", "json"], cwd=ROOT, capture_output=True, text=True)
    answer = json.loads(done.stdout or "{}")
    return {f"exit {done.returncode}", f"status {answer.get('status')}", *shape(answer)}


def recorded():
    return json.loads(RECORD.read_text()) if RECORD.exists() else {}


def test_each_call_is_recorded():
    assert set(CALLS) <= set(recorded())


@pytest.mark.parametrize("call", recorded())
def test_a_call_still_offers_what_it_did(call):
    assert set(recorded()[call].split("; ")) - offered(call) == set()


@pytest.mark.parametrize("syntax", SYNTAXES)
@pytest.mark.parametrize("name", STORED)
def test_a_stored_file_still_says_what_it_did(name, syntax):
    done = run("check", RELEASED / f"{name}.{syntax}", "--entails", STORED[name][1], "--format", "json")
    answer = json.loads(done.stdout)
    assert (answer["status"], answer.get("warnings", [])) == ("entailed", [])


def record():
    commands = re.findall(r"^  (\S+)", run("--help").stdout.split("Commands:")[1], re.M)
    calls = [*CALLS, *(f"{command} --help" for command in commands)]
    RECORD.write_text(json.dumps({call: "; ".join(sorted(offered(call))) for call in calls}, indent=0) + "\n")
    for name, (call, _) in STORED.items():
        for path in (RELEASED / f"{name}.{syntax}" for syntax in SYNTAXES):
            if not path.exists():
                run(*shlex.split(call), "-o", path, cwd=ROOT)


if __name__ == "__main__":
    record()
