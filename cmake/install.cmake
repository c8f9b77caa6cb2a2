# `cmake --install` and `cpack`: the program, its man page and completion, the manual and the library.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(generated ${PROJECT_BINARY_DIR}/generated)
add_custom_command(
  OUTPUT ${generated}/surmise.1 ${generated}/surmise
  COMMAND ${CMAKE_COMMAND} -E make_directory ${generated}
  COMMAND surmise --man-page > ${generated}/surmise.1
  COMMAND surmise --bash-completion > ${generated}/surmise
  DEPENDS surmise)
add_custom_target(surmise_manual ALL DEPENDS ${generated}/surmise.1 ${generated}/surmise)

install(TARGETS surmise)
install(FILES ${generated}/surmise.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${generated}/surmise DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs data DESTINATION ${CMAKE_INSTALL_DOCDIR})

get_property(layers GLOBAL PROPERTY SURMISE_LAYERS)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/surmise)
install(TARGETS surmise_library ${layers} EXPORT surmise
        ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/surmise
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY api/include/surmise TYPE INCLUDE)
install(EXPORT surmise NAMESPACE surmise:: FILE surmise-targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(${generated}/surmise-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES cmake/surmise-config.cmake ${generated}/surmise-config-version.cmake DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Abduction for OWL ontologies")
set(CPACK_PACKAGE_DESCRIPTION "Finds what an OWL ontology lacks for an observation to follow.")
set(CPACK_PACKAGE_CONTACT "The surmise contributors")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Z3 is loaded on demand, so dpkg-shlibdeps does not see it.
set(CPACK_DEBIAN_PACKAGE_DEPENDS libz3-4)
# Line editing for `surmise explore`, and what linking the library needs.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libedit2, libabsl-dev, libexpat1-dev, libserd-dev, zlib1g-dev")
include(CPack)
