"""python -m halfulp [OPTION...] SCRIPT [ARGUMENT...]: runs a script under halfulp-run, with NumPy patched.

The options are halfulp-run's: --report, --check, --file PATH and --level LEVEL.
SCRIPT may also be -m MODULE or -c CODE.
"""

import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).parent
RUNNER = HERE / "halfulp-run"
FLAGS, WITH_VALUE = ("--report", "--check"), ("--file", "--level")


def refuse(cause: str) -> None:
    print(f"halfulp: {cause}", file=sys.stderr)
    sys.exit(2)


def split(words: list[str]) -> tuple[list[str], list[str]]:
    """halfulp-run's options, and the rest."""
    count = 0
    while count < len(words) and words[count].startswith("-") and words[count] not in ("-", "-m", "-c"):
        word = words[count]
        if word == "--":
            return words[:count], words[count + 1 :]
        if word in ("-h", "--help"):
            print(__doc__, end="")
            sys.exit(0)
        if word not in FLAGS and word.split("=")[0] not in WITH_VALUE:
            refuse(f"there is no option {word}; the options are {', '.join(FLAGS + WITH_VALUE)}")
        count += 2 if word in WITH_VALUE else 1
    return words[:count], words[count:]


def main(words: list[str]) -> None:
    options, script = split(words)
    if not script:
        refuse("there is no script to run; see --help")
    if not script[0].startswith("-") and not os.path.exists(script[0]):
        refuse(f"there is no file {script[0]}")
    # The interpreter's own options, such as -u, stay.
    flags = sys.orig_argv[1 : len(sys.orig_argv) - len(words) - 1]
    python = [sys.executable, *(flags[:-1] if flags[-1:] == ["-m"] else flags)]
    if any(flag in python for flag in ("-I", "-E", "-S")):
        refuse("with -I, -E or -S, Python would leave NumPy unpatched")
    # Each Python that starts from here on imports the sitecustomize of this folder, workers of a pool too.
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(HERE / "_startup"), os.environ.get("PYTHONPATH")]))
    if RUNNER.exists():
        os.execv(RUNNER, [str(RUNNER), *options, "--", *python, *script])
    if options:
        refuse(f"{options[0]} needs halfulp-run, which is for Linux only")
    print("halfulp: on this system only NumPy's ufuncs are patched; halfulp-run is for Linux", file=sys.stderr)
    sys.exit(subprocess.run([*python, *script], check=False).returncode)


if __name__ == "__main__":
    main(sys.argv[1:])
