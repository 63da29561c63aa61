"""PNG, PDF and HTML from `unitcover export`, read back by Pillow, Poppler and Chromium."""

import html
import json
import os
import re
import shutil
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
        for (const key of ["ArrowRight", "PageDown", "ArrowLeft", "End", "ArrowRight", "Home"]) {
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
    assert seen == ["Move 2", "Move 3", "Move 4", "Move 3", "The end", "The end", "Move 1",
                    "Move 2", "Move 7", True, ["SCRIPT"], f"Alice: planar. Bob: {ATTACK}."]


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
    unitcover("export", "--lesson", "mine.txt", "-o", "mine.pdf")
    assert "960 x 540 pts" in subprocess.check_output(["pdfinfo", tmp_path / "mine.pdf"], text=True)
    title, first, *second = pdf_pages(tmp_path / "mine.pdf")
    assert ATTACK in title and "Dumitrescu" in title and f"First {ATTACK}" in first
    assert "Bob used 4 disks" in second[0]
    assert re.findall(r"word\w\w", " ".join(second)) == words


def test_every_lesson_asks_first_and_answers_on_the_next_page(unitcover, root, tmp_path):
    for lesson in sorted((root / "assets/lessons").glob("*.txt")):
        unitcover("export", "--lesson", lesson.stem, "-o", "page.html", "--force")
        pages = (tmp_path / "page.html").read_text(encoding="utf-8").split("<section>")[1:]
        for step in re.split(r"^## ", lesson.read_text(encoding="utf-8"), flags=re.M)[1:]:
            asked = pages.pop(0)
            if re.search(r"^@ask", step, re.M):
                answered = pages.pop(0)
                assert asked.split("</h2>")[0] == answered.split("</h2>")[0] and asked != answered
        assert not pages, lesson.stem


@pytest.mark.parametrize("arguments, message", [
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
