# Shared by the scripts: installing packages and building. All of it talks on standard error.
# shellcheck shell=bash
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# The functions that the C++ tests call by name.
# shellcheck disable=SC2034
tested_functions="exp;exp2;log;log2;sin;cos;pow;atan2;hypot;erfc;lgamma;cexp;rootn"

# alone FOLDER COMMAND...: waits until no other script works in that folder.
alone() {
  mkdir -p "$1"
  if command -v flock >/dev/null; then flock --close "$1/.lock" "${@:2}"; else "${@:2}"; fi
}

# side_by_side FUNCTION...: runs them at once, with a name before each line. The first to fail stops the others.
side_by_side() (
  set -m
  trap 'for job in $(jobs -p); do kill -- "-$job" 2>/dev/null || true; done' EXIT
  local name job started=()
  for name in "$@"; do
    ("$name" 2>&1 </dev/null | sed -u "s/^/$name: /") &
    started+=($!)
  done
  # `wait -n` gives 127 if all have ended already, so each is also asked by its number.
  for job in "${started[@]}"; do wait -n || (($? == 127)); done
  for job in "${started[@]}"; do wait "$job"; done
)

has_avx512() { grep -qsw avx512f /proc/cpuinfo; }

# The CMake option for a build that is made only to be run here.
avx512_if_it_runs() {
  if has_avx512; then echo -DHALFULP_AVX512=ON; else echo -DHALFULP_AVX512=OFF; fi
}

# Installs whichever of these Debian packages are missing.
need_packages() {
  if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "This is not a Debian system. It needs the equivalents of: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${Status}' "$package" 2>/dev/null) == *"ok installed"* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  alone "$root/build/packages" "${as_root[@]}" apt-get update -qq >&2 || true
  alone "$root/build/packages" "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

need_tool_packages() {
  # Arb is part of FLINT from version 3 on.
  local arb=libflint-arb-dev
  if [[ -r /etc/os-release ]] && ! grep -qE '^VERSION_CODENAME=(bookworm|jammy)' /etc/os-release; then arb=libflint-dev; fi
  need_packages g++ cmake ninja-build libmpfr-dev libmpc-dev "$arb" libglpk-dev libcli11-dev libfmt-dev nlohmann-json3-dev "$@"
}

# configure FOLDER [CMAKE OPTION...]. A folder that plain CMake has set up keeps its generator.
configure() {
  local folder=$1 generator=()
  shift
  if [[ ! -e $folder/CMakeCache.txt ]] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
  alone "$folder" cmake -S "$root" -B "$folder" "${generator[@]}" --log-level=WARNING "$@" >&2
}

# build FOLDER [TARGET...]
build() {
  local folder=$1
  shift
  [[ -e $folder/build.ninja || -e $folder/Makefile ]] || configure "$folder"
  # With nothing to do it stays silent, so that the tool's own messages stand alone.
  alone "$folder" cmake --build "$folder" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "${@:-all}" |
    { grep --line-buffered -vE 'no work to do|Re-checking globbed|Built target' || true; } >&2
}

# Makes build/venv with these Python packages, and sets `python` to its interpreter.
need_python() {
  need_packages python3-venv python3-dev
  python=$root/build/venv/bin/python
  # shellcheck disable=SC2016
  alone "$root/build/packages" sh -c '[ -x "$0/bin/pip" ] || python3 -m venv "$0"' "$root/build/venv" >&2
  (($# == 0)) || alone "$root/build/packages" "$python" -m pip install --quiet --disable-pip-version-check "$@" >&2
}

# Sets ZIG to a zig, which builds for WebAssembly, macOS and musl.
need_zig() {
  [[ -z ${ZIG:-} ]] || return 0
  need_python ziglang==0.17.1
  ZIG=$("$python" -c 'import ziglang; print(ziglang.__path__[0])')/zig
  export ZIG
}

need_node() { command -v node >/dev/null && command -v npm >/dev/null || need_packages nodejs npm; }

# configure_for TARGET FOLDER [CMAKE OPTION...], with the toolchain file of that name.
configure_for() {
  configure "$2" --toolchain "$root/cmake/toolchains/$1.cmake" -DHALFULP_TOOLS=OFF "${@:3}"
}
