"""Records at and past the stated limits, with the program's memory and processor time capped."""

import json

import pytest

HEADER = '{"format":"unitcover-game","version":1,"space":"euclidean","dim":%d}\n'
PLANE = HEADER % 2
MIB = 1 << 20


@pytest.fixture
def verify(capped, tmp_path):
    def run(text, status, path="game.jsonl"):
        (tmp_path / "game.jsonl").write_text(text)
        return json.loads(capped("verify", "--json", path, status=status).stdout)

    return run


def long_line(size):
    return '{"a":"' + "x" * (size - 8) + '"}\n'


def nested_line(depth):
    return '{"a":' + "[" * (depth - 1) + "]" * (depth - 1) + "}\n"


def wide_line(values):
    return '{"a":[0' + ",0" * (values - 2) + "]}\n"


@pytest.mark.parametrize("line, limit, cause", [
    (long_line, 32 * MIB, "limit of 32 MiB"),
    (nested_line, 32, "limit of 32 levels"),
    (wide_line, 1000000, "limit of 1000000 a line"),
])
def test_a_line_may_reach_each_limit_but_not_pass_it(verify, line, limit, cause):
    assert verify(PLANE + line(limit), 0)["valid"]
    verdict = verify(PLANE + line(limit + 1), 1)
    assert verdict["line"] == 2 and cause in verdict["error"]


def test_brackets_that_never_close_are_not_taken_for_a_cut_line(verify):
    assert "32 levels" in verify(PLANE + '{"a":' + "[" * MIB, 1)["error"]


def test_the_dimension_is_limited(verify):
    assert verify(HEADER % 512 + json.dumps({"point": [1] * 512}), 0)["points"] == 1
    for dim in (513, 10 ** 30):
        assert "limit of 512" in verify(HEADER % dim, 1)["error"]


def test_too_many_points_are_refused_before_they_fill_the_memory(verify, tmp_path):
    most = 50000000 // 512
    verdict = verify(HEADER % 512 + ('{"point":[0' + ",0" * 511 + "]}\n") * (most + 9), 1)
    (tmp_path / "game.jsonl").unlink()
    assert verdict["line"] == most + 2 and f"at most {most} points" in verdict["error"]


def test_what_is_no_file_of_text_is_refused(verify):
    assert "not text" in verify("", 1, path="/dev/zero")["error"]
    assert "directory" in verify("", 1, path=".")["error"]


def test_a_witness_with_a_million_digits_is_refused(verify):
    result = {"balls": 1, "opt": [1, 1], "witness": [["1/" + "7" * MIB, 0]]}
    moves = '{"point":[0,0]}\n{"ball":[0,0]}\n'
    assert "longer than" in verify(PLANE + moves + json.dumps({"result": result}), 1)["error"]


def test_a_hundred_thousand_points(verify):
    """Points 3 apart need a disk each, so OPT is known."""
    points = [[3 * (i % 300), 3 * (i // 300)] for i in range(100000)]
    moves = "".join(f'{{"point":{point}}}\n{{"ball":{point}}}\n' for point in points)
    result = {"balls": 100000, "opt": [100000, 100000], "witness": points}
    verdict = verify(PLANE + moves + json.dumps({"result": result}), 0)
    assert verdict["finished"] and verdict["points"] == verdict["balls"] == 100000
    assert verdict["opt"] == [100000, 100000]


def test_a_large_witness_that_rounding_would_spoil(verify):
    """Each centre is (5/13, 12/13) from its point: exactly 1, but more once it is rounded."""
    count = 100000
    moves = "".join(f'{{"point":[{3 * i},0]}}\n{{"ball":[{3 * i},0]}}\n' for i in range(count))
    centres = [[f"{39 * i + 5}/13", "12/13"] for i in range(count)]
    result = {"balls": count, "opt": [count, count], "witness": centres}
    assert verify(PLANE + moves + json.dumps({"result": result}), 0)["finished"]
