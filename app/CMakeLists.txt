file(GLOB_RECURSE sources CONFIGURE_DEPENDS cli/*.cpp commands/*.cpp)
add_library(pesca_commands STATIC ${sources})
target_link_libraries(pesca_commands PUBLIC pesca_render)
pesca_compile_by_folder(pesca_commands)
target_precompile_headers(pesca_commands PRIVATE ${PESCA_CORE_HEADERS})

add_executable(pesca WIN32 window_main.cpp)
target_link_libraries(pesca PRIVATE pesca_desktop)
# Qt's own entry point would link MinGW's copy of __cxa_thread_atexit, and undo packaging/windows/thread_exit.cpp.
set_target_properties(pesca PROPERTIES qt_no_entrypoint TRUE)

add_executable(pesca-cli cli_main.cpp)
target_link_libraries(pesca-cli PRIVATE pesca_commands)
