"""The few words of the screens that tests rely on, and the records that games leave behind."""

import json
import re
from fractions import Fraction

CENTRE = re.compile(r"centre \((\S+), (\S+)\)")
GAME_OVER = "Game over"
HEADER = {"format": "unitcover-game", "version": 1, "space": "euclidean", "dim": 2}


def centre(game):
    match = CENTRE.search(game.text.replace("\u2212", "-"))
    return match and (float(match[1]), float(match[2]))


def words(screen):
    """The text beside the picture, or of a screen without one, as one line."""
    rows = [line.rpartition("│")[2] for line in screen.text.splitlines()[1:-2]]
    return " ".join(" ".join(rows).split())


def cover(game, *points):
    """Centres a ball on each of these points as it comes."""
    for point in points:
        game.wait_for(f"cover p{point}")
        game.press("Enter")


def finish(game, first=1):
    """Plays out the game that `play` opens with."""
    cover(game, *range(first, 5))
    game.wait_for("ratio 4")


def read_record(path):
    return [json.loads(line) for line in path.read_text().splitlines()]


def write_record(path, *moves, **header):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("".join(json.dumps(line) + "\n" for line in [{**HEADER, **header}, *moves]))
    return path


def coordinates(path, kind):
    """Every "point" or every "ball" of a record, exactly."""
    return [tuple(map(Fraction, line[kind])) for line in read_record(path) if kind in line]


def saved(games):
    """The only record in the folder."""
    (record,) = games.glob("*.jsonl")
    return record


def saved_moves(games):
    return read_record(saved(games))[1:]


def saved_balls(games):
    return [move["ball"] for move in saved_moves(games) if "ball" in move]


def next_record(game, games, action):
    """Presses a key, and returns the one record that it starts."""
    before = set(games.glob("*.jsonl"))
    game.press(action)
    (record,) = game.wait_until(lambda: set(games.glob("*.jsonl")) - before, "a new record")
    return record
