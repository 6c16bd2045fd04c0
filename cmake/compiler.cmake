# Compiler settings. They are set on our own targets only, and come after a parent project's flags, so they win.

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  message(FATAL_ERROR "halfulp needs GCC or Clang, for their vector extensions")
endif()

# The instruction sets that the library is compiled for, each with its flags and the header of its lanes, and the back
# ends, each with the targets whose code it runs.
set(HALFULP_TARGETS baseline)
set(HALFULP_LANES_baseline simd/portable.hpp)
set(HALFULP_BACKENDS scalar)
set(HALFULP_TARGETS_scalar baseline)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  set(features "${PROJECT_SOURCE_DIR}/src/dispatch/x86_features.inc")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${features}")
  foreach(entry IN ITEMS "avx2;kAvx2" "avx512;(kAvx2|kAvx512)")
    list(POP_FRONT entry target pattern)
    file(STRINGS "${features}" HALFULP_FLAGS_${target} REGEX "^HALFULP_FEATURE\\(${pattern},")
    list(TRANSFORM HALFULP_FLAGS_${target} REPLACE ".*\"(.*)\".*" "-m\\1")
    set(HALFULP_LANES_${target} simd/${target}.hpp)
    set(HALFULP_TARGETS_${target} ${target})
    list(APPEND HALFULP_TARGETS ${target})
    list(APPEND HALFULP_BACKENDS ${target})
  endforeach()
  list(APPEND HALFULP_TARGETS_scalar avx2)
  if(HALFULP_EMULATE_AVX512)
    set(HALFULP_FLAGS_avx512 ${HALFULP_FLAGS_avx2} -DHALFULP_EMULATE_AVX512 -Wno-psabi)
  endif()
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "^(aarch64|arm64|ARM64)$")
  set(HALFULP_LANES_baseline simd/neon.hpp)
  list(APPEND HALFULP_BACKENDS neon)
  set(HALFULP_TARGETS_neon baseline)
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
  set(libraries "")
  set(objects "")
  foreach(target IN LISTS HALFULP_TARGETS)
    add_library(${name}_${target} OBJECT ${ARGN})
    halfulp_configure(${name}_${target})
    string(TOUPPER "${target}" upper)
    target_compile_definitions(${name}_${target} PRIVATE HALFULP_TARGET_${upper})
    target_compile_options(${name}_${target} PRIVATE ${HALFULP_FLAGS_${target}} -fno-exceptions -fno-rtti)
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
