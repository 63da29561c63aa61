"""unitcover cover, against the rules worked out here in whole numbers."""

import json
import os
import random
import signal
import subprocess
import time
from decimal import Decimal

import pytest

ONE = 10**9


def parse(text):
    return [tuple(int(Decimal(word) * ONE) for word in line.split()) for line in text.splitlines()]


def covers(centre, point, radius=ONE, hexagonal=False):
    gaps = [a - b for a, b in zip(centre, point)]
    return sum(gap * gap for gap in gaps) + (gaps[0] * gaps[1] if hexagonal else 0) <= radius**2


def assert_online_cover(points, centres, **rule):
    """Each centre answers the next uncovered point. Returns those points."""
    answered = []
    for point in points:
        if not any(covers(centre, point, **rule) for centre in centres[:len(answered)]):
            assert covers(centres[len(answered)], point, **rule)
            answered.append(point)
    assert len(answered) == len(centres)
    return answered


def cloud(count, dim, side, decimals=1):
    """With one decimal, many points lie exactly on a rim."""
    generator = random.Random(dim)
    return "".join(" ".join(f"{generator.uniform(-side, side):.{decimals}f}" for _ in range(dim))
                   + "\n" for _ in range(count))


@pytest.mark.parametrize("dim, side", [(1, 100), (2, 10), (3, 3), (16, 0.35)])
def test_centered_centres_on_each_uncovered_point(unitcover, dim, side):
    text = cloud(1000, dim, side)
    centres = parse(unitcover("cover", "-", "-o", "-", input=text).stdout)
    assert assert_online_cover(parse(text), centres) == centres


@pytest.fixture
def bob(binary, each_bob):
    """Each Bob who plays in the plane with any radius."""
    call = [binary, "cover", "-", "--bob", each_bob, "--space", "euclidean", "--radius", "2.5"]
    if subprocess.run(call, input=b"0 0\n", capture_output=True).returncode == 2:
        pytest.skip("he does not play here")
    return each_bob


def test_every_bob_keeps_the_rules_at_any_radius(unitcover, tmp_path, bob):
    text = cloud(1000, 2, 20)
    done = unitcover("cover", "-", "--bob", bob, "--radius", "2.5", "-o", "out", "--json",
                     input=text)
    centres = parse((tmp_path / "out").read_text())
    assert_online_cover(parse(text), centres, radius=5 * ONE // 2)
    assert json.loads(done.stdout) == {"alice": "file", "bob": bob, "space": "euclidean", "dim": 2,
                                       "points": 1000, "balls": len(centres)}


@pytest.mark.parametrize("options", [[], ["--space", "hex"]])
def test_partition_plays_on_a_lattice(unitcover, options):
    text = cloud(600, 2, 12, decimals=0)
    done = unitcover("cover", "-", "--bob", "partition", "-o", "-", *options, input=text)
    assert_online_cover(parse(text), parse(done.stdout), hexagonal=bool(options))
    done = unitcover("cover", "-", "--bob", "partition", *options, input="0 0\n\n1.5 0\n", status=1)
    assert "line 3: p2 (1.5, 0) is not on the" in done.stderr


def test_the_rim_is_covered_and_no_more(unitcover):
    done = unitcover("cover", "-", "-o", "-", input="0 0\n0.6 0.8\n0.6 0.800000001\n")
    assert done.stdout == "0 0\n0.6 0.800000001\n"
    assert "3 points in the plane with 2 disks of radius 1" in done.stderr


def test_a_game_and_a_file_of_its_points_get_the_same_answers(unitcover, tmp_path, bob):
    unitcover("run", "--alice", "planar", "--bob", bob, "--seed", 5, "--record", "game.jsonl")
    moves = [json.loads(line) for line in (tmp_path / "game.jsonl").read_text().splitlines()]
    text, balls = ("".join(" ".join(move[kind]) + "\n" for move in moves if kind in move)
                   for kind in ("point", "ball"))
    assert unitcover("cover", "-", "--bob", bob, "--seed", 5, "-o", "-", input=text).stdout == balls


def test_opt(unitcover):
    text = "0 0\n1.5 0\n10 0\n11.5 0\n"
    assert "OPT is 2, so the ratio is 2." in unitcover("cover", "-", "--opt", input=text).stdout
    done = unitcover("cover", "-", "--opt", "--json", input=text)
    assert json.loads(done.stdout)["opt"] == [2, 2]


@pytest.mark.parametrize("name, count", [("towns.csv", 48), ("clusters.txt", 1000)])
def test_the_samples_give_records_that_verify(unitcover, root, name, count):
    made = json.loads(unitcover("cover", root / "assets/points" / name, "--radius", "1.5", "--opt",
                                "--record", "game.jsonl", "--json").stdout)
    checked = json.loads(unitcover("verify", "game.jsonl", "--json").stdout)
    assert checked["valid"] and checked["finished"]
    assert (checked["points"], checked["balls"]) == (count, made["balls"])
    assert made["opt"][0] <= made["opt"][1] <= made["balls"]


def test_a_bot_plays_and_a_silent_one_is_named(unitcover):
    bot = 'exec:while read kind x y; do [ "$kind" != point ] || echo "$x" "$y"; done'
    text = cloud(300, 2, 5)
    assert (unitcover("cover", "-", "--bob", bot, "-o", "-", input=text).stdout
            == unitcover("cover", "-", "-o", "-", input=text).stdout)
    done = unitcover("cover", "-", "--bob", "exec:sleep 60", "--timeout", "0.2", input=text,
                     status=1)
    assert "line 1" in done.stderr and "p1" in done.stderr


def test_a_bad_file_leaves_old_centres_and_the_record_so_far(unitcover, tmp_path):
    (tmp_path / "out").write_text("old")
    assert "--force" in unitcover("cover", "-", "-o", "out", input="0 0\n", status=1).stderr
    unitcover("cover", "-", "-o", "out", "--force", "--record", "game.jsonl",
              input="0 0\n5 5\n9 oops\n", status=1)
    assert (tmp_path / "out").read_text() == "old"
    assert sorted(os.listdir(tmp_path)) == ["game.jsonl", "out"]
    checked = json.loads(unitcover("verify", "game.jsonl", "--json").stdout)
    assert (checked["points"], checked["finished"]) == (2, False)


@pytest.mark.parametrize("arguments, status, message", [
    (["missing"], 1, "cannot read missing"),
    (["."], 1, "Is a directory"),
    (["in", "-o", "/dev/full"], 1, "No space left"),
    (["in", "--bob", "shifted"], 2, "only in the plane"),
    (["in", "--bob", "human"], 2, "needs the screen"),
    (["in", "--space", "hex"], 2, "the points have dimension 3"),
    (["in", "-o", "./in", "--force"], 2, "holds the points"),
    (["in", "--record", "in", "--force"], 2, "holds the points"),
    (["in", "-o", "a", "--record", "a"], 2, "a file each"),
    (["in", "-o", "-", "--json"], 2, "standard output"),
])
def test_refusals(unitcover, need, tmp_path, arguments, status, message):
    need(*(word for word in arguments if word.startswith("/dev/")))
    (tmp_path / "in").write_text("1 2 3\n")
    assert message in unitcover("cover", *arguments, status=status).stderr
    assert (tmp_path / "in").read_text() == "1 2 3\n"


def test_progress_on_a_terminal_and_a_tidy_interruption(binary, tmp_path):
    screen, terminal = os.openpty()
    os.set_blocking(screen, False)
    with subprocess.Popen([binary, "cover", "-", "-o", "out"], cwd=tmp_path, stderr=terminal,
                          stdin=subprocess.PIPE, bufsize=0) as process:
        shown, deadline = b"", time.monotonic() + 60
        with open(screen, "rb", buffering=0) as output:
            while b"points, 1 disk" not in shown and time.monotonic() < deadline:
                process.stdin.write(b"0 0\n" * 100)
                time.sleep(0.02)
                shown += output.read() or b""
            process.send_signal(signal.SIGTERM)
            assert process.wait(60) == -signal.SIGTERM
    os.close(terminal)
    assert b"points, 1 disk" in shown
    assert os.listdir(tmp_path) == []


def test_help_offers_a_human_only_where_one_can_play(unitcover):
    for command in "cover", "run", "tournament":
        assert "human" not in unitcover(command, "--help").stdout.partition("Options:")[2]
    assert "human or" in " ".join(unitcover("play", "--help").stdout.split())
