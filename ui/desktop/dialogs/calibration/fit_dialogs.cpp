#include "ui/desktop/dialogs/calibration/fit_dialogs.h"

#include "ui/desktop/dialogs/calibration/fit_dialog.h"

#include "core/import/tradeoff/history_table.h"
#include "ui/desktop/dialogs/calibration/tool_form.h"
#include "ui/results/calibration/history_presentation.h"

namespace pesca::calibration {
namespace {

using tradeoff::Scenario;

template <class Tool>
void runTool(FitDialog& dialog, const Document& document, Tool tool) {
    ToolForm form(dialog.form(), document);
    tool(form); // makes the controls
    dialog.run([&]() -> FitDialog::Compute {
        form.startReading();
        const auto work = tool(form);
        if (!work)
            return {};
        return [work, warnings = form.warnings](const Job& job) {
            Proposal proposal = work(job).second;
            proposal.presentation.notes << warnings;
            return proposal;
        };
    });
}

} // namespace

void openRecruitment(Document& document, QWidget* parent) {
    FitDialog dialog(
        document, parent, "fitRecruitment", Tr::tr("Fit recruitment"),
        Tr::tr("Open or paste a table with the spawning biomass and the recruits of "
               "each year or season. PESCA fits the scenario's curve, and shows what it "
               "would change before you apply it."));
    runTool(dialog, document, recruitmentTool);
}

void openGrowth(Document& document, QWidget* parent) {
    FitDialog dialog(document, parent, "fitGrowth", Tr::tr("Fit growth"),
                     Tr::tr("Open or paste a table of ages and weights, or type all the parameters "
                            "of a von Bertalanffy curve and of its length-weight relation. PESCA "
                            "finds Ford's α and ρ for a season, and the weight of a juvenile."));
    runTool(dialog, document, [](ToolVisitor& form) { return growthTool(form); });
}

void openEconomy(Document& document, QWidget* parent) {
    FitDialog dialog(document, parent, "fitEconomy", Tr::tr("Fit price and cost"),
                     Tr::tr("Open or paste a table of prices and landings to estimate C1 and C2. "
                            "Give a profit margin, with the mean biomass and catch, to set the "
                            "cost θ. You can do either, or both."));
    runTool(dialog, document, [](ToolVisitor& form) { return economyTool(form, true); });
}

void openHindcast(Document& document, QWidget* parent) {
    FitDialog dialog(document, parent, "hindcast", Tr::tr("Hindcast"),
                     Tr::tr("Open or paste a table of catches by year or season, with the surveyed "
                            "biomass if you have it. PESCA runs this scenario's stock through that "
                            "history, and draws it over the surveys."));
    dialog.setApplyText(Tr::tr("Start the scenario from the final stock"));
    runTool(dialog, document, hindcastTool);
}

void openHistoryFit(Document& document, QWidget* parent) {
    const Scenario scenario = document.scenario().as<Scenario>();
    FitDialog dialog(
        document, parent, "condition", Tr::tr("Fit to history"),
        Tr::tr("Open or paste a table with the catch of each season, and the surveys of total or "
               "spawning biomass that you have. PESCA fits the model under two recruitment curves, "
               "which takes a few seconds, and shows how far to believe it."));
    InputForm& form = dialog.form();
    form.addHeading(Tr::tr("Catches and surveys"));
    const auto table = form.addTable("data", Tr::tr("Catches and surveys"), historyColumns());
    const auto years = form.addYears("years");
    const auto climate = form.addClimate(
        scenario, [](bool, std::optional<double>) {},
        history_fit::climateIndexIn(scenario.history));
    dialog.run([&]() -> FitDialog::Compute {
        if (!table())
            return {};
        return [=, data = table(), index = climate(), span = years()](const Job& job) {
            const history_fit::ReadHistory read = history_fit::readHistory(*data, index, span);
            Scenario withHistory = scenario;
            withHistory.history = read.history;
            Proposal proposal = propose(scenario, *history_fit::rememberedFit(withHistory, job));
            proposal.presentation.notes << read.notes;
            return proposal;
        };
    });
    if (dialog.result() == QDialog::Accepted)
        showFittedEnvironment(document);
}

void showFittedEnvironment(Document& document) {
    document.setEnvironment(int(document.environmentNames().indexOf(
        document.scenario().as<Scenario>().uncertainty.environment)));
}

} // namespace pesca::calibration
