"""Run it with pytest. Hypothesis finds the planted bug, and shrinks the fan and the divisor."""

from hypothesis import given, settings

import nefcheck
from nefcheck.strategies import LineBundle, line_bundles, toric_surfaces


def my_h0(surface: nefcheck.Surface, effective: list[int]) -> int:
    return surface.index(surface.shift(effective))  # The bug: on a fan, one shift is not enough.


@settings(derandomize=True, deadline=None)
@given(line_bundles(toric_surfaces(), ["nef", "negative-curves"]))
def test_my_h0(bundle: LineBundle) -> None:
    surface, divisor = bundle
    assert my_h0(surface, divisor) == surface.cohomology(divisor).h0
