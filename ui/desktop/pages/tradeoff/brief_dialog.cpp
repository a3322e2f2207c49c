#include "ui/desktop/pages/tradeoff/pages.h"

#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/render/reports/report_files.h"
#include "ui/results/report/brief.h"

#include <QFileInfo>
#include <QPlainTextEdit>

namespace pesca::tradeoff {
namespace {

// What was typed stays in the scenario, even after Cancel.
bool askParagraph(Document& document, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setObjectName("briefDialog");
    dialog.setWindowTitle(Tr::tr("Brief"));
    resizeWithinScreen(&dialog, {560, 340});
    auto* text = new QPlainTextEdit(document.scenario().as<Scenario>().briefText);
    text->setObjectName("briefText");
    text->setAccessibleName(Tr::tr("Your own paragraph"));
    text->setTabChangesFocus(true);
    QLabel* count = plainLabel();
    QDialogButtonBox* buttons = acceptOrCancelButtons(&dialog, Tr::tr("Save as PDF or Word…"));
    refreshOn(text, {&QPlainTextEdit::textChanged}, &dialog, [text, count, buttons] {
        const auto length = text->toPlainText().simplified().size();
        count->setText(Tr::tr("%1 of %2 characters").arg(length).arg(mostBriefCharacters));
        buttons->button(QDialogButtonBox::Ok)->setEnabled(length <= mostBriefCharacters);
    });
    QLabel* introduction = plainLabel(
        Tr::tr("Two pages to sign: the recommendation, the goals, the frontier, one El Niño and "
               "this season's quota. Add a paragraph of your own, if you wish:"));
    dialog.setLayout(stacked({introduction, text, count, buttons}));
    const bool goesOn = dialog.exec() == QDialog::Accepted;
    Scenario edited = document.scenario().as<Scenario>();
    edited.briefText = text->toPlainText();
    document.edit(edited, Tr::tr("Your own paragraph"));
    return goesOn;
}

} // namespace

QString writeBriefInteractively(Document& document, const SessionPointer& session,
                                QWidget* parent) {
    if (!askParagraph(document, parent))
        return {};
    const QString path =
        askPathToSave(parent, Tr::tr("Brief"), {{"PDF", {"pdf"}}, {"Word", {"docx"}}});
    const ReportOrder order{document.scenario(),
                            document.isModified() ? QString()
                                                  : QFileInfo(document.path()).fileName(),
                            document.environment()};
    const auto write = [&](const QString& to, const Job& job) {
        writeReport(composeBrief(order, session, job.part(0, 0.9)), to, job.part(0.9, 1));
    };
    return saveWithProgress(parent, Tr::tr("Writing the brief…"), path, write) ? path : QString();
}

} // namespace pesca::tradeoff
