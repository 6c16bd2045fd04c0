# The generator's libraries, as the target halfulp::dependencies. Set CMAKE_PREFIX_PATH for a Homebrew or conda prefix.
if(TARGET halfulp::dependencies)
  return()
endif()

function(halfulp_missing what)
  message(FATAL_ERROR " halfulp's tool needs ${what}. Install it, set CMAKE_PREFIX_PATH, or set HALFULP_TOOLS=OFF.")
endfunction()

macro(halfulp_find_package name)
  find_package(${name} QUIET)
  if(NOT ${name}_FOUND)
    halfulp_missing("the CMake package ${name}")
  endif()
endmacro()

# A C library, by the first of each list of names that is found.
function(halfulp_find_library key label libraries headers)
  find_library(HALFULP_LIBRARY_${key} NAMES ${libraries})
  find_path(HALFULP_INCLUDE_${key} NAMES ${headers})
  if(NOT HALFULP_LIBRARY_${key})
    halfulp_missing("the library ${label}")
  elseif(NOT HALFULP_INCLUDE_${key})
    list(GET headers 0 header)
    halfulp_missing("the header ${header} of ${label}")
  endif()
  target_link_libraries(halfulp::dependencies INTERFACE "${HALFULP_LIBRARY_${key}}")
  target_include_directories(halfulp::dependencies INTERFACE "${HALFULP_INCLUDE_${key}}")
endfunction()

find_package(Threads REQUIRED)
halfulp_find_package(fmt)
add_library(halfulp::dependencies INTERFACE IMPORTED GLOBAL)
target_link_libraries(halfulp::dependencies INTERFACE fmt::fmt Threads::Threads)

# Arb is a library of its own before FLINT 3.
halfulp_find_library(arb "Arb (part of FLINT 3)" "flint-arb;arb;flint" "flint/arb.h;arb.h")
halfulp_find_library(flint FLINT flint flint/fmpq.h)
halfulp_find_library(mpc MPC mpc mpc.h)
halfulp_find_library(mpfr MPFR mpfr mpfr.h)
halfulp_find_library(gmpxx "GMP's C++ interface" gmpxx gmpxx.h)
halfulp_find_library(gmp GMP gmp gmp.h)
halfulp_find_library(glpk GLPK glpk glpk.h)

# Version 4.2 brought sinpi, exp2m1 and their like.
file(STRINGS "${HALFULP_INCLUDE_mpfr}/mpfr.h" version_lines REGEX "^#define MPFR_VERSION_(MAJOR|MINOR) ")
string(REGEX MATCHALL "[0-9]+" mpfr_version "${version_lines}")
list(JOIN mpfr_version . mpfr_version)
if(mpfr_version VERSION_LESS 4.2)
  halfulp_missing("MPFR 4.2 or later, and ${HALFULP_INCLUDE_mpfr}/mpfr.h is version ${mpfr_version}")
endif()
