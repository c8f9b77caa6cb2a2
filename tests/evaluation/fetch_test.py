"""scripts/fetch-bioportal, against the stand-in."""
import hashlib
import io
import json
import os
import subprocess
import zipfile
from pathlib import Path

import pytest
from evaluation.corpus import find_ontologies
from stand_in import KEY, StandIn

SCRIPT = Path(__file__).resolve().parents[2] / "scripts/fetch-bioportal"
CONTENT = b"Ontology(SubClassOf(<urn:a> <urn:b>))\n"


@pytest.fixture
def server():
    with StandIn() as stand_in:
        yield stand_in


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "snapshot"


@pytest.fixture
def fetch(server, folder):
    def run(*arguments, status=0, key=KEY):
        done = subprocess.run(
            [SCRIPT, folder, "--api", server.address, "--rate", "1000", "--backoff", "0", "--retries", "2", *arguments],
            env={**os.environ, "BIOPORTAL_API_KEY": key, "no_proxy": "*"}, capture_output=True, text=True, timeout=120)
        assert done.returncode == status and "Traceback" not in done.stderr, done.stderr
        manifest = (folder / "manifest.json").read_text() if (folder / "manifest.json").exists() else None
        assert KEY not in f"{done.stdout}{done.stderr}{manifest}"
        return json.loads(manifest)["ontologies"] if manifest else done.stderr
    return run


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


@pytest.mark.parametrize("page_size", [None, 2])
def test_all_pages_are_fetched_with_versions_and_checksums(server, fetch, folder, page_size):
    server.page_size = page_size
    for acronym in "ABCDE":
        server.add(acronym, CONTENT, number=7)
    manifest = fetch()
    assert list(manifest) == list("ABCDE")
    assert (manifest["E"]["submission"], manifest["E"]["version"]) == (7, "v7")
    assert manifest["E"]["sha256"] == {"E/7/file.owl": hashlib.sha256(CONTENT).hexdigest()}
    assert (folder / manifest["E"]["file"]).read_bytes() == CONTENT


def test_a_missing_or_wrong_key_is_named(server, fetch):
    assert "BIOPORTAL_API_KEY" in fetch(key="", status=1) and server.requests == []
    assert "BIOPORTAL_API_KEY" in fetch(key="wrong", status=1) and len(server.requests) == 1


def test_what_cannot_be_had_is_listed_with_the_reason(server, fetch):
    server.add("PRIVATE", listed={"viewingRestriction": "private"})
    server.add("SUMMARY", listed={"summaryOnly": True})
    server.add("../ODD")
    server.mishaps[server.add("LICENSED")] = [(403,)] * 2
    server.ontologies["NEW"] = {}
    assert {acronym: entry["status"] for acronym, entry in fetch().items()} == {
        "PRIVATE": "restricted", "LICENSED": "restricted", "SUMMARY": "unavailable", "NEW": "unavailable",
        "../ODD": "unavailable"}
    assert server.downloads() == ["LICENSED"]
    assert fetch("--private")["PRIVATE"]["status"] == "fetched"


def test_archives_are_unpacked_and_evaluate_finds_their_main_files(server, fetch, folder, tmp_path):
    files = {"o/small.owl": "1", "o/large.owl": "12", "notes.pdf": "123", "../../../outside.owl": ""}
    server.add("NAMED", zipped(files), master="small.owl")
    server.add("GUESSED", zipped(files))
    server.add("BROKEN", zipped(files)[:50])
    server.add("PLAIN", filename="../../x.obo")
    assert fetch(status=1)["BROKEN"]["status"] == "failed"
    assert list(tmp_path.iterdir()) == [folder]
    assert find_ontologies(folder, tmp_path / "results") == {
        "NAMED": str(folder / "NAMED/1/o/small.owl"), "GUESSED": str(folder / "GUESSED/1/o/large.owl"),
        "PLAIN": str(folder / "PLAIN/1/_.._x.obo")}


def test_the_rate_and_a_request_to_wait_are_kept(server, fetch):
    server.mishaps[server.add("A")] = [(429, b"", {"Retry-After": "1"})]
    for acronym in "BCD":
        server.add(acronym)
    assert fetch("--rate", "20")["A"]["status"] == "fetched"
    times = [moment for _, _, moment in server.requests]
    assert times[3] - times[2] >= 1
    assert times[-1] - times[2] >= 1 + 6 / 20


@pytest.mark.parametrize("takes_ranges", [True, False])
def test_a_broken_download_is_completed(server, fetch, folder, takes_ranges):
    server.takes_ranges = takes_ranges
    server.mishaps = {server.add("A", CONTENT): ["cut", (503,)], "/ontologies": [(200, b"<html>")]}
    assert (folder / fetch()["A"]["file"]).read_bytes() == CONTENT
    assert server.requests[-1][1]["Range"] == f"bytes={len(CONTENT) // 2}-"


def test_a_download_that_was_whole_before_a_kill_is_taken_again(server, fetch, folder):
    server.add("A", CONTENT)
    (folder / "A").mkdir(parents=True)
    (folder / "A/.1.partial").write_bytes(CONTENT)
    assert (folder / fetch()["A"]["file"]).read_bytes() == CONTENT


def test_a_second_run_takes_only_what_failed_changed_or_is_damaged(server, fetch, folder):
    for acronym in ("DAMAGED", "NEWER", "SAME", "WITHDRAWN"):
        server.add(acronym)
    server.mishaps[server.add("FAILED")] = [(500,)] * 3
    first = fetch(status=1)
    assert first["FAILED"]["why"] == "HTTP 500 Internal Server Error, after 3 attempts"
    (folder / first["DAMAGED"]["file"]).write_text("")
    server.add("NEWER", number=2)
    server.ontologies["WITHDRAWN"] = {}
    server.requests.clear()
    second = fetch()
    assert server.downloads() == ["DAMAGED", "FAILED", "NEWER"]
    assert second["WITHDRAWN"] == first["WITHDRAWN"]


def test_the_key_is_not_sent_to_another_server(server, fetch):
    with StandIn() as other:
        other.mishaps["/file"] = [(200, CONTENT)]
        server.mishaps[server.add("A")] = [(302, b"", {"Location": f"{other.address}/file"})]
        assert fetch()["A"]["status"] == "fetched"
        assert [headers["Authorization"] for _, headers, _ in other.requests] == [None]
