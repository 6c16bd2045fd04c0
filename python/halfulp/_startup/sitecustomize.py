"""Patches NumPy as soon as it is imported. `python -m halfulp` puts this folder first in PYTHONPATH.

NumPy is not imported here, since a script may first set variables for it. Another Python may run this too.
"""

import importlib.machinery
import importlib.util
import os
import sys
from collections.abc import Sequence
from types import ModuleType


def _patch() -> None:
    try:
        # While halfulp itself is importing NumPy, it patches at the end of its own import.
        if "halfulp" in sys.modules:
            vars(sys.modules["halfulp"])["_patch_after_import"] = True
        else:
            importlib.import_module("halfulp").patch_numpy()
    except ImportError as error:
        print(f"halfulp: NumPy is not patched in {sys.executable}: {error}", file=sys.stderr)


class _NumpyFinder:
    """Finds NumPy as usual, and adds a step to its loader."""

    is_looking = False

    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> importlib.machinery.ModuleSpec | None:
        if name != "numpy" or self.is_looking:
            return None
        self.is_looking = True
        try:
            spec = importlib.util.find_spec(name)
        finally:
            self.is_looking = False
        if spec is not None and spec.loader is not None:
            load = spec.loader.exec_module

            def load_and_patch(module: ModuleType) -> None:
                load(module)
                _patch()

            vars(spec.loader)["exec_module"] = load_and_patch
        return spec


def _run_the_hidden_sitecustomize() -> None:
    others = [folder for folder in sys.path if os.path.abspath(folder) != os.path.dirname(os.path.abspath(__file__))]
    spec = importlib.machinery.PathFinder.find_spec("sitecustomize", others)
    if spec is not None and spec.loader is not None:
        spec.loader.exec_module(importlib.util.module_from_spec(spec))


sys.meta_path.insert(0, _NumpyFinder())
_run_the_hidden_sitecustomize()
