halfulp_find_package(CLI11)
halfulp_find_package(nlohmann_json)

# `halfulp` has every command. `halfulp-generate` lacks those in library/, and so builds without the library: quickly,
# and even when the generated files are outdated.
file(GLOB common_sources CONFIGURE_DEPENDS *.cpp)
file(GLOB library_sources CONFIGURE_DEPENDS library/*.cpp)
list(FILTER common_sources EXCLUDE REGEX "/without_library.cpp$")
add_library(halfulp_commands OBJECT ${common_sources})
add_executable(halfulp_generate_tool without_library.cpp)
add_executable(halfulp_tool ${library_sources} "${HALFULP_UNITS_DIR}/stamps.inc")
set_target_properties(halfulp_generate_tool PROPERTIES OUTPUT_NAME halfulp-generate)
set_target_properties(halfulp_tool PROPERTIES OUTPUT_NAME halfulp)
target_link_libraries(halfulp_commands PUBLIC halfulp_generator CLI11::CLI11 nlohmann_json::nlohmann_json)
target_link_libraries(halfulp_generate_tool PRIVATE halfulp_commands)
target_link_libraries(halfulp_tool PRIVATE halfulp_commands halfulp_probes halfulp_check halfulp_generator)
foreach(target IN ITEMS halfulp_commands halfulp_generate_tool halfulp_tool)
  halfulp_configure(${target})
  halfulp_keep_subnormals(${target})
  target_include_directories(${target} PRIVATE . "${HALFULP_UNITS_DIR}")
  target_compile_definitions(${target} PRIVATE HALFULP_VERSION="${PROJECT_VERSION}")
  # Nothing here is hot, and the JSON and command-line templates are slow to optimise.
  target_compile_options(${target} PRIVATE -O0)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endforeach()
set_source_files_properties(main.cpp library/stamps.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# What the ledger compares: a hash of each unit's code on each target.
add_executable(halfulp_stamp stamp/main.cpp)
halfulp_configure(halfulp_stamp)
set(objects "common;$<TARGET_OBJECTS:halfulp_common>")
foreach(target IN LISTS HALFULP_TARGETS)
  list(APPEND objects $<TARGET_OBJECTS:halfulp_composed_${target}>)
endforeach()
foreach(target IN LISTS HALFULP_TARGETS)
  list(APPEND objects ${target} $<TARGET_OBJECTS:halfulp_ieee_${target}> $<TARGET_OBJECTS:halfulp_posits_${target}>
       $<TARGET_OBJECTS:halfulp_wide_${target}> $<TARGET_OBJECTS:halfulp_carried_${target}>)
  if(TARGET halfulp_rounded_${target})
    list(APPEND objects $<TARGET_OBJECTS:halfulp_rounded_${target}>)
  endif()
endforeach()
file(GENERATE OUTPUT "${HALFULP_UNITS_DIR}/objects_$<CONFIG>.txt" CONTENT "$<JOIN:${objects},\n>\n")
add_custom_command(
  OUTPUT "${HALFULP_UNITS_DIR}/stamps.inc"
  COMMAND halfulp_stamp "${HALFULP_UNITS_DIR}/objects_$<CONFIG>.txt" "${HALFULP_UNITS_DIR}/stamps.inc"
  DEPENDS halfulp_stamp halfulp_static "${HALFULP_UNITS_DIR}/objects_$<CONFIG>.txt"
  VERBATIM)
set_source_files_properties(
  library/stamps.cpp
  PROPERTIES COMPILE_DEFINITIONS
             "HALFULP_COMPILER=\"${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}\";HALFULP_LEDGER=\"${PROJECT_SOURCE_DIR}/docs/ledger.json\"")
