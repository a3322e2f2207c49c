#include "ui/desktop/window/differences_dialog.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/views/result_table_view.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/results/comparison/comparison_tables.h"
#include "ui/results/comparison/taking.h"

#include <QShortcut>

namespace pesca {
namespace {

QWidget* wholeTable(ResultTableView* table) {
    constexpr int mostRows = 200;
    table->setMostVisibleRows(mostRows);
    return scrolling(holding(stacked({table, filler()})));
}

} // namespace

DifferencesDialog::DifferencesDialog(Document& document, QWidget* parent)
    : QDialog(parent), document_(document), list_(new ResultTableView),
      values_(new ResultTableView), valuesArea_(wholeTable(values_)), status_(plainLabel()) {
    setWindowTitle(Tr::tr("Comparison"));
    QUndoStack& edits = document.undoStack();
    take_ = pushButton("takeDifference", Tr::tr("&Take"), [this] { takeSelected(); });
    QPushButton* undo = pushButton("undoDifference", Tr::tr("&Undo"), [&edits] { edits.undo(); });
    QDialogButtonBox* buttons = closingButton(this, QDialogButtonBox::Close);
    for (QPushButton* button : {take_, undo})
        buttons->addButton(button, QDialogButtonBox::ActionRole);
    take_->setDefault(true);
    makePrimary(take_);
    undo->setEnabled(edits.canUndo());
    connect(&edits, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    connect(new QShortcut(QKeySequence::Undo, this), &QShortcut::activated, &edits,
            &QUndoStack::undo);
    connect(list_, &ResultTableView::rowChosen, this, [this](int row) {
        const auto& all = comparison_.differences;
        selectedId_ = row < std::ssize(all) ? all[row].id() : QString();
        showSelected();
    });
    setLayout(
        stacked({{wholeTable(list_), 2}, {valuesArea_, 1}, abreast({{status_, 1}, buttons})}));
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
    document_.edit(take(document_.scenario(), difference, all).scenario,
                   Tr::tr("Take “%1”").arg(differenceName(difference)));
    if (difference.key == "choice.present_policy")
        document_.setRule(int(entryNames(document_.scenario(), "policy")
                                  .indexOf(std::get<QString>(difference.changes.front().other))));
}

} // namespace pesca
