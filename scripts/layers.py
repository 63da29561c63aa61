"""Checks that each layer of src/ keeps to its job: layers.py FILE...

Includes point one way; a front end sees only the application's interface; and nothing under the
front ends names a key, formats text for a terminal, or needs a thread, a file or a process.
Paths are relative to the top of the project."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# A folder of src/ may include only from itself and from those after it.
LAYERS = ["cli", "tui", "web", "export", "app",
          "course/mark", "course/quiz", "course/lesson", "course/question", "picture/draw",
          "picture", "pointfile",
          "engine/match", "engine/alice", "engine/bob", "engine/record", "engine/hunt",
          "engine/game", "engine/optimum", "engine/geometry", "base"]
CURSES_HOME = Path("src/tui/terminal")

INCLUDE = re.compile(r'\s*#\s*include\s*[<"]([^>"]+)[>"]')
CURSES = re.compile(r"(ncursesw?/)?(n?curses|term)\.h")

# Besides its own folder, this is all that the terminal's front end may include.
FOR_TUI = re.compile(r"app/(app|action|page|surface)\.h|(base|picture/draw)/.*")
KEY_TABLE = Path("src/app/action")
STRING = re.compile(r'"(?:[^"\\]|\\.)*"')
NAMES_A_KEY = re.compile(r"\b(Enter|PgDn|PgUp|PageDown|PageUp|Esc|Shift|arrows|[Pp]ress \w)\b|▶")
# The application, and what it teaches and draws with, get these from the Host.
HOSTED = ("app", "course/question", "course/quiz", "picture", "picture/draw")
NEEDS_A_SYSTEM = re.compile(r"(pthread|unistd|dirent|fcntl|time|sys/\w+)\.h"
                            r"|base/(clock|thread|output_file)\.h")


def layer_of(path: str) -> str:
    return next((layer for layer in LAYERS if path.startswith(f"{layer}/")), "")


def objection(file: Path, header: str) -> str:
    layer, target = layer_of(file.relative_to("src").as_posix()), layer_of(header)
    if CURSES.fullmatch(header) and CURSES_HOME not in file.parents:
        return f"only {CURSES_HOME} may include curses"
    if header.startswith("../"):
        return "name a header by its path from src/"
    if layer == "tui" and target not in ("", "tui") and not FOR_TUI.fullmatch(header):
        return "tui only lays out a page and reads input: it may not include this"
    if layer in HOSTED and NEEDS_A_SYSTEM.fullmatch(header):
        return f"{layer} gets the clock, threads and files from its Host"
    if target in LAYERS[:LAYERS.index(layer)]:
        return f"{layer} may not include from {target}, which is built on it"
    return ""


def names_a_key(file: Path, line: str) -> bool:
    below = LAYERS.index(layer_of(file.relative_to("src").as_posix())) > LAYERS.index("web")
    return below and (file.with_suffix("") != KEY_TABLE and
                      any(map(NAMES_A_KEY.search, STRING.findall(line))))


def faults(file: Path) -> Iterator[str]:
    if not layer_of(file.relative_to("src").as_posix()):
        yield f"{file}: its folder has no place among the layers of {__file__}"
        return
    for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1):
        include = INCLUDE.match(line)
        if include and (reason := objection(file, include[1])):
            yield f"{file}:{number}: {reason}"
        if names_a_key(file, line):
            yield f"{file}:{number}: only {KEY_TABLE}.c names keys; use action_mention()"


def main(files: list[Path]) -> int:
    found = [fault for file in files if file.parts[0] == "src" for fault in faults(file)]
    for fault in found:
        print(fault)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]]))
