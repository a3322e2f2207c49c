#pragma once

#include "ui/desktop/import/kept_tables.h"
#include "ui/results/calibration/fit_tools.h"

#include <QComboBox>
#include <QPushButton>

class QLabel;

/// The controls that bring a table into a tool.
namespace pesca::calibration {

/// Chooses one of the scenario's tables for a use, or imports another.
class TablePicker : public QWidget {
public:
    TablePicker(DraftTables& tables, const QString& name, QString title,
                const std::vector<WantedColumn>& wanted, std::function<void()> changed);

    QComboBox* box() const { return choice_; }
    /// Null while none is chosen.
    const SharedTable& table() const { return table_; }
    /// Takes the first table that has the columns and leaves no question open.
    void chooseFirstSuitable();
    void choose(ImportedTable imported);

private:
    void listTables();
    void readChosen();
    void preview(ChosenTable chosen);
    /// With no label, it takes none.
    void take(const QString& label = {}, DataTable table = {});

    DraftTables& tables_;
    QString title_;
    TablePreview::Examine examine_;
    std::function<void()> changed_;
    SharedTable table_;
    QComboBox* choice_;
    QPushButton* columns_;
    QLabel* summary_;
};

/// No index, the usual one, which is chosen at first, a dated history of the scenario, or a table.
class ClimatePicker : public QComboBox {
public:
    ClimatePicker(QWidget* parent, DraftTables& tables, const tradeoff::Scenario& scenario,
                  const std::optional<ClimateIndex>& usual);

    const ClimateChoice& chosen() const { return entries_.at(currentIndex()); }
    /// Imports another, and chooses it. Throws InputError.
    void open(const QString& title);

private:
    void add(const QString& label, const QString& key, ClimateChoice entry);

    DraftTables& tables_;
    std::vector<ClimateChoice> entries_;
};

/// Opens a grid of numbers. It asks for one by itself as it comes into view.
class GridPicker : public QPushButton {
public:
    GridPicker(const QString& title, const std::function<void()>& changed);

    /// A NumberTable, once there is one.
    const FieldValue& value() const { return value_; }

private:
    void showEvent(QShowEvent* event) override;

    FieldValue value_;
};

} // namespace pesca::calibration
