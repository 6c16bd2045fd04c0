# The drop-in for existing programs. The shared one exports the standard names and none of ours, and the static one
# binds them within whatever links it.

# The classes of the vector ABI: letter, floats in a vector, vectors of addresses for each result of sincos, the target
# and the back end of their fast paths, and flag.
set(classes "")
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
  # Compilers call such names on Linux only.
elseif(avx2 IN_LIST HALFULP_BACKENDS)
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

add_library(halfulp_libm_static STATIC ${halfulp_fast_paths_OBJECTS} ${HALFULP_OBJECTS_FOR_DROP_IN})
set(kinds libm_static)
if(NOT PROJECT_IS_TOP_LEVEL AND NOT HALFULP_INSTALL)
  set_target_properties(halfulp_libm_static PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
if(HALFULP_HAS_SHARED_DROP_IN)
  list(PREPEND kinds libm)
  add_library(halfulp_libm SHARED ${halfulp_fast_paths_OBJECTS})
  halfulp_keep_subnormals(halfulp_libm)
  halfulp_bind_own_calls(halfulp_libm)
  set_target_properties(halfulp_libm PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
  target_link_libraries(halfulp_libm PRIVATE halfulp_for_drop_in)
  target_link_options(halfulp_libm PRIVATE LINKER:--exclude-libs,ALL LINKER:--as-needed)
  # As an option of the linker, it comes before any other library. It stays even if no call has been seen so far.
  target_link_options(halfulp_libm INTERFACE
                      "SHELL:-Wl,--push-state,--no-as-needed \"$<TARGET_FILE:halfulp::libm>\" -Wl,--pop-state")
endif()

# A compiler that knows one of these names may work a call out with its own libm, or put another call in its place.
set(names ${HALFULP_UNITS})
list(FILTER names INCLUDE REGEX "_f64$")
list(FILTER names EXCLUDE REGEX "_r_f64$")
list(TRANSFORM names REPLACE "(.+)_f64" "-fno-builtin-\\1;-fno-builtin-\\1f;-fno-builtin-\\1l" OUTPUT_VARIABLE compile_flags)
if(MINGW)
  # Its <math.h> would take j0 and the like from a DLL, and would work expf and the like out in double.
  list(APPEND compile_flags -D_CRTIMP= -D__CRT__NO_INLINE)
endif()

set(anchors "")
foreach(name IN LISTS kinds)
  set(library halfulp_${name})
  halfulp_add_names(${library} real standard_names.cpp "")
  halfulp_add_names(${library} composed composed_names.cpp "")
  halfulp_add_names(${library} wide wide_names.cpp "")
  halfulp_add_vector_names(${library})
  set_target_properties(${library} PROPERTIES LINKER_LANGUAGE C OUTPUT_NAME halfulp_libm EXPORT_NAME ${name})
  target_link_libraries(${library} PRIVATE "$<$<BOOL:${UNIX}>:m;${CMAKE_DL_LIBS}>")
  target_compile_options(${library} INTERFACE "$<$<COMPILE_LANGUAGE:C,CXX>:${compile_flags}>")
  add_library(halfulp::${name} ALIAS ${library})
  add_dependencies(halfulp_libraries ${library})
endforeach()

# The static one comes first too. These are the flags before and after it.
set(before "")
set(after "")
if(HALFULP_ARCHITECTURE MATCHES "^wasm")
  # zig names the C library earlier still. The linker drops what is never called.
  set(before -Wl,--whole-archive)
  set(after -Wl,--no-whole-archive)
elseif(NOT APPLE)
  # GNU ld forgets an archive that it has passed, so it is told to take the anchors.
  if(WIN32 AND HALFULP_ARCHITECTURE STREQUAL i686)
    list(TRANSFORM anchors PREPEND _)
  endif()
  list(JOIN anchors ",-u," anchors)
  set(before "-Wl,-u,${anchors}")
  if(MINGW)
    # A DLL that marks no name for export would export all of them.
    set(after -Wl,--exclude-libs,libhalfulp_libm.a)
  endif()
endif()
target_link_options(halfulp_libm_static INTERFACE "SHELL:${before} \"$<TARGET_FILE:halfulp::libm_static>\" ${after}")

# For the pkg-config files.
list(JOIN compile_flags " " compile_flags)
set(HALFULP_DROP_IN_COMPILE_FLAGS "${compile_flags}" PARENT_SCOPE)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  set(HALFULP_STATIC_DROP_IN_LINK_FLAGS "${before} -l:libhalfulp_libm.a -lm -ldl" PARENT_SCOPE)
else()
  set(HALFULP_STATIC_DROP_IN_LINK_FLAGS "${before} -lhalfulp_libm ${after}" PARENT_SCOPE)
endif()
