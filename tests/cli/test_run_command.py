"""unitcover run: its commentary, its JSON and its record."""

import math
import re

import pytest


@pytest.mark.parametrize("call, space, dim, balls", [
    ("", "euclidean", 2, 4),
    ("--dim 1", "euclidean", 1, 2),
    ("--alice square --bob grid", "square", 2, 3),
    ("--alice hex --bob partition", "hex", 2, 3),
    ("--alice hemisphere --dim 9 --bob random", "euclidean", 9, 10),
    ("--alice icosahedron", "euclidean", 3, 12),
])
def test_the_score_is_the_theorems(objects, call, space, dim, balls):
    [result] = objects("run", *call.split())
    assert (result["space"], result["dim"]) == (space, dim)
    assert (result["points"], result["balls"], result["opt"]) == (balls, balls, [1, 1])


def test_every_alice_costs_centered_what_is_proved(objects, known_game):
    [result] = objects("run", "--alice", known_game.alice, "--dim", known_game.dim)
    assert result["points"] == result["balls"] == known_game.balls and result["opt"] == [1, 1]


def test_the_commentary_tells_the_recorded_game(unitcover, record_lines):
    done = unitcover("run", "--alice", "icosahedron", "--bob", "random", "--record", "g.jsonl")
    told = re.findall(r"^([pB])(\d+) +\((.*?)\) *(.*)$", done.stdout, re.M)
    moves = record_lines("g.jsonl")[1:-1]
    assert len(told) == len(moves)
    seen = {"p": [], "B": []}
    for (letter, number, place, note), move in zip(told, moves):
        assert move == {"point" if letter == "p" else "ball": place.split(", ")}
        here = [float(value) for value in place.split(", ")]
        seen[letter].append(here)
        assert int(number) == len(seen[letter])
        if letter == "B":
            distance = float(re.fullmatch(rf"centred (\S+) from p{len(seen['p'])}", note)[1])
            assert distance == pytest.approx(math.dist(here, seen["p"][-1]), abs=1e-3)
        elif seen["B"]:
            gap, ball = min((math.dist(here, at) - 1, i + 1) for i, at in enumerate(seen["B"]))
            words = note.split()
            assert words[-1] == f"B{ball}"
            assert words[1] == ("inside" if gap < 0 else "outside")
            assert abs(float(words[0]) - abs(gap)) < 1e-3
    assert len(seen["B"]) < len(seen["p"]), "no point arrived covered"
    assert f"Bob used {len(seen['B'])} balls where one is enough" in done.stdout
    assert done.stderr == ""


def test_the_highest_dimension_fits_a_terminal(unitcover):
    lines = unitcover("run", "--alice", "hemisphere", "--dim", 512).stdout.splitlines()
    assert max(map(len, lines)) <= 80
    assert sum(bool(re.match(r"B\d+ ", line)) for line in lines) == 513
    assert lines[-1].endswith("ratio 513.")


def test_the_seed_settles_the_game(unitcover):
    games = [unitcover("run", "--bob", "random", "--seed", seed).stdout for seed in (5, 5, 6)]
    first, again, other = (game.splitlines()[1:] for game in games)
    assert first == again != other


def test_a_record_is_replaced_only_by_force(unitcover, tmp_path, record_lines):
    (tmp_path / "g.jsonl").write_text("precious")
    done = unitcover("run", "--record", "g.jsonl", status=1)
    assert "--force" in done.stderr and done.stdout == ""
    assert (tmp_path / "g.jsonl").read_text() == "precious"
    unitcover("run", "--record", "g.jsonl", "--force")
    assert record_lines("g.jsonl")[-1]["result"]["balls"] == 4


def test_a_wrong_call_leaves_the_old_record(unitcover, tmp_path):
    (tmp_path / "g.jsonl").write_text("precious")
    unitcover("run", "--alice", "hex", "--dim", 3, "--record", "g.jsonl", "--force", status=2)
    assert (tmp_path / "g.jsonl").read_text() == "precious"


def test_a_bot_plays_like_a_built_in_bob(unitcover, record_lines, centring_bot):
    unitcover("run", "--bob", centring_bot, "--record", "bot.jsonl")
    unitcover("run", "--bob", "centered", "--record", "centered.jsonl")
    assert record_lines("bot.jsonl")[1:] == record_lines("centered.jsonl")[1:]


def test_a_failed_bot_leaves_the_game_so_far(unitcover, objects, quitting_bot):
    done = unitcover("run", "--bob", quitting_bot, "--record", "g.jsonl", status=1)
    assert "p2" in done.stderr and "\np2 " in done.stdout and "ratio" not in done.stdout
    [kept] = objects("verify", "g.jsonl")
    assert (kept["valid"], kept["finished"], kept["points"], kept["balls"]) == (True, False, 2, 1)
    assert objects("run", "--bob", quitting_bot, status=1) == []


def test_each_move_is_saved_before_the_next(unitcover, record_lines):
    watcher = ('exec:while read -r word rest; do [ "$word" != point ] || '
               '{ cp g.jsonl seen.jsonl; echo "$rest"; }; done')
    unitcover("run", "--bob", watcher, "--record", "g.jsonl")
    assert record_lines("seen.jsonl") == record_lines("g.jsonl")[:-2]
