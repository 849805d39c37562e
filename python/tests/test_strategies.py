import re
import subprocess
import sys

import pytest
from hypothesis import find, given, settings
from hypothesis import strategies as st

import nefcheck
from nefcheck import strategies

QUICK = settings(derandomize=True, deadline=None, max_examples=40, database=None)
TESTS = {
    "nef": lambda X, D: X.is_nef(D),
    "negative-curves": lambda X, D: X.is_effective(D) and not X.is_nef(D),
    "wall": lambda X, D: X.is_nef(D) and not X.is_ample(D),
    "outside-mori-cone": lambda X, D: not X.in_mori_cone(D),
    "hole": lambda X, D: X.in_mori_cone(D) and not X.is_effective(D),
    "serre-dual": lambda X, D: X.cohomology(D).h2 > 0,
    "magnitude": lambda X, D: max(map(abs, D)) > 2**13,
    "uniform": lambda X, D: max(map(abs, D)) <= 20,
}


@pytest.mark.parametrize("stratum", TESTS)
@QUICK
@given(data=st.data())
def test_a_stratum_is_what_it_says(stratum, data):
    assert TESTS[stratum](*data.draw(strategies.line_bundles(strata=stratum)))


@pytest.mark.parametrize("name", ["reflexive:16", "weak:6:3A2"])
def test_holes(name):
    X = nefcheck.Surface(name)
    hole = find(strategies.divisors(X, "hole"), lambda _: True, settings=QUICK)
    assert X.in_mori_cone(hole) and X.cohomology(hole).h0 == 0
    with pytest.raises(nefcheck.InputError):
        strategies.divisors("dP4", "hole")


@QUICK
@given(strategies.line_bundles(max_coefficient=5))
def test_the_cap_holds(bundle):
    assert max(map(abs, bundle.divisor)) <= 5


def test_the_example_finds_and_shrinks_its_planted_bug(source):
    command = [sys.executable, "-m", "pytest", "-p", "no:cacheprovider", source / "examples/test_one_shift.py"]
    ran = subprocess.run(command, capture_output=True, text=True)
    shrunk = re.search(r"toric:([-\d,]+)'\),[\sE]*divisor=\[([-\d, ]+)\]", ran.stdout)
    assert ran.returncode == 1 and shrunk, ran.stdout
    assert shrunk[1].count(",") <= 5 and sum(abs(int(k)) for k in shrunk[2].split(",")) <= 5
