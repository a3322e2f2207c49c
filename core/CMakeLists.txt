pesca_sources(sources)
add_library(pesca_core STATIC ${sources})
target_link_libraries(pesca_core
    PUBLIC Qt6::Core Threads::Threads hwy::hwy
    PRIVATE Eigen3::Eigen NLopt::nlopt tomlplusplus::tomlplusplus PkgConfig::libzip)
target_include_directories(pesca_core SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})
pesca_compile_by_folder(pesca_core)
target_precompile_headers(pesca_core PRIVATE ${PESCA_CORE_HEADERS})
set_source_files_properties(common/version.cpp PROPERTIES
    COMPILE_DEFINITIONS PESCA_VERSION="${PROJECT_VERSION}" SKIP_PRECOMPILE_HEADERS ON)
# Vectors pass between functions only inside these files, so GCC's notes on their ABI do not apply.
set_source_files_properties(tradeoff/simulation/kernel.cpp tradeoff/history_fit/particle_filter.cpp PROPERTIES
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-psabi> SKIP_UNITY_BUILD_INCLUSION ON)
# The numerics are too slow to use unoptimised, whatever the build type.
target_compile_options(pesca_core PRIVATE -O2)
if(WIN32)
    # GCC would merge them into MinGW's sincos, which is slow: see packaging/windows/math.def.
    target_compile_options(pesca_core PRIVATE -fno-builtin-sin -fno-builtin-cos)
    # As an object, since nothing refers to it and every program needs it.
    add_library(pesca_thread_exit OBJECT ${PROJECT_SOURCE_DIR}/packaging/windows/thread_exit.cpp)
    target_link_libraries(pesca_core INTERFACE $<TARGET_OBJECTS:pesca_thread_exit>)
    add_dependencies(pesca_core pesca_thread_exit)
endif()
