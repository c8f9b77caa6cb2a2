"""Runs the built program for the benchmarks. The variable SURMISE names it, if it is not build/surmise."""
import json
import os
import resource
import subprocess
from pathlib import Path
from typing import Any

PROGRAM = os.environ.get("SURMISE", str(Path(__file__).resolve().parent.parent / "build/surmise"))


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(*arguments: str) -> tuple[dict[str, Any], float]:
    """The JSON answer, and the processor time of the whole process."""
    before = processor_seconds()
    done = subprocess.run([PROGRAM, *arguments, "--format", "json"], capture_output=True, encoding="utf-8")
    seconds = processor_seconds() - before
    if done.returncode not in (0, 3):
        raise SystemExit(done.stderr)
    return json.loads(done.stdout), seconds
