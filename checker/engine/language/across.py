"""The functions of a formula that look at all the load cases of a joint.

`least_of_cases(value, counts, same)`: `counts` picks the cases, and `same` is a text that they must share with the row.
"""

import math

import numpy as np

from checker.core.joint_table import Column, Rows, unknown_column

EXTREMES = {"greatest_of_cases": np.maximum, "least_of_cases": np.minimum}


def extreme(function: str, groups: Rows, values: Column, counted: Column) -> Column:
    """Return for each row the extreme among the counted rows of its group.

    It is unknown where no row counts, and where a row that may count has an unknown value.
    """
    if len(groups) == 1:
        return values if counted[0] == 1 and math.isfinite(values[0]) else unknown_column(1, True)
    start = -np.inf if function == "greatest_of_cases" else np.inf
    found = np.full(groups.max(initial=0) + 1, start)
    EXTREMES[function].at(found, groups, np.where(counted == 0, start, values * counted))
    found[np.isinf(found)] = np.nan
    return found[groups]


def subdivide(groups: Rows, names: Column) -> Rows:
    """Return a number for each row, which the rows of one group that have the same name share."""
    codes = {name: code for code, name in enumerate(dict.fromkeys(names.tolist()))}
    if len(codes) == 1:
        return groups
    named = np.fromiter(map(codes.__getitem__, names.tolist()), np.intp, len(names))
    return np.unique(groups * len(codes) + named, return_inverse=True)[1]
