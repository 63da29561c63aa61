"""Alice scatter, Bob anchor and Bob grid, against their proofs, in exact fractions."""

import itertools
import json
import math
import random
import re
from fractions import Fraction

import pytest

ONE = 10**9  # coordinates are whole numbers of 1e-9


def squared(a, b):
    return sum((x - y) ** 2 for x, y in zip(a, b))


def read_moves(path):
    """Each point of a record, with the centre that it cost, or None."""
    moves = []
    for line in path.read_text().splitlines():
        entry = json.loads(line)
        if "point" in entry:
            moves.append([[int(Fraction(x) * ONE) for x in entry["point"]], None])
        elif "ball" in entry:
            moves[-1][1] = [int(Fraction(x) * ONE) for x in entry["ball"]]
    return moves


@pytest.fixture
def play(unitcover, tmp_path):
    def run(bob, dim):
        unitcover("run", "--alice", "scatter", "--bob", bob, "--dim", dim, "--record", "game.jsonl",
                  "--force")
        return read_moves(tmp_path / "game.jsonl")

    return run


@pytest.fixture
def cover(unitcover, tmp_path):
    def run(bob, points):
        text = "".join(" ".join(f"{x:.9f}" for x in point) + "\n" for point in points)
        unitcover("cover", "-", "--bob", bob, "--record", "game.jsonl", "--force", input=text)
        return read_moves(tmp_path / "game.jsonl")

    return run


def follow_the_proof(moves):
    """Checks each ball against the rule, and each inequality of the proof. Returns the anchors."""
    d = len(moves[0][0])
    reach = ONE**2 * Fraction(d + 1, d)
    far, z, error = [], None, 2 * math.sqrt(d) + 2
    for p, centre in moves:
        if centre is None:
            continue
        if far and squared(p, z) <= reach:
            step = sorted((abs(c - x), i) for i, (c, x) in enumerate(zip(centre, z)))
            axis = step[-1][1]
            assert abs(step[-1][0] - ONE / math.sqrt(d)) < 3 and all(s < 2 for s, _ in step[:-1])
            assert abs(p[axis] - z[axis]) > max(abs(x - y) for x, y in zip(p, z)) - 2
            assert (centre[axis] - z[axis]) * (p[axis] - z[axis]) >= 0
            continue
        far.append(p)
        k = len(far)
        total = k * (k + 1) // 2
        z = [Fraction(sum(j * x for j, x in enumerate(xs, 1)), total) for xs in zip(*far)]
        variance = sum(j * squared(x, z) for j, x in enumerate(far, 1)) / total
        assert k == 1 or 1 - variance / reach < Fraction(4, k + 3)
        assert math.dist(centre, z) < max(0, math.dist(p, z) - ONE) + error
    return len(far)


def cost(moves):
    return sum(centre is not None for _, centre in moves)


@pytest.mark.parametrize("dim", [4, 8, 16, 24, 32, 64])
def test_scatter_shows_corners_in_one_ball_that_are_over_one_apart(play, dim):
    moves = play("centered", dim)
    points = [point for point, _ in moves]
    half = round(0.99 * ONE / math.sqrt(dim))
    assert {abs(x) for point in points for x in point} == {half} and dim * half**2 <= ONE**2
    words = [sum(1 << i for i, x in enumerate(point) if x > 0) for point in points]
    least = min((a ^ b).bit_count() for a, b in itertools.combinations(words, 2))
    assert least * (2 * half) ** 2 > ONE**2
    assert cost(moves) == len(points) >= min(1000, 1.12**dim)
    assert (len(points) == 1000) == (dim >= 32)
    if dim <= 8:  # so few corners that she has drawn each
        assert all(any((word ^ kept).bit_count() * (2 * half) ** 2 <= ONE**2 for kept in words)
                   for word in range(1 << dim))


def test_few_corners_are_within_one_of_a_corner():
    for d in range(1, 300):
        within = sum(math.comb(d, h) for h in range(d + 1) if 4 * h * Fraction("0.99") ** 2 <= d)
        assert Fraction(2**d, within) > Fraction("1.12") ** d


@pytest.mark.parametrize("dim", [4, 8, 16, 32])
def test_anchor_follows_the_proof_on_the_same_points(play, dim):
    moves = play("anchor", dim)
    assert [point for point, _ in moves] == [point for point, _ in play("centered", dim)]
    anchors = follow_the_proof(moves)
    assert anchors <= 4 * dim and cost(moves) <= anchors * (2 * dim + 1)
    assert dim < 32 or cost(moves) == 31  # as the documents say


def test_the_bars_of_the_lesson_are_what_each_bob_pays(play, root):
    lesson = (root / "assets/lessons/cubes.txt").read_text("utf-8")
    bars = re.findall(r"^@bar (\d+); d = (\d+): (\w+) pays (\d+)\b", lesson, re.M)
    assert len(bars) == len(re.findall(r"^@bar .* pays ", lesson, re.M)) > 0
    for length, dim, bob, label in bars:
        assert int(length) == int(label) == cost(play(bob.lower(), dim))


def test_the_variances_of_the_lesson_follow_from_the_proof(root):
    lesson = (root / "assets/lessons/cubes.txt").read_text("utf-8")
    bars = re.findall(r"^@bar [\d.]+; (\d+) .*far points: .*above ([\d.]+)", lesson, re.M)
    assert len(bars) == lesson.count("far points: ") > 0
    for count, claimed in bars:
        variance = 0
        for k in range(2, int(count) + 1):
            move = 2 / (k + 1)
            variance = (1 - move) * variance + move * (1 - move) * (1 + 1 / 2)
        assert variance > float(claimed)


@pytest.mark.parametrize("dim", [1, 2, 3, 7, 20])
def test_anchor_keeps_his_bound_on_a_sphere_far_from_the_origin(cover, dim):
    chance = random.Random(dim)
    middle = [chance.uniform(-1000, 1000) for _ in range(dim)]
    rays = [[chance.gauss(0, 1) for _ in range(dim)] for _ in range(1500)]
    moves = cover("anchor", [[o + 0.99999 * x / math.hypot(*ray) for o, x in zip(middle, ray)]
                             for ray in rays])
    anchors = follow_the_proof(moves)
    assert anchors <= 4 * dim and cost(moves) <= anchors * (2 * dim + 1)


@pytest.mark.parametrize("dim", [1, 2, 3, 100, 511, 512])
def test_the_hardest_near_point_is_covered_after_rounding(cover, dim):
    """It is on the diagonal, and as far out as he allows. Only a far point moves the anchor."""
    def axes_moved(beyond):
        x = (math.sqrt(1 + 1 / dim) + beyond) / math.sqrt(dim)
        centre = cover("anchor", [[0] * dim, [-x] * dim])[1][1]
        return [c for c in centre if c]

    assert axes_moved(7e-8) == [-math.isqrt(ONE**2 // dim)]
    assert axes_moved(2e-7) == pytest.approx(
        [-2 / 3 * ONE * math.sqrt(dim + 1) / dim] * dim, rel=1e-6)


def test_the_recurrence_allows_at_most_4d_anchors():
    g = Fraction(1)
    for k in range(2, 4 * 512 + 2):
        m = Fraction(2, k + 1)
        g = (1 - m) * g + m * m
        assert g < Fraction(4, k + 3)  # at k = 4d + 1 that is 1 / (d + 1), which V <= 1 forbids


def test_his_bound_is_never_shown_as_a_ratio(unitcover):
    call = ("tournament", "--bob", "anchor", "--dim", 8)
    rows = [json.loads(line) for line in unitcover(*call, "--json").stdout.splitlines()]
    assert rows and all(row["upper_bound"] is None for row in rows)
    for command in (call, ("list",), ("bounds",)):
        text = " ".join(unitcover(*command).stdout.split())
        assert text.count("4d(2d + 1)") == 1 and "when OPT is 1" in text


def test_grid_pays_seven(cover):
    points = [(x, 0.72) for x in (0.72, -0.72)] + [(0.9, 0), (-0.9, 0), (0, 0.8), (0, -0.8), (0, 0)]
    assert all(math.dist(point, (0, 0.1)) < 1 for point in points)
    assert cost(cover("grid", [(x + 0.5**0.5, y + 0.5**0.5) for x, y in points])) == 7


def test_opposite_corner_cells_of_grid_are_over_two_apart_after_rounding(cover):
    side = math.isqrt(2 * ONE**2)
    assert 2 * (side + 1) ** 2 > (2 * ONE) ** 2
    cells = [cover("grid", [(x / ONE, 0)])[0][1][0] // side for x in (-1, 0, side - 1, side)]
    assert cells == [-1, 0, 0, 1]
