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
    TableChoices();

    const TableOptions& options() const { return options_; }
    /// Starts on another table, with these choices.
    void reset(const TableSource& source, TableOptions options);
    /// Shows what was chosen or recognised, and marks the boxes that have a question.
    void showTable(const DataTable& table);

signals:
    void chosen();

private:
    /// What one box offers for the table in view.
    struct Choice {
        /// The command-line option that it stands for, and any key: "sheet", "column:catch".
        QString name;
        QString label;
        QStringList entries;
        int current = 0;
        bool applies = true;
        /// The entry that opens a dialog, if one does.
        int entryOfSeveral = -1;
        /// The box whose place and label it shares, if any.
        QString beside;
    };

    struct Box {
        QComboBox* widget = nullptr;
        int entryOfSeveral = -1;
        std::function<void(int entry)> take;
    };

    void offerLayout(const DataTable& table);
    void offerColumn(const DataTable& table, const DataColumn& column);
    void offerLabels(const LabelColumn& column);
    /// Makes the box, the first time that its name is offered.
    void offer(const Choice& choice, std::function<void(int entry)> take);
    QComboBox* addBox(const Choice& choice);
    void addCell(QWidget* editor);

    TableOptions options_;
    QStringList sheets_;
    /// The names of the boxes that have a question.
    QStringList inQuestion_;
    QGridLayout* grid_;
    QLineEdit* rate_;
    std::map<QString, Box> boxes_;
    /// Each holds a box under its label.
    std::vector<QWidget*> cells_;
};

} // namespace pesca
