"""Rows of coefficients, from the containers that people keep them in. What could be misread is refused."""

from collections.abc import Iterable, Mapping, Set, Sized
from typing import Any

from nefcheck import _core
from nefcheck._core import InputError
from nefcheck._sage import is_from_sage


def entries(values: Any, what: str) -> list[Any]:
    """Of something with one dimension and an order."""
    # Most of what can be iterated in Sage is no vector: a polynomial, a formal sum, an infinite lattice.
    if is_from_sage(values) and not isinstance(values, list | tuple):
        is_row = hasattr(values, "dot_product")
    else:
        is_row = isinstance(values, Iterable | Sized) and getattr(values, "ndim", 1) == 1
    if not is_row or isinstance(values, str | bytes | bytearray | memoryview | Mapping | Set):
        raise InputError(f"{what} is needed here, and not this value of the type {type(values).__name__}")
    return list(values)


def integers_text(values: Any) -> str:
    """Such as 3,-1,-1."""
    return ",".join(map(_core.format_integer, entries(values, "a list of integers")))


def matrix_rows(matrix: Any, what: str) -> list[Any]:
    """Of a list, an array, a data frame, or a matrix or lattice of Sage's."""
    if hasattr(matrix, "gram_matrix"):
        matrix = matrix.gram_matrix()
    if hasattr(matrix, "nrows"):
        return list(matrix.rows())
    if hasattr(matrix, "iloc") and matrix.ndim == 2:
        # Column by column, since a row would give all its entries one type.
        return list(zip(*(matrix.iloc[:, j].array for j in range(matrix.shape[1])), strict=True))
    return list(matrix) if getattr(matrix, "ndim", 1) == 2 else entries(matrix, what)


def in_basis_order(surface: _core.Surface, labelled: Any) -> Any:
    """A series or a data frame of pandas', with its entries or columns as the basis has them."""
    labels = list(labelled.axes[-1])
    size = len(surface.basis)
    if labels == list(range(len(labels))):
        return labelled
    try:
        classes = [surface.parse(label) for label in labels]
        order = [classes.index([int(i == j) for j in range(size)]) for i in range(size)]
    except (TypeError, ValueError):
        order = []
    if len(order) != len(labels):
        raise InputError(
            f"the labels {labels} are not the basis {surface.basis}; rename them, or give .to_numpy() to go by position"
        )
    return labelled.iloc[order] if labelled.ndim == 1 else labelled.iloc[:, order]
