# halfulp-run, and the library that it loads into a command to watch it. They need nothing of the tool.
add_executable(halfulp_run check.cpp elf.cpp environment.cpp executable.cpp files.cpp findings.cpp main.cpp options.cpp
                           process.cpp)
halfulp_configure(halfulp_run)
file(RELATIVE_PATH bin_to_lib "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
target_compile_definitions(halfulp_run PRIVATE HALFULP_BIN_TO_LIB="${bin_to_lib}" HALFULP_VERSION="${PROJECT_VERSION}")
target_compile_options(halfulp_run PRIVATE $<$<CONFIG:Release>:-O1>)
set_target_properties(halfulp_run PROPERTIES OUTPUT_NAME halfulp-run)

add_library(halfulp_watch MODULE watch/calls.cpp watch/children.cpp watch/loader.cpp)
halfulp_configure(halfulp_watch)
target_include_directories(halfulp_watch PRIVATE "${HALFULP_UNITS_DIR}")
target_compile_options(halfulp_watch PRIVATE -fno-builtin -fno-exceptions $<$<CONFIG:Release>:-O1>)
halfulp_add_vector_names(halfulp_watch HALFULP_WITHOUT_FAST_PATHS)
halfulp_keep_subnormals(halfulp_watch)
set_target_properties(halfulp_watch PROPERTIES LINKER_LANGUAGE C)
target_link_libraries(halfulp_watch PRIVATE m ${CMAKE_DL_LIBS})
target_link_options(halfulp_watch PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/watch/exports.map"
                    LINKER:--as-needed)
add_dependencies(halfulp_run halfulp_watch halfulp_libm)

if(NOT PROJECT_IS_TOP_LEVEL AND NOT HALFULP_INSTALL)
  set_target_properties(halfulp_run halfulp_watch PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
