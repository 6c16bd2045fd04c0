"""Runs the benchmark against the peers, and writes a table, JSON and a chart. scripts/bench calls it."""

import argparse
import json
import re
import subprocess
from pathlib import Path
from typing import Any

import chart
import tables
from peers import KEYS, find_peers, output_of
from results import Results

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
RESULTS_VERSION = 1


def function_names() -> list[str]:
    """The composed ones have a benchmark of their own."""
    listing = (ROOT / "include/halfulp/functions.inc").read_text()
    return re.findall(r"^HALFULP_(?:BOTH|IEEE|POSIT)\((\w+), \w+\)$", listing, re.MULTILINE)


def machine() -> dict[str, str]:
    info = Path("/proc/cpuinfo").read_text()
    fields = dict(re.findall(r"^(model name|model|cpu family)\s*: (.*)$", info, re.MULTILINE))
    cpu = f"{fields.get('model name', 'unknown')} (family {fields.get('cpu family')}, model {fields.get('model')})"
    compiler = re.findall(r"CMAKE_CXX_COMPILER:\w+=(.*)", (BUILD / "CMakeCache.txt").read_text())[0]
    return {"cpu": cpu, "compiler": output_of(compiler, "--version").splitlines()[0]}


def table_bytes(generated: Path) -> dict[str, int]:
    """Of the tables that each binary64 function's generated file includes."""
    sizes = {}
    for path in sorted(generated.glob("*_f64.hpp")):
        if not path.name.startswith("table_"):
            tables = re.findall(r'#include "(table_\w+\.hpp)"', path.read_text())
            values = sum(len(re.findall(r"[+-]0x", (generated / name).read_text())) for name in tables)
            sizes[path.name.removesuffix("_f64.hpp")] = 8 * values
    return sizes


def measure(functions: list[str], cases: Path | None) -> dict[str, Any]:
    peers = find_peers(BUILD / "peers", function_names())
    paths = [f"halfulp={BUILD / 'lib/libhalfulp.so'}", f"drop-in={BUILD / 'lib/libhalfulp_libm.so'}"]
    paths += [f"{key}={peer.path}" for key, peer in peers.items()]
    paths += [f"cases={cases}"] if cases else []
    lines = subprocess.check_output([str(BUILD / "bin/halfulp_bench"), *paths, *functions], text=True).splitlines()
    return {
        "version": RESULTS_VERSION,
        **machine(),
        "peers": {key: peers[key].version if key in peers else "missing" for key in KEYS},
        "table_bytes": table_bytes(ROOT / "src/generated"),
        "measurements": [json.loads(line) for line in lines],
    }


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench", description="Times halfulp and its peers.")
    parser.add_argument("functions", nargs="*", metavar="FUNCTION", help="default: all")
    parser.add_argument("--out", type=Path, default=BUILD / "bench-results", help="the folder for the results")
    parser.add_argument("--cases", type=Path, help="a folder of f64-NAME.txt, to time as the hard cases")
    arguments = parser.parse_args()
    if arguments.cases and not arguments.cases.is_dir():
        parser.error(f"--cases: '{arguments.cases}' is no folder")
    for name in set(arguments.functions) - set(function_names()):
        parser.error(f"unknown function '{name}'")
    arguments.out.mkdir(parents=True, exist_ok=True)
    run = measure(arguments.functions, arguments.cases)
    results = Results(run["measurements"])
    (arguments.out / "results.json").write_text(json.dumps(run, separators=(",", ":")).replace("},{", "},\n{") + "\n")
    (arguments.out / "chart.svg").write_text(chart.draw(results, run["cpu"].split(" (family")[0]))
    (arguments.out / "README.md").write_text(tables.render(run))
    print(tables.beside_peers(results), tables.beside_itself(results), f"wrote {arguments.out}", sep="\n")


if __name__ == "__main__":
    main()
