"""Checks that includes point one way, and that curses stays in one folder: layers.py FILE...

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


def layer_of(path: str) -> str:
    return next((layer for layer in LAYERS if path.startswith(f"{layer}/")), "")


def objection(file: Path, header: str) -> str:
    layer, target = layer_of(file.relative_to("src").as_posix()), layer_of(header)
    if CURSES.fullmatch(header) and CURSES_HOME not in file.parents:
        return f"only {CURSES_HOME} may include curses"
    if header.startswith("../"):
        return "name a header by its path from src/"
    if target in LAYERS[:LAYERS.index(layer)]:
        return f"{layer} may not include from {target}, which is built on it"
    return ""


def faults(file: Path) -> Iterator[str]:
    if not layer_of(file.relative_to("src").as_posix()):
        yield f"{file}: its folder has no place among the layers of {__file__}"
        return
    for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1):
        include = INCLUDE.match(line)
        if include and (reason := objection(file, include[1])):
            yield f"{file}:{number}: {reason}"


def main(files: list[Path]) -> int:
    found = [fault for file in files if file.parts[0] == "src" for fault in faults(file)]
    for fault in found:
        print(fault)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main([Path(name) for name in sys.argv[1:]]))
