"""Questions in lessons, answered as a student would and revealed as a lecturer would."""

import re

import pytest
from playing import centre, words

LESSON = """\
# Asked first
A summary.

## Her second point
@game planar
@alice
@play
@show answer
@ask point
Play a point that D1 misses, and that keeps OPT at 1.
@goal uncovered fits
@solution (1.5, 0)
Just outside D1 is enough.

## One disk
@game human
@point (0, 0)
@play
@point (1.5, 0)
@play
@ask disk
Put one disk over both points.
@goal covers
@solution (0.75, 0)

## A choice
@ask choice never; sometimes; always
When can Bob move a disk?
@hint
Read the rules.
@solution never

## A number
@ask number
How many disks has Bob used?
@solution 2

## A short game
@game human
@ask points 2
Make Bob pay 2.
@solution (0.5, 0); (2, 0)

## Your disk
@game planar
@alice
@turn p1 + (0.5, 0)
Cover it.

## Last
That is all.
"""
CLICKER_BUTTONS = [".", "b", "\x1b[15~", "\x1b[15;2~", "\x1b"]


@pytest.fixture
def lesson(start, tmp_path):
    def run(step=1, *options):
        (tmp_path / "asked.txt").write_text(LESSON)
        screen = start("lesson", "asked.txt", *options)
        screen.wait_for("step 1 of 7")
        screen.press(*["PageDown"] * (2 * (step - 1)))
        screen.wait_for(f"step {step} of 7")
        return screen

    return run


def says(screen, text):
    screen.wait_until(lambda: text in words(screen), text)


def test_a_wrong_point_is_refuted_and_any_right_one_is_taken(lesson):
    screen = lesson()
    screen.send(":0.5 0.5\r")
    says(screen, "Not right. D1 covers")
    screen.send(":2.5 0\r")
    says(screen, "2.5")
    assert "Not right" in screen.still_text() and "Just outside" not in words(screen)
    screen.send(":-1 -1\r")
    says(screen, "Right. Just outside D1 is enough.")


def test_nothing_shows_the_answer_first(lesson):
    screen = lesson()
    screen.press(*["Right"] * 25)
    screen.wait_for("point (1.25, 0)")
    before = screen.still_text()
    assert not re.search("outside|uncovered |OPT becomes", before.splitlines()[-2])
    for key in "gmcwfo":
        screen.press(key)
        screen.wait_for("could show the answer")
    screen.press("Escape")
    screen.wait_until(lambda: screen.text == before, "the same screen")


def test_page_down_reveals_and_then_goes_on_and_page_up_undoes_each(lesson):
    screen = lesson()
    asked = screen.still_text()
    screen.press("PageDown")
    says(screen, "Just outside D1")
    assert "step 1 of" in screen.text
    screen.press("PageDown")
    screen.wait_for("step 2 of")
    screen.press("PageUp", "PageUp")
    screen.wait_until(lambda: screen.text == asked, "the question again")


def test_moving_the_aim_starts_another_try_from_there(lesson):
    screen = lesson(2)
    screen.send(":1.2 0\r")
    screen.wait_for("Not right")
    screen.press(*["Left"] * 4)
    screen.wait_until(lambda: centre(screen) == (1, 0), "the disk, moved on")
    assert "Not right" not in screen.still_text()
    screen.press("Enter")
    says(screen, "Right.")


def test_a_choice_by_keys_and_by_mouse(lesson):
    screen = lesson(3)
    screen.press("Right", "Enter")
    screen.wait_for("Choose first")
    screen.press("Down", "Down", "Enter")
    screen.wait_for("✗ 2  sometimes")
    screen.press("i")
    screen.wait_for("Read the rules")
    screen.click(*screen.find("never"))
    screen.wait_for("▶ 1  never")
    screen.click(*screen.find("never"))
    screen.wait_for("Right: never")


def test_page_down_reveals_a_number_that_was_partly_typed(lesson):
    screen = lesson(4)
    screen.press("7")
    screen.wait_for("Esc cancels")
    screen.press("PageDown")
    says(screen, "The answer: 2")
    screen.press("PageDown")
    screen.wait_for("step 5 of")


def test_the_score_counts_first_tries(lesson):
    screen = lesson()
    screen.send(":0 1.1\r\r")  # right
    screen.send("\r:0.6 0\r\r")  # wrong, then right
    screen.send("1\r\r")  # right
    screen.send("4/2\r\r")  # right
    screen.wait_for("step 5 of")
    screen.send(":0 0\r")
    says(screen, "Bob has paid 1 so far")
    screen.send("u:3 3\r:3 4.5\r")  # right, after an undo
    says(screen, "Right.")
    screen.press("PageDown", "PageDown")
    screen.wait_for("4 of 5 right at the first try")


@pytest.mark.parametrize("step, moves", [(1, ["Up"]), (3, ["2"]), (4, []), (6, ["Up"])])
def test_no_button_of_a_clicker_changes_the_game(lesson, step, moves):
    screen = lesson(step)
    screen.press(*moves)
    before = screen.still_text()
    for button in CLICKER_BUTTONS + ["\x1bl", "\x1bq", "\x1bu"]:
        screen.send(button)
        assert screen.still_text() == before, repr(button)


def test_with_clicker_left_and_right_only_step(lesson):
    screen = lesson(1, "--clicker")
    screen.press(*["Right"] * 10)
    screen.wait_for("step 6 of")
    assert centre(screen) == (0.5, 0)
    screen.press("l", "Right", "Left")
    screen.wait_until(lambda: centre(screen) == (0.55, 0), "the disk that l moved")
    screen.press(*["Left"] * 10)
    screen.wait_for("step 1 of")


def test_the_menu_remembers_a_finished_lesson(start):
    menu = start("lesson")
    menu.wait_for("Lessons")
    assert "✓" not in menu.still_text()
    menu.press("Enter")
    menu.wait_for("step 1 of")
    for _ in range(100):
        if "The end." in menu.still_text():
            break
        menu.press("PageDown")
    menu.press("q")
    menu.wait_for("✓ Finished")
    assert menu.quit() == 0
    start("lesson").wait_for("✓ Finished")
