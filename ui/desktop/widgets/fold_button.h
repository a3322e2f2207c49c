#pragma once

#include <QToolButton>

namespace pesca {

/// Shows and hides a part of a page, which starts hidden.
QToolButton* foldButton(const QString& name, const QString& text, QWidget* part);

} // namespace pesca
