#include "app/cli/command.h"

#include "core/age_structured/scenario.h"
#include "core/common/tr.h"
#include "core/io/files.h"
#include "core/length_survey/plausibility.h"
#include "core/tradeoff/plausibility.h"
#include "core/viability/scenario.h"

namespace pesca::cli {
namespace {

Notes doubtsAbout(const AnyScenario& scenario) {
    if (scenario.is<tradeoff::Scenario>())
        return checkPlausibility(scenario.as<tradeoff::Scenario>());
    if (scenario.is<length_survey::Scenario>())
        return checkPlausibility(scenario.as<length_survey::Scenario>());
    if (scenario.is<viability::Scenario>())
        return checkPlausibility(scenario.as<viability::Scenario>());
    if (scenario.is<age_structured::Scenario>())
        return checkPlausibility(scenario.as<age_structured::Scenario>());
    return {};
}

Output checkScenario(const Invocation& call) {
    const AnyScenario scenario = call.anyScenario();
    Notes notes;
    for (const Problem& slip : scenario.unitSlips())
        notes << Note{Grade::TakeCare, slip.message, slip.path};
    return {{{"kind", scenario.kind()}, {"title", scenario.about().title}},
            {.findings = {Tr::tr("%1 is a valid scenario of kind %2.")
                              .arg(displayPath(call.file()), scenario.kind())},
             .notes = notes << doubtsAbout(scenario)},
            scenario.about()};
}

} // namespace

std::vector<Command> allCommands() {
    std::vector<Command> commands{
        {"check", {"FILE"}, Tr::tr("Check a scenario file."), {}, checkScenario}};
    std::ranges::move(tradeoffCommands(), std::back_inserter(commands));
    addLengthSurveys(*std::ranges::find(commands, "decision", &Command::name));
    commands.insert(commands.end(),
                    {sensitivityCommand(), fitCommand(), hindcastCommand(), historyFitCommand(),
                     importCommand(), climateCommand(), tableCommand(), surplusCommand(),
                     viabilityCommand(), harvestCommand(), reportCommand(), compareCommand()});
    return commands;
}

} // namespace pesca::cli
