"""The cubic lattice in every command that takes a space."""

import itertools
import json

import pytest


def lines_of(points):
    return "".join(" ".join(map(str, point)) + "\n" for point in points)


@pytest.mark.parametrize("terms", ["--alice cubic", "--space cubic", "--bob partition --dim 3"])
def test_any_one_of_these_settles_the_game(objects, terms):
    [game] = objects("run", *terms.split(), "--record", "game.jsonl")
    [verdict] = objects("verify", "game.jsonl")
    for row in game, verdict:
        assert [row[key] for key in "alice space dim balls opt".split()] == [
            "cubic", "cubic", 3, 4, [1, 1]]
    assert verdict["genuine"]


def test_another_dimension_is_refused(unitcover):
    assert "has dimension 3" in unitcover("run", "--space", "cubic", "--dim", 2, status=2).stderr
    assert "has dimension 3" in unitcover("cover", "-", "--space", "cubic", input="0 0\n",
                                          status=2).stderr


def test_a_fraction_in_the_third_coordinate_is_refused(unitcover, tmp_path):
    done = unitcover("cover", "-", "--space", "cubic", input="0 0 0\n1 1 0.5\n", status=1)
    assert "line 2" in done.stderr and "not on the cubic lattice" in done.stderr
    header = {"format": "unitcover-game", "version": 1, "space": "cubic", "dim": 3}
    (tmp_path / "game.jsonl").write_text(json.dumps(header) + '\n{"point":["0","0","0.5"]}\n')
    done = unitcover("verify", "game.jsonl", status=1)
    assert "not on the cubic lattice" in done.stdout + done.stderr


def test_partition_finds_the_lattice_of_a_file_and_pays_five_for_a_cube(objects):
    cube = itertools.product((1, 2), repeat=3)
    [row] = objects("cover", "-", "--bob", "partition", "--opt", input=lines_of(cube))
    assert (row["space"], row["balls"], row["opt"]) == ("cubic", 5, [1, 1])


def test_opt_counts_a_cross_as_one_ball(objects):
    """Its arms are exactly on the rim. Three far apart need three balls."""
    cross = [p for p in itertools.product((-1, 0, 1), repeat=3) if sum(map(abs, p)) <= 1]
    points = [(x + 4 * i, y, z - 1000 * i) for i in range(3) for x, y, z in cross]
    [row] = objects("cover", "-", "--space", "cubic", "--opt", input=lines_of(points))
    assert row["opt"] == [3, 3]


def test_a_bot_is_told_the_space(objects, centring_bot, tmp_path):
    bot = centring_bot.replace("exec:", "exec:read -r game; echo $game > greeting; ")
    [row] = objects("run", "--alice", "cubic", "--bob", bot)
    assert row["balls"] == 4 and (tmp_path / "greeting").read_text() == "game cubic 3\n"
