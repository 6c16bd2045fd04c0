set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_SYSTEM_PROCESSOR x86_64)
set(triple x86_64-linux-musl)
set(flags -mcpu=baseline)
include("${CMAKE_CURRENT_LIST_DIR}/zig.cmake")
# Static programs need no loader of musl.
set(HALFULP_SHARED OFF CACHE BOOL "")
set(CMAKE_CROSSCOMPILING_EMULATOR env)
