#!/usr/bin/env python3
"""The shortest Bob: he centres each ball on its point. Copy him, and change choose_centre().

    unitcover run --bob 'exec:python3 centered.py'
"""

import sys


def choose_centre(point: list[float]) -> list[float]:
    """Any centre within distance 1 of the point is legal."""
    return point


for line in sys.stdin:
    word, *values = line.split()
    if word == "point":
        centre = choose_centre([float(value) for value in values])
        print(*centre, flush=True)  # without the flush, the answer would never arrive
