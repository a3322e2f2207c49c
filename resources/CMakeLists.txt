file(GLOB files CONFIGURE_DEPENDS examples/*.pesca icons/*)
add_library(pesca_resources OBJECT)
target_link_libraries(pesca_resources PRIVATE Qt6::Core)
qt_add_resources(pesca_resources files PREFIX / BASE ${CMAKE_CURRENT_SOURCE_DIR} FILES ${files})
