find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)
include(GoogleTest)
add_compile_options(-O0) # optimising the tests costs more time than it saves

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(pesca_test_support STATIC ${support})
target_link_libraries(pesca_test_support 
    PUBLIC pesca_commands pesca_desktop GTest::gtest Qt6::Test rapidcheck)
target_precompile_headers(pesca_test_support PRIVATE ${PESCA_CORE_HEADERS} <gtest/gtest.h> <QTest>
    <QApplication> <QWidget>)

# One program per folder: tests/core/io becomes build/tests/test_core_io.
file(GLOB_RECURSE tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
foreach(test ${tests})
    cmake_path(GET test PARENT_PATH folder)
    string(REPLACE "/" "_" program "test_${folder}")
    if(NOT TARGET ${program})
        add_executable(${program})
        set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
        target_link_libraries(${program} PRIVATE pesca_test_support)
        target_precompile_headers(${program} REUSE_FROM pesca_test_support)
        gtest_discover_tests(${program} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
            PROPERTIES LABELS ${program} TIMEOUT 600)
    endif()
    target_sources(${program} PRIVATE ${test})
    pesca_compile_by_folder(${program})
endforeach()
# Wine shows Linux's files as drive Z, and a file dialog needs the drive.
file(GENERATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/source-folder.txt
    CONTENT $<$<PLATFORM_ID:Windows>:Z:>${PROJECT_SOURCE_DIR})

# These run the real program.
add_dependencies(test_limits pesca-cli)
add_dependencies(test_program pesca-cli)
add_dependencies(test_ui_desktop_window pesca)
