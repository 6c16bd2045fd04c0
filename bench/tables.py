"""The benchmark's report, in Markdown: means and worst cases. Each function's times are in the results file."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from statistics import geometric_mean, median
from typing import Any

from results import BACKENDS, FIRST_TEN, FORMATS, PAPER_TEN, Results, Series

# Each title, with the series above and below the line.
Ratios = dict[str, tuple[Series, Series]]
CALL, LATENCY = Series("halfulp", "throughput"), Series("halfulp", "latency")
COLUMNS = {
    "binary64": ("f64", None),
    "its ten most called": ("f64", FIRST_TEN),
    "binary32": ("f32", None),
    "the paper's ten": ("f32", PAPER_TEN),
    "posit32": ("p32", None),
}
SHAPES = ("half zeros", "softmax", "1% NaNs", "small integers", "large angles", "rounding up")
LOSSES_SHOWN = 5


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in [head, ["---"] * len(head), *rows]) + "\n"


def arrays(results: Results) -> dict[str, Series]:
    return {isa: Series(f"halfulp {isa}") for isa in BACKENDS if isa not in results.absent_backends()}


def peer_ratios(results: Results) -> Ratios:
    scalar_peers = {"llvm": "LLVM libc", "glibc": "glibc", "intel": "Intel's library", "glibc double": "glibc's double"}
    found = {f"call / {label}": (CALL, replace(CALL, library=key)) for key, label in scalar_peers.items()}
    found |= {f"latency / {scalar_peers[key]}": (LATENCY, replace(LATENCY, library=key)) for key in ("llvm", "glibc")}
    mixed = replace(CALL, workload="mixed")
    found |= {
        f"ten functions in turn / {scalar_peers[key]}": (mixed, replace(mixed, library=key))
        for key in ("llvm", "glibc")
    }
    for isa, ours in arrays(results).items():
        for peer in ("SLEEF", "libmvec", "SVML"):
            found[f"{BACKENDS[isa]} array / {peer}"] = (ours, Series(f"{peer.lower()} {isa}"))
        mixed = replace(ours, measure="array 256", workload="mixed")
        found[f"{BACKENDS[isa]} arrays of ten functions in turn / libmvec"] = (
            mixed,
            replace(mixed, library=f"libmvec {isa}"),
        )
        large = replace(ours, workload="large angles")
        found[f"{BACKENDS[isa]} large angles / SLEEF"] = (large, replace(large, library=f"sleef {isa}"))
    return found


def own_ratios(results: Results) -> Ratios:
    found = {
        "drop-in scalar name / direct call": (replace(CALL, library="drop-in"), CALL),
        "call, rounding up / to nearest": (replace(CALL, workload="rounding up"), CALL),
        "call, hard cases / typical": (replace(CALL, workload="hard"), CALL),
        "call, slowest family of normal numbers / typical": (replace(CALL, workload="normal"), CALL),
        "call, slowest family with subnormals / typical": (replace(CALL, workload="subnormal"), CALL),
    }
    for isa, ours in arrays(results).items():
        label = BACKENDS[isa]
        found[f"{label} drop-in vector name / array"] = (Series(f"drop-in {isa}"), ours)
        found[f"{label} arrays of 16 / of 4096"] = (replace(ours, measure="array 16"), ours)
        found[f"{label} arrays of 2 to 9, at their slowest / calls"] = (replace(ours, measure="short arrays"), CALL)
        found |= {f"{label} {shape} / typical": (replace(ours, workload=shape), ours) for shape in SHAPES}
        found[f"{label} exact cases / typical"] = (replace(ours, workload="exact"), ours)
        found[f"{label} array / binary32's"] = (ours, Series(f"binary32 {ours.library}"))
    together = Series("halfulp", workload="joint")
    return found | {"joint array / its parts": (together, replace(together, library="its parts"))}


def summarise(ratios: dict[str, float]) -> str:
    if not ratios:
        return "-"
    if len(ratios) == 1 and "mixed" in ratios:
        return f"{ratios['mixed']:.2f}"
    worst = max(ratios, key=lambda name: ratios[name])
    return f"{geometric_mean(ratios.values()):.2f} ({worst} {ratios[worst]:.2f})"


def ratio_table(results: Results, comparisons: Ratios, columns: Sequence[str]) -> str:
    def cell(above: Series, below: Series, number_format: str, names: Sequence[str] | None) -> str:
        ratios = results.ratios(above, below, number_format)
        return summarise({name: ratio for name, ratio in ratios.items() if names is None or name in names})

    rows = [[title, *(cell(*pair, *COLUMNS[column]) for column in columns)] for title, pair in comparisons.items()]
    rows += [[f"{BACKENDS[isa]} arrays", *["not run"] * len(columns)] for isa in results.absent_backends()]
    return table(["time ratio", *columns], rows)


def beside_peers(results: Results) -> str:
    return ratio_table(results, peer_ratios(results), list(COLUMNS))


def beside_itself(results: Results) -> str:
    return ratio_table(results, own_ratios(results), list(FORMATS.values()))


def losses(results: Results) -> str:
    def cell(ratios: dict[str, float]) -> str:
        lost = sorted((name for name in ratios if ratios[name] > 1), key=lambda name: -ratios[name])
        names = ", ".join(lost[:LOSSES_SHOWN]) + (", ..." if len(lost) > LOSSES_SHOWN else "")
        return f"{len(lost)} of {len(ratios)}{': ' if lost else ''}{names}" if ratios else "-"

    rows = (
        [title, *(cell(results.ratios(*pair, number_format)) for number_format in FORMATS)]
        for title, pair in peer_ratios(results).items()
    )
    return table(["slower than the peer", *FORMATS.values()], rows)


def nanoseconds(results: Results) -> str:
    loops = {"call": CALL, "latency": LATENCY}
    for isa, ours in arrays(results).items():
        loops |= {
            f"{BACKENDS[isa]} array": ours,
            f"{BACKENDS[isa]} array of 16 million": replace(ours, measure="array 16M"),
            f"{BACKENDS[isa]} array, over the whole domain": replace(ours, workload="domain"),
            f"{BACKENDS[isa]} array of random bits": replace(ours, workload="bits"),
        }
    rows = ([title, *(summarise(results.of(replace(s, format=f))) for f in FORMATS)] for title, s in loops.items())
    return table(["per element", *FORMATS.values()], rows)


def costs(results: Results, table_bytes: dict[str, int]) -> str:
    shares = results.of(Series("halfulp", "precise path", format="f64"))
    figures: dict[str, dict[str, float]] = {
        "bytes of tables": dict(table_bytes),
        "inputs per million that take the precise form": {name: share * 1e6 for name, share in shares.items()},
    }
    rows = (
        [title, f"{median(values.values()):.0f}", "{} {:.0f}".format(*max(values.items(), key=lambda item: item[1]))]
        for title, values in figures.items()
        if values
    )
    return table(["for one function", "median", "most"], rows)


def render(run: dict[str, Any]) -> str:
    results = Results(run["measurements"])
    sections = {
        "Beside other libraries": beside_peers(results),
        "Where they are faster": losses(results),
        "Other ways of calling, and other data": beside_itself(results),
        "Nanoseconds": nanoseconds(results),
        "What binary64 costs": costs(results, run.get("table_bytes", {})),
        "Setting": table(
            ["part", "version"], [("CPU", run["cpu"]), ("compiler", run["compiler"]), *run["peers"].items()]
        ),
    }
    return (
        "# Benchmark results\n\nWritten by `scripts/bench`. A cell is a geometric mean over the functions that both"
        " sides have, and then the worst of them. [`results.json`](results.json) has every time, and"
        " `bench/workloads.cpp` defines the arguments.\n\nA time is the median of short bursts, which the libraries"
        " take in shuffled turns. Loops of one vector width run together, because wide vectors lower the clock for"
        " what follows them.\n\nTen functions in turn run on arguments that do not repeat, so that no cache or branch"
        " predictor can learn them (`bench/mixed.cpp`). The slowest families come from a search of every binade, and of"
        " multiples of constants, short decimals and neighbours of 1 (`bench/cliffs.cpp`). To list every family"
        " that is over its limit, run `build/bin/halfulp_bench halfulp=build/lib/libhalfulp.so only=cliffs`."
        "\n\n![Times per element](chart.svg)\n" + "".join(f"\n## {title}\n\n{body}" for title, body in sections.items())
    )
