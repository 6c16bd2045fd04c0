"""The figures of Lim and Nagarakatte's RLIBM-32 report (Rutgers DCS-TR-754)."""

from typing import NamedTuple

# Each peer's key among the benchmark's libraries, and the suffix of its symbols.
PEERS = {
    "glibc": ("glibc", "f"),
    "glibc double": ("glibc", ""),
    "intel": ("intel", "f"),
    "intel double": ("intel", ""),
    "crlibm": ("crlibm", "_rn"),
}


class Published(NamedTuple):
    minutes: int
    split_bits: int  # of its largest table
    degree: int
    terms: int  # of its longest polynomial
    wrong: str  # for each of PEERS


FUNCTIONS = {
    ("log", "f32"): Published(218, 10, 3, 3, "4.2e5 5 1060 5 5"),
    ("log2", "f32"): Published(251, 8, 3, 3, "3.1e5 0 276 0 0"),
    ("log10", "f32"): Published(429, 8, 3, 3, "3.0e7 1 1.5e5 1 1"),
    ("exp", "f32"): Published(117, 7, 4, 5, "1.7e5 0 2.5e5 0 0"),
    ("exp2", "f32"): Published(86, 4, 4, 5, "1.7e5 2 7.2e5 2 -"),
    ("exp10", "f32"): Published(169, 7, 4, 5, "1.7e5 0 3.9e5 0 -"),
    ("sinh", "f32"): Published(28, 6, 5, 3, "7.1e7 2 2.5e5 2 2"),
    ("cosh", "f32"): Published(24, 6, 5, 3, "1.8e7 0 1.4e5 0 0"),
    ("sinpi", "f32"): Published(30, 0, 5, 3, "- - 3.4e5 0 0"),
    ("cospi", "f32"): Published(19, 0, 5, 3, "- - 3.8e5 0 0"),
    ("log", "p32"): Published(264, 11, 4, 4, "- 22 - 22 22"),
    ("log2", "p32"): Published(288, 8, 4, 4, "- 19 - 18 18"),
    ("log10", "p32"): Published(685, 12, 3, 3, "- 26 - 23 23"),
    ("exp", "p32"): Published(1089, 12, 3, 4, "- 4.4e8 - 4.4e8 4.4e8"),
    ("exp2", "p32"): Published(814, 12, 3, 4, "- 4.0e8 - 4.0e8 -"),
    ("exp10", "p32"): Published(1528, 13, 3, 4, "- 5.2e8 - 5.2e8 -"),
    ("sinh", "p32"): Published(461, 14, 5, 3, "- 4.4e8 - 4.4e8 4.4e8"),
    ("cosh", "p32"): Published(528, 14, 6, 4, "- 4.4e8 - 4.4e8 4.4e8"),
}

# Intel's library is also timed in a release of the paper's year.
OLD_INTEL = "2021.3.0"
MEAN_SPEEDUPS = {
    "f32": {"glibc": 1.1, "glibc double": 1.2, "intel": 1.5, "intel 2021": 1.5}
    | {"intel double": 1.6, "intel 2021 double": 1.6, "crlibm": 2.0},
    "p32": {"glibc double": 1.1, "intel double": 1.1, "intel 2021 double": 1.1, "crlibm": 1.4},
}
# The key of each kind of stored speed-up, with the library and the workload that it is of.
TIMINGS = {
    "speed-ups in order": ("recipe", "in order"),
    "speed-ups": ("recipe", "typical"),
    "shipped speed-ups in order": ("halfulp", "in order"),
    "shipped speed-ups": ("halfulp", "typical"),
}

STUDY_FUNCTIONS = ("log2", "log10")
STUDY_BITS = range(13)
