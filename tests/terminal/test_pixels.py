"""The picture in pixels, in mock terminals that answer in good and bad ways."""

import shlex
import signal
import subprocess
import time
from dataclasses import replace

import pytest
from graphics import KITTY, SIXEL, SIXEL_CELL, Abilities, KittyImage, SixelImage
from playing import centre, finish

both = pytest.mark.parametrize("abilities", [KITTY, SIXEL], ids=["kitty", "sixel"])
KITTY_ANSWERS = ("\x1b]11;rgb:00/00/00\x1b\\\x1b_Gi=31;OK\x1b\\\x1bP>|kitty(0.26.5)\x1b\\"
                 "\x1b[6;20;10t\x1b[?1016;2$y\x1b[?62;c")


@pytest.fixture(autouse=True)
def needs_pixels(request, has_feature):
    if has_feature("PIXELS") == ("without_pixels" in request.node.name):
        pytest.skip("built with pixels" if has_feature("PIXELS") else "built without pixels")


@pytest.fixture
def shown(play):
    """Starts a game, and waits until its image stands still."""

    def run(abilities, *arguments, **options):
        game = play(*arguments, abilities=abilities, **options)
        wait_for_image(game)
        return game

    return run


def wait_for_image(game):
    game.wait_until(lambda: game.graphics.cells, "an image")
    game.still_text()


def samples(game, step=3):
    width, height = game.graphics.cell
    return {(x, y): game.graphics.pixel(x, y) for x in range(0, game.screen.columns * width, step)
            for y in range(0, game.screen.lines * height, step)}


def text_under_images(game):
    return "".join(game.cell(*place).data for place in game.graphics.cells).strip(" " + SIXEL_CELL)


# Finding out what the terminal can do


@pytest.mark.parametrize("abilities, arguments, env, kind", [
    (KITTY, [], {}, KittyImage),
    (SIXEL, [], {}, SixelImage),
    (replace(SIXEL, kitty=b"OK"), [], {}, KittyImage),
    (replace(SIXEL, kitty=b"ENOTSUPPORTED:no"), [], {}, SixelImage),
    (replace(SIXEL, colours=None, limit=None), [], {}, SixelImage),
    (replace(KITTY, cell=None), [], {}, KittyImage),
    (replace(KITTY, cell=(0, 99999)), [], {}, KittyImage),
    (replace(SIXEL, name=b"foot(1.13.1)"), [], {"TMUX": "of the shell that began it"}, SixelImage),
    (replace(SIXEL, name=b"Zellij(4301)"), ["--graphics", "sixel"], {}, SixelImage),
    (replace(SIXEL, kitty=b"OK"), ["--graphics", "sixel"], {}, SixelImage),
    (Abilities(identity=None), ["--graphics", "kitty"], {}, KittyImage),
    (Abilities(), [], {"UNITCOVER_GRAPHICS": "sixel"}, SixelImage),
    (KITTY, ["--graphics", "auto"], {"UNITCOVER_GRAPHICS": "cells"}, KittyImage),
    (KITTY, [], {"UNITCOVER_GRAPHICS": ""}, KittyImage),
])
def test_it_chooses_pixels(shown, abilities, arguments, env, kind):
    game = shown(abilities, *arguments, env=env)
    assert {type(image) for image in game.graphics.sent} == {kind}
    assert not text_under_images(game)


@pytest.mark.parametrize("abilities, arguments, env", [
    (Abilities(), [], {}),
    (Abilities(identity=None), [], {}),
    (Abilities(identity=b"4;6", cell=(8, 17)), [], {}),
    (replace(KITTY, kitty=b"EINVAL:" + b"quit? " * 100), [], {}),
    (replace(KITTY, identity=None), [], {}),
    (replace(SIXEL, colours=16), [], {}),
    (replace(SIXEL, cell=None), [], {}),
    (replace(SIXEL, cell=(0, 0)), [], {}),
    (replace(SIXEL, cell=(9000, 20000)), [], {}),
    (replace(SIXEL, name=b"Zellij(4301)"), [], {}),
    (replace(KITTY, name=b"Zellij(4500)"), [], {}),
    (replace(SIXEL, name=b"tmux 3.6a"), [], {}),  # as through ssh
    (replace(SIXEL, name=b"tmux 3.6a"), [], {"TMUX": "a", "PATH": "/nowhere"}),
    (SIXEL, [], {"TERM": "tmux-256color"}),
    (SIXEL, [], {"STY": "a", "XTERM_VERSION": "XTerm(379)"}),
    (KITTY, ["--graphics", "cells"], {}),
    (KITTY, ["--ascii"], {}),
    (KITTY, [], {"UNITCOVER_GRAPHICS": "cells"}),
    (KITTY, [], {"NO_COLOR": "1"}),
])
def test_it_chooses_cells(play, abilities, arguments, env):
    game = play(*arguments, abilities=abilities, env=env)
    game.press("Right")
    game.wait_for("centre (0.05, 0)")
    assert not game.graphics.sent and not game.screen.private_mode(1016)


@pytest.mark.parametrize("env", [
    {"TERM": "linux"}, {"TERM": "tmux-256color"}, {"TERM": "screen"}, {"TMUX": "a"}, {"STY": "a"},
    {"TERM_PROGRAM": "Apple_Terminal"},
])
def test_a_terminal_that_would_print_kittys_question_is_not_asked(play, env):
    assert b"\x1b_" not in play(abilities=KITTY, env=env).output


def test_a_wrong_variable_is_named(start):
    game = start("play", env={"UNITCOVER_GRAPHICS": "pixels"})
    assert game.wait_for_exit() == 2
    assert b"UNITCOVER_GRAPHICS" in game.output and b"sixel" in game.output


def test_a_build_without_pixels_says_so(start, play):
    game = start("play", "--graphics", "kitty")
    assert game.wait_for_exit() == 1
    assert b"built without pixels" in game.output
    assert b"\x1b_" not in play(abilities=KITTY).output


@pytest.mark.parametrize("pieces", [
    [KITTY_ANSWERS], [KITTY_ANSWERS[i:i + 7] for i in range(0, len(KITTY_ANSWERS), 7)],
    [piece + "\x1b" for piece in KITTY_ANSWERS.split("\x1b")[:-1]] + ["[?62;c"],
], ids=["complete", "in pieces", "cut after every escape"])
def test_late_answers_bring_pixels_and_press_no_key(play, pieces):
    game = play(answers=False)
    game.send(":12")  # any key would show in this prompt, and Escape would close it
    game.wait_for("12")
    prompt = game.lines[-1]
    for piece in pieces:
        game.send(piece)
        time.sleep(0.05)  # longer than the pause that makes the Escape key
    wait_for_image(game)
    assert game.lines[-1] == prompt


@pytest.mark.parametrize("cut", ["\x1b_Gi=31;O", "\x1b[?62;", "\x1b]11;rgb:"])
def test_an_answer_that_is_cut_short_does_not_take_the_keyboard(play, cut):
    game = play(answers=False)
    game.send(cut)
    game.press("Right")
    game.wait_for("centre (0.05, 0)")


def test_escape_works_while_an_answer_is_due(play):
    game = play(answers=False)
    before = game.still_text()
    game.send(":7")
    game.wait_until(lambda: game.text != before)
    game.send("\x1b")
    game.wait_until(lambda: game.text == before, "Escape to close the prompt")


def test_answers_after_a_quick_exit_do_not_reach_the_shell(start_command, binary):
    shell = start_command("sh", "-c", '"$0" play; echo gone; head -n 1 | od -c', binary,
                          answers=False)
    shell.wait_until(lambda: b"\x1b[c" in shell.output)
    shell.send("q" + KITTY_ANSWERS)
    shell.wait_until(lambda: b"gone" in shell.output)
    shell.send("\n")
    assert shell.wait_for_exit() == 0
    assert b"0000001" in shell.output  # the length of that line


# What is shown


@pytest.mark.parametrize("limit", [(1000, 1000), (200, 220)])
def test_both_protocols_show_the_same_picture(shown, limit):
    games = [shown(abilities, "--theme", "light")
             for abilities in (KITTY, replace(SIXEL, limit=limit))]
    for game in games:
        game.press("Right", "Enter")
        game.wait_for("cover p2")
        game.still_text()
    assert games[0].graphics.cells == games[1].graphics.cells
    exact, sixels = map(samples, games)
    errors = [max(abs(a - b) for a, b in zip(exact[place], colour))
              for place, colour in sixels.items() if colour]
    assert len(set(exact.values())) > 3
    assert len(errors) > 0.98 * sum(map(bool, exact.values()))
    assert max(errors) <= 16 and sorted(errors)[len(errors) // 2] <= 1


def test_a_disk_is_round_whatever_the_cell(shown):
    game = shown(replace(KITTY, cell=(6, 19)))
    colours = [(place, colour) for place, colour in samples(game, 2).items() if colour]
    inked = [place for place, colour in colours if colour != colours[0][1]]
    width, height = (max(side) - min(side) for side in zip(*inked))
    assert width == pytest.approx(height, rel=0.1)


@both
def test_text_is_never_under_an_image(shown, abilities):
    game = shown(abilities)
    picture, cells = samples(game), game.graphics.cells
    game.press("?")
    game.wait_for("Help")
    assert not game.graphics.cells
    game.press("Escape", "e")
    game.send("/no/" + "folder/" * 30 + "a.svg\r")
    game.wait_for("a.svg:")
    game.still_text()
    assert game.graphics.cells < cells and not text_under_images(game)
    game.press("Escape")
    game.wait_until(lambda: game.graphics.cells == cells, "the complete image")
    game.still_text()
    assert samples(game) == picture


@both
def test_changing_text_leaves_the_image_alone(shown, abilities):
    game = shown(abilities, size=(80, 16))
    cells, start = game.graphics.cells, len(game.output)
    finish(game)
    game.press("u", "u")
    game.still_text()
    assert game.graphics.cells == cells and not text_under_images(game)
    assert game.graphics.moments_without_image == 0 and b"\x1b[2J" not in game.output[start:]
    assert len(game.graphics.placed) <= 1


@both
def test_the_same_picture_is_not_sent_again(shown, abilities):
    game = shown(abilities)
    count = len(game.graphics.sent)
    game.send(":12")
    game.wait_for("12")
    game.still_text()
    assert len(game.graphics.sent) == count
    written = len(game.output)
    with pytest.raises(subprocess.TimeoutExpired):
        game.process.wait(1.5)
    game.settle()
    assert len(game.output) == written


def picture_after(game, *keys):
    game.press(*keys)
    game.wait_for(f"centre ({0.05 * len(keys):g}, 0)")
    game.still_text()
    return samples(game)


def test_keys_do_not_queue_images_behind_a_slow_connection(shown):
    """The program takes a terminal that is silent for a second to have stopped answering. A run
    on a busy machine that takes so long shows nothing, and is made again."""
    for _ in range(10):
        game = shown(replace(KITTY))
        count, start = len(game.graphics.sent), time.monotonic()
        game.graphics.abilities.identity = None  # the terminal is still receiving
        for _ in range(4):
            game.press("Right")
            game.settle()
        if time.monotonic() < start + 1:
            break
    else:
        pytest.fail("four keys never took less than a second")
    assert len(game.graphics.sent) == count + 1
    game.graphics.abilities.identity = KITTY.identity
    game.send("\x1b[?62;22c")
    game.wait_for("centre (0.2, 0)")
    game.still_text()
    assert len(game.graphics.sent) == count + 2
    assert samples(game) == picture_after(shown(KITTY), *["Right"] * 4)


def test_a_terminal_that_stops_answering_still_gets_pictures(shown):
    game = shown(replace(KITTY))
    game.graphics.abilities.identity = None
    first = picture_after(game, "Right")  # the next image would wait for the answer to this one
    game.press("Right")
    game.wait_for("centre (0.1, 0)")
    game.still_text()
    assert first != samples(game) == picture_after(shown(KITTY), "Right", "Right")


# The mouse


def test_the_mouse_aims_to_the_pixel(shown):
    game = shown(KITTY)
    assert game.screen.private_mode(1016)
    places = []
    for button, x in [(0, 101), (32, 102), (32, 103)]:  # a press and a drag, all in one cell
        game.send(f"\x1b[<{button};{x};150M")
        game.still_text()
        places.append(centre(game)[0])
    assert places[0] < places[1] < places[2]
    game.send("\x1b[<32;-30;150M\x1b[<0;-30;-5m")
    game.still_text()
    assert centre(game)[0] < places[0]


def aim_at_pixel(game, x, y):
    game.send(f"\x1b[<0;{x};{y}M")
    game.still_text()
    return centre(game)


@pytest.mark.parametrize("name, env, first", [
    (b"XTerm(379)", {}, 1), (b"foot(1.13.1)", {}, 1), (b"WezTerm 20240203", {}, 1), (None, {}, 1),
    (b"kitty(0.26.5)", {}, 0), (b"ghostty 1.2.0", {}, 0), (b"xterm.js(6.0.0)", {}, 0),
    (None, {"TERM_PROGRAM": "vscode"}, 0), (b"XTerm(379)", {"TERM_PROGRAM": "vscode"}, 1),
])
def test_pixels_count_from_0_or_from_1(shown, name, env, first):
    """The origin is in the middle of the image, so pixels at equal distances from its two edges
    have opposite places."""
    game = shown(replace(KITTY, name=name), env=env)
    image = game.graphics.sent[-1]
    left, top = 8 * image.column + first, 17 * image.row + first
    near = aim_at_pixel(game, left + image.width // 2 - 20, top + image.height // 2 - 20)
    far = aim_at_pixel(game, left + image.width - 1 - (image.width // 2 - 20),
                       top + image.height - 1 - (image.height // 2 - 20))
    assert near[0] < 0 and near == (-far[0], -far[1])


def middle_of_disk(game):
    """The window's pixel in the middle of the only disk, found from the image itself."""
    width, height = game.graphics.cell
    colours = {(x, y): colour for x in range(int(game.screen.columns * width))
               for y in range(int(game.screen.lines * height))
               if (colour := game.graphics.pixel(x, y))}
    paper = next(iter(colours.values()))
    xs, ys = zip(*(place for place, colour in colours.items() if colour != paper))
    return (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2, (max(xs) - min(xs)) / 2


@both
@pytest.mark.parametrize("cell, name, margin", [
    ((22 / 3, 52 / 3), b"xterm.js(6.0.0)", 0), ((23 / 3, 50 / 3), None, 0),
    ((8, 17), b"iTerm2 3.5.0", 10)], ids=["rounded down", "rounded up", "whole, with a margin"])
def test_a_click_lands_on_what_it_points_at_whatever_the_cell(shown, abilities, cell, name, margin):
    whole = shown(replace(abilities)).graphics.cells
    game = shown(replace(abilities, cell=cell, name=name, margin=margin, pixel_mouse=2))
    assert game.graphics.cells == whole
    x, y, radius = middle_of_disk(game)
    first = name != b"xterm.js(6.0.0)"
    assert aim_at_pixel(game, round(x) + first, round(y) + first) == pytest.approx(
        (0, 0), abs=1.5 / radius)


def test_in_space_a_drag_turns_and_a_click_that_slips_aims(start):
    game = start("play", "--alice", "hemisphere", "--dim", 3, abilities=KITTY)
    game.wait_for("cover p1")
    game.press("Enter")
    game.wait_for("cover p2")
    wait_for_image(game)
    aim, picture = game.lines[-2], samples(game)
    game.send("\x1b[<0;130;220M\x1b[<32;160;240M\x1b[<0;160;240m")
    game.still_text()
    assert game.lines[-2] == aim and samples(game) != picture
    game.send("\x1b[<0;130;220M\x1b[<32;131;221M\x1b[<0;131;221m")
    game.wait_until(lambda: game.lines[-2] != aim, "the ball to move")


@pytest.mark.parametrize("answer", [None, 0, 4])
def test_the_mouse_counts_cells_unless_pixels_are_offered(shown, answer):
    game = shown(replace(KITTY, pixel_mouse=answer))
    assert not game.screen.private_mode(1016)
    game.click(10, 10)
    game.wait_until_gone("centre (0, 0)")


# Leaving nothing behind


@both
def test_a_resize_leaves_no_old_image(shown, abilities):
    game = shown(replace(abilities))
    cells = game.graphics.cells
    game.resize(120, 40)
    game.wait_until(lambda: len(game.graphics.cells) > len(cells), "a larger image")
    game.resize(30, 10)
    game.wait_for("too small")
    assert not game.graphics.cells
    game.graphics.abilities.cell = (12, 24)  # the font has grown
    game.resize(80, 24)
    wait_for_image(game)
    assert game.graphics.cells == cells
    assert game.graphics.sent[-1].width == 12 * game.graphics.sent[-1].columns


@both
@pytest.mark.parametrize("number", [0, signal.SIGTERM, signal.SIGSEGV, signal.SIGABRT])
def test_no_image_outlasts_the_program(shown, abilities, number):
    game = shown(abilities, env={"ASAN_OPTIONS": "handle_segv=0"})
    if number:
        game.signal(number)
    else:
        game.press("q")
    assert game.wait_for_exit() == -number
    assert not game.graphics.cells
    assert not any(map(game.screen.private_mode, (1006, 1016, 2026)))


@pytest.mark.parametrize("changes, on, on_afterwards", [
    ({}, True, True), ({}, False, False), ({"reports_corner": False}, True, False),
    ({"name": b"XTerm(369)"}, True, True),
    ({"name": b"XTerm(366)", "inverts_corner": True}, True, True),
])
def test_mode_80_does_not_move_the_image(start_command, shown, binary, changes, on, on_afterwards):
    game = start_command("sh", "-c", 'printf "$1"; exec "$0" play', binary, "\x1b[?80h" * on,
                         abilities=replace(SIXEL, **changes))
    wait_for_image(game)
    assert game.graphics.cells == shown(SIXEL).graphics.cells
    assert game.quit() == 0
    assert game.screen.private_mode(80) == on_afterwards


@both
def test_ctrl_z_takes_the_image_away_and_fg_brings_it_back(start_command, binary, abilities):
    shell = start_command("bash", "--norc", "--noediting", "-i", abilities=abilities)
    shell.send(shlex.quote(binary) + " play\n")
    wait_for_image(shell)
    picture, in_pixels = samples(shell), shell.screen.private_mode(1016)
    shell.press("Ctrl-Z")
    shell.wait_until(lambda: b"Stopped" in shell.output)
    assert not shell.graphics.cells and not shell.screen.private_mode(1016)
    shell.send("fg\n")
    wait_for_image(shell)
    assert samples(shell) == picture and shell.screen.private_mode(1016) == in_pixels
