"""Bots through the real program: the examples, every way to fail, and what is left behind."""

import json
import os
import pty
import shlex
import signal
import subprocess
import sys
import time
from fractions import Fraction

import pytest

CENTRE = 'while read -r word rest; do [ "$word" = point ] && echo "$rest"; done'
FIRST_MOVE = "read game; read point; echo 0 0; read point; "


@pytest.fixture
def play(unitcover):
    def run(command, *arguments, **options):
        return unitcover("run", "--json", "--record", "game.jsonl", "--force",
                         "--bob", f"exec:{command}", *arguments, **options)

    return run


@pytest.fixture
def spawn(has_feature):
    """Shell commands that start a child, another child and an orphan. Where the program can find
    them, the last two leave the bot's process group."""
    leave = "setsid" if has_feature("PRCTL") else ""
    return (f"sleep 1000 & echo $$ $! >born; {leave} sleep 1000 & echo $! >>born; "
            f"({leave} sleep 1000 & echo $! >>born); ")


def moves(folder, kind):
    lines = map(json.loads, (folder / "game.jsonl").read_text().splitlines())
    return [[Fraction(value) for value in line[kind]] for line in lines if kind in line]


def wait_until(condition):
    for _ in range(6000):
        if condition():
            return
        time.sleep(0.01)
    pytest.fail("it never happened")


def survivors(folder):
    born = (folder / "born").read_text().split()
    assert len(born) == 4
    listed = subprocess.run(["ps", "-o", "state=", "-p", ",".join(born)], capture_output=True)
    return [state for state in listed.stdout.split() if not state.startswith(b"Z")]


@pytest.mark.parametrize("game, balls", [
    ("--alice pentagon", 5), ("--alice icosahedron", 12), ("--alice hex", 3)])
def test_the_python_example_is_centered(play, root, tmp_path, game, balls):
    command = shlex.join([sys.executable, str(root / "assets/bots/centered.py")])
    assert json.loads(play(command, *game.split()).stdout)["balls"] == balls
    assert moves(tmp_path, "ball") == moves(tmp_path, "point")


def test_the_c_example_plays_in_every_space(play, unitcover, root, tmp_path):
    subprocess.run(["cc", "-Wall", "-Wextra", "-Werror", "-o", tmp_path / "lean",
                    root / "assets/bots/lean.c", "-lm"], check=True)
    for game, balls in [("--alice planar", 4), ("--alice square", 3), ("--alice hex", 3),
                        ("--alice hemisphere --dim 512", 513)]:
        assert json.loads(play("./lean", *game.split()).stdout)["balls"] == balls
        unitcover("verify", "game.jsonl")
    first, second = moves(tmp_path, "point")[:2]
    halfway = [(a + b) / 2 for a, b in zip(first, second)]
    assert moves(tmp_path, "ball")[1] == pytest.approx(halfway, abs=1e-8)


@pytest.mark.parametrize("fault, cause", [
    ("exit", "exited before the game was over"),
    ("exit 3", "exited with status 3"),
    ("kill -SEGV $$", "crashed with signal 11"),
    ("sh -c 'kill -ABRT $$'; exit $?", "crashed with signal 6"),
    ("echo bad index >&2; sh -c 'kill -ABRT $$'; exit $?", "it last said 'bad index'"),
    ("exit 130", "exited with status 130"),
    ("echo KeyboardInterrupt >&2; exit 130", "exited with status 130"),
    ("sh -c 'exit 139'", "exited with status 139"),
    ("kill -INT $$", "crashed with signal 2"),
    ("./missing", "a command or a library was not found"),
    ("./game.jsonl", "a command could not be run"),
    (r"printf 'Oops: 7\n\tat main\n' >&2; exit 1", "it last said 'Oops: 7'"),
    ("echo thinking", "answered 'thinking'"),
    (r"printf '1 0\0 junk\n'", "answered '1 0? junk'"),
    ("echo 9 0", "D2 misses p2 by"),
    ("yes 9 0", "it has sent further lines"),
    ("yes ''", "floods its output"),
    ("cat /dev/zero", "floods its output"),
])
def test_a_failure_names_the_move_and_keeps_the_record(play, unitcover, fault, cause):
    message = play(FIRST_MOVE + fault, "--timeout", 100, status=1).stderr.splitlines()[-1]
    assert "at p2: " in message and cause in message
    verdict = json.loads(unitcover("verify", "--json", "game.jsonl").stdout)
    assert (verdict["points"], verdict["balls"], verdict["finished"]) == (2, 1, False)


@pytest.mark.parametrize("command, cause", [
    ("sleep 1000", "not reading its standard input"),
    ("read game; read point; sleep 1000", "slow or stuck"),
    ("sed -n 's/^point //p'", "did not flush"),
    ("read game; read point; printf '0 0'; read more", "end each answer with a newline"),
    ("exec >&-; sleep 1000", "closed its standard output"),
    ("yes chatter >&2", "standard error on this move is left out"),
])
def test_silence_is_explained(play, command, cause):
    errors = play(command, "--timeout", 1, status=1).stderr
    assert "at p1: the bot gave no answer within 1 s" in errors and cause in errors
    assert len(errors) < 300000


def test_each_move_has_its_own_time(play):
    play(CENTRE.replace("&& echo", "&& sleep 0.6 && echo"), "--timeout", 2)


def test_a_near_miss_is_recorded_as_pulled_in(play, tmp_path):
    play(r"read game; read point; printf '\n\357\273\2771.00001 0\r\n'; " + CENTRE)
    assert moves(tmp_path, "ball")[0] == [1, 0]


def test_a_bot_that_aims_at_the_rim_with_six_digits_plays(play, unitcover):
    # The same digits as C++'s cout gives.
    write = "print(*('%g' % (float(x) + 0.5 ** 0.5) for x in line.split()[1:]), flush=True)"
    bot = f"import sys\nfor line in sys.stdin:\n    if line.startswith('point'): {write}"
    command = shlex.join([sys.executable, "-c", bot])
    assert json.loads(play(command, "--alice", "planar").stdout)["balls"] == 4
    far = unitcover("cover", "-", "--bob", f"exec:{command}", input="5000 5000\n", status=1)
    assert "(5000.71, 5000.71)" in far.stderr and "print more digits" in far.stderr


PYTHON = f"#!{sys.executable}\nimport sys\n"


@pytest.mark.parametrize("command, text, mode, cause", [
    ("./b.py", "#!/usr/bin/env python3\r\nimport sys\r\n", 0o755, "Windows line end"),
    ("A=1 './b.py' x", PYTHON.replace("\n", "\r\n"), 0o755, "Windows line end"),
    ("sh b.py", "while read x\r\ndo :\r\ndone\r\n", 0o644, "Windows line end"),
    ("./b.py", "\ufeff#!/bin/python3\nprint(1)\n", 0o755, "byte order mark"),
    ("./b.py", "#!/no/python\n", 0o755, "asks for '/no/python', which is not installed"),
    ("./b.py", "#!/usr/bin/env python9\n", 0o755, "asks for 'python9', which is not installed"),
    ("./b.py", "for x in f():\n", 0o755, "does not begin with a #! line"),
    ("./b.py", PYTHON, 0o644, "is not executable; use chmod +x"),
    ("./b.py", "\x7fELF" + "\0" * 99, 0o755, "for another system"),
    ("b.py", PYTHON, 0o755, "needs ./ before its name"),
    ("./b.cpp", "int main() {}\n", 0o644, "compile it"),
    ("./other.py", PYTHON, 0o755, "there is no file ./other.py"),
    ("./", PYTHON, 0o755, "is a folder"),
    ("python9 b.py", PYTHON, 0o755, "'python9' is not installed, or not on your PATH"),
    ("./b.py", "#!/bin/sh\nabsent\n", 0o755, "a command or a library was not found"),
    ("cd / && ./b.py", PYTHON, 0o755, "a command or a library was not found"),
    ("./b.py", PYTHON + "sys.exit(130)\n", 0o755, "exited with status 130"),
    ("./b.py", PYTHON + "import os\nos.kill(os.getpid(), 9)\n", 0o755, "crashed with signal 9"),
])
def test_a_failed_start_is_told_its_cause(play, tmp_path, command, text, mode, cause):
    for name in ("b.py", "b.cpp"):
        (tmp_path / name).write_bytes(text.encode())
        (tmp_path / name).chmod(mode)
    assert cause in play(command, "--timeout", 100, status=1).stderr.splitlines()[-1]


def test_a_spare_centre_spoils_the_game_but_other_text_does_not(play):
    assert "more centres than were asked for" in play(CENTRE + "; echo 0 0", status=1).stderr
    play(CENTRE + "; echo goodbye; exit 7")


def test_standard_error_comes_through_as_plain_text(play):
    chatter = r"printf 'caf\303\251\033[2J\377\n' >&2; head -c 200000 /dev/zero >&2; "
    errors = play(chatter + CENTRE + "; printf last >&2").stderr
    assert errors.startswith("café?[2J?\n") and errors.endswith("last\n")


def test_the_seed_and_the_radius_are_in_his_environment(play):
    done = play("echo $UNITCOVER_SEED $UNITCOVER_RADIUS >&2; " + CENTRE, "--seed", 42)
    assert done.stderr == "42 1\n"


def test_he_gets_neither_the_terminal_nor_our_files(play, need, tmp_path):
    need("/proc/self/fd")
    master, terminal = pty.openpty()

    def take_terminal():
        os.setsid()
        os.close(os.open(os.ttyname(terminal), os.O_RDWR))
        os.close(os.open("/dev/tty", os.O_RDWR))

    play("(: >/dev/tty) && exit; ls -l /proc/self/fd >files; " + CENTRE,
         stdin=terminal, pass_fds=[terminal], preexec_fn=take_terminal)
    os.close(master)
    os.close(terminal)
    files = (tmp_path / "files").read_text()
    assert "pipe:" in files
    assert not any(name in files for name in ("/dev/pts", "game.jsonl", "socket:"))


@pytest.mark.parametrize("rest, status", [
    (CENTRE, 0), (CENTRE + "; trap '' TERM; sleep 1000", 0), ("exit 1", 1), ("echo no; wait", 1)])
def test_nothing_outlives_the_game(play, spawn, has_feature, tmp_path, rest, status):
    play(spawn + rest, status=status)
    if has_feature("PRCTL"):  # only then can the program wait for them to end
        assert not survivors(tmp_path)
    wait_until(lambda: not survivors(tmp_path))


@pytest.mark.parametrize("death", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGKILL])
def test_nothing_outlives_the_program_and_no_move_is_lost(binary, unitcover, spawn, tmp_path,
                                                          death):
    bot = f"exec:{spawn}{FIRST_MOVE}touch ready; wait"
    with subprocess.Popen([binary, "run", "--timeout", "100", "--record", "game.jsonl",
                           "--bob", bot], cwd=tmp_path, start_new_session=True,
                          preexec_fn=lambda: death == signal.SIGKILL
                          or signal.signal(death, signal.SIG_DFL)) as game:
        wait_until((tmp_path / "ready").exists)
        assert len(survivors(tmp_path)) == 4
        os.killpg(game.pid, death)
    assert game.returncode != 0
    wait_until(lambda: not survivors(tmp_path))
    verdict = json.loads(unitcover("verify", "--json", "game.jsonl").stdout)
    assert (verdict["points"], verdict["balls"]) == (2, 1)


def test_a_command_in_a_record_is_never_run(play, unitcover, tmp_path):
    play("touch ran; " + CENTRE)
    (tmp_path / "ran").unlink()
    unitcover("verify", "game.jsonl")
    assert not (tmp_path / "ran").exists()
