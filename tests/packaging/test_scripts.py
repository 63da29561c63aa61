"""scripts/run and scripts/test on a machine that lacks things. Every tool here is a stand-in."""

import shutil
import subprocess

import pytest

STAND_INS = {
    "id": "echo 1000",
    "cc": "",
    "python3": "",
    "meson": "",
    "ninja": "",
    "pkg-config": '[ "$2" != jansson ]',
    "apt-get": 'echo "apt-get $*"',
    "sudo": 'echo sudo; "$@"',
    "unitcover": 'printf "[%s]" "$@"; exit 7',
}


@pytest.fixture
def script(root, tmp_path):
    for tool in ["dirname", "readlink", "grep", "env", "rm"]:
        (tmp_path / tool).symlink_to(shutil.which(tool))

    def run(name, *arguments, **changes):
        for tool, body in {**STAND_INS, **changes}.items():
            if body is not None:
                (tmp_path / tool).write_text(f"#!/bin/sh\n{body}\n")
                (tmp_path / tool).chmod(0o755)
        return subprocess.run([root / "scripts" / name, *arguments], capture_output=True, text=True,
                              env={"PATH": tmp_path, "UNITCOVER_BUILD_DIR": tmp_path}, timeout=60)

    return run


def test_run_says_what_it_installs_and_then_starts_the_program(script):
    done = script("run", "play", "two words")
    assert done.stderr.startswith("unitcover: installing with sudo apt-get: libjansson-dev\nsudo\n")
    assert "--no-install-recommends libjansson-dev\n" in done.stderr
    assert (done.stdout, done.returncode) == ("[play][two words]", 7)


def test_root_needs_no_sudo(script):
    done = script("run", id="echo 0")
    assert "apt-get install" in done.stderr and "sudo" not in done.stderr.split()


def test_nothing_is_installed_if_nothing_is_missing(script):
    assert "apt-get" not in script("run", **{"pkg-config": ""}).stderr


@pytest.mark.parametrize("name", ["run", "test"])
@pytest.mark.parametrize("absent", ["apt-get", "sudo"])
def test_where_it_cannot_install_it_names_the_packages(script, name, absent):
    done = script(name, **{absent: None})
    assert (done.stdout, done.returncode) == ("", 1)
    assert "please" in done.stderr and "libjansson-dev" in done.stderr


def test_a_failed_build_is_shown_and_nothing_starts(script):
    done = script("run", ninja="echo no room; exit 1")
    assert (done.stdout, done.returncode) == ("", 1)
    assert "no room" in done.stderr
