#pragma once

#include "ui/desktop/import/kept_tables.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace pesca::calibration {

/// Chooses one of the scenario's tables for a use, or imports another into the scenario.
class TablePicker : public QWidget {
    Q_OBJECT

public:
    TablePicker(Document& document, const QString& name, QString title,
                const std::vector<WantedColumn>& wanted);

    /// Null while none is chosen.
    const std::shared_ptr<const DataTable>& table() const { return table_; }
    /// Takes the first table that has the columns and leaves no question open.
    void chooseFirstSuitable();

signals:
    void changed();

private:
    void listTables();
    void readChosen();
    void preview(ChosenTable chosen);
    void take(std::optional<KeptTable> kept);

    Document& document_;
    QString title_;
    TablePreview::Examine examine_;
    std::shared_ptr<const DataTable> table_;
    QComboBox* choice_;
    QPushButton* columns_;
    QLabel* summary_;
};

} // namespace pesca::calibration
