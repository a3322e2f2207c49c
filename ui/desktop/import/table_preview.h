#pragma once

#include "core/io/tables/data_table.h"
#include "core/io/tables/stored_table.h"

#include <QWidget>

#include <functional>
#include <memory>

class QLabel;
class QPlainTextEdit;
class QTableView;

namespace pesca {

class PreviewModel;
class TableChoices;

/// A table with no question open, and how it was read.
struct PreviewedTable {
    DataTable table;
    std::shared_ptr<const TableSource> source;
    TableOptions options;
};

/// Opens or pastes a table, and shows it with the choice of sheet, columns, units and decimal mark,
/// the rows left out, and any open question. It needs about 560 by 380 pixels.
/// Its parts are named "table:open", "table:paste", "table:sheet", "table:decimal",
/// "table:column:KEY", "table:unit:KEY", "table:block", "table:across", "table:dates",
/// "table:where:HEADER", "table:combine", "table:rate", "table:question" and "table:notes".
class TablePreview : public QWidget {
    Q_OBJECT

public:
    /// Runs off the GUI thread.
    using Examine = std::function<DataTable(const TableSource&, const TableOptions&)>;

    explicit TablePreview(Examine examine, QWidget* parent = nullptr);

    void setSource(TableSource source, TableOptions options = {});

    /// Reads the table again.
    void examine();

    /// Null until there is a table with no question open.
    const DataTable* table() const;
    PreviewedTable previewed() const;

signals:
    void changed();
    /// Another file or paste took the place of the last.
    void sourceChanged();

private:
    void showTable();

    Examine examine_;
    std::shared_ptr<const TableSource> source_;
    QLabel* name_;
    TableChoices* choices_;
    PreviewModel* model_;
    QTableView* view_;
    QLabel* question_;
    QPlainTextEdit* notes_;
};

} // namespace pesca
