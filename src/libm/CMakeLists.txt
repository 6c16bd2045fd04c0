# The drop-in for existing programs. The shared one exports the standard names and none of ours, and the static one
# binds them within whatever links it.

# The classes of the vector ABI: letter, floats in a vector, vectors of addresses for each result of sincos, the target
# and the back end of their fast paths, and flag.
set(classes "")
if(avx2 IN_LIST HALFULP_BACKENDS)
  set(classes b,4,2,avx2,kAvx2,-msse2 c,8,4,avx2,kAvx2,-mavx d,8,2,avx2,kAvx2,-mavx2 e,16,2,avx512,kAvx512,-mavx512f)
  # A program may call the widest names whatever back ends the library has.
  set(HALFULP_TARGETS baseline avx2 avx512)
elseif(neon IN_LIST HALFULP_BACKENDS)
  set(classes n,2,0,baseline,kNeon n,4,0,baseline,kNeon)
endif()
set(HALFULP_VECTOR_CLASSES "${classes}" CACHE INTERNAL "")

# Compiles a file of this folder into a library, as LIBRARY_PART. It appends the anchor of a static library's part to
# `anchors`. Further arguments are compiler flags.
function(halfulp_add_names library part source definitions)
  set(part ${library}_${part})
  add_library(${part} OBJECT EXCLUDE_FROM_ALL "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/${source}")
  halfulp_configure(${part})
  target_include_directories(${part} PRIVATE "${HALFULP_UNITS_DIR}")
  target_compile_options(${part} PRIVATE -fno-builtin -fno-exceptions ${ARGN})
  target_compile_definitions(${part} PRIVATE ${definitions} $<$<BOOL:${HALFULP_EMULATE_AVX512}>:HALFULP_EMULATE_AVX512>)
  get_target_property(type ${library} TYPE)
  if(type STREQUAL STATIC_LIBRARY)
    target_compile_definitions(${part} PRIVATE HALFULP_ANCHOR=${part})
    set(anchors ${anchors} ${part} PARENT_SCOPE)
  endif()
  target_sources(${library} PRIVATE $<TARGET_OBJECTS:${part}>)
endfunction()

# Further arguments are definitions.
function(halfulp_add_vector_names library)
  foreach(class IN LISTS HALFULP_VECTOR_CLASSES)
    string(REPLACE "," ";" flag "${class}")
    list(POP_FRONT flag letter lanes addresses target isa)
    math(EXPR double_lanes "${lanes} / 2")
    set(definitions HALFULP_VECTOR_CLASS=${letter} HALFULP_FLOAT_LANES=${lanes} HALFULP_DOUBLE_LANES=${double_lanes}
        HALFULP_ADDRESS_VECTORS=${addresses} HALFULP_FAST_TARGET=${target} HALFULP_FAST_ISA=${isa} ${ARGN})
    halfulp_add_names(${library} ${letter}${lanes} vector_names.cpp "${definitions}" ${flag})
  endforeach()
  set(anchors ${anchors} PARENT_SCOPE)
endfunction()

halfulp_add_library_code(halfulp_fast_paths fast_paths.cpp)
set_target_properties(${halfulp_fast_paths_LIBRARIES} PROPERTIES EXCLUDE_FROM_ALL ON)

add_library(halfulp_libm SHARED ${halfulp_fast_paths_OBJECTS})
halfulp_keep_subnormals(halfulp_libm)
halfulp_bind_own_calls(halfulp_libm)
set_target_properties(halfulp_libm PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_link_libraries(halfulp_libm PRIVATE halfulp_for_drop_in)
target_link_options(halfulp_libm PRIVATE LINKER:--exclude-libs,ALL LINKER:--as-needed)

add_library(halfulp_libm_static STATIC ${halfulp_fast_paths_OBJECTS} ${HALFULP_OBJECTS_FOR_DROP_IN})

# A compiler that knows one of these names may work a call out with its own libm, or put another call in its place.
set(names ${HALFULP_UNITS})
list(FILTER names INCLUDE REGEX "_f64$")
list(FILTER names EXCLUDE REGEX "_r_f64$")
list(TRANSFORM names REPLACE "(.+)_f64" "-fno-builtin-\\1;-fno-builtin-\\1f" OUTPUT_VARIABLE no_builtins)

set(anchors "")
foreach(name IN ITEMS libm libm_static)
  set(library halfulp_${name})
  halfulp_add_names(${library} real standard_names.cpp "")
  halfulp_add_names(${library} composed composed_names.cpp "")
  halfulp_add_vector_names(${library})
  set_target_properties(${library} PROPERTIES LINKER_LANGUAGE C OUTPUT_NAME halfulp_libm EXPORT_NAME ${name})
  target_link_libraries(${library} PRIVATE m ${CMAKE_DL_LIBS})
  target_compile_options(${library} INTERFACE "$<$<COMPILE_LANGUAGE:C,CXX>:${no_builtins}>")
  add_library(halfulp::${name} ALIAS ${library})
  add_dependencies(halfulp_libraries ${library})
endforeach()

# As an option of the linker, each comes before any other library. It stays even if no call has been seen so far.
list(JOIN anchors ",-u," anchors)
target_link_options(halfulp_libm INTERFACE
                    "SHELL:-Wl,--push-state,--no-as-needed \"$<TARGET_FILE:halfulp::libm>\" -Wl,--pop-state")
target_link_options(halfulp_libm_static INTERFACE "SHELL:-Wl,-u,${anchors} \"$<TARGET_FILE:halfulp::libm_static>\"")

# For the pkg-config files.
list(JOIN no_builtins " " no_builtins)
set(HALFULP_NO_BUILTINS "${no_builtins}" PARENT_SCOPE)
set(HALFULP_ANCHORS "-Wl,-u,${anchors}" PARENT_SCOPE)
