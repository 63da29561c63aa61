"""Sheets of version 2, in homework/, as they were first released. One has every question on the
proofs and every puzzle. Never change a file there: if a test fails, the program broke."""

import json
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent / "homework"


@pytest.mark.parametrize("homework, sheet, score, most, lost", [
    (FOLDER / "every-kind.txt", "every-kind-ana", 67, 67, ""),
    ("plane", "plane-ana", 9, 9, ""),
    ("plane", "plane-ben", 1, 9, "wrong: 1, 2, 3, 4, 5, 6, 8, 9"),
    ("lattices", "lattices-zoe", 5, 10, "wrong: 4, 7; skipped: 2, 9; not answered: 10"),
])
def test_a_released_sheet_keeps_its_marks(unitcover, homework, sheet, score, most, lost):
    row = json.loads(unitcover("mark", FOLDER / f"{sheet}.jsonl", "--homework", homework, "--json",
                               status=int(score < most)).stdout)
    assert (row["score"], row["max_score"]) == (score, most)
    assert (row["reason"] or "").split(".")[0] == lost
