#!/usr/bin/env python3
"""Holds `surmise check` against the W3C conformance tests and against Konclude.

    check_reasoner.py w3c FOLDER          FOLDER has INDEX.tsv
    check_reasoner.py files FILE...       the consistency of each file
    check_reasoner.py random FIRST-LAST   seeded random SROIQ ontologies

Exits with 1 if a verdict differs.
"""
import argparse
import csv
import json
import random
import re
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

SECONDS = 10
BATCH = 25
VERDICTS = {"consistent", "inconsistent", "entailed", "not-entailed"}


def surmise(program: str, *arguments: str | Path) -> tuple[str, float]:
    """The status, and the seconds that the whole process took."""
    start = time.monotonic()
    command = [program, "check", *map(str, arguments), "--format", "json", "--timeout", str(SECONDS)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    status = json.loads(done.stdout)["status"] if done.stdout else "crash"
    return status, time.monotonic() - start


def konclude(paths: list[Path], cpu_seconds: int) -> list[str]:
    """A verdict for each file. One OWLlink request takes many files, because starting Konclude costs the most."""
    if not paths:
        return []
    request, response = paths[0].with_suffix(".request"), paths[0].with_suffix(".response")
    steps = "".join(
        f'<CreateKB kb="urn:kb:{number}"/>'
        f'<LoadOntologies kb="urn:kb:{number}"><OntologyIRI IRI="{path.resolve().as_uri()}"/></LoadOntologies>'
        f'<IsKBSatisfiable kb="urn:kb:{number}"/><ReleaseKB kb="urn:kb:{number}"/>'
        for number, path in enumerate(paths))
    request.write_text(f'<RequestMessage xmlns="http://www.owllink.org/owllink#">{steps}</RequestMessage>')
    response.write_text("")
    command = ["timeout", str(8 * cpu_seconds), "prlimit", f"--cpu={cpu_seconds}", "--core=0", "Konclude",
               "owllinkfile", "-w", "2", "-i", str(request), "-o", str(response)]  # it hangs with one worker
    log = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    found = re.findall(r'<BooleanResponse result="(\w+)"', response.read_text())
    if len(found) == len(paths) and "{error}" not in log:  # it calls a file that it cannot read consistent
        return ["consistent" if result == "true" else "inconsistent" for result in found]
    stuck = max(map(int, re.findall(r"urn:kb:(\d+)", log.split("{error}")[0])), default=0)
    return [*konclude(paths[:stuck], cpu_seconds), "no verdict", *konclude(paths[stuck + 1:], cpu_seconds)]


def compare(name: str, status: str, expected: str, seconds: float) -> str:
    if status not in VERDICTS:
        outcome = status
    elif expected not in VERDICTS:
        outcome = "unconfirmed"
    else:
        outcome = "agreed" if status == expected else "DIFFERENT"
    if outcome != "agreed" or seconds > 1:
        print(f"{name}: {status} in {seconds:.2f} s, expected {expected}", flush=True)
    return outcome


def catalog(folder: Path, imports: str, scratch: Path) -> Path:
    pairs = [entry.rsplit("=", 1) for entry in imports.split()]
    entries = "".join(f'<uri name="{iri}" uri="{(folder / file).resolve().as_uri()}"/>' for iri, file in pairs)
    path = scratch / "catalog.xml"
    path.write_text(f'<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">{entries}</catalog>')
    return path


def run_w3c(program: str, folder: Path, scratch: Path) -> Counter[str]:
    outcomes: Counter[str] = Counter()
    with open(folder / "INDEX.tsv", encoding="utf-8") as index:
        for test in csv.DictReader(index, delimiter="\t"):
            files = [folder / test[part] for part in ("premise", "conclusion") if test[part]]
            flags: list[str | Path] = ["--entails-file", files[1]] if files[1:] else []
            if test["imports"]:
                flags += ["--catalog", catalog(folder, test["imports"], scratch)]
            status, seconds = surmise(program, files[0], *flags)
            has_data = any(re.search(r"Data(type)?Property", file.read_text("utf-8", "replace")) for file in files)
            group = "with data" if has_data else "without data"
            outcomes[f"{group}: " + compare(f"{test['name']} ({group})", status, test["expected"], seconds)] += 1
    return outcomes


def run_files(program: str, files: list[str], scratch: Path) -> Counter[str]:
    outcomes: Counter[str] = Counter()
    converted = scratch / "converted.owx"  # Konclude rejects some declarations in functional syntax
    for file in files:
        status, seconds = surmise(program, file)
        command = [program, "convert", file, "-o", str(converted)]
        failed = subprocess.run(command, capture_output=True, check=False).returncode
        outcomes[compare(file, status, "error" if failed else konclude([converted], 20)[0], seconds)] += 1
    return outcomes


class RandomOntology:
    """Valid OWL 2 DL: r and s stay simple, and chains build t and u only from properties before them."""

    def __init__(self, seed: int):
        self.random = random.Random(seed)
        self.classes = [f":{name}" for name in "ABCDE"[:self.random.randint(2, 5)]]
        self.individuals = [f":{name}" for name in "abcd"[:self.random.randint(2, 4)]]
        self.composite = self.random.choice(["", "t", "tu"])
        self.nominals = self.random.random() < 0.6

    def role(self, names: str = "") -> str:
        name = self.random.choice(names or "rrs" + self.composite)
        return f"ObjectInverseOf(:{name})" if self.random.random() < 0.3 else f":{name}"

    def concept(self, depth: int) -> str:
        choice = self.random.choice
        if depth == 0 or self.random.random() < 0.15:
            name = choice(self.classes)
            plain = [name] * 6 + [f"ObjectComplementOf({name})"] * 3 + ["owl:Thing"]
            return choice(plain + [f"ObjectOneOf({choice(self.individuals)})"] * (2 * self.nominals))
        inner, other = self.concept(depth - 1), self.concept(depth - 1)
        return choice([
            f"ObjectIntersectionOf({inner} {other})", f"ObjectUnionOf({inner} {other})",
            f"ObjectSomeValuesFrom({self.role()} {inner})", f"ObjectAllValuesFrom({self.role()} {inner})",
            f"Object{choice(['Min', 'Max', 'Max', 'Exact'])}Cardinality({choice('1123')} {self.role('rrs')} {inner})",
        ] * 3 + [f"ObjectComplementOf({inner})", f"ObjectHasSelf({self.role('rs')})"])

    def property_axiom(self) -> str:
        choice = self.random.choice
        if self.composite and self.random.random() < 0.6:
            top = choice(self.composite)
            first, second = (self.role("rs" if top == "t" else "rst") for _ in range(2))
            chain = choice([f"{first} {second}", f":{top} {first}", f"{first} :{top}"])
            return choice([f"SubObjectPropertyOf(ObjectPropertyChain({chain}) :{top})",
                           f"SubObjectPropertyOf({first} :{top})", f"TransitiveObjectProperty(:{top})"])
        trait = choice(["Functional", "InverseFunctional", "Reflexive", "Irreflexive", "Symmetric", "Asymmetric"])
        return choice([f"{trait}ObjectProperty(:{choice('rs')})"] * 4 + [
            f"SubObjectPropertyOf({self.role('r')} :s)", f"DisjointObjectProperties({self.role('r')} :s)"])

    def axiom(self) -> str:
        choice = self.random.choice
        name, (one, other) = choice(self.classes), self.random.sample(self.individuals, 2)
        return choice([
            f"SubClassOf({name} {self.concept(2)})", f"SubClassOf({self.concept(1)} {self.concept(2)})",
            f"ClassAssertion({self.concept(2)} {one})", self.property_axiom(),
        ] * 4 + [
            f"EquivalentClasses({name} {self.concept(2)})", f"ObjectPropertyAssertion({self.role()} {one} {other})",
        ] * 2 + [
            f"DisjointClasses({' '.join(self.random.sample(self.classes, 2))})",
            f"ObjectProperty{choice(['Domain', 'Range'])}({self.role()} {self.concept(1)})",
            f"NegativeObjectPropertyAssertion({self.role()} {one} {other})",
            f"{choice(['SameIndividual', 'DifferentIndividuals', 'DifferentIndividuals'])}({one} {other})"])

    def axioms(self) -> list[str]:
        return [self.axiom() for _ in range(self.random.randint(6, 30))]


def write_ontology(path: Path, axioms: list[str]) -> Path:
    declared = [f"Declaration(ObjectProperty(:{name}))" for name in "rstu"]
    path.write_text("\n".join(["Prefix(:=<http://example.org/>)", "Prefix(owl:=<http://www.w3.org/2002/07/owl#>)",
                               "Ontology(<http://example.org/random>", *declared, *axioms, ")"]))
    return path


def shrink(program: str, axioms: list[str], verdicts: tuple[str, str], path: Path) -> list[str]:
    """Fewer axioms on which the two still differ in the same way, to be settled by hand."""
    for position in reversed(range(len(axioms))):
        fewer = axioms[:position] + axioms[position + 1:]
        write_ontology(path, fewer)
        if surmise(program, path)[0] == verdicts[0] and konclude([path], 1)[0] == verdicts[1]:
            axioms = fewer
    return axioms


def run_random(program: str, seeds: str, scratch: Path) -> Counter[str]:
    outcomes: Counter[str] = Counter()
    first, last = map(int, seeds.split("-"))
    for start in range(first, last + 1, BATCH):
        batch = {seed: RandomOntology(seed).axioms() for seed in range(start, min(start + BATCH, last + 1))}
        paths = [write_ontology(scratch / f"{seed}.ofn", axioms) for seed, axioms in batch.items()]
        for (seed, axioms), path, expected in zip(batch.items(), paths, konclude(paths, 1)):
            status, seconds = surmise(program, path)
            outcome = compare(f"seed {seed}", status, expected, seconds)
            outcomes[f"{outcome} ({status})"] += 1
            if outcome == "DIFFERENT":
                print(*shrink(program, axioms, (status, expected), path), sep="\n", flush=True)
    return outcomes


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("suite", choices=["w3c", "files", "random"])
    parser.add_argument("inputs", nargs="+")
    parser.add_argument("--program", default="build/surmise")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if options.suite == "w3c":
            outcomes = run_w3c(options.program, Path(options.inputs[0]), Path(folder))
        elif options.suite == "files":
            outcomes = run_files(options.program, options.inputs, Path(folder))
        else:
            outcomes = run_random(options.program, options.inputs[0], Path(folder))
    for outcome, count in sorted(outcomes.items()):
        print(f"{count:6} {outcome}")
    return int(any("DIFFERENT" in outcome or "crash" in outcome for outcome in outcomes))


if __name__ == "__main__":
    sys.exit(main())
