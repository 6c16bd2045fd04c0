"""Our figures beside the paper's, as Markdown and SVG."""

from statistics import geometric_mean
from typing import Any

from chart import BOTTOM, LEFT, TOP, WIDTH, box, picture, text
from published import FUNCTIONS, MEAN_SPEEDUPS, PEERS, STUDY_BITS, STUDY_FUNCTIONS, TIMINGS
from tables import table

NOT_RUN = "not run"


def wrong_results(stored: dict[str, Any]) -> str:
    rows = []
    for (name, form), paper in FUNCTIONS.items():
        cells = []
        for label, theirs in zip(PEERS, paper.wrong.split(), strict=True):
            ours = stored.get(f"wrong {name} {form} {label}")
            cells.append("-" if theirs == "-" else f"{NOT_RUN if ours is None else ours} ({theirs})")
        rows.append([f"{name} {form}", *cells])
    return table(["function", *PEERS], rows)


def generation(stored: dict[str, Any]) -> str:
    rows = []
    for (name, form), paper in FUNCTIONS.items():
        ours = stored.get(f"function {name} {form}", {})
        theirs = {"seconds": 60 * paper.minutes, "pieces": 2**paper.split_bits, "degree": paper.degree}
        theirs |= {"terms": paper.terms, "wrong": 0}
        rows.append([f"{name} {form}", *(f"{ours.get(key, NOT_RUN)} ({value})" for key, value in theirs.items())])
    return table(["function", "seconds", "pieces", "degree", "terms", "wrong"], rows)


def speedups(stored: dict[str, Any]) -> str:
    rows = []
    for form, published in MEAN_SPEEDUPS.items():
        names = [name for name, own_form in FUNCTIONS if own_form == form]
        steps = [stored.get(f"function {name} {form}", {}) for name in names]
        for label, theirs in published.items():
            columns = [[step[key][label] for step in steps if label in step.get(key, {})] for key in TIMINGS]
            means = [f"{geometric_mean(ratios):.2f}" if ratios else NOT_RUN for ratios in columns]
            rows.append([form, label, str(theirs), *means, str(max(map(len, columns)))])
    ours = [f"{whose}, {inputs}" for whose in ("recipe", "shipped") for inputs in ("all patterns", "typical")]
    return table(["format", "over", "the paper", *ours, "functions timed"], rows)


def study(stored: dict[str, Any]) -> str | None:
    """A step that needed more pieces than it asked for has no bar. Each time is a ratio to glibc's in its own run."""
    parts = [text(LEFT, 22, "Speed over the fewest pieces, by split bits; labels are degrees. The paper: up to 1.2.")]
    step, scale = (WIDTH - LEFT - 30) / len(STUDY_BITS), (BOTTOM - TOP) / 2
    for level in (0, 0.5, 1, 1.5, 2):
        y = BOTTOM - level * scale
        parts += [box(LEFT, y, WIDTH - LEFT - 10, 0.6, "#ccc"), text(LEFT - 8, y + 4, str(level), "end")]
    parts += [text(LEFT + step * (bits + 0.5), BOTTOM + 20, str(bits), "middle") for bits in STUDY_BITS]
    frame = len(parts)
    for index, (name, colour) in enumerate(zip(STUDY_FUNCTIONS, ("#1767ad", "#e8a15c"), strict=True)):
        points = {bits: stored[key] for bits in STUDY_BITS if (key := f"study {name} {bits}") in stored}
        points = {bits: point for bits, point in points.items() if point["pieces"] == 2**bits and "speed-ups" in point}
        if points:
            parts += [box(LEFT + 90 * index, 37, 12, 12, colour), text(LEFT + 90 * index + 16, 48, name)]
        for bits, point in points.items():
            height = scale * point["speed-ups"]["glibc"] / points[min(points)]["speed-ups"]["glibc"]
            x = LEFT + step * (bits + 0.15 + 0.35 * index)
            parts += [
                box(x, BOTTOM - height, 0.33 * step, height, colour),
                text(x + 4, BOTTOM - height - 4, point["degree"]),
            ]
    return picture(parts) if len(parts) > frame else None


def timed_on(stored: dict[str, Any]) -> str:
    """A run may be resumed on another machine. A step that names no CPU was timed on the first."""
    cpus = {step.get("cpu", stored["cpu"]) for step in stored.values() if isinstance(step, dict)}
    return " and ".join(sorted(cpus)) or str(stored["cpu"])


def render(stored: dict[str, Any]) -> str:
    plot = "![Speed by number of pieces](pieces.svg)" if study(stored) else "Not run."
    return (
        f"# Results\n\nWritten by `examples/paper/reproduce`, with times from {timed_on(stored)}. The paper's figures"
        f" are in brackets.\n\n## Generation\n\n{generation(stored)}\n"
        f"## Wrong results in other libraries\n\n{wrong_results(stored)}\n"
        f"## Speed-ups\n\n{speedups(stored)}\n## log2 and log10, from 2^0 to 2^12 pieces\n\n{plot}\n"
    )
