"""unitcover mark, on folders as a class hands them in."""

import csv
import io
import json
import os
import re
import shutil

import pytest

HUNT = ["--alice", "hunter", "--max-balls", "4"]


@pytest.fixture
def put(root, tmp_path):
    """Copies one of tests/cli/records into the scratch folder."""

    def copy(name, path=None):
        target = tmp_path / (path or f"{name}.jsonl")
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(root / "tests/cli/records" / f"{name}.jsonl", target)
        return target

    return copy


def test_a_won_hunt_earns_full_marks(objects, put):
    put("copy-a")
    assert objects("mark", "copy-a.jsonl", *HUNT) == [
        {"file": "copy-a.jsonl", "student": None, "score": 1, "max_score": 1, "reason": None,
         "same_as": [], "remarks": [], "copy_group": None}]


@pytest.mark.parametrize("name, options, reason", [
    ("not-genuine", HUNT, "not genuine: p3"),
    ("name-space", HUNT, '"hunter ", not "hunter"'),
    ("name-space", [], '"hunter " is no built-in'),
    ("copy-a", ["--max-balls", "3"], "Bob used 4 disks, and the limit is 3"),
    ("copy-a", ["--alice", "planar"], '"hunter", not "planar"'),
    ("copy-a", ["--dim", "3"], "the dimension is 2, not 3"),
    ("copy-a", ["--questions", "3"], "ask for an answer sheet"),
])
def test_a_game_that_is_not_the_homework_earns_nothing(objects, put, name, options, reason):
    [row] = objects("mark", put(name), *options, status=1)
    assert row["score"] == 0 and reason in row["reason"]


def test_no_shorter_part_of_a_game_earns_a_mark(objects, put, tmp_path):
    lines = put("copy-a").read_text().splitlines(keepends=True)
    (tmp_path / "parts").mkdir()
    for count in range(len(lines)):
        start, balls = "".join(lines[:count]), max(count - 1, 0) // 2
        (tmp_path / f"parts/{count}.jsonl").write_text(start)
        if balls < 4:
            result = {"result": {"balls": balls, "opt": [min(balls, 1), balls]}}
            (tmp_path / f"parts/{count}-ended.jsonl").write_text(start + json.dumps(result) + "\n")
    rows = objects("mark", "parts", *HUNT, status=1)
    assert len(rows) == 19 and all(row["score"] == 0 and row["reason"] for row in rows)


def test_copies_name_each_other_however_they_are_saved(unitcover, objects, put, tmp_path):
    put("copy-a", "class/a.jsonl")
    moves = put("copy-b", "class/b.jsonl").read_text()
    (tmp_path / "class/c.jsonl").write_text(moves.replace('"1.06"', "106e-2"), encoding="utf-16")
    unitcover("run", "--alice", "planar", "--record", "class/d.jsonl")
    a, b, c = (f"class/{name}.jsonl" for name in "abc")
    assert [row["same_as"] for row in objects("mark", "class")] == [[b, c], [a, c], [a, b], []]
    assert f"same as {b} and 1 more" in unitcover("mark", "class").stdout


@pytest.mark.parametrize("path, student", [
    ("Zoë O_Neil_8123_assignsubmission_file_/game.jsonl", "Zoë O_Neil"),
    ("Ann Lee_8_assignsubmission_file/Bo_9_assignsubmission_file_/g.jsonl", "Ann Lee"),
    ("Ann Lee_8123_assignsubmission_file_game.jsonl", "Ann Lee"),
    ("leeann_4711_99120_game-1.jsonl", "leeann"),
    ("leeann_LATE_4711_99120_game.jsonl", "leeann"),
    ("cs_101_2026_autumn/game_2.jsonl", None),
])
def test_the_student_is_read_from_the_path(objects, put, path, student):
    put("copy-a", f"class/{path}")
    assert [row["student"] for row in objects("mark", "class/")] == [student]


def test_a_bad_or_huge_file_costs_only_its_own_row(capped, put, tmp_path):
    header = put("copy-a", "class/good.jsonl").read_text().splitlines(keepends=True)[0]
    folder = tmp_path / "class"
    for litter in [".DS_Store", "__MACOSX/._good.jsonl", "good.jsonl:Zone.Identifier"]:
        put("not-genuine", f"class/{litter}")
    with open(folder / "huge", "w") as huge:
        huge.truncate(1 << 32)
    (folder / "long").write_text(header + '{"point":[0,0]}\n' * 500000)
    (folder / "zip").write_bytes(b"PK\3\4\0\0\0")
    (folder / "essay").write_text("I held her to four disks.\n")
    (folder / "loop").symlink_to(".")
    (folder / "lost").symlink_to("nowhere")
    os.mkfifo(folder / "pipe")
    printed = capped("mark", "class", "--json", status=1).stdout
    reasons = {row["file"][6:]: row["reason"] for row in map(json.loads, printed.splitlines())}
    assert reasons.pop("good.jsonl") is None
    expected = {"huge": "16 MB", "long": "longer than", "zip": "zip archive", "loop": "link",
                "essay": "not a recorded game", "lost": "No such file", "pipe": "regular file"}
    assert reasons.keys() == expected.keys()
    assert all(expected[name] in reasons[name] for name in expected), reasons


def test_the_longest_genuine_game_is_within_the_limits(unitcover):
    unitcover("run", "--alice", "hemisphere-plus", "--dim", "512", "--bob", "random",
              "--record", "long.jsonl")
    assert "1/1" in unitcover("mark", "long.jsonl", "--dim", "512").stdout


def test_nothing_handed_in_is_a_failure(unitcover, tmp_path):
    (tmp_path / "empty").mkdir()
    assert "no file to mark in empty" in unitcover("mark", "empty", status=1).stderr
    results = json.loads(unitcover("mark", "empty", "--gradescope", status=1).stdout)
    assert (results["score"], results["tests"]) == (0, [])


def test_gradescope_gets_one_document(unitcover, put):
    put("copy-a", "in/a.jsonl")
    put("not-genuine", "in/b.jsonl")
    results = json.loads(unitcover("mark", "in", "--gradescope", status=1).stdout)
    assert results["score"] == 1
    assert [(test["name"], test["score"], test["max_score"]) for test in results["tests"]] == [
        ("in/a.jsonl", 1, 1), ("in/b.jsonl", 0, 1)]
    assert "not genuine" in results["tests"][1]["output"]


def test_names_stay_text_in_a_gradebook_and_a_terminal(unitcover, put):
    put("copy-a", "in/=cmd\x1b[2J_1_assignsubmission_file_/a.jsonl")
    put("copy-b", "in/b.jsonl")
    rows = list(csv.DictReader(io.StringIO(unitcover("mark", "in", "--csv").stdout)))
    assert [(row["student"], row["score"]) for row in rows] == [("'=cmd?[2J", "1"), ("", "1")]
    assert rows[0]["same_as"] == "in/b.jsonl"
    assert "\x1b" not in unitcover("mark", "in").stdout


@pytest.mark.parametrize("options, message", [
    (["--alice", "huntr"], "hunter"),
    (["--alice", "human"], "built-in strategy"),
    (["--alice", "planar", "--dim", "3"], "planar"),
    (["--lesson", "plane"], "planar"),
    (["--csv", "--gradescope"], "choose one"),
])
def test_homework_that_cannot_be_done_is_a_wrong_call(unitcover, options, message):
    assert message in unitcover("mark", ".", *options, status=2).stderr


def test_verify_shows_a_name_as_it_is_and_keeps_its_status(unitcover, put):
    printed = unitcover("verify", put("name-space"), put("not-genuine")).stdout
    assert '"hunter "  -' in printed


# Answer sheets

@pytest.fixture
def sheet(root, tmp_path):
    """Writes a sheet with five right answers, or its start, with these keys of the header."""
    first, *rows = (root / "tests/cli/records/sheet.jsonl").read_text("utf-8").splitlines()

    def write(path, answered=5, encoding="utf-8", newline="\n", **header):
        header = {**json.loads(first), **header}
        lines = [json.dumps(header), *rows[:answered]]
        (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / path).write_bytes("".join(line + newline for line in lines).encode(encoding))
        return path

    return write


def test_the_frozen_sheet_keeps_its_score(objects, root):
    """Its first 60 answers are right, and then every third."""
    missed = [number for number in range(61, 101) if (number - 1) % 3]
    [row] = objects("mark", root / "tests/course/quiz/version-1.jsonl", status=1)
    assert row["student"] == "Zoë 20260417"
    assert (row["score"], row["max_score"]) == (100 - len(missed), 100)
    lists = re.findall(r"(?:wrong|skipped): ([\d, ]+)", row["reason"])
    assert sorted(int(number) for part in lists for number in part.split(",")) == missed


@pytest.mark.parametrize("encoding, newline", [
    ("utf-8", "\n"), ("utf-8", "\r\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")])
def test_a_right_sheet_earns_full_marks_however_it_is_saved(objects, sheet, encoding, newline):
    sheet("a.jsonl", encoding=encoding, newline=newline)
    assert objects("mark", "a.jsonl", "--questions", 5) == [
        {"file": "a.jsonl", "student": "ana", "score": 5, "max_score": 5, "reason": None,
         "same_as": [], "remarks": [], "copy_group": None}]


def test_a_sheet_that_stops_early_keeps_the_marks_so_far(objects, sheet):
    [row] = objects("mark", sheet("a.jsonl", answered=2), status=1)
    assert (row["score"], row["max_score"], row["reason"]) == (2, 5, "not answered: 3 to 5")


def test_the_id_on_a_sheet_counts_more_than_the_name_in_its_path(objects, sheet):
    [row] = objects("mark", sheet("Ann Lee_8_assignsubmission_file/a.jsonl"))
    assert row["student"] == "ana"


def test_a_classmates_sheet_with_another_id_earns_nothing(objects, sheet):
    sheet("class/a.jsonl")
    sheet("class/b.jsonl", student="Bo 20260418")
    honest, changed = objects("mark", "class", status=1)
    assert (honest["score"], honest["same_as"]) == (5, ["class/b.jsonl"])
    assert (changed["student"], changed["score"], changed["max_score"]) == ("Bo 20260418", 0, 5)
    assert "question 1 is not the one that student 'Bo 20260418' gets" in changed["reason"]


def test_sheets_of_one_id_name_each_other_and_keep_their_marks(objects, sheet):
    a, b = sheet("in/a.jsonl"), sheet("in/b.jsonl", encoding="utf-16", newline="\r\n")
    c = sheet("in/c.jsonl", answered=4)
    assert [(row["score"], row["same_as"]) for row in objects("mark", "in", status=1)] == [
        (5, [b, c]), (5, [a, c]), (4, [a, b])]


@pytest.mark.parametrize("options, most, reason", [
    (["--questions", 20], 20, "for 5 questions on all lessons, not 20 questions on all lessons"),
    (["--questions", 5, "--lesson", "planar"], 5, "not 5 questions on planar"),
    (["--lesson", "planar"], 12, "not 12 questions on planar"),
    (HUNT, 1, "this is an answer sheet, but the options ask for a game"),
])
def test_a_sheet_that_is_not_the_homework_earns_nothing(objects, sheet, options, most, reason):
    [row] = objects("mark", sheet("a.jsonl"), *options, status=1)
    assert (row["score"], row["max_score"]) == (0, most) and reason in row["reason"]


@pytest.mark.parametrize("options", [[], [*HUNT, "--questions", 5]])
def test_a_folder_may_hold_both_kinds(objects, put, sheet, options):
    put("copy-a", "class/game.jsonl")
    sheet("class/sheet.jsonl")
    assert [(row["score"], row["max_score"], row["same_as"])
            for row in objects("mark", "class", *options)] == [(1, 1, []), (5, 5, [])]


@pytest.mark.parametrize("options, scores", [(HUNT, [(1, 1), (0, 1)]),
                                             (["--questions", 5], [(0, 5), (5, 5)])])
def test_the_wrong_kind_earns_nothing_whatever_others_sent(objects, put, sheet, options, scores):
    put("copy-a", "class/game.jsonl")
    sheet("class/sheet.jsonl")
    rows = objects("mark", "class", *options, status=1)
    assert [(row["score"], row["max_score"]) for row in rows] == scores


@pytest.mark.parametrize("before, after, encoding", [
    ("Dear Dr. Lee,\n\nhere is my {first} sheet.\n", "", "utf-8"),
    ("", "\n-- \nAna {the best}\n{ id 7 }\n", "utf-8"),
    ("Grüße\n", "Grüße\n", "latin-1"),
    ("Hello\n", "Bye", "utf-16"),
])
def test_words_around_a_sheet_cost_nothing(objects, sheet, tmp_path, before, after, encoding):
    file = tmp_path / sheet("a.txt")
    file.write_bytes((before + file.read_text() + after).encode(encoding))
    [row] = objects("mark", "a.txt")
    assert row["score"] == 5 and "no part of the sheet" in row["remarks"][0]


def test_a_damaged_or_extra_row_is_not_taken_for_a_signature(objects, sheet, tmp_path):
    *rows, last = (tmp_path / sheet("a.txt")).read_text().splitlines(keepends=True)
    for ending in [last[1:], last[:80] + "\n" + last[80:], last + last]:
        (tmp_path / "a.txt").write_text("".join(rows) + ending)
        [row] = objects("mark", "a.txt", status=1)
        assert row["score"] == 0 and re.match("line [67]: ", row["reason"])


def test_a_class_of_copies_is_one_group_and_a_small_file(unitcover, put, tmp_path):
    game = put("copy-a").read_bytes()
    (tmp_path / "in").mkdir()
    for number in range(3000):
        (tmp_path / f"in/s_{number}_100_a.jsonl").write_bytes(game)
    for options in [[], ["--students"]]:
        printed = unitcover("mark", "in", "--max-balls", 3, "--csv", *options, status=1).stdout
        assert len(printed) < 1_500_000
        assert [row["copy_group"] for row in csv.DictReader(io.StringIO(printed))] == ["1"] * 3000
