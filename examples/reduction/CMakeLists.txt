# Builds against an installed halfulp. See docs/reductions.md.
cmake_minimum_required(VERSION 3.21)
project(my_log2 LANGUAGES CXX)
find_package(halfulp REQUIRED COMPONENTS generator)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)  # the generator runs the reduction billions of times
endif()
set(FORMAT f32 CACHE STRING "The format to generate log2 for")

add_executable(generate generate.cpp)
target_link_libraries(generate PRIVATE halfulp::generator)
add_custom_command(OUTPUT my_log2_polynomials.h COMMAND generate ${FORMAT} my_log2_polynomials.h DEPENDS generate)

# It takes the generator's compiler flags, and does not link it.
add_library(my_log2 SHARED my_log2.cpp my_log2_polynomials.h)
target_include_directories(my_log2 PRIVATE "${PROJECT_BINARY_DIR}")
target_compile_options(my_log2 PRIVATE $<TARGET_PROPERTY:halfulp::generator,INTERFACE_COMPILE_OPTIONS>)
target_compile_features(my_log2 PRIVATE cxx_std_20)
