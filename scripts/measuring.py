"""Runs the built program for the benchmarks. The variable SURMISE names it, if it is not build/surmise."""
import json
import os
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

PROGRAM = os.environ.get("SURMISE", str(Path(__file__).resolve().parent.parent / "build/surmise"))
SECONDS = 10


class Measured(NamedTuple):
    """Of one whole process."""
    answer: dict[str, Any]
    seconds: float  # by the wall clock
    megabytes: float  # at the peak


def measure(*arguments: str, timeout: float = SECONDS) -> Measured:
    with tempfile.TemporaryDirectory() as folder, open(f"{folder}/answer", "w+b") as output:
        # A child's peak would start from this process's own, so GNU time starts the program.
        command = ["/usr/bin/time", "-q", "-f", "%M", "-o", f"{folder}/peak", PROGRAM, *arguments]
        start = time.monotonic()
        done = subprocess.run([*command, "--format", "json", "--timeout", str(timeout)], stdout=output,
                              stderr=subprocess.PIPE)
        seconds = time.monotonic() - start
        if done.returncode not in (0, 3):
            raise SystemExit(done.stderr.decode())
        output.seek(0)
        return Measured(json.load(output), seconds, int(Path(folder, "peak").read_text()) / 1024)


def print_head(*columns: str) -> None:
    print_row(*columns)
    print_row(*["---"] * len(columns))


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
