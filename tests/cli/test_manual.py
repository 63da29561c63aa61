"""The README and docs/ against the files and the program that they describe."""

import os
import random
import re
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
COMMANDS = ROOT / "docs/commands.md"
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.S)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_manual_is_short():
    """To make room, remove what is said twice, or what --help or the code already says."""
    assert sum(len(page.read_text(encoding="utf-8").split()) for page in PAGES) < 22000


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


def options_by_command(unitcover):
    listed = unitcover("--help").stdout.split("Commands:")[1].split("Options:")[0]
    return {command: re.findall(r"^  (?:-\w, )?(--[a-z-]+)", unitcover(command, "-h").stdout, re.M)
            for command in re.findall(r"^  ([a-z]+) ", listed, re.M)}


def test_every_command_and_option_is_in_the_manual(unitcover):
    manual = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    named = set(re.findall(r"--[a-z-]+", manual)) | {"--help"}
    for command, options in options_by_command(unitcover).items():
        assert f"`unitcover {command}" in prose(COMMANDS)
        assert not set(options) - named, command


def documented_keys():
    """For each call that a heading under "JSON" names, the keys of its tables."""
    keys = {}
    chapter = prose(COMMANDS).split("\n## JSON\n")[1].split("\n## ")[0]
    for heading, section in re.findall(r"^### (.*)\n((?:(?!###).*\n)*)", chapter, re.M):
        first_cells = "".join(re.findall(r"^\| (.*?) \|", section, re.M))
        for call in heading.split(", "):
            keys.setdefault(call, set()).update(re.findall(r"`(\w+)`", first_cells))
    return keys


def test_every_command_with_json_has_its_keys_listed(unitcover):
    commands = options_by_command(unitcover)
    assert {call.split()[0] for call in documented_keys()} == {
        command for command, options in commands.items() if "--json" in options}


@pytest.fixture
def call_with_every_key(tmp_path, quitting_bot):
    """For each command, its arguments and exit status. Some keys appear only after a fault."""
    records = ROOT / "tests/cli/records"
    (tmp_path / "bad.jsonl").write_text("not a record\n")
    # Too many and too crowded for an exact OPT.
    draw = random.Random(1).uniform
    cloud = "".join(f"{draw(0, 9)} {draw(0, 9)} {draw(0, 9)}\n" for _ in range(900))
    (tmp_path / "cloud.txt").write_text(cloud)
    return {
        "run": ([], 0),
        "cover": ([ROOT / "assets/points/towns.csv", "--opt"], 0),
        "verify": ([records / "not-genuine.jsonl", "bad.jsonl"], 1),
        "mark": ([records / "copy-a.jsonl"], 0),
        "tournament": (["--alice", "exec:cat cloud.txt; echo end; cat >/dev/null", "--dim", 3,
                        "--bob", "centered", "--bob", quitting_bot, "--games", 1,
                        "--save-worst", "worst", "--force"], 1),
        "bounds": ([], 0),
    }


@pytest.mark.parametrize("call", documented_keys())
def test_the_keys_and_columns_are_those_listed(call, call_with_every_key, unitcover, objects):
    command, *options = call.split()
    arguments, status = call_with_every_key[command]
    keys = documented_keys()[call]
    assert set().union(*objects(command, *options, *arguments, status=status)) == keys

    has_csv = "--csv" in options_by_command(unitcover)[command]
    assert has_csv == (f"`{command}`" in prose(COMMANDS).split("\n## CSV\n")[1])
    if has_csv:
        header = unitcover(command, *options, *arguments, "--csv", status=status).stdout.split()[0]
        columns = keys - {"opt"} | {"opt_lower", "opt_upper"} if "opt" in keys else keys
        assert sorted(header.split(",")) == sorted(columns)


@pytest.mark.parametrize("name", ["architecture", "hunter", "performance"])
def test_every_source_file_and_function_exists(name):
    text = prose(ROOT / "docs" / f"{name}.md")
    paths = [path for top in ("src", "include", "tests", "assets")
             for path in ROOT.glob(f"{top}/**/*")]
    known = ["/src/", "/tests/", *(f"{path}{'/' * path.is_dir()}" for path in paths)]
    # The file that the reader is told to write is not there yet.
    for ending in re.findall(r"(?<!Write )`([\w/]+(?:\.[ch]|\.py|/))`", text):
        assert any(path.endswith(f"/{ending}") for path in known), ending
    headers = "".join(path.read_text(encoding="utf-8") for path in paths if path.suffix == ".h")
    for function in re.findall(r"`(\w+)\(\)`", text):
        assert re.search(rf"\b{function}\)?\(", headers), function


def transcripts():
    """Each call that is shown with its output, unless it reads a file of the reader's own."""
    pattern = r"^\$ (unitcover (?:run|bounds|cover assets/).*|printf .*)\n((?:(?!\$ |```).*\n)*)"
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
