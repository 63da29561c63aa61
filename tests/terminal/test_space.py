"""Aiming and turning the view in dimension 3, and on the lattices."""

import math
import re

import pytest

AIM = re.compile(r"(?:centre|point) ≈?\((\S+), (\S+), (\S+)\)")


def aim(game):
    return tuple(map(float, AIM.search(game.still_text().replace("−", "-")).groups()))


def picture(game):
    return [line.partition("│")[0] for line in game.still_text().splitlines()[1:-2]]


@pytest.mark.parametrize("view", ["", "v", "[[{"])
def test_bob_aims_in_three_directions_at_right_angles(start, view):
    game = start("play", "--alice", "hemisphere", "--dim", 3)
    game.wait_for("cover p1")
    game.send(view)
    moves = []
    for key in ["Right", "Up", "z"]:
        game.press(".")
        before = picture(game)
        game.press(*[key] * 10)
        moves.append(aim(game))
        assert picture(game) != before
    for i, move in enumerate(moves):
        assert math.hypot(*move) == pytest.approx(0.5, abs=0.002)
        assert sum(a * b for a, b in zip(move, moves[i - 1])) == pytest.approx(0, abs=0.002)
    game.press(*["Z"] * 10)
    assert aim(game) == pytest.approx((0, 0, 0), abs=0.002)


def test_dragging_turns_the_globe_and_a_click_aims(start):
    game = start("play", "--alice", "icosahedron")
    game.wait_for("cover p1")
    before, start_at = picture(game), aim(game)
    game.drag((6, 6), (10, 6), (14, 7))
    assert picture(game) != before and aim(game) == start_at
    game.click(8, 16)
    assert aim(game) != start_at


def test_the_hexagonal_screen_says_that_its_coordinates_are_skewed(start):
    start("play", "--alice", "hex").wait_for("skewed coordinates")
