halfulp_add_per_target(halfulp_hash fingerprint.cpp)
add_library(halfulp_check STATIC checks.cpp shipped.cpp ${halfulp_hash_OBJECTS})
halfulp_configure(halfulp_check)
target_include_directories(halfulp_check PRIVATE "${HALFULP_GENERATED_DIR}" "${HALFULP_UNITS_DIR}")
target_link_libraries(halfulp_check PUBLIC halfulp_static)

add_executable(halfulp_selfcheck selfcheck.cpp)
halfulp_configure(halfulp_selfcheck)
set_target_properties(halfulp_selfcheck PROPERTIES OUTPUT_NAME halfulp-selfcheck)
target_link_libraries(halfulp_selfcheck PRIVATE halfulp_check -pthread)

if(NOT PROJECT_IS_TOP_LEVEL AND NOT HALFULP_INSTALL)
  set_target_properties(halfulp_selfcheck halfulp_check ${halfulp_hash_LIBRARIES} PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
