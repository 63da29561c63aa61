"""Point files as people save them, through the real program.

With a tiny radius Centered puts a ball on every point, so the centres are the points as read."""

import os
import random
import subprocess
from decimal import Decimal

import pytest

POINTS = [["1.5", "-2.25"], ["10", "7"], ["-0.125", "1234.5"]]


@pytest.fixture
def cover(unitcover, tmp_path):
    def run(content, *options, status=0):
        (tmp_path / "in").write_bytes(content if isinstance(content, bytes) else content.encode())
        return unitcover("cover", "in", "--radius", "1e-9", "-o", "-", *options, status=status)

    return run


def points(done):
    return [line.split() for line in done.stdout.splitlines()]


def rows(form, source=POINTS):
    return "".join(form.format(*point, i=i) + "\n" for i, point in enumerate(source, 1))


def with_commas(form, source=POINTS):
    return rows(form, [[value.replace(".", ",") for value in point] for point in source])


CLEAN = rows("{} {}")
NODES = "NAME : three\nCOMMENT : 1 2 3\nDIMENSION: 3\nNODE_COORD_SECTION\n" + rows(" {i} {} {}")

# Each with what must be said about it; None if nothing may be.
SAME_AS_CLEAN = {
    "spaces": (rows("  {}    {} "), None),
    "tabs": (rows("{}\t{}"), None),
    "lined up": ("1.5\t\t-2.25\n10 7\n-0.125 \t1234.5\n", None),
    "lined up with tabs": ("1.5\t\t-2.25\n10\t\t7\n-0.125\t1234.5\n", None),
    "commas": (rows("{},{}"), None),
    "commas and blanks": (rows("{} ,\t{}"), None),
    "closing separator": (rows("{},{},"), None),
    "semicolons": (rows("{};{}"), None),
    "decimal commas": (with_commas("{};{}"), None),
    "decimal commas and tabs": (with_commas("{}\t{}"), "commas are taken as decimal marks"),
    "decimal commas and spaces": (with_commas("{} {}"), "commas are taken as decimal marks"),
    "decimal commas in quotes": (with_commas('"{}","{}"'), "commas are taken as decimal marks"),
    "quotes": (rows('"{}", "{}"'), None),
    "single quotes": (rows("'{}' '{}'"), None),
    "tuples": (rows("({}, {})"), None),
    "tuples in quotes": (rows('"({}, {})"'), None),
    "tuples with decimal commas": (with_commas("({}; {})"), None),
    "named tuples": (rows("P{i} = ({}, {})"), "columns 2, 3 of 3"),
    "matrix": (rows("{} {};"), None),
    "markdown": ("| x | y |\n|---|--:|\n" + rows("| {} | {} |"), "columns 2 (x), 3 (y)"),
    "curly quotes": (rows("\u201c{}\u201d,\u201c{}\u201d"), None),
    "names in another code page": (rows("\u6771,{},{}").encode("cp932"), "columns 2, 3 of 3"),
    "list": ("[\n" + rows("  [{}, {}],") + "]\n", None),
    "exponents": ("15e-1 -2.25E+00\n1e1 +7.\n-.125 1.2345e3\n", None),
    "typeset minus": (CLEAN.replace("-", "\u2212"), None),
    "no-break spaces": (CLEAN.replace(" ", "\u00a0"), None),
    "bom": ("\ufeff" + CLEAN, None),
    "utf-16": (("x\ty\r\n" + rows("{}\t{}\r")).encode("utf-16"), None),
    "utf-16 big": (("\ufeff" + CLEAN).encode("utf-16-be"), None),
    "utf-16 unmarked": (CLEAN.encode("utf-16-le"), None),
    "windows-1252": (b"Caf\xe9,x,y\n" + rows("\u00c5s,{},{}").replace("-", "\u2013")
                     .encode("cp1252"), "columns 2 (x), 3 (y)"),
    "crlf": (CLEAN.replace("\n", "\r\n"), None),
    "cr": (CLEAN.replace("\n", "\r"), None),
    "no last line end": (CLEAN.strip(), None),
    "comments": ("# 3 points\n% too\n" + rows("{} {}  # 5 6\n// between"), None),
    "empty rows": ("\n,,\n" + rows('{},{}\n \n,\n"",""'), None),
    "title": ("Trees in the north field\n\n" + CLEAN, "title: line 1, 'Trees in the north field'"),
    "title with a year": ("Survey of May 2024\n" + CLEAN, "title: line 1"),
    "title of two words": ("Survey 2024\n" + CLEAN, "title: line 1"),
    "title that names the axes": ("The x and y of trees\n" + CLEAN, "title: line 1"),
    "export details": ("Rows,3\nYear,2024\nRun,7\nBatch,1\nx,y\n" + rows("{},{}"), "and 1 more"),
    "header": ("x y\n--- ---\n" + CLEAN, None),
    "header with another separator": ("x, y\n" + CLEAN, None),
    "header with units": ("Y [m];X (m)\n" + rows("{1};{0}"), "columns 2 (X (m)), 1 (Y [m])"),
    "header in a comment": ("# id x y\n" + rows("{i} {} {}"), "columns 2 (x), 3 (y)"),
    "index called #": ("#,x,y\n" + rows("{i},{},{}"), "columns 2 (x), 3 (y)"),
    "other names": ("id,east,north\n" + rows("{i},{},{}"), "columns 2 (east), 3 (north)"),
    "longitude": ("lat,lon,people\n" + rows("{1},{0},50"), "columns 2 (lon), 1 (lat)"),
    "names": ("Name,X,Y,Note\n" + rows('"Gate #{i}, ""old""",{},{},'), "columns 2 (X), 3 (Y)"),
    "names without a header": (rows("Gate 12{i}\t{}\t{}"), "columns 2, 3 of 3"),
    "names behind": (rows("{} {} oak"), "columns 1, 2 of 3"),
    "empty first column": (rows(",{},{}"), "columns 2, 3 of 3"),
    "pandas": (",x,y\n" + rows("{i},{},{}"), "columns 2 (x), 3 (y)"),
    "pandas without names": (",0,1\n" + rows("{i},{},{}"), "columns 2 (0), 3 (1)"),
    "R": ('"x" "y"\n' + rows('"{i}" {} {}'), "columns 2 (x), 3 (y)"),
    "R without quotes": ("x\ty\n" + rows("{i}\t{}\t{}"), "columns 2 (x), 3 (y) of 3"),
    "R without names": ('"V1" "V2"\n' + rows('"{i}" {} {}'), "columns 2 (V1), 3 (V2) of 3"),
    "gtfs": ("stop_code,stop_lat,stop_lon\n" + rows("50{i},{1},{0}"), "3 (stop_lon), 2 (stop_lat)"),
    "camel case": ("year,decimalLongitude,decimalLatitude\n" + rows("9,{},{}"), "are degrees"),
    "axes within names": ("size,POINT_X,POINT_Y\n" + rows("9,{},{}"), "columns 2 (POINT_X), 3"),
    "class": ("a,b,class\n" + rows("{},{},{i}"), "columns 1 (a), 2 (b) of 3"),
    "wkt beside the axes": ("x,y,shape\n" + rows('{},{},"POLYGON ((0 0, 1 1))"'), "columns 1"),
    "count and dimension": ("3 2\n" + CLEAN, "line 1 is taken as the number of points"),
    "count": ("3\n" + CLEAN, "line 1 is taken as the number of points"),
    "count in words": ("3 points\n" + CLEAN, "line 1 is taken as the number of points"),
    "count in a sheet": ("3,\n" + rows("{},{}"), "line 1 is taken as the number of points"),
    "count and header": ("3\nx y\n" + CLEAN, "line 1 is taken as the number of points"),
    "tsplib": (NODES + "EOF\n", "columns 2, 3 of 3"),
    "tsplib with more": (NODES + "DEMAND_SECTION\n1 5\nEOF\n", "line 8, 'DEMAND_SECTION'"),
}


@pytest.mark.parametrize("name", SAME_AS_CLEAN)
def test_reads_like_a_clean_file(cover, name):
    content, note = SAME_AS_CLEAN[name]
    done = cover(content)
    assert points(done) == POINTS
    assert note in done.stderr if note else "unitcover:" not in done.stderr


REFUSED = [
    ("", "the file is empty"),
    ("# nothing\n", "empty but for comments"),
    ("x,y\n", "no points"),
    ("0 0\n1 2 3\n", "line 2: '1 2 3' has 3 columns, but line 1 has 2"),
    ("0 0\n1 1\n2\n", "line 3: '2' has 1 column"),
    ("0 0 0\n1 1\n2 2\n", "line 2: '1 1' has 2 columns, but line 1 has 3"),
    ("x y\n1 2 3\n", "line 2: '1 2 3' has 3 columns, but line 1 has 2"),
    ("x,y\n1,5,2,5\n", "line 2: '1,5,2,5' has 4 columns"),
    ("1;2\n3;4\n1,5\n", "line 3: '1,5' has 1 column"),
    ("New York 1 2\nParis 3 4\nRome 5 6\n", "line 1: 'New York 1 2' has 4 columns"),
    ("0 0\n1 abc\n", "line 2, column 2: 'abc' is not a number"),
    ("1 abc\n2 3\n", "line 1, column 2: 'abc' is not a number"),
    ("NaN 1\n2 3\n", "line 1, column 1: 'NaN' is not a number"),
    ("1 2\nx y\n3 4\n", "line 2, column 1: 'x' is not a number"),
    ("nan nan\n2 3\n", "line 1, column 1: 'nan' is not a number"),
    ("1 2x\n3 4x\n", "line 1, column 2: '2x' is not a number"),
    ("1,2\n#N/A,#N/A\n", "line 2, column 1: '#N/A' is not a number"),
    ("1,2\n3,(4)\n", "line 2, column 2: '(4)' is not a number"),
    (",2\n3,4\n5,6\n", "line 1, column 1: the cell is empty"),
    ("1,2\n3,\n", "line 2, column 2: the cell is empty"),
    ("name,x,y\nA,,\nB,1,2\n", "line 2, column 2 (x): the cell is empty"),
    ("x,y\n1,2\nx,y\n", "line 3, column 1 (x): 'x' is not a number"),
    ("(1, 2) (3, 4)\n", "line 1"),
    ("0 0\n1e10 0\n", "line 2, column 1: '1e10' is out of range"),
    ('x,y\n"1,234.5",2\n', "line 2, column 1 (x): '1,234.5' is not a number; save the file"),
    ("1\u00a0234 5\n", "thousands separators"),
    ("1.234;2\n2,5;3\n", "line 2, column 1: '2,5' has a comma where line 1 has a point"),
    ("1,234\t5\n6\t7,890\n", "line 1: the comma in '1,234' may mark decimals or thousands"),
    ('a,1,2\n"b,3,4\n', "line 2: a quote is not closed"),
    ("x,y,X\n1,2,3\n", "line 1: more than one column is called 'x'"),
    ("name,x,y\nA,1,2\nB,3,4\nTotal,4,6\n", "line 4: the last row is named like a total"),
    (rows("{i} {} {}"), "say which with --columns 2-3 or --columns 1-3"),
    ("0,.1,.2\n2,.3,.25\n5,.4,.1\n6,.2,.45\n", "column 1 holds rising whole numbers, so it may be"),
    (".1 .2 1\n.3 .25 1\n.4 .1 4\n.2 .45 7\n", "label or a coordinate; say which with --columns"),
    (".1 .2 1\n" * 999 + ".4 .1 2\n", "column 3 holds only whole numbers"),
    (".1 .2 .3 255 0 0\n.4 .1 .2 0 0 255\n" * 2, "columns 4-6 hold only whole numbers"),
    (".1 .2 .3 .6 .8 0\n.4 .1 .2 .577 .577 -.577\n", "columns 4-6 have length 1 in every row"),
    ("1 .1 .2 1\n2 .3 .2 1\n3 .4 .1 2\n", "--columns 2-3 or --columns 1-4"),
    ("500 2\n" + ".5 .5\n" * 300, "the file has 300; if it is a point, write it with decimals"),
    ("name,lat,lon\nA,48.1,11.5\nB,,\n", "the cell is empty; --skip-empty leaves out rows"),
    ("a_lat,a_lon,b_lat,b_lon\n1,2,3,4\n", "called 'a_lon' or has the same meaning"),
    ("4\n" + CLEAN, "line 1: this reads as a count of 4 points, but the file has 3"),
    ("2\n0.5\n7\n", "line 1: 2 may be a point or the number of points"),
    (NODES.replace("N: 3", "N: 5"), "line 3: this reads as a count of 5 points"),
    (NODES + "EOF\n4 0 0\n", "line 9: '4 0 0' comes after EOF"),
    ("DIMENSION : 2\nEDGE_WEIGHT_SECTION\n0 1\n", "line 2: this TSPLIB file has no coord"),
    ("1 2\n3 \0 4\n", "line 2: a zero byte"),
    (CLEAN.encode("utf-16")[:-1], "line 3: the file ends in the middle of a UTF-16 character"),
    (b"PK\x03\x04rest", "save it as CSV"),
    ("1 2\n3 \x1b[2J\n", "line 2, column 2: '?[2J' is not a number"),
    ("1 " * 513, "line 1: more coordinates than the limit of 512"),
    ("1 2\n" * 2 + "1 " * 5000, "line 3: more columns than the limit of 4096"),
    ("1 2\n" + "1" * 2**21, "line 2: longer than the limit of 1 MiB"),
]


@pytest.mark.parametrize("content, message", REFUSED, ids=[message for _, message in REFUSED])
def test_refuses_with_the_line_and_the_cause(cover, content, message):
    done = cover(content, status=1)
    assert message in done.stderr
    assert done.stdout == ""


@pytest.mark.parametrize("content, options, expected, note", [
    ("a,b,c\n1,2,3\n", [], "1 2 3", "columns 1 (a), 2 (b), 3 (c)"),
    ("z,w,y,x\n1,2,3,4\n", [], "4 3 1", "columns 4 (x), 3 (y), 1 (z) of 4"),
    ("a,b,c\n1,2,3\n", ["--columns", "C, a"], "3 1", "columns 3 (c), 1 (a)"),
    ("H\u00d6HE;n\n1;2\n".encode("cp1252"), ["--columns", "h\u00f6he"], "1", "(H\u00d6HE)"),
    ("1 2 3 4\n", ["--columns", "2-3,1"], "2 3 1", "columns 2, 3, 1 of 4"),
    ("x\n1,5\n2,5\n", [], "1.5|2.5", "decimal marks"),
    ("x\n2\n5\n7\n", [], "2|5|7", ""),
    ("2\n5\n7\n", ["--columns", "1"], "2|5|7", "line 1 is taken as a point"),
    ("2 2\n5 5\n7 7\n", [], "2 2|5 5|7 7", "line 1 is taken as a point"),
    ("3 2\n5 5\n7 7\n9 9\n", [], "5 5|7 7|9 9", "line 1 is taken as the number of points"),
    ("3 7\n5 5\n7 7\n9 9\n", [], "3 7|5 5|7 7|9 9", "if it only counts the 3 that follow"),
    ("9 2\n.5 5\n7 .7\n", [], "9 2|0.5 5|7 0.7", "if its whole numbers are counts"),
    ("min_x,min_y,max_x,max_y\n1,2,3,4\n", [], "1 2 3 4", "columns 1 (min_x), 2 (min_y), 3"),
    ("0 .5\n1 .7\n2 .1\n", [], "0 0.5|1 0.7|2 0.1", "column 1 counts the rows, like an index"),
    ("9000 700 1\n10 20 1\n500 3 2\n", [], "9000 700 1|10 20 1|500 3 2", "like a label"),
    (".5 .5 0\n.1 .2 0\n.3 .4 0\n.6 .7 0\n", [], "0.5 0.5 0|0.1 0.2 0|0.3 0.4 0|0.6 0.7 0",
     "--columns 1-2 leaves it out"),
    ("a b c\n.5 .5 1\n.1 .2 2\n.3 .4 1\n.6 .7 2\n", [], "0.5 0.5 1|0.1 0.2 2|0.3 0.4 1|0.6 0.7 2",
     "column 3 holds only whole numbers, like a label"),
    ("n,x,y\nA,,\nB,1,2\nC,NA,NaN\n", ["--skip-empty"], "1 2",
     "skipped 2 rows with no coordinates, from line 2"),
    ("2 3\n5 5 5\n7 7 7\n", [], "5 5 5|7 7 7", "line 1 is taken as the number of points"),
    ("0,1\n0.5,2\n", [], "0 1|0.5 2", "if it only numbers the columns"),
    ("0 0 0\n1 0 0\n2 0 0\n", [], "0 0 0|1 0 0|2 0 0", "column 1 counts the rows"),
    ("name,x,y\n#1,1,2\nB,3,4\n", [], "3 4", "1 comment with the form of a row, from line 2"),
    ("1.5,\n2.5,\n", [], "1.5|2.5", "taken to lie on a line"),
    ("1,234;5\n", [], "1.234 5", ""),
    ("0.1234567895 1e-12\n", [], "0.12345679 0", "rounded 2 coordinates to nine decimals"),
])
def test_says_what_it_chose(cover, content, options, expected, note):
    done = cover(content, *options)
    assert points(done) == [point.split() for point in expected.split("|")]
    assert note in done.stderr


@pytest.mark.parametrize("columns, status, message", [
    ("a,q", 1, "there is no column 'q', only 1 (a), 2 (b)"),
    ("1,3", 1, "there is no column '3'"),
    ("a,1", 1, "column 1 (a) is chosen twice"),
    ("0,1", 2, "count upward from 1"),
    ("a,,b", 2, "a column is missing"),
    ("1-600", 2, "at most 512"),
])
def test_refuses_columns_that_are_not_there(cover, columns, status, message):
    assert message in cover("a,b\n1,2\n", "--columns", columns, status=status).stderr


def many_points(count):
    generator = random.Random(count)
    return [[format(Decimal(generator.randint(-10**12, 10**12)).scaleb(-generator.randint(3, 9))
                    .normalize(), "f") for _ in range(2)] for _ in range(count)]


@pytest.mark.parametrize("form, encoding", [
    ("{} {}", "utf-8"), (" {} , {}\r", "utf-8"), ("{}\t{}", "utf-8"), ("({}; {})", "utf-8"),
    ("\U0001f333{i}\t{}\t{}\r", "utf-16"),
])
def test_long_files_read_the_same_across_blocks(cover, form, encoding):
    expected = many_points(12000)
    assert points(cover(rows(form, expected).encode(encoding))) == expected


@pytest.mark.parametrize("early, late, message", [
    ("1 2", "3 4x", "'4x' is not a number"),
    ("1 2", "3-4", "has 1 column"),
    ("1 2", "3 4 5", "has 3 columns"),
    ("1,2", "3,1e10", "out of range"),
    ("1,5;2", "1.5;2", "has a point where line 1 has a comma"),
    ("1;2", "1.000;2\n1,5;2", "has a comma where line 5001 has a point"),
])
def test_faults_far_into_a_file_are_found(cover, early, late, message):
    done = cover(f"{early}\n" * 5000 + late, status=1)
    assert "line 5001" in done.stderr and message in done.stderr


@pytest.mark.skipif(not hasattr(os, "O_DIRECT"), reason="needs a pipe that keeps writes apart")
def test_a_pipe_may_deliver_single_bytes(binary):
    content = ("name,x,y\r\n" + rows("\U0001f333,{},{}\r")).encode("utf-16")
    reading, writing = os.pipe2(os.O_DIRECT)  # each write is read on its own
    process = subprocess.Popen([binary, "cover", "-", "-o", "-"], stdin=reading,
                               stdout=subprocess.PIPE, text=True)
    os.close(reading)
    for byte in content:
        os.write(writing, bytes([byte]))
    os.close(writing)
    assert process.communicate(timeout=60)[0] == CLEAN


@pytest.mark.parametrize("endless, message", [("yes '#'", "16 MiB of comments"),
                                              ("yes | tr -d '\\n'", "limit of 1 MiB"),
                                              ("yes", "no points")])
def test_endless_nonsense_is_refused(capped, endless, message):
    with subprocess.Popen(endless, shell=True, stdout=subprocess.PIPE) as writer:
        assert message in capped("cover", "-", status=1, stdin=writer.stdout).stderr
