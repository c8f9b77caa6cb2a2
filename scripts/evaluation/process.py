"""Runs programs under limits, several at once, until the evaluation is stopped."""
import json
import os
import select
import signal
import subprocess
import tempfile
import threading
import time
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from pathlib import Path
from typing import IO, NamedTuple, TypeVar

from .store import Json

Item = TypeVar("Item")

# surmise keeps its own limits, and is killed only if it overruns them by this much.
GRACE_SECONDS = 5
GRACE_MEGABYTES = 512

stop = threading.Event()


class Stopped(Exception):
    """The evaluation was told to stop. What was under way is no result."""


class Finished(NamedTuple):
    output: bytes
    errors: str
    exit_status: int  # minus the number of the signal that ended it
    killed_for: str | None  # "time" or "memory"
    cpu: float
    wall: float


def stop_on_signals() -> None:
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop.set())


def _megabytes_of(pid: int) -> float:
    return int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20


def _read_within_limits(pid: int, pipe: IO[bytes], deadline: float, megabytes: int) -> tuple[bytes, str | None]:
    """All that the process prints, and the limit for which it was killed."""
    chunks: list[bytes] = []
    while True:
        if select.select([pipe], [], [], 0.1)[0]:
            chunks.append(os.read(pipe.fileno(), 1 << 20))
            if not chunks[-1]:
                return b"".join(chunks), None
        late = stop.is_set() or time.monotonic() > deadline
        if late or _megabytes_of(pid) > megabytes:
            os.kill(pid, signal.SIGKILL)
            return b"".join(chunks), "time" if late else "memory"


def execute(command: Sequence[str | Path], seconds: float, megabytes: int) -> Finished:
    start = time.monotonic()
    with (tempfile.TemporaryFile() as errors,
          subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=errors) as child):
        assert child.stdout
        output, killed_for = _read_within_limits(child.pid, child.stdout, start + seconds, megabytes)
        _, status, usage = os.wait4(child.pid, 0)
        wall = time.monotonic() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        if stop.is_set() or -child.returncode in (signal.SIGINT, signal.SIGTERM):
            raise Stopped
        errors.seek(0)
        return Finished(output, errors.read().decode(errors="replace"), child.returncode, killed_for,
                        usage.ru_utime + usage.ru_stime, wall)


def _answer_of(finished: Finished) -> Json:
    if finished.killed_for:
        return {"status": "limit", "message": f"killed for overrunning its {finished.killed_for} limit"}
    try:
        answer = json.loads(finished.output)
        if finished.exit_status in range(4) and isinstance(answer, dict) and "status" in answer:
            return answer
    except ValueError:
        pass
    status = finished.exit_status
    ending = signal.strsignal(-status) if status < 0 else f"exit status {status}"
    return {"status": "crash", "message": ": ".join([str(ending), *finished.errors.strip().splitlines()[-1:]])}


def ask(command: Sequence[str | Path], seconds: float, megabytes: int) -> tuple[Json, Finished]:
    """Runs a command of surmise. If that gives no answer, one is made up with the status `crash` or `limit`."""
    limits = ["--format", "json", "--timeout", str(seconds), "--max-memory", f"{megabytes}M"]
    finished = execute([*command, *limits], seconds + GRACE_SECONDS, megabytes + GRACE_MEGABYTES)
    answer = _answer_of(finished)
    if answer["status"] == "limit" and "interrupted" in answer.get("limit", answer.get("message", "")):
        raise Stopped
    return answer, finished


def in_parallel(work: Callable[[Item], None], items: Iterable[Item], workers: int) -> None:
    """Takes an item only when a worker is free, since a whole snapshot's problems do not fit in memory."""
    with ThreadPoolExecutor(workers) as pool:
        running: set[Future[None]] = set()

        def wait_until_fewer_than(count: int) -> None:
            while len(running) >= count:
                for future in wait(running, return_when=FIRST_COMPLETED).done:
                    running.remove(future)
                    future.result()

        try:
            for item in items:
                wait_until_fewer_than(workers)
                running.add(pool.submit(work, item))
            wait_until_fewer_than(1)
        except BaseException:
            stop.set()
            raise
