file(GLOB files CONFIGURE_DEPENDS examples/*.pesca example-texts.tsv icons/*)
add_library(pesca_resources OBJECT)
target_link_libraries(pesca_resources PRIVATE Qt6::Core)
qt_add_resources(pesca_resources files PREFIX / BASE ${CMAKE_CURRENT_SOURCE_DIR} FILES ${files})

# The guide, with the reference pages that it links to, for the Help menu.
file(GLOB_RECURSE pages CONFIGURE_DEPENDS ../docs/*.md ../docs/guide/*.png)
qt_add_resources(pesca_resources docs PREFIX /docs BASE ${PROJECT_SOURCE_DIR}/docs FILES ${pages})
