#pragma once

#include "core/import/climate/index_reader.h"
#include "ui/results/calibration/fit_tools.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;

namespace pesca {
class Document;
}

namespace pesca::calibration {

/// Reads a control as it is now. Throws InputError, naming the control, for a bad entry.
template <typename Value>
using Reading = std::function<Value()>;

/// A column of labelled controls. Each has the given name as its object name.
class InputForm : public QWidget {
    Q_OBJECT

public:
    /// The document keeps the tables. It may be null for a form without any.
    explicit InputForm(Document* document = nullptr);

    void addHeading(const QString& text);
    /// A part that can be shown and hidden as one.
    InputForm& addPart();
    void addWide(QWidget* control);
    /// A number. Uses the spec's key, label, unit, range and help. The value is in stored units.
    Reading<std::optional<double>> addField(const Field& field, std::optional<double> initial = {});
    /// Named NAME:first and NAME:last.
    Reading<std::optional<YearSpan>> addYears(const QString& name);
    QCheckBox& addSwitch(const QString& name, const QString& label, const QString& help);
    QComboBox& addChoice(const QString& name, const QString& label, const QStringList& options);
    /// A choice among the scenario's tables, with the buttons NAME:open, NAME:paste and
    /// NAME:columns.
    /// That named "data" starts at the table that was offered, or else at the first that suits it.
    Reading<SharedTable> addTable(const QString& name, const QString& title,
                                  const std::vector<WantedColumn>& wanted);
    /// No index, a dated history of the scenario, or a table. `follow` gets the history's CV.
    /// A usual index is offered too, and chosen at first.
    Reading<std::optional<ClimateIndex>>
    addClimate(const tradeoff::Scenario& scenario,
               const std::function<void(bool chosen, std::optional<double> cv)>& follow,
               const std::optional<ClimateIndex>& usual = {});

signals:
    void changed();

private:
    Document* document_;
    QGridLayout* grid_;
};

} // namespace pesca::calibration
