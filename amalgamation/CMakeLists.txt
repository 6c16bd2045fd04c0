# Writes the library's units and nothing else, so it needs no compiler.
cmake_minimum_required(VERSION 3.21)
project(halfulp_units LANGUAGES NONE)
get_filename_component(PROJECT_SOURCE_DIR .. ABSOLUTE)
set(HALFULP_GENERATED_DIR "${PROJECT_SOURCE_DIR}/src/generated")
include(../cmake/units.cmake)
