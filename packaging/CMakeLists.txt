include(GNUInstallDirs)

# Generates the reference pages, the manual pages and the screenshots. Not installed.
file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/app/docs/*.cpp)
add_executable(pesca-docs ${sources})
target_link_libraries(pesca-docs PRIVATE pesca_commands pesca_desktop)
target_precompile_headers(pesca-docs REUSE_FROM pesca_commands)

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*.pesca)
if(WIN32)
    include(windows/installer.cmake)
else()
    set(CPACK_PACKAGE_VENDOR PESCA)
    set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
    set(CPACK_VERBATIM_VARIABLES ON)
    include(linux/package.cmake)
    include(CPack)
endif()

if(PESCA_BUILD_TESTS)
    enable_testing()
    add_test(NAME Docs.AreCurrent COMMAND pesca-docs check ${PROJECT_SOURCE_DIR})
endif()
