"""What every test of the real program shares."""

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


def pytest_generate_tests(metafunc):
    """A test that takes `each_alice` or `each_bob` runs once for every such player."""
    for side in ("Alice", "Bob"):
        if f"each_{side.lower()}" in metafunc.fixturenames:
            metafunc.parametrize(f"each_{side.lower()}", built_in_players(side))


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
