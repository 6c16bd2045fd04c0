"""The chart of times per element."""

import math
from dataclasses import replace

from results import BACKENDS, FIRST_TEN, FORMATS, PAPER_TEN, Results, Series

IEEE_BARS = (
    (Series("llvm", "throughput"), "LLVM libc (correctly rounded)", "#7f8c9a"),
    (Series("halfulp", "throughput"), "halfulp scalar", "#7db8e8"),
    (Series("sleef {isa}"), "SLEEF (up to 1 ulp)", "#e8a15c"),
    (Series("libmvec {isa}"), "libmvec (4 ulp)", "#d9c86b"),
    (Series("halfulp {isa}"), "halfulp array", "#1767ad"),
)
POSIT_BARS = ((Series("glibc double", "throughput"), "glibc's double, with conversions", "#7f8c9a"), *IEEE_BARS[1::3])
WIDTH, HEIGHT, LEFT, TOP, BOTTOM = 860, 340, 50, 70, 305


def text(x: float, y: float, words: str, anchor: str = "start") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{words}</text>'


def box(x: float, y: float, width: float, height: float, colour: str) -> str:
    return f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" fill="{colour}"/>'


def picture(parts: list[str], height: int = HEIGHT) -> str:
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" '
    return "\n".join([opening + 'font-size="13">', box(0, 0, WIDTH, height, "#fff"), *parts, "</svg>\n"])


def panel(results: Results, number_format: str, cpu: str) -> list[str]:
    isa = next((name for name in BACKENDS if name not in results.absent_backends()), "neon")
    bars = POSIT_BARS if number_format == "p32" else IEEE_BARS
    times = [results.of(replace(s, library=s.library.format(isa=isa), format=number_format)) for s, _, _ in bars]
    names = [name for name in (FIRST_TEN if number_format == "f64" else PAPER_TEN) if name in times[1]]
    names = names or list(times[1])
    tallest = max((bar[name] for bar in times for name in names if name in bar), default=1)
    tick = math.ceil(tallest / 5)
    scale = (BOTTOM - TOP) / (5 * tick)
    title = f"{FORMATS[number_format]}, nanoseconds per element (lower is better); {isa} arrays of 4096; {cpu}"
    parts = [text(LEFT, 22, title)]
    for level in range(0, 5 * tick + 1, tick):
        y = BOTTOM - level * scale
        parts += [box(LEFT, y, WIDTH - LEFT - 10, 0.6, "#ccc"), text(LEFT - 8, y + 4, str(level), "end")]
    slot = (WIDTH - LEFT - 10) / max(len(names), 1)
    width, legend = slot / (len(bars) + 1), float(LEFT)
    for position, ((_, label, colour), bar) in enumerate(zip(bars, times, strict=True)):
        parts += [box(legend, 37, 12, 12, colour), text(legend + 16, 48, label)]
        legend += 34 + 6.6 * len(label)
        for column, name in enumerate(names):
            height = bar.get(name, 0) * scale
            parts.append(
                box(LEFT + slot * column + width * (position + 0.5), BOTTOM - height, 0.94 * width, height, colour)
            )
    parts += [text(LEFT + slot * (column + 0.5), BOTTOM + 20, name, "middle") for column, name in enumerate(names)]
    return parts


def draw(results: Results, cpu: str) -> str:
    parts = []
    for row, number_format in enumerate(FORMATS):
        parts += [f'<g transform="translate(0 {row * HEIGHT})">', *panel(results, number_format, cpu), "</g>"]
    return picture(parts, len(FORMATS) * HEIGHT)
