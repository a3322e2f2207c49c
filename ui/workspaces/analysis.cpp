#include "ui/workspaces/analysis.h"

#include "ui/workspaces/age_structured/analysis.h"
#include "ui/workspaces/surplus/analysis.h"
#include "ui/workspaces/tradeoff/analysis.h"
#include "ui/workspaces/viability/analysis.h"

namespace pesca {

std::vector<Analysis> allAnalyses() {
    return {tradeoff::analysis(), surplus::analysis(), viability::analysis(),
            age_structured::analysis()};
}

Analysis analysisOf(const AnyScenario& scenario) {
    const std::vector<Analysis> analyses = allAnalyses();
    return *std::ranges::find(analyses, scenario.kind(), &Analysis::kind);
}

QString examplePath(const QString& fileName) {
    return ":/examples/" + fileName;
}

} // namespace pesca
