"""PNG, PDF and HTML from `unitcover export`, read back by Pillow, Poppler and Chromium."""

import html
import json
import math
import os
import random
import re
import select
import shutil
import signal
import subprocess

import pytest

ATTACK = "</script><b>"
LESSON = f"""# Title {ATTACK}
Summary <img src=x onerror=alert(1)>

## First {ATTACK}
@game planar
@alice
@spot p1 + (0.5, 0); <b>&amp;
Plain words, and *strong {ATTACK} words*.

## Second
@play all
Bob used {{balls}} disks.
"""


@pytest.fixture
def pixels(has_feature, need):
    if not has_feature("PIXELS"):
        pytest.skip("built without cairo")
    need("pdftotext", "pdfinfo")


@pytest.fixture
def game(unitcover, tmp_path):
    """Eight moves and an ending, by a Bob with a harmful name."""
    unitcover("run", "--alice", "planar", "--record", "game.jsonl")
    path = tmp_path / "game.jsonl"
    path.write_text(path.read_text().replace("centered", ATTACK))
    return path


def pdf_pages(path):
    text = subprocess.check_output(["pdftotext", "-raw", path, "-"], encoding="utf-8")
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def heading_of(section):
    return re.sub("<[^>]*>", "", re.search("<h2>(.*?)</h2>", section)[1])


@pytest.fixture
def sections(unitcover, tmp_path):
    """The pages of a lesson that is given as text."""

    def export(lesson, *options):
        (tmp_path / "mine.txt").write_text(lesson)
        unitcover("export", "--lesson", "mine.txt", "-o", "mine.html", "--force", *options)
        return (tmp_path / "mine.html").read_text(encoding="utf-8").split("<section")[1:]

    return export


@pytest.fixture
def chromium(need, tmp_path):
    need("chromium")

    def run(*arguments):
        flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
                 "--disable-background-networking", "--disable-component-update", "--disable-sync",
                 "--host-resolver-rules=MAP * ~NOTFOUND", f"--user-data-dir={tmp_path}/profile"]
        flags += ["--no-sandbox"] if os.geteuid() == 0 else []
        return subprocess.run([shutil.which("chromium"), *flags, *arguments], timeout=300,
                              check=True, capture_output=True, encoding="utf-8").stdout

    return run


@pytest.fixture
def browse(chromium, tmp_path):
    """Opens a page in a frame of this size, and returns the value of some JavaScript there."""

    def run(name, script, width=1280, height=720):
        page = html.escape((tmp_path / name).read_text(encoding="utf-8"))
        (tmp_path / "frame.html").write_text(f"""<meta charset="utf-8"><pre></pre><script>
            function probe(win) {{
              const all = (query) => [...win.document.querySelectorAll(query)];
              const shown = () => all("section").filter((s) => s.offsetParent);
              const heading = () => shown().map((s) => s.querySelector("h2").textContent).join();
              const press = (key) => win.dispatchEvent(new win.KeyboardEvent("keydown", {{key}}));
              const box = (query) => shown()[0].querySelector(query).getBoundingClientRect();
              {script}
            }}</script><iframe width="{width}" height="{height}" srcdoc="{page}" onload="
            document.querySelector('pre').textContent = JSON.stringify(probe(contentWindow))">
            </iframe>""", encoding="utf-8")
        dom = chromium("--dump-dom", (tmp_path / "frame.html").as_uri())
        return json.loads(html.unescape(re.search("<pre>(.*?)</pre>", dom)[1]))

    return run


def test_keys_buttons_and_the_slider_step_through_a_game(unitcover, game, browse):
    unitcover("export", game, "-o", "game.html", "--move", "2")
    seen = browse("game.html", """
        const seen = [heading()], slider = all("input")[0];
        for (const key of ["ArrowRight", "PageDown", " ", "ArrowDown", "ArrowUp", "ArrowLeft",
                           "End", "ArrowRight", "Home"]) {
          press(key);
          seen.push(heading());
        }
        all("#next")[0].click();
        seen.push(heading());
        slider.value = 7;
        slider.dispatchEvent(new win.Event("input"));
        return [...seen, heading(), box("figure").right <= box("p").left,
                all("b, script, [src], [href]").map((element) => element.tagName),
                all("header p")[0].textContent];""")
    assert seen == ["Move 2", "Move 3", "Move 4", "Move 5", "Move 6", "Move 5", "Move 4", "The end",
                    "The end", "Move 1", "Move 2", "Move 7", True, ["SCRIPT"],
                    f"Alice: planar. Bob: {ATTACK}."]


@pytest.mark.parametrize("width, height", [(640, 300), (360, 480)])
def test_next_stays_still_on_a_short_screen(unitcover, browse, width, height):
    unitcover("export", "--lesson", "rules", "--lesson", "planar", "-o", "two.html")
    places = browse("two.html", """
        return all("section").map(() => {
          const {left, top, bottom} = all("#next")[0].getBoundingClientRect();
          press(" ");
          return [left, top, bottom, shown().length];
        });""", width=width, height=height)
    assert places == places[:1] * len(places)
    assert height - 80 < places[0][2] <= height and places[0][3] == 1


def test_a_lesson_stays_text_and_fits_a_phone(unitcover, browse, tmp_path):
    (tmp_path / "mine.txt").write_text(LESSON)
    unitcover("export", "--lesson", "mine.txt", "-o", "mine.html")
    found = browse("mine.html", """
        const root = win.document.documentElement;
        return {title: win.document.title, heading: heading(), marked: all("b, img").length,
                strong: all("strong")[0].textContent, labels: all("text").map((t) => t.textContent),
                overflow: root.scrollWidth - root.clientWidth, picture: box("svg").width,
                below: box("p").top >= box("svg").bottom,
                letters: parseFloat(win.getComputedStyle(all("section p")[0]).fontSize)};""",
                   width=360, height=640)
    assert (found["title"], found["heading"]) == (f"Title {ATTACK}", f"First {ATTACK}")
    assert found["marked"] == 0 and found["strong"] == f"strong {ATTACK} words"
    assert "<b>&amp;" in found["labels"]
    assert found["overflow"] == 0 and found["below"]
    assert found["picture"] >= 300 and found["letters"] >= 16


def test_a_printed_page_has_every_move(unitcover, game, chromium, need, tmp_path):
    need("pdftotext")
    unitcover("export", game, "-o", "game.html")
    chromium(f"--print-to-pdf={tmp_path}/print.pdf", (tmp_path / "game.html").as_uri())
    text = " ".join(pdf_pages(tmp_path / "print.pdf"))
    assert re.findall(r"Move \d|The end", text) == [f"Move {i}" for i in range(1, 9)] + ["The end"]
    assert "Next" not in text


def test_a_png_shows_the_points_where_the_svg_has_them(unitcover, game, pixels, tmp_path):
    image = pytest.importorskip("PIL.Image")
    unitcover("export", game, "-o", "end.png")
    picture = image.open(tmp_path / "end.png").convert("L")
    unitcover("export", game, "-o", "end.svg")
    svg = (tmp_path / "end.svg").read_text()
    width, height = map(float, re.search(r'viewBox="0 0 (\S+) (\S+)"', svg).groups())
    assert picture.size == (4 * width, 4 * height) and picture.getpixel((0, 0)) == 255
    dots = re.findall(r'<circle cx="(\S+)" cy="(\S+)" r="\d\.\d+" fill="#[0-2].[0-2].[0-2]."', svg)
    assert len(dots) == 4
    assert all(picture.getpixel((4 * float(x), 4 * float(y))) < 64 for x, y in dots)


def test_steps_give_one_pdf_with_a_page_a_move(unitcover, game, pixels, tmp_path):
    assert unitcover("export", game, "-o", "moves.pdf", "--steps").stdout == "moves.pdf\n"
    pages = pdf_pages(tmp_path / "moves.pdf")
    assert len(pages) == 9 and "ratio" in pages[-1]
    assert len(unitcover("export", game, "-o", "move.png", "--steps").stdout.split()) == 9


def test_a_lesson_becomes_wide_slides_that_lose_no_word(unitcover, pixels, tmp_path):
    words = [f"word{chr(97 + i // 26)}{chr(97 + i % 26)}" for i in range(600)]
    long = "\n\n".join(" ".join(words[at:at + 60]) for at in range(0, 600, 60))
    (tmp_path / "mine.txt").write_text(LESSON + long)
    for name in "mine.pdf", "mine.html":
        said = unitcover("export", "--lesson", "mine.txt", "-o", name).stderr.splitlines()
        assert len(said) == 1 and "mine.txt: the text of step 2 does not fit" in said[0]
    assert "960 x 540 pts" in subprocess.check_output(["pdfinfo", tmp_path / "mine.pdf"], text=True)
    title, first, *second = pdf_pages(tmp_path / "mine.pdf")
    assert ATTACK in title and "Dumitrescu" in title and f"First {ATTACK}" in first
    assert "Bob used 4 disks" in second[0]
    assert re.findall(r"word\w\w", " ".join(second)) == words


def test_every_lesson_asks_first_and_answers_on_the_next_page(unitcover, root, tmp_path):
    for lesson in sorted((root / "assets/lessons").glob("*.txt")):
        unitcover("export", "--lesson", lesson.stem, "-o", "page.html", "--force")
        pages = (tmp_path / "page.html").read_text(encoding="utf-8").split("<section")[1:]
        for step in re.split(r"^## ", lesson.read_text(encoding="utf-8"), flags=re.M)[1:]:
            asked = pages.pop(0)
            if re.search(r"^@ask", step, re.M):
                answered = pages.pop(0)
                assert heading_of(asked) == heading_of(answered) and "next page" in asked
                assert "next page" not in answered
        assert not pages, lesson.stem


QUESTION = """# Question
## Open
@game human
@point (0, 0)
@spot (3, 0); far
## Ask
@measure p1; (3, 0); fixed
@ask point (0.5, 0.5)
@goal dist(answer, p1) > 1.5
@solution (0, 2)
## Close
Done.
""".replace("@goal", """@measure p1; answer
@if dist(answer, p1) < 2
@spot (-1, -1); near
@endif
@if live
Move the cursor.
@endif
Where is a point that is more than 1.5 from p1?
@goal""")


def test_a_question_is_asked_without_the_cursor_or_what_follows_it(sections):
    asked = sections(QUESTION)[1]
    labels = [re.sub("<[^>]*>", "", text) for text in re.findall("<text.*?</text>", asked)]
    assert "fixed" in labels and "p1" in labels
    assert not [label for label in labels if re.search(r"\?|0\.707|near", label)]
    assert "Where is a point" in asked and "Move the cursor" not in asked


def test_a_step_can_leave_out_the_axes(sections):
    pages = sections("# Axes\n## With\n@game hex\n@alice\nOne.\n## Without\n@show no-axes\nTwo.\n")
    labels = [{re.sub("<[^>]*>", "", text) for text in re.findall("<text.*?</text>", page)}
              for page in pages]
    assert labels == [{"p1", "x", "y"}, {"p1"}]


def test_a_range_keeps_the_numbers_of_its_steps_in_print(sections, chromium, need, tmp_path):
    need("pdftotext")
    assert [heading_of(page) for page in sections(QUESTION, "--to", 1)] == ["Open"]
    pages = sections(QUESTION, "--from", 2)
    assert [heading_of(page) for page in pages] == ["Ask", "Ask", "Close"]
    chromium(f"--print-to-pdf={tmp_path}/print.pdf", (tmp_path / "mine.html").as_uri())
    text = " ".join(pdf_pages(tmp_path / "print.pdf"))
    assert re.findall(r"Step (\d) of 3", text) == ["2", "2", "3"]


def test_a_range_of_moves(unitcover, game, tmp_path):
    names = unitcover("export", game, "-o", "m.svg", "--steps", "--from", 8).stdout
    assert names.split() == ["m-08.svg", "m-09.svg"]
    unitcover("export", game, "-o", "m.html", "--from", 3, "--to", 5, "--move", 4)
    page = (tmp_path / "m.html").read_text(encoding="utf-8")
    assert re.findall("<h2>(.*?)</h2>", page) == ["Move 3", "Move 4", "Move 5"]
    assert 'max="3" value="2"' in page


def test_several_lessons_each_get_a_title_slide(unitcover, pixels, tmp_path):
    (tmp_path / "a.txt").write_text(LESSON)
    (tmp_path / "b.txt").write_text(QUESTION)
    unitcover("export", "--lesson", "a.txt", "--lesson", "b.txt", "-o", "both.pdf")
    steps = [re.findall(r"Step \d of \d|Dumitrescu", page)[0]
             for page in pdf_pages(tmp_path / "both.pdf")]
    assert steps == ["Dumitrescu", "Step 1 of 2", "Step 2 of 2",
                     "Dumitrescu", "Step 1 of 3", "Step 2 of 3", "Step 2 of 3", "Step 3 of 3"]


WORDS = "# Words\n## Only text\nAt most 7^kk balls" + " and so on" * 30 + "\n" + """## Names
@game planar
@alice
@ball p1
Bob places D1.
"""


def test_text_alone_is_wide_and_exponents_and_names_are_set(sections, browse):
    sections(WORDS)
    wide, exponent, raised, in_text, in_picture = browse("mine.html", """
        const found = [box("p").width, all("sup")[0].innerText, box("sup").top < box("p").top + 4];
        press(" ");
        const name = (query) => all(query).find((element) => element.textContent === "D1");
        return [...found, win.getComputedStyle(name("p span")).color,
                win.getComputedStyle(name("text")).fill];""")
    assert wide > 1200 and exponent == "kk" and raised and in_text == in_picture


def test_the_same_on_a_slide(unitcover, pixels, tmp_path):
    (tmp_path / "mine.txt").write_text(WORDS)
    unitcover("export", "--lesson", "mine.txt", "-o", "mine.pdf")
    found = subprocess.check_output(["pdftotext", "-bbox", "-f", "2", "-l", "2",
                                     tmp_path / "mine.pdf", "-"], encoding="utf-8")
    boxes = [(word, *map(float, sides)) for *sides, word in re.findall(
        r'xMin="(\S+)" yMin="\S+" xMax="(\S+)" yMax="(\S+)">(.*?)</word>', found)]
    bottom = {word: low for word, _, _, low in boxes}
    assert bottom["kk"] < bottom["most"] - 5
    assert min(left for word, left, _, _ in boxes if word == "so") < 200
    assert max(right for word, _, right, _ in boxes if word == "so") > 760


def test_many_throws_take_time_in_step_with_the_lesson(capped, tmp_path):
    """Playing every step from the start took minutes."""
    steps = "".join(f"## S{i}\n@probe ({i / 100}, 0)\n@throw 2000\n@chart mean\nMean {{mean}}\n"
                    for i in range(200))
    (tmp_path / "throws.txt").write_text("# Throws\n" + steps)
    capped("export", "--lesson", "throws.txt", "-o", "throws.html")
    means = re.findall(r"Mean (\d\.\d+)", (tmp_path / "throws.html").read_text(encoding="utf-8"))
    # By Steiner's formula, for a hexagon of side 1.
    expected = 1 + (6 + math.pi) / (1.5 * math.sqrt(3))
    assert list(map(float, means)) == pytest.approx([expected] * 200, abs=0.1)


@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
@pytest.mark.parametrize("options", [["old.html"], ["old.pdf", "--steps"]])
def test_a_signal_while_it_writes_leaves_only_the_old_file(unitcover, binary, pixels, tmp_path,
                                                           sent, options):
    generator = random.Random(1)
    points = "".join(f"{generator.random() * 90} {generator.random() * 90}\n" for _ in range(300))
    unitcover("cover", "-", "--record", "long.jsonl", input=points)
    (tmp_path / options[0]).write_text("mine")
    controller, terminal = os.openpty()
    with subprocess.Popen(
            [binary, "export", "long.jsonl", "--force", "-o", *options], cwd=tmp_path,
            stderr=terminal, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        shown = b""
        while not re.search(rb"writing \d+ of \d+", shown):
            assert select.select([controller], [], [], 120)[0], shown
            shown += os.read(controller, 4096)
        process.send_signal(sent)
        assert process.wait(120) == -sent
    os.close(controller)
    os.close(terminal)
    assert (tmp_path / options[0]).read_text() == "mine"
    left = {name for name in os.listdir(tmp_path) if sent != signal.SIGKILL or name[0] != "."}
    assert left == {"long.jsonl", options[0]}


@pytest.mark.parametrize("arguments, message", [
    (["--lesson", "rules", "--to", "99", "-o", "a.html"], "there is no step 99"),
    (["--lesson", "rules", "--from", "3", "--to", "2", "-o", "a.html"], "--from is past --to"),
    (["--lesson", "rules", "--lesson", "hex", "--to", "2", "-o", "a.html"], "for one lesson"),
    (["--lesson", "rules", "--lesson", "plane", "-o", "a.html"], "the lessons are rules"),
    (["game.jsonl", "-o", "a.svg", "--from", "2"], "need --steps or .html"),
    (["game.jsonl", "-o", "a.html", "--from", "10"], "there is no move 10"),
    (["game.jsonl", "-o", "a.html", "--from", "3", "--move", "2"], "not between"),
    (["--lesson", "planar", "-o", "a.svg"], ".pdf or as .html"),
    (["--lesson", "plane", "-o", "a.html"], "the lessons are rules"),
    (["--lesson", "planar", "game.jsonl", "-o", "a.html"], "not both"),
    (["--lesson", "planar", "--move", "1", "-o", "a.html"], "for a game"),
    (["-o", "a.html"], "needs a file or a lesson"),
    (["game.jsonl", "-o", "a.html", "--move", "10"], "there is no move 10"),
])
def test_a_wrong_call_writes_nothing(unitcover, game, tmp_path, arguments, message):
    assert message in unitcover("export", *arguments, status=2).stderr
    assert not list(tmp_path.glob("a.*"))


@pytest.mark.parametrize("ending", ["html", "pdf", "png"])
def test_a_file_in_the_way_is_kept(unitcover, game, pixels, tmp_path, ending):
    (tmp_path / f"mine.{ending}").write_text("mine")
    assert "--force" in unitcover("export", game, "-o", f"mine.{ending}", status=1).stderr
    assert (tmp_path / f"mine.{ending}").read_text() == "mine"
