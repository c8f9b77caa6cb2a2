"""surmise generate."""
import json

import pytest
from program import CLINIC, run


def test_the_background_has_each_removed_axiom_on_a_line(tmp_path):
    answer = json.loads(run("generate", CLINIC, "--observe", "tbox", "--axioms", "2", "--count", "3",
                            "--background", tmp_path / "alc.ofn", "--format", "json").stdout)
    lines = (tmp_path / "alc.ofn").read_text().splitlines()
    assert [axiom["functional"] in lines for one in answer["problems"] for axiom in one["removed"]] == [True] * 6
    assert not any("ObjectInverseOf" in line for line in lines)


@pytest.mark.parametrize("flag, value", [("--axioms", "0"), ("--axioms", "3-2"), ("--axioms", "1-"), ("--axioms", "2%"),
                                         ("--forget", "101%"), ("--forget", "%"), ("--forget", "9" * 30)])
def test_a_bad_range_is_wrong_usage(flag, value):
    assert flag in run("generate", CLINIC, flag, value, status=2).stderr
