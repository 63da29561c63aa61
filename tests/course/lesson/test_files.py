"""Lessons from files. A sound one gets as far as asking for a terminal."""

import re
import subprocess

import pytest


def test_the_lesson_in_the_manual_is_sound(unitcover, root, tmp_path):
    example = re.search(r"```text\n(.*?)```", (root / "docs/lessons.md").read_text("utf-8"), re.S)
    for encoding in ("utf-8", "utf-16"):
        (tmp_path / "mine.txt").write_text(example[1], encoding, newline="\r\n")
        assert "needs a terminal" in unitcover("lesson", "mine.txt", status=1).stderr


def test_a_mistake_names_the_file_and_the_line(unitcover, tmp_path):
    (tmp_path / "mine.txt").write_text("# Mine\n## First\n@spot \x1b[2J\n")
    message = unitcover("lesson", "mine.txt", status=1).stderr
    assert "mine.txt: line 3: " in message and "\x1b" not in message


@pytest.mark.parametrize("endless, message", [("yes ''", "at most 5000 lines"),
                                              ("yes | tr -d '\\n'", "line 1: longer than"),
                                              ("cat /dev/zero", "not text")])
def test_endless_input_is_refused(capped, endless, message):
    with subprocess.Popen(endless, shell=True, stdout=subprocess.PIPE) as writer:
        assert message in capped("lesson", "/dev/stdin", status=1, stdin=writer.stdout).stderr
