# This recipe has never been run on Windows: see docs/packaging.md.
set(here ${CMAKE_CURRENT_LIST_DIR})
set(PESCA_DLL_FOLDERS "" CACHE STRING "Folders that hold the DLLs of the libraries other than Qt")

enable_language(RC)
target_sources(pesca PRIVATE ${here}/pesca.rc)

install(TARGETS pesca pesca-cli RUNTIME_DEPENDENCY_SET libraries RUNTIME DESTINATION bin)
install(RUNTIME_DEPENDENCY_SET libraries
    DIRECTORIES ${PESCA_DLL_FOLDERS} $<TARGET_FILE_DIR:Qt6::Core>
    PRE_EXCLUDE_REGEXES "^api-ms-" "^ext-ms-"
    POST_EXCLUDE_REGEXES "[Ss]ystem32"
    RUNTIME DESTINATION bin)
include(InstallRequiredSystemLibraries)
install(FILES ${examples} DESTINATION examples)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION .)

# Qt's plugins, and its own Spanish texts.
install(CODE "execute_process(
    COMMAND \"$<TARGET_FILE:Qt6::windeployqt>\" --translations es --no-compiler-runtime
        --no-opengl-sw \"\${CMAKE_INSTALL_PREFIX}/bin/pesca.exe\"
    COMMAND_ERROR_IS_FATAL ANY)")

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
