"""Six formulas as the textbook has them. `m` is NumPy or mpmath, so that one text serves both."""

from collections.abc import Callable
from typing import Any

Formula = Callable[..., Any]


def formulas(m: Any, erf: Formula, asin: Formula, root_of_two: Any) -> dict[str, Formula]:
    def haversine(lat1: Any, lon1: Any, lat2: Any, lon2: Any) -> Any:
        h = m.sin((lat2 - lat1) / 2) ** 2 + m.cos(lat1) * m.cos(lat2) * m.sin((lon2 - lon1) / 2) ** 2
        return 2 * 6371 * asin(m.sqrt(h))

    return {
        "sigmoid": lambda x: 1 / (1 + m.exp(-x)),
        "softplus": lambda x: m.log(1 + m.exp(x)),
        "GELU": lambda x: x / 2 * (1 + erf(x / root_of_two)),
        "logaddexp": lambda a, b: m.log(m.exp(a) + m.exp(b)),
        "haversine": haversine,
        "quadratic": lambda a, b, c: (-b + m.sqrt(b * b - 4 * a * c)) / (2 * a),
    }
