#include "app/commands/commands.h"

#include "core/common/tr.h"
#include "core/io/files.h"

namespace pesca::cli {
namespace {

Output checkScenario(const Invocation& call) {
    const AnyScenario scenario = call.anyScenario();
    return {{{"kind", scenario.kind()}, {"title", scenario.about().title}},
            {.findings = {Tr::tr("%1 is a valid scenario of kind %2.")
                              .arg(displayPath(call.file()), scenario.kind())}},
            scenario.about()};
}

} // namespace

std::vector<Command> allCommands() {
    std::vector<Command> commands{
        {"check", {"FILE"}, Tr::tr("Check a scenario file."), {}, checkScenario}};
    for (const auto& group :
         {tradeoffCommands(), calibrationCommands(), climateCommands(), surplusCommands(),
          viabilityCommands(), ageStructuredCommands(), reportCommands()})
        commands.insert(commands.end(), group.begin(), group.end());
    return commands;
}

} // namespace pesca::cli
