#pragma once

#include <QLabel>

/// Qt reads markup in labels and tooltips, and & in menus. These keep users' text as it is.
namespace pesca {

/// A wrapping label that never reads markup.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// The same in bold.
QLabel* headingLabel(const QString& text = {});
/// The same on an amber ground, for warnings. It starts hidden.
QLabel* warningLabel(const QString& name = "warnings");
/// Sets the text, and hides the label while there is none.
void showTextOrHide(QLabel* label, const QString& text);

QString plainToolTip(const QString& text);
/// For menus, tabs and buttons.
QString withoutMnemonic(QString text);

} // namespace pesca
