"""Writes quantiles.txt and poisson.txt beside itself. Needs mpmath; see README.md."""

import math
import random
import re
import struct
from pathlib import Path

from mpmath import mp, mpf

HERE: Path = Path(__file__).parent
mp.dps = 50


def bits(x: float) -> int:
    return struct.unpack("<Q", struct.pack("<d", x))[0]


def true_normal(u: float) -> float:
    """Newton's method on the logarithm of the tail, which is concave."""
    p, z = min(mpf(u), 1 - mpf(u)), mpf(0)
    while p < 0.5:
        step = (mp.log(mp.ncdf(z)) - mp.log(p)) * mp.ncdf(z) / mp.npdf(z)
        z -= step
        if abs(step) <= abs(z) * mpf(10) ** -25:
            break
    return math.copysign(float(z), u - 0.5)


# The library's formulas once more, in Python's doubles, to fix their bits. Only the published
# coefficients are shared; the comparison with true_normal checks those.
TABLES: list[list[float]] = [
    [float(number) for number in table.split(",") if number.strip()]
    for table in re.findall(r"\[f64; 8\] = \[(.*?)\]", (HERE / "../../src/invert/normal.rs").read_text(), re.S)
]


def horner(x: float, terms: list[float]) -> float:
    total = terms[-1]
    for term in reversed(terms[:-1]):
        total = total * x + term
    return total


def nearest_power(p: float) -> int:
    fraction, exponent = math.frexp(p)
    return exponent - (fraction < math.sqrt(0.5))


def minus_ln(k: int, g: float) -> float:
    t = g / (1 + 0.5 * g)
    square, terms = t * t, [1 / ((2 * i + 1) * 4**i) for i in range(10)]
    even, odd = (horner(square * square, terms[first::2]) for first in (0, 1))
    return 0.0 - k * math.log(2) - t * (even + square * odd)


def exponential_in_doubles(u: float) -> float:
    k = nearest_power(1 - u)
    return minus_ln(k, (2.0**-k - 1) - u * 2.0**-k)


def normal_in_doubles(u: float) -> float:
    def rational(x: float, piece: int) -> float:
        return horner(x, TABLES[2 * piece]) / horner(x, TABLES[2 * piece + 1])

    r = 0.180625 - (u - 0.5) * (u - 0.5)
    if r >= 0:
        return (u - 0.5) * rational(r, 0)
    p = min(u, 1 - u)
    shift = 52 * (p < 2.0**-1022)
    k = nearest_power(math.ldexp(p, shift))
    r = math.sqrt(minus_ln(k, math.ldexp(p, shift - k) - 1) + shift * math.log(2))
    return math.copysign(rational(r - 5, 2) if p < 1.3887943864964021e-11 else rational(r - 1.6, 1), u - 0.5)


def uniforms() -> list[float]:
    chance = random.Random(1)
    small = [math.ldexp(1 + chance.random(), -k) for k in [*range(2, 60), *range(60, 1075, 13), 1074]]
    seams = [0.075, math.exp(-25), 2.0**-1022, 0.5, *(math.sqrt(0.5) / 2**k for k in range(6))]
    near = [seam + step * math.ulp(seam) for seam in seams for step in range(-2, 3)]
    points = [chance.random() for _ in range(300)] + small + near + [0.5 - u for u in small]
    return sorted({v for u in points for v in (u, 1 - u) if 0 < v < 1})


def write_quantiles() -> None:
    with open(HERE / "quantiles.txt", "w") as out:
        for u in uniforms():
            row = [u, true_normal(u), normal_in_doubles(u), float(-mp.log1p(-mpf(u))), exponential_in_doubles(u)]
            print(*(f"{bits(x):016x}" for x in row), file=out)


def write_poisson() -> None:
    with open(HERE / "poisson.txt", "w") as out:
        for mean in [0.001, 0.5, 1.0, 7.3, 100.0, 745.5, 1e4, 1e6, 1e9]:
            sd = math.sqrt(mean)
            wanted = {max(0, round(mean + sd * z)) for z in (-8, -6, -3, -1, 0, 1, 3, 5)}
            first = max(0, int(mean - 16 * sd))
            term, total = mp.exp(first * mp.log(mean) - mean - mp.loggamma(first + 1)), mpf(0)
            for k in range(first, max(wanted) + 1):
                total += term
                if k in wanted:
                    print(repr(mean), k, repr(float(total)), file=out)
                term *= mpf(mean) / (k + 1)


write_quantiles()
write_poisson()
