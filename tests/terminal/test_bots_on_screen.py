"""Bots behind the full screen. tests/engine/bob/test_bots.py has the protocol and the failures."""

import shlex
import signal
import sys

import pytest
from harness import process_state, wait_until
from playing import (GAME_OVER, coordinates, cover, next_record, read_record, saved, saved_balls,
                     saved_moves, write_record)

CENTRE = 'while read -r word rest; do [ "$word" = point ] && echo "$rest"; done'
FIRST_MOVE = "read game; read point; echo 0 0; read point; "
STOPPED = "try again"


@pytest.fixture
def watch(start):
    return lambda bot, *arguments: start("play", "--bob", f"exec:{bot}", "--speed", 1000,
                                         *arguments)


def test_the_example_bot_plays_and_plays_again(watch, root, games, verify):
    game = watch(shlex.join([sys.executable, str(root / "assets/bots/centered.py")]))
    game.wait_for(GAME_OVER)
    assert verify(saved(games))["balls"] == 4
    rematch = next_record(game, games, "a")
    game.wait_until(lambda: "result" in rematch.read_text(), "the second ending")
    assert game.quit() == 0


@pytest.mark.parametrize("fault, cause", [
    ("kill -KILL $$", "crashed"),
    ("exit 3", "status"),
    ("echo north; sleep 1000", "north"),
    ("echo 9 9; sleep 1000", "misses"),
    ("yes | tr -d '\\n'", "floods"),
])
def test_a_failure_is_told_and_the_record_kept(watch, games, verify, fault, cause):
    game = watch(FIRST_MOVE + fault)
    game.wait_for(STOPPED)
    assert "at p2" in game.text
    assert game.quit() == 1
    last_words = game.output.rpartition(b"\x1b[?1049l")[2].decode()
    assert "at p2" in last_words and cause in last_words
    assert (verify(saved(games))["points"], len(saved_balls(games))) == (2, 1)


def test_a_silent_bot_runs_out_of_time(watch):
    game = watch("sleep 1000", "--timeout", 0.1)
    game.wait_for(STOPPED)
    assert game.quit() == 1
    assert b"within 0.1 s" in game.output


def test_enter_gives_a_failed_bot_another_try(watch, games, verify):
    game = watch(f"[ -e tried ] || {{ touch tried; {FIRST_MOVE} exit 1; }}; {CENTRE}")
    game.wait_for(STOPPED)
    game.press("Enter")
    game.wait_for(GAME_OVER)
    assert game.quit() == 0
    assert verify(saved(games))["balls"] == 4


def test_standard_error_stays_off_the_screen(watch, tmp_path):
    (tmp_path / "bot").write_text(f"yes chatter | head -n 50000 >&2; {CENTRE}")
    game = watch("sh bot")
    game.wait_for(GAME_OVER)
    assert game.quit() == 0
    assert b"chatter" not in game.output


def test_a_bot_follows_alice_through_an_undo(start, games):
    game = start("play", "--alice", "human", "--bob", f"exec:{CENTRE}")
    game.send(":0 0\r:0.5 0\r:3 0\r")
    game.wait_for("show p4")
    game.send("u:0 3\rd")
    game.wait_for(GAME_OVER)
    assert coordinates(saved(games), "ball") == [(0, 0), (0, 3)]
    assert game.quit() == 0


def test_a_spare_centre_fails_the_game_against_a_person_too(start):
    game = start("play", "--alice", "human", "--bob",
                 "exec:read game; read point; printf '0 0\\n0 0\\n'; cat >/dev/null")
    game.send(":0 0\rd")
    game.wait_for(GAME_OVER)
    assert game.quit() == 1
    assert b"more centres" in game.output


def test_redo_never_moves_for_a_bot(start, games):
    game = start("play", "--alice", "human", "--bob",
                 f"exec:[ -e tried ] && exit 1; touch tried; {CENTRE}")
    game.send(":0 0\r:0.5 0\r")
    game.wait_for("show p3")
    game.press("u", "u", "r")
    game.wait_for(STOPPED)
    game.press("r")
    game.still_text()
    assert saved_moves(games) == [{"point": ["0", "0"]}]


@pytest.mark.parametrize("key, number", [("q", 0), ("Ctrl-C", signal.SIGINT),
                                         (None, signal.SIGKILL), (None, signal.SIGHUP)])
def test_a_hanging_bot_holds_nobody_and_leaves_nothing(watch, has_feature, tmp_path, key, number):
    # The second child leaves the bot's process group, where the program can still find it.
    leave = "setsid" if has_feature("PRCTL") else ""
    game = watch(f"sleep 1000 & one=$!; {leave} sleep 1000 & echo $$ $one $! >new; mv new born; "
                 "wait", "--timeout", 1000)
    game.wait_until((tmp_path / "born").exists, "the bot to start")
    family = (tmp_path / "born").read_text().split()
    game.wait_for("thinking")
    game.press("?")
    game.wait_until_gone("thinking")
    game.press("x")
    game.wait_for("thinking")
    if key:
        game.press(key)
    else:
        game.signal(number)
    assert game.wait_for_exit() == -number
    assert len(family) == 3
    wait_until(lambda: all(process_state(pid) == "Z" for pid in family))


def test_q_does_not_wait_behind_other_keys_while_a_bot_hangs(start, games):
    game = start("play", "--alice", "human", "--bob", "exec:sleep 1000", "--timeout", 1000)
    game.wait_for("show p1")
    game.press("Enter")
    game.wait_for("Bob is thinking")
    game.press("Right", "Right", "Enter", "e", "q")
    assert game.wait_for_exit() == 0
    assert len(saved_moves(games)) == 1


def test_an_alice_bot_is_played_undone_and_played_again(start, root, games, verify):
    alice = "exec:" + shlex.join([sys.executable, str(root / "assets/bots/poles.py")])
    game = start("play", "--alice", alice)
    cover(game, 1, 2)
    game.wait_for("cover p3")
    game.press("u")
    cover(game, 2, 3)
    game.wait_for("ratio 3")
    game.wait_for(GAME_OVER)
    verdict = verify(saved(games))
    assert (verdict["finished"], verdict["balls"], verdict["opt"]) == (True, 3, [1, 1])
    rematch = next_record(game, games, "a")
    game.wait_for("cover p1")
    assert read_record(rematch)[0]["seed"] == 2
    assert game.quit() == 0


def test_an_alice_bot_must_repeat_herself_after_an_undo(start):
    game = start("play", "--alice", "exec:echo $$ 0; echo 0 5; echo end")
    cover(game, 1)
    game.wait_for("cover p2")
    game.press("u")
    cover(game, 1)
    game.wait_for(STOPPED)
    assert game.quit() == 1
    assert b"plays differently" in game.output


def test_an_alice_bot_that_shows_no_point_is_told(start):
    game = start("play", "--alice", "exec:sleep 0.2; exit 3")
    game.wait_for(STOPPED)
    assert game.quit() == 1
    assert b"Alice, at p1: the bot exited with status 3" in game.output


def test_taking_over_her_record_does_not_run_her(start, tmp_path, games):
    record = write_record(tmp_path / "hers.jsonl", {"point": [0, 0]}, {"ball": [0, 0]},
                          {"point": [5, 0]}, alice=f"exec:touch {tmp_path}/ran", bob="centered")
    game = start("replay", record)
    game.press("End", "t")
    cover(game, 2)
    game.wait_for(GAME_OVER)
    next_record(game, games, "a")
    game.wait_for("cover p1")
    assert game.quit() == 0 and not (tmp_path / "ran").exists()
