"""scripts/run with a build folder that is out of date, on a tiny project with the real Meson."""

import os
import shutil
import subprocess

import pytest

PROJECT = """project('unitcover', 'c')
config = configuration_data()
config.set10('HAVE_PIXELS', dependency('cairo', required: get_option('pixels')).found())
configure_file(output: 'config.h', configuration: config)
executable('unitcover', 'main.c')
"""
MAIN = '#include "config.h"\nint main(void) { return %d + HAVE_PIXELS; }\n'
OPTIONS = "option('pixels', type: 'feature', value: 'auto')\n"


@pytest.fixture
def checkout(root, tmp_path, need):
    need("meson", "ninja", "pkg-config")
    folder = tmp_path / "first place"
    shutil.copytree(root / "scripts", folder / "scripts")
    # Nothing is to be installed, and only the libraries in tmp_path exist.
    with open(folder / "scripts" / "packages.sh", "a") as file:
        file.write("require() { :; }\n")
    (folder / "meson.build").write_text(PROJECT)
    (folder / "meson_options.txt").write_text(OPTIONS)
    (folder / "main.c").write_text(MAIN % 10)
    return folder


@pytest.fixture
def environment(tmp_path):
    kept = {name: value for name, value in os.environ.items()
            if not name.startswith(("UNITCOVER", "PKG_CONFIG"))}
    return {**kept, "PKG_CONFIG_LIBDIR": tmp_path, "XDG_CACHE_HOME": tmp_path}


@pytest.fixture
def run(environment):
    return lambda folder: subprocess.run([folder / "scripts" / "run"], env=environment).returncode


def install_pixels(folder):
    for name in ("cairo", "pangocairo", "zlib"):
        (folder / f"{name}.pc").write_text(f"Name: {name}\nDescription: none\nVersion: 9\n")


@pytest.mark.parametrize("move", [shutil.move, shutil.copytree])
def test_a_checkout_that_was_moved_or_copied_builds_its_own_sources(checkout, run, tmp_path, move):
    assert run(checkout) == 10
    moved = tmp_path / "zweiter Ort ü"
    move(checkout, moved)
    (moved / "main.c").write_text(MAIN % 20)
    (moved / "meson.build").touch()
    assert run(moved) == 20


def test_a_build_from_an_older_commit_gains_pixels(checkout, run, tmp_path):
    (checkout / "meson_options.txt").write_text("")
    (checkout / "meson.build").write_text(
        PROJECT.replace("dependency('cairo', required: get_option('pixels')).found()", "false"))
    assert run(checkout) == 10
    (checkout / "meson_options.txt").write_text(OPTIONS)
    (checkout / "meson.build").write_text(PROJECT)
    install_pixels(tmp_path)
    assert run(checkout) == 11


@pytest.mark.parametrize("option, status", [("auto", 11), ("disabled", 10)])
def test_libraries_that_come_later_are_used_unless_refused(checkout, run, environment, tmp_path,
                                                           option, status):
    subprocess.run(["meson", "setup", checkout / "build", checkout, f"-Dpixels={option}"],
                   env=environment, check=True)
    assert run(checkout) == 10
    install_pixels(tmp_path)
    assert run(checkout) == status


def test_two_at_once_both_start(checkout, environment):
    both = [subprocess.Popen([checkout / "scripts" / "run"], env=environment) for _ in range(2)]
    assert [process.wait() for process in both] == [10, 10]


@pytest.fixture
def run_without_locks(checkout, environment, tmp_path, need):
    """Every lock that is tried in the checkout fails, as on some NFS homes."""
    need("strace")
    locks = ["build.lock", "build/.lock-test", "build/meson-private/meson.lock"]
    refuse = ["strace", "-f", "-o", os.devnull, "-e", "trace=flock", "--inject=flock:error=ENOLCK",
              *(f"--trace-path={checkout / lock}" for lock in locks)]
    if subprocess.run([*refuse, "true"]).returncode != 0:
        pytest.skip("strace may not trace here")
    return lambda *command: subprocess.run([*refuse, *command], capture_output=True, text=True,
                                           env={**environment, "TMPDIR": tmp_path})


def test_without_locks_it_builds_once_in_a_local_folder(checkout, run_without_locks, tmp_path):
    assert "lock" in run_without_locks("meson", "setup", checkout / "build", checkout).stdout
    first, second = (run_without_locks(checkout / "scripts" / "run") for _ in range(2))
    assert (first.returncode, second.returncode) == (10, 10)
    [program] = tmp_path.glob(f"unitcover-{os.getuid()}/*/unitcover")
    assert f"building in {program.parent}" in first.stderr and not second.stderr


@pytest.mark.parametrize("kind", ["open to all", "a link"])
def test_a_local_folder_that_others_could_fill_is_refused(checkout, run_without_locks, tmp_path,
                                                          kind):
    folder = tmp_path / f"unitcover-{os.getuid()}"
    if kind == "a link":
        folder.symlink_to(tmp_path)
    else:
        folder.mkdir()
        folder.chmod(0o777)
    done = run_without_locks(checkout / "scripts" / "run")
    assert done.returncode == 1 and "UNITCOVER_BUILD_DIR" in done.stderr
