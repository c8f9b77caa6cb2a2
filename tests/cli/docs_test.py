"""Runs the commands that the README, the manual and the help show.

In a `console` block, a line that starts with "$ " is a command, and the lines after it are what it prints, with
"..." for any lines left out. In an `sh` block, the lines that call surmise only have to succeed.
"""
import os
import re
import subprocess
from pathlib import Path

import pytest
from program import PROGRAM, ROOT, run

BLOCK = re.compile(r"^```(console|sh)\n(.*?)^```", re.M | re.S)


def examples(page):
    """Pairs of a command and its output, which is None where it is not shown."""
    for kind, block in BLOCK.findall(page.read_text()):
        block = block.replace("\\\n", "")
        if kind == "sh":
            yield from ((line, None) for line in block.splitlines() if re.match(r"(scripts/run|surmise) ", line))
        else:
            for example in re.split(r"^\$ ", block, flags=re.M)[1:]:
                command, _, output = example.partition("\n")
                yield command, output or None


@pytest.fixture
def shell(tmp_path):
    """Runs a command in a scratch folder that has the examples, with the built program as `surmise`."""
    (tmp_path / "data").symlink_to(ROOT / "data")
    for launcher in ("scripts/run", "build/surmise"):
        (tmp_path / launcher).parent.mkdir()
        (tmp_path / launcher).symlink_to(PROGRAM)
    environment = {**os.environ, "PATH": f"{Path(PROGRAM).parent}:{os.environ['PATH']}"}
    return lambda command: subprocess.run(
        ["bash", "-o", "pipefail", "-c", command], cwd=tmp_path, env=environment, input="", encoding="utf-8",
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=300)


def matches(shown, printed):
    lines = (r"(?:.*\n)*?" if line.strip() == "..." else re.escape(line) + "\n" for line in shown.strip().splitlines())
    return re.fullmatch("".join(lines), printed.strip() + "\n")


PAGES = [page for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))] if any(examples(page))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_commands_on_a_page(page, shell):
    for command, shown in examples(page):
        done = shell(command)
        assert done.returncode == 0 or "error:" in (shown or ""), f"{command}\n{done.stdout}"
        assert shown is None or matches(shown, done.stdout), f"{command}\n{done.stdout}"


def test_the_help_of_each_command_leads_with_a_working_example(shell):
    commands = re.findall(r"^  (\S+)", run("--help").stdout.split("Commands:")[1], re.M)
    assert "abduce" in commands
    for command in commands:
        heading, example = run(command, "--help").stdout.splitlines()[:2]
        done = shell(example)
        assert (heading, done.returncode) == ("Example:", 0), f"{example}\n{done.stdout}"


def test_the_readme_links_to_every_page():
    readme = (ROOT / "README.md").read_text()
    assert [page.name for page in ROOT.glob("docs/*.md") if f"(docs/{page.name})" not in readme] == []
