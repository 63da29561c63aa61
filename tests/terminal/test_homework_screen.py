"""A homework and a lecturer's puzzle in a terminal."""

import json

FIVE_POINTS = ["0 0.95", "0.9 0.3", "-0.9 0.3", "0.55 -0.75", "-0.55 -0.75"]  # the guide's answer


def test_the_guides_first_exercise_is_saved_resumed_marked_and_replayed(start, unitcover, tmp_path):
    (tmp_path / "one.txt").write_text("# One\n## Five\n@puzzle pentagon\n"
                                      "## Mine\n@ask number\nHow many?\n@solution 4\n")
    screen = start("quiz", "--homework", "one.txt")
    screen.wait_for("Your student ID")
    screen.send("s17\r")
    screen.wait_for("A puzzle")
    screen.send("\r" + "".join(f":{point}\r" for point in FIVE_POINTS))
    screen.wait_for("Solved.")
    screen.hang_up()

    screen = start("quiz", "--homework", "one.txt", "--student", "s17")
    screen.wait_for("How many?")
    screen.send("5\r")
    screen.wait_for("The answer: 4")
    screen.press("Enter")
    screen.wait_for("Your score: 1 of 2")
    assert screen.quit() == 0
    [sheet] = tmp_path.glob("quiz-s17-*.jsonl")
    row = json.loads(unitcover("mark", sheet, "--homework", "one.txt", "--json", status=1).stdout)
    assert (row["score"], row["max_score"]) == (1, 2)

    start("replay", sheet.name).wait_for(f"{sheet.name}: line 1")
    screen = start("replay", sheet, "--homework", "one.txt")
    screen.wait_for("Right: 1 mark")
    screen.press("Right")
    screen.wait_for("Not right: no mark")


def test_a_puzzle_file_is_rehearsed_and_played(start, unitcover, tmp_path, root):
    text = (root / "assets/puzzles/unturned.txt").read_text("utf-8")
    (tmp_path / "mine.txt").write_text(text.replace("(0.5, 0.5)", "p1; p2"), "utf-8")
    assert "does not win it" in unitcover("puzzle", "mine.txt", status=1).stderr
    assert "the puzzles are line, " in unitcover("puzzle", "mine", status=2).stderr
    (tmp_path / "mine.txt").write_text(text, "utf-16")
    screen = start("puzzle", "mine.txt")
    screen.wait_for("cover p1")
    screen.send(":0.5 0.5\r")
    screen.wait_for("Solved.")
