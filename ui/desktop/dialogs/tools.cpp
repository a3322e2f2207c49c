#include "ui/desktop/dialogs/tools.h"

#include "core/common/tr.h"
#include "core/import/tradeoff/growth_table.h"
#include "core/import/tradeoff/price_table.h"
#include "core/import/tradeoff/recruitment_table.h"
#include "core/import/tradeoff/survey_table.h"
#include "core/length_survey/scenario.h"
#include "core/surplus/scenario.h"
#include "ui/desktop/dialogs/calibration/fit_dialogs.h"
#include "ui/desktop/dialogs/climate/climate_dialog.h"
#include "ui/desktop/grids/grid_import.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/import/index_import.h"
#include "ui/desktop/import/kept_tables.h"
#include "ui/desktop/import/length_import.h"
#include "ui/desktop/widgets/dialogs.h"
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

// The dialog opens on the table, as it was read in the preview.
Tool fitTool(Tool tool) {
    tool.runOn = [tool](Document& document, QWidget* parent, ChosenTable chosen) {
        const QString title = QString(tool.label).remove(u'…');
        if (auto imported = importToKeep(parent, title, tool.examine, std::move(chosen))) {
            document.choices().erase(tool.id);
            offerToNextDialog(document, std::move(*imported));
            tool.run(document, parent);
        }
    };
    return tool;
}

} // namespace

std::vector<Tool> toolsFor(const AnyScenario& scenario) {
    using namespace calibration;

    if (scenario.is<surplus::Scenario>())
        return {stockTableTool(scenario),
                askingForTable({.id = "importIndices",
                                .label = Tr::tr("Import abundance indices…"),
                                .examine = examineAsIndices,
                                .runOn = importIndices})};
    if (!scenario.is<tradeoff::Scenario>())
        return {stockTableTool(scenario)};
    return {{"climate", Tr::tr("Climate index (ICEN, ONI)…"),
             [](Document& document, QWidget* parent) { ClimateDialog(document, parent).exec(); },
             examineAsClimate,
             [](Document& document, QWidget* parent, ChosenTable chosen) {
                 ClimateDialog(document, parent, std::move(chosen)).exec();
             }},
            fitTool({"condition", Tr::tr("Fit to history…"), openHistoryFit,
                     examineFor(historyColumns())}),
            fitTool({"fitRecruitment", Tr::tr("Fit recruitment…"), openRecruitment,
                     examineFor(recruitmentColumns())}),
            fitTool({"fitGrowth", Tr::tr("Fit growth…"), openGrowth, examineFor(growthColumns())}),
            fitTool({"fitEconomy", Tr::tr("Fit price and cost…"), openEconomy,
                     examineFor(priceColumns())}),
            fitTool({"hindcast", Tr::tr("Hindcast…"), openHindcast, examineFor(historyColumns())})};
}

} // namespace pesca
