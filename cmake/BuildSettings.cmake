set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # The base folder lets clones share a cache; the sloppiness lets it hold precompiled headers.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
        CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime
        ${CCACHE_PROGRAM})
endif()

include_directories(${PROJECT_SOURCE_DIR})
# Only the presets for CI make these warnings errors.
# Designated initialisers leave members at their defaults on purpose.
add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
string(REPLACE -O3 -O1 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}") # but see core/
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 reports these two falsely inside std::optional and std::string at -O2.
    add_compile_options(-Wno-maybe-uninitialized -Wno-restrict)
endif()
if(WIN32)
    # Without the second, Qt does not find the signals of a class in QCustomPlot's DLL.
    add_compile_definitions(NOMINMAX QCUSTOMPLOT_USE_LIBRARY)
    # GCC misaligns the vectors that it spills on Windows (its bug 54412).
    add_compile_options(-Wa,-muse-unaligned-vector-move -Wa,-mbig-obj)
    # Each thread gets the 8 MB of stack that it has on Linux.
    add_link_options(-Wl,--stack,8388608)
    # Qt's entry point needs the library that guards the stack.
    add_link_options(-fstack-protector)
    # Windows' own exp, log and pow: see packaging/windows/math.def.
    link_libraries(${PESCA_WINDOWS_LIBRARIES}/lib/libwindowsmath.a)
endif()
if(PESCA_SANITIZE)
    if(PESCA_SANITIZE STREQUAL "ON")
        set(PESCA_SANITIZE address,undefined)
    endif()
    add_compile_options(-fsanitize=${PESCA_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer -g1)
    add_link_options(-fsanitize=${PESCA_SANITIZE})
    add_compile_definitions(PESCA_SANITIZED _GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)
endif()

# Every source and header in and below the current folder.
function(pesca_sources variable)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS *.cpp *.h)
    set(${variable} ${found} PARENT_SCOPE)
endfunction()

# Compiles a target's sources a folder at a time, which is several times faster from scratch.
function(pesca_compile_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${PESCA_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source ${sources})
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE relative)
        cmake_path(GET relative PARENT_PATH folder)
        string(MAKE_C_IDENTIFIER "of_${folder}" group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

set(PESCA_CORE_HEADERS <algorithm> <array> <cmath> <functional> <map> <memory> <optional> <span>
    <stop_token> <variant> <vector> <QCoreApplication> <QJsonArray> <QJsonObject> <QStringList>)
