#include "ui/window/document_files.h"

#include "core/common/tr.h"
#include "core/io/scenario/scenario_file.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/progress_dialog.h"
#include "ui/window/preferences.h"
#include "ui/workspaces/analysis.h"

#include <QApplication>
#include <QFileInfo>
#include <QPushButton>
#include <QRegularExpression>

namespace pesca {
namespace {

FileType scenarioFileType() {
    return {Tr::tr("PESCA scenarios"), {"pesca"}};
}

// A field takes what was typed when it loses the focus, which a shortcut does not cause.
void finishTyping() {
    if (QWidget* focused = QApplication::focusWidget()) {
        focused->clearFocus();
        focused->setFocus();
    }
}

bool settleComments(QWidget* parent, Document& document) {
    if (document.comments().isEmpty())
        return true;
    PlainMessageBox question(
        parent, QMessageBox::Question,
        Tr::tr("The file that you opened has comments (after #), which saving does not keep in "
               "place. They can be copied to the scenario's notes."),
        QMessageBox::Cancel);
    QPushButton* keep = question.addButton(Tr::tr("Copy to notes"), QMessageBox::AcceptRole);
    const QPushButton* drop = question.addButton(Tr::tr("Drop them"), QMessageBox::DestructiveRole);
    question.setDefaultButton(keep);
    question.exec();
    About about = document.scenario().about();
    const QString comments = document.comments().join('\n');
    if (question.clickedButton() == keep && !about.notes.contains(comments)) {
        about.notes = (about.notes + "\n\n" + comments).trimmed();
        document.edit(document.scenario().withAbout(about), Tr::tr("Notes"));
    }
    return question.clickedButton() == keep || question.clickedButton() == drop;
}

bool saveTo(QWidget* parent, Document& document, const QString& path) {
    if (!settleComments(parent, document) || !tryOrTell(parent, [&] { document.saveAs(path); }))
        return false;
    preferences::addRecentFile(path);
    return true;
}

} // namespace

std::unique_ptr<Document> openDocument(QWidget* parent, const QString& path) {
    std::optional<LoadedScenario> loaded;
    if (!tryOrTell(parent, [&] {
            runWithProgress(parent, Tr::tr("Opening…"),
                            [&](const Job&) { loaded = loadScenario(path); });
        }))
        return nullptr;
    preferences::addRecentFile(path);
    return std::make_unique<Document>(loaded->scenario, QFileInfo(path).absoluteFilePath(),
                                      loaded->comments);
}

std::unique_ptr<Document> openExample(const QString& fileName) {
    return std::make_unique<Document>(loadScenario(examplePath(fileName)).scenario);
}

bool saveDocument(QWidget* parent, Document& document) {
    finishTyping();
    return document.path().isEmpty() ? saveDocumentAs(parent, document)
                                     : saveTo(parent, document, document.path());
}

bool saveDocumentAs(QWidget* parent, Document& document) {
    finishTyping();
    static const QRegularExpression notInFileNames(R"([<>:"/\\|?*])");
    const QString name = document.path().isEmpty()
                             ? document.displayName().remove(notInFileNames).left(80)
                             : QFileInfo(document.path()).completeBaseName();
    const QString path = askPathToSave(parent, name, {scenarioFileType()});
    return !path.isEmpty() && saveTo(parent, document, path);
}

bool mayDiscard(QWidget* parent, Document& document) {
    finishTyping();
    if (!document.isModified())
        return true;
    PlainMessageBox question(
        parent, QMessageBox::Warning,
        Tr::tr("«%1» has unsaved changes. Save them?").arg(document.displayName()),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    const int answer = question.exec();
    return answer == QMessageBox::Discard ||
           (answer == QMessageBox::Save && saveDocument(parent, document));
}

QString askScenarioToOpen(QWidget* parent) {
    return askPathToOpen(parent, {scenarioFileType()});
}

} // namespace pesca
