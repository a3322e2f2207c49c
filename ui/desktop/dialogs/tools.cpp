#include "ui/desktop/dialogs/tools.h"

#include "core/common/tr.h"
#include "core/length_survey/scenario.h"
#include "core/surplus/scenario.h"
#include "ui/desktop/dialogs/calibration/fit_dialog.h"
#include "ui/desktop/dialogs/climate/climate_dialog.h"
#include "ui/desktop/grids/grid_import.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/import/index_import.h"
#include "ui/desktop/import/kept_tables.h"
#include "ui/desktop/import/length_import.h"
#include "ui/results/analyses.h"

namespace pesca {
namespace {

// For work that cannot start without a table.
auto askingForTable(const std::function<void(Document&, QWidget*, ChosenTable)>& work) {
    return [work](Document& document, QWidget* parent, std::optional<ChosenTable> table) {
        if (table)
            work(document, parent, std::move(*table));
        else if (std::optional<TableSource> source = askForTable(parent))
            work(document, parent, {std::move(*source)});
    };
}

// For a kind whose data are the columns of one group.
Tool stockTableTool(const AnyScenario& scenario) {
    const auto specOf = [](const AnyScenario& any) {
        return columnsOf(*describeFields(any).findGroup(analysisOf(any).dataGroup));
    };
    const GridSpec spec = specOf(scenario);
    return {"importTable", Tr::tr("&Import “%1”…").arg(spec.label),
            scenario.is<length_survey::Scenario>() ? examineAsLengths(scenario)
                                                   : examineFor(wantedColumnsOf(spec)),
            askingForTable([specOf](Document& document, QWidget* parent, ChosenTable chosen) {
                GridModel model(document, specOf(document.scenario()), nullptr);
                importIntoGrid(parent, model, std::move(chosen.source));
                if (!model.problem().isEmpty())
                    throw InputError(model.problem());
            })};
}

Tool fitTool(const calibration::FitTool& fit) {
    const TablePreview::Examine examine = examineFor(fit.columns);
    return {fit.id, fit.title + u'…', examine,
            [fit, examine](Document& document, QWidget* parent, std::optional<ChosenTable> table) {
                if (!table)
                    return openFit(fit, document, parent);
                // The dialog opens on the table, as it was read in the preview.
                if (auto imported = importToKeep(parent, fit.title, examine, std::move(*table))) {
                    document.choices().remove(fit.id);
                    openFit(fit, document, parent, std::move(imported));
                }
            }};
}

} // namespace

std::vector<Tool> toolsFor(const AnyScenario& scenario) {
    if (scenario.is<surplus::Scenario>())
        return {stockTableTool(scenario),
                {"importIndices", Tr::tr("Import abundance indices…"), examineAsIndices,
                 askingForTable(importIndices)}};
    if (!scenario.is<tradeoff::Scenario>())
        return {stockTableTool(scenario)};
    std::vector<Tool> tools{
        {"climate", Tr::tr("Climate index (ICEN, ONI)…"), examineAsClimate, openClimate}};
    std::ranges::transform(calibration::fitTools(), std::back_inserter(tools), fitTool);
    return tools;
}

} // namespace pesca
