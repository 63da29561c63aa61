"""The teaching guide sends a lecturer to steps, lessons and puzzles, so those must be there."""

import re
from pathlib import Path

import pytest

GUIDE = (Path(__file__).resolve().parents[3] / "docs/teaching.md").read_text("utf-8")
# What follows a colon only reminds the reader of what the statement says.
ROWS = re.findall(r"^\| ([^:|]+)[^|]* \| `([a-z-]+)` \| (\d+) \|$", GUIDE, re.M)


def test_the_table_has_every_numbered_statement_of_the_paper():
    numbered = {"Lemma 1", "Corollary 1", "Observation 1", "Table 1", "Invariant (I)",
                "Invariant (II)", *(f"Theorem {number}" for number in range(1, 6))}
    assert numbered <= {name for name, _, _ in ROWS}
    assert len(ROWS) == len(re.findall(r"\| \d+ \|$", GUIDE, re.M))


@pytest.mark.parametrize("name, lesson, step", ROWS)
def test_the_step_names_its_statement(root, name, lesson, step):
    steps = (root / f"assets/lessons/{lesson}.txt").read_text("utf-8").split("\n## ")
    lines = [line for line in steps[int(step)].splitlines() if not line.startswith(("@", "//"))]
    words = " ".join(lines).replace("~", " ").replace("*", "")
    assert name.lower() in words.lower()


def test_the_plans_open_lessons_and_puzzles_that_exist(unitcover):
    calls = re.findall(r"`unitcover ((?:lesson|puzzle) [^`]+)`", GUIDE)
    assert {call.split()[0] for call in calls} == {"lesson", "puzzle"}
    for call in calls:
        assert "needs a terminal" in unitcover(*call.split(), status=1).stderr, call
