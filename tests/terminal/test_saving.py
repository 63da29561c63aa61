"""Every game is saved move by move, and the player hears of it when that fails."""

import os
import resource
import signal

import pytest
from playing import GAME_OVER, coordinates, cover, finish, saved, saved_balls, saved_moves

NOT_SAVED = "Not saved"


def leave_unsaved(game):
    game.press("q")
    game.wait_for("again")
    assert game.quit() == 1
    assert b"not saved" in game.output.rpartition(b"\x1b[?1049l")[2]


@pytest.mark.parametrize("balls", [0, 1, 3])
def test_kill_9_loses_no_move(play, games, verify, balls):
    game = play()
    cover(game, *range(1, balls + 1))
    game.wait_for(f"cover p{balls + 1}")
    game.signal(signal.SIGKILL)
    game.wait_for_exit()
    verdict = verify(saved(games))
    assert (verdict["points"], verdict["balls"], verdict["finished"]) == (balls + 1, balls, False)


def test_the_record_is_whole_at_every_moment_of_undoing(play, games):
    game = play()
    cover(game, 1, 2, 3)
    game.wait_for("cover p4")
    whole, record = saved_moves(games), saved(games)
    game.press(*"ur" * 300, "Enter")

    def has_ended():
        moves = saved_moves(games)
        assert len(moves) >= 5 and moves[:7] == whole[:len(moves)]
        return "result" in moves[-1]

    game.wait_until(has_ended, "the last move")
    assert list(games.iterdir()) == [record]


@pytest.mark.parametrize("data_home", [None, "", "relative"])
def test_without_xdg_games_go_under_home(play, tmp_path, data_home):
    play(env={"XDG_DATA_HOME": data_home})
    assert len(saved_moves(tmp_path / ".local/share/unitcover/games")) == 1


def test_record_names_the_file_and_replaces_only_by_force(start, play, games, tmp_path, verify):
    record = tmp_path / "mine.jsonl"
    record.write_text("precious")
    refused = start("play", "--record", record)
    assert refused.wait_for_exit() == 1 and b"--force" in refused.output
    assert record.read_text() == "precious"
    game = play("--record", record, "--force")
    finish(game)
    game.wait_for(GAME_OVER)
    assert verify(record)["finished"] and not games.exists()


# Several games at once


def test_games_at_once_keep_their_own_records(start, games, verify):
    players = [start("play") for _ in range(4)]
    for number, game in enumerate(players):
        game.send(f":{number}/4 0\r\r\r\r")
    for game in players:
        game.wait_for(GAME_OVER)
    records = list(games.iterdir())
    assert sorted(4 * coordinates(record, "ball")[0][0] for record in records) == [0, 1, 2, 3]
    assert all(verify(record)["finished"] for record in records)


def test_a_game_whose_file_is_taken_says_so(play, tmp_path, verify):
    first = play("--record", "same.jsonl")
    second = play("--record", "same.jsonl", "--force")
    first.press("Right", "Enter")
    first.wait_for(NOT_SAVED)
    finish(second)
    leave_unsaved(first)
    assert verify("same.jsonl")["balls"] == 4
    assert coordinates(tmp_path / "same.jsonl", "ball")[0] == (0, 0)


def test_a_deleted_record_comes_back(play, games):
    game = play()
    saved(games).unlink()
    finish(game)
    assert len(saved_balls(games)) == 4


# Nowhere to save


@pytest.mark.parametrize("env", [{"HOME": None}, {"HOME": ""}, {"HOME": os.devnull}])
def test_without_a_home_the_game_goes_on(play, env):
    game = play(env={"XDG_DATA_HOME": None, **env})
    game.wait_for(NOT_SAVED)
    finish(game)
    leave_unsaved(game)


def test_a_read_only_home(start_command, binary, tmp_path, need):
    (tmp_path / "data").mkdir(0o500)
    mortal = []
    if os.geteuid() == 0:  # who may write anywhere, unless he gives that up
        need("setpriv")
        mortal = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
    game = start_command(*mortal, binary, "play")
    game.wait_for(NOT_SAVED)
    game.wait_for("denied")
    leave_unsaved(game)


@pytest.mark.parametrize("key", ["q", "a", "p", "n"])
def test_only_the_same_key_twice_running_leaves_an_unsaved_game(play, key):
    game = play(env={"XDG_DATA_HOME": os.devnull})
    finish(game)
    game.wait_for(GAME_OVER)
    game.press(key, "+", key, "a" if key == "q" else "q", key, "-")
    assert GAME_OVER in game.still_text()


def test_saving_elsewhere(play, tmp_path, verify):
    (tmp_path / "taken").write_text("precious")
    os.mkfifo(tmp_path / "pipe")
    game = play(env={"XDG_DATA_HOME": os.devnull})
    cover(game, 1)
    game.press("F")
    for name, complaint in [("taken", "taken already"), ("pipe", "pipe already"),
                            ("no/folder", "No such file"), ("", "name of a new file")]:
        game.press("Ctrl-U", *name, "Enter")
        game.wait_for(complaint)
    game.send("~/here.jsonl\r")
    game.wait_until_gone(NOT_SAVED)
    game.press("Enter")
    finish(game, first=3)
    game.wait_for(GAME_OVER)
    assert game.quit() == 0
    assert verify("here.jsonl")["finished"]
    assert (tmp_path / "taken").read_text() == "precious"


def leave_room(game, size):
    """As a full disk would, this cuts a write short and fails the next."""
    if not hasattr(resource, "prlimit"):
        pytest.skip("needs prlimit")
    resource.prlimit(game.process.pid, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))


def test_a_full_disk_damages_nothing(play, games, verify):
    game = play()
    cover(game, 1)
    game.wait_for("cover p2")
    before = saved(games).read_bytes()
    leave_room(game, len(before) + 5)
    finish(game, first=2)
    game.wait_for(NOT_SAVED)
    leave_unsaved(game)
    assert [record.read_bytes() for record in games.iterdir()] == [before]
    assert verify(saved(games))["balls"] == 1


def test_the_record_catches_up_once_there_is_room(play, games, verify):
    game = play()
    leave_room(game, 0)
    cover(game, 1, 2)
    game.wait_for("cover p3")
    game.wait_for(NOT_SAVED)
    leave_room(game, resource.RLIM_INFINITY)
    finish(game, first=3)
    game.wait_for(GAME_OVER)
    assert game.quit() == 0
    assert verify(saved(games))["balls"] == 4
