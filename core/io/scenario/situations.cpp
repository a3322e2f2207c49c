#include "core/io/scenario/situations.h"

#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "core/io/scenario/scenario_file.h"

namespace pesca::tradeoff {

std::vector<SituatedScenario> situate(const Scenario& scenario) {
    const QString text = scenarioText(scenario);
    std::vector<SituatedScenario> all;
    for (const Situation& situation : situationsOf(scenario)) {
        const std::vector<Override> changes = transformed(situation.set, [](const QString& change) {
            return Override{change.section('=', 0, 0).trimmed(), change.section('=', 1).trimmed()};
        });
        all.push_back(
            {situation,
             changes.empty()
                 ? scenario
                 : parseScenario(text, inQuotes(excerpt(situation.name)), changes).as<Scenario>()});
    }
    return all;
}

} // namespace pesca::tradeoff
