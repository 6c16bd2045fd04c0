# Gives halfulp::halfulp, halfulp::static, halfulp::shared, halfulp::inlined, halfulp::libm, halfulp::libm_static,
# halfulp::cuda and halfulp::generator, as far as they were built.
include("${CMAKE_CURRENT_LIST_DIR}/halfulpTargets.cmake")
# Only a project that links halfulp::cuda needs the toolkit.
if(TARGET halfulp::cuda)
  find_package(CUDAToolkit QUIET)
endif()

foreach(component IN LISTS halfulp_FIND_COMPONENTS)
  if(halfulp_FIND_REQUIRED_${component} AND NOT TARGET halfulp::${component})
    set(halfulp_FOUND FALSE)
    set(halfulp_NOT_FOUND_MESSAGE "this installation has no halfulp::${component}")
  endif()
endforeach()
