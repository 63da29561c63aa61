"""--alice exec:COMMAND, in run and tournament; tests/terminal has her on the screen."""

import json
import shlex
import sys

import pytest

CENTRING_BOB = 'exec:while read -r word rest; do [ "$word" != point ] || echo "$rest"; done'


def fixed(*lines):
    return "exec:printf '%s\\n' " + shlex.join(lines)


@pytest.fixture
def poles(root):
    return "exec:" + shlex.join([sys.executable, str(root / "assets/bots/poles.py")])


@pytest.fixture
def rows(unitcover):
    return lambda *call, **options: [
        json.loads(line) for line in unitcover(*call, "--json", **options).stdout.splitlines()]


def test_she_reads_the_game_and_the_outcome_of_each_point(rows, tmp_path):
    alice = ('exec:hear() { read -r line; echo "$line" >>heard; }; hear; '
             'for x in 0.5 1.5 7; do echo $x; hear; done; echo end; cat >>heard; '
             'echo "$UNITCOVER_RADIUS $UNITCOVER_SEED" >>heard')
    [game] = rows("run", "--alice", alice, "--bob", "grid", "--dim", 1, "--seed", 9)
    assert (game["points"], game["balls"], game["opt"]) == (3, 2, [2, 2])
    assert (tmp_path / "heard").read_text() == "game euclidean 1\nball 1\ncovered\nball 7\n1 9\n"


def test_the_example_forces_three_from_every_bob(rows, poles):
    table = rows("tournament", "--alice", poles, "--games", 2)
    assert {"centered", "random", "sealer"} <= {row["bob"] for row in table}
    assert {(row["games"], row["worst"], row["mean"], row["lower_bound"]) for row in table} == {
        (2, 3, 3, None)}


def test_two_bots_play_each_other(unitcover, poles):
    told = unitcover("run", "--alice", poles, "--bob", CENTRING_BOB).stdout
    assert "Bob used 3 disks where one is enough: ratio 3." in told


def test_the_ratio_is_over_the_true_opt(rows):
    alice = fixed("0 0", "1.5 0", "10 0", "11.5 0", "20 0", "end")
    [row] = rows("tournament", "--alice", alice, "--bob", "centered", "--games", 1)
    assert row["worst"] == pytest.approx(5 / 3) and "opt_is_inexact" not in row


def test_her_record_is_valid_and_is_never_run(unitcover, rows, tmp_path):
    alice = fixed("0 0", "1.5 0", "0 0", "end").replace("exec:", "exec:touch ran; ")
    [row] = rows("tournament", "--alice", alice, "--bob", "centered", "--save-worst", ".")
    assert row["record"].endswith("centered-bot1-d2.jsonl")
    (tmp_path / "ran").unlink()
    [verdict] = rows("verify", row["record"])
    assert (verdict["valid"], verdict["finished"], verdict["genuine"]) == (True, True, None)
    assert (verdict["alice"], verdict["balls"], verdict["opt"]) == (alice, 2, [1, 1])
    unitcover("export", row["record"], "-o", "game.svg")
    unitcover("mark", row["record"], status=1)
    unitcover("mark", row["record"], "--alice", alice, status=2)
    (tmp_path / "lesson.txt").write_text("# A\nB\n\n## C\n@game exec:>ran\n@alice\nD\n")
    unitcover("export", "--lesson", "lesson.txt", "-o", "lesson.html", status=1)
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize("points, status", [(1000, 0), (1001, 1)])
def test_she_has_a_thousand_points(unitcover, rows, points, status):
    alice = f"exec:yes '0 0' | head -n {points}; echo end"
    done = unitcover("run", "--alice", alice, "--record", "game.jsonl", status=status)
    assert ("at p1001: a bot may show at most 1000 points" in done.stderr) == bool(status)
    [verdict] = rows("verify", "game.jsonl")
    assert (verdict["points"], verdict["finished"]) == (1000, not status)


@pytest.mark.parametrize("alice, options, message", [
    (fixed("end"), (), "at p1: the bot ended the game before its first point"),
    (fixed("0 0"), (), "at p2: the bot exited before the game was over; it must print the line"),
    (fixed("0 0", "hello"), (), "at p2: the bot answered 'hello': print only points and 'end'"),
    (fixed("(0, 0)"), (), "no brackets or commas"),
    (fixed("nan 0"), (), "not finite"),
    (fixed("0 0"), ("--dim", 3), "that is 2 numbers, but the dimension is 3"),
    (fixed("0.5 0"), ("--space", "square"), "the square lattice has whole coordinates"),
    ("exec:echo 0 0; echo oops >&2; exit 3", (), "exited with status 3; it last said 'oops'"),
    ("exec:./missing", (), "there is no file ./missing"),
    ("exec:yes 0 0", (), "at most 1000 points"),
    (CENTRING_BOB, ("--timeout", 0.3), "is waiting for more input"),
])
def test_a_failure_names_her_and_the_cause(unitcover, alice, options, message):
    error = unitcover("run", "--alice", alice, "--json", *options, status=1).stderr
    assert "Alice, at p" in error and message in error


@pytest.mark.parametrize("options, message", [
    (("--alice", "exec: "), "needs a command"),
    (("--alice", "exec:" + "x" * 1019), "at most 1023 bytes"),
    (("--alice", "exec:python3", "mine.py"), "quote a bot's whole command: --alice"),
    (("--alice", "mine.py"), "as in 'exec:python3 mine.py'"),
    (("--alice", "exec:true", "--epsilon", 0.1), "no epsilon"),
    (("--alice", "exec:true", "--bob", "partition"), "only on a lattice"),
])
def test_a_wrong_call_says_what_would_work(unitcover, options, message):
    assert message in unitcover("run", *options, status=2).stderr


def test_her_command_stays_text(unitcover):
    alice = fixed("0 0", "end") + " # \033[2J"
    for call in (("run",), ("tournament", "--bob", "grid")):
        assert "\033" not in unitcover(*call, "--alice", alice).stdout
