#include "ui/desktop/window/input_questions.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/dialogs.h"

namespace pesca {
namespace {

// A field's group and label, or only the group for several of its columns.
QString placeInWindow(const FieldGroup& tree, const QStringList& paths) {
    const QString& path = paths.front();
    QStringList parts;
    if (const FieldGroup* top = tree.findGroup(path.section('.', 0, 0)))
        parts << top->spec.label;
    if (const FieldGroup* entry =
            path.contains('.') ? tree.findGroup(path.section('.', 0, 1)) : nullptr)
        parts << entry->name();
    if (const Field* field = tree.findField(path); field != nullptr && paths.size() == 1)
        parts << field->spec.label;
    parts.removeAll({});
    return parts.join(" › ");
}

} // namespace

QString describeSlips(const std::vector<Problem>& slips, const AnyScenario& scenario) {
    const FieldGroup tree = describeFields(scenario);
    QStringList lines;
    // Two values that disagree have one message.
    for (const Problem& slip : slips) {
        if (lines.filter(slip.message).isEmpty())
            lines << placeInWindow(tree, {slip.path}) + ": " + slip.message;
    }
    return lines.join('\n');
}

void goToField(Document& document, const QString& path) {
    const FieldGroup tree = describeFields(document.scenario());
    const Field* field = tree.findField(path);
    const QString shown =
        field != nullptr && !field->spec.setThrough.isEmpty() ? field->spec.setThrough : path;
    if (!document.inputs().focus(shown))
        emit document.fieldRequested(shown);
}

bool keepsDoubtful(QWidget* parent, Document& document, const std::vector<Problem>& doubts,
                   bool offersUndo) {
    if (doubts.empty())
        return true;
    std::vector answers{std::pair(QMessageBox::Yes, Tr::tr("Keep it")),
                        std::pair(QMessageBox::Cancel, Tr::tr("Correct it"))};
    if (offersUndo)
        answers.emplace_back(QMessageBox::Discard, Tr::tr("Undo"));
    const int answer =
        askUser(parent, QMessageBox::Warning, describeSlips(doubts, document.scenario()), answers,
                QMessageBox::Cancel);
    if (answer == QMessageBox::Yes)
        document.keep(doubts);
    else if (answer == QMessageBox::Discard)
        document.undoStack().undo();
    else
        goToField(document, doubts.front().path);
    return answer == QMessageBox::Yes;
}

bool goesOnWithoutPending(QWidget* parent, Document& document, const QString& goOnText) {
    const QStringList keys = document.pending().keys();
    if (keys.isEmpty())
        return true;
    const FieldGroup tree = describeFields(document.scenario());
    QStringList places;
    for (const QString& key : keys)
        places << "• " + placeInWindow(tree, key.split(' '));
    if (askUser(parent, QMessageBox::Warning,
                Tr::tr("What you typed here is not in the scenario yet, and would be left out:") +
                    "\n\n" + places.join('\n'),
                {{QMessageBox::Ignore, goOnText}, {QMessageBox::Cancel, Tr::tr("Correct it")}},
                QMessageBox::Cancel) == QMessageBox::Ignore)
        return true;
    goToField(document, keys.front().section(' ', 0, 0));
    return false;
}

} // namespace pesca
