# The generator's libraries, as the target halfulp::dependencies.
if(TARGET halfulp::dependencies)
  return()
endif()

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
add_library(halfulp::dependencies INTERFACE IMPORTED GLOBAL)
target_link_libraries(halfulp::dependencies INTERFACE fmt::fmt Threads::Threads)

# Arb is a library of its own before FLINT 3.
find_library(HALFULP_LIBRARY_arb NAMES flint-arb arb flint REQUIRED)
target_link_libraries(halfulp::dependencies INTERFACE "${HALFULP_LIBRARY_arb}")
foreach(name IN ITEMS flint mpfr gmpxx gmp glpk)
  find_library(HALFULP_LIBRARY_${name} ${name} REQUIRED)
  target_link_libraries(halfulp::dependencies INTERFACE "${HALFULP_LIBRARY_${name}}")
endforeach()
