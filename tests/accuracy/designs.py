"""Generated tables in which it is known what made the label."""

from collections.abc import Callable

import numpy as np

from folds import Array

Rng = np.random.Generator
# The columns, a label of two classes, and its causes. A cause is a set of columns, any of which
# stands for it.
Design = tuple[Array, Array, list[set[int]]]


def singles(count: int) -> list[set[int]]:
    return [{a} for a in range(count)]


def nothing(rng: Rng) -> Design:
    """The label is a coin toss."""
    return rng.normal(size=(500, 50)), rng.random(500) < 0.5, []


def few_strong(rng: Rng) -> Design:
    """Three of 50 columns add up to the label."""
    x = rng.normal(size=(300, 50))
    return x, x[:, :3].sum(1) > 0, singles(3)


def many_weak(rng: Rng) -> Design:
    """Thirty of 200 columns add up to the label, with falling weights."""
    x = rng.normal(size=(3000, 200))
    return x, x[:, :30] @ np.linspace(1, 0.4, 30) > 0, singles(30)


def genes(rng: Rng) -> Design:
    """Few rows and many columns, ten of which are shifted in one class."""
    x, y = rng.normal(size=(100, 5000)), np.arange(100) % 2
    x[:, :10] += 1.3 * y[:, None]
    return x, y, singles(10)


def crowd(rng: Rng) -> Design:
    """400 near copies of one cause hide a weaker second one."""
    x = rng.normal(size=(1000, 450))
    y = x[:, 0] + 0.7 * x[:, 400] > 0
    x[:, :400] = x[:, :1] + 0.3 * rng.normal(size=(1000, 400))
    return x, y, [set(range(400)), {400}]


def suppressor(rng: Rng) -> Design:
    """The second column says nothing alone; it is the batch effect in the first."""
    x = rng.normal(size=(1000, 2000))
    y = x[:, 0] > 0
    x[:, 0] += 1.5 * x[:, 1]
    return x, y, singles(2)


def xor(rng: Rng) -> Design:
    """Two bits, each of which says nothing alone."""
    x = rng.integers(0, 2, (1500, 40))
    return x, x[:, 0] ^ x[:, 1], singles(2)


def xor_of_three(rng: Rng) -> Design:
    """Three bits, no two of which say anything."""
    x = rng.integers(0, 2, (1500, 40))
    return x, x[:, 0] ^ x[:, 1] ^ x[:, 2], singles(3)


def wide_product(rng: Rng) -> Design:
    """The sign of the product of two among 10,000 columns."""
    x = rng.normal(size=(600, 10000))
    return x, x[:, 0] * x[:, 1] > 0, singles(2)


def telling_gaps(rng: Rng) -> Design:
    """A test is seldom ordered for the healthy, so the gap itself tells."""
    x, y = rng.normal(size=(600, 30)), rng.random(600) < 0.5
    x[:, 0] += y
    x[rng.random(600) < np.where(y, 0.1, 0.7), 1] = np.nan
    return x, y, singles(2)


DESIGNS: list[Callable[[Rng], Design]] = [
    nothing,
    few_strong,
    many_weak,
    genes,
    crowd,
    suppressor,
    xor,
    xor_of_three,
    wide_product,
    telling_gaps,
]
