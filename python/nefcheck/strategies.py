"""Surfaces and divisors for Hypothesis. Each is built from small choices, so that Hypothesis can shrink it.

>>> @given(line_bundles(toric_surfaces(), max_coefficient=50))
... def test_mine(bundle):
...     surface, divisor = bundle
...     assert mine(surface, divisor) == surface.cohomology(divisor)
"""

from collections.abc import Callable, Iterable
from functools import cache, cached_property, lru_cache
from itertools import product
from typing import NamedTuple

from hypothesis import assume
from hypothesis import strategies as st

from nefcheck._core import InputError
from nefcheck._surface import Surface

__all__ = [
    "STRATA",
    "LineBundle",
    "del_pezzo_surfaces",
    "divisors",
    "hirzebruch_surfaces",
    "line_bundles",
    "surfaces",
    "surfaces_with_holes",
    "toric_surfaces",
    "weak_del_pezzo_surfaces",
]

STRATA = ("uniform", "nef", "negative-curves", "wall", "outside-mori-cone", "hole", "serre-dual", "magnitude")
"""The kinds of divisor on which formulae go wrong. Uniform draws almost never meet most of them."""

_EDGE_BITS = (15, 31, 53, 63, 64, 100, 200)
_LARGEST_DENOMINATOR = 6
_named = lru_cache(maxsize=1024)(Surface)


class LineBundle(NamedTuple):
    """A surface, and a divisor on it."""

    surface: Surface
    divisor: list[int]


def hirzebruch_surfaces(max_n: int = 12) -> st.SearchStrategy[Surface]:
    """F0 to Fn."""
    return st.integers(0, max_n).map(lambda n: _named(f"F{n}"))


def del_pezzo_surfaces(max_points: int = 8) -> st.SearchStrategy[Surface]:
    """The plane, blown up in general points."""
    return st.integers(0, max_points).map(lambda n: _named(f"dP{n}"))


def toric_surfaces(max_rays: int = 9) -> st.SearchStrategy[Surface]:
    """Smooth fans: a Hirzebruch surface blown up at corners."""
    if max_rays < 4:
        raise InputError("max_rays must be at least 4")

    def blown_up(n: int, corners: list[int]) -> Surface:
        cycle = [-n, 0, n, 0]
        for corner in corners:
            i = corner % len(cycle)
            cycle[i] -= 1
            cycle[(i + 1) % len(cycle)] -= 1
            cycle.insert(i + 1, -1)
        return _named("toric:" + ",".join(map(str, cycle)))

    return st.builds(blown_up, st.integers(0, 5), st.lists(st.integers(0, max_rays), max_size=max_rays - 4))


def weak_del_pezzo_surfaces(max_points: int = 7) -> st.SearchStrategy[Surface]:
    """Those whose (-2)-curves are among the simple roots and the lowest root of E6, which gives holes."""

    @st.composite
    def build(draw: st.DrawFn) -> Surface:
        n = draw(st.integers(2, max_points))
        roots = [f"e{i}-e{i + 1}" for i in range(1, n)] + ["l-e1-e2-e3"] * (n >= 3) + ["l-e4-e5-e6"] * (n >= 6)
        chosen = [root for root in roots if not draw(st.booleans())][:n]
        while chosen:
            try:
                return _named(f"weak:{n}:{','.join(chosen)}")
            except InputError:  # No surface has all of these curves.
                chosen.pop()
        return _named(f"weak:{n}:e1-e2")

    return build()


@cache
def _with_holes() -> list[Surface]:
    names = [f"reflexive:{i}" for i in range(1, 17)] + ["weak:5:4A1", "weak:6:3A2", "weak:6:A5+A1", "weak:7:A7"]
    return [surface for surface in map(_named, names) if _strata_of(surface).holes]


def surfaces_with_holes() -> st.SearchStrategy[Surface]:
    """Some whose Mori cone has a class with no section. Those are rare in the families."""
    return st.deferred(lambda: st.sampled_from(_with_holes()))


def surfaces() -> st.SearchStrategy[Surface]:
    """Any of the others."""
    families = del_pezzo_surfaces() | hirzebruch_surfaces() | toric_surfaces() | weak_del_pezzo_surfaces()
    return families | surfaces_with_holes()


def _combine(*terms: tuple[int, list[int]]) -> list[int]:
    return [sum(multiple * divisor[i] for multiple, divisor in terms) for i in range(len(terms[0][1]))]


class _Strata:
    """The constructions on one surface."""

    def __init__(self, surface: Surface) -> None:
        self.surface = surface
        self.zero = [0] * len(surface.basis)
        self.curves = surface.negative_curves
        self.mori = surface.mori_generators
        self.facets = sorted(surface.nef_generators, key=lambda facet: sum(map(abs, facet)))

    @cached_property
    def holes(self) -> list[list[int]]:
        """From a polygon that is one fractional point, or from a fraction of a sum of (-2)-curves."""
        surface = self.surface
        likely = []
        if surface.rays:
            for d in range(2, _LARGEST_DENOMINATOR + 1):
                for x, y in product(range(d), repeat=2):
                    likely.append(surface.from_rays(-((x * u + y * v) // d) for u, v in surface.rays))
        roots = [] if surface.rays else [curve for curve in self.curves if surface.intersect(curve, curve) == -2][:8]
        for d in (2, 3):
            for multiples in product(range(d), repeat=len(roots)):
                total = _combine((0, self.zero), *zip(multiples, roots, strict=True))
                if all(k % d == 0 for k in total):
                    likely.append([k // d for k in total])
        holes = [hole for hole in likely if surface.in_mori_cone(hole) and not surface.is_effective(hole)]
        return sorted(holes, key=lambda hole: sum(map(abs, hole)))

    def has(self, stratum: str) -> bool:
        if stratum == "hole":
            return bool(self.holes)
        return stratum != "negative-curves" or bool(self.curves)

    def _sum(self, draw: st.DrawFn, generators: list[list[int]], most: int) -> list[int]:
        terms = st.tuples(st.integers(1, 3) | st.integers(1, 20), st.integers(0, len(generators) - 1))
        return _combine((0, self.zero), *((m, generators[i]) for m, i in draw(st.lists(terms, max_size=most))))

    def nef(self, draw: st.DrawFn) -> list[int]:
        return self._sum(draw, self.facets, 3)

    def negative_curves(self, draw: st.DrawFn) -> list[int]:
        """Effective, with the last curve taken beyond its wall."""
        divisor = _combine((1, self.nef(draw)), (1, self._sum(draw, self.curves, 3)))
        curve = draw(st.sampled_from(self.curves))
        to_wall = max(0, self.surface.intersect(divisor, curve) // -self.surface.intersect(curve, curve))
        return _combine((1, divisor), (to_wall + draw(st.integers(1, 4)), curve))

    def wall(self, draw: st.DrawFn) -> list[int]:
        curve = draw(st.sampled_from(self.mori))
        facets = [facet for facet in self.facets[:500] if self.surface.intersect(facet, curve) == 0]
        return self._sum(draw, facets or [self.zero], 3)

    def outside_mori_cone(self, draw: st.DrawFn) -> list[int]:
        """One to three steps beyond the middle of a facet."""
        facet = self.facets[draw(st.integers(0, len(self.facets) - 1))]
        steps = draw(st.integers(1, 3))
        degrees = [(self.surface.intersect(facet, curve), curve) for curve in self.mori]
        nearest = min(pair for pair in degrees if pair[0] > 0)[1]
        depth = draw(st.integers(0, 2)) * steps
        return _combine((-steps, nearest), *((depth, curve) for degree, curve in degrees if degree == 0))

    def hole(self, draw: st.DrawFn) -> list[int]:
        return list(draw(st.sampled_from(self.holes)))

    def effective(self, draw: st.DrawFn) -> list[int]:
        has_fixed_part = bool(self.curves) and draw(st.booleans())
        return self.negative_curves(draw) if has_fixed_part else self.nef(draw)

    def serre_dual(self, draw: st.DrawFn) -> list[int]:
        return _combine((1, self.surface.canonical), (-1, self.effective(draw)))

    def uniform(self, draw: st.DrawFn) -> list[int]:
        return [draw(st.integers(-20, 20)) for _ in self.zero]

    def magnitude(self, draw: st.DrawFn) -> list[int]:
        """A small one, stretched to where machine numbers run out, and nudged."""
        direction = self.effective(draw)
        if not any(direction):
            direction = self.surface.ample
        factor = max(1, 2 ** draw(st.sampled_from(_EDGE_BITS)) // max(map(abs, direction)))
        nudge = [draw(st.integers(-2, 2)) for _ in self.zero]
        return _combine((-factor if draw(st.booleans()) else factor, direction), (1, nudge))


_strata_of = lru_cache(maxsize=256)(_Strata)


def _chosen(strata: str | Iterable[str] | None, max_coefficient: int | None) -> list[str]:
    if strata is None:
        return [name for name in STRATA if name != "magnitude" or max_coefficient is None or max_coefficient >> 15]
    names = [strata] if isinstance(strata, str) else list(strata)
    if not names or any(name not in STRATA for name in names):
        raise InputError(f"the strata must be among {', '.join(STRATA)}, and not {names}")
    return names


def divisors(
    surface: object, strata: str | Iterable[str] | None = None, *, max_coefficient: int | None = None
) -> st.SearchStrategy[list[int]]:
    """Divisors of these STRATA, or of all. Without `max_coefficient`, coefficients go past 2**200.

    The surface needs a finite list of curves. Raises InputError if it has no divisor of any of the strata.
    """
    built = _strata_of(Surface(surface))
    names = [name for name in _chosen(strata, max_coefficient) if built.has(name)]
    if not names:
        raise InputError(f"no divisor of {strata} is known on {built.surface}")

    @st.composite
    def build(draw: st.DrawFn) -> list[int]:
        name = draw(st.sampled_from(names))
        if name == "uniform" and max_coefficient is not None and max_coefficient < 20:
            return [draw(st.integers(-max_coefficient, max_coefficient)) for _ in built.zero]
        construction: Callable[[st.DrawFn], list[int]] = getattr(built, name.replace("-", "_"))
        return construction(draw)

    return build().filter(lambda divisor: max_coefficient is None or max(map(abs, divisor)) <= max_coefficient)


def line_bundles(
    on: st.SearchStrategy[Surface] | None = None,
    strata: str | Iterable[str] | None = None,
    *,
    max_coefficient: int | None = None,
) -> st.SearchStrategy[LineBundle]:
    """A surface from the strategy `on`, or from `surfaces()`, with one of its `divisors`.

    One that has none of the strata is filtered out. So for holes alone, the default is `surfaces_with_holes()`.
    """
    names = _chosen(strata, max_coefficient)
    usual = surfaces_with_holes() if names == ["hole"] else surfaces()

    @st.composite
    def build(draw: st.DrawFn) -> LineBundle:
        surface = draw(usual if on is None else on)
        assume(any(_strata_of(surface).has(name) for name in names))
        return LineBundle(surface, draw(divisors(surface, names, max_coefficient=max_coefficient)))

    return build()
