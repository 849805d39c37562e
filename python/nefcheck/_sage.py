"""Sage's objects, told by their methods, so that Sage is never imported."""

from typing import Any

from nefcheck import _core
from nefcheck._core import InputError


def is_from_sage(value: object) -> bool:
    return any(kind.__module__.startswith("sage.") for kind in type(value).__mro__)


def _rays_of(fan: Any) -> list[tuple[int, ...]]:
    return [tuple(int(x) for x in ray) for ray in fan.rays()]


def fan_name(value: Any) -> str | None:
    """The name of a fan or a toric variety, with the rays in Sage's order. None for anything else."""
    if not is_from_sage(value):
        return None
    fan = value.fan() if hasattr(value, "fan") else value
    if not hasattr(fan, "generating_cones"):
        return None
    if fan.lattice_dim() != 2 or not fan.is_complete():
        raise InputError("the fan must be complete, and of dimension 2")
    if hasattr(value, "base_ring") and value is not fan and not hasattr(value, "divisor"):
        raise InputError("this lies in a toric variety, but is not one")
    return "fan:" + "/".join(",".join(map(_core.format_integer, ray)) for ray in _rays_of(fan))


def is_toric_divisor(value: object) -> bool:
    """Or the class of one."""
    return any(kind.__name__.startswith(("ToricDivisor", "ToricRationalDivisorClass")) for kind in type(value).__mro__)


def toric_class(surface: _core.Surface, value: Any) -> list[int] | None:
    """A toric divisor, or its class, in the surface's basis. None for anything else."""
    if not is_toric_divisor(value):
        return None
    divisor = value if hasattr(value, "is_Cartier") else value.lift()
    variety = divisor.parent().scheme()
    if divisor is not value and not variety.is_smooth():
        raise InputError("on a singular surface, a rational class does not fix a divisor; give the divisor")
    coefficients = {ray: divisor.coefficient(i) for i, ray in enumerate(_rays_of(variety.fan()))}
    rays = surface.rays() or []
    if set(rays) != set(coefficients):
        raise InputError("this divisor is on a fan with other rays; make the surface with Surface(its toric variety)")
    return surface.class_of_rays([coefficients[ray] for ray in rays])
