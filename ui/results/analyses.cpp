#include "ui/results/analyses.h"

#include "ui/results/age_structured/presentations.h"
#include "ui/results/calibration/history_presentation.h"
#include "ui/results/length_survey/presentations.h"
#include "ui/results/surplus/presentations.h"
#include "ui/results/tradeoff/presentations.h"
#include "ui/results/viability/presentations.h"

namespace pesca {

std::vector<Analysis> allAnalyses() {
    Analysis withFit = tradeoff::analysis();
    withFit.studies.insert(std::ranges::find_if(withFit.studies, &Study::isUnderMore),
                           history_fit::study());
    return {withFit, length_survey::analysis(), surplus::analysis(), viability::analysis(),
            age_structured::analysis()};
}

Analysis analysisOf(const AnyScenario& scenario) {
    const std::vector<Analysis> analyses = allAnalyses();
    // New's answers go with the analysis that they are for.
    return *std::ranges::find(analyses, scenario.kind().section(':', 0, 0), &Analysis::kind);
}

} // namespace pesca
