pesca_sources(sources)
add_library(pesca_ui STATIC ${sources})
set_target_properties(pesca_ui PROPERTIES AUTOMOC ON)
target_link_libraries(pesca_ui
    PUBLIC pesca_core Qt6::Widgets Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6
    PRIVATE QuaZip::QuaZip
    INTERFACE $<TARGET_OBJECTS:pesca_resources> $<TARGET_OBJECTS:pesca_translations>)
add_dependencies(pesca_ui pesca_resources pesca_translations)
pesca_compile_by_folder(pesca_ui)
target_precompile_headers(pesca_ui PRIVATE ${PESCA_CORE_HEADERS} <QApplication> <QBoxLayout>
    <QComboBox> <QDialog> <QLabel> <QLineEdit> <QMenu> <QMessageBox> <QPainter> <QPushButton>
    <QTableView>)
