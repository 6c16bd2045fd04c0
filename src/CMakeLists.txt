halfulp_add_per_target(halfulp_units ${HALFULP_UNITS} posit/conversions.cpp)
foreach(library IN LISTS halfulp_units_LIBRARIES)
  target_include_directories(${library} PRIVATE "${HALFULP_GENERATED_DIR}")
  if(library MATCHES avx2 AND CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # Skylake decodes a 32-byte window slowly if a jump crosses its end, which short scalar code cannot hide.
    target_compile_options(${library} PRIVATE -Wa,-mbranches-within-32B-boundaries)
  endif()
  if(NOT library MATCHES baseline)
    target_precompile_headers(${library} PRIVATE <immintrin.h>)
  endif()
endforeach()

add_library(halfulp_common OBJECT dispatch/isa.cpp precise/wide.cpp precise/elementary.cpp posit/arithmetic.cpp
                                  posit/text.cpp)
halfulp_configure(halfulp_common)
target_compile_options(halfulp_common PRIVATE -fno-exceptions -fno-rtti)

add_library(halfulp_static STATIC ${halfulp_units_OBJECTS} $<TARGET_OBJECTS:halfulp_common>)
add_library(halfulp_shared SHARED ${halfulp_units_OBJECTS} $<TARGET_OBJECTS:halfulp_common>)
foreach(library IN ITEMS halfulp_static halfulp_shared)
  # The objects need nothing of the C++ runtime, so a C linker does.
  set_target_properties(${library} PROPERTIES OUTPUT_NAME halfulp LINKER_LANGUAGE C)
  target_include_directories(${library} INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                                  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${library} PRIVATE m)
endforeach()
set_target_properties(halfulp_shared PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_options(halfulp_shared PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/dispatch/exports.map"
                    LINKER:--as-needed LINKER:-Bsymbolic-functions)
halfulp_keep_subnormals(halfulp_shared)

add_library(halfulp INTERFACE)
if(BUILD_SHARED_LIBS)
  target_link_libraries(halfulp INTERFACE halfulp_shared)
else()
  target_link_libraries(halfulp INTERFACE halfulp_static)
endif()

# The drop-in for existing programs. It exports the standard names and none of ours.
add_library(halfulp_libm SHARED libm/standard_names.cpp libm/vector_names.cpp)
halfulp_configure(halfulp_libm)
halfulp_keep_subnormals(halfulp_libm)
set_target_properties(halfulp_libm PROPERTIES LINKER_LANGUAGE C VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(halfulp_libm PRIVATE "${HALFULP_UNITS_DIR}")
target_compile_options(halfulp_libm PRIVATE -fno-builtin -fno-exceptions -Wno-psabi)
target_link_libraries(halfulp_libm PRIVATE halfulp_static)
target_link_options(halfulp_libm PRIVATE LINKER:--exclude-libs,ALL LINKER:--as-needed)

add_library(halfulp::halfulp ALIAS halfulp)
foreach(name IN ITEMS static shared libm)
  add_library(halfulp::${name} ALIAS halfulp_${name})
  set_target_properties(halfulp_${name} PROPERTIES EXPORT_NAME ${name})
endforeach()
add_custom_target(halfulp_libraries DEPENDS halfulp_static halfulp_shared halfulp_libm)
