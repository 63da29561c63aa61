"""unitcover mark, from a course system's download to its gradebook and the next lecture.

The names follow Moodle's mod/assign/classes/downloader.php and Canvas's lib/content_zipper.rb. The
rosters follow Moodle's importgradeslib.php and Canvas's lib/gradebook_importer.rb."""

import csv
import html
import io
import json
import os
import pty
import re
import shutil
import struct
import subprocess
import zipfile
from pathlib import Path

import pytest

HERE = Path(__file__).parent
HUNT = ["--alice", "hunter", "--max-balls", "4"]
WON = (HERE / "class/moodle/Student A_4101_assignsubmission_file/hunt.jsonl").read_bytes()
LOST = (HERE / "class/moodle/Student A_4102_assignsubmission_file/hunt.jsonl").read_bytes()
SHEET = (HERE / "records/sheet.jsonl").read_bytes()  # ana's, with 5 right answers
OTHER_SHEET = (HERE / "class/id-digits.jsonl").read_bytes()  # 20240117's, with 0 of 2
PICTURE = b"\x89PNG\r\n" + bytes(100_000)


def sheet_with(right):
    return b"".join(SHEET.splitlines(keepends=True)[:1 + right])


@pytest.fixture(autouse=True)
def cases(tmp_path):
    shutil.copytree(HERE / "class", tmp_path, dirs_exist_ok=True)


def write_zip(path, files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, contents in files.items():
            archive.writestr(name, contents)
    return path.name


@pytest.fixture(params=["folder", "zip"])
def download(request, tmp_path):
    """Writes these files, as a folder or as an archive. A name that ends with / is a folder."""

    def write(files):
        if request.param == "zip":
            return write_zip(tmp_path / "in.zip", files)
        for name, contents in files.items():
            path = tmp_path / "in" / name
            (path if name.endswith("/") else path.parent).mkdir(parents=True, exist_ok=True)
            if not name.endswith("/"):
                path.write_bytes(contents)
        return "in"

    return write


@pytest.fixture
def students(unitcover):
    def run(*arguments, status=1):
        printed = unitcover("mark", *arguments, "--students", "--json", status=status).stdout
        return [json.loads(line) for line in printed.splitlines()]

    return run


def scores(rows):
    return {row["id"]: row["score"] for row in rows}


def remarks(row):
    return "; ".join(row["remarks"])


# One row a student

@pytest.mark.parametrize("path", ["moodle", "moodle.zip", "wrapped.zip"])
def test_moodle(students, tmp_path, path):
    shutil.make_archive(tmp_path / "moodle", "zip", tmp_path / "moodle")
    shutil.make_archive(tmp_path / "wrapped", "zip", tmp_path, "moodle")
    before = sorted(tmp_path.rglob("*"))
    rows = students(path, *HUNT)
    assert [(row["id"], row["name"], row["score"], row["max_score"]) for row in rows] == [
        ("4101", "Student A", 1, 1), ("4102", "Student A", 0, 1), ("4103", "Student B", 1, 1),
        ("4104", "Student C", 0, 1)]
    assert [row["copy_group"] for row in rows] == [1, None, 1, None]
    assert rows[2]["remarks"] == [
        "4101 (Student A) handed in the same moves (copy group 1, of 2 students)"]
    assert rows[2]["file"].endswith("/Student B_4103_assignsubmission_file/hunt.jsonl")
    assert "ask for a game" in rows[3]["remarks"][0]
    assert sorted(tmp_path.rglob("*")) == before


def test_anonymous_canvas(students):
    rows = students("canvas-anon", *HUNT)
    assert scores(rows) == {"k3Xw9": 1, "Qm27b": 0, "48213": 0}
    assert [row["id"] for row in rows if "late" in row["remarks"]] == ["Qm27b"]
    assert {row["name"] for row in rows} == {None}


def test_blackboard(students):
    [row] = students("blackboard", *HUNT, status=0)
    assert (row["id"], row["name"], row["score"], row["remarks"]) == ("user7", "Student A", 1, [])


def test_blackboards_receipt_shows_where_the_id_starts(students, download):
    files = {}
    for user, game in [("jo_doe", WON), ("al_doe", LOST)]:
        start = f"HW_1_2026_{user}_attempt_2026-03-02-10-15-00"
        files |= {f"{start}.txt": f"Name: A (B) C ({user})\r\n".encode(), f"{start}_a.jsonl": game}
    assert scores(students(download(files), *HUNT)) == {"jo_doe": 1, "al_doe": 0}


def test_the_course_systems_id_says_who_handed_in(students):
    first, second = students("other-id", "--questions", 5, status=0)
    assert scores([first, second]) == {"11": 5, "12": 5}
    assert "12 (Student B) handed in the same ID" in remarks(first)
    assert "11 (Student A) handed in the same ID" in remarks(second)
    assert "the ID in the sheet is 'ana'" in second["remarks"]


def test_a_file_name_cannot_pass_for_another_student(students, download):
    rows = students(download({
        "lee_47_900_Bo_9_assignsubmission_file_a.jsonl": WON,
        "Cy_5_assignsubmission_file/lee_47_901_a.jsonl": LOST,
        "Di_6_assignsubmission_file_x_u_attempt_2026-03-02-10-15-00_a.jsonl": LOST}), *HUNT)
    assert scores(rows) == {"47": 1, "5": 0, "6": 0}


def test_a_signature_is_a_remark(students):
    [row] = students("signature.txt", status=0)
    assert (row["id"], row["score"], row["max_score"]) == ("ana", 5, 5)
    assert "line 8 is no part of the sheet" in remarks(row)


def test_curly_quotes_are_named(students):
    [row] = students("smart.txt")
    assert row["score"] == 0 and "curly quotes" in remarks(row)


@pytest.mark.parametrize("names", [
    ["lee_7_999_z.jsonl", "lee_7_1000_a.jsonl", "lee_7_1001_b.jsonl"],
    [f"Q_lee_attempt_2026-03-{day}-10-15-00_{name}" for day, name in zip(["09", 10, 11], "cba")],
    [f"Lee_7_assignsubmission_file/quiz{end}.jsonl" for end in ["", " (9)", " (10)"]],
    [f"lee/quiz{end}.jsonl" for end in ["", "-1", "-2"]],
])
def test_the_last_valid_file_counts(students, download, names):
    forged = SHEET.replace(b'"balls":[', b'"balls":[[9,9],')
    files = {**dict(zip(names, [SHEET, sheet_with(3), forged])), "z/": b""}
    row, _ = students(download(files), "--questions", 5)
    assert row["score"] == 3 and row["file"].endswith(names[1])
    assert "it has 5/5, but a later file replaces it" in remarks(row)
    assert "question 1 is not the one" in remarks(row)


def test_attachments_cost_nothing_and_an_empty_folder_gets_a_row(students, download):
    rows = students(download({
        "A_1_assignsubmission_file/a.jsonl": SHEET, "A_1_assignsubmission_file/z.png": PICTURE,
        "A_1_assignsubmission_onlinetext/onlinetext.html": b"<p>Hi</p>",
        "B_2_assignsubmission_file/": b"", "C_3_assignsubmission_file/.DS_Store": b"x",
        "C_3_assignsubmission_file/": b"", "D_4_assignsubmission_file/z.png": PICTURE,
        "e_5_text.html": b"<p>Hi</p>", "__MACOSX/A_1_assignsubmission_file/._a.jsonl": b"x"}))
    by_id = {row["id"]: row for row in rows}
    assert scores(rows) == {"1": 5, "2": 0, "3": 0, "4": 0, "5": 0}
    assert {row["max_score"] for row in rows} == {5}
    assert by_id["1"]["remarks"] == ["the ID in the sheet is 'ana'"]
    assert (by_id["2"]["file"], by_id["3"]["remarks"]) == (None, ["the folder is empty"])
    assert "a picture" in remarks(by_id["4"])


def test_without_a_course_system_a_student_is_a_folder_or_an_id(students, download):
    rows = students(download({
        "a.jsonl": sheet_with(1), "b.jsonl": SHEET, "game.jsonl": WON, "bo/a.jsonl": LOST,
        "bo/z.png": PICTURE, "group/a.jsonl": SHEET, "group/b.jsonl": OTHER_SHEET}))
    assert [(row["id"], row["name"], row["score"]) for row in rows] == [
        ("ana", None, 5), (None, None, 1), ("bo", "bo", 1), ("20240117", "group", 0),
        ("ana", "group", 5)]


def test_a_students_own_file_name_is_not_taken_for_canvass(students, download):
    path = download({"ada/hw_3_2026_final.jsonl": WON, "ben/hw_3_2026_final.jsonl": LOST,
                     "monday/leeal_47_900_a.jsonl": WON, "monday/ngbo_48_901_a.jsonl": LOST})
    assert scores(students(path, *HUNT)) == {"ada": 1, "ben": 0, "47": 1, "48": 0}


@pytest.mark.parametrize("first, second", [
    ("quiz_1_20240117_ana.jsonl", "quiz_1_20240118_bo.jsonl"),
    ("ana_1_20240117_quiz.jsonl", "bo_1_20240118_quiz.jsonl"),
])
@pytest.mark.parametrize("more", [{}, {"quiz_2_20240119_ana.jsonl": SHEET}])
def test_names_like_canvass_do_not_join_two_students(students, download, first, second, more):
    rows = students(download({first: SHEET, second: OTHER_SHEET, **more}))
    assert [(row["id"], row["score"]) for row in rows] == [("20240117", 0), ("ana", 5)]


def test_a_student_in_canvas_may_hand_in_sheets_of_two_ids(students, download):
    path = download({"leeal_47_900_a": OTHER_SHEET, "leeal_47_901_a": SHEET,
                     "ngbo_48_902_a": sheet_with(3), "oxcy_49_903_a": sheet_with(2)})
    assert scores(students(path)) == {"47": 5, "48": 3, "49": 2}


@pytest.mark.parametrize("top", ["class/", "2026/week 3/"])
def test_a_folder_that_holds_the_whole_class_is_no_student(students, download, top):
    path = download({top + "ada/a.jsonl": WON, top + "ben/a.jsonl": LOST, top + "cy/": b""})
    assert scores(students(path, *HUNT)) == {"ada": 1, "ben": 0, "cy": 0}


def test_an_id_of_digits_is_plain_in_csv_and_a_formula_is_not(unitcover, download):
    path = download({"a.jsonl": OTHER_SHEET, "=1+1/a.jsonl": WON})
    printed = unitcover("mark", path, "--students", "--csv", status=1).stdout
    assert [row["id"] for row in csv.DictReader(io.StringIO(printed))] == ["20240117", "'=1+1"]


def test_progress_is_shown_on_a_terminal_and_wiped(binary, tmp_path):
    write_zip(tmp_path / "in.zip", {f"s_{i}_100_a.jsonl": WON for i in range(300)})
    ours, theirs = pty.openpty()
    subprocess.run([binary, "mark", "in.zip", "--students"], cwd=tmp_path, stderr=theirs,
                   stdout=subprocess.DEVNULL, check=True, timeout=300)
    os.write(theirs, b"|")
    shown = b""
    while not shown.endswith(b"|"):
        shown += os.read(ours, 1 << 16)
    assert re.search(rb"marking file \d+ of 300\r +\r\|$", shown)


# Archives

def restate_size(path, size):
    """Changes the unpacked size that the archive's directory states for every entry."""
    data = bytearray(path.read_bytes())
    for entry in re.finditer(b"PK\1\2", data):
        data[entry.start() + 24:entry.start() + 28] = struct.pack("<I", size)
    path.write_bytes(data)


def test_a_bad_entry_costs_only_its_own_row(capped, tmp_path):
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as archive:
        archive.writestr("good.jsonl", WON)
        archive.writestr("changed.jsonl", LOST)
        archive.writestr("huge", bytes(17_000_000), zipfile.ZIP_DEFLATED)
        archive.writestr("../../outside.jsonl", WON)
        archive.writestr("Zoë_1_assignsubmission_file\\a.jsonl", WON)
    data = (tmp_path / "in.zip").read_bytes()
    (tmp_path / "in.zip").write_bytes(data.replace(LOST, LOST.replace(b"hunter", b"Hunter")))
    printed = capped("mark", "in.zip", "--json", status=1).stdout
    assert {row["file"][7:]: row["reason"] for row in map(json.loads, printed.splitlines())} == {
        "good.jsonl": None, "../../outside.jsonl": None,
        "Zoë_1_assignsubmission_file/a.jsonl": None,
        "changed.jsonl": "cannot unpack it: the archive is damaged here",
        "huge": "the file is larger than the limit of 16 MB"}


@pytest.mark.parametrize("stated", [10, 100_000])
def test_a_stated_size_is_not_believed(objects, tmp_path, stated):
    write_zip(tmp_path / "in.zip", {"a.jsonl": WON})
    restate_size(tmp_path / "in.zip", stated)
    [row] = objects("mark", "in.zip", status=1)
    assert "damaged" in row["reason"]


def test_an_archive_that_is_cut_or_over_a_limit_is_refused(unitcover, tmp_path):
    write_zip(tmp_path / "many.zip", {str(i): b"" for i in range(50_001)})
    write_zip(tmp_path / "bomb.zip", {str(i): b"" for i in range(251)})
    restate_size(tmp_path / "bomb.zip", 16_000_000)
    (tmp_path / "cut.zip").write_bytes((tmp_path / "bomb.zip").read_bytes()[:500])
    with open(tmp_path / "large.zip", "w") as large:
        large.truncate(4_000_000_001)
    for name, cause in [("many", "limit of 50000"), ("bomb", "unpacked, it is larger"),
                        ("cut", "download it again"), ("large", "limit of 4000 MB")]:
        done = unitcover("mark", f"{name}.zip", status=1)
        assert not done.stdout and f"{name}.zip: " in done.stderr and cause in done.stderr


# Into the gradebook

@pytest.fixture
def fill(unitcover, tmp_path):
    """Returns the roster as it is given back, and what was said about it."""

    def run(roster, *arguments, encoding="utf-8", status=0):
        (tmp_path / "roster.csv").write_bytes(roster.encode(encoding))
        done = unitcover("mark", *arguments, "--roster", "roster.csv", "-o", "out.csv", "--force",
                         status=status)
        out = tmp_path / "out.csv"
        return out.read_bytes().decode(encoding) if out.exists() else None, done.stderr

    return run


def blank(filled):
    """In these rosters, <...> is a cell that is to be filled."""
    return re.sub("<.*?>", "", filled)


def whole(filled):
    return re.sub("[<>]", "", filled)


def test_moodles_worksheet(fill, tmp_path):
    roster = (tmp_path / "moodle-worksheet.csv").read_text("utf-8")
    filled, said = fill(roster, "moodle", *HUNT)
    grades = iter(["10", "0", "10", "0", ""])
    assert filled == re.sub(",-,,10", lambda _: f",-,{next(grades)},10", roster)
    assert said == "unitcover: missing: line 6, Participant 4105, Student D\n"


def test_a_worksheet_may_have_its_columns_in_any_order(fill, download):
    roster = "Maximum Grade,Grade,Identifier\n10.00,<10>,Participant 10\n"
    path = download({"Participant_10_assignsubmission_file_a": WON})
    assert fill(blank(roster), path) == (whole(roster), "")


def test_a_worksheet_in_another_language(fill, download):
    roster = ('ID,Name,Status,Bewertung,Bestwertung,Änderbar,Text\r\n'
              'Teilnehmer/in7,"Lee, ""Al""",-,<"4,5">,"7,50",Ja,"eins\nzwei"\r\n')
    path = download({"Teilnehmer_7_assignsubmission_file/a.jsonl": sheet_with(3)})
    assert "with --column: 'ID', 'Name'" in fill(blank(roster), path, status=1)[1]
    assert fill(blank(roster), path, "--column", "bewertung") == (whole(roster), "")


def test_a_groups_work_goes_to_its_members_and_not_to_its_number(fill, download):
    roster = ("Identifier,Full name,Status,Group,Grade,Maximum Grade\n"
              "Participant 1,A,-,Red,<10>,10.00\nParticipant 2,B,-,Red,<10>,10.00\n"
              "Participant 7,C,-,Blue,,10.00\n")
    assert fill(blank(roster), download({"Red_7_assignsubmission_file/a": WON}))[0] == whole(roster)


def test_groups_are_found_in_another_language_and_with_an_underscore(fill, download):
    roster = ("ID,Name,Status,Gruppe,Bewertung,Bestwertung,Text\n"
              "Teilnehmer/in1,A,-,Team_1,<10>,10,\nTeilnehmer/in7,C,-,Team_2,,10,\n")
    path = download({"Team 1_7_assignsubmission_file/a": WON})
    assert fill(blank(roster), path, "--column", "Bewertung")[0] == whole(roster)


def test_without_options_other_work_is_not_scaled_to_a_full_grade(fill, download):
    roster = "ID,Grade,Maximum Grade\n1,<6>,10\n2,<8>,10\n3,,10\n"
    path = download({"a_1_100_a": sheet_with(3), "b_2_101_a": sheet_with(4), "c_3_102_a": WON})
    filled, said = fill(blank(roster), path, status=1)
    assert filled == whole(roster) and re.search("not filled.*c_3_102_a", said)


def test_wrong_options_do_not_give_the_class_zeros(fill, download):
    path = download({"a_1_100_a": SHEET})
    filled, said = fill("ID,Grade\n1,\n", path, "--questions", 7, status=1)
    assert filled is None and "no student has valid work" in said


def test_a_row_without_a_maximum_is_named_wherever_it_stands(fill, download):
    roster = "ID,Grade,Maximum Grade\n1,<10>,10\n2,<5>,\n"
    filled, said = fill(blank(roster), download({"a_1_100_a": SHEET, "b_2_101_a": SHEET}))
    assert filled == whole(roster) and "not scaled" in said


CANVAS = ("Student,ID,SIS User ID,SIS Login ID,Section,Essay (8),Quiz 1 (9),Current Score\n"
          ",,,,,,Manual Posting,\n"
          "    Points Possible,,,,,100.00,20.00,(read only)\n"
          '"Lee, Al",47,48213,al,One,47.00,<12>,3\n'
          '"Ng, Bo",48213,47,bo,One,,EX,\n')


def test_canvas(fill, download):
    path = download({"leeal_LATE_47_900_a.jsonl": sheet_with(3)})
    assert "--column: 'Essay (8)', 'Quiz 1 (9)'\n" in fill(blank(CANVAS), path, status=1)[1]
    _, said = fill(blank(CANVAS), path, "--column", "Current Score", status=1)
    assert "not '(read only)'" in said
    assert "no column 'Quiz'" in fill(blank(CANVAS), path, "--column", "Quiz", status=1)[1]
    assert fill(blank(CANVAS), path, "--column", "Quiz 1") == (
        whole(CANVAS), "unitcover: missing: line 5, Ng, Bo, 48213\n")


def test_an_anonymous_id_is_not_taken_for_a_users(fill):
    filled, said = fill(blank(CANVAS), "canvas-anon", "--column", "Quiz 1", status=1)
    assert filled == blank(CANVAS) and said.count("matches no one") == 3


@pytest.mark.parametrize("separator, encoding", [(",", "utf-8"), ("\t", "utf-16-le")])
def test_blackboards_grade_center(fill, separator, encoding):
    roster = ('\ufeff"Last Name","First Name","Username","Hunt 1 [Total Pts: 2.5 Score] |12"\r\n'
              '"Ñu","A","user7","<2.5>"\r\n').replace(",", separator)
    assert fill(blank(roster), "blackboard", encoding=encoding) == (whole(roster), "")


@pytest.mark.parametrize("roster, encoding", [
    ("ID,Grade\n20240117,<0>\n", "utf-8"),
    ("Grade,Number\n<0>,20240117.0\n", "utf-8"),
    ("Name;Number;Grade\rZoë, B;20240117;<0>", "latin-1"),
    ('Class of 2026\n\nName,Email,Note,Score\nZoë," 20240117@example.edu"<,,0>\n,,,\n', "utf-8"),
])
def test_an_id_of_digits_is_matched_and_written_back_as_it_was(fill, roster, encoding):
    filled, said = fill(blank(roster), "id-digits.jsonl", encoding=encoding)
    assert filled == whole(roster) and "missing" not in said and "not scaled" in said


def test_a_grade_is_rounded_to_two_decimals(fill, download):
    roster = "ID,Grade,Maximum Grade\n1,<0.67>,3.3333\n2,<0.333>,0.333\n3,<400>,\"1,000.00\"\n"
    path = download({f"s_{i}_100_a": sheet_with(right) for i, right in [(1, 1), (2, 5), (3, 2)]})
    assert fill(blank(roster), path) == (whole(roster), "")


@pytest.mark.parametrize("maximum", ["1,000", "1.000", "12,500", "1,000,000", "1 000", "1'000",
                                     "1\u00a0000"])
@pytest.mark.parametrize("roster, line", [
    ('Username,"Hunt [Total Pts: {} Score] |12"\nuser7,\n', 1),
    ('Student,ID,Quiz (9)\nPoints Possible,,"{}"\nA,47,\n', 2),
    ('ID,Grade,Maximum Grade\n1,,10\n2,,"{}"\n', 3),
])
def test_a_maximum_that_may_be_thousands_is_refused(fill, roster, line, maximum):
    filled, said = fill(roster.format(maximum), "blackboard", status=1)
    assert filled is None and f"line {line}: the greatest" in said and f"not '{maximum}'" in said


@pytest.mark.parametrize("maximum", ["1000", "1,000.00", "1.000,00", "1000.000"])
def test_a_thousand_with_one_reading(fill, maximum):
    roster = f'Username,"Hunt [Total Pts: {maximum} Score] |12"\nuser7,<1000>\n'
    assert fill(blank(roster), "blackboard") == (whole(roster), "")


def test_moodles_three_digits_are_decimals(fill, download):
    roster = 'Identifier,Grade,Maximum Grade\nParticipant 7,<6>,"10,000"\n'
    path = download({"A_7_assignsubmission_file/a": sheet_with(3)})
    assert fill(blank(roster), path) == (whole(roster), "")


def test_a_row_that_two_students_claim_is_left_alone(fill):
    roster = "Login,Grade\nana,\nbo,\n"
    filled, said = fill(roster, "other-id", status=1)
    assert filled == roster and "claimed by several students, so not filled: line 2" in said
    assert said.count("matches no one: other-id/Student") == 2


@pytest.mark.parametrize("roster, cause", [
    ("Title\nID,Grade,Maximum Grade\n", "a row of headings"),
    ("", "a row of headings"), ("PK\3\4\0\0", "not text"),
    ('ID,Grade\n1,\n"2,\n', "line 3: a quotation mark"),
    ("ID,Grade,Maximum Grade\n1,,ten\n", "line 2: the greatest grade"),
])
def test_a_bad_roster_is_refused_before_any_marking(fill, roster, cause):
    filled, said = fill(roster, "moodle", status=1)
    assert filled is None and said.startswith("unitcover: roster.csv: ") and cause in said


@pytest.mark.parametrize("options, status, message", [
    (["--roster", "moodle-worksheet.csv"], 2, "needs -o"),
    (["--column", "Grade"], 2, "needs --roster"),
    (["--students", "--questions", 5, *HUNT], 2, "two calls"),
    (["--roster", "moodle-worksheet.csv", "-o", "smart.txt"], 1, "--force"),
    (["--report", "smart.txt"], 1, "--force"),
])
def test_a_call_that_cannot_end_well_is_refused(unitcover, options, status, message):
    done = unitcover("mark", "moodle", *options, status=status)
    assert message in done.stderr and not done.stdout


# What the class got wrong

@pytest.fixture
def report(unitcover, tmp_path):
    """The page, and the words of each of its sections."""

    def run(*arguments):
        unitcover("mark", *arguments, "--report", "class.html")
        page = (tmp_path / "class.html").read_text("utf-8")
        assert not re.search(r"<script|src=|@import|url\((?!#)|href=\"(?!#|data:)", page)
        parts = re.findall(r"<section.*?</section>", re.sub("<svg.*?</svg>", "", page, flags=re.S),
                           re.S)
        return page, [" ".join(html.unescape(re.sub("</?(i|sub)>|(<.*?>)",
                                                    lambda tag: " " * bool(tag[2]), part)).split())
                      for part in parts]

    return run


def test_the_report_counts_marks_and_mistakes_and_names_no_one(report, download):
    on_a_centre = SHEET.replace(b"[[0.2,-0.5]]", b"[[0.15,1.55]]")
    too_far = SHEET.replace(b"[[0.2,-0.5]]", b"[[3,3]]").replace(b'"answer":12', b'"answer":13')
    sheets = [SHEET, too_far, on_a_centre, on_a_centre, b"My essay"]
    path = download({f"Secret_77{i}77_assignsubmission_file/a": text
                     for i, text in enumerate(sheets)})
    page, (spread, ideas, first, second) = report(path, "--questions", 5)
    assert "5 students 3.2 of 5 on average 1 with full marks 1 0 0 1 0 2 1 3 2 4 1 5" in spread
    assert re.findall(r"(\d+)% .*?Lesson (\w+) , step \d+: .*? (\d) of 4", ideas) == [
        ("25", "planar", "1"), ("75", "dimension", "3"), ("100", "square", "4"),
        ("100", "volume", "4"), ("100", "centered", "4")]
    assert "Bob already covers the point in 2 of 4 answers" in first and "D1 covers p4" in first
    assert "too large in 1 of 4" in second and "It is not 13. It is 12." in second
    assert page.count("<figure>") == 2 and not re.search(r"Secret|77\d77|\bana\b", page)


def test_the_report_shows_a_lost_game_without_its_bob(report, download):
    lost = re.sub(b'"bob":"[^"]*"', b'"bob":"Secret"', LOST)
    page, (_, ideas, mistake) = report(download({"a": WON, "b": lost}), *HUNT)
    assert "50%" in ideas and "Bob used 5 disks, and the limit is 4" in mistake
    assert page.count("<figure>") == 1 and "Secret" not in page


def test_the_report_of_a_long_quiz_or_of_no_valid_work(report, root, tmp_path):
    page, (spread, *_) = report(root / "tests/course/quiz/version-1.jsonl")
    assert "0 60%+ 1 70%+ 0 80%+" in spread and page.count("<figure>") == 12
    (tmp_path / "class.html").unlink()
    assert len(report("smart.txt")[1]) == 1


# The guide

def test_the_guides_lines_work_as_written(root, binary, tmp_path):
    guide = (root / "docs/marking.md").read_text("utf-8")
    sheet = (root / "tests/release/homework/plane-ben.jsonl").read_bytes()  # 1 of 9
    quiz = (HERE / "records/sheet-of-ten.jsonl").read_bytes()  # 7 of 10
    write_zip(tmp_path / "class.zip", {"Student A_4101_assignsubmission_file/plane.jsonl": sheet,
                                       "Student A_4101_assignsubmission_file/quiz.jsonl": quiz})
    shutil.copy(tmp_path / "moodle-worksheet.csv", tmp_path / "grades.csv")
    for folder in ["results", "submission"]:
        (tmp_path / "autograder" / folder).mkdir(parents=True)
    for name, contents in {"any name.txt": sheet, "copy.jsonl": sheet, "z.png": PICTURE}.items():
        (tmp_path / "autograder/submission" / name).write_bytes(contents)
    path = os.path.dirname(binary) + os.pathsep + os.environ["PATH"]
    said = {}
    for line in re.findall(r"^unitcover mark .*|(?<=`)unitcover mark [^`]*", guide, re.M):
        done = subprocess.run(line.replace(" /autograder", " autograder"), shell=True, cwd=tmp_path,
                              env={**os.environ, "PATH": path}, capture_output=True, text=True)
        assert done.returncode in (0, 1) and not re.search("cannot|no file", done.stderr), line
        said[line] = done.stdout
    assert any(re.search(r"4101 +Student A +7/10", text) for text in said.values())
    assert any(re.search(r"4101 +Student A +1/9", text) for text in said.values())
    assert '"Student A",-,1.11,10.00' in (tmp_path / "filled.csv").read_text("utf-8")
    assert "<svg" in (tmp_path / "class.html").read_text("utf-8")
    results = json.loads((tmp_path / "autograder/results/results.json").read_text())
    assert (results["score"], [test["max_score"] for test in results["tests"]]) == (1, [9])
