# Compiler settings. They are set on our own targets only, and come after a parent project's flags, so they win.

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  message(FATAL_ERROR "halfulp needs GCC or Clang, for their vector extensions")
endif()

if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  set(HALFULP_TARGETS baseline avx2 avx512)
else()
  set(HALFULP_TARGETS baseline)
endif()

# Every result depends on these: each operation is the one written, done at run time in the caller's mode.
function(halfulp_configure target)
  set_target_properties(
    ${target}
    PROPERTIES CXX_STANDARD 20
               CXX_STANDARD_REQUIRED ON
               CXX_EXTENSIONS OFF
               POSITION_INDEPENDENT_CODE ON
               CXX_VISIBILITY_PRESET hidden
               INTERPROCEDURAL_OPTIMIZATION OFF
               UNITY_BUILD OFF)
  target_compile_options(${target} PRIVATE -fno-fast-math -ffp-contract=off -frounding-math -ftrapping-math
                                           -fno-math-errno -fno-lto -Wall -Wextra)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 warns about the undefined vectors inside its own AVX-512 headers, and about its own std::string.
    target_compile_options(${target} PRIVATE -fno-single-precision-constant -Wno-maybe-uninitialized
                                             -Wno-uninitialized -Wno-restrict)
  else()
    target_compile_options(${target} PRIVATE -Wno-overriding-t-option -Wno-unknown-warning-option)
  endif()
  if(HALFULP_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  elseif(NOT PROJECT_IS_TOP_LEVEL)
    target_compile_options(${target} PRIVATE -w)
  endif()
  if(NOT PROJECT_IS_TOP_LEVEL)
    # A parent with no build type would leave the kernels unoptimised.
    target_compile_options(${target} PRIVATE $<$<CONFIG:>:-O3>)
  endif()
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}/src" "${PROJECT_SOURCE_DIR}/include"
                                               "${PROJECT_SOURCE_DIR}")
endfunction()

# Compiles the sources once for each instruction set, as the object libraries NAME_baseline, NAME_avx2 and so on.
# Sets NAME_LIBRARIES and NAME_OBJECTS.
function(halfulp_add_per_target name)
  set(avx2_flags -mavx2 -mfma -mbmi -mbmi2 -mlzcnt)
  set(avx512_flags ${avx2_flags} -mavx512f -mavx512dq -mavx512cd -mavx512vl)
  set(libraries "")
  set(objects "")
  foreach(target IN LISTS HALFULP_TARGETS)
    add_library(${name}_${target} OBJECT ${ARGN})
    halfulp_configure(${name}_${target})
    string(TOUPPER "${target}" upper)
    target_compile_definitions(${name}_${target} PRIVATE HALFULP_TARGET_${upper})
    target_compile_options(${name}_${target} PRIVATE ${${target}_flags} -fno-exceptions -fno-rtti)
    list(APPEND libraries ${name}_${target})
    list(APPEND objects $<TARGET_OBJECTS:${name}_${target}>)
  endforeach()
  set(${name}_LIBRARIES ${libraries} PARENT_SCOPE)
  set(${name}_OBJECTS ${objects} PARENT_SCOPE)
endfunction()

# With -ffast-math on its link line, a library or program would switch its whole process to flush-to-zero.
function(halfulp_keep_subnormals target)
  target_link_options(${target} PRIVATE -fno-fast-math -fno-unsafe-math-optimizations -O2)
endfunction()
