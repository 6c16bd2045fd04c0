"""Plants faults in the library's code, one at a time, and runs the proofs on each. No input is sampled.

The radii of enclosures have no proof. A fault in one is shown to their comparison with Arb or MPC, which does sample.
"""

import argparse
import json
import math
import os
import re
import shlex
import subprocess
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from faults import FAULTS

ROOT = Path(__file__).resolve().parents[2]


def sources_that_read(path):
    if path.startswith("arithmetic/narrow"):
        return ["generator/proof/narrow_reductions.cpp"]
    if path.endswith(".cpp"):
        return [f"src/{path}"]
    if path.endswith("definition.hpp"):
        return ["generator/proof/definitions.cpp"]
    return ["generator/binary64/trace.cpp", "generator/binary64/trace_unfused.cpp"]


def write_changed_files(fault, folder):
    """The faulty file, and a list with its function alone, which compiles sooner."""
    listed = (ROOT / "include/halfulp/functions.inc").read_text()
    others = rf"^HALFULP_(BOTH|IEEE|POSIT|PARTS)\((?!{fault.function},).*\n"
    files = {"halfulp/functions.inc": re.sub(others, "", listed, flags=re.MULTILINE), fault.path: fault.planted()}
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def build_with_fault(sources, objects, build, folder):
    """Its objects take the place of those in the archives. Raises CalledProcessError if the fault does not compile."""
    commands = {entry["file"]: entry["command"] for entry in json.loads((build / "compile_commands.json").read_text())}
    compiler, *options = shlex.split(commands[str(ROOT / "generator/binary64/trace.cpp")])
    options = [word for word in options[: options.index("-o")] if word != "-Werror"]
    options = [f"-I{folder}", f"-I{ROOT}/include/halfulp", f"-I{ROOT}/src/generated", *options]
    for source in sources:
        objects = [folder / f"{source.stem}.o", *objects]
        subprocess.run([compiler, *options, "-c", source, "-o", objects[0]], capture_output=True, text=True, check=True)
    libraries = [build / "lib/libhalfulp_generator.a", build / "lib/libhalfulp_records.a", "-lfmt", "-ldl"]
    libraries += re.findall(r"^HALFULP_LIBRARY_\w+:FILEPATH=(.*)", (build / "CMakeCache.txt").read_text(), re.MULTILINE)
    subprocess.run([compiler, *objects, *libraries, "-o", folder / "program"], check=True)
    return folder / "program"


def build_generator(fault, build, folder):
    names = sources_that_read(fault.path)
    sources = [folder / fault.path if name == f"src/{fault.path}" else ROOT / name for name in names]
    targets = ("halfulp_commands", "halfulp_generate_tool")
    objects = [path for target in targets for path in (build / f"cli/CMakeFiles/{target}.dir").rglob("*.o")]
    return build_with_fault(sources, objects, build, folder)


def outcome_of_radius(fault, build, folder):
    name = "enclosures" if fault.function == "round_once" else "composed_radii"
    probe = build_with_fault([ROOT / f"tests/probes/{name}.cpp"], [], build, folder)
    result = subprocess.run([probe], capture_output=True, text=True)
    message = result.stdout.splitlines()[-1].partition(" at a = ")[0]
    return ("refused", message) if "radii off" in message else ("missed", "the comparison with Arb passed")


def growth_of_bound(function, stages):
    """In bits, of the stage whose bound has grown most beside the shipped one."""
    text = (ROOT / f"src/generated/{function}_f64.hpp").read_text()
    shipped = re.search(r"kBounds\[\] = \{(.*?)\}", text, re.DOTALL)[1].replace(",", " ").split()
    pairs = [(stage, float.fromhex(bound)) for stage, bound in zip(stages, shipped, strict=True)]
    return max(stage["log2_of_bound"] - math.log2(bound) for stage, bound in pairs if bound != 0)


def outcome_of(fault, build):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_changed_files(fault, folder)
        if fault.kind == "radius":
            return outcome_of_radius(fault, build, folder)
        try:
            generator = build_generator(fault, build, folder)
        except subprocess.CalledProcessError as failure:
            error = (failure.stderr or "").partition("error: ")[2].partition("\n")[0]
            return "refused" if fault.kind == "concept" and "member" in error else "missed", error
        is_narrow = fault.path.startswith("arithmetic/narrow")
        command = ["generate", "--out", folder / "out"] if is_narrow else ["prove", "--format", "f64"]
        result = subprocess.run(
            [generator, *command, fault.function, "--json", "--threads", "1"], capture_output=True, text=True
        )
    message = result.stderr.strip().rpartition("\n")[2].removeprefix("halfulp: ").partition(", with the arguments")[0]
    if result.returncode != 0:
        return "refused" if result.returncode == 1 else "missed", message
    growth = 0 if is_narrow else growth_of_bound(fault.function, json.loads(result.stdout)["results"][0]["stages"])
    return ("widened", f"the bound grew by {growth:.1f} bits") if growth >= 0.5 else ("missed", "the proofs passed")


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("build", type=Path)
    parser.add_argument("words", nargs="*")
    parser.add_argument("--some", type=int)
    arguments = parser.parse_intermixed_args()
    faults = [fault for fault in FAULTS if not arguments.words or {fault.kind, fault.function} & set(arguments.words)]
    if not faults:
        parser.error(f"no fault is of the kind or the function {' or '.join(arguments.words)}")
    if arguments.some:
        step = max(len(faults) // arguments.some, 1)
        faults = faults[int(time.time()) // 86400 % step :: step][: arguments.some]

    score = Counter()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        outcomes = pool.map(lambda fault: outcome_of(fault, arguments.build), faults)
        for fault, (outcome, reason) in zip(faults, outcomes, strict=True):
            print(f"{outcome}: {fault.kind}, {fault.what}\n    {reason}", flush=True)
            score[outcome] += 1
    print(f"{len(faults)} faults: {score['refused']} refused, {score['widened']} widened, {score['missed']} missed")
    return 1 if score["missed"] else 0


if __name__ == "__main__":
    sys.exit(main())
