"""A builder's flags cannot change Alice's arithmetic: they are overridden, or refused."""

import json
import os
import platform
import shlex
import subprocess

import pytest

FMA = "-mfma" if platform.machine() in ("x86_64", "amd64") else ""  # elsewhere it is always there
PROBE = "double f(double a, double b, double c) { return (a * b + c + a) / 3 - a + b * 0; }\n"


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
    done = configure(CFLAGS=shlex.join(unsafe))
    assert done.returncode == 0, done.stdout
    steps = json.loads((tmp_path / "build" / "compile_commands.json").read_text())
    for command in {step["command"].partition(" -MD ")[0] for step in steps}:
        words = shlex.split(f"{command} {FMA}")
        plain = assembly([word for word in words if word not in unsafe], tmp_path / "build")
        assert assembly(words, tmp_path / "build") == plain
        assert assembly(words + unsafe, tmp_path / "build") != plain


@pytest.mark.parametrize("flags", [
    {"CFLAGS": "-O2 -ffast-math"}, {"CFLAGS": "-Ofast"}, {"LDFLAGS": "-Ofast"}])
def test_fast_maths_is_refused(configure, flags):
    done = configure(**flags)
    assert done.returncode != 0 and "would change how Alice plays" in done.stdout
