include("${PROJECT_SOURCE_DIR}/cmake/dependencies.cmake")

halfulp_add_per_target(halfulp_batch batch/loops.cpp batch/formula_loops.cpp batch/functions.cpp batch/unfused.cpp)
foreach(library IN LISTS halfulp_batch_LIBRARIES)
  target_include_directories(${library} PRIVATE . "${HALFULP_UNITS_DIR}")
  target_compile_options(${library} PRIVATE $<$<CONFIG:Release>:-O2>)
endforeach()

# The C text of generated headers, as string constants.
set(templates "#pragma once\n")
foreach(entry IN ITEMS "function;Function" "float;Float" "small_float;SmallFloat" "posit;Posit" "programs;Programs"
                       "row_vectors;RowVectors" "quick;Quick" "quick_tests;QuickTests" "expression;Expression"
                       "expression_code;ExpressionCode" "heading;Heading" "lookup;Lookup")
  list(POP_FRONT entry file name)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS emit/templates/${file}.h.in)
  file(READ emit/templates/${file}.h.in text)
  string(APPEND templates "inline constexpr const char* k${name}Template = R\"template(${text})template\";\n")
endforeach()
halfulp_write_if_changed(header_templates.hpp "${templates}")

file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
list(FILTER sources EXCLUDE REGEX "/generator/(batch/loops|batch/formula_loops|batch/functions|batch/unfused|api/[a-z_]+).cpp$")
add_library(halfulp_generator STATIC ${sources} ${halfulp_batch_OBJECTS})
halfulp_configure(halfulp_generator)
target_include_directories(halfulp_generator PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_include_directories(halfulp_generator PRIVATE "${HALFULP_UNITS_DIR}")
target_link_libraries(halfulp_generator PUBLIC halfulp_records halfulp::dependencies ${CMAKE_DL_LIBS})

# The hot loops are in batch/. For the rest, a short build matters more.
target_compile_options(halfulp_generator PRIVATE $<$<CONFIG:Release>:-O1 -ftree-vectorize>)
set_source_files_properties(binary64/lane.cpp binary64/model.cpp binary64/pass.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O2>)
# The proofs read the library's code through these alone. They are quick to compile again, for scripts/plant-faults.
set_source_files_properties(binary64/trace.cpp binary64/trace_unfused.cpp proof/definitions.cpp PROPERTIES COMPILE_OPTIONS -O0)
set_source_files_properties(proof/narrow_reductions.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(halfulp_generator PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
foreach(entry IN ITEMS "fit;fit" "formula;formats|formula|reference|support|batch" "sweep;oracle|verify" "emit;emit" "piecewise;piecewise|program" "bound;bound"
                       "binary64;binary64" "composed;composed" "proof;proof")
  list(POP_FRONT entry group folders)
  set(members ${sources})
  list(FILTER members INCLUDE REGEX "/(${folders})/[a-z_]+.cpp$")
  set_source_files_properties(${members} PROPERTIES UNITY_GROUP ${group})
endforeach()

# The public face of the generator. It is a shared library, so that its users need none of its dependencies' headers.
add_library(halfulp_generator_api SHARED api/generator.cpp api/c_source.cpp api/user_kernel.cpp)
add_library(halfulp::generator ALIAS halfulp_generator_api)
halfulp_configure(halfulp_generator_api)
halfulp_keep_subnormals(halfulp_generator_api)
set_target_properties(
  halfulp_generator_api PROPERTIES UNITY_BUILD ON OUTPUT_NAME halfulp_generate EXPORT_NAME generator VERSION ${PROJECT_VERSION}
                                   SOVERSION ${PROJECT_VERSION_MAJOR})
target_compile_options(halfulp_generator_api PRIVATE $<$<CONFIG:Release>:-O2 -ftree-vectorize>)
target_link_libraries(halfulp_generator_api PRIVATE halfulp_generator)
halfulp_bind_own_calls(halfulp_generator_api)
target_link_options(halfulp_generator_api PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
target_include_directories(halfulp_generator_api INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(halfulp_generator_api INTERFACE cxx_std_20)
target_compile_options(halfulp_generator_api INTERFACE -ffp-contract=off -frounding-math)
