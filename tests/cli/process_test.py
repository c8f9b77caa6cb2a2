"""How the program behaves as a process: wrong usage, bad input, failed writes, limits, signals and --batch."""
import json
import os
import pty
import signal
import subprocess

import pytest
from program import CLINIC, PROGRAM, abduce, checked, each_alone, explanations, run, start, write_ontology

FEVER = ("--observe", "ann Type Feverish")


def refusal(*arguments, status):
    """The message, which must be one line on standard error and stand in the JSON too."""
    done = run("abduce", "--format", "json", *arguments, input="Flu\n", status=status)
    answer = checked(done.stdout)
    assert answer["status"] == "error"
    assert done.stderr == f"surmise: error: {answer['message']}\n"
    return answer["message"]


@pytest.mark.parametrize("arguments, cause", [
    (FEVER, "ONTOLOGY is missing"),
    ((CLINIC,), "nothing is observed"),
    ((CLINIC, "--observe"), "--observe needs a value"),
    ((CLINIC, "--observe", "ann", "Type", "Flu"), "needs quotes"),
    ((CLINIC, *FEVER, "--frobnicate"), "unknown flag --frobnicate"),
    ((CLINIC, "--obsrve", "ann Type Flu"), "did you mean --observe?"),
    ((CLINIC, *FEVER, "--method", "guess"), "expected support|"),
    ((CLINIC, *FEVER, "--timeout", "-1"), "--timeout"),
    ((CLINIC, *FEVER, "--timeout", "nan"), "--timeout"),
    ((CLINIC, *FEVER, "--timeout", "1", "--timeout", "2"), "only once"),
    ((CLINIC, *FEVER, "--max-explanations", "1.5"), "whole number"),
    ((CLINIC, *FEVER, "--max-memory", "lots"), "512M"),
    ((CLINIC, *FEVER, "--forget", "Flu", "--abducibles", "Cold"), "not both"),
    ((CLINIC, *FEVER, "--forget-file", "-", "--forget-file", "-"), "standard input"),
    ((CLINIC, *FEVER, "--pick", "0"), "from 1"),
])
def test_wrong_usage(arguments, cause):
    assert cause in refusal(*arguments, status=2)


@pytest.mark.parametrize("arguments, cause", [
    (("no-such-file.owl", *FEVER), "no-such-file.owl"),
    ((CLINIC, "--observe", "ann Type Feverisch"), "Feverish"),
    ((CLINIC, *FEVER, "--forget", "Flue"), "Flu"),
    ((CLINIC, "--observe", "met SubPropertyOf livesWith"), "SubObjectPropertyOf"),
    ((CLINIC, *FEVER, "-o", "no/such/folder/out"), "cannot write"),
])
def test_unusable_input(arguments, cause):
    assert cause in refusal(*arguments, status=1)


def test_help_version_and_unknown_commands():
    assert run("--version").stdout.startswith("surmise 0.")
    assert "abduce" in run("--help").stdout
    assert "abduce" in run(status=2).stderr
    assert "abduce" in run("abduct", status=2).stderr


def test_completion_knows_commands_flags_and_their_words():
    def completed(*words):
        script = run("--bash-completion").stdout + f"""
            COMP_WORDS=(surmise {' '.join(words)}); COMP_CWORD={len(words)}; _surmise; echo "${{COMPREPLY[@]}}" """
        return subprocess.run(["bash", "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert completed("ab") == ["abduce"]
    assert completed("abduce", "--max-e") == ["--max-explanations"]
    assert completed("abduce", "--method", "se") == ["semantic"]


def test_a_full_disk_and_a_closed_pipe_are_errors():
    assert "No space left" in refusal(CLINIC, *FEVER, "-o", "/dev/full", status=1)
    reader, writer = os.pipe()
    os.close(reader)
    assert "Broken pipe" in run("abduce", CLINIC, *FEVER, stdout=writer, status=1).stderr


def test_a_file_is_replaced_only_by_a_whole_answer(tmp_path):
    target, link = tmp_path / "answer", tmp_path / "link"
    target.write_text("old")
    target.chmod(0o640)
    link.symlink_to("answer")
    run("abduce", CLINIC, "--observe", "ann Type Nonsense", "-o", link, status=1)
    assert target.read_text() == "old"
    assert run("abduce", CLINIC, *FEVER, "-o", link).stdout == ""
    assert "ann Type Flu" in target.read_text() and target.stat().st_mode & 0o777 == 0o640
    assert sorted(tmp_path.iterdir()) == [target, link] and link.is_symlink()


def test_labels_cannot_reach_the_terminal_as_escapes(tmp_path):
    ontology = write_ontology(tmp_path / "k.ofn", "SubClassOf(:A :B)", 'AnnotationAssertion(rdfs:label :A "\x1b[2Jx")')
    for form in ("text", "json", "markdown", "html"):
        assert "\x1b" not in run("abduce", ontology, "--observe", "a Type B", "--format", form).stdout
    assert "\x1b" not in run("abduce", ontology, "--observe", "a Type \x1b[2J", status=1).stderr


def test_the_time_limit_ends_a_blocked_read():
    with start("abduce", "-", *FEVER, "--timeout", 0.1, "--format", "json") as process:
        assert process.wait(60) == 3
        assert checked(process.stdout.read())["status"] == "limit"


def test_the_memory_limit():
    assert abduce(CLINIC, *FEVER, "--max-memory", "1K", status=3)["status"] == "limit"


def test_progress_shows_on_a_terminal_and_ctrl_c_stops_the_run():
    screen, terminal = pty.openpty()
    with start("abduce", "-", *FEVER, "--format", "json", stderr=terminal) as process:
        assert b"reading the ontology" in os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 3
        assert checked(process.stdout.read())["status"] == "limit"


def test_the_first_explanation_shows_on_a_terminal_and_a_limit_says_what_is_complete(tmp_path):
    axioms = ["SubClassOf(:X ObjectSomeValuesFrom(:r :Y))", "SubClassOf(ObjectSomeValuesFrom(:r :K) :F)"]
    axioms += [f"SubClassOf(:B{i} ObjectAllValuesFrom(:r :H{i}))" for i in range(60)]
    question = (write_ontology(tmp_path / "k.ofn", " ".join(axioms)), "--observe", "X SubClassOf F", "--forget", "F",
                "--forget", "r")
    screen, terminal = pty.openpty()
    with start("abduce", *question, "--format", "json", stderr=terminal) as process:
        shown = b""
        while b"\n" not in shown:
            shown += os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        answer = checked(process.stdout.read())
    assert b"found so far: Y SubClassOf K" in shown
    assert answer["status"] == "limit" and "complete_up_to_size" in answer


def test_deep_nesting_fits_however_small_the_main_stack_is(tmp_path):
    deep = "ObjectSomeValuesFrom(:r " * 900 + ":A" + ")" * 900
    ontology = write_ontology(tmp_path / "k.ofn", f"SubClassOf({deep} :B)")
    command = ["bash", "-c", 'ulimit -s 256; exec "$@"', "-", PROGRAM, "abduce", ontology, "--observe", "a Type B"]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout.count("r some") == 900


def test_batch_answers_each_line_as_it_arrives():
    with start("abduce", CLINIC, "--batch", "-") as process:
        def ask(line):
            print(line, file=process.stdin, flush=True)
            return checked(process.stdout.readline())

        first = ask('{"id": "q1", "observe": "ann Type Feverish", "abducibles": ["Flu"]}')
        assert (first["id"], first["line"], explanations(first)) == ("q1", 1, each_alone("ann Type Flu"))
        for bad in ("{", "[]", "{}", "[" * 100000, '{"observe": 1}', '{"observ": "x"}', '{"why": "yes"}'):
            assert ask(bad)["status"] == "error"
        last = ask('{"observe": ["ann Type Feverish"], "max_explanations": 1, "timeout": 50}')
        assert (len(last["explanations"]), last["truncated"]) == (1, True)
        process.stdin.close()
        assert process.wait(60) == 0


def batch(ontology, *observations):
    lines = "".join(json.dumps({"observe": one}) + "\n" for one in observations)
    answers = map(checked, run("abduce", ontology, "--batch", "-", input=lines).stdout.splitlines())
    return [{key: value for key, value in one.items() if key != "line"} for one in answers]


@pytest.mark.parametrize("first, second", [
    ("<http://example.org/elsewhere#bob> Type Cold", "bob Type Feverish"),
    ("Bob Type Cold", "Bob Type Flu"),
    ("patient1 Type Feverish", "patient2 Type Feverish"),
])
def test_a_line_of_a_batch_is_answered_as_if_alone(first, second):
    assert batch(CLINIC, first, second)[1] == batch(CLINIC, second)[0]


@pytest.mark.skipif("SURMISE_SANITIZED" in os.environ, reason="a sanitizer holds on to freed memory")
def test_a_line_that_runs_out_of_memory_leaves_it_to_the_next(tmp_path):
    goals = [f"i{number} Type F" for number in range(40)]
    lines = [{"observe": goals, "max_explanations": 0, "filter": "approximate"}] * 3 + [{"observe": "a Type F"}]
    ontology = write_ontology(tmp_path / "k.ofn", "SubClassOf(:P :F)", "SubClassOf(:Q :F)")
    done = run("abduce", ontology, "--batch", "-", "--max-memory", "40M", input="\n".join(map(json.dumps, lines)))
    answers = [checked(line) for line in done.stdout.splitlines()]
    assert [one["status"] for one in answers] == ["limit", "limit", "limit", "explained"]
    assert "memory" in json.dumps(answers[0])


def test_batch_reads_a_file_saved_on_windows(tmp_path):
    lines = [json.dumps({"observe": f"{name} Type Vaccinated"}) for name in ("ann", "bob")]
    (tmp_path / "questions").write_text("\r\n\r\n".join(lines), encoding="utf-8-sig")
    answers = map(checked, run("abduce", CLINIC, "--batch", tmp_path / "questions").stdout.splitlines())
    assert [(one["line"], one["status"]) for one in answers] == [(1, "entailed"), (3, "unexplained")]


@pytest.mark.parametrize("target", ["main.ofn", "link.ofn", "part.ofn", "terms.txt"])
@pytest.mark.parametrize("flags", [("--pick", "1"), ()])
def test_an_answer_never_replaces_an_input(tmp_path, target, flags):
    main = write_ontology(tmp_path / "main.ofn", "Import(<part.ofn>)")
    write_ontology(tmp_path / "part.ofn", "SubClassOf(:A :B)")
    (tmp_path / "link.ofn").symlink_to(main)
    (tmp_path / "terms.txt").write_text("B\n")
    before = (tmp_path / target).read_text()
    done = run("abduce", main, "--observe", "a Type B", "--forget-file", tmp_path / "terms.txt", *flags,
               "-o", tmp_path / target, status=2)
    assert "would replace the input" in done.stderr
    assert (tmp_path / target).read_text() == before


def test_only_a_new_version_of_the_ontology_may_replace_it(tmp_path):
    path = write_ontology(tmp_path / "t.ofn", "SubClassOf(:A :B)", "SubClassOf(:B :C)")
    run("generate", path, "--background", path, status=2)
    run("forget", path, "--forget", "B", "--format", "text", "-o", path, status=2)
    run("convert", path, "-o", path)
    run("forget", path, "--forget", "B", "-o", path)
    assert run("info", path, "--list", "alc").stdout == "A SubClassOf C\n"


def test_text_in_a_file_named_like_another_format_gets_a_warning(tmp_path):
    assert "--format html" in run("abduce", CLINIC, *FEVER, "-o", tmp_path / "report.html").stderr
    assert run("abduce", CLINIC, *FEVER, "--format", "text", "-o", tmp_path / "report.html").stderr == ""
