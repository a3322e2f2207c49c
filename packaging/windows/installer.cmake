# The folder that the installer and the ZIP both hold, and the target windows-packages that makes them.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(libraries ${PESCA_WINDOWS_LIBRARIES})

enable_language(RC)
configure_file(${here}/pesca.rc.in pesca.rc @ONLY)
foreach(program pesca pesca-cli)
    target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/pesca.rc)
endforeach()

install(TARGETS pesca pesca-cli RUNTIME DESTINATION .)
install(IMPORTED_RUNTIME_ARTIFACTS Qt6::Core Qt6::Gui Qt6::Widgets Qt6::Svg Qt6::PrintSupport
    QCustomPlotQt6::QCustomPlotQt6 RUNTIME DESTINATION .)
foreach(plugin platforms/qwindows iconengines/qsvgicon imageformats/qsvg styles/qmodernwindowsstyle)
    cmake_path(GET plugin PARENT_PATH kind)
    install(FILES ${libraries}/plugins/${plugin}.dll DESTINATION plugins/${kind})
endforeach()
install(FILES ${libraries}/bin/libzip.dll DESTINATION .)
install(DIRECTORY ${libraries}/runtime/ DESTINATION .)
install(DIRECTORY ${libraries}/translations ${libraries}/licenses DESTINATION .)
install(FILES ${here}/qt.conf DESTINATION .)
install(FILES ${examples} DESTINATION examples)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION . RENAME LICENSE.txt)
file(READ ${libraries}/sources.txt source_packages)
configure_file(${here}/SOURCES.txt.in SOURCES.txt @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/SOURCES.txt DESTINATION licenses)

add_custom_target(windows-packages
    COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DVERSION=${PROJECT_VERSION} -P ${here}/pack.cmake
    DEPENDS pesca pesca-cli
    USES_TERMINAL VERBATIM)
