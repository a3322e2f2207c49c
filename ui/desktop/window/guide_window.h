#pragma once

#include <QStringList>

class QWidget;

namespace pesca {

/// Shows a page of the built-in guide, such as "reports.md", in the current language. A parent has
/// one guide window, which is reused.
void showGuide(QWidget* parent, const QString& page);

/// The guide's pages in the order that its index links them, the index first.
QStringList guidePages();

} // namespace pesca
