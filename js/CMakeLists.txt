# The JavaScript package's own files, in package/ of the build folder. scripts/build-js copies them to js/dist.
set(package "${PROJECT_BINARY_DIR}/package")
add_executable(halfulp_wasm module.c)
set_target_properties(halfulp_wasm PROPERTIES OUTPUT_NAME halfulp SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY "${package}")
target_link_libraries(halfulp_wasm PRIVATE halfulp::static)
set(exports ${HALFULP_EXPORTS})
list(FILTER exports INCLUDE REGEX "_f(32|64)")
list(FILTER exports EXCLUDE REGEX "_scalar|_array$")
list(TRANSFORM exports PREPEND LINKER:--export=)
target_link_options(halfulp_wasm PRIVATE -mexec-model=reactor -s LINKER:-z,stack-size=65536 LINKER:--export=halfulp_scratch ${exports})

file(STRINGS "${HALFULP_UNITS_DIR}/built_units.inc" lines REGEX "^HALFULP_BUILT.*, f(32|64),")
foreach(line IN LISTS lines)
  string(REGEX MATCH "\\((.*), (.*), (.*), " line "${line}")
  string(APPEND ${CMAKE_MATCH_3}_SIGNATURES "  ${CMAKE_MATCH_1}: \"${CMAKE_MATCH_2}\",\n")
  string(APPEND ${CMAKE_MATCH_3}_TYPES "  readonly ${CMAKE_MATCH_1}: Signatures[\"${CMAKE_MATCH_2}\"];\n")
  if(CMAKE_MATCH_3 STREQUAL f64)
    string(APPEND EXPORTS "export const ${CMAKE_MATCH_1} = f64.${CMAKE_MATCH_1};\n")
    string(APPEND EXPORTED_TYPES "export const ${CMAKE_MATCH_1}: Signatures[\"${CMAKE_MATCH_2}\"];\n")
  endif()
endforeach()
configure_file(index.d.ts.in "${package}/index.d.ts" @ONLY)
foreach(file IN ITEMS bindings.js load.js)
  configure_file(${file} "${package}/${file}" COPYONLY)
endforeach()
set(OPENING "import { bind, start } from \"./bindings.js\";\nimport { load } from \"./load.js\";\n")
set(INSTANCE "await load(new URL(\"./halfulp.wasm\", import.meta.url))")
configure_file(index.js.in "${package}/index.js" @ONLY)

# The same module in one file, with no `await`. embed.mjs puts the WebAssembly in.
file(READ bindings.js OPENING)
string(REPLACE "\nexport " "\n" OPENING "${OPENING}")
set(INSTANCE "new WebAssembly.Instance(new WebAssembly.Module(EMBEDDED_BYTES))")
configure_file(index.js.in inline.js.in @ONLY)
add_custom_command(
  OUTPUT "${package}/inline.js"
  COMMAND node "${CMAKE_CURRENT_SOURCE_DIR}/embed.mjs" inline.js.in "$<TARGET_FILE:halfulp_wasm>" "${package}/inline.js"
  DEPENDS halfulp_wasm embed.mjs "${CMAKE_CURRENT_BINARY_DIR}/inline.js.in"
  VERBATIM)
add_custom_target(halfulp_js ALL DEPENDS "${package}/inline.js")
