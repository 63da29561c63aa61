"""Stepping through records, and taking them over."""

import os
import random
import re
from xml.etree import ElementTree

import pytest
from playing import (GAME_OVER, coordinates, cover, finish, next_record, read_record, saved,
                     write_record)

MOVE = re.compile(r"move +(\d+) of")
THE_END = "the end"


def wait_for_move(replay, number):
    replay.wait_for(re.compile(rf"move +{number} of"))


@pytest.fixture
def record(unitcover, tmp_path):
    """Four points and four disks."""
    unitcover("run", "--bob", "random", "--record", "game.jsonl")
    return tmp_path / "game.jsonl"


@pytest.fixture
def replay(start, record):
    terminal = start("replay", record)
    wait_for_move(terminal, 1)
    return terminal


@pytest.mark.parametrize("forward, back", [("Right", "Left"), ("PageDown", "PageUp"), ("l", "h")])
def test_the_way_back_shows_the_same_pictures(replay, forward, back):
    """The view keeps the scale of the move before, so each is zoomed and fitted again."""
    pictures = []
    for move in range(1, 5):
        wait_for_move(replay, move)
        replay.press("+", "0")
        pictures.append(replay.still_text())
        replay.press(forward)
    assert len(set(pictures)) == 4
    for move, picture in reversed(list(enumerate(pictures, 1))):
        replay.press(back)
        wait_for_move(replay, move)
        replay.press("+", "0")
        replay.wait_until(lambda: replay.text == picture, "the same picture")


def test_jumping(replay, record, games):
    before = record.read_bytes()
    replay.press("End", "Right")
    replay.wait_for("ratio 4")
    replay.wait_for(THE_END)
    replay.press("Home", "Left")
    wait_for_move(replay, 1)
    replay.send(":9\r")
    replay.wait_for("from 1 to 8")
    replay.press("Backspace", "6", "Enter")
    wait_for_move(replay, 6)
    row = replay.find("move 6")[1]
    replay.click(replay.lines[row].rindex("\u2500"), row)
    replay.wait_for(THE_END)
    assert replay.quit() == 0
    assert record.read_bytes() == before and not games.exists()


def test_autoplay_runs_to_the_end_at_the_chosen_speed(start, record):
    replay = start("replay", record, "--speed", 0.01)
    replay.press("Space")
    replay.wait_for("playing")
    assert MOVE.search(replay.still_text())[1] == "1"
    replay.press(*">" * 17)
    replay.wait_for(THE_END)
    replay.wait_for("paused")


@pytest.mark.parametrize("keys, kept", [(":3\r", 1), (":4\r", 2), ("\x1b[F", 3)])
def test_taking_over_starts_a_new_record(replay, record, games, verify, keys, kept):
    before = record.read_bytes()
    replay.send(keys + "t")
    finish(replay, first=kept + 1)
    replay.wait_for(GAME_OVER)
    assert record.read_bytes() == before
    balls, points = coordinates(saved(games), "ball"), coordinates(saved(games), "point")
    assert balls == coordinates(record, "ball")[:kept] + points[kept:]
    verdict = verify(saved(games))
    assert (verdict["bob"], verdict["genuine"], verdict["finished"]) == ("human", True, True)


def test_the_menu_resumes_an_unfinished_game(start, play, games, verify):
    game = play()
    game.press("Right", "Enter", "Up", "Enter")
    game.wait_for("cover p3")
    assert game.quit() == 0
    earlier = read_record(saved(games))
    menu = start()
    menu.click(*menu.find("Replay"))
    menu.press("Enter")
    wait_for_move(menu, 5)
    resumed = next_record(menu, games, "t")
    finish(menu, first=3)
    menu.wait_for(GAME_OVER)
    assert read_record(resumed)[:len(earlier)] == earlier
    assert verify(resumed)["finished"]


def test_a_last_line_cut_short_is_played_again(start, record, games, verify):
    record.write_text("\n".join(record.read_text().splitlines()[:5])[:-4])
    game = start("replay", record)
    game.press("End", "t")
    finish(game, first=2)
    assert verify(saved(games))["balls"] == 4


def test_a_person_as_alice_resumes_as_alice(start, tmp_path, games):
    record = write_record(tmp_path / "mine.jsonl", {"point": [0, 0]}, {"ball": [0, 0]},
                          alice="human", bob="centered")
    game = start("replay", record)
    game.press("End", "t")
    game.wait_for("show p2")
    game.send(":3 0\r")
    game.wait_for("show p3")
    assert coordinates(saved(games), "ball") == [(0, 0), (3, 0)]


def test_points_that_follow_no_strategy_are_shown_again(start, tmp_path, games, verify):
    points = [[0, 0], [2, 0], [5, 5]]
    record = write_record(tmp_path / "forged.jsonl",
                          *({kind: point} for point in points for kind in ("point", "ball")))
    game = start("replay", record)
    game.send("t:1 0\r")
    cover(game, 3)
    game.wait_for(GAME_OVER)
    verdict = verify(saved(games))
    assert (verdict["points"], verdict["balls"], verdict["opt"]) == (3, 2, [2, 2])


@pytest.mark.parametrize("alice", ["human", "planar"])
def test_a_command_in_a_record_is_never_run(start, tmp_path, games, alice):
    record = write_record(tmp_path / "bot.jsonl", {"point": [0, 0]}, alice=alice,
                          bob="exec:touch ran")
    game = start("replay", record)
    game.press("t")
    game.wait_for("cover p1")
    assert read_record(saved(games))[0]["bob"] == "human"
    assert game.quit() == 0
    assert not (tmp_path / "ran").exists()


def test_a_bad_record_is_refused_with_its_line(start, tmp_path):
    record = write_record(tmp_path / "bad.jsonl", {"point": [0, 0]}, {"ball": [2, 0]})
    replay = start("replay", record.name)
    assert replay.wait_for_exit() == 1
    assert b"bad.jsonl: line 3" in replay.output and b"\x1b" not in replay.output


def test_the_menu_lists_only_files(start, games):
    write_record(games / "a-game.jsonl", {"point": [0, 0]})
    os.mkfifo(games / "a-pipe.jsonl")
    (games / "a-folder.jsonl").mkdir()
    menu = start()
    menu.click(*menu.find("Replay"))
    menu.wait_for("a-game")
    assert "a-pipe" not in menu.text and "a-folder" not in menu.text


def test_every_sample_opens_from_the_menu(start, root):
    menu = start()
    menu.click(*menu.find("Replay"))
    samples = list((root / "assets" / "games").glob("*.jsonl"))
    assert samples
    for _ in samples:
        menu.press("Enter", "End")
        menu.wait_for(THE_END)
        menu.press("q", "Down")
        menu.wait_until_gone(THE_END)
    assert menu.quit() == 0


def test_a_hundred_thousand_points(start, unitcover, tmp_path, games, verify):
    chance = random.Random(1)
    points = "".join(f"{chance.uniform(0, 200):.4f} {chance.uniform(0, 200):.4f}\n"
                     for _ in range(100_000))
    unitcover("cover", "-", "--record", "big.jsonl", input=points)
    balls = len(coordinates(tmp_path / "big.jsonl", "ball"))
    replay = start("replay", "big.jsonl")
    replay.wait_for(f"of {100_000 + balls}")
    replay.send(":90000\r")
    replay.press(*["Right"] * 300, *["Left"] * 100)
    wait_for_move(replay, 90200)
    replay.press(*">" * 17, "Space")
    replay.wait_for(THE_END)
    replay.press("t", "Enter")
    replay.wait_for(GAME_OVER)
    verdict = verify(saved(games))
    assert (verdict["points"], verdict["balls"], verdict["finished"]) == (100_000, balls, True)


def test_in_a_very_wide_game_the_view_keeps_to_the_point_being_covered(start, tmp_path):
    write_record(tmp_path / "wide.jsonl", {"point": [0, 0]}, {"ball": [0, 0]}, {"point": [900, 0]})
    replay = start("replay", "wide.jsonl")
    replay.wait_for("of 3")
    replay.press("End", "t")
    replay.wait_for("cover p2")
    picture = "".join(line[:46] for line in replay.still_text().splitlines()[1:-2])
    assert "D2?" in picture and "D1" not in picture


def kinds_drawn(path):
    """Each kind of mark in an SVG file, and each text, wherever on the page they are."""
    paints = ("fill", "stroke", "stroke-dasharray", "class")
    return {(element.tag, *map(element.get, paints), "".join(element.itertext()).strip())
            for element in ElementTree.parse(path).getroot().iter()}


@pytest.mark.parametrize("alice", ["square", "hex"])
def test_the_export_key_and_the_export_command_draw_the_same(start, unitcover, tmp_path, alice):
    unitcover("run", "--alice", alice, "--bob", "partition", "--record", "game.jsonl")
    unitcover("export", "game.jsonl", "-o", "command.svg", "--move", 2, "--working")
    unitcover("export", "game.jsonl", "-o", "plain.svg", "--move", 2)
    replay = start("replay", "game.jsonl")
    replay.send(":2\rekey.svg\r")
    replay.wait_for("Wrote key.svg")
    assert kinds_drawn(tmp_path / "key.svg") == kinds_drawn(tmp_path / "command.svg")
    tiles = (tmp_path / "command.svg").read_text().count("<path")
    assert tiles > (tmp_path / "plain.svg").read_text().count("<path") + 4


def test_two_games_are_stepped_side_by_side(start, tmp_path):
    for name, centre in [("ann", "0"), ("ben", "0.5")]:
        write_record(tmp_path / name / "game.jsonl", {"point": ["0", "0"]}, {"ball": [centre, "0"]})
    both = start("replay", tmp_path / "ann/game.jsonl", tmp_path / "ben/game.jsonl")
    both.wait_for("They part at D1, move 2")
    assert "A: ann/game.jsonl" in both.text and "differs" not in both.text
    both.press("Right")
    both.wait_for("Centre (0.5, 0)")
    assert both.still_text().count("D1 differs") == 2


def test_a_bad_second_game_is_named(unitcover, record):
    assert "missing.jsonl: " in unitcover("replay", record, "missing.jsonl", status=1).stderr
