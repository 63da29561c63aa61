"""scripts/run and scripts/test on a machine that lacks things. Every tool here is a stand-in.
test_build_folder.py uses the real ones."""

import shutil
import subprocess

import pytest

STAND_INS = {
    "id": "echo 1000",
    "cc": "",
    "fc-list": "echo DejaVu",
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
    for tool in ["dirname", "readlink", "grep", "env", "rm", "mkdir", "touch", "cmp", "cp", "cat"]:
        (tmp_path / tool).symlink_to(shutil.which(tool))

    def run(name, *arguments, **changes):
        for tool, body in {**STAND_INS, **changes}.items():
            if body is not None:
                (tmp_path / tool).write_text(f"#!/bin/sh\n{body}\n")
                (tmp_path / tool).chmod(0o755)
        return subprocess.run([root / "scripts" / name, *arguments], capture_output=True, text=True,
                              env={"PATH": tmp_path, "UNITCOVER_BUILD_DIR": tmp_path,
                                   "HOME": tmp_path}, timeout=60)

    return run


def test_run_says_what_it_installs_and_then_starts_the_program(script):
    done = script("run", "play", "two words")
    assert done.stderr.startswith("unitcover: installing: sudo apt-get install ")
    assert "--no-install-recommends libjansson-dev\n" in done.stderr
    assert (done.stdout, done.returncode) == ("[play][two words]", 7)


def test_root_needs_no_sudo(script):
    done = script("run", id="echo 0")
    assert "apt-get install" in done.stderr and "sudo" not in done.stderr.split()


@pytest.mark.parametrize("manager, call", [
    ("dnf", "sudo dnf install -qy jansson-devel"),
    ("pacman", "sudo pacman -S --needed --noconfirm jansson"),
    ("apk", "sudo apk add jansson-dev"),
    ("brew", "brew install ncurses jansson"),
])
def test_each_package_manager_gets_its_own_names(script, manager, call):
    done = script("run", **{"apt-get": None, "sudo": 'printf "sudo "; "$@"',
                            manager: f'echo "{manager} $*"'})
    assert any(line.endswith(call) for line in done.stderr.splitlines()[1:])
    assert ("sudo" in done.stderr, done.returncode) == (manager != "brew", 7)


def test_without_root_it_goes_on_without_pixels(script):
    done = script("run", sudo=None, **{"pkg-config": '[ "$2" != cairo ]'})
    assert "libcairo2-dev" in done.stderr and "no pixel pictures" in done.stderr
    assert done.returncode == 7


@pytest.mark.parametrize("sudo", [None, "exit 1"])
def test_without_root_it_makes_a_conda_environment_once(script, tmp_path, sudo):
    tools = {"sudo": sudo, "micromamba": 'mkdir -p "$5"; echo "$*" >>"$HOME/calls"',
             "meson": 'echo "$CC" >"$HOME/compiler"', "unitcover": 'echo "$PATH"'}
    for _ in range(2):
        assert script("run", **tools).stdout == f"{tmp_path}\n"
    [call] = (tmp_path / "calls").read_text().splitlines()
    assert call.startswith("env create") and call.endswith("/environment.yml")
    assert (tmp_path / "compiler").read_text() == f"{tmp_path}/.cache/unitcover/conda/bin/cc\n"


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


WEB_TOOLS = {"pkg-config": "", "meson": 'echo "$*" >>"$HOME/calls"'}


@pytest.mark.parametrize("changes, call", [
    ({}, "clang lld wasi-libc libclang-rt-dev-wasm32"),
    ({"apt-get": None, "dnf": 'echo "dnf $*"'}, "dnf install -qy zig"),
])
def test_only_the_web_command_gets_its_tools_and_its_own_folder(script, tmp_path, changes, call):
    assert "installing" not in script("run", "play", "web", **WEB_TOOLS, **changes).stderr
    assert "-Dweb" not in (tmp_path / "calls").read_text()
    assert call in script("run", "web", "-o", "a.html", **WEB_TOOLS, **changes).stderr
    last = (tmp_path / "calls").read_text().splitlines()[-1]
    assert last.startswith(f"setup {tmp_path}-web ") and last.endswith(" -Dweb=true")


def test_without_a_compiler_for_the_page_it_says_what_to_install(script):
    done = script("run", "web", "-o", "a.html", sudo=None, **WEB_TOOLS)
    assert done.returncode == 1 and "needs zig" in done.stderr
