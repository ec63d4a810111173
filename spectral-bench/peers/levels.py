"""Σ² and Δ₃ in vectorized NumPy, averaged exactly over all windows, as ours are."""

import numpy as np

# Sums restart in each block, which keeps them accurate and in the cache.
BLOCK = 4096
NODES, WEIGHTS = np.polynomial.legendre.leggauss(3)

_levels = None


def share(levels):
    global _levels
    _levels = levels


def variance_and_rigidity(length):
    last = _levels[-1] - length
    totals = np.zeros(4)
    for first in range(0, np.searchsorted(_levels, last), BLOCK):
        end = min(_levels[min(first + BLOCK, len(_levels) - 1)], last)
        block = _levels[first:np.searchsorted(_levels, end + length, "right")]
        origin = (block[0] + end) / 2
        totals += _integrals(block - origin, end - origin, length)
    mean = totals[1] / totals[0]
    return totals[2] / totals[0] - mean**2, totals[3] / totals[0]


def _integrals(e, end, length):
    """The integrals of 1, the count, its square and Δ over the starts of the window from e[0] to the end."""
    events = np.concatenate([e, e - length])
    order = np.argsort(events, kind="stable")
    low = np.cumsum(order < len(e))[:-1]
    high = np.arange(1, len(events)) - low
    starts = np.clip(events[order], e[0], end)
    width = np.diff(starts)
    n = high - low

    def inside(values):
        sums = np.concatenate([[0], np.cumsum(values)])
        return sums[high] - sums[low]

    plain, squares, ranked = inside(e), inside(e * e), inside(e * np.arange(len(e)))
    center = starts[:-1] + (width + length) / 2
    middle1 = (plain - n * center) / length
    middle2 = (squares - center * (2 * plain - n * center)) / length**2
    fixed = n * n / 16 + ((low + high - 1) * plain - 2 * ranked) / length
    # Between two events Δ is a quartic in the window's position, by the formula of Bohigas and Giannoni.
    deviation = fixed
    for node, weight in zip(NODES, WEIGHTS):
        shift = width * (node / 2 / length)
        first = middle1 - n * shift
        second = middle2 - shift * (middle1 + first)
        deviation = deviation + weight / 2 * (second * (1.5 * n - 3 * second) - first * first)
    return width.sum(), width @ n, width @ (n * n), width @ deviation
