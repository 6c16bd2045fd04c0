cmake_minimum_required(VERSION 3.21)
project(
  halfulp
  VERSION 0.1.0
  DESCRIPTION "Correctly rounded math functions for binary32 and posit32"
  LANGUAGES C CXX)

option(HALFULP_TOOLS "Build the generator and the halfulp tool" ${PROJECT_IS_TOP_LEVEL})
option(HALFULP_TESTS "Build the tests, if GoogleTest is found" ${HALFULP_TOOLS})
option(HALFULP_INSTALL "Add install rules" ${PROJECT_IS_TOP_LEVEL})
option(HALFULP_WERROR "Treat compiler warnings as errors" OFF)
option(HALFULP_EMULATE_AVX512 "For tests: build the AVX-512 back end from plain C++ stand-ins" OFF)
set(HALFULP_FUNCTIONS "" CACHE STRING "The functions to build, such as exp;log, for a shorter build; empty for all")
set(HALFULP_GENERATED_DIR
    "${PROJECT_SOURCE_DIR}/src/generated"
    CACHE PATH "The generated files; a function without its files is left out")

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
  set(CMAKE_LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
  set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
endif()

include(GNUInstallDirs)
include(cmake/compiler.cmake)
include(cmake/units.cmake)

add_subdirectory(src)
add_subdirectory(check)
if(HALFULP_TOOLS)
  add_subdirectory(generator)
  add_subdirectory(cli)
  add_subdirectory(bench)
  add_subdirectory(examples/paper EXCLUDE_FROM_ALL)
endif()
if(HALFULP_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(SKBUILD)
  add_subdirectory(python)
endif()
if(HALFULP_INSTALL)
  include(cmake/install.cmake)
endif()
