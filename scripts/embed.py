"""Writes a C table of the Assets of src/base/assets.h, named as OUTPUT: embed.py OUTPUT FILE..."""

import sys
from pathlib import Path


def c_array(number: int, data: bytes) -> str:
    rows = (data[at:at + 24] for at in range(0, len(data), 24))
    body = "".join("    " + "".join(f"{byte}," for byte in row) + "\n" for row in rows)
    return f"static const unsigned char data{number}[] = {{\n{body}    0}};\n"


def main(output: Path, files: list[Path]) -> None:
    parts = ['#include "base/assets.h"\n']
    parts += [c_array(number, file.read_bytes()) for number, file in enumerate(files)]
    parts.append(f"const Asset {output.stem}[] = {{\n")
    for number, file in enumerate(files):
        parts.append(f'    {{"{file.parent.name}", "{file.stem}", '
                     f"(const char *)data{number}, sizeof data{number} - 1}},\n")
    parts.append("    {0}};\n")
    output.write_text("".join(parts), encoding="ascii")


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])
