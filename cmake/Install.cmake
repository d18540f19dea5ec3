# Installs the library, its header, the program, a CMake package and a pkg-config file. The tree
# can be moved afterwards: every path in it is relative.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS gbfrs EXPORT gbfrs INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(FILES capi/include/gbfrs.h TYPE INCLUDE)
install(FILES LICENSE THIRD-PARTY-NOTICES DESTINATION "${CMAKE_INSTALL_DOCDIR}")

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/gbfrs")
install(EXPORT gbfrs NAMESPACE gbfrs:: FILE gbfrsConfig.cmake DESTINATION "${package_folder}")
write_basic_package_version_file(gbfrsConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/gbfrsConfigVersion.cmake" DESTINATION "${package_folder}")

set(pc_folder "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig")
file(RELATIVE_PATH pc_to_include "${pc_folder}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(cmake/gbfrs.pc.in gbfrs.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/gbfrs.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

if(TARGET gbfrs_cli)
  file(RELATIVE_PATH bin_to_lib "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")
  set(origin "$ORIGIN")
  if(APPLE)
    set(origin "@loader_path")
  endif()
  set_target_properties(gbfrs_cli PROPERTIES INSTALL_RPATH "${origin}/${bin_to_lib}")
  install(TARGETS gbfrs_cli)
endif()
