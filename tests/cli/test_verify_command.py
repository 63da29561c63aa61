"""unitcover verify, on what a class hands in."""

import csv
import io
import json
import os
import subprocess

import pytest

HEADER = {"format": "unitcover-game", "version": 1, "space": "square", "dim": 2}
MOVES = [{"point": ["0", "0"]}, {"ball": ["-0.5", "0"]}, {"point": ["1", "1"]},
         {"ball": ["1", "1"]}, {"point": ["2", "0"]}, {"ball": ["2", "0"]}]
RESULT = {"result": {"balls": 3, "opt": [1, 1], "witness": [["1", "0"]]}}


@pytest.fixture
def write(tmp_path):
    def write_record(name, lines):
        (tmp_path / name).write_text("".join(json.dumps(line) + "\n" for line in lines))
        return name

    return write_record


@pytest.fixture
def planar_game(unitcover, record_lines):
    unitcover("run", "--bob", "random", "--record", "planar.jsonl")
    return record_lines("planar.jsonl")


@pytest.fixture
def homework(write):
    return [write("good.jsonl", [HEADER, *MOVES, RESULT]),
            write("miss.jsonl", [HEADER, *MOVES[:3], {"ball": ["2.000000001", "1"]}, "junk"]),
            "absent.jsonl",
            write("half.jsonl", [HEADER, *MOVES[:3]]),
            write("boast.jsonl", [HEADER, *MOVES, {"result": {**RESULT["result"], "balls": 2}}])]


def rows(done):
    return list(csv.DictReader(io.StringIO(done.stdout)))


def test_it_goes_on_past_bad_records(objects, homework):
    verdicts = objects("verify", *homework, status=1)
    assert [verdict["file"] for verdict in verdicts] == homework
    assert [(v["valid"], v["finished"], v.get("line"), v["points"], v["balls"], v["opt"])
            for v in verdicts] == [(True, True, None, 3, 3, [1, 1]),
                                   (False, False, 5, 2, 1, [1, 1]),
                                   (False, False, None, 0, 0, [0, 0]),
                                   (True, False, None, 2, 1, [1, 1]),
                                   (False, False, 8, 3, 3, [1, 1])]
    assert all(("error" in verdict) != verdict["valid"] for verdict in verdicts)


def test_the_table_gives_no_score_to_a_bad_record(unitcover, homework):
    done = unitcover("verify", *homework, status=1)
    assert [" ".join(line.split()) for line in done.stdout.splitlines()[1:]] == [
        "good.jsonl finished - - - 2 3 3 1 3",
        "miss.jsonl bad line 5",
        "absent.jsonl unreadable",
        "half.jsonl unfinished - - - 2 2 1 1 -",
        "boast.jsonl bad line 8",
        "",
        "5 records: 1 finished, 1 unfinished, 3 invalid; 0 not genuine."]
    miss, absent, boast = done.stderr.splitlines()
    assert "miss.jsonl: line 5: D2 misses p2" in miss
    assert "absent.jsonl" in absent and "boast.jsonl: line 8" in boast


def test_csv_says_what_json_says(unitcover, objects, homework):
    table = rows(unitcover("verify", *homework, "--csv", status=1))
    verdicts = objects("verify", *homework, status=1)
    assert len(table) == len(verdicts)
    for row, verdict in zip(table, verdicts):
        verdict["opt_lower"], verdict["opt_upper"] = verdict.pop("opt")
        assert set(verdict) <= set(row)
        for column, cell in row.items():
            value = verdict.get(column)
            assert cell == ("" if value is None else value if isinstance(value, str)
                            else json.dumps(value))


def test_her_own_game_is_genuine_at_every_length(objects, write, planar_game):
    names = [write(f"{n}.jsonl", planar_game[:n]) for n in range(1, len(planar_game) + 1)]
    assert [verdict["genuine"] for verdict in objects("verify", *names)] == [True] * len(names)


def test_a_point_moved_by_one_step_is_not_genuine(unitcover, objects, write, planar_game):
    x, y = planar_game[5]["point"]
    write("g.jsonl", [*planar_game[:5], {"point": [f"{float(x) + 1e-9:.9f}", y]}])
    [verdict] = objects("verify", "g.jsonl")
    assert verdict["valid"] and verdict["genuine"] is False and "p3" in verdict["objection"]
    done = unitcover("verify", "g.jsonl")
    assert " NO " in done.stdout and "not genuine: p3" in done.stderr


def test_stopping_her_early_is_not_genuine(objects, write, planar_game):
    result = {"result": {**planar_game[-1]["result"], "balls": 3}}
    [verdict] = objects("verify", write("g.jsonl", [*planar_game[:7], result]))
    assert (verdict["valid"], verdict["finished"], verdict["genuine"]) == (True, True, False)
    assert "p4" in verdict["objection"]


@pytest.mark.parametrize("change, genuine", [
    ({"radius": "1.01"}, False), ({"epsilon": "0.9"}, False), ({"alice": "hex"}, False),
    ({"alice": "human"}, None), ({"alice": "Planar"}, None),
])
def test_a_changed_header_is_never_genuine(objects, write, planar_game, change, genuine):
    [verdict] = objects("verify", write("g.jsonl", [planar_game[0] | change, *planar_game[1:3]]))
    assert verdict["valid"] and verdict["genuine"] is genuine


def test_nothing_in_a_record_is_run(objects, write, tmp_path):
    header = {**HEADER, "alice": "square", "bob": "exec:touch ran"}
    [verdict] = objects("verify", write("g.jsonl", [header, MOVES[0]]))
    assert verdict["genuine"] and not (tmp_path / "ran").exists()


@pytest.mark.parametrize("name", ["=1+1", "+1", "-2+3", "@SUM(A1)", " =1", "007", "1e5", "3/4",
                                  "TRUE", "april7", "1-Mar"])
def test_a_name_stays_text_in_a_spreadsheet(unitcover, write, name):
    write("g.jsonl", [{**HEADER, "alice": name, "bob": name}])
    [row] = rows(unitcover("verify", "g.jsonl", "--csv"))
    assert row["alice"] == row["bob"] == "'" + name


@pytest.mark.parametrize("name", ['O\'Neil, "Jo"', "Tóth 李", "May", "s1234567", "mark7", "a=b"])
def test_an_ordinary_name_is_left_alone(unitcover, write, name):
    [row] = rows(unitcover("verify", write("g.jsonl", [{**HEADER, "bob": name}]), "--csv"))
    assert row["bob"] == name


def test_a_semicolon_starts_no_formula(unitcover, write):
    done = unitcover("verify", write("g.jsonl", [{**HEADER, "bob": "a;=1+1"}]), "--csv")
    assert not any(cell.startswith("=") for cell in done.stdout.split(";"))


@pytest.mark.parametrize("form", [[], ["--csv"], ["--json"]])
def test_control_characters_never_reach_the_terminal(unitcover, write, form):
    name = "a\x1b[2J\x07\r\n\t\x7f\x9b\u202e"
    files = [write(name + "1", [{**HEADER, "alice": name, "bob": name}]),
             write(name + "2", [{**HEADER, "space": name}]),
             write(name + "3", [HEADER, {"point": [name, "0"]}])]
    done = unitcover("verify", *files, *form, status=1)
    assert (done.stdout + done.stderr).replace("\n", "").isprintable()
    assert done.stdout.count("a?[2J" if form != ["--json"] else "a\\u001B[2J") >= 3
    assert len(done.stderr.splitlines()) == 2


def test_json_is_valid_for_any_bytes_in_a_path(binary, write, tmp_path):
    name = write(os.fsdecode(b'caf\xe9 "\\ \xed\xa0\x80'), [HEADER])
    printed = subprocess.check_output([binary, "verify", "--json", name], cwd=tmp_path)
    verdict = json.loads(printed.decode("ascii"))
    assert verdict["valid"] and verdict["file"] == 'caf\ufffd "\\ ' + "\ufffd" * 3


def test_a_long_name_does_not_stretch_the_table(unitcover, objects, write):
    write("g.jsonl", [{**HEADER, "bob": "é" * 400}])
    assert "é" * 12 + "... " in unitcover("verify", "g.jsonl").stdout
    assert objects("verify", "g.jsonl")[0]["bob"] == "é" * 400


def test_what_is_no_record_is_invalid(objects, tmp_path):
    (tmp_path / "empty").touch()
    (tmp_path / "essay.pdf").write_bytes(b"%PDF-1.7\n\x00\xff\xfe")
    verdicts = objects("verify", "empty", "essay.pdf", ".", "/dev/zero", status=1)
    assert [verdict["valid"] for verdict in verdicts] == [False] * 4
