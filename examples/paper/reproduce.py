"""Runs whichever measurements are not stored yet, and writes the results after each."""

import argparse
import json
import subprocess
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import summary
from peers import Peer, find_peers
from published import FUNCTIONS, PEERS, STUDY_BITS, STUDY_FUNCTIONS
from run import BUILD, function_names, machine
from steps import audit_peer, make_function

RESULTS_VERSION = 1
PARTS = ("function", "wrong", "study")


def all_steps(peers: dict[str, Peer]) -> Iterator[tuple[str, str, Callable[[], Any]]]:
    """Each step's key, which starts with its part and function, its format, and its work."""
    for (name, form), paper in FUNCTIONS.items():
        yield f"function {name} {form}", form, partial(make_function, name, form, paper.degree, paper.split_bits, peers)
    for column, (label, (key, _)) in enumerate(PEERS.items()):
        for (name, form), paper in FUNCTIONS.items():
            if paper.wrong.split()[column] != "-":
                work = partial(audit_peer, name, form, label, peers[key]) if key in peers else lambda: None
                yield f"wrong {name} {form} {label}", form, work
    for name in STUDY_FUNCTIONS:
        for bits in STUDY_BITS:
            yield f"study {name} {bits}", "f32", partial(make_function, name, "f32", None, bits, peers)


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
    parser.add_argument("--part", choices=PARTS, help="our functions, other libraries' errors, or the study of pieces")
    parser.add_argument("--out", type=Path, default=BUILD / "paper", help="the folder of the results")
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True, exist_ok=True)
    earlier = arguments.out / "results.json"
    stored = json.loads(earlier.read_text()) if earlier.exists() else {"version": RESULTS_VERSION, **machine()}
    if stored.get("version") not in range(1, RESULTS_VERSION + 1):
        parser.error(f"{earlier} is not in a format version from 1 to {RESULTS_VERSION}")
    failed = []
    for key, form, work in all_steps(find_peers(BUILD / "peers", function_names())):
        part, name = key.split()[:2]
        wanted = arguments.part in (None, part) and arguments.function in (None, name)
        if wanted and arguments.format in (None, form) and stored.get(key) is None:
            try:
                stored[key] = work()
            except subprocess.CalledProcessError:
                failed.append(key)
            save(stored, arguments.out)
    print(summary.render(stored), *(f"failed: {key}" for key in failed), sep="\n")
    return 1 if failed or any(value["wrong"] != 0 for value in stored.values() if isinstance(value, dict)) else 0


if __name__ == "__main__":
    raise SystemExit(main())
