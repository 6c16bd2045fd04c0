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

if(avx2 IN_LIST HALFULP_TARGETS)
  add_executable(halfulp_bench_further EXCLUDE_FROM_ALL further.cpp)
  halfulp_configure(halfulp_bench_further)
  target_link_libraries(halfulp_bench_further PRIVATE halfulp_static fmt::fmt ${CMAKE_DL_LIBS})
  target_compile_definitions(halfulp_bench_further PRIVATE HALFULP_TARGET_AVX2)
  target_compile_options(halfulp_bench_further PRIVATE -O2 ${HALFULP_FLAGS_avx2})
endif()

# It gets the flags that a user's build has.
add_executable(halfulp_bench_inlined EXCLUDE_FROM_ALL inlined.cpp)
target_compile_features(halfulp_bench_inlined PRIVATE cxx_std_20)
target_include_directories(halfulp_bench_inlined PRIVATE "${HALFULP_UNITS_DIR}")
target_link_libraries(halfulp_bench_inlined PRIVATE halfulp fmt::fmt)
target_compile_options(halfulp_bench_inlined PRIVATE -O2 -march=native)
