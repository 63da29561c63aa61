"""What the shared library takes from other libraries."""

import re
import subprocess
import sys
from pathlib import Path

# _exit is absent: only the forked supervisor of a bot calls it.
PRINTS_OR_EXITS = r"(__)?(std(out|err)p?|v?printf(_chk)?|puts|putchar|perror|exit|abort|assert\w*)"


def test_the_library_cannot_print_or_exit(binary, need):
    need("nm")
    library = next(path for path in (Path(binary).parent / "packaging").glob("libunitcover.*")
                   if path.suffix in (".so", ".dylib"))
    listed = subprocess.run(["nm", "-u", library], check=True, capture_output=True, text=True)
    # macOS puts an underscore before every name.
    names = [line.split()[-1].split("@")[0][sys.platform == "darwin":]
             for line in listed.stdout.splitlines()]
    assert "calloc" in names
    assert not [name for name in names if re.fullmatch(PRINTS_OR_EXITS, name)]
