#pragma once

#include "core/io/tables/data_table.h"

#include <QWidget>

class QComboBox;
class QGridLayout;
class QLineEdit;

namespace pesca {

/// The boxes that say how to read a table. Those that do not apply to it are hidden.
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

    void addCell(QWidget* editor, const QString& label);
    QComboBox* addBox(const QString& name, const QString& label);
    void onChoice(QComboBox* box, const std::function<void(int index)>& apply);
    void addShapeBoxes();
    void addRowBoxes();
    void showColumns(const DataTable& table);
    void showLabels(const DataTable& table);
    void chooseLabels(const LabelColumn& column, int entry);
    void chooseSum(const WantedColumn& wanted);
    void arrangeCells();
    ColumnBoxes addColumnBoxes(const WantedColumn& wanted);

    TableOptions options_;
    QGridLayout* columnGrid_;
    QComboBox* sheet_;
    QComboBox* separator_;
    QComboBox* decimal_;
    QComboBox* block_ = nullptr;
    QComboBox* across_ = nullptr;
    QComboBox* dates_ = nullptr;
    QComboBox* combine_ = nullptr;
    QLineEdit* rate_ = nullptr;
    std::map<QString, ColumnBoxes> boxes_;
    std::map<QString, QComboBox*> labelBoxes_;
    std::vector<LabelColumn> labelColumns_;
    QStringList headers_;
    /// Each holds a box under its label.
    std::vector<QWidget*> cells_;
};

} // namespace pesca
