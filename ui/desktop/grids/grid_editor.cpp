#include "ui/desktop/grids/grid_editor.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/editors/field_editor.h"
#include "ui/desktop/grids/grid_view.h"
#include "ui/desktop/widgets/plain_text.h"

#include "core/common/limits.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/wheel_guard.h"
#include <QDialog>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>

namespace pesca {
namespace {

// The reason for a refusal, and the ways out of it.
void addProblem(QBoxLayout* layout, GridModel* model, GridView* view, const QString& prefix) {
    auto* notice = new HeldInputNotice(prefix, Tr::tr("The previous table is still in use."));
    layout->addWidget(notice);
    QObject::connect(notice, &HeldInputNotice::kept, model, &GridModel::insist);
    QObject::connect(notice, &HeldInputNotice::correctionWanted, view,
                     [view] { view->setFocus(); });
    QPushButton* discard = pushButton(prefix + ":discard", Tr::tr("Discard these changes"),
                                      [model] { model->discard(); });
    layout->addWidget(discard);
    const auto show = [model, notice, discard] {
        notice->showObjection(model->objection());
        discard->setVisible(!model->objection().reason.isEmpty());
    };
    QObject::connect(model, &GridModel::draftChanged, notice, show);
    show();
}

QString sourceNameOf(const GridModel& model) {
    const FieldGroup tree = describeFields(model.document().scenario());
    const Field* source = tree.findField(model.sourcePath());
    return source != nullptr ? std::get<QString>(source->value) : QString();
}

// A mailed scenario comes without the file, so the user may have to point it out.
void reloadSource(const GridModel& model, GridView& view) {
    const QString name = sourceNameOf(model);
    const QString folder = QFileInfo(model.document().path()).canonicalPath();
    if (const QString path = folder + '/' + name;
        QFileInfo::exists(model.document().path()) && QFileInfo::exists(path))
        view.importPath(path);
    else if (PlainMessageBox(
                 &view, QMessageBox::Question,
                 Tr::tr("“%1” is not beside the scenario's file. Look for it?").arg(name),
                 QMessageBox::Yes | QMessageBox::Cancel)
                 .exec() == QMessageBox::Yes)
        view.importFile();
}

void addSource(QBoxLayout* layout, GridModel* model, GridView* view) {
    QLabel* label = plainLabel();
    label->setObjectName(model->spec().path + ":source");
    QPushButton* reload = pushButton(model->spec().path + ":reload", Tr::tr("Reload"),
                                     [model, view] { reloadSource(*model, *view); });
    layout->addLayout(abreast({{label, 1}, reload}));
    model->document().follow(label, [model, label, reload] {
        const QString name = sourceNameOf(*model);
        showTextOrHide(label, name.isEmpty() ? name : Tr::tr("Read from “%1”").arg(name));
        reload->setVisible(!name.isEmpty());
    });
}

void addInputButtons(QBoxLayout* row, const GridModel& model, GridView* view,
                     const QString& prefix) {
    if (!model.spec().firstSeasonTime) {
        QPushButton* file =
            pushButton(prefix + ":import", Tr::tr("Import…"), [view] { view->importFile(); });
        file->setToolTip(Tr::tr("Replace the values with those of a CSV, text or Excel file."));
        row->addWidget(file);
    }
    QPushButton* paste = pushButton(prefix + ":paste", Tr::tr("Paste"), [view] { view->paste(); });
    paste->setToolTip(plainToolTip(Tr::tr("Cells copied with their headers replace the table. "
                                          "Others go in from the selected cell on.")));
    row->addWidget(paste);
}

} // namespace

GridEditor::GridEditor(Document& document, const GridSpec& spec)
    : model_(new GridModel(document, spec, this)) {
    QVBoxLayout* layout = columnIn(this, {}, 2);
    QLabel* caption = plainLabel();
    layout->addWidget(caption);
    auto* view = new GridView(*model_);
    view->setObjectName(spec.path + ":grid");
    setFocusProxy(view);
    document.inputs().add(view, paths() << spec.path);
    leaveScrollingToPage(view);
    auto* buttons = new QHBoxLayout;
    layout->addLayout(buttons);
    if (!model_->sourcePath().isEmpty())
        addSource(layout, model_, view);
    addProblem(layout, model_, view, spec.path);
    layout->addWidget(view);
    addInputButtons(buttons, *model_, view, spec.path);
    buttons->addWidget(
        pushButton(spec.path + ":enlarge", Tr::tr("Enlarge…"), [this] { enlarge(); }));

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
    addProblem(layout, model_, view, "large");
    auto* buttons = new QHBoxLayout;
    layout->addLayout(buttons);
    addInputButtons(buttons, *model_, view, "large");
    buttons->addWidget(
        pushButton("large:insert", Tr::tr("Insert a row"), [view] { view->insertRow(); }));
    buttons->addWidget(pushButton("large:remove", Tr::tr("Remove rows"), [view] {
        if (view->currentIndex().isValid())
            view->removeRows();
    }));
    buttons->addStretch();
    buttons->addWidget(pushButton("large:close", Tr::tr("Close"), [dialog] { dialog->accept(); }));
    QUndoStack* undo = &model_->document().undoStack();
    connect(new QShortcut(QKeySequence::Undo, dialog), &QShortcut::activated, undo,
            &QUndoStack::undo);
    connect(new QShortcut(QKeySequence::Redo, dialog), &QShortcut::activated, undo,
            &QUndoStack::redo);
    dialog->open();
}

} // namespace pesca
