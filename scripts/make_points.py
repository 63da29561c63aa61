"""Writes the sample point files, the same every time: make_points.py assets/points"""

import math
import random
import sys
from pathlib import Path

Point = tuple[float, float]


def scatter(generator: random.Random, centre: Point, spread: float) -> Point:
    """A normal scatter, from random() alone: only its sequence is promised by every Python."""
    distance = spread * math.sqrt(-2 * math.log(1 - generator.random()))
    angle = 2 * math.pi * generator.random()
    return centre[0] + distance * math.cos(angle), centre[1] + distance * math.sin(angle)


def clusters(seed: int, count: int, centres: list[Point], spread: float) -> list[Point]:
    generator = random.Random(seed)
    return [scatter(generator, centres[int(generator.random() * len(centres))], spread)
            for _ in range(count)]


def towns() -> str:
    """Few enough for OPT to be exact, with a header and a column of names."""
    names = [start + end for start in ("Ash", "Birch", "Elm", "Fern", "Hazel", "Oak", "Reed", "Yew")
             for end in ("by", "ford", "ham", "ley", "ton", "wick")]
    places = clusters(1, len(names), [(2, 2), (5, 3.5), (8, 2.5)], 0.9)
    return "# Made-up towns, from scripts/make_points.py\nname,x,y\n" + "".join(
        f"{name},{x:.2f},{y:.2f}\n" for name, (x, y) in zip(names, places))


def plain() -> str:
    points = clusters(2, 1000, [(5, 5), (12, 12), (15, 4), (23, 9), (28, 14)], 1.8)
    return "# Five normal clusters, from scripts/make_points.py\n" + "".join(
        f"{x:.3f} {y:.3f}\n" for x, y in points)


if __name__ == "__main__":
    folder = Path(sys.argv[1])
    (folder / "towns.csv").write_text(towns(), encoding="utf-8")
    (folder / "clusters.txt").write_text(plain(), encoding="utf-8")
