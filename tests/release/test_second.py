"""What the second release, in second/, stored and answered that the first did not: the cubic Alice,
the shifted Bob, point formats, lessons with questions, answer sheets and marks.

Never change a file there: if a test fails, the program broke. An answer may gain keys, columns and
rows, and a reason may get other words. A line of answers.jsonl is as in test_answers.py, or has
the text that its call printed. lesson-pages.jsonl has the lessons' own text on each page."""

import csv
import html
import io
import json
import re
import shlex
import shutil
from pathlib import Path

import pytest
from test_answers import keeps, objects_in

FOLDER = Path(__file__).parent / "second"
ANSWERS = objects_in((FOLDER / "answers.jsonl").read_text("utf-8"))
PAGES = objects_in((FOLDER / "lesson-pages.jsonl").read_text("utf-8"))
LESSONS = sorted(path.name for path in (FOLDER / "lessons").iterdir())


def without_wording(row):
    """Only whether there is a reason is promised."""
    return {key: bool(value) if key in ("reason", "output") else value
            for key, value in row.items()}


def assert_rows_kept(new, old):
    assert old
    rows = map(without_wording, new)
    for row in map(without_wording, old):
        assert any(keeps(other, row) for other in rows), f"missing, changed or out of order: {row}"


def marks_in_table(text):
    return [list(found) for found in re.findall(r"^(\S.*?\.jsonl) +(.*?) +(\d+/\d+)", text, re.M)]


def answers(wanted):
    chosen = [answer for answer in ANSWERS if wanted(answer)]
    assert chosen
    return pytest.mark.parametrize("answer", chosen, ids=lambda answer: answer["call"])


@pytest.fixture
def ask(unitcover, tmp_path):
    shutil.copytree(FOLDER, tmp_path, dirs_exist_ok=True)
    return lambda answer, *more: unitcover(*shlex.split(answer["call"]), *more,
                                           status=answer["status"]).stdout


@answers(lambda answer: "rows" in answer)
def test_the_json_is_the_same(ask, tmp_path, answer):
    record = ["--record", "again.jsonl"] if "game" in answer else []
    assert_rows_kept(objects_in(ask(answer, "--json", *record)), answer["rows"])
    if record:
        # The last line is the result, whose witness may be any cover of that size.
        again, first = (objects_in((tmp_path / name).read_text("utf-8"))[:-1]
                        for name in ("again.jsonl", f"games/{answer['game']}"))
        assert keeps(again, first)


@answers(lambda answer: answer["call"].endswith("--csv"))
def test_the_csv_is_the_same(ask, answer):
    new, old = (csv.DictReader(io.StringIO(text)) for text in (ask(answer), answer["printed"]))
    assert new.fieldnames[:len(old.fieldnames)] == old.fieldnames, "a new column goes last"
    assert_rows_kept(new, list(old))


@answers(lambda answer: answer["call"].endswith("--gradescope"))
def test_the_results_for_gradescope_are_the_same(ask, answer):
    new, old = json.loads(ask(answer)), json.loads(answer["printed"])
    assert new["score"] == old["score"]
    assert_rows_kept(new["tests"], old["tests"])


@answers(lambda answer: answer.get("printed", "").startswith("file "))
def test_the_table_has_the_same_marks(ask, answer):
    old = marks_in_table(answer["printed"])
    assert old and marks_in_table(ask(answer)) == old


def test_every_game_is_verified_and_every_sheet_marked():
    calls = {answer["call"] for answer in ANSWERS}
    for command, folder in [("verify", "games"), ("mark", "sheets")]:
        assert all(f"{command} {folder}/{path.name}" in calls
                   for path in (FOLDER / folder).iterdir())


@pytest.mark.parametrize("lesson", LESSONS)
def test_the_lesson_is_sound(unitcover, lesson):
    """Before it asks for a terminal, the program checks each question's solution and start."""
    assert "needs a terminal" in unitcover("lesson", FOLDER / "lessons" / lesson, status=1).stderr


def compact(text):
    return "".join(text.split()).replace("−", "-")


@pytest.mark.parametrize("lesson", LESSONS)
def test_every_page_shows_the_same_words_and_values(unitcover, tmp_path, lesson):
    unitcover("export", "--lesson", FOLDER / "lessons" / lesson, "-o", "lesson.html")
    written = (tmp_path / "lesson.html").read_text("utf-8")
    new = re.findall(r"<section\b.*?</section>", written, re.S)
    old = [page["texts"] for page in PAGES if page["lesson"] == lesson]
    assert old and len(new) == len(old)
    for page, texts in zip(new, old):
        assert re.search(r"<figure\b.*<(path|circle)", page, re.S)
        rest = compact(html.unescape(re.sub(r"<figure\b.*</figure>|<[^>]*>", "", page, flags=re.S)))
        for text in texts:
            _, found, rest = rest.partition(compact(text))
            assert found, f"missing, changed or out of order: {text}"
