"""--homework in mark and web. Ana has all 9 marks of the homework 'plane', and Ben has 1."""

import json
import re
import shutil
from pathlib import Path

import pytest

SHEETS = Path(__file__).parent.parent / "release/homework"


@pytest.fixture(autouse=True)
def handed_in(tmp_path, root):
    (tmp_path / "class").mkdir()
    for name in "ana", "ben":
        shutil.copy(SHEETS / f"plane-{name}.jsonl", tmp_path / f"class/{name}.jsonl")
    shutil.copy(root / "assets/homework/plane.txt", tmp_path / "mine.txt")


def mark(unitcover, *arguments, status=1):
    return json.loads(unitcover("mark", "class/ana.jsonl", *arguments, "--json",
                                status=status).stdout)


def test_a_class_goes_to_the_gradebook_and_the_report(unitcover, tmp_path):
    (tmp_path / "roster.csv").write_text("ID,Grade\nana,\nben,\n")
    unitcover("mark", "class", "--homework", "mine.txt", "--roster", "roster.csv", "--column",
              "Grade", "-o", "filled.csv", "--report", "class.html")
    assert (tmp_path / "filled.csv").read_text().split() == ["ID,Grade", "ana,9", "ben,1"]
    report = (tmp_path / "class.html").read_text("utf-8")
    for words in ("Homework: the plane", "must meet three conditions", "The puzzle is not solved",
                  "Which step of her proof fails?",
                  "Each of her four points cost you a disk"):
        assert words in report
    assert not re.search(r"\b(ana|ben|nan|inf)\b|[\x01-\x04]", report)
    said = unitcover("mark", "class/ana.jsonl", "--homework", "plane", "--students", "--gradescope")
    assert sum(test["score"] for test in json.loads(said.stdout)["tests"]) == 9


@pytest.mark.parametrize("save", [
    lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    lambda text: text.encode("utf-16"),
    lambda text: text.replace("\n@", "\n// a note\n\n  @").encode(),
    lambda text: text.replace("Give two decimals", "Round to two decimals").encode(),
])
def test_a_homework_that_is_saved_again_is_the_same(unitcover, tmp_path, save):
    (tmp_path / "again.txt").write_bytes(save((tmp_path / "mine.txt").read_text("utf-8")))
    assert mark(unitcover, "--homework", "again.txt", status=0)["score"] == 9


def test_a_corrected_key_marks_the_same_sheets_anew(unitcover, tmp_path):
    """The new key of question 9 is 1, which is Ben's answer and not Ana's."""
    asked = (tmp_path / "mine.txt").read_text("utf-8").split("@goal")[0]
    (tmp_path / "mine.txt").write_text(asked + "@solution 1\n", "utf-8")
    said = unitcover("mark", "class", "--homework", "mine.txt", "--json", status=1).stdout
    assert [json.loads(line)["score"] for line in said.splitlines()] == [8, 2]


def test_the_report_counts_the_skipped_questions(unitcover, tmp_path):
    """Questions 2 and 7 have one idea. Ben is wrong in 2, and two copies of Ana's skip 7."""
    rows = [json.loads(line) for line in (SHEETS / "plane-ana.jsonl").open(encoding="utf-8")]
    rows[7]["answer"] = None
    skipping = "".join(json.dumps(row) + "\n" for row in rows)
    for name in "cy", "di":
        (tmp_path / "class" / name).mkdir()
        (tmp_path / "class" / name / "a").write_text(skipping)
    unitcover("mark", "class", "--homework", "plane", "--report", "class.html")
    report = (tmp_path / "class.html").read_text("utf-8")
    assert re.findall(r"<span>([^<]*skipped)</span>", report) == ["5 of 8, 2 skipped"]
    assert "the 2 moves of one solution" in report and "move 2" in report


def test_other_work_is_told_so(unitcover, tmp_path):
    (tmp_path / "other.txt").write_text(
        (tmp_path / "mine.txt").read_text("utf-8").replace("early-axis", "only-r"), "utf-8")
    for arguments, words in [(["--homework", "lattices"], "different homework: 'Homework: the"),
                             (["--homework", "other.txt"], "homework with the same title"),
                             (["--questions", 9], "(--homework)"), ([], "(--homework)")]:
        row = mark(unitcover, *arguments)
        assert (row["student"], row["score"]) == ("ana", 0) and words in row["reason"]
    shutil.copy(Path(__file__).parent / "records/sheet.jsonl", tmp_path / "class/ana.jsonl")
    row = mark(unitcover, "--homework", "plane")
    assert (row["score"], row["max_score"]) == (0, 9)
    assert "not 'Homework: the plane'" in row["reason"]


@pytest.mark.parametrize("edit, score, words", [
    (lambda rows: rows[0].update(student="eve"), 0, "not the one that student 'eve' gets"),
    (lambda rows: rows[0].update(questions=1), 9, ""),
    (lambda rows: rows[7]["answer"].pop(), 8, "skipped: 7"),
    (lambda rows: rows[7].update(answer=[[0, 0]] * 12), 8, "the puzzle has ended before move 3"),
    (lambda rows: rows[8].update(answer=[[9, 9]]), 8, "D1 misses p1"),
])
def test_nothing_in_a_sheet_is_believed(unitcover, tmp_path, edit, score, words):
    sheet = tmp_path / "class/ana.jsonl"
    rows = [json.loads(line) for line in sheet.read_text("utf-8").splitlines()]
    edit(rows)
    sheet.write_text("".join(json.dumps(row) + "\n" for row in rows))
    row = mark(unitcover, "--homework", "plane", status=int(score < 9))
    assert (row["score"], row["max_score"]) == (score, 9) and words in (row["reason"] or "")


@pytest.mark.parametrize("command", [["quiz"], ["mark", "class"], ["web", "-o", "page.html"],
                                     ["replay", "class/ana.jsonl"]])
def test_a_bad_homework_is_refused_before_any_work(unitcover, tmp_path, command):
    (tmp_path / "bad.txt").write_text("# Bad\n## One\n@quiz 3 plainer\n")
    assert "bad.txt: line 3: the quiz has no lesson" in unitcover(
        *command, "--homework", "bad.txt", status=1).stderr
    assert "the ready ones are lattices, plane" in unitcover(
        *command, "--homework", "plain", status=2).stderr
    assert not (tmp_path / "page.html").exists()


@pytest.mark.parametrize("other", [["--questions", 3], ["--lesson", "hex"], ["--alice", "planar"],
                                   ["--run", "sh {}"]])
def test_a_homework_leaves_no_room_for_other_terms(unitcover, other):
    assert other[0] in unitcover("mark", "class", "--homework", "plane", *other, status=2).stderr


def test_the_examples_of_the_manual_are_sound(unitcover, tmp_path, root):
    page = (root / "docs/homework.md").read_text("utf-8")
    examples = re.findall(r"```text\n(.*?)```", page, re.S)
    assert len(examples) == 2
    for example in examples:
        (tmp_path / "example.txt").write_text(example, "utf-8")
        assert "a different homework" in mark(unitcover, "--homework", "example.txt")["reason"]
