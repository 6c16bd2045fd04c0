"""compare.py FOLDER [PROGRAM...]: runs each program on this CPU and on an emulated old one, with and without halfulp.

FOLDER has halfulp-run. It prints a table, and fails unless each differs without halfulp and agrees with it.
"""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

HERE = Path(__file__).resolve().parent
OLD_CPU = ["qemu-x86_64", "-cpu", "Nehalem"]
# From the words of an emulator, if any, to a command.
Command = Callable[[list[str]], list[str]]


def output_of(command: list[str]) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def compiled(compiler: str, source: str, folder: str) -> Command:
    output_of([compiler, "-O2", str(HERE / source), "-o", f"{folder}/program"])
    return lambda emulator: [*emulator, f"{folder}/program"]


def in_r(source: str) -> Command:
    # R is a shell script, and an emulator does not follow it to the real program.
    program = output_of(["R", "RHOME"]).strip() + "/bin/exec/R"
    return lambda emulator: ["R", "CMD", "env", *emulator, program, "--vanilla", "--no-echo", f"--file={HERE / source}"]


PROGRAMS: dict[str, Callable[[str], Command]] = {
    "scattering.f90": lambda folder: compiled("gfortran", "scattering.f90", folder),
    "speckle.cpp": lambda folder: compiled("c++", "speckle.cpp", folder),
    "regression.R": lambda _: in_r("regression.R"),
    "signals.py": lambda _: lambda emulator: [*emulator, sys.executable, str(HERE / "signals.py")],
}


def agrees(runner: list[str], command: Command) -> bool:
    return output_of(runner + command([])) == output_of(runner + command(OLD_CPU))


def seconds(command: list[str]) -> float:
    start = time.perf_counter()
    output_of(command)
    return time.perf_counter() - start


def time_ratio(runner: list[str], command: list[str]) -> float:
    """Of the best of five times, which the two take in turns."""
    ours, plain = zip(*((seconds(runner + command), seconds(command)) for _ in range(5)), strict=True)
    return float(min(ours) / min(plain))


def main(folder: str, names: list[str]) -> bool:
    print("| program | without halfulp | with it | time with it / without |\n| --- | --- | --- | --- |")
    runner, as_expected = [f"{folder}/halfulp-run"], True
    for name in names or PROGRAMS:
        with tempfile.TemporaryDirectory() as scratch:
            command = PROGRAMS[name](scratch)
            agree_without, agree_with = agrees([], command), agrees(runner, command)
            ratio = time_ratio(runner, command([]))
        without, with_it = ("the same" if agree else "different" for agree in (agree_without, agree_with))
        print(f"| `{name}` | {without} | {with_it} | {ratio:.2f} |", flush=True)
        as_expected &= agree_with and not agree_without
    return as_expected


if __name__ == "__main__":
    if unknown := set(sys.argv[2:]) - set(PROGRAMS):
        sys.exit(f"there is no program {min(unknown)}; the programs are {', '.join(PROGRAMS)}")
    sys.exit(0 if main(sys.argv[1], sys.argv[2:]) else 1)
