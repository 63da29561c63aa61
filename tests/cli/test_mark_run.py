"""mark --run: a class of good and bad programs, against the panels."""

import csv
import io
import shlex
import sys
import zipfile

import pytest

RUN = ("--run", shlex.quote(sys.executable) + " {}")

BOB = """import cmath, random, sys
seen, disks = [], []
def toward(p, goal): return p + (goal - p) / max(1, abs(goal - p))
def mean(points): return sum(points) / len(points)
def near(p): return [q for q in seen if abs(p - q) <= 2]
def ring(p, radii):
    return [p + cmath.rect(r, k * cmath.pi / 8 + r) for r in radii for k in range(16)]
def greedy(p, likely):
    close = [d for d in disks if abs(d - p) < 3]
    places = [(q, likely(q)) for q in ring(p, [k / 5 for k in range(1, 10)])
              if all(abs(q - d) > 1 for d in close)]
    return max([p] + ring(p, (0.25, 0.5, 0.75, 0.99)),
               key=lambda c: sum(chance for q, chance in places if abs(q - c) <= 1))
def guess(p):
    others = near(p)
    middles = [o for o in ring(p, (0.3, 0.6, 0.8, 0.95)) if all(abs(o - q) <= 1.05 for q in others)]
    return greedy(p, lambda q: sum(abs(q - o) <= 1 for o in middles) if middles else 3 - abs(q - p))
for line in sys.stdin:
    word, *values = line.split()
    if word in ("point", "covered"):
        seen.append(p := complex(*map(float, values)))
    if word == "point":
        disks.append(%s)
        print(disks[-1].real, disks[-1].imag, flush=True)
"""
BOBS = {
    "guessing": "guess(p)",
    "greedy": "greedy(p, lambda q: 3 - abs(q - p))",
    "leaning": "toward(p, mean(near(p)))",
    "centered": "p",
    "backward": "toward(p, disks[-1]) if disks else p",
    "on-the-rim": "p + cmath.rect(1, random.Random(len(seen)).uniform(0, 7))",
    "illegal": "p + 2",
}

ALICE = """import cmath, random
def show(p):
    print(p.real, p.imag, flush=True)
    word, *values = input().split()
    return complex(*map(float, values)) if values else None
input()
%s
print("end")
"""
PLANAR = """e = 0.35
c1 = show(0)
x = -c1 / abs(c1) if c1 else 1
c2 = show(c1 + (1 + e * e) * x)
y = x * (-1j if ((c2 - c1) / x).imag > 0 else 1j)
c3 = show(c1 + (1 + e) * y)
q, r = c1 + (e - 1) * x + (2 * e) ** 0.5 * y, c1 + (1 + e) * (x + y)
show(%s)"""
ALICES = {
    "planar": PLANAR % "q if abs(q - c3) > 1 else r",
    "only-r": PLANAR % "r",
    "only-q": PLANAR % "q",
    "two": "c = show(0)\nshow(-1.5 if c.real > 0 else 1.5)",
    "pentagon": "for k in range(5): show(cmath.rect(0.95, k * 0.4 * cmath.pi))",
    "circle": "for k in range(500): show(cmath.rect(0.99, k))",
    "far-apart": "for k in range(9): show(complex(5 * k))",
    "crashing": "1 / 0",
}


@pytest.fixture
def hand_in(tmp_path):
    def write(files):
        for name, text in files.items():
            path = tmp_path / "class" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text)

    return write


def scores(rows):
    return {row["id"]: row["score"] for row in rows}


def test_better_bobs_earn_more(hand_in, objects):
    hand_in({f"{name}/bob.py": BOB % centre for name, centre in BOBS.items()})
    rows = objects("mark", "class", "--students", *RUN, status=1)
    score = scores(rows)
    assert {row["max_score"] for row in rows} == {15}
    assert min(score["guessing"], score["greedy"]) > score["centered"] == 5 * 2
    assert all(5 <= score[name] <= 7 for name in ("leaning", "backward", "on-the-rim"))
    assert score["illegal"] == 0
    assert "misses p1" in next(row for row in rows if row["id"] == "illegal")["remarks"][0]


def test_an_alice_earns_what_she_forces(hand_in, objects, root):
    hand_in({f"{name}/alice.py": ALICE % moves for name, moves in ALICES.items()})
    hand_in({"poles/poles.py": (root / "assets/bots/poles.py").read_text()})
    assert scores(objects("mark", "class", "--students", *RUN, "--side", "alice", status=1)) == {
        "planar": 4, "only-r": 3, "only-q": 3, "poles": 3, "two": 2, "pentagon": 1, "circle": 1,
        "far-apart": 1, "crashing": 0}


def test_a_program_for_the_other_side_earns_nothing(hand_in, objects):
    hand_in({"bob/a.py": BOB % "p", "alice/a.py": ALICE % ALICES["two"]})
    call = ("mark", "class", "--students", *RUN, "--timeout", 3)
    assert scores(objects(*call, status=1)) == {"bob": 10, "alice": 0}
    assert scores(objects(*call, "--side", "alice", status=1)) == {"bob": 0, "alice": 2}


@pytest.mark.parametrize("command", ["cat {}", "cat '{}'", 'cat "{}"', r'X=\" cat {}'])
def test_a_name_stays_one_word(tmp_path, objects, command):
    names = ["O'Neil's", "two  words", '"; touch ran; "', "$(touch ran)", "`touch ran`", "-n", "{}",
             "back\\slash", "*", "new\nline", "Zoë"]
    for name in names:
        (tmp_path / name).write_text("0 0\nend\n")
    rows = objects("mark", "./-n", *(name for name in names if name != "-n"), "--run", command,
                   "--side", "alice", status=1)
    assert [row["score"] for row in rows] == [1] * len(names)
    assert not (tmp_path / "ran").exists()


def test_it_fills_a_roster_and_names_copies(hand_in, unitcover, tmp_path):
    two = ALICE % ALICES["two"]
    hand_in({"Ada_1_assignsubmission_file/alice.py": two,
             "Ada_1_assignsubmission_file/notes.txt": "I tried hard.",
             "Ada_1_assignsubmission_file/report.pdf": "%PDF-1.4",
             "Bo O'Neil_2_assignsubmission_file/alice.py": two,
             "Cy_3_assignsubmission_file/report.pdf": "%PDF-1.4"})
    (tmp_path / "grades.csv").write_text("Identifier,Full name,Grade,Maximum Grade\n" + "".join(
        f"Participant {i},Student {i},,100\n" for i in (1, 2, 3)))
    call = ("mark", "class", *RUN, "--side", "alice")
    unitcover(*call, "--roster", "grades.csv", "-o", "filled.csv", "--report", "class.html")
    with open(tmp_path / "filled.csv", encoding="utf-8-sig") as filled:
        assert [float(row["Grade"]) for row in csv.DictReader(filled)] == [50, 50, 0]
    table = unitcover(*call, "--students", "--csv", status=1).stdout
    assert [row["score"] for row in csv.DictReader(io.StringIO(table))] == ["2", "2", "0"]
    assert table.count("the same program") == 2 and ".jsonl" not in table


def test_nothing_is_run_unless_asked_or_from_a_zip(hand_in, unitcover, tmp_path):
    hand_in({"ada/bob.sh": "#!/bin/sh\ntouch ran\n"})
    (tmp_path / "class/ada/bob.sh").chmod(0o755)
    unitcover("mark", "class", "--students", status=1)
    with zipfile.ZipFile(tmp_path / "class.zip", "w") as archive:
        archive.write(tmp_path / "class/ada/bob.sh", "ada/bob.sh")
    assert "unpack" in unitcover("mark", "class", "class.zip", "--run", "{}", status=1).stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["class", "class.zip"]
    unitcover("mark", "class", "--run", "{}", status=1)
    assert (tmp_path / "ran").exists()


@pytest.mark.parametrize("options, message", [
    (("--run", "python3"), "needs {}"), (("--side", "alice"), "need --run"),
    (("--run", "{}", "--alice", "planar"), "--alice"),
])
def test_a_wrong_call_is_refused(unitcover, options, message):
    assert message in unitcover("mark", ".", *options, status=2).stderr
