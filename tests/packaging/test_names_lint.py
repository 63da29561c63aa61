"""scripts/names.py on small trees with one fault each."""

import subprocess
import sys

import pytest

SOUND = {
    "a/one.h": "typedef struct {\n    int x;\n} One;\n\nOne one_new(void);\n",
    "a/one.c": '#include "a/one.h"\n#include "b/two.h"\n',
    "b/two.h": "typedef struct Two Two;\nTwo *two_new(void);\n",
}


@pytest.mark.parametrize("files, fault", [
    ({}, ""),
    ({"b/three.h": "typedef enum { LEFT } One;\n"}, "the type One has two meanings"),
    ({"a/three.h": "typedef struct Two Two;\n"}, "the type Two has two meanings"),
    ({"b/three.h": "int one_more(void);\n"}, "the prefix one_ is used in two layers"),
    ({"b/two.c": '#include "a/one.h"\n'}, "includes form a circle"),
])
def test_each_kind_of_fault_is_found(root, tmp_path, files, fault):
    for name, text in {**SOUND, **files}.items():
        path = tmp_path / "src" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    done = subprocess.run([sys.executable, root / "scripts/names.py"], cwd=tmp_path,
                          capture_output=True, text=True)
    assert done.returncode == bool(fault)
    assert done.stdout.split(":")[0] == fault
