"""Runs the built program, which the variable SURMISE names."""
import json
import os
import subprocess
from pathlib import Path

import jsonschema

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = str(Path(os.environ.get("SURMISE", ROOT / "build/surmise")).resolve())
MENU = str(ROOT / "data/menu.omn")
CLINIC = str(ROOT / "data/clinic.omn")


def closed(schema):
    """The schema without room for further fields, so that none goes undocumented."""
    if not isinstance(schema, dict):
        return schema
    inner = {key: closed(value) for key, value in schema.items()}
    return {"additionalProperties": False, **inner} if schema.get("type") == "object" else inner


SCHEMA = json.loads((ROOT / "docs/answer.schema.json").read_text())
VALIDATOR = jsonschema.Draft202012Validator(closed(SCHEMA))


def run(*arguments, status=0, **options):
    """The finished process, which must have this exit status."""
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "input": "", **options}
    done = subprocess.run([PROGRAM, *map(str, arguments)], encoding="utf-8", timeout=300, **options)
    assert done.returncode == status, done.stderr
    return done


def start(*arguments, **options):
    options = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    return subprocess.Popen([PROGRAM, *map(str, arguments)], encoding="utf-8", **options)


def checked(line):
    answer = json.loads(line)
    VALIDATOR.validate(answer)
    return answer


def abduce(*arguments, **options):
    """The JSON answer, which must fit the schema."""
    return checked(run("abduce", "--format", "json", *arguments, **options).stdout)


def texts(terms):
    return [term["text"] for term in terms]


def explanations(answer):
    return {frozenset(texts(one["axioms"])) for one in answer["explanations"]}


def each_alone(*axioms):
    return {frozenset([axiom]) for axiom in axioms}


def write_ontology(path, *axioms):
    """An ontology in functional syntax, whose names start with a colon."""
    path.write_text("\n".join(["Prefix(:=<http://example.org/t#>)", "Ontology(<http://example.org/t>", *axioms, ")"]))
    return path
