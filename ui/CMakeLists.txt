# A layer links only the one below it, so a command cannot reach the desktop.
function(pesca_layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cpp ${name}/*.h)
    add_library(pesca_${name} STATIC ${sources})
    pesca_compile_by_folder(pesca_${name})
    target_precompile_headers(pesca_${name} PRIVATE ${PESCA_CORE_HEADERS} ${ARGN})
endfunction()

pesca_layer(results <QColor>)
target_link_libraries(pesca_results
    PUBLIC pesca_core Qt6::Gui
    INTERFACE $<TARGET_OBJECTS:pesca_resources> $<TARGET_OBJECTS:pesca_translations>)
add_dependencies(pesca_results pesca_resources pesca_translations)

pesca_layer(render)
target_link_libraries(pesca_render
    PUBLIC pesca_results Qt6::Widgets Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)

pesca_layer(desktop <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QLabel> <QLineEdit> <QMenu>
    <QMessageBox> <QPainter> <QPushButton> <QTableView>)
set_target_properties(pesca_desktop PROPERTIES AUTOMOC ON)
target_link_libraries(pesca_desktop PUBLIC pesca_render)
