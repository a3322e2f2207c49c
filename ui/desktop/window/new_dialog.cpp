#include "ui/desktop/window/new_dialog.h"

#include "core/common/tr.h"
#include "core/own_stock/own_stock.h"
#include "ui/desktop/forms/group_form.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/desktop/window/document_files.h"
#include "ui/desktop/window/input_questions.h"
#include "ui/results/analyses.h"

#include <QTimer>

namespace pesca {
namespace {

QWidget* questionCard(const Analysis& analysis,
                      const std::function<void(bool withOwnData)>& choose) {
    QLabel* question = plainLabel(analysis.question);
    setTextSize(question, TextSize::Heading);
    QHBoxLayout* row = abreast({{plainLabel(analysis.name), 1}});
    for (const bool withOwnData : {false, true}) {
        auto* button =
            new QPushButton(withOwnData ? Tr::tr("With my data") : Tr::tr("With an example"));
        button->setObjectName(analysis.kind + (withOwnData ? ":own" : ":example"));
        button->setAccessibleDescription(analysis.question);
        QObject::connect(button, &QPushButton::clicked, button, [=] { choose(withOwnData); });
        row->addWidget(button);
    }
    return cardAround(stacked({question, row}));
}

// A new scenario's own table, where its answers have none, or else all that the answers hold.
QWidget* ownStockForm(Document& draft, const Analysis& analysis, bool isOnlyTable) {
    QVBoxLayout* column = stacked({}, 8);
    const bool isScenario = draft.scenario().kind() == analysis.kind;
    if (!isOnlyTable)
        column->addWidget(fieldStrip(draft, {}, {"title"}, 1));
    if (!isOnlyTable && isScenario)
        column->addWidget(fieldStrip(draft, {}, analysis.keyFields, 2));
    for (const FieldGroup& group : describeFields(draft.scenario()).groups) {
        if (isScenario ? group.path != analysis.dataGroup : group.isList || group.path.isEmpty())
            continue;
        column->addWidget(headingLabel(group.spec.label));
        if (!group.spec.help.isEmpty())
            column->addWidget(plainLabel(group.spec.help));
        column->addWidget(fieldStrip(draft, group.path, {}, group.spec.columns ? 1 : 2));
    }
    column->addStretch();
    return holding(column, {0, 0, 8, 0});
}

// It stays open until `finish` returns true. What that throws is shown beside the buttons.
bool fillsIn(QWidget* parent, Document& draft, QWidget* form, const QString& title,
             const QString& finishText, const std::function<bool(QWidget* dialog)>& finish) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    QLabel* refusal = warningLabel("refusal");
    QObject::connect(&draft, &Document::changed, refusal, &QWidget::hide);
    QPushButton* create = pushButton("create", finishText, [&] {
        finishTyping();
        refusal->hide();
        try {
            if (!draft.pending().isEmpty())
                throw InputError(Tr::tr("Correct the value marked in red first."),
                                 {draft.pending().keys().front().section(' ', 0, 0)});
            if (draft.scenario().about().title.trimmed().isEmpty())
                throw InputError(Tr::tr("Give it a title, such as the stock's name. Charts and "
                                        "reports carry it."),
                                 {"title"});
            if (finish(&dialog))
                dialog.accept();
        } catch (const Failure& failure) {
            showTextOrHide(refusal, failure.message());
            draft.inputs().focus(failure.remedy().field);
        }
    });
    makePrimary(create);
    QDialogButtonBox* buttons = closingButton(&dialog, QDialogButtonBox::Cancel);
    buttons->addButton(create, QDialogButtonBox::ActionRole);
    dialog.setLayout(stacked({scrolling(form), refusal, buttons}));
    const bool hasTable =
        std::ranges::any_of(describeFields(draft.scenario()).groups,
                            [](const FieldGroup& group) { return group.spec.columns; });
    resizeWithinScreen(&dialog, {880, hasTable ? 680 : 480}); // a table needs room to grow
    QTimer::singleShot(0, &dialog, [&] { draft.inputs().focus("title"); }); // once it is shown
    return dialog.exec() == QDialog::Accepted;
}

} // namespace

std::unique_ptr<Document> askForNewDocument(QWidget* parent) {
    std::unique_ptr<Document> document;
    QDialog dialog(parent);
    dialog.setWindowTitle(Tr::tr("What do you want to find out?"));
    QVBoxLayout* column = stacked({});
    for (const Analysis& analysis : allAnalyses())
        column->addWidget(questionCard(analysis, [&, analysis](bool withOwnData) {
            document = withOwnData ? askForOwnDocument(&dialog, analysis)
                                   : openExample(analysis.examples.front().fileName);
            if (document)
                dialog.accept();
        }));
    dialog.setLayout(
        stacked({scrolling(holding(column)), closingButton(&dialog, QDialogButtonBox::Cancel)}));
    resizeWithinScreen(&dialog, {760, 440});
    dialog.exec();
    return document;
}

std::unique_ptr<Document> askForOwnDocument(QWidget* parent, const Analysis& analysis,
                                            const Document::TableEntry& enterTable) {
    Document answers(own_stock::blankAnswers(analysis.kind));
    const bool tableComesNext =
        describeFields(answers.scenario()).findGroup(analysis.dataGroup) == nullptr;
    if (enterTable && !tableComesNext) {
        tryOrTell(parent, [&] { enterTable(answers, parent); });
        if (!answers.isModified())
            return nullptr;
    }
    const QString title = Tr::tr("%1, with my data").arg(analysis.name);
    std::unique_ptr<Document> document;
    const auto create = [&](Document& draft, QWidget* dialog) {
        if (!keepsDoubtful(dialog, draft, draft.doubts()))
            return false;
        document = Document::unsaved(draft.scenario());
        document->keep(document->doubts());
        return true;
    };
    const auto derive = [&](QWidget* dialog) {
        AnyScenario derived = answers.scenario();
        if (derived.kind() == analysis.kind)
            return create(answers, dialog);
        runWithProgress(dialog, Tr::tr("Computing…"),
                        [&](const Job& job) { derived = own_stock::scenarioFrom(derived, job); });
        Document draft(derived);
        if (!tableComesNext)
            return create(draft, dialog);
        if (enterTable)
            tryOrTell(dialog, [&] { enterTable(draft, dialog); });
        return fillsIn(dialog, draft, ownStockForm(draft, analysis, true), title, Tr::tr("Create"),
                       [&](QWidget* next) { return create(draft, next); });
    };
    fillsIn(parent, answers, ownStockForm(answers, analysis, false), title,
            tableComesNext ? Tr::tr("Continue") : Tr::tr("Create"), derive);
    return document;
}

} // namespace pesca
