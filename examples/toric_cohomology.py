#!/usr/bin/env python3
"""An implementation to copy. Try: nefcheck verify --against 'python3 examples/toric_cohomology.py'.

It reads one JSON request a line, and answers each with "h0 h1 h2" or "skip". Put your own code in cohomology().
"""

import json
import sys
from itertools import product

MAX_CHARACTERS = 2000


def cohomology(rays: list[tuple[int, int]], coefficients: list[int]) -> list[int] | None:
    """Counts the characters of the torus by the pattern of rays on which they are negative."""
    edges = list(zip(rays, coefficients, strict=True))
    corners = [
        (b * u[1] - a * v[1], a * v[0] - b * u[0]) for (u, a), (v, b) in zip(edges, edges[1:] + edges[:1], strict=True)
    ]
    xs, ys = zip(*corners, strict=True)
    if (max(xs) - min(xs) + 1) * (max(ys) - min(ys) + 1) > MAX_CHARACTERS:
        return None
    h = [0, 0, 0]
    for x, y in product(range(min(xs), max(xs) + 1), range(min(ys), max(ys) + 1)):
        negative = [x * u[0] + y * u[1] < -a for u, a in edges]
        if not any(negative):
            h[0] += 1
        elif all(negative):
            h[2] += 1
        else:
            h[1] += sum(now and not negative[i - 1] for i, now in enumerate(negative)) - 1
    return h


def main() -> None:
    for line in sys.stdin:
        request = json.loads(line)
        answer = None
        if "rays" in request:
            # An integer beyond 2**53 arrives as a string.
            rays = [(int(x), int(y)) for x, y in request["rays"]]
            answer = cohomology(rays, [int(a) for a in request["ray_coefficients"]])
        print(" ".join(map(str, answer)) if answer else "skip", flush=True)


if __name__ == "__main__":
    main()
