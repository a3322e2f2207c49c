#include "ui/desktop/window/preferences.h"

#include <QFileInfo>
#include <QSettings>

namespace pesca::preferences {

Language language() {
    return languageFromCode(QSettings().value("language").toString()).value_or(systemLanguage());
}

void setLanguage(Language language) {
    QSettings().setValue("language", languageCode(language));
}

DecimalMark decimalMark() {
    return QSettings().value("decimalComma").toBool() ? DecimalMark::Comma : DecimalMark::Point;
}

void setDecimalMark(DecimalMark mark) {
    QSettings().setValue("decimalComma", mark == DecimalMark::Comma);
}

QByteArray windowGeometry() {
    return QSettings().value("geometry").toByteArray();
}

void setWindowGeometry(const QByteArray& geometry) {
    QSettings().setValue("geometry", geometry);
}

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void addRecentFile(const QString& path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    forgetRecentFile(absolute);
    QSettings().setValue("recentFiles", QStringList{absolute} + recentFiles().mid(0, 7));
}

void forgetRecentFile(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(path);
    QSettings().setValue("recentFiles", files);
}

} // namespace pesca::preferences
