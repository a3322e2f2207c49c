#pragma once

#include "core/common/result_table.h"
#include "ui/desktop/views/chart_view.h"

class QSortFilterProxyModel;
class QTableView;

namespace pesca {

class ResultTableModel;

/// A table in the window, with its title and note: sortable, and ready to copy or export.
class ResultTableView : public QWidget {
    Q_OBJECT

public:
    ResultTableView();

    void setTable(ResultTable table);
    const ResultTable& table() const;
    void setFreshness(Freshness freshness);
    /// A much longer table shows the rest on request.
    void setMostVisibleRows(int rows) { mostVisibleRows_ = rows; }

signals:
    /// Rows count as in the table given, however they are sorted.
    void rowChosen(int row);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void createMenu();
    void exportTable();
    void showVerdicts();
    void fitToContents();
    ResultTable sortedTable() const;

    ResultTableModel* model_;
    QSortFilterProxyModel* sorter_;
    QTableView* view_;
    QLabel* title_;
    QLabel* note_;
    QToolButton* menuButton_;
    int mostVisibleRows_ = 12;
    QToolButton* allRows_;
    bool updating_ = false;
};

} // namespace pesca
