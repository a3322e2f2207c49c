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

WorkspaceLayout workspaceLayout(const QString& kind) {
    const QSettings settings;
    return {settings.value(kind + "/splitter").toByteArray(),
            settings.value(kind + "/openGroups").toBitArray()};
}

void setWorkspaceLayout(const QString& kind, const WorkspaceLayout& layout) {
    QSettings settings;
    settings.setValue(kind + "/splitter", layout.splitter);
    settings.setValue(kind + "/openGroups", layout.openGroups);
}

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void addRecentFile(const QString& path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    QStringList files = recentFiles();
    files.removeAll(absolute);
    files.prepend(absolute);
    QSettings().setValue("recentFiles", files.mid(0, 8));
}

} // namespace pesca::preferences
