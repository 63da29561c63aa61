"""What tests of the terminal need to know of the game that `play` opens with."""

import json
import re

CENTRE = re.compile(r"centre \((\S+), (\S+)\)")


def centre(game):
    match = CENTRE.search(game.text.replace("\u2212", "-"))
    return match and (float(match[1]), float(match[2]))


def finish(game):
    for point in range(1, 5):
        game.wait_for(f"cover p{point}")
        game.press("Enter")
    game.wait_for("ratio 4")


def saved_moves(games):
    (record,) = games.glob("*.jsonl")
    return [json.loads(line) for line in record.read_text().splitlines()[1:]]


def saved_balls(games):
    return [move["ball"] for move in saved_moves(games) if "ball" in move]
