"""What `unitcover web` refuses. tests/web has what it writes, and needs a build with the page."""

import json
import os
from pathlib import Path

import pytest


@pytest.mark.parametrize("arguments, message", [
    ([], "such as -o unitcover.html"),
    (["-o", "page.txt"], "must end in .html"),
    (["-o", "page"], "must end in .html"),
    (["-o", "page.html", "game.jsonl", "--lesson", "planar"], "not at both"),
    (["-o", "page.html", "--lesson", "plannar"], "there is no lesson or file 'plannar'"),
])
def test_a_wrong_call_is_explained(unitcover, tmp_path, arguments, message):
    assert message in unitcover("web", *arguments, status=2).stderr
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("option", [[], ["--lesson"]])
@pytest.mark.parametrize("make, message", [
    (lambda path: None, "No such file"),
    (lambda path: path.write_text("nonsense\n"), "line 1"),
    (lambda path: path.mkdir(), "directory"),
    (os.mkfifo, "only an ordinary file"),
    (lambda path: path.write_bytes(b"\n" * (2 ** 23 + 1)), "at most 8 MiB"),
])
def test_a_file_is_checked_before_it_is_built_in(unitcover, tmp_path, option, make, message):
    make(tmp_path / "mine.txt")
    said = unitcover("web", "-o", "page.html", *option, "mine.txt", status=1).stderr
    assert said.startswith("unitcover: mine.txt: ") and message in said
    assert not (tmp_path / "page.html").exists()


def test_it_writes_the_page_or_says_how_to_get_it(unitcover, binary, tmp_path):
    options = json.loads((Path(binary).parent / "meson-info/intro-buildoptions.json").read_text())
    [has_page] = [option["value"] for option in options if option["name"] == "web"]
    said = unitcover("web", "-o", "page.html", status=0 if has_page else 1).stderr
    assert (tmp_path / "page.html").exists() == has_page
    assert has_page or "scripts/run web -o" in said and "-Dweb=true" in said
