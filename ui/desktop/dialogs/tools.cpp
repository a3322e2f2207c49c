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

Tool askingForTable(Tool tool) {
    tool.run = [runOn = tool.runOn](Document& document, QWidget* parent) {
        if (std::optional<TableSource> source = askForTable(parent))
            runOn(document, parent, {std::move(*source)});
    };
    return tool;
}

// For a kind whose data are the columns of one group.
Tool stockTableTool(const AnyScenario& scenario) {
    const auto specOf = [](const AnyScenario& any) {
        return columnsOf(*describeFields(any).findGroup(analysisOf(any).dataGroup));
    };
    const GridSpec spec = specOf(scenario);
    return askingForTable(
        {.id = "importTable",
         .label = Tr::tr("&Import “%1”…").arg(spec.label),
         .examine = scenario.is<length_survey::Scenario>() ? examineAsLengths(scenario)
                                                           : examineFor(wantedColumnsOf(spec)),
         .runOn = [specOf](Document& document, QWidget* parent, ChosenTable chosen) {
             GridModel model(document, specOf(document.scenario()), nullptr);
             importIntoGrid(parent, model, std::move(chosen.source));
             if (!model.problem().isEmpty())
                 throw InputError(model.problem());
         }});
}

Tool fitTool(const calibration::FitTool& fit) {
    const TablePreview::Examine examine = examineFor(fit.columns);
    return {fit.id, fit.title + u'…',
            [fit](Document& document, QWidget* parent) { openFit(fit, document, parent); }, examine,
            // The dialog opens on the table, as it was read in the preview.
            [fit, examine](Document& document, QWidget* parent, ChosenTable chosen) {
                if (auto imported = importToKeep(parent, fit.title, examine, std::move(chosen))) {
                    document.choices().erase(fit.id);
                    openFit(fit, document, parent, std::move(imported));
                }
            }};
}

} // namespace

std::vector<Tool> toolsFor(const AnyScenario& scenario) {

    if (scenario.is<surplus::Scenario>())
        return {stockTableTool(scenario),
                askingForTable({.id = "importIndices",
                                .label = Tr::tr("Import abundance indices…"),
                                .examine = examineAsIndices,
                                .runOn = importIndices})};
    if (!scenario.is<tradeoff::Scenario>())
        return {stockTableTool(scenario)};
    std::vector<Tool> tools{
        {"climate", Tr::tr("Climate index (ICEN, ONI)…"),
         [](Document& document, QWidget* parent) { ClimateDialog(document, parent).exec(); },
         examineAsClimate,
         [](Document& document, QWidget* parent, ChosenTable chosen) {
             ClimateDialog(document, parent, std::move(chosen)).exec();
         }}};
    std::ranges::transform(calibration::fitTools(), std::back_inserter(tools), fitTool);
    return tools;
}

} // namespace pesca
