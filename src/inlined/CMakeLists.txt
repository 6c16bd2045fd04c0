# halfulp::inlined has <halfulp/inline.hpp>, which is written from the library's sources.
set(HALFULP_INLINE_DIR "${PROJECT_BINARY_DIR}/include")
set(HALFULP_INLINE_DIR "${HALFULP_INLINE_DIR}" PARENT_SCOPE)
set(folders "${HALFULP_GENERATED_DIR}" "${HALFULP_UNITS_DIR}" "${PROJECT_SOURCE_DIR}/src")
list(TRANSFORM folders APPEND "/*.?pp" OUTPUT_VARIABLE patterns)
file(GLOB_RECURSE sources ${patterns})
list(JOIN folders "$<SEMICOLON>" folders)
set(script "${PROJECT_SOURCE_DIR}/cmake/inline_headers.cmake")
# Whatever includes the code does so through one of these.
list(TRANSFORM HALFULP_REAL_FAMILIES REPLACE ".+" "${HALFULP_INLINE_DIR}/halfulp/inline/\\0.hpp" OUTPUT_VARIABLE families)
add_custom_command(
  OUTPUT "${HALFULP_INLINE_DIR}/halfulp/inline.hpp" ${families}
  COMMAND "${CMAKE_COMMAND}" "-DFOLDERS=${folders}" "-DOUT=${HALFULP_INLINE_DIR}" -P "${script}"
  DEPENDS ${sources} "${script}"
  COMMENT "Writing halfulp/inline.hpp"
  VERBATIM)
add_custom_target(halfulp_inline_headers ALL DEPENDS "${HALFULP_INLINE_DIR}/halfulp/inline.hpp")

add_library(halfulp_inlined INTERFACE)
add_library(halfulp::inlined ALIAS halfulp_inlined)
set_target_properties(halfulp_inlined PROPERTIES EXPORT_NAME inlined)
add_dependencies(halfulp_inlined halfulp_inline_headers)
target_include_directories(halfulp_inlined INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${HALFULP_INLINE_DIR}>
                                                     $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
