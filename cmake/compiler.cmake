# Compiler settings. They are set on our own targets only, and come after a parent project's flags, so they win.

if(MSVC OR NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  set(HALFULP_EXTENSIONS OFF)
endif()
if(HALFULP_TOOLS AND NOT HALFULP_EXTENSIONS)
  message(FATAL_ERROR "halfulp's tools need the extensions of GCC or Clang: set HALFULP_TOOLS=OFF")
endif()
# The architecture is the one that the compiler builds for. A universal binary gets scalar code only.
set(HALFULP_ARCHITECTURE "${CMAKE_SYSTEM_PROCESSOR}")
if(APPLE AND CMAKE_OSX_ARCHITECTURES)
  set(HALFULP_ARCHITECTURE "${CMAKE_OSX_ARCHITECTURES}")
endif()
if(HALFULP_ARCHITECTURE MATCHES "^(x86_64|AMD64|amd64|i.86|x86)$" AND CMAKE_SIZEOF_VOID_P EQUAL 4)
  set(HALFULP_ARCHITECTURE i686)
endif()
if(NOT HALFULP_EXTENSIONS)
  set(HALFULP_DEFINITIONS HALFULP_ISO)
endif()
set(HALFULP_HAS_STATIC_DROP_IN ${HALFULP_EXTENSIONS})
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND HALFULP_EXTENSIONS AND HALFULP_SHARED)
  set(HALFULP_HAS_SHARED_DROP_IN ON)
endif()

# The instruction sets that the library is compiled for, each with its flags and the header of its lanes, and the back
# ends.
set(HALFULP_TARGETS baseline)
set(HALFULP_LANES_baseline simd/portable.hpp)
set(HALFULP_BACKENDS scalar)
if(NOT HALFULP_EXTENSIONS)
  # Nothing more.
elseif(HALFULP_ARCHITECTURE MATCHES "^(x86_64|AMD64|amd64)$")
  set(features "${PROJECT_SOURCE_DIR}/src/dispatch/x86_features.inc")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${features}")
  foreach(entry IN ITEMS "avx2;kAvx2" "avx512;(kAvx2|kAvx512)")
    list(POP_FRONT entry target pattern)
    file(STRINGS "${features}" HALFULP_FLAGS_${target} REGEX "^HALFULP_FEATURE\\(${pattern},")
    list(TRANSFORM HALFULP_FLAGS_${target} REPLACE ".*\"(.*)\".*" "-m\\1")
    if(HALFULP_WERROR AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT HALFULP_EMULATE_AVX512)
      # An operation that the target lacks runs a lane at a time. It stays right, so no test would notice.
      list(APPEND HALFULP_FLAGS_${target} -Wvector-operation-performance)
    endif()
    set(HALFULP_LANES_${target} simd/${target}.hpp)
    list(APPEND HALFULP_TARGETS ${target})
    list(APPEND HALFULP_BACKENDS ${target})
  endforeach()
  if(MINGW AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # On Windows, GCC spills wide vectors to a stack that it has not aligned for them.
    list(APPEND HALFULP_FLAGS_avx2 -Wa,-muse-unaligned-vector-move)
    list(APPEND HALFULP_FLAGS_avx512 -Wa,-muse-unaligned-vector-move)
  endif()
  if(HALFULP_EMULATE_AVX512)
    set(HALFULP_FLAGS_avx512 ${HALFULP_FLAGS_avx2} -DHALFULP_EMULATE_AVX512 -Wno-psabi)
  elseif(NOT HALFULP_AVX512)
    list(REMOVE_ITEM HALFULP_TARGETS avx512)
    list(REMOVE_ITEM HALFULP_BACKENDS avx512)
    set(HALFULP_DEFINITIONS HALFULP_WITHOUT_AVX512)
  endif()
elseif(HALFULP_ARCHITECTURE MATCHES "^(aarch64|arm64|ARM64)$")
  set(HALFULP_LANES_baseline simd/neon.hpp)
  list(APPEND HALFULP_BACKENDS neon)
elseif(NOT HALFULP_ARCHITECTURE MATCHES "^wasm")
  set(HALFULP_DEFINITIONS HALFULP_SCALAR_ONLY)
endif()

# Every result depends on these: each operation is the one written, done at run time in the caller's mode.
if(MSVC)
  set(HALFULP_OPTIONS /fp:strict /GL- /permissive- /Zc:__cplusplus /Zc:inline /utf-8 /bigobj /D_CRT_SECURE_NO_WARNINGS)
  if(CMAKE_CXX_COMPILER_ID STREQUAL MSVC)
    list(APPEND HALFULP_OPTIONS /Zc:preprocessor)
  endif()
  set(HALFULP_NO_RUNTIME /GR-)
elseif(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  set(HALFULP_OPTIONS -fno-fast-math -ffp-contract=off)
  if(NOT HALFULP_ARCHITECTURE MATCHES "^wasm")
    list(APPEND HALFULP_OPTIONS -frounding-math -ftrapping-math)
  endif()
  list(APPEND HALFULP_OPTIONS -fno-math-errno -fno-lto -Wall -Wextra)
  if(HALFULP_ARCHITECTURE STREQUAL i686)
    list(APPEND HALFULP_OPTIONS -msse2 -mfpmath=sse)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 warns about the undefined vectors inside its own AVX-512 headers, and about its own std::string.
    list(APPEND HALFULP_OPTIONS -fno-single-precision-constant -Wno-maybe-uninitialized -Wno-uninitialized -Wno-restrict
         -Wno-psabi)
  else()
    list(APPEND HALFULP_OPTIONS -Wno-overriding-t-option -Wno-overriding-option -Wno-unknown-warning-option)
  endif()
  if(HALFULP_WERROR)
    list(APPEND HALFULP_OPTIONS -Werror)
  elseif(NOT PROJECT_IS_TOP_LEVEL)
    list(APPEND HALFULP_OPTIONS -w)
  endif()
  if(NOT PROJECT_IS_TOP_LEVEL)
    # A parent with no build type would leave the kernels unoptimised.
    list(APPEND HALFULP_OPTIONS $<$<CONFIG:>:-O3>)
  endif()
  set(HALFULP_NO_RUNTIME -fno-exceptions -fno-rtti)
endif()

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
  target_compile_definitions(${target} PRIVATE ${HALFULP_DEFINITIONS})
  target_compile_options(${target} PRIVATE ${HALFULP_OPTIONS})
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}/src" "${PROJECT_SOURCE_DIR}/include"
                                               "${PROJECT_SOURCE_DIR}")
endfunction()

# Compiles the sources once for each instruction set, as the object libraries NAME_baseline, NAME_avx2 and so on.
# SCALAR leaves out the sets that have no scalar code. Sets NAME_LIBRARIES and NAME_OBJECTS.
function(halfulp_add_per_target name)
  cmake_parse_arguments(PARSE_ARGV 1 is SCALAR "" "")
  if(is_SCALAR)
    list(REMOVE_ITEM HALFULP_TARGETS avx512)
  endif()
  set(libraries "")
  set(objects "")
  foreach(target IN LISTS HALFULP_TARGETS)
    add_library(${name}_${target} OBJECT ${is_UNPARSED_ARGUMENTS})
    halfulp_configure(${name}_${target})
    string(TOUPPER "${target}" upper)
    target_compile_definitions(${name}_${target} PRIVATE HALFULP_TARGET_${upper})
    target_compile_options(${name}_${target} PRIVATE ${HALFULP_FLAGS_${target}} ${HALFULP_NO_RUNTIME})
    list(APPEND libraries ${name}_${target})
    list(APPEND objects $<TARGET_OBJECTS:${name}_${target}>)
  endforeach()
  set(${name}_LIBRARIES ${libraries} PARENT_SCOPE)
  set(${name}_OBJECTS ${objects} PARENT_SCOPE)
endfunction()

# With -ffast-math on its link line, a library or program would switch its whole process to flush-to-zero.
function(halfulp_keep_subnormals target)
  if(NOT MSVC)
    target_link_options(${target} PRIVATE -fno-fast-math -fno-unsafe-math-optimizations -O2)
  endif()
endfunction()

# Otherwise a call from one function of an ELF library to another goes to the first definition that the loader finds.
function(halfulp_bind_own_calls target)
  if(UNIX AND NOT APPLE)
    target_link_options(${target} PRIVATE LINKER:-Bsymbolic-functions)
  endif()
endfunction()
