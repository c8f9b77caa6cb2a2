"""The prompt of surmise explore, through a pseudo-terminal and through a pipe."""
import fcntl
import os
import pty
import re
import select
import shutil
import struct
import termios
import time

import pytest
from program import CLINIC, PROGRAM, ROOT, abduce, run

LIZARDS = ROOT / "data/lizards.omn"


class Terminal:
    def __init__(self, *arguments):
        self.process, self.port = pty.fork()
        if self.process == 0:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("4H", 50, 200, 0, 0))
            environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "1"}
            os.execve(PROGRAM, [PROGRAM, "explore", *map(str, arguments)], environment)
        self.until("\n> ")

    def until(self, ending):
        """What is printed up to a pattern. Keys are taken once the terminal has left its line mode."""
        seen, deadline = b"", time.monotonic() + 60
        while not re.search(ending.encode(), seen):
            assert select.select([self.port], [], [], max(0, deadline - time.monotonic()))[0], seen
            seen += os.read(self.port, 4096)
        while termios.tcgetattr(self.port)[3] & termios.ICANON:
            assert time.monotonic() < deadline
            time.sleep(0.01)
        return seen.decode().replace("\r", "")

    def press(self, keys, ending="\n> "):
        os.write(self.port, keys.encode())
        return self.until(ending)

    def leave(self, keys):
        os.write(self.port, keys.encode())
        return os.waitstatus_to_exitcode(os.waitpid(self.process, 0)[1])


def listed(screen):
    return re.findall(r"^ *\d+\. (.*)$", screen, re.M)


def test_a_session_at_the_prompt(tmp_path):
    terminal = Terminal(LIZARDS)
    first = listed(terminal.press("obs\tspe\tType liv\tsome wood\t\n"))
    assert first == ["specimen Type Iguana", "specimen Type Pogona", "specimen Type livesIn some PineWood"]
    assert "specimen Type PogonaMinor" in listed(terminal.press("refine 2\n"))
    assert listed(terminal.press("back\n")) == first
    assert listed(terminal.press("reject 1\n")) == first[1:]
    assert "there is no explanation 7" in terminal.press("refine 7\n")
    assert listed(terminal.press("assume specimen Type not Pogona\n")) == first[2:]
    terminal.press(f"save 1 {tmp_path}/patch.ofn\n")
    assert terminal.leave("quit\n") == 0
    for saved in ("specimen Type livesIn some PineWood", "specimen Type not Pogona"):
        assert abduce(tmp_path / "patch.ofn", "--observe", saved)["status"] == "entailed"


def test_completion_history_and_control_keys():
    terminal = Terminal(CLINIC)
    choices = terminal.press("observe bob Type Co\t", "\n.*> observe bob Type Co")
    assert re.findall(r"^  (\w+)$", choices, re.M) == ["Cold", "Contagious", "Coughing"]
    terminal.press("\x03")
    assert "bob Type 'hay fever'" in listed(terminal.press("observe bob Type Cou\t\n"))
    assert "Forgotten: " in terminal.press("forget hay\t\n")
    assert "bob Type 'hay fever'" in listed(terminal.press("keep 'hay f\t\n"))
    assert "not forgotten" in terminal.press("\x10\n")
    assert terminal.leave("\x04") == 0


def script(*lines, ontology=CLINIC, status=0):
    return run("explore", ontology, input="\n".join(lines), status=status)


def last_list(done):
    return listed(done.stdout.split("\n> ")[-1])


def test_rejecting_a_combination_keeps_those_that_share_a_part():
    steps = ["observe bob Type Feverish", "also cai Type Feverish"]
    before = script(*steps).stdout.split("\n> ")[-1]
    after = script(*steps, "reject 1").stdout.split("\n> ")[-1]
    assert "9 explanations" in before and "8 explanations" in after


def test_an_assumed_explanation_or_edit_makes_the_observation_follow():
    for choice in ("1", "e1"):
        assert "entails the observation already" in script("observe bob Type Feverish", f"assume {choice}").stdout


def test_back_undoes_an_assumption():
    steps = ["observe bob Type Feverish", "assume bob Type Vaccinated"]
    assert "bob Type Measles" not in last_list(script(*steps))
    assert "bob Type Measles" in last_list(script(*steps, "back"))


@pytest.mark.parametrize("line, message", [
    ("refine 1", "nothing is observed yet"), ("back", "no step to take back"), ("fly", "unknown command 'fly'"),
    ("observe", "expected 'observe AXIOM'"), ("reject x", "expected the number"), ("observe bob Type Flue", "Flu"),
    ("assume ann Type Measles", "inconsistent"), ("observe met SubPropertyOf livesWith", "cannot explain"),
])
def test_an_error_ends_a_script(line, message):
    done = script(line, "help", status=1)
    assert message in done.stderr and "> help" not in done.stdout


def test_a_patch_never_replaces_the_ontology(tmp_path):
    copy = shutil.copy(CLINIC, tmp_path)
    assert "another file" in script("observe bob Type Feverish", f"save 1 {copy}", ontology=copy, status=1).stderr
    assert open(copy).read() == open(CLINIC).read()


def test_a_script_may_start_with_a_byte_order_mark():
    assert "bob Type Flu" in last_list(script("\ufeffobserve bob Type Feverish"))
