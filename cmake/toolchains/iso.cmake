# The host's compiler, held to ISO C++ on the path that MSVC takes.
set(HALFULP_EXTENSIONS OFF CACHE BOOL "")
set(CMAKE_C_FLAGS_INIT -pedantic-errors)
set(CMAKE_CXX_FLAGS_INIT -pedantic-errors)
