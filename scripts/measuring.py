"""Runs the built program for the benchmarks. The variable SURMISE names it, if it is not build/surmise."""
import json
import os
import resource
import signal
import subprocess
from pathlib import Path
from typing import Any

PROGRAM = os.environ.get("SURMISE", str(Path(__file__).resolve().parent.parent / "build/surmise"))
SECONDS = 10


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(*arguments: str) -> tuple[dict[str, Any], float]:
    """The JSON answer, and the processor time of the whole process. After SECONDS of it the status is "limit"."""
    before = processor_seconds()
    done = subprocess.run([PROGRAM, *arguments, "--format", "json", "--timeout", "0"], capture_output=True,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS)))
    seconds = processor_seconds() - before
    if done.returncode == -signal.SIGKILL:
        return {"status": "limit"}, seconds
    if done.returncode != 0:
        raise SystemExit(done.stderr.decode())
    return json.loads(done.stdout), seconds
