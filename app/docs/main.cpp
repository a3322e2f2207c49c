#include "app/docs/generated.h"
#include "core/common/errors.h"
#include "core/io/files.h"
#include "ui/results/presentation/language.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <QTextStream>

namespace pesca::docs {
namespace {

std::map<QString, QString> generatedPages(const QDir& top) {
    setLanguage(Language::English);
    return {{"docs/scenario-keys.md", keyReference()},
            {"docs/command-line.md", commandReference()},
            {"docs/json-keys.md", jsonReference(readTextFile(top.filePath("docs/json-keys.txt")))}};
}

void check(const QDir& top) {
    QStringList stale;
    for (const auto& [path, text] : generatedPages(top)) {
        if (!top.exists(path) || readTextFile(top.filePath(path)) != text)
            stale << path;
    }
    for (const QString& name : referencedScreenshots(top)) {
        for (const char* language : {"es", "en"}) {
            if (!QFile::exists(screenshotPath(top, language, name)))
                stale << screenshotPath(top, language, name);
        }
    }
    if (!stale.isEmpty())
        throw Failure("Run scripts/update-docs. Missing or out of date: " + stale.join(", "));
}

void run(const QString& task, const QDir& top, const QStringList& names) {
    if (task == "check") {
        check(top);
    } else if (task == "reference") {
        for (const auto& [path, text] : generatedPages(top))
            writeFile(top.filePath(path), text.toUtf8());
    } else if (task == "manual") {
        for (const Language language : {Language::Spanish, Language::English}) {
            setLanguage(language);
            top.mkpath(languageCode(language));
            for (const auto& [name, text] : manualPages())
                writeFile(top.filePath(languageCode(language) + '/' + name), text.toUtf8());
        }
    } else if (task == "screenshots") {
        for (const QString& name : names.isEmpty() ? referencedScreenshots(top) : names)
            QTextStream(stdout) << takeScreenshot(top, name).join('\n') << Qt::endl;
    } else {
        throw Failure("Usage: pesca-docs check|reference|screenshots SOURCE_FOLDER [NAME]..., or "
                      "pesca-docs manual FOLDER");
    }
}

} // namespace
} // namespace pesca::docs

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    pesca::prepareApplication();
    // The developer's own layout and recovery copies stay out of it.
    const QTemporaryDir settings;
    qputenv("XDG_DATA_HOME", settings.path().toLocal8Bit());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    const QStringList arguments = QApplication::arguments();
    try {
        pesca::docs::run(arguments.value(1), QDir(arguments.value(2)), arguments.mid(3));
        return 0;
    } catch (const std::exception& error) {
        QTextStream(stderr) << pesca::describe(error) << Qt::endl;
        return 1;
    }
}
