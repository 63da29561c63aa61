"""--space max through the real program, against answers that are worked out here."""

import json
import math
import random
import re
from fractions import Fraction

import pytest

# Takes the far corner of the square of legal centres, which no round ball could use.
CORNER_BOT = ("read -r game; [ \"$game\" = 'game max 2' ] || exit 1; while read -r word x y; do "
              "[ $word = point ] && awk \"BEGIN { printf \\\"%.9f %.9f\\n\\\", $x + 1, $y - 1 }\"; "
              "done")


def write_points(folder, points):
    (folder / "points.txt").write_text("".join(" ".join(map(str, p)) + "\n" for p in points))


@pytest.mark.parametrize("dim", [1, 2, 3, 5])
def test_grid_pays_once_for_each_half_open_cell_that_it_needs(unitcover, tmp_path, dim):
    draw = random.Random(dim)
    points = [[draw.randrange(-40, 40) / 4 for _ in range(dim)] for _ in range(1500)]
    write_points(tmp_path, points)
    centres = []
    for point in points:
        if not any(all(abs(a - b) <= 1.5 for a, b in zip(point, c)) for c in centres):
            centres.append([3 * math.floor(x / 3) + 1.5 for x in point])
    done = unitcover("cover", "points.txt", "--space", "max", "--bob", "grid", "--radius", "1.5",
                     "-o", "-")
    assert [list(map(float, line.split())) for line in done.stdout.splitlines()] == centres


def test_cover_speaks_of_squares_and_their_side(unitcover, tmp_path):
    write_points(tmp_path, [(0, 0), (1, 1), (2, 2)])
    text = unitcover("cover", "points.txt", "--space", "max", "--opt").stdout
    assert "with 2 squares of side 2" in text and "OPT is 1" in text


def test_a_bot_is_told_the_norm_and_may_use_a_corner(unitcover):
    done = unitcover("run", "--alice", "corners", "--bob", f"exec:{CORNER_BOT}", "--json",
                     "--record", "game.jsonl")
    result = json.loads(done.stdout)
    assert (result["space"], result["balls"], result["opt"]) == ("max", 4, [1, 1])
    assert "genuine" in unitcover("verify", "game.jsonl").stdout


@pytest.mark.parametrize("x", [1 + Fraction(sign, 3 * 10**12) for sign in (-1, 0, 1)])
def test_a_witness_between_grid_values_is_judged_exactly(unitcover, tmp_path, x):
    lines = [{"format": "unitcover-game", "version": 1, "space": "max", "dim": 2},
             {"point": [0, 0]}, {"ball": [0, 0]}, {"point": [1.5, 1.5]}, {"ball": [2, 2]},
             {"result": {"balls": 2, "opt": [1, 1], "witness": [[str(x), "2/3"]]}}]
    (tmp_path / "game.jsonl").write_text("".join(json.dumps(line) + "\n" for line in lines))
    unitcover("verify", "game.jsonl", status=0 if x <= 1 else 1)


def test_every_bob_plays_with_cubes_or_says_that_he_cannot(unitcover, each_bob):
    able = each_bob in ("grid", "centered", "random")
    done = unitcover("run", "--space", "max", "--bob", each_bob, status=0 if able else 2)
    assert "Bob used 4 squares" in done.stdout if able else "Euclidean distance" in done.stderr
    assert not re.search("disk|ball", done.stdout)


def test_the_bounds_meet(unitcover):
    done = unitcover("tournament", "--space", "max", "--dim", 3, "--bob", "grid", "--json")
    row = json.loads(done.stdout)
    assert (row["alice"], row["lower_bound"], row["upper_bound"]) == ("corners", 8, 8)
    assert json.loads(unitcover("bounds", "--dim", 3, "--json").stdout)["max_norm"] == 8


def test_a_lesson_measures_and_counts_in_the_norm(unitcover, tmp_path):
    (tmp_path / "squares.txt").write_text(
        "# Squares\n## Cells\n@game human space=max\n@probe (0.5, 1)\n@tiles cells\n"
        "It meets {met} cells; the distance is {dist((0, 0), (3, -4))}.\n"
        "## Fit\n@game human space=max\n@point (0, 0)\n@ball (0, 0)\n@ask point\nPlay.\n"
        "@goal uncovered\n@goal fits\n@solution (2, 2)\nA corner.\n")
    unitcover("export", "--lesson", "squares.txt", "-o", "squares.html")
    text = re.sub("<[^>]*>", "", (tmp_path / "squares.html").read_text(encoding="utf-8"))
    assert "It meets 4 cells; the distance is 4." in text


@pytest.mark.parametrize("line", ["@globe (0, 0, 0); 1", "@show globe", "@face (1, 0, 0)",
                                  "@section (0, 0, 0); (1, 1, 0); (0, 0, 1)", "@tiles hexagons"])
def test_a_lesson_says_what_is_only_euclidean(unitcover, tmp_path, line):
    (tmp_path / "bad.txt").write_text(f"# Bad\n## Step\n@game corners dim=3\n{line}\nText.\n")
    done = unitcover("export", "--lesson", "bad.txt", "-o", "bad.html", status=1)
    assert "line 4" in done.stderr and "needs Euclidean distance" in done.stderr
