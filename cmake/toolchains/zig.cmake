# zig as the compiler: the one that the environment variable ZIG names, or else the one on the path. Set `triple` and
# any `flags` before including it.
if(DEFINED ENV{ZIG})
  set(zig "$ENV{ZIG}")
else()
  find_program(zig zig REQUIRED NO_CACHE)
endif()
# Without optimisation, zig would turn a sanitizer on.
set(CMAKE_C_COMPILER "${zig}" cc -target ${triple} -fno-sanitize=undefined ${flags})
set(CMAKE_CXX_COMPILER "${zig}" c++ -target ${triple} -fno-sanitize=undefined ${flags})
set(CMAKE_AR "${zig}" CACHE FILEPATH "")
foreach(language IN ITEMS C CXX)
  set(CMAKE_${language}_FLAGS_RELEASE_INIT -g0)
  set(CMAKE_${language}_CREATE_STATIC_LIBRARY "<CMAKE_COMMAND> -E rm -f <TARGET>" "<CMAKE_AR> ar qcs <TARGET> <OBJECTS>")
endforeach()
# Linking a test of the compiler would first build all of libc++.
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
