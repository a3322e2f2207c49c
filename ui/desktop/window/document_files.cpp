#include "ui/desktop/window/document_files.h"

#include "core/common/tr.h"
#include "core/io/files.h"
#include "core/io/scenario/scenario_file.h"
#include "ui/desktop/dialogs/calibration/matlab_dialog.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/desktop/window/input_questions.h"
#include "ui/desktop/window/preferences.h"
#include "ui/results/examples.h"

#include <QApplication>
#include <QDir>
#include <QFileInfo>

namespace pesca {
namespace {

// Beside the file, under a name that is free. Throws Failure.
void keepOtherVersion(const QString& path) {
    const QFileInfo file(path);
    QString copy;
    for (int number = 1; copy.isEmpty() || QFileInfo::exists(copy); ++number)
        copy = file.dir().filePath(Tr::tr("%1 (other version %2).pesca")
                                       .arg(file.completeBaseName(), QString::number(number)));
    writeFile(copy, readFile(path));
}

int askAboutChangedFile(QWidget* parent, const Document& document) {
    return askUser(
        parent, QMessageBox::Warning,
        Tr::tr("Someone else, or another program, has changed “%1” since you opened it. If you "
               "replace it, that version is kept beside it as a copy.")
            .arg(document.displayName()),
        {{QMessageBox::Save, Tr::tr("Save under another name…")},
         {QMessageBox::Yes, Tr::tr("Replace it")},
         {QMessageBox::Cancel, {}}},
        QMessageBox::Save);
}

bool wantsAnotherPlace(QWidget* parent, const QString& reason) {
    return askUser(parent, QMessageBox::Warning,
                   reason + "\n\n" + Tr::tr("Your work is still open in the window."),
                   {{QMessageBox::Save, Tr::tr("Save elsewhere…")}, {QMessageBox::Cancel, {}}}) ==
           QMessageBox::Save;
}

// Asks for a path if it is given none.
bool saveTo(QWidget* parent, Document& document, QString path) {
    if (path.isEmpty())
        path = askPathToSave(parent, suggestedFileName(document), {scenarioFileType()});
    if (path.isEmpty())
        return false;
    document.checkFile();
    const bool clashes =
        QFileInfo(path) == QFileInfo(document.path()) && document.hasOtherVersion();
    if (clashes) {
        if (const int answer = askAboutChangedFile(parent, document); answer != QMessageBox::Yes)
            return answer == QMessageBox::Save && saveTo(parent, document, {});
    }
    try {
        if (clashes)
            keepOtherVersion(path);
        document.saveAs(path);
    } catch (const std::exception& error) {
        return wantsAnotherPlace(parent, describe(error)) && saveTo(parent, document, {});
    }
    preferences::addRecentFile(path);
    return true;
}

// The digest is taken first, so that a change made while reading shows as a change.
std::unique_ptr<Document> readDocument(QWidget* parent, const QString& path) {
    QByteArray digest;
    const AnyScenario loaded = computeWithProgress(parent, Tr::tr("Opening…"), [&](const Job&) {
        if (QFileInfo(path).size() <= limits::fileBytes)
            digest = fileDigest(path);
        return loadScenario(path);
    });
    return std::make_unique<Document>(loaded,
                                      FileOrigin{QFileInfo(path).absoluteFilePath(), digest});
}

} // namespace

FileType scenarioFileType() {
    return {Tr::tr("PESCA scenarios"), {"pesca"}};
}

void finishTyping() {
    if (QWidget* focused = QApplication::focusWidget()) {
        focused->clearFocus();
        focused->setFocus();
    }
}

std::unique_ptr<Document> openDocument(QWidget* parent, const QString& path) {
    if (QFileInfo(path).suffix().toLower() == "m") {
        // It has no file of its own, so that saving never overwrites the script.
        const std::optional<AnyScenario> scenario = openMatlabFile(parent, path);
        return scenario ? Document::unsaved(*scenario) : nullptr;
    }
    std::unique_ptr<Document> document;
    if (tryOrTell(parent, [&] { document = readDocument(parent, path); })) {
        preferences::addRecentFile(path);
        rememberFolderOf(path);
    }
    return document;
}

void reloadDocument(QWidget* parent, Document& document) {
    tryOrTell(parent, [&] {
        const std::unique_ptr<Document> onDisk = readDocument(parent, document.path());
        if (onDisk->scenario().kind() != document.scenario().kind())
            throw InputError(Tr::tr("“%1” now holds another kind of analysis. Save your work "
                                    "under another name, and then open it.")
                                 .arg(document.displayName()));
        document.reload(onDisk->storedScenario(), onDisk->origin());
    });
}

std::unique_ptr<Document> openExample(const QString& fileName) {
    return std::make_unique<Document>(loadExample(fileName));
}

bool saveDocument(QWidget* parent, Document& document, const QString& path) {
    finishTyping();
    return goesOnWithoutPending(parent, document, Tr::tr("Save without it")) &&
           saveTo(parent, document, path);
}

bool mayDiscard(QWidget* parent, Document& document) {
    finishTyping();
    document.checkFile();
    if (!document.isModified())
        return true;
    const QString text =
        document.hasLostItsFile()
            ? Tr::tr("The file “%1” has been replaced or removed, so this version is only in the "
                     "window. Save it?")
            : Tr::tr("“%1” has unsaved changes. Save them?");
    PlainMessageBox question(parent, QMessageBox::Warning, text.arg(document.displayName()),
                             QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    const int answer = question.exec();
    return answer == QMessageBox::Discard ||
           (answer == QMessageBox::Save && saveDocument(parent, document, document.path()));
}

QString askScenarioToOpen(QWidget* parent) {
    return askPathToOpen(parent, {{Tr::tr("Scenarios, tables and PESCA 1.1 parameters"),
                                   QStringList{"pesca", "m"} + tableFileType().extensions}});
}

QString suggestedFileName(const Document& document) {
    return document.path().isEmpty() ? document.displayName()
                                     : QFileInfo(document.path()).completeBaseName();
}

} // namespace pesca
