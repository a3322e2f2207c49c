#pragma once

#include "core/common/number_text.h"
#include "ui/results/presentation/language.h"

#include <QStringList>

/// What the window remembers between runs.
namespace pesca::preferences {

/// The language chosen in the window, or else the system's.
Language language();
void setLanguage(Language language);

DecimalMark decimalMark();
void setDecimalMark(DecimalMark mark);

/// As QWidget::saveGeometry gives it.
QByteArray windowGeometry();
void setWindowGeometry(const QByteArray& geometry);

/// Newest first.
QStringList recentFiles();
void addRecentFile(const QString& path);
void forgetRecentFile(const QString& path);

} // namespace pesca::preferences
