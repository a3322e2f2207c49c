#include "ui/desktop/grids/grid_editor.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/editors/field_editor.h"
#include "ui/desktop/grids/grid_view.h"
#include "ui/desktop/widgets/plain_text.h"

#include "core/common/limits.h"
#include "ui/desktop/widgets/dialogs.h"
#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QShortcut>

namespace pesca {
namespace {

QPushButton* addGridButton(QBoxLayout* row, const QString& name, const QString& text,
                           const std::function<void()>& act) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, act);
    row->addWidget(button);
    return button;
}

// The reason for a refusal, and the way out of it.
void addProblem(QBoxLayout* layout, GridModel* model, const QString& prefix) {
    QLabel* label = problemLabel(prefix + ":problem");
    layout->addWidget(label);
    QPushButton* discard =
        addGridButton(layout, prefix + ":discard", Tr::tr("Discard these changes"),
                      [model] { model->discard(); });
    const auto show = [model, label, discard] {
        const QString& reason = model->problem();
        showTextOrHide(label, reason.isEmpty()
                                  ? reason
                                  : reason + ' ' + Tr::tr("The previous table is still in use."));
        discard->setVisible(!reason.isEmpty());
    };
    QObject::connect(model, &GridModel::draftChanged, label, show);
    show();
}

} // namespace

GridEditor::GridEditor(Document& document, const GridSpec& spec)
    : model_(new GridModel(document, spec, this)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    QLabel* caption = plainLabel();
    layout->addWidget(caption);
    auto* view = new GridView(*model_);
    view->setObjectName(spec.path + ":grid");
    setFocusProxy(view);
    // The panel scrolls, and the grid does not.
    view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view->verticalScrollBar()->setEnabled(false);
    auto* buttons = new QHBoxLayout;
    layout->addLayout(buttons);
    layout->addWidget(exampleMark(document, paths()));
    addProblem(layout, model_, spec.path);
    layout->addWidget(view);
    addGridButton(buttons, spec.path + ":import", Tr::tr("Import…"), [view] {
        view->importFile();
    })->setToolTip(Tr::tr("Replace the values with those of a CSV, text or Excel file."));
    addGridButton(buttons, spec.path + ":paste", Tr::tr("Paste"), [view] { view->paste(); })
        ->setToolTip(plainToolTip(Tr::tr("Cells copied with their headers replace the table. "
                                         "Others go in from the selected cell on.")));
    addGridButton(buttons, spec.path + ":enlarge", Tr::tr("Enlarge…"), [this] { enlarge(); });

    const auto fit = [this, view, caption] {
        const GridDraft& draft = model_->draft();
        constexpr int glimpsedRows = 6; // of a table by replicate, which is read enlarged
        view->setFixedHeight(view->heightOfRows(std::clamp(
            draft.rows() + 1, 2, draft.isTable() ? glimpsedRows : limits::timeSteps + 1)));
        showTextOrHide(caption, draft.isTable()
                                    ? Tr::tr("%1 (rows: %2; columns: %3)")
                                          .arg(model_->spec().label, QString::number(draft.rows()),
                                               QString::number(draft.columns()))
                                    : QString());
    };
    caption->setToolTip(plainToolTip(fieldHelp(spec.fields.front())));
    connect(model_, &GridModel::draftChanged, this, fit);
    fit();
}

QStringList GridEditor::paths() const {
    QStringList all;
    for (const Field& field : model_->spec().fields)
        all << field.path;
    return all;
}

// It shares the model, so its edits take effect at once. An undo may remove this editor, and the
// dialog with it, which is why it runs no loop of its own.
void GridEditor::enlarge() {
    auto* dialog = new QDialog(this);
    dialog->setObjectName("gridDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(model_->spec().label);
    resizeWithinScreen(dialog, {model_->columnCount() > 2 ? 860 : 680, 600});
    auto* layout = new QVBoxLayout(dialog);
    auto* view = new GridView(*model_);
    view->setObjectName("large:grid");
    layout->addWidget(view, 1);
    addProblem(layout, model_, "large");
    auto* buttons = new QHBoxLayout;
    layout->addLayout(buttons);
    addGridButton(buttons, "large:import", Tr::tr("Import…"), [view] { view->importFile(); });
    addGridButton(buttons, "large:paste", Tr::tr("Paste"), [view] { view->paste(); });
    addGridButton(buttons, "large:insert", Tr::tr("Insert a row"), [view] { view->insertRow(); });
    addGridButton(buttons, "large:remove", Tr::tr("Remove rows"), [view] {
        if (view->currentIndex().isValid())
            view->removeRows();
    });
    buttons->addStretch();
    addGridButton(buttons, "large:close", Tr::tr("Close"), [dialog] { dialog->accept(); });
    QUndoStack* undo = &model_->document().undoStack();
    connect(new QShortcut(QKeySequence::Undo, dialog), &QShortcut::activated, undo,
            &QUndoStack::undo);
    connect(new QShortcut(QKeySequence::Redo, dialog), &QShortcut::activated, undo,
            &QUndoStack::redo);
    dialog->open();
}

} // namespace pesca
