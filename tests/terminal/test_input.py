"""Keys and the mouse, as different terminals send them."""

import re

import pytest
from playing import centre, saved_balls


@pytest.mark.parametrize("term, right, shift_up", [
    ("xterm-256color", "\x1bOC", "\x1b[1;2A"),
    ("tmux-256color", "\x1b[C", "\x1b[1;2A"),
    ("screen", "\x1bOC", "\x1b[1;2A"),
    ("rxvt", "\x1b[C", "\x1b[a"),
    ("linux", "\x1b[C", "K"),
    ("vt100", "\x1bOC", "K"),
])
def test_arrows(play, term, right, shift_up):
    game = play(env={"TERM": term})
    game.send(right + shift_up)
    game.wait_for("centre (0.05, 0.01)")


def test_keys_typed_before_the_first_frame_count(start, games):
    game = start("play", background="rgb:ffff/ffff/ffff")
    game.press("Right", "Enter", "Enter", "Enter", "Enter")
    game.wait_for("ratio 4")
    assert saved_balls(games)[0] == ["0.05", "0"]


def test_no_key_of_a_flood_is_lost(play):
    game = play()
    game.press(*["Right", "Left"] * 1500, "Shift-Up")
    game.wait_for("centre (0, 0.01)")


def test_escape_needs_no_key_after_it(play):
    game = play()
    before = game.still_text()
    game.press(":", "7")
    game.wait_until(lambda: game.text != before)
    game.send("\x1b")
    game.wait_until(lambda: game.text == before, "Escape to close the prompt")


def test_alt_and_function_keys_do_nothing(play):
    game = play()
    before = game.still_text()
    alt = [f"\x1b{key}" for key in "qul?:é\x7f"]
    function_keys = ["\x1b[15~", "\x1b[15;2~", "\x1b[28~", "\x1b[[E", "\x1bOP", "\x1b[1;2S",
                     "\x1bO2Q", "\x1b[23$", "\x1b[15^"]
    game.send("".join(alt + function_keys))
    assert game.still_text() == before
    game.press("Right")
    game.wait_for("centre (0.05, 0)")


def test_keys_after_quitting_are_left_for_the_shell(start_command, binary):
    shell = start_command("sh", "-c", '"$0" play; head -c 5 | tr a-z A-Z', binary)
    shell.wait_for("cover p1")
    shell.send("qhello\n")
    assert shell.wait_for_exit() == 0
    assert b"HELLO" in shell.output


def test_the_mouse_aims_past_column_223(play):
    game = play(size=(420, 100))
    game.still_text()
    places = []
    for column in (200, 230, 260):
        game.click(column, 30)
        game.settle()
        places.append(centre(game)[0])
    assert places[0] < places[1] < places[2]


def test_a_press_aims_before_the_button_is_released(play):
    game = play()
    game.still_text()
    game.send("\x1b[<0;10;6M")
    game.wait_until_gone("centre (0, 0)")
    pressed = centre(game)
    game.send("\x1b[<32;20;6M")
    game.settle()
    assert centre(game)[0] > pressed[0]


def test_a_terminal_without_a_mouse_is_asked_nothing(play):
    assert not re.search(rb"\x1b\]|\x1b\[c|\x1b\[\?100", play(env={"TERM": "vt100"}).output)
