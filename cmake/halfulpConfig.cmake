# Gives halfulp::halfulp, halfulp::static, halfulp::shared, halfulp::libm, halfulp::libm_static and halfulp::generator,
# as far as they were built.
include("${CMAKE_CURRENT_LIST_DIR}/halfulpTargets.cmake")

foreach(component IN LISTS halfulp_FIND_COMPONENTS)
  if(halfulp_FIND_REQUIRED_${component} AND NOT TARGET halfulp::${component})
    set(halfulp_FOUND FALSE)
    set(halfulp_NOT_FOUND_MESSAGE "this installation has no halfulp::${component}")
  endif()
endforeach()
