# What needs no function of the library, so that the generator can use it.
halfulp_add_per_target(halfulp_hash fingerprint.cpp)
add_library(halfulp_records STATIC catalogue.cpp checks.cpp columns.cpp composed_inputs.cpp further_inputs.cpp pairs.cpp points.cpp
                                   shipped.cpp ${halfulp_hash_OBJECTS} $<TARGET_OBJECTS:halfulp_common>)
halfulp_configure(halfulp_records)

add_library(halfulp_check STATIC built.cpp)
halfulp_configure(halfulp_check)
target_include_directories(halfulp_check PRIVATE "${HALFULP_GENERATED_DIR}" "${HALFULP_UNITS_DIR}")
target_compile_options(halfulp_check PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<BOOL:${MSVC}>>>:-O1>)
target_link_libraries(halfulp_check PUBLIC halfulp_static halfulp_records)

# Only the tool looks inside the functions.
add_library(halfulp_probes STATIC EXCLUDE_FROM_ALL probes.cpp probes_unfused.cpp)
halfulp_configure(halfulp_probes)
target_compile_options(halfulp_probes PRIVATE $<$<CONFIG:Release>:-O1>)
target_include_directories(halfulp_probes PRIVATE "${HALFULP_GENERATED_DIR}" "${HALFULP_UNITS_DIR}")
target_link_libraries(halfulp_probes PUBLIC halfulp_records)

add_library(halfulp_checking STATIC checking.cpp)
halfulp_configure(halfulp_checking)
target_link_libraries(halfulp_checking PUBLIC halfulp_check $<$<PLATFORM_ID:Linux>:-pthread>)

add_executable(halfulp_selfcheck selfcheck.cpp)
halfulp_configure(halfulp_selfcheck)
set_target_properties(halfulp_selfcheck PROPERTIES OUTPUT_NAME halfulp-selfcheck)
target_link_libraries(halfulp_selfcheck PRIVATE halfulp_checking)

if(NOT PROJECT_IS_TOP_LEVEL AND NOT HALFULP_INSTALL)
  set_target_properties(halfulp_selfcheck halfulp_checking halfulp_check halfulp_records ${halfulp_hash_LIBRARIES}
                        PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
