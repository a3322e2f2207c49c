#pragma once

#include "ui/desktop/import/kept_tables.h"
#include "ui/results/calibration/fit_tools.h"

#include <QWidget>

class QGridLayout;
class QLineEdit;

namespace pesca::calibration {

/// Gives each input that is declared on it a control, the first time, and reads that. Those that do
/// not apply are hidden, and an empty one shows its default in grey.
class ToolForm : public QWidget, public ToolVisitor {
public:
    enum class Shape {
        Column, ///< narrow, with a heading over each box
        Rows,   ///< each control beside its label
    };

    explicit ToolForm(std::function<void()> changed, Shape shape = Shape::Column);

    /// Before any table or climate is declared. The main table starts at the one that is offered,
    /// or else at the first that suits it.
    void useTablesOf(Document& document, QDialog* dialog, std::optional<ImportedTable> offered);
    /// Forgets what the last reading found.
    void startReading();
    void focusOn(const QString& key) { inputs_.at(key).control->setFocus(); }

    /// What the controls hold, by the keys of their inputs.
    QVariantMap choices() const;
    void restore(const QVariantMap& choices);

private:
    struct Input {
        QWidget* control = nullptr;
        /// With its labels and buttons.
        QWidgetList parts;
    };

    bool visit(Field& field) override;
    SharedTable data(const FieldSpec& spec, const std::vector<WantedColumn>& wanted) override;
    ClimateChoice climate(const FieldSpec& spec, const std::optional<ClimateIndex>& usual) override;
    std::optional<YearSpan> years(const FieldSpec& spec) override;
    Range ages(const QString& key) override;
    int environment() override { return environment_; }

    /// The first time, `add` puts the input's parts in the form and returns its control.
    template <class Add>
    auto controlOf(const FieldSpec& spec, Add add);
    /// Each gives an empty value for an empty control.
    FieldValue readControl(const Field& field);
    FieldValue readLine(const Field& field);
    QLineEdit* addLine(const FieldSpec& spec);
    void addBox(const FieldSpec& spec, QComboBox* box);
    void addLabelled(const FieldSpec& spec, QWidget* control);
    void addHeading(const QString& text);
    void addWide(QWidget* part);
    void remember(const FieldSpec& spec, QWidget* control);

    std::function<void()> changed_;
    Shape shape_;
    QGridLayout* grid_;
    DraftTables* tables_ = nullptr;
    std::optional<ImportedTable> offered_;
    int environment_ = 0;
    std::map<QString, Input> inputs_;
    /// In the order declared, since choosing in a box may fill in a later control.
    std::vector<std::pair<QString, QWidget*>> remembered_;
};

} // namespace pesca::calibration
