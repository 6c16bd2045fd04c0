find_package(Python REQUIRED COMPONENTS Interpreter Development.Module NumPy)
set(HALFULP_PYTHON_LIBRARY halfulp_plain CACHE STRING "A libhalfulp.a of this source, which saves compiling it again")

set(stubs "${CMAKE_CURRENT_BINARY_DIR}/__init__.pyi" "${CMAKE_CURRENT_BINARY_DIR}/posit32.pyi")
file(GLOB descriptions "${PROJECT_SOURCE_DIR}/src/functions/*/descriptions.txt")
add_custom_command(
  OUTPUT ufuncs.inc ${stubs}
  COMMAND Python::Interpreter "${CMAKE_CURRENT_SOURCE_DIR}/describe.py" "${HALFULP_UNITS_DIR}"
          "${CMAKE_CURRENT_BINARY_DIR}"
  DEPENDS describe.py ${descriptions} __init__.pyi.in posit32.pyi.in "${HALFULP_UNITS_DIR}/built_units.inc"
  VERBATIM)
install(FILES ${stubs} DESTINATION halfulp)

python_add_library(halfulp_python MODULE WITH_SOABI module.cpp ufuncs.inc)
halfulp_configure(halfulp_python)
halfulp_keep_subnormals(halfulp_python)
set_target_properties(halfulp_python PROPERTIES OUTPUT_NAME _core)
target_include_directories(halfulp_python PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(halfulp_python PRIVATE "${HALFULP_PYTHON_LIBRARY}" Python::NumPy)
target_link_options(halfulp_python PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
install(TARGETS halfulp_python DESTINATION halfulp)
