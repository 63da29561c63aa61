"""Fixtures that start programs in a terminal. harness.py says what a test can do with one."""

import json
import os

import pytest
from harness import Terminal


@pytest.fixture
def games(tmp_path):
    """The folder in which the program saves its games."""
    return tmp_path / "data" / "unitcover" / "games"


@pytest.fixture
def environment(tmp_path):
    """A usual terminal's, with nothing of the person who runs the tests."""
    kept = {name: value for name, value in os.environ.items()
            if name in ("PATH", "LD_LIBRARY_PATH") or name.endswith("SAN_OPTIONS")}
    return {**kept, "TERM": "xterm-256color", "LANG": "C.UTF-8", "HOME": str(tmp_path),
            "XDG_DATA_HOME": str(tmp_path / "data")}


@pytest.fixture
def start_command(environment, tmp_path):
    """Starts any command in a scratch folder. In `env`, None removes a variable."""
    terminals = []

    def run(*command, env=None, **options):
        merged = {name: str(value) for name, value in {**environment, **(env or {})}.items()
                  if value is not None}
        terminals.append(Terminal(list(map(str, command)), merged, tmp_path, **options))
        return terminals[-1]

    yield run
    for terminal in terminals:
        terminal.close()
    for terminal in terminals:
        assert b"Sanitizer" not in terminal.output and b"runtime error:" not in terminal.output, \
            terminal.output[-4000:].decode(errors="replace")


@pytest.fixture
def start(start_command, binary):
    """Starts unitcover with these arguments."""
    return lambda *arguments, **options: start_command(binary, *arguments, **options)


@pytest.fixture
def play(start):
    """Starts `play` in the plane and waits for its first frame."""

    def run(*arguments, **options):
        game = start("play", *arguments, **options)
        game.wait_for("centre (0, 0)")
        return game

    return run


@pytest.fixture
def verify(unitcover):
    """What `verify` says of a record, which must be valid."""
    return lambda record: json.loads(unitcover("verify", "--json", record).stdout)
