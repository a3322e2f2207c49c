#pragma once

#include "ui/desktop/dialogs/calibration/input_form.h"
#include "ui/desktop/import/kept_tables.h"
#include "ui/results/calibration/fit_tools.h"

#include <any>

namespace pesca::calibration {

/// Gives each input of a tool its control, named by its key, and reads it. Those that do not apply
/// are hidden.
class ToolForm : public ToolVisitor {
public:
    /// The main table starts at the one that is offered, or else at the first that suits it.
    ToolForm(InputForm& form, Document& document, QDialog* dialog,
             std::optional<ImportedTable> offered);

    /// Forgets what the last reading found.
    void startReading();

private:
    bool visit(Field& field) override;
    SharedTable data(const FieldSpec& spec, const std::vector<WantedColumn>& wanted) override;
    ClimateChoice climate(const FieldSpec& spec, const std::optional<ClimateIndex>& usual) override;
    std::optional<YearSpan> years(const QString& key) override;
    Range ages(const QString& key) override;
    int environment() override { return environment_; }

    /// The first time, `add` fills a part of the form and returns its control.
    template <class Add>
    auto controlOf(const QString& key, Add add);

    InputForm& form_;
    DraftTables& tables_;
    std::optional<ImportedTable> offered_;
    int environment_;
    std::map<QString, std::pair<InputForm*, std::any>> controls_;
};

} // namespace pesca::calibration
