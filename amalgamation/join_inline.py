"""join_inline.py HEADERS DIR: joins what inline_headers.cmake wrote below HEADERS into DIR/halfulp/inline.hpp."""

import re
import sys
from pathlib import Path

from join import LICENCE, ROOT, write_all

DETAIL = "halfulp/inline/detail/"
LINE = re.compile(r'#include (?:<(halfulp/.+?)>|"(.+?)"|(HALFULP_TARGET_LANES))')


class Joiner:
    """Replaces each include of ours by its text. One that stands under a condition may not count, so the file's text is
    given again at its next include, and a guard sorts that out."""

    def __init__(self, headers: Path) -> None:
        self.folders = [headers, ROOT / "include", ROOT / "include/halfulp"]

    def path_of(self, name: str) -> Path:
        return next(folder / name for folder in self.folders if (folder / name).exists())

    def lines_of(self, name: str, seen: set[str]) -> list[str]:
        text = self.path_of(name).read_text(encoding="utf-8")
        has_guard = text.startswith("#pragma once")
        if name in seen:
            return []
        if not name.endswith(".inc"):
            seen.add(name)
        lines: list[str] = []
        # What has surely been included, within each open condition.
        scopes = [seen]
        for line in text.splitlines()[2 if has_guard else 0 :]:
            if line.startswith("#if"):
                scopes.append(set(scopes[-1]))
            elif line.startswith(("#elif", "#else")):
                scopes[-1] = set(scopes[-2])
            elif line.startswith("#endif"):
                scopes.pop()
            found = LINE.match(line)
            if found is None:
                lines.append(re.sub(rf"(TARGET_LANES) <{DETAIL}simd/(\w+).hpp>", r"\1_\2", line))
            elif found[3]:
                lines += self.lanes_of_each_target(scopes[-1])
            else:
                lines += self.lines_of(found[1] or found[2], scopes[-1])
        guard = "HALFULP_JOINED_" + re.sub(r"\W", "_", name.removeprefix(DETAIL))
        return [f"#ifndef {guard}", f"#define {guard}", *lines, "#endif"] if has_guard else lines

    def lanes_of_each_target(self, seen: set[str]) -> list[str]:
        choices = self.path_of(f"{DETAIL}simd/target.hpp").read_text(encoding="utf-8")
        lines: list[str] = []
        for target in sorted(set(re.findall(r"TARGET_LANES <.*/(\w+).hpp>", choices))):
            lines += [
                f"#ifdef HALFULP_TARGET_LANES_{target}",
                *self.lines_of(f"{DETAIL}simd/{target}.hpp", set(seen)),
                "#endif",
            ]
        return lines


def main() -> None:
    headers, out = map(Path, sys.argv[1:])
    lines = Joiner(headers).lines_of("halfulp/inline.hpp", set())
    write_all(out / "halfulp", {"inline.hpp": "\n".join([LICENCE, "#pragma GCC system_header", *lines, ""])})


if __name__ == "__main__":
    main()
