# This recipe has never been run on Windows: see docs/packaging.md.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(PESCA_DLL_FOLDERS "" CACHE STRING "Folders that hold the DLLs of the libraries that are not beside Qt's")

enable_language(RC)
target_sources(pesca PRIVATE ${here}/pesca.rc)

install(TARGETS pesca pesca-cli RUNTIME_DEPENDENCY_SET libraries RUNTIME DESTINATION bin)
# Qt's plugins go by name, since vcpkg builds windeployqt only on request. Qt 6.7 renamed the style.
set(plugins ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS})
install(FILES ${plugins}/platforms/qwindows.dll DESTINATION bin/plugins/platforms)
install(FILES ${plugins}/iconengines/qsvgicon.dll DESTINATION bin/plugins/iconengines)
install(FILES ${plugins}/imageformats/qsvg.dll DESTINATION bin/plugins/imageformats)
install(FILES ${plugins}/styles/qmodernwindowsstyle.dll ${plugins}/styles/qwindowsvistastyle.dll
    DESTINATION bin/plugins/styles OPTIONAL)
install(FILES ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_TRANSLATIONS}/qtbase_es.qm DESTINATION bin/translations)
install(FILES ${here}/qt.conf DESTINATION bin)
install(RUNTIME_DEPENDENCY_SET libraries
    DIRECTORIES ${PESCA_DLL_FOLDERS} $<TARGET_FILE_DIR:Qt6::Core>
    PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-"
    POST_EXCLUDE_REGEXES "[Ss]ystem32"
    RUNTIME DESTINATION bin)
include(InstallRequiredSystemLibraries)
install(FILES ${examples} DESTINATION examples)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION .)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_PACKAGE_INSTALL_DIRECTORY PESCA)
set(CPACK_PACKAGE_EXECUTABLES pesca PESCA)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_NSIS_PACKAGE_NAME PESCA)
set(CPACK_NSIS_DISPLAY_NAME PESCA)
set(CPACK_NSIS_MUI_ICON ${here}/pesca.ico)
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\pesca.exe]])
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
    WriteRegStr SHCTX 'Software\Classes\.pesca' '' 'PESCA.Scenario'
    WriteRegStr SHCTX 'Software\Classes\PESCA.Scenario' '' 'PESCA'
    WriteRegStr SHCTX 'Software\Classes\PESCA.Scenario\DefaultIcon' '' '$INSTDIR\bin\pesca.exe,0'
    WriteRegStr SHCTX 'Software\Classes\PESCA.Scenario\shell\open\command' '' '"$INSTDIR\bin\pesca.exe" "%1"'
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
    DeleteRegKey SHCTX 'Software\Classes\.pesca'
    DeleteRegKey SHCTX 'Software\Classes\PESCA.Scenario'
]])
