"""The steps of the O(d^2 log^2 d) proof in docs/proofs/anchor.md. Its Bob is not in the program."""

import collections
import itertools
import math
import random
from fractions import Fraction

import pytest


@pytest.mark.parametrize("d", range(1, 11))
def test_a_share_of_the_signs_leans_toward_every_point(d):
    chance = random.Random(d)
    rays = [[1] * k + [0] * (d - k) for k in range(1, d + 1)]
    rays += [[chance.randint(-9, 9) ** power or 1 for _ in range(d)] for power in (1, 2, 3) * 5]
    for ray in rays:
        size = sum(x * x for x in ray)
        leaning = [s for s in itertools.product((1, -1), repeat=d)
                   if (dot := sum(x * y for x, y in zip(ray, s))) > 0 and 2 * dot * dot >= size]
        assert 24 * len(leaning) >= 2**d
        for t, s in itertools.product((0, 0.5, 1), leaning):
            gap = math.dist([t * x / math.sqrt(size) for x in ray], [y / d / 2**0.5 for y in s])
            assert gap <= math.sqrt(1 - 1 / (2 * d)) + 1e-12


def test_there_is_room_to_move_to_a_vertex_and_to_hold_the_whole_cell():
    for d in range(1, 2000):
        diameter = Fraction(1, 8 * d)
        assert 1 - Fraction(1, 2 * d) <= (1 - diameter / 2 - diameter) ** 2
        assert 2 * math.floor(2 / (diameter / math.sqrt(d))) + 1 <= 33 * d**1.5


class BobOnTheLine:
    """Cell f is [f/8, (f + 1)/8), and set v is the interval around v/8."""

    n = 33
    most_bought = math.ceil(2 * math.log(n))

    def __init__(self):
        self.weight = collections.defaultdict(lambda: 1 / (2 * self.n))
        self.touched, self.bought = set(), set()
        self.rounds = self.extras = 0

    @staticmethod
    def sets(cell):
        return range(cell - 7, cell + 9)

    def w(self, cell):
        return sum(self.weight[v] for v in self.sets(cell))

    def is_held(self, cell):
        return not self.bought.isdisjoint(self.sets(cell))

    def terms(self):
        return {f: self.n ** (2 * self.w(f)) for f in self.touched if not self.is_held(f)}

    def play_round(self, e):
        earlier = sum(self.terms().values())
        self.touched |= {f for v in self.sets(e) for f in range(v - 8, v + 8)}
        allowed = sum(self.terms().values())
        assert allowed - earlier <= self.n**2
        chance = {v: self.weight[v] for v in self.sets(e)}
        for v in chance:
            self.weight[v] *= 2
        terms = self.terms()
        missed = {f: 1 - sum(chance.get(v, 0) for v in self.sets(f)) for f in terms}
        for left in reversed(range(self.most_bought)):  # each draw takes its best outcome
            if sum(self.terms().values()) <= allowed:
                break
            self.bought.add(min(chance, key=lambda v: sum(
                term * missed[f] ** left for f, term in terms.items()
                if not self.is_held(f) and v not in self.sets(f))))
        assert sum(self.terms().values()) <= allowed
        self.rounds += 1

    def cover(self, e):
        while self.w(e) < 1:
            self.play_round(e)
        if not self.is_held(e):
            assert self.terms()[e] >= self.n**2
            self.bought.add(e)
            self.extras += 1


@pytest.mark.parametrize("seed", range(20))
def test_on_the_line_the_potential_pays_for_every_point(seed):
    chance = random.Random(seed)
    points = [chance.uniform(0, 1 + seed) for _ in range(150)]
    bob = BobOnTheLine()
    for cell in (math.floor(8 * x) for x in points):
        if not bob.is_held(cell):
            bob.cover(cell)
            assert bob.is_held(cell)
    opt, covered_to = 0, -1
    for x in sorted(points):
        if x > covered_to:
            opt, covered_to = opt + 1, x + 2
    assert max(bob.weight.values()) < 2
    assert bob.extras <= bob.rounds <= 24 * opt * math.ceil(math.log2(2 * bob.n))
    assert len(bob.bought) <= bob.rounds * (bob.most_bought + 1)
