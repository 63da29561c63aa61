#!/usr/bin/env python3
"""A short Alice, who makes every Bob place 3 disks where one is enough. Can yours get 4?

    unitcover run --alice 'exec:python3 poles.py'
"""

import sys

REACH = 1.2  # over 1, so that Bob misses her points; under sqrt(2), so that one disk covers them


def show(point: complex) -> complex:
    """Plays a point that no disk covers, and returns the centre of the disk that Bob places."""
    print(point.real, point.imag, flush=True)  # without the flush, the point would never arrive
    _, x, y = input().split()  # "ball X Y"; for a covered point, the line is "covered"
    return complex(float(x), float(y))


if input().split() != ["game", "euclidean", "2"]:
    sys.exit("this Alice plays only in the plane")

first = show(0)
away = -first / abs(first) if first else 1  # the first disk misses this half of her circle
second = show(REACH * away)
side = away * 1j  # of the two ends of that half, take the one farther from the second disk
show(REACH * max(side, -side, key=lambda end: abs(end - second)))
print("end")
