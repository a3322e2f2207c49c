file(GLOB catalogues CONFIGURE_DEPENDS *.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/pesca_es.qm)
add_custom_command(OUTPUT ${compiled}
    COMMAND ${PESCA_LCONVERT} -o ${compiled} ${catalogues}
    DEPENDS ${catalogues})
add_library(pesca_translations OBJECT)
target_link_libraries(pesca_translations PRIVATE Qt6::Core)
qt_add_resources(pesca_translations translations
    PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled}
    OPTIONS --no-compress) # or every start would unpack it
