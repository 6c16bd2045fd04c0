"""The chart of times per element."""

import math

from results import BACKENDS, PAPER_TEN, Results, Series

BARS = (
    (Series("llvm", "throughput"), "LLVM libc (correctly rounded)", "#7f8c9a"),
    (Series("halfulp", "throughput"), "halfulp scalar", "#7db8e8"),
    (Series("sleef {isa}"), "SLEEF (up to 1 ulp)", "#e8a15c"),
    (Series("libmvec {isa}"), "libmvec (4 ulp)", "#d9c86b"),
    (Series("halfulp {isa}"), "halfulp array", "#1767ad"),
)
WIDTH, HEIGHT, LEFT, TOP, BOTTOM = 860, 340, 50, 70, 305


def text(x: float, y: float, words: str, anchor: str = "start") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{words}</text>'


def box(x: float, y: float, width: float, height: float, colour: str) -> str:
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" fill="{colour}"/>'


def picture(parts: list[str]) -> str:
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif" '
    return "\n".join([opening + 'font-size="13">', box(0, 0, WIDTH, HEIGHT, "#fff"), *parts, "</svg>\n"])


def draw(results: Results, cpu: str) -> str:
    isa = next((name for name in BACKENDS if results.of(Series(f"halfulp {name}"))), "neon")
    times = [results.of(Series(series.library.format(isa=isa), series.measure)) for series, _, _ in BARS]
    names = [name for name in PAPER_TEN if name in times[1]] or list(times[1])
    tallest = max((bar[name] for bar in times for name in names if name in bar), default=1)
    tick = math.ceil(tallest / 5)
    scale = (BOTTOM - TOP) / (5 * tick)
    parts = [text(LEFT, 22, f"binary32, nanoseconds per element (lower is better); {isa} arrays of 4096; {cpu}")]
    for level in range(0, 5 * tick + 1, tick):
        y = BOTTOM - level * scale
        parts += [box(LEFT, y, WIDTH - LEFT - 10, 0.6, "#ccc"), text(LEFT - 8, y + 4, str(level), "end")]
    slot = (WIDTH - LEFT - 10) / max(len(names), 1)
    legend = float(LEFT)
    for position, ((_, label, colour), bar) in enumerate(zip(BARS, times, strict=True)):
        parts += [box(legend, 37, 12, 12, colour), text(legend + 16, 48, label)]
        legend += 34 + 6.6 * len(label)
        for column, name in enumerate(names):
            height = bar.get(name, 0) * scale
            parts.append(
                box(LEFT + slot * (column + (position + 0.5) / 6), BOTTOM - height, slot / 6.4, height, colour)
            )
    parts += [text(LEFT + slot * (column + 0.5), BOTTOM + 20, name, "middle") for column, name in enumerate(names)]
    return picture(parts)
