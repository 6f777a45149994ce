"""Drives whose results two separately written programs agree on."""

import json
from functools import cache

import pytest

import reportgen
from tests.support import ROOT

CASES = ROOT / "tests" / "cases"
EXPECTED = [
    pytest.param(
        file.name.removesuffix(".expected.json"), tag, expected, id=f"{file.name[:5]}-{tag}"
    )
    for file in sorted(CASES.glob("*.expected.json"))
    for tag, expected in json.loads(file.read_text()).items()
]


@cache
def results(name):
    selection = reportgen.select(reportgen.load(CASES / f"{name}.yaml"))
    return {drive["tag"]: drive for drive in json.loads(reportgen.to_json(selection))["drives"]}


@pytest.mark.parametrize(("name", "tag", "expected"), EXPECTED)
def test_case(name, tag, expected):
    result = results(name)[tag]
    for field in expected.keys() - {"values", "warnings"}:
        assert result[field] == expected[field]
    values = {name: result["values"].get(name) for name in expected["values"]}
    assert values == pytest.approx(expected["values"], rel=1e-5)
    if result["status"] != "fails":
        warnings = [check["id"] for check in result["checks"] if check["status"] == "warn"]
        assert sorted(warnings) == sorted(expected["warnings"])
