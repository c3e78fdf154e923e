"""The types of arrays, and two numbers that stand for nothing and for infinity."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.intp]
Flags = NDArray[np.bool_]

TINY = 1e-30  # keeps 0/0 at 0
HUGE = 1e30  # stands for infinity where that would meet a zero
