"""Playing as Bob, watching, and the way from one game to the next."""

import itertools
import re
from fractions import Fraction
from xml.etree import ElementTree

import pytest
from playing import (GAME_OVER, centre, coordinates, cover, finish, next_record, read_record,
                     saved, saved_balls, saved_moves)

PENDING_POINT, CHOSEN_ROW = "\u25c9", "\u25b6"


# The menu


def test_one_key_leads_from_the_menu_to_a_game(start, games, verify):
    menu = start()
    menu.wait_for("Bob")
    first_screen = menu.text.splitlines()[-1]
    menu.press("Enter")
    finish(menu)
    menu.press("q")
    menu.wait_until(lambda: first_screen in menu.text, "the menu")
    assert menu.quit() == 0
    assert verify(saved(games))["balls"] == 4


def test_every_game_of_the_menu_has_a_picture_and_no_cut_caption(start, alices):
    menu = start()
    menu.wait_for("play as Bob")
    for _ in alices:
        text = menu.still_text()
        assert re.search(r"\bp\d", text) and ".." not in text
        menu.press("Down")


def test_the_mouse_alone_plays_from_the_menu(start, games):
    game = start()
    game.click(*game.find("Watch"))
    game.click(*game.find(CHOSEN_ROW))
    game.wait_until(lambda: list(games.glob("*.jsonl")), "a record")
    assert read_record(saved(games))[0]["bob"] == "centered"


# Whole games


def play_to_the_end(game, aims):
    """Covers each point after the next of these aiming keys, and returns the number of balls."""
    for ball in itertools.count():
        turn = f"cover p{ball + 1}:"
        game.wait_until(lambda: turn in game.text or GAME_OVER in game.text, f"p{ball + 1}")
        if GAME_OVER in game.text:
            return ball
        game.press(*aims[ball % len(aims)], "Enter")


def test_enter_alone_plays_centered(start, games, verify, known_game):
    game = start("play", "--alice", known_game.alice, "--dim", known_game.dim)
    assert play_to_the_end(game, [""]) == known_game.balls
    game.wait_for(f"ratio {known_game.balls}")
    assert game.quit() == 0
    verdict = verify(saved(games))
    assert (verdict["finished"], verdict["genuine"]) == (True, True)
    assert (verdict["balls"], verdict["opt"]) == (known_game.balls, [1, 1])
    assert coordinates(saved(games), "ball") == coordinates(saved(games), "point")


def test_no_aiming_beats_a_proof(start, games, verify, proved_game):
    game = start("play", "--alice", proved_game.alice, "--dim", proved_game.dim)
    play_to_the_end(game, ["ll", "s", "hHHHk", "ss", "jjL"])
    assert verify(saved(games))["balls"] == proved_game.balls
    assert coordinates(saved(games), "ball") != coordinates(saved(games), "point")


def test_a_ball_can_move_along_every_axis(start, games):
    game = start("play", "--alice", "hemisphere", "--dim", 6)
    game.wait_for("cover p1")
    game.send("x1 2\rlkkx3 4\rhjjx5 6\rL:x6=1/4\r")
    game.wait_for("cover p2")
    assert saved_balls(games) == [["0.05", "0.1", "-0.05", "-0.1", "0.01", "0.25"]]


def test_a_second_click_places_the_disk(play, games):
    game = play()
    game.still_text()
    column, row = game.find(PENDING_POINT)
    game.click(column + 5, row)
    game.wait_until_gone("centre (0, 0)")
    aimed = centre(game)
    assert saved_balls(games) == []
    game.click(column + 5, row)
    game.wait_for("cover p2")
    assert tuple(map(float, saved_balls(games)[0])) == aimed


# Moves that are refused or taken back


def test_an_illegal_move_is_explained_and_costs_nothing(play, games):
    game = play()
    game.send(":1.04 0\r")
    game.wait_for("misses p1 by 0.04")
    game.send("\r:0.6 0.800000001\r")
    game.settle()
    assert saved_balls(games) == []
    game.send(":0.6 0.8\r")
    finish(game, first=2)
    assert len(saved_balls(games)) == 4 and saved_balls(games)[0] == ["0.6", "0.8"]


def test_a_typing_error_can_be_mended(play, games):
    game = play()
    game.send(":0.5 oops\r")
    game.wait_for("'oops' is not a number")
    game.press(*["Backspace"] * 4, "0", "Enter")
    game.wait_for("cover p2")
    assert saved_balls(games) == [["0.5", "0"]]


def test_escape_takes_a_typed_centre_back(play):
    game = play()
    game.send("l:0.5 0.5")
    game.wait_for("centre (0.5, 0.5)")
    game.press("Escape")
    game.wait_for("centre (0.05, 0)")


@pytest.mark.parametrize("back", [["Escape"], ["Enter", "."], ["Enter", "i"]])
def test_the_view_comes_back_with_an_aim_that_was_far_away(play, back):
    def width_of_disk():
        rows = [line.partition("│")[0] for line in game.still_text().splitlines()[1:-2]]
        return max(len(row.strip()) for row in rows)

    game = play()
    before = width_of_disk()
    game.send(":40 40")
    game.still_text()
    game.press(*back)
    game.wait_until(lambda: width_of_disk() >= 0.7 * before)


def test_a_chosen_record_follows_undo_redo_and_the_other_line(play, games, tmp_path, verify):
    record = tmp_path / "mine.jsonl"
    game = play("--record", record)
    game.press(*"l\rk\rh\rj\r")
    game.wait_for(GAME_OVER)
    whole = read_record(record)
    game.press("u", "u", "u")
    game.wait_for("cover p2")
    assert read_record(record) == whole[:4]
    game.press("r", "r", "r")
    game.wait_for(GAME_OVER)
    assert read_record(record) == whole
    game.press("u", "Enter")
    game.wait_for("Line 2 of 2")
    game.wait_for(GAME_OVER)
    other = read_record(record)
    game.press("y")
    game.wait_for("Line 1 of 2")
    game.wait_for(GAME_OVER)
    assert read_record(record) == whole != other
    assert [read_record(path) for path in sorted(games.iterdir())] == [whole, other]
    assert all(verify(path)["finished"] for path in games.iterdir())


def test_help_changes_nothing(play):
    game = play()
    game.press("Enter", "Right")
    game.wait_for("cover p2")
    picture = game.still_text()
    game.press("?")
    game.wait_until_gone("cover p2")
    game.press("q")
    game.wait_until(lambda: game.text == picture, "the same picture")


def test_held_keys_share_their_frames(play):
    game = play()
    game.still_text()
    written = len(game.output)
    game.press("Right", "Right")
    game.still_text()
    one_frame, written = len(game.output) - written, len(game.output)
    game.press(*["Up"] * 4, *["Down", "Down", "Up", "Up"] * 250, "Shift-Up")
    game.wait_for("centre (0.1, 0.21)")
    assert len(game.output) - written < 100 * one_frame


# The ending


def test_a_rematch_is_a_new_record_of_the_same_game(start, games, verify):
    game = start("play", "--alice", "hemisphere", "--dim", 1, "--epsilon", "0.01")
    cover(game, 1, 2)
    game.wait_for(GAME_OVER)
    first = saved(games)
    second = next_record(game, games, "a")
    game.wait_for("cover p1")
    assert read_record(second)[0] == read_record(first)[0]
    assert verify(first)["finished"] and verify(second)["balls"] == 0


def test_the_ending_leads_to_its_replay(play, games):
    game = play()
    finish(game)
    game.wait_for(GAME_OVER)
    game.press("p")
    game.wait_for("move 1 of 8")
    game.press("End")
    game.wait_for("ratio 4")
    assert game.quit() == 0
    assert len(saved_balls(games)) == 4


def test_next_goes_round_every_adversary(start, games, alices):
    game = start("play", "--bob", "centered", "--speed", 1000)
    game.wait_for(GAME_OVER)
    met = []
    while "planar" not in met:
        record = next_record(game, games, "n")
        game.wait_until(lambda: "result" in record.read_text(), "the ending")
        met.append(read_record(record)[0]["alice"])
    assert sorted(met) == sorted(alices)


# Watching


def test_a_watched_game_is_the_one_that_run_plays(start, unitcover, games, tmp_path):
    settings = ["--alice", "hemisphere-plus", "--dim", 5, "--bob", "random", "--seed", 7]
    start("play", *settings, "--speed", 1000).wait_for(GAME_OVER)
    unitcover("run", *settings, "--record", "run.jsonl")
    assert read_record(saved(games)) == read_record(tmp_path / "run.jsonl")


def test_watching_pauses_steps_and_speeds_up(start, games):
    game = start("play", "--bob", "centered", "--speed", 0.01)
    game.wait_for("p1")
    for keys, moves in [("Space", 1), ("Space", 2), ("Right", 3), ("PageDown", 4), ("Left", 3),
                        ("u", 2)]:
        game.press(keys)
        game.wait_until(lambda: len(saved_moves(games)) == moves, f"{moves} moves")
    game.press(*">" * 17)
    game.still_text()
    assert len(saved_moves(games)) == 2
    game.press("Enter")
    game.wait_for("ratio 4")


# The hunter


def test_following_the_hints_reaches_the_target(start, games, verify):
    game = start("play", "--alice", "hunter")
    for point in range(1, 5):
        game.wait_for(f"cover p{point}")
        game.press("i", "Enter")
    game.wait_for(GAME_OVER)
    verdict = verify(saved(games))
    assert (verdict["balls"], verdict["opt"], verdict["genuine"]) == (4, [1, 1], True)


def test_the_review_leads_back_to_a_move_that_saves_the_game(start, games, verify):
    game = start("play", "--alice", "hunter")
    cover(game, 1, 2, 3, 4, 5)
    blunder = int(game.wait_for(re.compile(r"After\W+D(\d)"))[1])
    game.press("b")
    game.wait_for(f"cover p{blunder}")
    lost = saved(games)
    game.press("Enter", *["i", "Enter"] * (4 - blunder))
    game.wait_for(GAME_OVER)
    (won,) = set(games.iterdir()) - {lost}
    assert (verify(lost)["balls"], verify(won)["balls"]) == (5, 4)


# As Alice


def show(game, *points):
    for point in points:
        game.send(f":{point}\r")


def test_alice_scores_what_her_points_are_worth(start, games, verify):
    game = start("play", "--alice", "human", "--bob", "centered", "--dim", 1)
    show(game, "0", "0.5", "1.5", "10")
    game.press("d")
    game.wait_for(GAME_OVER)
    game.wait_for("ratio 1.5")
    verdict = verify(saved(games))
    assert (verdict["points"], verdict["balls"], verdict["opt"]) == (4, 3, [2, 2])


def test_alice_stays_on_the_lattice(start, games):
    game = start("play", "--alice", "human", "--bob", "partition", "--space", "hex")
    show(game, "0.5 0")
    game.wait_for("whole")
    assert saved_moves(games) == []
    show(game, "2 -1")
    game.wait_for("show p2")
    assert coordinates(saved(games), "point") == [(2, -1)]


def test_two_people_take_turns(start, games, verify):
    game = start("play", "--alice", "human")
    show(game, "0 0", "-1 0", "1/2 0")
    game.press("d", "Enter", "d")
    game.wait_for(GAME_OVER)
    assert coordinates(saved(games), "ball") == [(-1, 0), (Fraction(1, 2), 0)]
    assert verify(saved(games))["opt"] == [1, 1]


def test_alice_may_stop_before_her_first_point(start, games, verify):
    game = start("play", "--alice", "human", "--bob", "grid")
    game.press("d")
    game.wait_for(GAME_OVER)
    assert verify(saved(games))["opt"] == [0, 0]


# Figures


def test_the_export_key_writes_the_picture(play, tmp_path):
    game = play()
    finish(game)
    game.send("e\re\rebig.tex\r")
    game.wait_until((tmp_path / "big.tex").exists, "the third figure")
    first, second = sorted(tmp_path.glob("*.svg"))
    radii = [circle.get("r") for circle in ElementTree.parse(first).findall(".//{*}circle")]
    assert radii.count(max(radii, key=float)) >= 5  # Bob's four disks, and Alice's one
    assert second.read_text() == first.read_text()
    assert "tikzpicture" in (tmp_path / "big.tex").read_text()


def test_the_export_key_replaces_nothing(play, tmp_path):
    (tmp_path / "mine.svg").write_text("precious")
    game = play()
    game.send("emine.svg\r")
    game.wait_for("already exists")
    assert (tmp_path / "mine.svg").read_text() == "precious"


def test_alice_is_warned_before_a_point_that_needs_a_second_disk(start):
    game = start("play", "--alice", "human", "--bob", "centered")
    game.wait_for("show p1")
    game.press("Enter")
    game.wait_for("show p2")
    game.send(":2 0")
    game.wait_for("1 outside D1")
    assert "OPT becomes 2" not in game.still_text()  # a diameter still fits
    game.send(".1")
    game.wait_for("OPT becomes 2")


def test_in_many_dimensions_a_centre_is_typed_and_listed_briefly(start, games):
    game = start("play", "--alice", "hemisphere", "--dim", "6")
    game.wait_for("cover p1")
    game.send(":-0.6 0.8\r")
    game.wait_for("cover p2")
    game.wait_for(re.compile("B1 +≈?x1=-1"))  # in her frame, as in the table
    game.press("v")
    game.wait_for("x1=-0.6 x2=0.8")
    assert saved_balls(games) == [["-0.6", "0.8", "0", "0", "0", "0"]]
