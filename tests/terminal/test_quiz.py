"""The quiz on the screen: practice, and a student's answer sheet."""

import json
import re

import pytest
from playing import read_record, words

JUDGED = re.compile(r"Not right|Right[.:]")
STUDENT = ("quiz", "--student", "s17", "--questions", 6)


def answer_anyhow(quiz):
    """Takes the first option, or the number 1, or plays where the cursor is."""
    quiz.wait_for(re.compile("PgDn skip|Esc cancels"))
    for _ in range(12):
        text = quiz.still_text()
        if JUDGED.search(text):
            return
        quiz.send("\r" if "aim" in text.splitlines()[-1] else "1\r")
    pytest.fail(f"no verdict came:\n{quiz.text}")


def test_each_answer_is_saved_at_once_and_the_quiz_resumes(start, tmp_path):
    sheet = tmp_path / "quiz-s17.jsonl"
    quiz = start(*STUDENT)
    for number in range(1, 4):
        quiz.wait_for(f"question {number} of 6")
        answer_anyhow(quiz)
        assert len(read_record(sheet)) == 1 + number
        quiz.press("Enter")
    quiz.wait_for("question 4 of 6")
    fourth = quiz.still_text().splitlines()[:-3]
    quiz.hang_up()

    quiz = start(*STUDENT)
    quiz.wait_for("Resumed")
    assert quiz.still_text().splitlines()[:-3] == fourth
    for number in range(4, 7):
        quiz.wait_for(f"question {number} of 6")
        answer_anyhow(quiz)
        quiz.press("Enter")
    quiz.wait_for(re.compile(r"Your score: \d of 6"))
    assert "quiz-s17.jsonl" in words(quiz)
    assert quiz.quit() == 0
    start(*STUDENT).wait_for("The quiz is complete")


def test_mark_gives_the_score_that_the_student_saw(start, unitcover):
    terms = ("--lesson", "square", "--lesson", "hex", "--questions", 8)
    quiz, wrong = start("quiz", "--student", "s17", "--record", "mine.jsonl", *terms), []
    for number in range(1, 9):
        quiz.wait_for(f"question {number} of 8")
        answer_anyhow(quiz)
        wrong += [str(number)] if "Not right" in quiz.text else []
        quiz.press("Enter")
    quiz.wait_for(f"Your score: {8 - len(wrong)} of 8")
    assert 0 < len(wrong) < 8
    row = json.loads(unitcover("mark", "mine.jsonl", *terms, "--json", status=1).stdout)
    assert (row["student"], row["score"], row["max_score"]) == ("s17", 8 - len(wrong), 8)
    assert row["reason"].startswith(f"wrong: {', '.join(wrong)}.")
    assert " 0/8 " in unitcover("mark", "mine.jsonl", "--questions", 8, status=1).stdout


def test_a_marked_quiz_has_no_hint_preview_or_second_try(start, tmp_path):
    quiz = start(*STUDENT, "--record", "mine.jsonl")
    quiz.wait_for("question 1 of 6")
    quiz.press("i")
    quiz.wait_for("no hints")
    quiz.press("o")
    quiz.wait_for("could show the answer")
    quiz.press("Escape")
    answer_anyhow(quiz)
    judged, saved = quiz.still_text(), (tmp_path / "mine.jsonl").read_text()
    quiz.press("u", "Left", "2", "PageUp")
    assert quiz.still_text() == judged
    assert (tmp_path / "mine.jsonl").read_text() == saved


def test_it_takes_two_presses_to_skip_a_marked_question(start, tmp_path):
    quiz = start(*STUDENT)
    quiz.wait_for("question 1 of 6")
    quiz.press("PageDown")
    quiz.wait_for("PgDn again")
    assert len(read_record(tmp_path / "quiz-s17.jsonl")) == 1
    quiz.press("PageDown")
    quiz.wait_for("score 0/1")
    assert len(read_record(tmp_path / "quiz-s17.jsonl")) == 2


def test_one_enter_too_many_costs_no_mark(start, tmp_path):
    quiz = start(*STUDENT)
    for number in range(1, 7):
        quiz.wait_for(f"question {number} of 6")
        quiz.press("Enter")
        assert not JUDGED.search(quiz.still_text())
        assert len(read_record(tmp_path / "quiz-s17.jsonl")) == number
        answer_anyhow(quiz)
        quiz.press("Enter")


def test_the_help_of_a_marked_quiz_offers_no_hint_or_undo(start):
    quiz = start(*STUDENT)
    quiz.wait_for("question 1 of 6")
    quiz.press("?")
    quiz.wait_for("A marked quiz")
    assert not re.search("hint|undo|try again", quiz.text)


def test_the_sheet_of_another_student_is_left_alone(start, tmp_path):
    quiz = start(*STUDENT, "--record", "one.jsonl")
    answer_anyhow(quiz)
    assert quiz.quit() == 0
    before = (tmp_path / "one.jsonl").read_text()
    other = start("quiz", "--student", "s18", "--questions", 6, "--record", "one.jsonl")
    assert other.wait_for_exit() == 1
    assert b"one.jsonl" in other.output
    assert (tmp_path / "one.jsonl").read_text() == before


def test_practice_has_hints_and_no_end_and_saves_nothing(start, tmp_path):
    quiz = start("quiz", size=(100, 40))
    for number in range(1, 16):
        quiz.wait_for(re.compile(rf"question {number}\b(?! of)"))
        quiz.press("i")
        quiz.wait_for("Hint:")
        quiz.press("PageDown", "Enter")
    assert quiz.quit() == 0
    assert not list(tmp_path.iterdir())


def test_the_menu_starts_practice_and_a_marked_quiz(start, tmp_path):
    menu = start()
    menu.wait_for("Quiz")
    menu.click(*menu.find("Quiz"))
    menu.press("Enter")
    menu.wait_for("Practice quiz")
    menu.press("q", "End", "Enter")
    menu.send("s17\r")
    menu.wait_for("Quiz for s17")
    assert (tmp_path / "quiz-s17.jsonl").exists()


@pytest.mark.parametrize("arguments, said", [
    (["--record", "a.jsonl"], "needs --student"), (["--lesson", "plainer"], "planar"),
    (["--student", " "], "ID"), (["--questions", "0"], "--questions")])
def test_a_wrong_call_is_refused(unitcover, arguments, said):
    assert said in unitcover("quiz", *arguments, status=2).stderr
