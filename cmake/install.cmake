# Install rules, the CMake package, the pkg-config file and the Debian package.
include(CMakePackageConfigHelpers)

install(TARGETS halfulp halfulp_static halfulp_shared halfulp_libm EXPORT halfulp)
install(TARGETS halfulp_selfcheck)
if(HALFULP_TOOLS)
  install(TARGETS halfulp_generator_api EXPORT halfulp)
  install(TARGETS halfulp_tool halfulp_generate_tool)
endif()
install(DIRECTORY include/halfulp TYPE INCLUDE)
install(FILES LICENSE README.md DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/halfulp")

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/halfulp")
install(EXPORT halfulp NAMESPACE halfulp:: FILE halfulpTargets.cmake DESTINATION "${package_dir}")
write_basic_package_version_file(halfulpConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/halfulpConfig.cmake "${PROJECT_BINARY_DIR}/halfulpConfigVersion.cmake" DESTINATION "${package_dir}")

# Its paths start from its own folder, so the installed tree can move.
file(RELATIVE_PATH pkgconfig_to_include "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(cmake/halfulp.pc.in halfulp.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/halfulp.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "halfulp maintainers")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  include(CPack)
endif()
