"""What release 1.0.0 stored and answered stays valid, genuine and equal.

Never change a game, lesson, point file or answer here: if one fails, the program broke. An answer
may gain keys and rows. A line of answers.jsonl has a call, its exit status, the rows that it
printed with --json, and the game that it recorded, if any."""

import json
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


@pytest.mark.parametrize("lesson", sorted((FOLDER / "lessons").iterdir()), ids=lambda p: p.name)
def test_the_lesson_is_sound(unitcover, lesson):
    """A lesson is checked to its end before the program asks for a terminal."""
    assert "needs a terminal" in unitcover("lesson", lesson, status=1).stderr
