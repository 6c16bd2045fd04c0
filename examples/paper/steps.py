"""The measurements. Each returns what is stored for it."""

import json
import platform
import re
import subprocess
from collections import defaultdict
from pathlib import Path
from statistics import median
from typing import Any

from peers import Peer
from published import PEERS
from results import Results, Series
from run import BUILD, ROOT, machine

FEATURES = ROOT / "src/dispatch/x86_features.inc"
UNIT = """#include "{name}_{form}.hpp"
#include "evaluate/scalar.hpp"
#include "formats/binary32.hpp"
#include "formats/posit32.hpp"
#include "functions.hpp"
using namespace halfulp::detail;
using R = Routine<{type}, paper::{name}_{form}, generated::{name}_{form}::Function, Use::kCalls>;
extern "C" R::Element halfulp_{name}_{form}(R::Element x) {{ return evaluate_element<R>(x); }}
"""


def output(*command: object, statuses: tuple[int, ...] = (0,)) -> str:
    result = subprocess.run([str(word) for word in command], stdout=subprocess.PIPE, text=True, check=False)
    if result.returncode not in statuses:
        raise subprocess.CalledProcessError(result.returncode, str(command[0]))
    return result.stdout


def count_wrong(name: str, form: str, library: object, symbol: str, *options: str) -> int | None:
    """None if the library lacks the symbol."""
    command = (BUILD / "bin/halfulp", "audit", name, "--format", form, "--library", library, "--symbol", symbol)
    report = output(*command, *options, "--json", statuses=(0, 1, 2))
    return int(json.loads(report)["wrong"]) if report else None


def compile_function(name: str, form: str, folder: Path) -> Path:
    (folder / "unit.cpp").write_text(UNIT.format(name=name, form=form, type="Binary32" if form == "f32" else "Posit32"))
    flags = ["-std=c++20", "-O3", "-shared", "-fPIC", "-ffp-contract=off", "-frounding-math", "-fno-math-errno"]
    if platform.machine() == "x86_64":
        flags += [
            "-DHALFULP_TARGET_AVX2",
            *(f"-m{name}" for name in re.findall(r'kAvx2, "(.*)"', FEATURES.read_text())),
        ]
    includes = [f"-I{ROOT / part}" for part in ("src", "include", "examples/paper")]
    output("c++", *flags, *includes, folder / "unit.cpp", "-o", folder / "function.so")
    return folder / "function.so"


def speedups(name: str, form: str, library: Path, peers: dict[str, Peer]) -> dict[str, float]:
    """Over each peer that has the function: the median of several runs, because a busy neighbour shifts a ratio."""
    paths = [f"halfulp={library}", *(f"{key}={peer.path}" for key, peer in peers.items())]
    ratios = defaultdict(list)
    for _ in range(5):
        times = Results([json.loads(line) for line in output(BUILD / "bin/halfulp_bench", *paths, name).splitlines()])
        ours = times.of(Series("halfulp", "throughput", format=form))[name]
        for label in PEERS:
            if theirs := times.of(Series(label, "throughput", format=form)):
                ratios[label].append(theirs[name] / ours)
    return {label: round(median(values), 2) for label, values in ratios.items()}


def make_function(name: str, form: str, degree: int | None, bits: int, peers: dict[str, Peer]) -> dict[str, Any]:
    """Generates it, checks the compiled function on every input, and times it beside the peers.

    Without a degree it takes the lowest that works.
    """
    wanted = degree or "lowest"
    folder = BUILD / "paper" / f"{name}_{form}_{wanted}_{bits}"
    figures: dict[str, Any] = json.loads(output(BUILD / "bin/paper_generate", name, form, wanted, bits, folder))
    library = compile_function(name, form, folder)
    figures["wrong"] = count_wrong(name, form, library, f"halfulp_{name}_{form}")
    return figures | {"speed-ups": speedups(name, form, library, peers), "cpu": machine()["cpu"]}


def audit_peer(name: str, form: str, label: str, peer: Peer) -> int | None:
    suffix = PEERS[label][1]
    return count_wrong(name, form, peer.path, name + suffix, *([] if suffix == "f" else ["--double"]))
