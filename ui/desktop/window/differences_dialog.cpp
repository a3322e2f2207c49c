#include "ui/desktop/window/differences_dialog.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/views/result_table_view.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/results/comparison/comparison_tables.h"
#include "ui/results/comparison/taking.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>

namespace pesca {
namespace {

QWidget* wholeTable(ResultTableView* table) {
    constexpr int mostRows = 200;
    table->setMostVisibleRows(mostRows);
    auto* column = new QVBoxLayout(new QWidget);
    column->setContentsMargins({});
    column->addWidget(table);
    column->addStretch();
    return scrolling(column->parentWidget());
}

} // namespace

DifferencesDialog::DifferencesDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), list_(new ResultTableView),
      values_(new ResultTableView), valuesArea_(wholeTable(values_)), status_(plainLabel()) {
    setWindowTitle(Tr::tr("Comparison"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    take_ = buttons->addButton(Tr::tr("&Take"), QDialogButtonBox::ActionRole);
    take_->setObjectName("takeDifference");
    take_->setDefault(true);
    makePrimary(take_);
    QPushButton* undo = buttons->addButton(Tr::tr("&Undo"), QDialogButtonBox::ActionRole);
    undo->setObjectName("undoDifference");
    for (QPushButton* other : {undo, buttons->button(QDialogButtonBox::Close)})
        other->setAutoDefault(false);
    QUndoStack& edits = document.undoStack();
    undo->setEnabled(edits.canUndo());
    connect(&edits, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    connect(undo, &QPushButton::clicked, &edits, &QUndoStack::undo);
    connect(new QShortcut(QKeySequence::Undo, this), &QShortcut::activated, &edits,
            &QUndoStack::undo);
    connect(take_, &QPushButton::clicked, this, &DifferencesDialog::takeSelected);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(list_, &ResultTableView::rowChosen, this, [this](int row) {
        const auto& all = comparison_.differences;
        selectedId_ = row < std::ssize(all) ? all[row].id() : QString();
        showSelected();
    });
    auto* foot = new QHBoxLayout;
    foot->addWidget(status_, 1);
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(wholeTable(list_), 2);
    layout->addWidget(valuesArea_, 1);
    layout->addLayout(foot);
    list_->setFocus();
    resizeWithinScreen(this, {1180, 520});
}

void DifferencesDialog::setComparison(Comparison comparison) {
    comparison_ = std::move(comparison);
    const auto& baseline = document_.baseline();
    if (!baseline)
        return hide();
    ResultTable table = differencesTable(comparison_, *baseline);
    if (const WeighedDifference* difference = selected())
        table.markedRow = int(difference - comparison_.differences.data());
    list_->setTable(table);
    showSelected();
}

const WeighedDifference* DifferencesDialog::selected() const {
    const auto found = std::ranges::find(comparison_.differences, selectedId_, &Difference::id);
    return found != comparison_.differences.end() ? &*found : nullptr;
}

void DifferencesDialog::showSelected() {
    const WeighedDifference* difference = selected();
    const auto& baseline = document_.baseline();
    take_->setEnabled(difference != nullptr);
    if (difference != nullptr && baseline)
        values_->setTable(valuesTable(*difference, *baseline));
    valuesArea_->setVisible(difference != nullptr && values_->table().rows.size() > 1);
    status_->setText(!comparison_.isFinished && document_.activity().isBusy()
                         ? Tr::tr("Computing the effects…")
                         : Tr::tr("Select a row, and Take brings it into this scenario."));
}

void DifferencesDialog::takeSelected() {
    if (selected() == nullptr)
        return;
    // Copies, since the edit replaces the list.
    const std::vector<Difference> all(comparison_.differences.begin(),
                                      comparison_.differences.end());
    const Difference& difference = all[selected() - comparison_.differences.data()];
    tryOrTell(this, [&] {
        document_.edit(take(document_.scenario(), difference, all).scenario,
                       Tr::tr("Take “%1”").arg(differenceName(difference)));
        if (difference.key == "choice.present_policy")
            document_.setRule(
                int(entryNames(document_.scenario(), "policy")
                        .indexOf(std::get<QString>(difference.changes.front().other))));
    });
}

} // namespace pesca
