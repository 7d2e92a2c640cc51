include(CMakePackageConfigHelpers)
set(data ${CMAKE_INSTALL_DATADIR})
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/cronlint)

install(TARGETS cronlint)
install(TARGETS cronlint_core cronlint_rules EXPORT cronlint-targets
  FILE_SET HEADERS DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/cronlint)
install(EXPORT cronlint-targets NAMESPACE cronlint:: DESTINATION ${package})
install(TARGETS cronlint_analysis cronlint_linter EXPORT cronlint-linter-targets
  FILE_SET HEADERS DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/cronlint)
install(EXPORT cronlint-linter-targets NAMESPACE cronlint:: DESTINATION ${package})
write_basic_package_version_file(cronlint-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES packaging/cronlint-config.cmake
  ${CMAKE_CURRENT_BINARY_DIR}/cronlint-config-version.cmake DESTINATION ${package})

install(FILES packaging/cronlint.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES packaging/completion.bash DESTINATION ${data}/bash-completion/completions
  RENAME cronlint)
install(FILES packaging/completion.zsh DESTINATION ${data}/zsh/site-functions RENAME _cronlint)
if(EXISTS /etc/debian_version)
  # Debian's zsh looks in site-functions only below /usr/local.
  install(FILES packaging/completion.zsh DESTINATION ${data}/zsh/vendor-completions RENAME _cronlint)
endif()
install(DIRECTORY editors/vim editors/neovim editors/emacs editors/helix editors/matchers
  DESTINATION ${data}/cronlint/editors)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs TYPE DOC)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The cronlint developers" CACHE STRING "Maintainer of the packages")
set(CPACK_PACKAGE_VENDOR "The cronlint developers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION admin)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Checks crontabs as Debian cron, cronie, BusyBox, the BSDs and others read them.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS tzdata)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libabsl-dev, libboost-program-options-dev, libfmt-dev, libspdlog-dev, libyaml-dev")
include(CPack)
