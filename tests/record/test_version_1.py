"""A game recorded by any release opens in every later one.

Never change a file in version-1/: if one fails here, it is the reader that broke."""

import json
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent / "version-1"

# name: points, balls, finished
GAMES = {
    "cut-short": (2, 2, False),
    "fraction": (3, 2, True),
    "hemisphere-plus": (7, 7, True),
    "hex": (3, 3, True),
    "line": (2, 2, True),
    "no-witness": (2, 2, True),
    "planar": (4, 4, True),
    "square": (3, 3, True),
    "unfinished": (2, 1, False),
}


def test_every_file_is_listed():
    assert sorted(path.stem for path in FOLDER.iterdir()) == sorted(GAMES)


@pytest.mark.parametrize("name", GAMES)
def test_it_still_opens(unitcover, name):
    path = FOLDER / f"{name}.jsonl"
    lines = path.read_text(encoding="utf-8").splitlines()
    verdict = json.loads(unitcover("verify", "--json", path).stdout)
    assert (verdict["points"], verdict["balls"], verdict["finished"]) == GAMES[name]
    header = json.loads(lines[0])
    for key in ("space", "dim", "alice", "bob"):
        assert verdict[key] == header.get(key, "")
    if verdict["finished"]:
        assert 1 <= verdict["opt"][1] <= json.loads(lines[-1])["result"]["opt"][1]
