"""The picture inside a real tmux that was built with sixel, which it therefore always reports."""

import os
import re
import shlex
import shutil
import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path

import pytest
from graphics import SIXEL, Abilities

BRAILLE = re.compile("[\u2801-\u28ff]")
CELL = (8, 17)
SHOWS_SIXEL = {"abilities": SIXEL, "kernel_cell": CELL}
SHOWS_TEXT = {"abilities": Abilities(), "kernel_cell": CELL}


@pytest.fixture
def program(has_feature):
    """The one that .ci/run installs, or the system's if it will do."""
    if not has_feature("PIXELS"):
        pytest.skip("built without pixels")
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    for path in (cache / "unitcover" / "tmux" / "bin" / "tmux", shutil.which("tmux")):
        if path and Path(path).exists() and b"SIXEL IMAGE" in Path(path).read_bytes():
            return Path(path)
    pytest.skip("this system has no tmux with sixel; .ci/run installs one with micromamba")


class Tmux:
    """A server with a socket of its own, and one session that holds a shell."""

    def __init__(self, program, socket, environment, start_command):
        self._start = start_command
        self._command = [program, "-u", "-S", socket, "-f", os.devnull]
        self._env = {**environment, "PATH": f"{program.parent}:{environment['PATH']}"}
        self.tell("new-session", "-d", "sh")

    def tell(self, *words):
        return subprocess.check_output([*self._command, *words], env=self._env, text=True)

    def attach(self, **options):
        """Returns once tmux has heard from this terminal, which it asks for its version last."""
        abilities = replace(options.pop("abilities"))
        abilities.name = abilities.name or b"Mock"
        before = self._named_clients()
        terminal = self._start(*self._command, "attach", abilities=abilities, **options)
        terminal.wait_until(lambda: self._named_clients() > before, "tmux to know its terminal")
        return terminal

    def _named_clients(self):
        return len(list(filter(None, self.tell("list-clients", "-F", "#{client_termtype}")
                               .splitlines())))


@pytest.fixture
def tmux(program, environment, start_command):
    with tempfile.TemporaryDirectory() as folder:  # a socket's path must be short
        server = Tmux(program, f"{folder}/tmux", environment, start_command)
        yield server
        server.tell("kill-server")


def play_in(terminal, binary, *arguments):
    terminal.send(shlex.join([binary, "play", *arguments]) + "\n")
    terminal.wait_for("centre (0, 0)")


def assert_shows_cells(terminal):
    terminal.press("Right")  # after the terminal's reports, which were sent first
    terminal.wait_for("centre (0.05, 0)")
    assert BRAILLE.search(terminal.text)
    assert b"SIXEL IMAGE" not in terminal.output and not terminal.graphics.sent


@pytest.mark.parametrize("outer", [
    SHOWS_TEXT, {"abilities": SIXEL},
    {"abilities": replace(SIXEL, name=b"Zellij(4301)"), "kernel_cell": CELL},
], ids=["no sixel", "no size of a cell", "another multiplexer"])
def test_it_uses_cells_unless_sixel_would_be_shown(tmux, binary, outer):
    terminal = tmux.attach(**outer)
    play_in(terminal, binary)
    assert_shows_cells(terminal)


def test_this_tmux_has_the_fault_that_is_avoided(tmux, binary):
    terminal = tmux.attach(**SHOWS_TEXT)
    terminal.send(shlex.join([binary, "play", "--graphics", "sixel"]) + "\n")
    terminal.wait_until(lambda: b"SIXEL IMAGE" in terminal.output, "tmux's plus signs")


def test_it_uses_pixels_in_a_terminal_with_sixel(tmux, binary):
    terminal = tmux.attach(**SHOWS_SIXEL)
    play_in(terminal, binary)
    terminal.wait_until(lambda: terminal.graphics.sent, "an image")
    assert terminal.graphics.sent[-1].columns > 40 and b"SIXEL IMAGE" not in terminal.output


def test_one_terminal_without_sixel_makes_it_use_cells(tmux, binary):
    first, second = tmux.attach(**SHOWS_TEXT), tmux.attach(**SHOWS_SIXEL)
    play_in(second, binary)
    assert_shows_cells(second)
    assert b"SIXEL IMAGE" not in first.output


@pytest.mark.parametrize("size, keys", [((100, 30), []), ((80, 24), ["Ctrl-L"])])
def test_it_follows_the_session_to_a_terminal_without_sixel(tmux, binary, size, keys):
    first = tmux.attach(**SHOWS_SIXEL)
    play_in(first, binary)
    first.wait_until(lambda: first.graphics.sent, "an image")
    tmux.tell("detach-client", "-s", "0")
    first.wait_for_exit()
    second = tmux.attach(size=size, **SHOWS_TEXT)
    second.press(*keys)
    second.wait_until(lambda: BRAILLE.search(second.text) and "+++" not in second.text, "cells")
