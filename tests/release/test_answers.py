"""What release 1.0.0 stored and answered stays valid, genuine and equal.

Never change a game, lesson, point file or answer here: if one fails, the program broke. An answer
may gain keys and rows. A line of answers.jsonl has a call, its exit status, the rows that it
printed with --json, and the game that it recorded, if any."""

import html
import json
import operator
import re
import shlex
import shutil
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent


def objects_in(text):
    return [json.loads(line) for line in text.splitlines()]


ANSWERS = objects_in((FOLDER / "answers.jsonl").read_text("utf-8"))


def keeps(new, old):
    if isinstance(old, dict):
        return isinstance(new, dict) and all(key in new and keeps(new[key], old[key])
                                             for key in old)
    if isinstance(old, list):
        return isinstance(new, list) and len(new) == len(old) and all(map(keeps, new, old))
    if isinstance(old, float):
        return new == pytest.approx(old, rel=1e-12)
    return type(new) is type(old) and new == old


@pytest.mark.parametrize("answer", ANSWERS, ids=lambda answer: answer["call"])
def test_the_answer_is_the_same(unitcover, tmp_path, answer):
    shutil.copytree(FOLDER, tmp_path, dirs_exist_ok=True)
    record = ["--record", "again.jsonl"] if "game" in answer else []
    done = unitcover(*shlex.split(answer["call"]), "--json", *record, status=answer["status"])
    rows = iter(objects_in(done.stdout))
    for old in answer["rows"]:
        assert any(keeps(new, old) for new in rows), f"missing, changed or out of order: {old}"
    if record:
        # The last line is the result, whose witness may be any cover of that size.
        again, first = (objects_in((tmp_path / name).read_text("utf-8"))[:-1]
                        for name in ("again.jsonl", f"games/{answer['game']}"))
        assert keeps(again, first)


def test_every_game_is_verified():
    calls = {answer["call"] for answer in ANSWERS}
    assert all(f"verify games/{game.name}" in calls for game in (FOLDER / "games").iterdir())


LESSONS = sorted((FOLDER / "lessons").iterdir())
NUMBER = r"-?\d+(?:\.\d+)?(?:e[-+]\d+)?"
SIGNS = {"<": "<", "<=": "≤", "=": "=", ">=": "≥", ">": ">"}
RELATIONS = {"<": operator.lt, "≤": operator.le, "=": operator.eq, "≥": operator.ge,
             ">": operator.gt}


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.name)
def test_the_lesson_is_sound(unitcover, lesson):
    """A lesson is checked to its end before the program asks for a terminal."""
    assert "needs a terminal" in unitcover("lesson", lesson, status=1).stderr


def pattern_of(line):
    """Matches a line of a lesson as it is shown, less its spaces. Each comparison in braces gives
    three groups, and must come out with the sign that the lesson claims."""
    pattern = ""
    for part in re.split(r"(\{[^}]*\})", re.sub(r"^>|\s", "", line).replace("−", "-")):
        if not part.startswith("{"):
            pattern += re.escape(re.sub(r"[*~]", "", part))
        elif relation := re.search(r"[<>]=?|=", part):
            pattern += f"({NUMBER})({SIGNS[relation[0]]})({NUMBER})"
        else:
            pattern += r"[-+\d.,()e]+"
    return pattern


def branches_of(step):
    """The lines that a step always shows, and for an @if, those of each of its branches."""
    always, branches = [], []
    lines = always
    for line in step.splitlines():
        if line.startswith(("@if", "@elif", "@else")):
            branches.append(lines := [])
        elif line.startswith("@endif"):
            lines = always
        elif line.strip() and not line.startswith(("@", "//")):
            lines.append(line)
    return always, branches


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.name)
def test_every_step_shows_its_words_and_true_claims(unitcover, tmp_path, lesson):
    unitcover("export", "--lesson", lesson, "-o", "lesson.html")
    pages = re.findall(r"<section>(.*?)</section>", (tmp_path / "lesson.html").read_text("utf-8"),
                       re.S)
    steps = re.split(r"^## ", lesson.read_text("utf-8"), flags=re.M)[1:]
    assert len(pages) == len(steps)
    for step, page in zip(steps, pages):
        assert re.search(r"<figure>.*<(path|circle)", page, re.S)
        text = html.unescape(re.sub(r"<figure>.*</figure>|<[^>]*>", "", page, flags=re.S))
        text = "".join(text.split()).replace("−", "-")
        always, branches = branches_of(step)
        shown = [lines for lines in branches
                 if all(re.search(pattern_of(line), text) for line in lines)]
        assert shown or not branches, text
        for line in always + (shown[0] if shown else []):
            found = re.search(pattern_of(line), text)
            assert found, f"{line} is not in {text}"
            for left, sign, right in zip(*(found.groups()[i::3] for i in range(3))):
                assert RELATIONS[sign](float(left), float(right)), found[0]
