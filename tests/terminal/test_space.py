"""Aiming and turning the view in dimension 3, and on the lattices."""

import math
import re
from fractions import Fraction

import pytest
from playing import coordinates, saved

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


@pytest.mark.parametrize("dim", [2, 3, 4])
def test_the_help_lists_the_keys_of_this_dimension(start, dim):
    game = start("play", "--alice", "hemisphere", "--dim", dim, size=(160, 48))
    game.wait_for("cover p1")
    game.press("?")
    game.wait_for("any key: back")
    assert ("tilt" in game.text, "next section" in game.text) == (dim == 3, dim >= 3)


def test_a_pole_just_outside_the_first_ball_is_not_said_to_have_length_1(start):
    game = start("play", "--alice", "hemisphere", "--dim", 512, "--epsilon", "0.0002")
    game.wait_for("cover p1")
    game.press("Enter")
    game.wait_for(re.compile(r"length of this pole +1\.0002"))


def test_a_drag_that_is_reported_by_its_two_ends_is_no_click(start):
    game = start("play", "--alice", "icosahedron")
    game.wait_for("cover p1")
    before, start_at = picture(game), aim(game)
    game.send("\x1b[<0;7;7M\x1b[<0;15;8m")
    assert picture(game) != before and aim(game) == start_at


def test_alice_walks_and_clicks_on_the_points_of_the_cubic_lattice(start, games):
    game = start("play", "--alice", "human", "--bob", "centered", "--space", "cubic")
    game.wait_for("show p1")
    game.press("v", "Right", "Up", "z")
    assert tuple(map(abs, aim(game))) == (1, 1, 1)
    game.press("Enter")
    game.wait_for("show p2")
    first = aim(game)
    game.click(8, 6)
    assert aim(game) != first and math.dist(aim(game), first) <= 2
    game.press("Enter")
    game.wait_for("show p3")
    assert all(value.denominator == 1 for point in coordinates(saved(games), "point")
               for value in point)


def test_bob_snaps_to_the_cubes_and_crosses_of_the_cubic_lattice(start, games):
    game = start("play", "--alice", "cubic")
    game.wait_for("cover p1")
    centres = set()
    for _ in range(15):
        game.press("s")
        centres.add(aim(game))
    cubes = {(x / 2, y / 2, z / 2) for x in (-1, 1) for y in (-1, 1) for z in (-1, 1)}
    assert len(centres) == 15 and cubes < centres
    game.press(".", "Right", "Up", "z", "Enter")
    game.wait_for("cover p2")
    assert tuple(map(abs, coordinates(saved(games), "ball")[0])) == (Fraction(1, 2),) * 3


def test_a_click_that_snaps_to_a_centre_places_no_ball_until_it_is_repeated(start, games):
    game = start("play", "--alice", "cubic")
    game.wait_for("cover p1")
    game.press("v")
    game.wait_for("a view of space")
    for place in [(2, 3), (3, 3), (2, 4)]:  # all nearest to one centre
        game.click(*place)
        assert "cover p1" in game.still_text()
    chosen = aim(game)
    game.click(2, 4)
    game.wait_for("cover p2")
    assert coordinates(saved(games), "ball") == [chosen]


def test_the_hexagonal_screen_says_that_its_coordinates_are_skewed(start):
    start("play", "--alice", "hex").wait_for("skewed coordinates")
