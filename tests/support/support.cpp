#include "tests/support/support.h"

#include "app/cli/command_line.h"
#include "tests/support/json_keys.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonDocument>

namespace pesca::test {

bool contains(const QString& text, const QString& part) {
    return text.contains(part);
}

void require(bool holds, const QString& otherwise) {
    if (!holds)
        FAIL() << otherwise.toStdString();
}

QString sourceFile(const QString& relativePath) {
    // Not a compile-time constant, which would keep clones from sharing compiled objects.
    static const QDir top(
        readTextFile(QCoreApplication::applicationDirPath() + "/source-folder.txt"));
    return QDir::cleanPath(top.filePath(relativePath));
}

QString dataFile(const QString& relativePath) {
    return sourceFile("tests/data/" + relativePath);
}

QString sharedDataFile(const QString& name) {
    const QString path = sourceFile("../shared/data/" + name);
    return QFile::exists(path) ? path : QString();
}

QString inputErrorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.message();
    }
    require(false, "no InputError was thrown");
    return {};
}

Scratch::Scratch() : folder_(QDir::temp().filePath("pesca año XXXXXX")) {}

QString Scratch::write(const QString& name, const QByteArray& bytes) const {
    writeFile(path(name), bytes);
    return path(name);
}

QJsonObject CliRun::json() const {
    require(status == 0, "the command failed: " + err);
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

CliRun runCli(QStringList arguments) {
    if (!arguments.contains("--lang"))
        arguments = QStringList{"--lang", "en"} + arguments;
    CliRun result;
    QTextStream out(&result.out);
    QTextStream err(&result.err);
    result.status = cli::run(arguments, out, err);
    for (const QString& word : arguments.contains("--json") ? arguments : QStringList()) {
        if (word.isEmpty() || !documentedCommands().contains(word))
            continue;
        const QJsonObject json = QJsonDocument::fromJson(result.out.toUtf8()).object();
        EXPECT_EQ(undocumentedKeys(word, json).join(' '), "")
            << "Add these keys of " << word.toStdString()
            << " to docs/json-keys.txt, and run scripts/update-docs.";
        break;
    }
    return result;
}

} // namespace pesca::test
