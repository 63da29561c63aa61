"""unitcover tournament, against single games and against the theorems."""

import csv
import io
import statistics

import pytest

PENTAGON = ("--alice", "pentagon", "--bob", "random")


def test_the_figures_are_those_of_the_single_games(objects):
    seeds = range(40, 52)
    scores = [objects("run", *PENTAGON, "--seed", seed)[0]["balls"] for seed in seeds]
    assert len(set(scores)) > 1
    [row] = objects("tournament", *PENTAGON, "--seed", seeds[0], "--games", len(seeds))
    assert (row["games"], row["worst"]) == (len(seeds), max(scores))
    assert row["mean"] == pytest.approx(statistics.mean(scores))
    assert row["worst_seed"] == seeds[scores.index(max(scores))]


def test_every_ratio_lies_between_its_proved_bounds(objects):
    rows = objects("tournament", "--bob", "centered", "--bob", "partition")
    bounds = {(row["bob"], row["alice"]): (row["lower_bound"], row["upper_bound"]) for row in rows}
    assert bounds["centered", "planar"] == (4, 5)
    assert bounds["centered", "icosahedron"] == (None, 12)
    assert {alice: pair for (bob, alice), pair in bounds.items() if bob == "partition"} == {
        "square": (3, 3), "hex": (3, 3), "cubic": (4, 5)}
    for row in rows:
        assert (row["lower_bound"] or 1) <= row["mean"] <= row["worst"] <= row["upper_bound"]


def test_a_bound_on_the_mean_is_no_bound_on_the_worst(unitcover, objects):
    call = ("tournament", "--bob", "shifted", "--alice", "planar", "--alice", "pentagon")
    assert [(row["upper_bound"], row["mean_bound"]) for row in objects(*call)] == [
        (7, None), (7, 4.519)]
    table, note = unitcover(*call).stdout.split("\n\n")
    assert "4.519" not in table and "over all seeds is at most 4.519" in " ".join(note.split())
    rows = csv.DictReader(io.StringIO(unitcover(*call, "--csv").stdout))
    assert [(row["upper_bound"], row["mean_bound"]) for row in rows] == [("7", ""), ("7", "4.519")]


def test_a_dimension_keeps_those_who_can_play_there(objects):
    worst = {(row["alice"], row["bob"]): row["worst"] for row in objects("tournament", "--dim", 6)}
    bobs = ["centered", "grid", "anchor", "random"]
    assert all(worst.pop(("scatter", bob)) for bob in bobs)
    assert worst == {(alice, bob): balls for bob in bobs
                     for alice, balls in [("hemisphere", 7), ("hemisphere-plus", 8)]}


def test_only_a_bob_who_may_vary_plays_again(objects, centring_bot):
    rows = objects("tournament", "--alice", "hex", "--alice", "hex", "--games", 3, "--bob", "grid",
                   "--bob", "random", "--bob", "grid", "--bob", centring_bot)
    assert [(row["bob"], row["games"]) for row in rows] == [
        ("grid", 1), ("random", 3), (centring_bot, 3)]


def test_the_table_and_csv_hold_the_same_row(unitcover):
    call = ("tournament", "--alice", "planar", "--bob", "charikar")
    assert unitcover(*call).stdout.splitlines()[1].split() == \
        "charikar planar 2 1 4 4.00 4 7".split()
    [row] = csv.DictReader(io.StringIO(unitcover(*call, "--csv").stdout))
    assert [row[key] for key in "bob alice worst mean lower_bound upper_bound error".split()] == [
        "charikar", "planar", "4", "4", "4", "7", ""]


def test_the_saved_game_is_the_worst(objects, record_lines):
    [row] = objects("tournament", *PENTAGON, "--save-worst", "out/worst/")
    assert row["record"] == "out/worst/random-pentagon-d2.jsonl"
    [verdict] = objects("verify", row["record"])
    assert verdict["finished"] and verdict["genuine"] and verdict["balls"] == row["worst"]
    assert record_lines(row["record"])[0]["seed"] == row["worst_seed"]


def test_a_file_in_the_way_stops_it_before_any_game(unitcover, objects, tmp_path):
    old = tmp_path / "random-hex-d2.jsonl"
    old.write_text("precious")
    call = ("tournament", "--space", "hex", "--save-worst", ".")
    done = unitcover(*call, status=1)
    assert "--force" in done.stderr and done.stdout == ""
    assert list(tmp_path.iterdir()) == [old] and old.read_text() == "precious"
    assert len(objects(*call, "--force")) == len(list(tmp_path.iterdir()))
    assert objects("verify", old)[0]["finished"]


def test_a_failed_bot_loses_no_other_result(unitcover, objects, quitting_bot, centring_bot):
    call = ("tournament", "--alice", "planar", "--alice", "hex", "--games", 2,
            "--bob", quitting_bot, "--bob", centring_bot)
    rows = objects(*call, "--save-worst", "worst", status=1)
    assert [(row["games"], row["worst"], "error" in row) for row in rows] == [
        (0, None, True), (0, None, True), (2, 4, False), (2, 3, False)]
    verdicts = objects("verify", *(row["record"] for row in rows))
    assert [verdict["balls"] for verdict in verdicts] == [1, 1, 4, 3]
    done = unitcover(*call, status=1)
    assert done.stdout.count("failed") == 2
    assert "against planar: seed 1: " in done.stderr and "against hex: seed 1: " in done.stderr


def test_the_games_before_a_failure_still_count(objects, centring_bot):
    once_only = centring_bot.replace("exec:", "exec:mkdir played || exit; ")
    [row] = objects("tournament", "--alice", "planar", "--bob", once_only, status=1)
    assert (row["games"], row["worst"]) == (1, 4) and row["error"].startswith("seed 2: ")
