"""Many divisors at once. Imported only when needed, since it loads NumPy."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from nefcheck import _core
from nefcheck._core import InputError
from nefcheck._numbers import significant_bits, whole_number

WORD_LIMIT = 2**63
# So that a long conversion neither doubles the memory nor keeps Ctrl-C waiting.
ENTRIES_AT_ONCE = 1 << 20


def _whole_numbers(rows: NDArray[Any], first: int) -> NDArray[Any]:
    """The same rows in an integer type, or as Python's integers. `first` is the number of the first row."""
    if rows.dtype.kind in "iu":
        return rows
    if rows.dtype.kind == "f" and np.all(
        (rows == np.rint(rows)) & (abs(rows) < 2.0 ** min(significant_bits(rows), 62))
    ):
        return rows.astype(np.int64)
    exact = np.empty(rows.shape, dtype=object)
    for (i, j), value in np.ndenumerate(rows):
        try:
            exact[i, j] = whole_number(value)
        except InputError as error:
            raise InputError(f"row {first + i}, column {j}: {error}") from None
    return exact


def _fill(surface: _core.Surface, rows: NDArray[Any], out: NDArray[np.int64]) -> list[tuple[int, int, int, int]]:
    """Returns the rows that `out` does not hold, each with its values."""
    long_rows: list[int] = []
    words = rows
    if rows.dtype.kind == "O" or (rows.dtype.kind == "u" and rows.dtype.itemsize == 8):
        is_long = (abs(rows) > rows.dtype.type(WORD_LIMIT - 1)).any(axis=1)
        long_rows = np.flatnonzero(is_long).tolist()
        words = rows.copy()
        words[is_long] = 0
    wide = surface.fill_batch(np.require(words, np.int64, "A"), out)
    return wide + [(i, *surface.cohomology(rows[i].tolist())) for i in long_rows]


def batch_cohomology(surface: _core.Surface, divisors: Any) -> NDArray[Any]:
    """Takes an array or a list of rows. Gives int64, or Python's integers if some value needs more."""
    if np.ma.is_masked(divisors):
        raise InputError("the array has masked entries")
    # NumPy would turn a list with one large integer into floats.
    rows = np.array(divisors, dtype=object) if isinstance(divisors, list) else np.asarray(divisors)
    size = len(surface.basis)
    if rows.ndim != 2 or rows.shape[1] != size:
        raise InputError(
            f"a batch on this surface has a row of {size} coefficients for each divisor, not the shape {rows.shape}"
        )
    if rows.dtype.kind not in "iufO":
        raise InputError(f"coefficients must be integers, and these are of the type {rows.dtype}")
    out = np.empty((len(rows), 3), dtype=np.int64)
    others: list[tuple[int, list[int]]] = []
    step = max(1, ENTRIES_AT_ONCE // size)
    for first in range(0, len(rows), step):
        part = _whole_numbers(rows[first : first + step], first)
        others += [(first + i, values) for i, *values in _fill(surface, part, out[first : first + step])]
    result = out.astype(object) if any(max(values) >= WORD_LIMIT for _, values in others) else out
    for i, values in others:
        result[i] = np.array(values, dtype=result.dtype)
    return result
