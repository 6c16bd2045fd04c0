# The drop-in for existing programs. It exports the standard names and none of ours.
add_library(halfulp_libm SHARED standard_names.cpp composed_names.cpp)
set(libm_parts halfulp_libm)
# The classes of the vector ABI: letter, floats in a vector, vectors of addresses for each result of sincos, the target
# and the back end of their fast paths, and flag.
if(avx2 IN_LIST HALFULP_BACKENDS)
  set(vector_classes b,4,2,avx2,kAvx2,-msse2 c,8,4,avx2,kAvx2,-mavx d,8,2,avx2,kAvx2,-mavx2 e,16,2,avx512,kAvx512,-mavx512f)
  # A program may call the widest names whatever back ends the library has.
  set(HALFULP_TARGETS baseline avx2 avx512)
elseif(neon IN_LIST HALFULP_BACKENDS)
  set(vector_classes n,2,0,baseline,kNeon n,4,0,baseline,kNeon)
endif()
halfulp_add_library_code(halfulp_fast_paths fast_paths.cpp)
set_target_properties(${halfulp_fast_paths_LIBRARIES} PROPERTIES EXCLUDE_FROM_ALL ON)
target_sources(halfulp_libm PRIVATE ${halfulp_fast_paths_OBJECTS})
foreach(class IN LISTS vector_classes)
  string(REPLACE "," ";" flag "${class}")
  list(POP_FRONT flag letter lanes addresses target isa)
  math(EXPR double_lanes "${lanes} / 2")
  set(part halfulp_libm_${letter}${lanes})
  add_library(${part} OBJECT vector_names.cpp)
  target_compile_options(${part} PRIVATE ${flag})
  target_compile_definitions(${part} PRIVATE HALFULP_VECTOR_CLASS=${letter} HALFULP_FLOAT_LANES=${lanes}
                                             HALFULP_DOUBLE_LANES=${double_lanes} HALFULP_ADDRESS_VECTORS=${addresses}
                                             HALFULP_FAST_TARGET=${target} HALFULP_FAST_ISA=${isa}
                                             $<$<BOOL:${HALFULP_EMULATE_AVX512}>:HALFULP_EMULATE_AVX512>)
  target_sources(halfulp_libm PRIVATE $<TARGET_OBJECTS:${part}>)
  list(APPEND libm_parts ${part})
endforeach()
foreach(part IN LISTS libm_parts)
  halfulp_configure(${part})
  target_include_directories(${part} PRIVATE "${HALFULP_UNITS_DIR}")
  target_compile_options(${part} PRIVATE -fno-builtin -fno-exceptions)
endforeach()
halfulp_keep_subnormals(halfulp_libm)
halfulp_bind_own_calls(halfulp_libm)
set_target_properties(halfulp_libm PROPERTIES LINKER_LANGUAGE C VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_libraries(halfulp_libm PRIVATE halfulp_for_drop_in ${CMAKE_DL_LIBS})
target_link_options(halfulp_libm PRIVATE LINKER:--exclude-libs,ALL LINKER:--as-needed)

add_library(halfulp::libm ALIAS halfulp_libm)
set_target_properties(halfulp_libm PROPERTIES EXPORT_NAME libm)
add_dependencies(halfulp_libraries halfulp_libm)
