#pragma once

#include "ui/desktop/grids/grid_model.h"

#include <QTableView>

class QLabel;

namespace pesca {

/// A grid that is worked like a spreadsheet. Its actions are its right-click menu.
class GridView : public QTableView {
public:
    explicit GridView(GridModel& model);

    void paste();
    void importFile();
    void importPath(const QString& path);
    void insertRow();
    void removeRows();
    /// The height that shows this many rows.
    int heightOfRows(int rows) const;
    /// Wide enough for every column.
    QSize sizeHint() const override;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void createActions();
    void copy() const;
    void clearCells();
    void shareValue();
    void removeColumns();
    void fitColumns();
    int neededWidth(int column) const;
    /// The rectangle around the selection, or else the first cell.
    QRect selectedCells() const;

    GridModel& model_;
    QLabel* corner_ = nullptr;
};

} // namespace pesca
