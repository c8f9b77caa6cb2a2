"""scripts/evaluate from outside, with a tiny evaluation on data/."""
import csv
import gzip
import json
import os
import re
import shlex
import shutil
import signal
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("SURMISE", ROOT / "build/surmise")).resolve()
TINY = ["--min-axioms", "10", "--problems", "1"]
FEW_RUNS = [*TINY, "--experiments", "e1", "--verify", "0"]


def evaluate(snapshot, results, *arguments, status=0, program=PROGRAM):
    done = subprocess.run([ROOT / "scripts/evaluate", snapshot, "-o", results, "--program", program, *arguments],
                          capture_output=True, text=True, timeout=600, start_new_session=True)
    assert done.returncode == status and "Traceback" not in done.stderr, done.stdout + done.stderr
    return done


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def answers(results):
    return [{name: value for name, value in row.items() if not name.endswith("seconds")}
            for row in rows(results / "problems.csv")]


@pytest.fixture
def clinic(tmp_path):
    (tmp_path / "snapshot").mkdir()
    shutil.copy(ROOT / "data/clinic.omn", tmp_path / "snapshot")
    return tmp_path / "snapshot"


def wrapper(tmp_path, before_abduce):
    """The program, with shell code before each `abduce`, in which $n is the number of the call."""
    path, calls = tmp_path / "wrapper", tmp_path / "calls"
    path.write_text(f'#!/bin/sh\nif [ "$1" = abduce ]; then\necho >>"{calls}"; n=$(wc -l <"{calls}")\n'
                    f'{before_abduce}\nfi\nexec "{PROGRAM}" "$@"\n')
    path.chmod(0o755)
    return path


def test_all_experiments_on_the_examples(tmp_path):
    printed = evaluate(ROOT / "data", tmp_path, *TINY, "--verify", "0.25").stdout
    report = (tmp_path / "report.md").read_text()
    assert re.findall(r"^## Table ([\d.]+):", report, re.M) == [
        "5.2", "5.3", "6.3", "6.4", *(f"7.{number}" for number in range(1, 13))]
    for table in re.findall(r"(?:^\|.*\n)+", report, re.M):
        assert len({line.count(" | ") for line in table.splitlines()}) == 1, table
    for picture in ("solved.png", "signature.png"):
        assert (tmp_path / picture).read_bytes().startswith(b"\x89PNG")
    problems = [row for row in rows(tmp_path / "problems.csv") if row["ontology"] == "clinic"]
    assert len(problems) == 9 + 1 + 3 + 5
    assert {row["support/full/status"] for row in problems} == {"explained", "unexplained"}
    assert not shutil.which("Konclude") or re.search(r"[1-9]\d* confirmed, 0 wrong", printed)


def test_each_ontology_that_is_left_out_has_a_reason(tmp_path):
    a, b, c = (f"<urn:x:{name}>" for name in "abc")
    box, fact = f"SubClassOf({a} {b})", f"ClassAssertion({a} <urn:x:i>)"
    cases = {
        "fit": ([box, fact], ""),
        "small": ([box], "fewer than 2 axioms"),
        "large": ([box, fact, *(f"SubClassOf({c} <urn:x:{n}>)" for n in range(3))], "more than 4 axioms"),
        "classes": ([box, f"SubClassOf({b} {c})"], "no ABox in ALC"),
        "facts": ([fact, f"ClassAssertion({b} <urn:x:i>)"], "no TBox in ALC"),
        "clash": ([box, fact, "DifferentIndividuals(<urn:x:i> <urn:x:j>)", "SameIndividual(<urn:x:i> <urn:x:j>)"],
                  "inconsistent"),
        "=broken": (["SubClassOf("], "not read (error)"),
    }
    for name, (axioms, _) in cases.items():
        (tmp_path / f"{name}.ofn").write_text(f"Ontology({' '.join(axioms)})")
    evaluate(tmp_path, tmp_path / "results", *FEW_RUNS, "--min-axioms", "2", "--max-axioms", "4")
    found = {Path(row["file"]).stem: row["left_out"].partition(":")[0] for row in rows(tmp_path / "results/corpus.csv")}
    assert found == {name: reason for name, (_, reason) in cases.items()}


def test_a_crash_and_a_limit_are_results_and_count_against_success(tmp_path, clinic):
    program = wrapper(tmp_path, """[ $n = 1 ] && kill -SEGV $$; [ $n = 2 ] && echo '{"status": "limit"}' && exit 3""")
    evaluate(clinic, tmp_path / "r", *FEW_RUNS, "--filters", "full", "--timeout", "50", "-j1",
             program=program, status=4)
    assert [row["support/full/status"] for row in answers(tmp_path / "r")][:2] == ["crash", "limit"]
    report = (tmp_path / "r/report.md").read_text()
    assert "| e1 | support/full | 3 | 33.3 | 50 |" in report
    assert "| clinic | e1 | ABox-1 | support/full | crash | Segmentation fault |" in report

    command = subprocess.check_output([ROOT / "scripts/evaluate-step", tmp_path / "r", "export", "clinic", "e1",
                                       "TBox-1", tmp_path / "out"], text=True)
    answer = json.loads(subprocess.check_output([PROGRAM, *shlex.split(command)[1:], "--format", "json"]))
    posed = json.loads(gzip.decompress((tmp_path / "r/work/clinic/e1/problems.json.gz").read_bytes()))["problems"][1]
    assert answer["status"] in ("explained", "unexplained")
    assert sorted(answer["question"]["forgotten"]) == sorted(posed["forgotten"])


@pytest.mark.parametrize("name, status", [("KILL", -signal.SIGKILL), ("INT", 3)])
def test_a_killed_run_resumes_without_loss_or_repeats(tmp_path, clinic, name, status):
    program = wrapper(tmp_path, f"[ $n = 4 ] && kill -{name} 0")
    evaluate(clinic, tmp_path / "r", *FEW_RUNS, "-j1", program=program, status=status)
    assert name == "KILL" or "UNFINISHED: 3 runs" in (tmp_path / "r/report.md").read_text()
    journal = tmp_path / "r/work/clinic/e1/runs.jsonl"
    before = journal.read_text()
    journal.write_text(before + '["cut sho')
    evaluate(clinic, tmp_path / "r", *FEW_RUNS, "-j1", program=program)
    after = journal.read_text()
    assert after.startswith(before) and len(dict(map(json.loads, after.splitlines()))) == after.count("\n") == 6
    assert (tmp_path / "calls").read_text().count("\n") == 6 + 1


def test_results_are_never_mixed_or_written_over_other_files(tmp_path, clinic):
    evaluate(clinic, tmp_path / "r", "--prepare")
    assert "other settings (seed)" in evaluate(clinic, tmp_path / "r", "--seed", "2", status=1).stderr
    assert "not empty" in evaluate(clinic, tmp_path, status=1).stderr


@pytest.mark.skipif(not shutil.which("snakemake"), reason="needs Snakemake")
def test_the_workflow_gives_the_same_answers(tmp_path, clinic):
    (clinic / "broken.owl").write_text("<")
    evaluate(clinic, tmp_path / "local", *FEW_RUNS)
    evaluate(clinic, tmp_path / "jobs", *FEW_RUNS, "--prepare")
    subprocess.run(["snakemake", "--snakefile", ROOT / "workflow/Snakefile", "--directory", tmp_path / "jobs", "-c1"],
                   check=True, timeout=600, env={**os.environ, "XDG_CACHE_HOME": str(tmp_path)})
    assert answers(tmp_path / "jobs") == answers(tmp_path / "local") != []
