"""`unitcover export`, with its figures read back by an XML parser, librsvg and pdflatex."""

import json
import math
import random
import subprocess
from xml.etree import ElementTree

import pytest

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def record(tmp_path):
    def write(moves, **header):
        header = {"format": "unitcover-game", "version": 1, "space": "euclidean", **header}
        rows = [{"dim": 2, **header}]
        rows += [{kind: [f"{x:.9f}" for x in at]} for kind, at in moves]
        (tmp_path / "game.jsonl").write_text("".join(json.dumps(row) + "\n" for row in rows))
        return "game.jsonl"

    return write


@pytest.fixture
def planar(unitcover):
    """Eight moves and an ending."""
    unitcover("run", "--alice", "planar", "--record", "game.jsonl")
    return "game.jsonl"


@pytest.fixture
def figure(unitcover, tmp_path):
    def draw(*arguments):
        unitcover("export", *arguments, "-o", "figure.svg", "--force")
        return ElementTree.parse(tmp_path / "figure.svg").getroot()

    return draw


@pytest.fixture
def typeset(unitcover, need, tmp_path):
    """The text of the figure, as pdflatex prints it."""

    def run(*arguments):
        need("pdflatex", "pdftotext")
        if subprocess.call(["kpsewhich", "standalone.cls", "tikz.sty"], stdout=subprocess.DEVNULL):
            pytest.skip("this system has no TikZ or standalone class")
        unitcover("export", *arguments, "-o", "figure.tex")
        done = subprocess.run(["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "figure"],
                              cwd=tmp_path, capture_output=True, text=True, errors="replace")
        assert done.returncode == 0, done.stdout
        assert b"Missing character" not in (tmp_path / "figure.log").read_bytes()
        return subprocess.check_output(["pdftotext", "-raw", "figure.pdf", "-"], cwd=tmp_path,
                                       encoding="utf-8")

    return run


def circles(svg, paint):
    return [tuple(float(circle.get(key)) for key in ("cx", "cy", "r"))
            for circle in svg.iter(SVG + "circle") if circle.get(paint)]


def outlines(svg):
    return [circle for circle in circles(svg, "stroke") if circle[2] > 10]


def texts(svg):
    return ["".join(text.itertext()) for text in svg.iter(SVG + "text")]


def scattered(count):
    """A game in which each ball holds four points."""
    generator, side = random.Random(1), math.isqrt(count // 4)
    for i in range(count):
        x, y = 3 * (i // 4 % side), 3 * (i // 4 // side)
        yield "point", (x + generator.uniform(-0.7, 0.7), y + generator.uniform(-0.7, 0.7))
        if i % 4 == 0:
            yield "ball", (x, y)


@pytest.mark.parametrize("space, second", [("euclidean", (2, 1)), ("hex", (2.5, math.sqrt(3) / 2))])
def test_the_figure_is_the_game_to_scale(figure, record, space, second):
    moves = [("point", (0, 0)), ("ball", (0, 0)), ("point", (2, 1)), ("ball", (2, 1))]
    svg = figure(record(moves, space=space))
    (x1, y1, radius), (x2, y2, other_radius) = outlines(svg)
    assert radius == other_radius
    assert ((x2 - x1) / radius, (y1 - y2) / radius) == pytest.approx(second, abs=1e-3)
    assert {(x1, y1), (x2, y2)} <= {(x, y) for x, y, r in circles(svg, "fill") if r < 10}
    assert {"p1", "p2", "D1", "D2"} <= set(texts(svg))


def test_the_default_is_the_ending_with_one_disk_over_all_points(figure, planar):
    svg = figure(planar)
    *balls, (x, y, radius) = outlines(svg)
    assert len(balls) == 4
    # Centered's centres are Alice's points.
    assert all(math.dist((x, y), ball[:2]) <= radius + 0.02 for ball in balls)
    assert ElementTree.tostring(figure(planar, "--move", 9)) == ElementTree.tostring(svg)


def test_a_move_is_a_point_or_a_ball(figure, planar):
    for move in range(9):
        svg = figure(planar, "--move", move)
        assert len(outlines(svg)) == move // 2
        assert sum(f"p{i}" in texts(svg) for i in range(1, 5)) == (move + 1) // 2


def test_working_adds_her_objects(figure, planar):
    assert "q" not in texts(figure(planar, "--move", 5))
    assert "q" in texts(figure(planar, "--move", 5, "--working"))


def test_slides_share_their_page_and_viewport(unitcover, planar, tmp_path):
    names = unitcover("export", planar, "-o", "a.b.svg", "--steps", "--working").stdout.split()
    assert names == [f"a.b-{move:02}.svg" for move in range(1, 10)]
    slides = [ElementTree.parse(tmp_path / name).getroot() for name in names]
    assert len({slide.get("viewBox") for slide in slides}) == 1
    assert len({outlines(slide)[0] for slide in slides[1:]}) == 1


def test_every_alice_is_drawn_in_both_formats(unitcover, figure, typeset, need, tmp_path,
                                              each_alice):
    unitcover("run", "--alice", each_alice, "--bob", "random", "--record", "game.jsonl")
    labels = texts(figure("game.jsonl", "--move", 3, "--working"))
    assert {"p1", "p2"} <= {label.split(",")[0] for label in labels}  # "p2, the pole"
    need("rsvg-convert")
    assert subprocess.check_output(["rsvg-convert", tmp_path / "figure.svg"]).startswith(b"\x89PNG")
    assert "p2" in typeset("game.jsonl", "--move", 3, "--working")


def test_a_hundred_thousand_points_go_to_svg_and_not_to_tex(unitcover, figure, record, tmp_path):
    game = record(scattered(100_000))
    assert len(circles(figure(game), "fill")) >= 100_000
    assert ".svg" in unitcover("export", game, "-o", "figure.tex", status=1).stderr
    assert "--move" in unitcover("export", game, "-o", "slide.svg", "--steps", status=2).stderr
    assert {file.name for file in tmp_path.iterdir()} == {game, "figure.svg"}


@pytest.mark.parametrize("in_the_way, flags", [("x.svg", []), ("x-05.svg", ["--steps"])])
def test_only_force_replaces_a_file(unitcover, planar, tmp_path, in_the_way, flags):
    (tmp_path / in_the_way).write_text("mine")
    assert "--force" in unitcover("export", planar, "-o", "x.svg", *flags, status=1).stderr
    assert [file.read_text() for file in tmp_path.glob("x*")] == ["mine"]
    unitcover("export", planar, "-o", "x.svg", *flags, "--force")
    assert "<svg" in (tmp_path / in_the_way).read_text()


@pytest.mark.parametrize("arguments, status, message", [
    ([], 2, "-o"),
    (["-o", "x.gif"], 2, ".pdf or .html"),
    (["-o", "x.svg", "--move", 10], 2, "--move 9 is its ending"),
    (["-o", "x.svg", "--move", 1, "--steps"], 2, "choose one"),
    (["-o", "nowhere/x.svg"], 1, "cannot write nowhere/x.svg"),
])
def test_refusals(unitcover, planar, arguments, status, message):
    assert message in unitcover("export", planar, *arguments, status=status).stderr


def test_a_bad_record_is_not_drawn(unitcover, record, tmp_path):
    game = record([("point", (0, 0)), ("ball", (2, 0))])
    assert "game.jsonl: line 3" in unitcover("export", game, "-o", "x.svg", status=1).stderr
    assert not (tmp_path / "x.svg").exists()
