#pragma once

#include "core/io/tables/data_table.h"

#include <QWidget>

class QComboBox;
class QGridLayout;

namespace pesca {

/// The boxes that choose a table's sheet, separator, decimal mark, columns and units.
class TableChoices : public QWidget {
    Q_OBJECT

public:
    explicit TableChoices(QWidget* parent = nullptr);

    const TableOptions& options() const { return options_; }
    /// Starts on another table, with these choices.
    void reset(const TableSource& source, TableOptions options);
    /// Shows what was chosen or recognised, and marks the boxes that have a question.
    void showTable(const DataTable& table);

signals:
    void chosen();

private:
    struct ColumnBoxes {
        QComboBox* column = nullptr;
        QComboBox* unit = nullptr;
    };

    QComboBox* addBox(const QString& name, const QString& label, int slot);
    ColumnBoxes addColumnBoxes(const WantedColumn& wanted);

    TableOptions options_;
    QGridLayout* columnGrid_;
    QComboBox* sheet_;
    QComboBox* separator_;
    QComboBox* decimal_;
    std::map<QString, ColumnBoxes> boxes_;
};

} // namespace pesca
