"""Runs a program on a pseudo-terminal and shows what a person would see.

    game = start("play", size=(100, 30), env={"NO_COLOR": "1"})    # the fixture in conftest.py
    game.wait_for("cover p1")
    game.press("Right", "Shift-Up", "Enter")
    game.wait_for("cover p2")
    assert "D1" in game.text
    assert game.quit() == 0

Every wait ends as soon as its condition holds, or fails with a picture of the screen.
Places are (column, row), from 0.
"""

import fcntl
import os
import re
import resource
import select
import signal
import struct
import subprocess
import termios
import time
from pathlib import Path

from emulator import Screen, Stream
from graphics import Abilities, Graphics

PATIENCE_SECONDS = 60
GLANCE_SECONDS = 0.005
STILL_SECONDS = 0.1  # three frames of an animation

ARROWS = {"Up": "A", "Down": "B", "Right": "C", "Left": "D"}
KEYS = {
    "Escape": "\x1b\0",  # the NUL does what a pause would: the next key is not taken for Alt
    "Enter": "\r", "Space": " ", "Backspace": "\x7f",
    "Tab": "\t", "Shift-Tab": "\x1b[Z",
    "Home": "\x1b[H", "End": "\x1b[F", "PageUp": "\x1b[5~", "PageDown": "\x1b[6~",
    **{name: f"\x1b[{letter}" for name, letter in ARROWS.items()},
    **{f"Shift-{name}": f"\x1b[1;2{letter}" for name, letter in ARROWS.items()},
    **{f"Ctrl-{chr(ord('@') + code)}": chr(code) for code in range(1, 27)},
}


HAS_PROC = Path("/proc/self/task").exists()


def process_state(pid):
    """R running, S asleep, T stopped, Z ended."""
    if not HAS_PROC:
        state = subprocess.run(["ps", "-o", "state=", "-p", str(pid)], capture_output=True,
                               text=True, check=False).stdout.strip()
        return state[:1].replace("I", "S") or "Z"
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0]
    except (FileNotFoundError, ProcessLookupError):
        return "Z"


def threads_of(pid):
    return [path.name for path in Path(f"/proc/{pid}/task").iterdir()] if HAS_PROC else [pid]


def awaits_a_thread(pid):
    """Such a sleep is the middle of some work. Not every kernel tells."""
    try:
        return "futex" in Path(f"/proc/{pid}/wchan").read_text()
    except OSError:
        return False


def wait_until(condition):
    """For what happens after the program has ended."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(GLANCE_SECONDS)


class Terminal:
    def __init__(self, command, env, cwd, size=(80, 24), background=None, answers=True,
                 abilities=None, kernel_cell=(0, 0)):
        """`background` is its answer to OSC 11, such as "rgb:ffff/ffff/ffff". `kernel_cell` is the
        size of a cell in pixels, as it tells the kernel."""
        self._kernel_cell = kernel_cell
        self.output = bytearray()  # every byte that the program has written
        self._unsent = bytearray()
        self.screen = Screen(*size, self._queue if answers else None, background)
        self.graphics = Graphics(Stream(self.screen), self.screen, abilities or Abilities())
        self._master, self._slave = os.openpty()
        os.set_blocking(self._master, False)
        self.resize(*size)
        self.first_modes = self.modes
        self.process = subprocess.Popen(
            command, env=env, cwd=cwd, stdin=self._slave, stdout=self._slave, stderr=self._slave,
            start_new_session=True, preexec_fn=self._become_a_login)

    @staticmethod
    def _become_a_login():
        fcntl.ioctl(0, termios.TIOCSCTTY, 0)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        # Test runners, nohup and `&` pass on ignored signals.
        for number in (signal.SIGHUP, signal.SIGINT, signal.SIGQUIT, signal.SIGTSTP,
                       signal.SIGTTIN, signal.SIGTTOU):
            signal.signal(number, signal.SIG_DFL)

    # Looking

    @property
    def lines(self):
        return ["".join(self.cell(column, row).data for column in range(self.screen.columns))
                for row in range(self.screen.lines)]

    @property
    def text(self):
        return "\n".join(line.rstrip() for line in self.lines)

    @property
    def modes(self):
        return termios.tcgetattr(self._slave)

    @property
    def foreground_job(self):
        return os.tcgetpgrp(self._master)

    def cell(self, column, row):
        """With .data, .fg, .bg, .bold, .reverse and .underscore."""
        return self.screen.buffer[row][column]

    def find(self, text):
        """The place where `text` starts, once it is there."""
        self.wait_until(lambda: text in self.text, repr(text))
        return next((line.index(text), row) for row, line in enumerate(self.lines) if text in line)

    # Acting

    def send(self, text):
        """Types text, or raw bytes."""
        self._queue(text)
        self.wait_until(lambda: not self._unsent, "the program to take its input")

    def press(self, *keys):
        """Each is a single character or a name in KEYS."""
        self.send("".join(key if len(key) == 1 else KEYS[key] for key in keys))

    def click(self, column, row):
        self.drag((column, row))

    def drag(self, first, *places):
        self._mouse(0, first)
        for place in places:
            self._mouse(32, place)
        self._mouse(0, (first, *places)[-1], "m")

    def wheel(self, column, row, up=True):
        self._mouse(64 if up else 65, (column, row))

    def resize(self, columns, rows):
        self.screen.resize(rows, columns)
        self.screen.ensure_hbounds()
        self.screen.ensure_vbounds()
        size = rows, columns, columns * self._kernel_cell[0], rows * self._kernel_cell[1]
        fcntl.ioctl(self._master, termios.TIOCSWINSZ, struct.pack("4H", *size))

    def signal(self, number):
        self.process.send_signal(number)

    def hang_up(self):
        """Closes the window."""
        if self._master is not None:
            os.close(self._master)
            self._master = None

    def quit(self):
        self.press("q")
        return self.wait_for_exit()

    def close(self):
        self.hang_up()
        self.process.kill()
        self.process.wait()
        os.close(self._slave)

    # Waiting

    def wait_for(self, wanted):
        """Waits for text or a compiled pattern, and the rest of its frame. Returns the match."""
        pattern = re.compile(re.escape(wanted)) if isinstance(wanted, str) else wanted
        match = self.wait_until(lambda: pattern.search(self.text), repr(wanted))
        self.settle()
        return match

    def wait_until_gone(self, text):
        self.wait_until(lambda: text not in self.text, f"{text!r} to go")
        self.settle()

    def settle(self):
        """Waits until the program has read all input, drawn, and gone back to sleep."""
        self.wait_until(self._at_rest, "the program to rest")

    def still_text(self):
        """The text, once animations and threads have ended. For comparing whole pictures."""
        written, since = None, 0.0

        def is_still():
            nonlocal written, since
            # A program that a busy machine keeps waiting is not asleep, so load cannot fool this.
            asleep = all(process_state(thread) == "S" for thread in threads_of(self.process.pid))
            if not asleep or not self._at_rest() or written != len(self.output):
                written, since = len(self.output), time.monotonic()
            return time.monotonic() - since > STILL_SECONDS

        self.wait_until(is_still, "the picture to stand still")
        return self.text

    def wait_for_exit(self):
        """The exit status, or minus the signal that ended the program."""
        self.wait_until(self._has_ended, "the program to end")
        return self.process.returncode

    def wait_until(self, condition, what="a condition"):
        """Returns the first true value of condition()."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while True:
            ended = self._has_ended()
            if value := condition():
                return value
            if ended or time.monotonic() > deadline:
                why = f"ended with {self.process.returncode}" if ended else "timed out"
                raise AssertionError(f"{why} while waiting for {what}:\n{self.text}")
            self._exchange()

    def _queue(self, text):
        self._unsent += text.encode() if isinstance(text, str) else text

    def _mouse(self, button, place, last="M"):
        self.wait_until(lambda: self.screen.private_mode(1006), "mouse reports to be asked for")
        self.send(f"\x1b[<{button};{place[0] + 1};{place[1] + 1}{last}")

    @staticmethod
    def _readable(descriptor):
        return descriptor is not None and bool(select.select([descriptor], [], [], 0)[0])

    def _has_ended(self):
        return self.process.poll() is not None and not self._readable(self._master)

    def _at_rest(self):
        # In this order: asleep with no input left and no output stuck, it can only be waiting.
        ended = self.process.poll() is not None
        resting = ended or (not self._unsent and not self._readable(self._slave)
                            and process_state(self.process.pid) == "S"
                            and not awaits_a_thread(self.process.pid))
        return resting and not self._readable(self._master)

    def _exchange(self):
        master = [] if self._master is None else [self._master]
        readable, writable, _ = select.select(master, master if self._unsent else [], [],
                                              GLANCE_SECONDS)
        if writable:
            del self._unsent[:os.write(self._master, self._unsent)]
        if readable:
            data = os.read(self._master, 1 << 16)
            self.output += data
            self.graphics.feed(data)
