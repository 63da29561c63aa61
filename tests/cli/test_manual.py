"""The README and docs/ against the files and the program that they describe."""

import os
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.S)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@each_page
def test_every_link_leads_somewhere(page):
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", prose(page)):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


@each_page
def test_every_option_belongs_to_its_command(page, unitcover):
    calls = re.findall(r"(?:`|^\$? ?)unitcover ([a-z]+) ([^`\n]*--[^`\n]*)",
                       page.read_text(encoding="utf-8"), re.M)
    for command, rest in calls:
        options = unitcover(command, "--help").stdout.split("Options:")[1].split("Examples:")[0]
        for option in re.findall(r"--[a-z-]+", rest):
            assert re.search(rf"^  (-\w, )?{option} ", options, re.M), (command, option)


def transcripts():
    """Each call that is shown with its output, unless it reads a file of the reader's own."""
    pattern = r"^\$ (unitcover (?:run|bounds|cover assets/).*)\n((?:(?!\$ |```).*\n)*)"
    for page in PAGES:
        shown = re.findall(pattern, page.read_text(encoding="utf-8"), re.M)
        yield from (pytest.param(call, output, id=call) for call, output in shown)


@pytest.mark.parametrize("call, output", transcripts())
def test_a_call_prints_what_the_manual_shows(call, output, binary, tmp_path):
    (tmp_path / "assets").symlink_to(ROOT / "assets")
    path = os.path.dirname(binary) + os.pathsep + os.environ["PATH"]
    done = subprocess.run(call, shell=True, cwd=tmp_path, env={**os.environ, "PATH": path},
                          capture_output=True, encoding="utf-8", timeout=300)
    assert done.stderr + done.stdout == output


def test_the_list_of_keys_is_the_table_of_actions(binary):
    """To write it again: build/packaging/describe_unitcover keys < packaging/templates/keys.md"""
    describe = Path(binary).parent / "packaging" / "describe_unitcover"
    with open(ROOT / "packaging/templates/keys.md", encoding="utf-8") as template:
        written = subprocess.check_output([describe, "keys"], stdin=template, encoding="utf-8")
    assert (ROOT / "docs/keys.md").read_text(encoding="utf-8") == written
