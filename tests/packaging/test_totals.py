"""What scripts/test says at its end, from the real output of pytest and of cmocka."""

import json
import os
import shutil
import subprocess
import sys

import pytest

PYTHON = """import pytest
def test_runs(): pass
@pytest.mark.parametrize("case", ["a b", "c::d"])
def test_tool(need, case): need("no-such-tool")
def test_other_build(): pytest.skip("built without pixels")
"""
C = """#include "support/test.h"
TEST(runs) {}
TEST(tool) { print_message("a word first\\n"); SKIP("this system has no abacus"); }
TEST(silent) { skip(); }
int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(runs), cmocka_unit_test(tool),
                                       cmocka_unit_test(silent)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
"""


@pytest.fixture
def totals(root, tmp_path, need):
    need("cc", "pkg-config")
    shutil.copy(root / "tests" / "conftest.py", tmp_path)
    (tmp_path / "test_a.py").write_text(PYTHON)
    (tmp_path / "b.c").write_text(C)
    flags = subprocess.check_output(["pkg-config", "--cflags", "--libs", "cmocka"], text=True)
    subprocess.run(["cc", "b.c", "-o", "b", f"-I{root}/tests", f"-I{root}/src", f"-I{root}/include",
                    *flags.split()], cwd=tmp_path, check=True)
    commands = {"unitcover:program / cli/a": [sys.executable, "-m", "pytest", "-q"],
                "unitcover:unit / base/b": ["./b"]}
    with open(tmp_path / "log", "w") as log:
        for name, command in commands.items():
            done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
            print(json.dumps({"name": name, "result": "OK", "stdout": done.stdout,
                              "stderr": done.stderr}), file=log)
    return lambda need_tools: subprocess.run(
        [sys.executable, root / "scripts" / "totals.py", tmp_path / "log"], capture_output=True,
        text=True, env={**os.environ, "UNITCOVER_NEED_TOOLS": need_tools})


@pytest.mark.parametrize("need_tools, word, last, status", [
    ("", "Skipped", "0 failed, 5 skipped", 0), ("1", "FAILED", "3 failed, 2 skipped", 1)])
def test_every_skip_is_named_and_in_ci_a_missing_tool_fails(totals, need_tools, word, last, status):
    done = totals(need_tools)
    assert done.stdout.splitlines() == [
        "Skipped in base/b: no reason given", "  silent",
        f"{word} in base/b: this system has no abacus", "  tool",
        "Skipped in cli/a: built without pixels", "  test_other_build",
        f"{word} in cli/a: this system has no no-such-tool", "  test_tool (2)",
        f"2 passed, {last}"]
    assert done.returncode == status
