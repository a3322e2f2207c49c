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
    return {settings.value(kind + "/sidebarWidth").toInt(),
            settings.value(kind + "/openGroups").toBitArray()};
}

void setWorkspaceLayout(const QString& kind, const WorkspaceLayout& layout) {
    QSettings settings;
    settings.setValue(kind + "/sidebarWidth", layout.sidebarWidth);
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

void forgetRecentFile(const QString& path) {
    QStringList files = recentFiles();
    files.removeAll(path);
    QSettings().setValue("recentFiles", files);
}

FileView fileView(const QString& path) {
    const QVariantMap saved =
        QSettings().value("fileViews").toMap().value(QFileInfo(path).absoluteFilePath()).toMap();
    FileView view{saved["study"].toString(), saved["environment"].toString()};
    for (const auto& [dialog, choices] : saved["choices"].toMap().toStdMap())
        view.choices[dialog] = choices.toMap();
    return view;
}

void setFileView(const QString& path, const FileView& view) {
    QVariantMap choices;
    for (const auto& [dialog, chosen] : view.choices)
        choices[dialog] = chosen;
    QVariantMap views = QSettings().value("fileViews").toMap();
    views[QFileInfo(path).absoluteFilePath()] =
        QVariantMap{{"study", view.study}, {"environment", view.environment}, {"choices", choices}};
    views.removeIf([recent = recentFiles()](QVariantMap::iterator entry) {
        return !recent.contains(entry.key());
    });
    QSettings().setValue("fileViews", views);
}

} // namespace pesca::preferences
