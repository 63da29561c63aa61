"""What every test of the real program shares."""

import collections
import functools
import os
import re
import resource
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
BINARY = Path(os.environ.get("UNITCOVER", ROOT / "build" / "unitcover")).resolve()


@functools.cache
def built_in_players(side):
    """The names under "Alice" or "Bob" in `unitcover list`, less people and bots."""
    parts = subprocess.check_output([BINARY, "list"], encoding="utf-8").split("\n\n")
    [part] = [part for part in parts if part.startswith(side)]
    return [name for name in re.findall(r"^  ([a-z-]+) ", part, re.M) if name != "human"]


# What the mathematics says of each Alice: the balls that she costs Centered in dimension d, and
# whether every Bob pays as many. A search or a random draw promises no number.
THEOREMS = {
    "planar": (lambda d: 4, True), "square": (lambda d: 3, True), "hex": (lambda d: 3, True),
    "cubic": (lambda d: 4, True), "volume": (lambda d: 3, True),
    "hemisphere": (lambda d: d + 1, True), "hemisphere-plus": (lambda d: d + 2, True),
    "corners": (lambda d: 2 ** d, True),
    "pentagon": (lambda d: 5, False), "icosahedron": (lambda d: 12, False), "hunter": None,
    "scatter": None,
}
KnownGame = collections.namedtuple("KnownGame", "alice dim balls proved")


def known_games():
    """Each Alice of `unitcover list`, in her least dimension and in some others that she has."""
    listing = subprocess.check_output([BINARY, "list"], encoding="utf-8")
    for alice in built_in_players("Alice"):
        assert alice in THEOREMS, f"add Alice {alice} to THEOREMS in tests/conftest.py"
        least, most = re.search(rf"^  {alice} .*?--dim (\d+)(?: to (\d+))?", listing,
                                re.M | re.S).groups()
        for dim in sorted({int(least), 3, 4, 9}):
            if THEOREMS[alice] and int(least) <= dim <= int(most or least):
                balls, proved = THEOREMS[alice]
                yield KnownGame(alice, dim, balls(dim), proved)


def pytest_generate_tests(metafunc):
    """A test that takes `each_alice` or `each_bob` runs once for every such player; one that takes
    `known_game`, for each of those; and `proved_game` leaves out the Alices with fixed points."""
    for name in {"known_game", "proved_game"}.intersection(metafunc.fixturenames):
        games = [game for game in known_games() if game.proved or name == "known_game"]
        metafunc.parametrize(name, games, ids=lambda game: f"{game.alice}-{game.dim}")
    for side in ("Alice", "Bob"):
        if f"each_{side.lower()}" in metafunc.fixturenames:
            metafunc.parametrize(f"each_{side.lower()}", built_in_players(side))


def pytest_terminal_summary(terminalreporter):
    """For scripts/totals.py. To it, a reason that starts with "this system has no" is a tool that
    CI must install."""
    for report in terminalreporter.stats.get("skipped", []):
        name = report.nodeid.partition("[")[0].rpartition("::")[2]
        reason = report.longrepr[2].removeprefix("Skipped: ")
        terminalreporter.write_line(f"skipped {name}: {reason}")


@pytest.fixture
def alices():
    return built_in_players("Alice")


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def binary():
    return str(BINARY)


@pytest.fixture
def unitcover(binary, tmp_path):
    """Runs the program in a scratch folder and checks its exit status."""

    def run(*arguments, status=0, **options):
        done = subprocess.run([binary, *map(str, arguments)], cwd=tmp_path, timeout=300,
                              capture_output=True, encoding="utf-8", **options)
        assert done.returncode == status, done.stderr
        return done

    return run


@pytest.fixture
def capped(unitcover, binary):
    """The same, within 256 MiB of memory and 20 s of processor time."""

    def cap_memory():
        resource.setrlimit(resource.RLIMIT_AS, (256 << 20, 256 << 20))

    # AddressSanitizer reserves terabytes of addresses, so it cannot start under any cap.
    # macOS refuses the cap.
    can_cap = sys.platform == "linux" and subprocess.run(
        [binary, "--version"], preexec_fn=cap_memory, capture_output=True).returncode == 0

    def cap():
        resource.setrlimit(resource.RLIMIT_CPU, (20, 20) if can_cap else (200, 200))
        if can_cap:
            cap_memory()

    return functools.partial(unitcover, preexec_fn=cap)


@pytest.fixture
def need():
    """Skips a test unless these programs, or files such as /dev/full, are on this system."""

    def check(*programs):
        for program in programs:
            if not (os.path.exists if program.startswith("/") else shutil.which)(program):
                pytest.skip(f"this system has no {program}")

    return check


@pytest.fixture
def has_feature():
    """Whether the program was built with HAVE_PIXELS, for "PIXELS"; and so on."""
    return lambda name: f"#define HAVE_{name} 1\n" in (BINARY.parent / "config.h").read_text()
