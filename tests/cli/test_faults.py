"""The commands in bad surroundings: a full disk, a closed pipe, a signal, a foreign locale."""

import os
import pty
import resource
import signal
import subprocess

import pytest

CALLS = ["--help", "list", "run", "run --json", "verify g.jsonl", "verify g.jsonl --csv",
         "tournament --space hex", "tournament --alice pentagon --bob random --json",
         "tournament --alice pentagon --bob random --csv --timeout 0.5"]


@pytest.fixture
def start(binary, unitcover, tmp_path):
    """Starts the program beside a record, g.jsonl, with streams of the test's choosing."""
    unitcover("run", "--record", "g.jsonl")

    def popen(*arguments, **options):
        options.setdefault("stderr", subprocess.PIPE)
        return subprocess.Popen([binary, *arguments], cwd=tmp_path, encoding="utf-8", **options)

    return popen


@pytest.fixture
def closed_pipe():
    reading, writing = os.pipe()
    os.close(reading)
    yield writing
    os.close(writing)


def assert_fails(process, message):
    complaint = process.communicate(timeout=300)[1]
    assert process.returncode == 1
    assert message in complaint and len(complaint.splitlines()) == 1


@pytest.mark.parametrize("call", CALLS)
def test_a_full_disk_is_reported(start, need, call):
    need("/dev/full")
    with open("/dev/full", "w") as full:
        assert_fails(start(*call.split(), stdout=full), "standard output: No space left")


@pytest.mark.parametrize("call", CALLS)
def test_a_closed_pipe_is_reported(start, closed_pipe, call):
    assert_fails(start(*call.split(), stdout=closed_pipe), "standard output: Broken pipe")


def test_a_closed_pipe_does_not_cut_the_record(start, closed_pipe, record_lines):
    assert_fails(start("run", "--record", "new.jsonl", stdout=closed_pipe), "Broken pipe")
    assert record_lines("new.jsonl") == record_lines("g.jsonl")


def test_closed_output_does_not_land_in_the_record(start, record_lines):
    assert_fails(start("run", "--record", "new.jsonl", preexec_fn=lambda: os.close(1)), "output")
    assert record_lines("new.jsonl") == record_lines("g.jsonl")


@pytest.mark.parametrize("call, message", [
    ("run --record /dev/full", "/dev/full: No space left"),
    ("run --record absent/g.jsonl", "absent/g.jsonl: No such file"),
    ("run --record .", "Is a directory"),
    ("tournament --space hex --save-worst g.jsonl", "Not a directory"),
    ("tournament --space hex --save-worst g.jsonl/worst", "Not a directory"),
])
def test_a_place_that_cannot_be_written_is_named(start, need, call, message):
    need(*(word for word in call.split() if word.startswith("/dev/")))
    assert_fails(start(*call.split()), message)


def room_for(size):
    return {"preexec_fn": lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))}


def test_a_disk_that_fills_leaves_a_valid_record(unitcover, objects):
    done = unitcover("run", "--dim", 8, "--record", "g.jsonl", status=1, **room_for(600))
    assert "g.jsonl" in done.stderr
    [kept] = objects("verify", "g.jsonl")
    assert kept["valid"] and not kept["finished"] and kept["balls"] > 0


def test_a_disk_that_fills_loses_no_standing(objects):
    rows = objects("tournament", "--space", "hex", "--save-worst", "w", status=1, **room_for(20))
    assert len(rows) > 1 and all(row["worst"] == 3 and "record" not in row for row in rows)


def interrupt_while_bot_thinks(start, tmp_path, number, *arguments):
    os.mkfifo(tmp_path / "thinking")
    bot = "exec:read -r game; read -r point; echo $$ > thinking; exec sleep 600"
    process = start(*arguments, "--bob", bot, "--timeout", "600", stdout=subprocess.PIPE,
                    preexec_fn=lambda: signal.signal(number, signal.SIG_DFL))
    bot_id = int((tmp_path / "thinking").read_text())
    process.send_signal(number)
    printed = process.communicate(timeout=300)[0]
    assert process.returncode == -number
    with pytest.raises(ProcessLookupError):
        os.kill(bot_id, 0)
    return printed


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_signal_stops_the_bot_and_keeps_the_record(start, tmp_path, record_lines, number):
    interrupt_while_bot_thinks(start, tmp_path, number, "run", "--record", "new.jsonl")
    assert record_lines("new.jsonl")[1:] == [{"point": ["0", "0"]}]


def test_an_interrupted_tournament_prints_what_it_has(start, tmp_path):
    printed = interrupt_while_bot_thinks(start, tmp_path, signal.SIGINT,
                                         "tournament", "--alice", "planar", "--bob", "grid")
    assert printed.splitlines()[1].split()[:2] == ["grid", "planar"] and "exec:" not in printed


def test_progress_is_for_a_terminal_and_is_wiped(start, centring_bot):
    slow_bot = centring_bot.replace("exec:", "exec:sleep 0.15; : \x1b[2J; ")
    call = ("tournament", "--alice", "hex", "--bob", slow_bot, "--games", "2")
    quiet = start(*call, stdout=subprocess.PIPE).communicate(timeout=300)
    assert quiet[1] == ""
    ours, theirs = pty.openpty()
    assert start(*call, stdout=subprocess.PIPE, stderr=theirs).communicate(timeout=300)[0] == \
        quiet[0]
    os.write(theirs, b"\n")
    with os.fdopen(ours, "rb") as terminal:
        *_, drawn, wiped, _, _ = terminal.readline().decode().split("\r")
    os.close(theirs)
    assert "game 2 of 2" in drawn and drawn.isprintable() and wiped == " " * len(drawn)


@pytest.fixture(scope="module")
def german(tmp_path_factory):
    if not os.path.exists("/usr/share/i18n/locales/de_DE"):
        pytest.skip("this system has no locale sources")
    folder = tmp_path_factory.mktemp("locale")
    # Latin-1 is far quicker to compile than UTF-8.
    subprocess.run(["localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder / "de_DE"], check=True)
    environment = {**os.environ, "LOCPATH": str(folder), "LC_ALL": "de_DE"}
    assert subprocess.check_output(["locale", "decimal_point"], env=environment) == b",\n"
    return environment


@pytest.mark.parametrize("call", [*CALLS, "run --dim 5 --bob random --epsilon 0.01"])
def test_a_decimal_comma_changes_no_result(unitcover, german, call):
    unitcover("run", "--record", "g.jsonl")
    assert unitcover(*call.split(), env=german).stdout == unitcover(*call.split()).stdout


def test_a_decimal_comma_changes_no_record(unitcover, german, tmp_path):
    unitcover("run", "--bob", "random", "--record", "german.jsonl", env=german)
    unitcover("run", "--bob", "random", "--record", "plain.jsonl")
    assert (tmp_path / "german.jsonl").read_bytes() == (tmp_path / "plain.jsonl").read_bytes()
