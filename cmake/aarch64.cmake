# The released name of this toolchain file.
include("${CMAKE_CURRENT_LIST_DIR}/toolchains/aarch64.cmake")
