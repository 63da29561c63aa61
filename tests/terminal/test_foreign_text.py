"""Control characters in records, lessons, bots' output and names never reach the terminal."""

import pytest
from playing import write_record

# Sets the title, rings, starts a sequence in 8 bits, and turns the text around.
POISON = "\x1b]2;PWNED\x07\u009b31m\u202e"


def assert_harmless(terminal):
    for part in ["\x1b]2;", "\x07", "\u009b", "\u202e"]:
        assert part.encode() not in terminal.output
    assert b"PWNED" in terminal.output


def test_the_names_in_a_record(start, tmp_path):
    record = write_record(tmp_path / "a.jsonl", {"point": [0, 0]}, alice=POISON, bob=POISON)
    replay = start("replay", record)
    replay.wait_for("PWNED")
    replay.press("t")
    replay.wait_for("cover p1")
    assert replay.quit() == 0
    assert_harmless(replay)


def test_the_error_of_a_record(start, tmp_path):
    replay = start("replay", write_record(tmp_path / f"{POISON}.jsonl", space=POISON))
    assert replay.wait_for_exit() == 1
    assert_harmless(replay)


@pytest.mark.parametrize("header", [{"bob": POISON}, {"space": POISON}])
def test_a_saved_game_in_the_menu(start, games, header):
    write_record(games / f"{POISON}.jsonl", {"point": [0, 0]}, **header)
    menu = start()
    menu.click(*menu.find("Replay"))
    menu.wait_for("PWNED")
    menu.press("Enter")
    menu.still_text()
    assert_harmless(menu)


def test_a_lesson(start, tmp_path):
    (tmp_path / "a.txt").write_text(f"# {POISON}\n{POISON}\n\n## {POISON}\n@game human\n"
                                    f"@spot (0, 0); {POISON.replace(';', '')}\n{POISON}\n")
    lesson = start("lesson", "a.txt")
    lesson.wait_for("step 1")
    assert lesson.quit() == 0
    assert_harmless(lesson)


@pytest.mark.parametrize("command", ["cat poison", "cat poison >&2", f"exit 1 # {POISON}"])
def test_a_bot(start, tmp_path, command):
    (tmp_path / "poison").write_text(POISON + "\n")
    game = start("play", "--bob", f"exec:{command}", "--speed", 1000, size=(160, 24))
    game.wait_for("try again")
    assert game.quit() == 1
    assert_harmless(game)
