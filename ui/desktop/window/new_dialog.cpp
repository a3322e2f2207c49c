#include "ui/desktop/window/new_dialog.h"

#include "core/common/tr.h"
#include "ui/desktop/dialogs/tools.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/field_strip.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/desktop/window/document_files.h"
#include "ui/desktop/window/input_questions.h"
#include "ui/results/analyses.h"
#include "ui/results/examples.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace pesca {
namespace {

QWidget* questionCard(const Analysis& analysis,
                      const std::function<void(bool withOwnData)>& choose) {
    auto* card = new QFrame;
    card->setFrameShape(QFrame::StyledPanel);
    card->setBackgroundRole(QPalette::Base);
    card->setAutoFillBackground(true);
    QLabel* question = plainLabel(analysis.question);
    setTextSize(question, TextSize::Heading);
    auto* row = new QHBoxLayout;
    row->addWidget(plainLabel(analysis.name), 1);
    for (const bool withOwnData : {false, true}) {
        auto* button =
            new QPushButton(withOwnData ? Tr::tr("With my data") : Tr::tr("With an example"));
        button->setObjectName(analysis.kind + (withOwnData ? ":own" : ":example"));
        button->setAccessibleDescription(analysis.question);
        QObject::connect(button, &QPushButton::clicked, card, [=] { choose(withOwnData); });
        row->addWidget(button);
    }
    auto* column = new QVBoxLayout(card);
    column->addWidget(question);
    column->addLayout(row);
    return card;
}

QWidget* ownStockForm(Document& document, const Analysis& analysis) {
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(0, 0, 8, 0);
    column->setSpacing(10);
    if (document.scenario().about().illustrative)
        column->addWidget(plainLabel(Tr::tr(
            "Describe your stock. Anything you leave unchanged, here or among the model's other "
            "parameters, keeps the example's value and stays marked until you change it.")));
    column->addWidget(new FieldStrip(document, {}, {"title"}, 1));
    column->addWidget(new FieldStrip(document, {}, analysis.keyFields, 2));
    if (!analysis.dataGroup.isEmpty()) {
        const GroupSpec table =
            describeFields(document.scenario()).findGroup(analysis.dataGroup)->spec;
        column->addWidget(headingLabel(table.label));
        if (!table.help.isEmpty())
            column->addWidget(plainLabel(table.help));
        column->addWidget(new FieldStrip(document, analysis.dataGroup, {}, 1));
    }
    column->addStretch();
    return page;
}

} // namespace

std::unique_ptr<Document> askForNewDocument(QWidget* parent) {
    std::unique_ptr<Document> document;
    QDialog dialog(parent);
    dialog.setObjectName("newDialog");
    dialog.setWindowTitle(Tr::tr("What do you want to find out?"));
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    for (const Analysis& analysis : allAnalyses())
        column->addWidget(questionCard(analysis, [&, analysis](bool withOwnData) {
            document = withOwnData ? askForOwnDocument(&dialog, analysis)
                                   : openExample(analysis.examples.front().fileName);
            if (document)
                dialog.accept();
        }));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(scrolling(page));
    layout->addWidget(buttons);
    resizeWithinScreen(&dialog, {760, 440});
    dialog.exec();
    return document;
}

std::unique_ptr<Document> askForOwnDocument(QWidget* parent, const Analysis& analysis,
                                            std::optional<TableSource> table) {
    Document draft(
        forAnotherStock(loadExample(analysis.examples[analysis.startingExample].fileName)));
    if (table) {
        tryOrTell(parent, [&] {
            toolsFor(draft.scenario()).front().runOn(draft, parent, {std::move(*table)});
        });
        if (!draft.isModified())
            return nullptr;
    }
    QDialog dialog(parent);
    dialog.setObjectName("ownDialog");
    dialog.setWindowTitle(Tr::tr("%1, with my data").arg(analysis.name));
    QLabel* refusal = warningLabel();
    refusal->setObjectName("refusal");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* create = buttons->addButton(Tr::tr("Create"), QDialogButtonBox::ActionRole);
    create->setObjectName("create");
    makePrimary(create);
    // Enter ends a number, and must not close.
    for (QAbstractButton* button : buttons->buttons())
        static_cast<QPushButton*>(button)->setAutoDefault(false);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(create, &QPushButton::clicked, &dialog, [&] {
        finishTyping();
        if (!draft.pending().isEmpty())
            showTextOrHide(refusal, Tr::tr("Correct the value marked in red first."));
        else if (draft.scenario().about().title.trimmed().isEmpty())
            showTextOrHide(
                refusal,
                Tr::tr("Give it a title, such as the stock's name. Charts and reports carry it."));
        else if (keepsDoubtful(&dialog, draft, draft.doubts()))
            dialog.accept();
    });
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(scrolling(ownStockForm(draft, analysis)));
    layout->addWidget(refusal);
    layout->addWidget(buttons);
    resizeWithinScreen(&dialog, {760, analysis.dataGroup.isEmpty() ? 440 : 680});
    if (dialog.exec() != QDialog::Accepted)
        return nullptr;
    auto document = std::make_unique<Document>(draft.storedScenario());
    document->keep(document->doubts());
    document->undoStack().resetClean();
    return document;
}

} // namespace pesca
