"""Runs whichever measurements are not stored yet, and writes the results after each."""

import argparse
import json
import subprocess
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import summary
from peers import Peer, find_peers, install_intel, loads
from published import FUNCTIONS, OLD_INTEL, PEERS, STUDY_BITS, STUDY_FUNCTIONS
from run import BUILD, function_names, machine
from steps import Request, audit_peer, make_function, time_function

RESULTS_VERSION = 1
PARTS = ("function", "wrong", "study", "speed")
# A posit32 function takes minutes if the search starts with one piece.
POSIT_BITS_BELOW_PAPERS = 2
# The study's functions come from the code that the others show to be right as compiled.
STUDY_SHARD = "1/61"


class Step(NamedTuple):
    part: str
    key: str  # its second word is the function
    form: str
    work: Callable[[], Any]


def all_peers() -> dict[str, Peer]:
    folder, version = install_intel(BUILD / "peers", OLD_INTEL)
    old = Peer(str(folder / "libimf.so"), version)
    return find_peers(BUILD / "peers", function_names()) | ({"intel 2021": old} if loads(old.path) else {})


def all_steps(peers: dict[str, Peer]) -> Iterator[Step]:
    requests = {}
    for (name, form), paper in FUNCTIONS.items():
        fewest = paper.split_bits - POSIT_BITS_BELOW_PAPERS if form == "p32" else 0
        request = requests[key := f"function {name} {form}"] = Request(name, form, paper.degree, fewest, 15)
        yield Step("function", key, form, partial(make_function, request))
    for column, (label, (peer, _)) in enumerate(PEERS.items()):
        for (name, form), paper in FUNCTIONS.items():
            if paper.wrong.split()[column] != "-" and peer in peers:
                yield Step(
                    "wrong", f"wrong {name} {form} {label}", form, partial(audit_peer, name, form, label, peers[peer])
                )
    for name in STUDY_FUNCTIONS:
        for bits in STUDY_BITS:
            request = requests[key := f"study {name} {bits}"] = Request(name, "f32", None, bits, bits)
            yield Step("study", key, "f32", partial(make_function, request, STUDY_SHARD))
    for key, request in requests.items():
        if (request.folder / "function.so").exists():
            yield Step("speed", key, request.form, partial(time_function, request, peers))


def save(stored: dict[str, Any], folder: Path) -> None:
    files = {"results.json": json.dumps(stored, indent=1) + "\n", "results.md": summary.render(stored)}
    if plot := summary.study(stored):
        files["pieces.svg"] = plot
    for name, content in files.items():
        draft = folder / f".{name}.tmp"
        draft.write_text(content)
        draft.replace(folder / name)


def main() -> int:
    parser = argparse.ArgumentParser(prog="examples/paper/reproduce", description=__doc__)
    parser.add_argument("function", nargs="?", choices=sorted({name for name, _ in FUNCTIONS}))
    parser.add_argument("--format", choices=("f32", "p32"))
    parser.add_argument(
        "--part", choices=PARTS, help="our functions, others' errors, the study of pieces, or the times"
    )
    parser.add_argument("--out", type=Path, default=BUILD / "paper", help="the folder of the results")
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True, exist_ok=True)
    earlier = arguments.out / "results.json"
    stored: dict[str, Any] = (
        json.loads(earlier.read_text()) if earlier.exists() else {"version": RESULTS_VERSION, **machine()}
    )
    if stored.get("version") not in range(1, RESULTS_VERSION + 1):
        parser.error(f"{earlier} is not in a format version from 1 to {RESULTS_VERSION}")
    failed = []
    for part, key, form, work in all_steps(all_peers()):
        wanted = arguments.part in (None, part) and arguments.function in (None, key.split()[1])
        earlier_step = stored.get(key)
        is_due = (
            earlier_step is not None and "speed-ups" not in earlier_step if part == "speed" else earlier_step is None
        )
        if wanted and arguments.format in (None, form) and is_due:
            try:
                stored[key] = stored[key] | work() if part == "speed" else work()
            except subprocess.CalledProcessError:
                failed.append(key)
            save(stored, arguments.out)
    print(summary.render(stored), *(f"failed: {key}" for key in failed), sep="\n")
    return 1 if failed or any(value["wrong"] != 0 for value in stored.values() if isinstance(value, dict)) else 0


if __name__ == "__main__":
    raise SystemExit(main())
