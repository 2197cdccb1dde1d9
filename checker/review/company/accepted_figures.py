"""Whether a finding is worse than the figure that was accepted for it, by a waiver or in a baseline."""

import math
from collections.abc import Mapping

import numpy as np

from checker.core.joint_table import Column, Mask

NOISE = 1e-6
ANY_FIGURE = math.inf

Excused = Mapping[str, Column]
"""By rule, the utilisation up to which each row's finding is waived. It is NaN where the finding is not waived."""


def is_within(utilisation: Column | float, accepted: Column | float) -> Mask:
    """A finding that has lost its figure, or has an endless one, is worse than any figure."""
    within: Mask = np.equal(accepted, ANY_FIGURE) | np.less_equal(utilisation, accepted * (1 + NOISE))
    return within
