"""`unitcover bounds`."""

import json
import math

import pytest


def bounds(unitcover, dim):
    return json.loads(unitcover("bounds", "--dim", dim, "--json").stdout)


def test_the_plane(unitcover):
    assert bounds(unitcover, 2) == {
        "dim": 2, "lower": 4, "paper_lower": 4, "volume_lower": 3, "centered": 5, "kissing": 6,
        "volume_radii": pytest.approx([0, 0.5, 0.95711, 1.34458], abs=1e-5),
        "rankin": pytest.approx(7.3196, abs=1e-4),
        "charikar": 7, "shifted_mean": 4.519, "lattice_lower": 3, "lattice_upper": 3,
        "max_norm": 4,
    }


def test_the_lattice_and_the_other_bobs_have_bounds_only_where_they_play(unitcover):
    keys = ("charikar", "shifted_mean", "lattice_lower", "lattice_upper")
    assert [bounds(unitcover, 3)[key] for key in keys] == [21, None, 4, 5]
    assert [bounds(unitcover, dim)[key] for dim in (1, 4) for key in keys] == [None] * 8


def test_the_line_is_tight_and_has_no_rankin_bound(unitcover):
    line = bounds(unitcover, 1)
    assert (line["lower"], line["centered"], line["rankin"]) == (2, 2, None)


def test_the_largest_dimension_is_finite(unitcover):
    line = bounds(unitcover, 512)
    assert (line["lower"], line["paper_lower"], line["kissing"]) == (514, 513, None)
    assert line["rankin"] == pytest.approx(math.sqrt(math.pi / 8) * 512**1.5 * 2**256, rel=0.01)


def test_the_table_agrees_with_the_json_and_marks_what_is_ours(unitcover):
    text = unitcover("bounds").stdout
    assert max(map(len, text.splitlines())) <= 80
    assert "not in the paper" in " ".join(text.split()) and "Asymptotic" in text
    rows = [row.split()[:4] for row in text.splitlines()]
    lines = [json.loads(line) for line in unitcover("bounds", "--json").stdout.splitlines()]
    assert [line["dim"] for line in lines[:4]] == [1, 2, 3, 4]
    for line in lines:
        ours = "*" * (line["dim"] > 3) + str(line["lower"])
        assert [str(line[key]) for key in ("dim", "volume_lower", "paper_lower")] + [ours] in rows


@pytest.mark.parametrize("dim", [0, 513, "two"])
def test_a_wrong_dimension_is_refused(unitcover, dim):
    assert "--dim" in unitcover("bounds", "--dim", dim, status=2).stderr
