"""registers.py BUILD [FAMILY...]: prints what `ptxas -v` says of each function's kernel under nvcc's default flags."""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

INCLUDE = Path(__file__).resolve().parent.parent / "include"


def output_of(*command: object) -> str:
    result = subprocess.run([str(word) for word in command], capture_output=True, text=True)
    if result.returncode != 0:
        sys.exit(f"{command[0]} failed:\n{result.stderr}")
    return result.stdout + result.stderr


def print_family(source: Path, build: Path, ptx: Path) -> None:
    folders = (f"-I{folder}" for folder in (INCLUDE, INCLUDE.parent, build / "include"))
    output_of("nvcc", "-std=c++20", "-arch=sm_90", *folders, "-ptx", source, "-o", ptx)
    for kernel in re.findall(r"\.entry (\w+)", ptx.read_text(encoding="utf-8")):
        # The others are for timing, or have one exponent for all elements.
        found = re.search(
            r"::(\w+)_call<false>, (?!\w+ const\*, (?:float|double),).*?(float|double)", output_of("c++filt", kernel)
        )
        if found:
            report = output_of("ptxas", "-arch=sm_90", "-v", "-e", kernel, ptx, "-o", ptx.with_suffix(".cubin"))
            if "warning" in report:
                sys.exit(report)
            registers = re.findall(r"Used (\d+) registers", report)[0]
            stack = max(map(int, re.findall(r"(\d+) bytes (?:cumulative stack|stack frame)", report)))
            print(f"| `{found[1]}` | {found[2]} | {registers} | {stack} |", flush=True)


def main() -> None:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    build = Path(sys.argv[1])
    families = sys.argv[2:] or sorted(path.stem for path in (build / "units/cuda").glob("*.cu"))
    print("| function | type | registers | bytes of stack |\n| --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as folder:
        for family in families:
            print_family(build / f"units/cuda/{family}.cu", build, Path(folder) / "kernels.ptx")


if __name__ == "__main__":
    main()
