find_package(Python REQUIRED COMPONENTS Interpreter Development.Module NumPy)
set(HALFULP_PYTHON_LIBRARY halfulp_plain CACHE STRING "The libhalfulp.a in a whole build of this source, which saves compiling it again")

set(stubs "${CMAKE_CURRENT_BINARY_DIR}/__init__.pyi" "${CMAKE_CURRENT_BINARY_DIR}/posit32.pyi")
file(GLOB descriptions "${PROJECT_SOURCE_DIR}/src/functions/*/descriptions.txt")
add_custom_command(
  OUTPUT ufuncs.inc ${stubs}
  COMMAND Python::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/describe.py" "${HALFULP_UNITS_DIR}"
          "${CMAKE_CURRENT_BINARY_DIR}"
  DEPENDS describe.py ${descriptions} __init__.pyi.in posit32.pyi.in "${HALFULP_UNITS_DIR}/every_unit.inc"
  VERBATIM)
install(FILES ${stubs} DESTINATION halfulp)

python_add_library(halfulp_python MODULE WITH_SOABI module.cpp ufuncs.inc)
halfulp_configure(halfulp_python)
halfulp_keep_subnormals(halfulp_python)
set_target_properties(halfulp_python PROPERTIES OUTPUT_NAME _core)
target_include_directories(halfulp_python PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(halfulp_python PRIVATE "${HALFULP_PYTHON_LIBRARY}" Python::NumPy ${CMAKE_DL_LIBS})
target_link_options(halfulp_python PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
install(TARGETS halfulp_python DESTINATION halfulp)

# For `python -m halfulp`. A wheel cannot hold a link, so the drop-in has its plain name only.
if(HALFULP_HAS_SHARED_DROP_IN)
  if(HALFULP_PYTHON_LIBRARY STREQUAL halfulp_plain)
    add_dependencies(halfulp_python halfulp_run)
    set(runner $<TARGET_FILE:halfulp_run> $<TARGET_FILE:halfulp_watch>)
    set(drop_in $<TARGET_FILE:halfulp_libm>)
  else()
    get_filename_component(built "${HALFULP_PYTHON_LIBRARY}" DIRECTORY)
    set(runner "${built}/../bin/halfulp-run" "${built}/libhalfulp_watch.so")
    file(REAL_PATH "${built}/libhalfulp_libm.so" drop_in)
  endif()
  install(PROGRAMS ${runner} DESTINATION halfulp)
  install(PROGRAMS "${drop_in}" DESTINATION halfulp RENAME libhalfulp_libm.so)
endif()
