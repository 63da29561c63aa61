"""Checks that no name in the headers of src/ means two things, and that includes form no circle.

Run it from the top of the project. A module is a .c file with the .h file of the same name."""

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

SOURCES = Path("src")
COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
INCLUDE = re.compile(r'^#include "([^"]+)\.h"', re.MULTILINE)
# These rely on the layout of clang-format: a declaration starts in the first column.
TYPE = re.compile(r"^(?:typedef [^(\n]*?|\} )\b([A-Z]\w*)(?:;|\(|\[)", re.MULTILINE)
FORWARD = re.compile(r"^typedef struct (\w+) \1;", re.MULTILINE)
FUNCTION = re.compile(r"^(?!typedef)[A-Za-z][^(=\n]*?\b([a-z]\w*)\(", re.MULTILINE)

Uses = dict[str, set[str]]


def module_of(file: Path) -> str:
    return file.relative_to(SOURCES).with_suffix("").as_posix()


def code_of(file: Path) -> str:
    return COMMENT.sub("", file.read_text(encoding="utf-8"))


def prefix_of(function: str, header: Path) -> str:
    """The header's name, if the function starts with that; otherwise its first word."""
    return header.stem if f"{function}_".startswith(f"{header.stem}_") else function.split("_")[0]


def type_clashes(headers: list[Path]) -> Iterator[str]:
    defined: Uses = defaultdict(set)
    announced: Uses = defaultdict(set)
    for header in headers:
        code = code_of(header)
        for name in TYPE.findall(code):
            uses = announced if name in FORWARD.findall(code) else defined
            uses[name].add(str(header))
    for name in sorted(defined.keys() | announced.keys()):
        places = defined[name] | announced[name]
        # Within a folder, one header may announce a structure that another defines.
        if len(defined[name]) > 1 or len({Path(place).parent for place in places}) > 1:
            yield f"the type {name} has two meanings: {', '.join(sorted(places))}"


def prefix_clashes(headers: list[Path]) -> Iterator[str]:
    uses: Uses = defaultdict(set)
    for header in headers:
        for function in FUNCTION.findall(code_of(header)):
            uses[prefix_of(function, header)].add(module_of(header))
    for prefix, modules in sorted(uses.items()):
        if len({module.split("/")[0] for module in modules}) > 1:
            yield f"the prefix {prefix}_ is used in two layers: {', '.join(sorted(modules))}"


def circles(files: list[Path]) -> Iterator[str]:
    includes: Uses = defaultdict(set)
    for file in files:
        includes[module_of(file)] |= set(INCLUDE.findall(code_of(file))) - {module_of(file)}
    while True:
        try:
            TopologicalSorter(includes).prepare()
            return
        except CycleError as error:
            circle = error.args[1]
            yield f"includes form a circle: {' -> '.join(reversed(circle))}"
            includes[circle[1]].discard(circle[0])


def main() -> int:
    headers = sorted(SOURCES.rglob("*.h"))
    found = [*type_clashes(headers), *prefix_clashes(headers),
             *circles(headers + sorted(SOURCES.rglob("*.c")))]
    for fault in found:
        print(fault)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
