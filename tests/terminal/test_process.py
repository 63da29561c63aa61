"""Signals, job control and resizing, and the terminal after the game."""

import re
import shlex
import signal
import subprocess
import termios
from pathlib import Path

import pytest
from harness import HAS_PROC, process_state
from playing import finish, saved_balls

MOUSE_MODES = (1000, 1002, 1006)
PROMPT = "ready$"
SAMPLE = Path(__file__).parents[1] / "release" / "games" / "planar.jsonl"


def redefined_colours(terminal):
    last_orders = {colour: order
                   for order, colour in re.findall(rb"\x1b\](4|104);(\d+)", terminal.output)}
    return [colour for colour, order in last_orders.items() if order == b"4"]


def has_let_go(terminal):
    return not (terminal.screen.cursor.hidden or redefined_colours(terminal)
                or any(map(terminal.screen.private_mode, (*MOUSE_MODES, 1049))))


def has_taken_over(terminal):
    return terminal.screen.cursor.hidden and all(map(terminal.screen.private_mode, MOUSE_MODES))


# Leaving the terminal as it was


@pytest.mark.parametrize("key, number", [
    ("q", 0), ("Ctrl-C", signal.SIGINT),
    (None, signal.SIGINT), (None, signal.SIGTERM), (None, signal.SIGHUP), (None, signal.SIGQUIT),
])
def test_every_ending_restores_the_terminal(play, games, key, number):
    game = play(background="rgb:ffff/ffff/ffff")
    game.press("Enter")
    game.wait_for("cover p2")
    assert has_taken_over(game) and redefined_colours(game)
    if key:
        game.press(key)
    else:
        game.signal(number)
    assert game.wait_for_exit() == -number
    assert has_let_go(game)
    assert game.modes == game.first_modes
    assert len(saved_balls(games)) == 1


# A sanitizer would take these signals for its own, and report them.
UNGUARDED = {"ASAN_OPTIONS": "handle_segv=0:handle_sigbus=0:handle_sigfpe=0"}


@pytest.mark.parametrize("number", [signal.SIGSEGV, signal.SIGBUS, signal.SIGFPE, signal.SIGILL,
                                    signal.SIGABRT])
def test_a_crash_restores_the_terminal(play, number):
    game = play(env=UNGUARDED)
    game.press("T")
    game.settle()
    assert has_taken_over(game) and redefined_colours(game)
    game.signal(number)
    assert game.wait_for_exit() == -number
    assert has_let_go(game)
    assert game.modes == game.first_modes


@pytest.mark.skipif(not HAS_PROC, reason="needs /proc")
def test_no_thread_blocks_the_signal_of_a_crash(play):
    threads = list(Path(f"/proc/{play().process.pid}/task").glob("*/status"))
    masks = [int(re.search(r"SigBlk:\s*(\w+)", thread.read_text())[1], 16) for thread in threads]
    assert len(masks) > 1 and not any(mask >> (signal.SIGSEGV - 1) & 1 for mask in masks)


@pytest.fixture
def shell(start_command):
    """A shell with job control. Without line editing it leaves the terminal's modes alone."""
    terminal = start_command("bash", "--norc", "--noediting", "-i", env={"PS1": PROMPT})
    terminal.wait_for(PROMPT)
    return terminal


def suspend(shell, command):
    """Starts a game, moves its disk and presses Ctrl-Z. Returns the job's process."""
    shell.send(command + "\n")
    shell.wait_for("cover p1")
    shell.press("Right")
    shell.wait_for("centre (0.05, 0)")
    job = shell.foreground_job
    shell.press("Ctrl-Z")
    shell.wait_until(lambda: b"Stopped" in shell.output and has_let_go(shell), "the job to stop")
    shell.send("clear\n")
    shell.wait_until_gone("centre")
    return job


@pytest.mark.parametrize("command", ["{} play", "sh -c '\"$0\" play; true' {}"])
def test_ctrl_z_and_fg(shell, binary, command):
    suspend(shell, command.format(shlex.quote(binary)))
    assert shell.modes == shell.first_modes
    shell.resize(100, 30)
    shell.send("fg\n")
    shell.wait_until(lambda: "centre (0.05, 0)" in shell.lines[28], "a frame of the new size")
    assert has_taken_over(shell)
    assert not shell.modes[3] & termios.ECHO
    finish(shell)


def test_a_job_in_the_background_leaves_the_screen_alone(shell, binary):
    job = suspend(shell, f"{shlex.quote(binary)} play")
    shell.send("bg; wait %1; echo status $?\n")
    shell.wait_for(f"status {128 + signal.SIGTTOU}")
    assert has_let_go(shell) and "centre" not in shell.text
    shell.send("kill %1\n")
    shell.wait_until(lambda: process_state(job) == "Z", "the job to end")
    assert has_let_go(shell)


def test_the_screen_comes_back_after_sigstop_and_after_ctrl_l(play):
    game = play()
    picture = game.still_text()
    game.signal(signal.SIGSTOP)
    game.wait_until(lambda: process_state(game.process.pid) == "T")
    game.screen.reset()
    game.signal(signal.SIGCONT)
    game.wait_until(lambda: game.text == picture and has_taken_over(game), "the same picture")
    game.screen.reset()
    game.press("Ctrl-L")
    game.wait_until(lambda: game.text == picture, "the same picture")


def test_ctrl_s_does_not_freeze_the_game(play):
    game = play()
    game.press("Ctrl-S", "Enter")
    game.wait_for("cover p2")


# A terminal that goes away, rests or changes size


@pytest.mark.parametrize("trap", ["", "trap '' HUP;"])
@pytest.mark.parametrize("arguments", [
    [], ["play"], ["play", "--bob", "random"], ["replay", SAMPLE], ["lesson", "planar"],
    ["play", "--bob", "exec:sleep 1000", "--timeout", 1000, "--speed", 1000],
])
def test_it_ends_with_its_terminal(start_command, binary, trap, arguments):
    game = start_command("sh", "-c", f'{trap} exec "$0" "$@"', binary, *arguments)
    game.wait_for("help")
    game.hang_up()
    assert game.wait_for_exit() != 0


def context_switches(pid):
    return [line for status in sorted(Path(f"/proc/{pid}/task").glob("*/status"))
            for line in status.read_text().splitlines() if "ctxt_switches" in line]


@pytest.mark.parametrize("arguments, keys, text", [
    (["play"], "", "cover p1"),
    (["play", "--alice", "hunter"], "g", "cover p1"),
    (["play", "--alice", "hemisphere", "--dim", "3"], "vgm", "cover p1"),
    (["play", "--bob", "centered"], " ", "paused"),
    (["play", "--bob", "centered", "--speed", "1000"], "", "ratio 4"),
    (["play", "--bob", "exec:false", "--speed", "1000"], "", "try again"),
    (["replay", SAMPLE], " :", "move"),
    (["lesson", "hemisphere"], "", "step 1"),
    ([], "", "Lessons"),
])
def test_idle_it_never_wakes(start, arguments, keys, text):
    game = start(*arguments)
    game.send(keys)
    game.wait_for(text)
    game.still_text()
    before = context_switches(game.process.pid), len(game.output)
    with pytest.raises(subprocess.TimeoutExpired):
        game.process.wait(1.2)
    game.settle()
    assert (context_switches(game.process.pid), len(game.output)) == before


@pytest.mark.parametrize("arguments, keys, text", [
    (["play"], "\rl", "cover p2"),
    (["play"], ":0.25 ", "0.25"),
    (["play"], "?", "Help"),
    (["replay", SAMPLE], "ll", "move 3"),
    (["lesson", "planar"], "\r", "step 2"),
    ([], "j", "Lessons"),
])
def test_resizing_loses_nothing(start, arguments, keys, text):
    game = start(*arguments, size=(100, 30))
    game.send(keys)
    game.wait_for(text)
    # A move keeps the scale where it can, while a resize fits the picture anew.
    game.resize(80, 24)
    game.settle()
    picture = game.still_text()
    assert text in picture
    for size in [(39, 24), (1, 1), (80, 11), (300, 1), (1, 100), (200, 60), (2, 2), (40, 12)]:
        game.resize(*size)
        game.settle()
        if size in [(39, 24), (80, 11)]:
            game.wait_for("too small")
    game.resize(80, 24)
    game.wait_until(lambda: game.text == picture, "the same picture")


def test_a_storm_of_resizes_among_keys(play):
    game = play()
    for step in range(100):
        game.resize(40 + step * 37 % 100, 12 + step * 11 % 30)
        game.press("Right" if step % 2 else "Left")
    game.resize(80, 24)
    game.press("Shift-Up")
    game.wait_until(lambda: "centre (0, 0.01)" in game.lines[22], "a frame of the last size")


def test_it_starts_in_one_cell_whatever_lines_and_columns_say(start):
    game = start("play", size=(1, 1), env={"LINES": 50, "COLUMNS": 132})
    game.wait_until(lambda: has_taken_over(game))
    game.resize(80, 24)
    game.wait_until(lambda: "centre (0, 0)" in game.lines[22], "a frame of the new size")
