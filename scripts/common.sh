# Shared by the scripts: installing packages and building. All of it talks on standard error.
# shellcheck shell=bash
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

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
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

need_tool_packages() {
  # Arb is part of FLINT from version 3 on.
  local arb=libflint-arb-dev
  if [[ -r /etc/os-release ]] && ! grep -qE '^VERSION_CODENAME=(bookworm|jammy)' /etc/os-release; then arb=libflint-dev; fi
  need_packages g++ cmake ninja-build libmpfr-dev "$arb" libglpk-dev libcli11-dev libfmt-dev nlohmann-json3-dev "$@"
}

# configure FOLDER [CMAKE OPTION...]. A folder that plain CMake has set up keeps its generator.
configure() {
  local folder=$1 generator=()
  shift
  if [[ ! -e $folder/CMakeCache.txt ]] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
  cmake -S "$root" -B "$folder" "${generator[@]}" --log-level=WARNING "$@" >&2
}

# build FOLDER [TARGET...]. Only one build at a time runs in a folder.
build() {
  local folder=$1 lock=()
  shift
  mkdir -p "$folder"
  if command -v flock >/dev/null; then lock=(flock "$folder/.lock"); fi
  [[ -e $folder/build.ninja || -e $folder/Makefile ]] || configure "$folder"
  # With nothing to do it stays silent, so that the tool's own messages stand alone.
  "${lock[@]}" cmake --build "$folder" --parallel "$(getconf _NPROCESSORS_ONLN)" --target "${@:-all}" |
    { grep --line-buffered -vE 'no work to do|Re-checking globbed|Built target' || true; } >&2
}

# Makes build/venv with these Python packages, and sets `python` to its interpreter.
need_python() {
  need_packages python3-venv python3-dev
  python=$root/build/venv/bin/python
  [[ -x $python ]] || python3 -m venv "$root/build/venv" >&2
  (($# == 0)) || "$python" -m pip install --quiet --disable-pip-version-check "$@" >&2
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
