#pragma once

#include "ui/desktop/import/kept_tables.h"
#include "ui/desktop/widgets/dialogs.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace pesca::calibration {

/// Chooses one of the scenario's tables for a use, or imports another.
class TablePicker : public QWidget {
    Q_OBJECT

public:
    TablePicker(DraftTables& tables, DialogChoices& choices, const QString& name, QString title,
                const std::vector<WantedColumn>& wanted);

    /// Null while none is chosen.
    const std::shared_ptr<const DataTable>& table() const { return table_; }
    /// Takes the first table that has the columns and leaves no question open.
    void chooseFirstSuitable();
    void choose(ImportedTable imported);

signals:
    void changed();

private:
    void listTables();
    void readChosen();
    void preview(ChosenTable chosen);
    /// With no label, it takes none.
    void take(const QString& label = {}, DataTable table = {});

    DraftTables& tables_;
    QString title_;
    TablePreview::Examine examine_;
    std::shared_ptr<const DataTable> table_;
    QComboBox* choice_;
    QPushButton* columns_;
    QLabel* summary_;
};

} // namespace pesca::calibration
