"""The measurements. Each returns what is stored for it."""

import json
import platform
import subprocess
import time
from collections import defaultdict
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

from peers import Peer
from published import MEAN_SPEEDUPS, PEERS, TIMINGS
from results import Results, Series
from run import BUILD, ROOT, machine


class Request(NamedTuple):
    name: str
    form: str
    degree: int | None  # None for the lowest that works
    fewest_bits: int
    most_bits: int

    @property
    def folder(self) -> Path:
        return BUILD / "paper" / "_".join(str(part) for part in self)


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


def compile_function(request: Request, polynomials: int) -> Path:
    flags = ["-std=c++20", "-O3", "-shared", "-fPIC", "-ffp-contract=off", f"-DUNIT={request.name}_{request.form}"]
    flags += [f"-DVALUE={'float' if request.form == 'f32' else 'double'}", f"-DPOLYNOMIALS={polynomials}"]
    flags += ["-mavx2", "-mfma", "-mbmi2"] if platform.machine() == "x86_64" else []
    folders = (ROOT / "include", ROOT / "examples/paper", BUILD / "examples/paper", request.folder)
    source, library = ROOT / "examples/paper/function.cpp.in", request.folder / "function.so"
    output("c++", *flags, *(f"-I{folder}" for folder in folders), "-x", "c++", source, "-o", library)
    return library


def make_function(request: Request, shard: str = "1/1") -> dict[str, Any]:
    """Generates it, which checks it on every input, and then audits the compiled function on a shard of them."""
    name, form, degree, fewest_bits, most_bits = request
    request.folder.mkdir(parents=True, exist_ok=True)
    start = time.monotonic()
    words = (name, form, degree or "lowest", fewest_bits, most_bits, request.folder / "polynomials.h")
    figures: dict[str, Any] = json.loads(output(BUILD / "bin/paper_generate", *words))
    figures |= {"seconds": round(time.monotonic() - start, 1), "cpu": machine()["cpu"]}
    library = compile_function(request, figures.pop("polynomials"))
    options = ("--shard", shard, *(["--double"] if form == "p32" else []))
    return figures | {"wrong": count_wrong(name, form, library, "paper_function", *options)}


def time_function(request: Request, peers: dict[str, Peer]) -> dict[str, Any]:
    """Over each peer that has the function: the median of several runs, because a busy neighbour shifts a ratio."""
    paths = [
        f"halfulp={BUILD / 'lib/libhalfulp.so'}",
        f"recipe={request.folder / 'function.so'}",
        f"format={request.form}",
    ]
    paths += [f"{key}={peer.path}" for key, peer in peers.items()]
    ratios: dict[str, dict[str, list[float]]] = {key: defaultdict(list) for key in TIMINGS}
    for _ in range(3):
        lines = output(BUILD / "bin/halfulp_bench", *paths, request.name).splitlines()
        times = Results([json.loads(line) for line in lines])
        for key, (library, workload) in TIMINGS.items():
            ours = times.of(Series(library, "throughput", workload, request.form))[request.name]
            for label in MEAN_SPEEDUPS[request.form]:
                if theirs := times.of(Series(label, "throughput", workload, request.form)):
                    ratios[key][label].append(theirs[request.name] / ours)
    medians = {
        key: {label: round(median(values), 2) for label, values in of_key.items()} for key, of_key in ratios.items()
    }
    return medians | {"cpu": machine()["cpu"]}


def audit_peer(name: str, form: str, label: str, peer: Peer) -> int | str:
    """A dash if the peer lacks the function."""
    suffix = PEERS[label][1]
    wrong = count_wrong(name, form, peer.path, name + suffix, *([] if suffix == "f" else ["--double"]))
    return "-" if wrong is None else wrong
