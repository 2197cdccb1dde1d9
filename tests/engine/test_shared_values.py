"""A value that all rows share is worked on by Python, and a column by numpy. Both must come to the same."""

import ast
import math
from functools import partial
from itertools import product

import numpy as np
import pytest

import checker
from checker.engine.language import operators
from tests.rules.known import cases

NUMBERS = (0.0, 1.0, -1.0, 1 + 1e-10, 0.1, 3.0, -7.5, 1e300, 1e-300, math.inf, math.nan)
ORDERS = (ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE)
OPERATIONS = {
    **{op.__name__: work for op, work in operators.ARITHMETIC.items()},
    **{op.__name__: partial(operators.compare, op()) for op in ORDERS},
    **{name: operators.MATH[name] for name in ("min", "max")},
    "and": operators.both,
    "or": operators.either,
}


@pytest.mark.parametrize("name", OPERATIONS)
@np.errstate(all="ignore")
def test_an_operator_gives_a_plain_value_what_it_gives_a_column(name):
    work, pairs = OPERATIONS[name], list(product(NUMBERS, repeat=2))
    plain = [work(*pair) for pair in pairs]
    assert all(type(value) is float for value in plain)
    # For one exponent such as 1 or 2 numpy takes a short cut, which may differ in the last bit.
    in_columns = work(*map(np.array, zip(*pairs, strict=True)))
    np.testing.assert_allclose(plain, in_columns, rtol=1e-15 if name == "Pow" else 0)


@pytest.mark.parametrize("file", ["built-unsafe", "vdi2230", "weld-machines"])
def test_a_joint_alone_has_the_results_that_it_has_among_others(file):
    def results(joint):
        checks = [(it["rule"], it["status"], it["value"], it["limit"], it["message"]) for it in joint["checks"]]
        return joint["values"], joint["assumed"], checks

    kept, joints = checker.Checker(), [{"id": name, **case["joint"]} for name, case in cases(file).items()][:6]
    together = kept.check(joints).to_dict()["joints"]
    alone = [found for joint in joints for found in kept.check([joint]).to_dict()["joints"]]
    assert list(map(results, alone)) == list(map(results, together))
