halfulp_find_package(fmt)
halfulp_add_per_target(halfulp_vector_loops vector_loops.cpp)
set_target_properties(${halfulp_vector_loops_LIBRARIES} PROPERTIES EXCLUDE_FROM_ALL ON)
add_executable(halfulp_bench EXCLUDE_FROM_ALL main.cpp cliffs.cpp mixed.cpp peers.cpp workloads.cpp timing.cpp
               ${halfulp_vector_loops_OBJECTS})
halfulp_configure(halfulp_bench)
set_target_properties(halfulp_bench PROPERTIES UNITY_BUILD ON)
target_link_libraries(halfulp_bench PRIVATE halfulp_probes halfulp_check fmt::fmt ${CMAKE_DL_LIBS})
target_compile_options(halfulp_bench PRIVATE -O2)
add_dependencies(halfulp_bench halfulp_shared halfulp_libm)

add_executable(halfulp_bench_expressions EXCLUDE_FROM_ALL expressions.cpp)
halfulp_configure(halfulp_bench_expressions)
target_link_libraries(halfulp_bench_expressions PRIVATE halfulp_static halfulp::dependencies)
# The plain formulas get the flags that a user's build has.
target_compile_options(halfulp_bench_expressions PRIVATE -O2 -fno-rounding-math)

add_executable(halfulp_bench_composed EXCLUDE_FROM_ALL composed.cpp)
halfulp_configure(halfulp_bench_composed)
target_include_directories(halfulp_bench_composed PRIVATE "${HALFULP_UNITS_DIR}")
target_link_libraries(halfulp_bench_composed PRIVATE halfulp_static fmt::fmt ${CMAKE_DL_LIBS})
target_compile_options(halfulp_bench_composed PRIVATE -O2)
