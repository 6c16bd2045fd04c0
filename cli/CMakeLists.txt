find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(halfulp_tool ${sources})
halfulp_configure(halfulp_tool)
halfulp_keep_subnormals(halfulp_tool)
set_target_properties(halfulp_tool PROPERTIES OUTPUT_NAME halfulp)
target_compile_definitions(halfulp_tool PRIVATE HALFULP_VERSION="${PROJECT_VERSION}")
# Nothing here is hot, and the JSON and command-line templates are slow to optimise.
target_compile_options(halfulp_tool PRIVATE -O0)
target_link_libraries(halfulp_tool PRIVATE halfulp_generator CLI11::CLI11 nlohmann_json::nlohmann_json ${CMAKE_DL_LIBS})
set_target_properties(halfulp_tool PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
