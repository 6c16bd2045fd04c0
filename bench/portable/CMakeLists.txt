# It needs nothing but the library, so it runs on every target.
add_executable(halfulp_bench_portable main.cpp)
halfulp_configure(halfulp_bench_portable)
target_include_directories(halfulp_bench_portable PRIVATE "${HALFULP_UNITS_DIR}")
target_link_libraries(halfulp_bench_portable PRIVATE halfulp::static)
