#include "ui/desktop/grids/grid_view.h"

#include "core/common/tr.h"
#include "core/io/table_export.h"
#include "ui/desktop/grids/grid_import.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/widgets/dialogs.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QScrollBar>

namespace pesca {

GridView::GridView(GridModel& model) : model_(model) {
    setModel(&model);
    setAccessibleName(model.spec().label);
    setSelectionMode(ContiguousSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setWordWrap(false);
    horizontalHeader()->setResizeContentsPrecision(100);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("-0.000000"));
    verticalHeader()->setHighlightSections(false);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultAlignment(Qt::AlignCenter);
    if (!model.spec().rowName.isEmpty()) {
        corner_ = new QLabel(this);
        corner_->setTextFormat(Qt::PlainText);
        corner_->setText(model.spec().rowName);
        corner_->setAlignment(Qt::AlignCenter);
        corner_->setAttribute(Qt::WA_TransparentForMouseEvents);
        verticalHeader()->setMinimumWidth(corner_->sizeHint().width() + 6);
    }
    createActions();
    connect(&model, &GridModel::draftChanged, this, [this] { fitColumns(); });
}

void GridView::createActions() {
    setContextMenuPolicy(Qt::ActionsContextMenu);
    const auto add = [this](const char* name, const QString& text, auto act,
                            const QKeySequence& keys = {}) {
        QAction* action = addAction(text, keys, this, act);
        action->setObjectName(name);
        action->setShortcutContext(Qt::WidgetShortcut);
    };
    add("grid:copy", Tr::tr("Copy"), &GridView::copy, QKeySequence::Copy);
    add("grid:paste", Tr::tr("Paste"), &GridView::paste, QKeySequence::Paste);
    add("grid:clear", Tr::tr("Clear the cells"), &GridView::clearCells, QKeySequence::Delete);
    add("grid:share", Tr::tr("Use in every row"), &GridView::shareValue);
    add("grid:insert", Tr::tr("Insert a row above"), &GridView::insertRow, Qt::Key_Insert);
    add("grid:remove", Tr::tr("Remove the selected rows"), &GridView::removeRows,
        Qt::CTRL | Qt::Key_Delete);
    if (model_.draft().isTable())
        add("grid:removeColumns", Tr::tr("Remove the selected columns"), &GridView::removeColumns);
    add("grid:import", Tr::tr("Import from a file…"), &GridView::importFile);
}

QRect GridView::selectedCells() const {
    QRect cells;
    for (const QItemSelectionRange& range : selectionModel()->selection())
        cells |= QRect(range.left(), range.top(), range.width(), range.height());
    if (cells.isEmpty())
        return {std::max(0, currentIndex().column()), std::max(0, currentIndex().row()), 1, 1};
    return cells;
}

void GridView::copy() const {
    const GridDraft& draft = model_.draft();
    const QRect cells = selectedCells() & QRect(0, 0, draft.columns(), draft.rows());
    const bool whole = cells == QRect(0, 0, draft.columns(), draft.rows()) && draft.columns() > 1;
    QString text;
    for (int column = 0; whole && !draft.isTable() && column < draft.columns(); ++column) {
        const FieldSpec& spec = draft.field(column).spec;
        text +=
            csvText(spec.unit.heading(spec.label), '\t') + (column < cells.right() ? '\t' : '\n');
    }
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        for (int column = cells.left(); column <= cells.right(); ++column) {
            const QString cell = model_.index(row, column).data(Qt::EditRole).toString();
            text += draft.value({row, column}) ? cell : csvText(cell, '\t');
            text += column < cells.right() ? '\t' : '\n';
        }
    }
    QApplication::clipboard()->setText(text);
}

void GridView::paste() {
    const QRect cells = selectedCells();
    tryOrTell(this, [&] {
        pasteIntoGrid(this, model_, QApplication::clipboard()->text(), {cells.top(), cells.left()});
    });
}

void GridView::importFile() {
    if (const QString path = askPathToOpen(this, {tableFileType()}); !path.isEmpty())
        importPath(path);
}

void GridView::importPath(const QString& path) {
    if (std::optional<TableSource> source = openTableOrTell(this, path))
        tryOrTell(this, [&] { importIntoGrid(this, model_, std::move(*source)); });
}

void GridView::clearCells() {
    GridDraft draft = model_.draft();
    const QRect cells = selectedCells();
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        for (int column = cells.left(); column <= cells.right(); ++column)
            draft.set({row, column}, {});
    }
    model_.change(std::move(draft));
}

void GridView::shareValue() {
    GridDraft draft = model_.draft();
    const QRect cells = selectedCells();
    for (int column = cells.left(); column <= cells.right(); ++column) {
        if (const auto value = draft.value({cells.top(), column}))
            draft.share(column, *value);
    }
    model_.change(std::move(draft));
}

void GridView::insertRow() {
    GridDraft draft = model_.draft();
    const int row = currentIndex().isValid() ? selectedCells().top() : draft.rows();
    if (row < draft.rows()) {
        draft.insertRow(row);
        model_.change(std::move(draft));
    }
    setCurrentIndex(model_.index(row, 0));
    setFocus();
}

void GridView::removeRows() {
    GridDraft draft = model_.draft();
    const QRect cells = selectedCells();
    for (int row = std::min(cells.bottom(), draft.rows() - 1); row >= cells.top(); --row)
        draft.removeRow(row);
    model_.change(std::move(draft));
    setCurrentIndex(model_.index(std::min(cells.top(), model_.rowCount() - 1), cells.left()));
}

void GridView::removeColumns() {
    GridDraft draft = model_.draft();
    const QRect cells = selectedCells();
    for (int column = std::min(cells.right(), draft.columns() - 1); column >= cells.left();
         --column)
        draft.removeColumn(column);
    model_.change(std::move(draft));
}

void GridView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && !model_.objection().reason.isEmpty())
        model_.discard();
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        event->accept(); // it must not close a dialog
    else
        QTableView::keyPressEvent(event);
}

// Enter moves down, as in a spreadsheet.
void GridView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, hint);
    if (hint == QAbstractItemDelegate::SubmitModelCache)
        setCurrentIndex(moveCursor(MoveDown, {}));
}

void GridView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void GridView::fitColumns() {
    if (corner_ != nullptr)
        corner_->setGeometry(frameWidth(), frameWidth(), verticalHeader()->width(),
                             horizontalHeader()->height());
    if (model_.draft().isTable())
        return;
    const int count = model_.columnCount();
    std::vector<int> widths;
    int spare = viewport()->width();
    for (int column = 0; column < count; ++column) {
        widths.push_back(neededWidth(column));
        spare -= widths.back();
    }
    for (int column = 0; column < count; ++column)
        setColumnWidth(column, widths[column] + std::max(0, spare) / count);
}

int GridView::neededWidth(int column) const {
    return std::max(sizeHintForColumn(column) + 2, horizontalHeader()->sectionSizeHint(column));
}

QSize GridView::sizeHint() const {
    QSize size = QTableView::sizeHint();
    if (!model_.draft().isTable()) {
        size.setWidth(verticalHeader()->sizeHint().width() + 2 * frameWidth());
        for (int column = 0; column < model_.columnCount(); ++column)
            size.rwidth() += neededWidth(column);
    }
    return size;
}

int GridView::heightOfRows(int rows) const {
    const bool mayScroll = model_.columnCount() > 2;
    return horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize() +
           2 * frameWidth() + (mayScroll ? horizontalScrollBar()->sizeHint().height() : 0);
}

} // namespace pesca
