halfulp_add_per_target(paper_codes codes.cpp)
foreach(library IN LISTS paper_codes_LIBRARIES)
  target_include_directories(${library} PRIVATE "${PROJECT_SOURCE_DIR}/generator")
endforeach()

add_executable(paper_generate generate.cpp ${paper_codes_OBJECTS})
halfulp_configure(paper_generate)
target_compile_options(paper_generate PRIVATE -O0)
target_link_libraries(paper_generate PRIVATE halfulp_generator)
