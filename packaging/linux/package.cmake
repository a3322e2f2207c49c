set(here ${CMAKE_CURRENT_LIST_DIR})
set(share ${CMAKE_INSTALL_DATAROOTDIR})
set(icon ${PROJECT_SOURCE_DIR}/resources/icons/pesca.svg)

install(TARGETS pesca pesca-cli)
install(FILES ${here}/pesca.desktop DESTINATION ${share}/applications)
install(FILES ${here}/pe.pesca.Pesca.metainfo.xml DESTINATION ${share}/metainfo)
install(FILES ${here}/pesca.xml DESTINATION ${share}/mime/packages)
install(FILES ${icon} DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES ${icon} DESTINATION ${share}/icons/hicolor/scalable/mimetypes
    RENAME application-x-pesca.svg)
install(FILES ${here}/copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES ${examples} DESTINATION ${CMAKE_INSTALL_DOCDIR}/examples)

# Debian wants these compressed, and without a time stamp.
find_program(GZIP_PROGRAM gzip REQUIRED)
set(changelog ${CMAKE_CURRENT_BINARY_DIR}/changelog.gz)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${here}/changelog)
execute_process(COMMAND ${GZIP_PROGRAM} -9nc ${here}/changelog OUTPUT_FILE ${changelog}
    COMMAND_ERROR_IS_FATAL ANY)
install(FILES ${changelog} DESTINATION ${CMAKE_INSTALL_DOCDIR})

# The manual pages follow from each program's options. A sanitized build is never installed.
if(NOT PESCA_SANITIZE)
    set(man ${CMAKE_CURRENT_BINARY_DIR}/man)
    set(english ${man}/en/pesca.1.gz ${man}/en/pesca-cli.1.gz)
    set(spanish ${man}/es/pesca.1.gz ${man}/es/pesca-cli.1.gz)
    list(TRANSFORM english REPLACE "\\.gz$" "" OUTPUT_VARIABLE english_sources)
    list(TRANSFORM spanish REPLACE "\\.gz$" "" OUTPUT_VARIABLE spanish_sources)
    add_custom_command(OUTPUT ${english} ${spanish}
        COMMAND pesca-docs manual ${man}
        COMMAND ${GZIP_PROGRAM} -9nf ${english_sources} ${spanish_sources}
        DEPENDS pesca-docs VERBATIM)
    add_custom_target(manual-pages ALL DEPENDS ${english} ${spanish})
    install(FILES ${english} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES ${spanish} DESTINATION ${CMAKE_INSTALL_MANDIR}/es/man1)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(PESCA_MAINTAINER "PESCA maintainers <maintainers@pesca.example>" CACHE STRING
    "The Maintainer field of the Debian package")
set(CPACK_DEBIAN_PACKAGE_MAINTAINER ${PESCA_MAINTAINER})
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What Qt loads at run time, which dpkg-shlibdeps cannot see.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, fonts-liberation | fonts-liberation2")
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.7)
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", qt6-svg-plugins")
endif()
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "xdg-utils")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"PESCA shows how much profit each harvest policy gives up for more biomass,
under a changing climate, with a model that it fits to the fishery's history.
It also advises a quota from a survey's lengths, fits surplus production
models, finds the viability kernel of a prey and its predator, and optimises
the harvest of an age-structured stock. It works in Spanish and English, in a
window or from the command line, and writes reports as PDF, DOCX and xlsx.")
