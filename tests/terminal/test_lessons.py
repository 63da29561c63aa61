"""Lessons, with nothing but a clicker."""

import re
from pathlib import Path

import pytest
from playing import centre

STEP = re.compile(r"step (\d+) of (\d+)")
TEXTS = sorted((Path(__file__).parents[2] / "assets" / "lessons").glob("*.txt"))
MINE = """\
# My own lesson
A summary.

## The opening
@game planar
@alice
@turn p1 + (0.5, 0)
Cover it.

## Her answer
@alice
Bob was {dist(c1, p1)} away.
"""


def step(lesson):
    return int(lesson.wait_for(STEP)[1])


def click_to(lesson, key, wanted):
    """A question, or a long step, takes more than one press."""
    for _ in range(6):
        lesson.press(key)
        lesson.settle()
        if step(lesson) == wanted or STEP.search(lesson.still_text())[1] == str(wanted):
            return
    pytest.fail(f"{key} never led to step {wanted}:\n{lesson.text}")


@pytest.mark.parametrize("options", [[], ["--ascii"]])
@pytest.mark.parametrize("text", TEXTS, ids=lambda text: text.stem)
def test_a_clicker_goes_through_and_back(start, games, text, options):
    steps = len(re.findall("^## ", text.read_text(), re.MULTILINE))
    lesson = start("lesson", text.stem, *options)
    assert lesson.wait_for(STEP).groups() == ("1", str(steps))
    # Not the row of keys: it offers more once the questions have been answered.
    first = lesson.still_text().split("\n")[:-1]
    for number in range(2, steps + 1):
        click_to(lesson, "PageDown", number)
    for number in range(steps - 1, 0, -1):
        click_to(lesson, "PageUp", number)
    lesson.press("PageUp")  # If the first step is a question, this hides its answer again.
    lesson.wait_until(lambda: lesson.text.split("\n")[:-1] == first, "the first picture")
    assert lesson.quit() == 0
    assert lesson.output.isascii() == bool(options)
    assert not games.exists()


def test_without_a_name_there_is_a_list(start):
    lesson = start("lesson")
    lesson.press("Enter")
    assert step(lesson) == 1


def test_a_lesson_from_a_file_follows_the_class(start, tmp_path):
    (tmp_path / "mine.txt").write_text(MINE)
    lesson = start("lesson", "mine.txt")
    lesson.wait_for("My own lesson")
    lesson.press("PageDown")
    lesson.wait_for("Bob was 0.5 away")
    lesson.press("PageUp")
    lesson.send(":0 0.75\r")
    lesson.wait_for("Bob was 0.75 away")
    lesson.press("PageUp")
    lesson.wait_until(lambda: centre(lesson) == (0, 0.75), "the class's own disk")


def test_a_lesson_waits_for_a_legal_disk(start, tmp_path):
    (tmp_path / "mine.txt").write_text(MINE)
    lesson = start("lesson", "mine.txt")
    lesson.send(":1.5 0\r")
    lesson.press("PageDown", "End")
    lesson.wait_for("misses p1 by 0.5")
    assert step(lesson) == 1


@pytest.mark.parametrize("space, noun", [("square", "disk"), ("cubic", "ball")])
def test_a_probe_is_called_what_it_is(start, tmp_path, space, noun):
    (tmp_path / "mine.txt").write_text(f"# T\n## S\n@game human space={space}\n@probe (0, 0)\nA.\n")
    start("lesson", "mine.txt").wait_for(f"Move the {noun}:")


def test_a_spot_on_a_rim_replaces_its_lattice_point(start, tmp_path):
    picture = "@disk (0, 0)\n@room (0, 0); 2.3\nWords.\n"
    spots = "".join(f"@spot polar(1, {angle})\n" for angle in range(0, 360, 60))
    (tmp_path / "mine.txt").write_text(
        f"# T\n## Bare\n@game human space=hex\n{picture}## Marked\n{spots}{picture}")
    lesson = start("lesson", "mine.txt")
    lesson.wait_for("Bare")
    points = lesson.still_text().count("+")
    lesson.press("PageDown")
    lesson.wait_for("Marked")
    assert lesson.still_text().count("+") == points - 6


def test_a_mistake_is_found_before_the_class_meets_it(start, tmp_path):
    (tmp_path / "mine.txt").write_text(MINE.replace("dist(c1", "dist(c9"))
    lesson = start("lesson", "mine.txt")
    assert lesson.wait_for_exit() == 1
    assert b"mine.txt: line 12" in lesson.output and b"\x1b" not in lesson.output


@pytest.mark.parametrize("name, status, said", [("plainer", 2, b"planar"),
                                                ("lost.txt", 1, b"No such file")])
def test_a_lesson_that_is_not_there(start, name, status, said):
    lesson = start("lesson", name)
    assert lesson.wait_for_exit() == status
    assert said in lesson.output


def test_a_quick_clicker_skips_no_page_of_a_long_step(start, tmp_path):
    long_step = "".join(f"> line {number}\n" for number in range(1, 31))
    (tmp_path / "long.txt").write_text(MINE + long_step + "\n## Last\nThe end.\n")
    lesson = start("lesson", "long.txt")
    lesson.wait_for("step 1 of 3")
    lesson.press("PageDown", "PageDown")
    lesson.wait_for("line 30")
    assert step(lesson) == 2


def test_a_clicker_goes_on_to_the_next_lesson(start):
    lesson = start("lesson", "square")
    lesson.wait_for(STEP)
    lesson.press("End", "PageDown")
    lesson.wait_for("PgDn opens")
    lesson.press("PageDown")
    lesson.wait_for("unitcover  The hexagonal lattice")
    assert step(lesson) == 1
