#pragma once

#include "app/commands/calibration/shared_options.h"
#include "ui/results/calibration/fit_tools.h"

namespace pesca::cli {

/// Reads a tool's inputs from a call, and lists their flags. On an empty call it only lists them.
class ToolFlags : public calibration::ToolVisitor {
public:
    explicit ToolFlags(Invocation given = {}, calibration::OptionalScenario opened = {})
        : call(std::move(given)) {
        scenario = std::move(opened);
    }

    Invocation call;
    /// The file of the main table.
    std::optional<QString> dataPath;
    /// Takes the place of the usual climate.
    calibration::ClimateChoice namedClimate;
    std::vector<OptionSpec> options;

    [[noreturn]] static void refuse(const QString& option);

private:
    bool visit(Field& field) override;
    calibration::SharedTable data(const FieldSpec& spec,
                                  const std::vector<WantedColumn>& wanted) override;
    calibration::ClimateChoice climate(const FieldSpec& spec,
                                       const std::optional<ClimateIndex>& usual) override;
    std::optional<YearSpan> years(const FieldSpec& spec) override;
    Range ages(const QString& key) override;
    int environment() override;

    /// Throws InputError for a flag that is given and does not apply.
    bool isGiven(const QString& key) const;
};

} // namespace pesca::cli
