#pragma once

#include <QToolButton>

namespace pesca {

/// Shows and hides a part of a page, which starts hidden.
QToolButton* foldButton(const QString& name, const QString& text, QWidget* part);
/// Opens the folded part that holds this widget, if its button is in view.
void unfoldAround(const QWidget* widget);

} // namespace pesca
