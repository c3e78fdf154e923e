"""The exponential and the power in plain arithmetic, to about 13 digits.

A loop that calls the C library's takes one cell at a time. With these it takes several at once.
"""

from __future__ import annotations

import math

import numpy as np

from .compiling import clamp, inner

_LOG_TWO = math.log(2)
_FRACTION_BITS, _BIAS = 52, 1023  # of a float
_WHOLE = 2.0**_FRACTION_BITS  # adding this rounds a number, and leaves the whole number in the last bits
_WHOLE_BITS, _ONE_BITS, _ROOT_HALF_BITS = np.array([_WHOLE, 1.0, math.sqrt(0.5)]).view(np.int64).tolist()
_EXP_SERIES = tuple(1 / math.factorial(order) for order in range(12))
_LOG_SERIES = tuple(2 / (2 * order + 1) for order in range(8))


@inner
def _cubic(x: float, series: tuple[float, ...], first: int) -> float:
    """Four terms of a series, by Estrin's scheme. In Horner's, each product would wait for the last."""
    return series[first] + series[first + 1] * x + (series[first + 2] + series[first + 3] * x) * (x * x)


@inner
def exp(x: float) -> float:
    """Beyond 700 either way, it stays at its value there."""
    x = clamp(x, -700.0, 700.0)
    biased = x * (1 / _LOG_TWO) + (_WHOLE + _BIAS)
    rest = x - (biased - (_WHOLE + _BIAS)) * _LOG_TWO
    fourth = (rest * rest) * (rest * rest)
    later = _cubic(rest, _EXP_SERIES, 4) + fourth * _cubic(rest, _EXP_SERIES, 8)
    series = _cubic(rest, _EXP_SERIES, 0) + fourth * later
    return series * float(np.int64(np.float64(biased).view(np.int64) << _FRACTION_BITS).view(np.float64))


@inner
def power(base: float, exponent: float) -> float:
    """For a base that is not negative, and an exponent from 1 up. A NaN stays one."""
    bits = np.float64(base).view(np.int64)
    biased = ((bits + (_ONE_BITS - _ROOT_HALF_BITS)) >> _FRACTION_BITS) & (2 * _BIAS + 1)
    near_one = float(np.int64(bits - ((biased - _BIAS) << _FRACTION_BITS)).view(np.float64))
    ratio = (near_one - 1) / (near_one + 1)
    square = ratio * ratio
    series = _cubic(square, _LOG_SERIES, 0) + (square * square) ** 2 * _cubic(square, _LOG_SERIES, 4)
    twos = float(np.int64(biased | _WHOLE_BITS).view(np.float64)) - (_WHOLE + _BIAS)
    return base * exp((exponent - 1) * (twos * _LOG_TWO + ratio * series))
