"""The game in every kind of terminal. See also test_input.py and test_process.py."""

import os
import re
import shutil
import subprocess
import tempfile

import pytest
from playing import centre, finish, saved_balls, saved_moves, write_record

BRAILLE = re.compile("[\u2801-\u28ff]")
WHITE, BLACK = "rgb:ffff/ffff/ffff", "rgb:0000/0000/0000"


def colours(game):
    """The numbers of all select-graphic-rendition sequences, each as a tuple."""
    return {tuple(int(number or 0) for number in parameters.split(b";"))
            for parameters in re.findall(rb"\x1b\[([\d;]*)m", game.output)}


def is_light(game):
    return game.cell(0, game.screen.lines // 2).bg in ("ffffff", "white")


# Characters and colours


@pytest.mark.parametrize("arguments, env", [
    (["--ascii"], {}),
    ([], {"LANG": "C"}),
    ([], {"LANG": None}),
    ([], {"LC_ALL": "POSIX"}),
    ([], {"LANG": "xx_XX.ISO-8859-1"}),
    ([], {"TERM": "linux"}),
    ([], {"TERM": "vt100"}),
])
def test_ascii_mode_sends_nothing_else(play, arguments, env):
    game = play(*arguments, env=env)
    finish(game)
    assert game.quit() == 0
    assert game.output.isascii()


@pytest.mark.parametrize("term", ["xterm", "xterm-256color", "screen", "tmux-256color", "rxvt"])
def test_outlines_are_braille_in_utf8(play, term):
    game = play(env={"TERM": term})
    assert BRAILLE.search(game.text)
    finish(game)
    assert game.quit() == 0


@pytest.mark.parametrize("env", [{"NO_COLOR": "1"}, {"TERM": "vt100"}, {"TERM": "xterm-mono"}])
def test_no_colour(play, env):
    game = play(env=env)
    finish(game)
    assert all(number < 30 for sequence in colours(game) for number in sequence)


def test_a_cursor_that_cannot_hide_keeps_out_of_the_picture(play):
    game = play(env={"TERM": "vt100"})
    game.press("Right")
    game.wait_for("centre (0.05, 0)")
    assert (game.screen.cursor.x, game.screen.cursor.y) == (79, 23)


def test_an_empty_no_color_counts_as_unset(play):
    assert any(sequence[:2] == (38, 5) for sequence in colours(play(env={"NO_COLOR": ""})))


@pytest.mark.parametrize("term", ["xterm", "linux", "screen"])
def test_eight_colours(play, term):
    game = play(env={"TERM": term})
    finish(game)
    numbers = {number for sequence in colours(game) for number in sequence}
    assert len(numbers & set(range(30, 38))) >= 3
    assert not numbers & {38, 48, *range(90, 108)}


@pytest.mark.parametrize("theme", ["dark", "light"])
def test_direct_colour_is_never_sent_as_a_palette_number(start, has_feature, theme):
    if not has_feature("INIT_EXTENDED_PAIR"):
        pytest.skip("built without direct colour")
    if subprocess.call(["tput", "-Txterm-direct256", "cols"], stdout=subprocess.DEVNULL) != 0:
        pytest.skip("this system has no terminfo for xterm-direct256")
    # The emulator cannot read these colours, so the test keeps to the bytes.
    game = start("play", "--theme", theme, env={"TERM": "xterm-direct256"})
    for word in (b"p1", b"p2", b"p3", b"p4"):
        game.wait_until(lambda: word in game.output, "the next point")
        game.press("Enter")
    game.wait_until(lambda: b"enough" in game.output, "the ending")
    assert re.search(rb"48[:;]2[:;]", game.output)
    assert not re.search(rb"[34]8[:;]5[:;]", game.output)


def test_eight_colours_on_white_are_never_paled_by_bold(play):
    game = play("--theme", "light", env={"TERM": "xterm"})
    finish(game)
    assert not any(1 in sequence for sequence in colours(game))


@pytest.mark.parametrize("arguments, options, light", [
    ([], {}, False),
    ([], {"answers": False}, False),
    ([], {"background": WHITE}, True),
    ([], {"background": WHITE, "env": {"TERM": "xterm"}}, True),
    ([], {"env": {"COLORFGBG": "0;15"}}, True),
    ([], {"env": {"COLORFGBG": "0;15"}, "background": BLACK}, False),
    (["--theme", "dark"], {"background": WHITE}, False),
    (["--theme", "light"], {"background": BLACK}, True),
])
def test_theme(play, arguments, options, light):
    assert is_light(play(*arguments, **options)) == light


def test_a_late_answer_sets_the_theme_and_presses_no_key(play):
    game = play(answers=False)
    before = game.still_text()
    game.send(f"\x1b]11;{WHITE}\a\x1b[?62;22c")
    game.settle()
    assert is_light(game)
    assert game.text == before


def test_a_key_changes_the_theme_for_good(play):
    game = play(answers=False)
    game.press("T")
    game.send(f"\x1b]11;{BLACK}\a")
    game.settle()
    assert is_light(game)


def test_a_wrong_guess_at_the_theme_hides_nothing(play):
    game = play("--theme", "dark", background=WHITE)
    cells = [game.cell(column, row) for column in range(80) for row in range(24)]
    assert all(cell.bg != "default" for cell in cells)
    assert all(cell.fg not in ("default", cell.bg) for cell in cells if cell.data != " ")


def outline_shape(game):
    """Width over height, in cells, of the braille on the screen."""
    places = [(dot.start(), row) for row, line in enumerate(game.still_text().splitlines())
              for dot in BRAILLE.finditer(line)]
    width, height = (max(side) - min(side) + 1 for side in zip(*places))
    return width / height


@pytest.mark.parametrize("aspect", [1, 2, 3])
def test_aspect_keeps_disks_round(play, aspect):
    game = play("--aspect", aspect, size=(200, 60))
    assert outline_shape(game) == pytest.approx(aspect, rel=0.15)


# No terminal


@pytest.mark.parametrize("term", ["no-such-terminal", "dumb", "", None, "\x1b[31m"])
def test_an_unusable_term_points_to_run(start, games, term):
    game = start("play", env={"TERM": term})
    assert game.wait_for_exit() == 1
    assert b"TERM" in game.output and b"unitcover run" in game.output
    assert b"\x1b" not in game.output
    assert not list(games.glob("*"))


@pytest.mark.parametrize("call", ["play </dev/null", "play >out", "play <&-", "play >&-", ">out",
                                  "lesson planar >out", "replay a.jsonl >out"])
def test_no_terminal_points_to_run(start_command, binary, tmp_path, call):
    write_record(tmp_path / "a.jsonl")
    game = start_command("sh", "-c", f'exec "$0" {call}', binary)
    assert game.wait_for_exit() == 1
    assert b"unitcover run" in game.output


# A locale with a decimal comma


@pytest.fixture
def german(tmp_path, need):
    """The environment of a German locale, compiled for the occasion."""
    folder = tmp_path / "locales"
    folder.mkdir()
    need("localedef", "/usr/share/i18n/locales/de_DE")
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", folder / "de_DE.UTF-8"], check=True)
    env = {"LOCPATH": str(folder), "LC_ALL": "de_DE.UTF-8"}
    assert subprocess.check_output(["locale", "decimal_point"], env={**os.environ, **env}) == b",\n"
    return env


def test_a_decimal_comma_changes_nothing(play, games, german):
    results = []
    for env in ({}, german):
        game = play(env=env)
        assert BRAILLE.search(game.text)
        game.send(":0.25 -0.5\r")
        game.wait_for("cover p2")
        game.press("Right", "Enter", "Enter", "Enter")
        game.wait_for("ratio 4")
        assert game.quit() == 0
        assert saved_balls(games)[0] == ["0.25", "-0.5"]
        results.append(saved_moves(games))
        shutil.rmtree(games)
    assert results[0] == results[1]


# Inside tmux and screen


@pytest.fixture(params=["tmux", "screen"])
def multiplexed(request, start_command, binary, environment, need):
    """Starts the program inside a multiplexer that has a socket of its own."""
    need(request.param)
    with tempfile.TemporaryDirectory() as sockets:  # a socket's path must be short
        tmux = ["tmux", "-S", f"{sockets}/tmux", "-f", os.devnull]
        screen = ["screen", "-S", "game", "-c", os.devnull]
        begin, end = {"tmux": ([*tmux, "new-session"], [*tmux, "kill-server"]),
                      "screen": (screen, [*screen, "-X", "quit"])}[request.param]
        env = {"SCREENDIR": sockets}
        yield lambda *arguments, **options: start_command(*begin, binary, *arguments, env=env,
                                                          **options)
        subprocess.run(end, env={**environment, **env}, capture_output=True, check=False)


def test_a_whole_game_in_a_multiplexer(multiplexed, games):
    game = multiplexed("play", size=(100, 30))
    game.wait_for("centre (0, 0)")
    game.wait_until(lambda: BRAILLE.search(game.text), "braille")
    game.press("Right", "Shift-Up")
    game.wait_for("centre (0.05, 0.01)")
    game.resize(30, 10)
    game.wait_for("too small")
    game.resize(80, 24)
    finish(game)
    assert game.quit() == 0
    assert saved_balls(games)[0] == ["0.05", "0.01"]


def test_the_mouse_in_a_wide_multiplexer(multiplexed):
    game = multiplexed("play", size=(400, 40))
    game.wait_for("centre (0, 0)")
    game.click(250, 10)
    game.wait_until(lambda: (centre(game) or (0, 0))[0] > 0, "the disk to move right")
