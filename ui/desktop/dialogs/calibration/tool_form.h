#pragma once

#include "ui/desktop/dialogs/calibration/input_form.h"

#include <any>

namespace pesca::calibration {

/// Gives each input of a tool its control, named by its key, and reads it. Those that do not apply
/// are hidden.
class ToolForm : public ToolVisitor {
public:
    ToolForm(InputForm& form, const Document& document);

    /// Forgets what the last reading found.
    void startReading();

private:
    bool visit(Field& field) override;
    SharedTable data(const FieldSpec& spec, const std::vector<WantedColumn>& wanted) override;
    ClimateChoice climate(const FieldSpec& spec, const std::optional<ClimateIndex>& usual) override;
    std::optional<YearSpan> years(const QString& key) override;
    Range ages(const QString& key) override;
    int environment() override { return environment_; }

    /// The first time, `add` fills a part of the form and returns its Reading.
    template <class Value, class Add>
    Value read(const QString& key, Add add);

    InputForm& form_;
    int environment_;
    std::optional<double> climateCv_;
    std::map<QString, std::pair<InputForm*, std::any>> controls_;
};

} // namespace pesca::calibration
