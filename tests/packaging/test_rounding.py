"""A builder's flags cannot change Alice's arithmetic: they are overridden, or refused."""

import json
import os
import re
import shlex
import subprocess
from pathlib import Path

import pytest

# On x86, fused multiply-add needs a flag and a processor that has it.
CPU = Path("/proc/cpuinfo")
FMA = "-mfma" if CPU.exists() and " fma " in CPU.read_text() else ""
PROBE = """
double mix(double a, double b, double c) { return (a * b + c + a) / 3 - a + b * 0; }
void turn(double *restrict p, double c, double s)
{
    double x = p[0], y = p[1];
    p[0] = c * x - s * y;
    p[1] = c * y + s * x;
}
"""


@pytest.fixture
def configure(root, tmp_path, need):
    need("meson")
    return lambda **flags: subprocess.run(
        ["meson", "setup", tmp_path / "build", root, "-Dtests=disabled", "-Dpixels=disabled"],
        env={**os.environ, **flags}, capture_output=True, text=True)


def assembly(words, folder):
    return subprocess.check_output([*words, "-g0", "-w", "-S", "-o", "-", "-x", "c", "-"],
                                   input=PROBE, text=True, cwd=folder)


def test_flags_that_reorder_or_fuse_are_overridden_in_every_file(configure, tmp_path):
    unsafe = ["-ffp-contract=fast", "-fassociative-math", "-freciprocal-math",
              "-ffinite-math-only", "-fno-signed-zeros", "-fno-trapping-math"]
    done = configure(CFLAGS=f"-O3 {FMA} {shlex.join(unsafe)}")
    assert done.returncode == 0, done.stdout
    steps = json.loads((tmp_path / "build" / "compile_commands.json").read_text())
    for command in {step["command"].partition(" -MD ")[0] for step in steps}:
        words = shlex.split(command)
        plain = assembly([word for word in words if word not in unsafe], tmp_path / "build")
        assert assembly(words, tmp_path / "build") == plain
        assert not re.search(r"\bv?fn?m(add|sub|la|ls)", plain)
        assert assembly(words + unsafe, tmp_path / "build") != plain


@pytest.mark.parametrize("flags", [
    {"CFLAGS": "-O2 -ffast-math"}, {"CFLAGS": "-Ofast"}, {"LDFLAGS": "-Ofast"}])
def test_fast_maths_is_refused(configure, flags):
    done = configure(**flags)
    assert done.returncode != 0 and "would change how Alice plays" in done.stdout
