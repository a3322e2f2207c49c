#include "ui/results/surplus/wording.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"

namespace pesca::surplus {

QString fitName(Model model, Method method) {
    const QStringList names{Tr::tr("%1, equilibrium"), Tr::tr("%1, dynamic"),
                            Tr::tr("%1, state-space")};
    return names[int(method)].arg(modelOptions()[int(model)].label);
}

QString fitName(const Assessment& assessment) {
    return fitName(assessment.scenario.model, assessment.scenario.method);
}

Unit effortUnit(const Scenario& scenario) {
    return {scenario.effortUnit.simplified()};
}

Unit cpueUnit(const Scenario& scenario) {
    const QString amount = biomassUnit(scenario).label;
    const QString effort = effortUnit(scenario).label;
    // Without an effort unit the column may be any index.
    return {amount.isEmpty() || effort.isEmpty() ? QString() : amount + " / " + effort};
}

std::optional<FigureInterval> figureInterval(const Assessment& assessment,
                                             const OpenInterval& interval) {
    if (assessment.isExact())
        return {};
    return figureInterval(interval);
}

FigureInterval figureInterval(const OpenInterval& interval) {
    return FigureInterval{interval.low.value_or(HUGE_VAL), interval.high.value_or(HUGE_VAL),
                          confidenceLevel};
}

FigureInterval figureInterval(const Spread& spread) {
    return {spread.low90, spread.high90, confidenceLevel};
}

QString riskText(double share) {
    if (share < 0.01)
        return Tr::tr("under 1%");
    return share > 0.99 ? Tr::tr("over 99%") : formatFixed(100 * share, 0) + '%';
}

QStringList switchedOffFinding(const Scenario& scenario) {
    std::vector<int> years(scenario.excludedYears.begin(), scenario.excludedYears.end());
    std::ranges::sort(years);
    return years.empty() ? QStringList()
                         : QStringList{Tr::tr("Switched off: %1.").arg(listYears(years))};
}

} // namespace pesca::surplus
