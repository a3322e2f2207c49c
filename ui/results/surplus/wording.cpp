#include "ui/results/surplus/wording.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"

namespace pesca::surplus {

QString modelName(Model model) {
    return modelOptions().at(std::size_t(model)).label;
}

QString fitName(Model model, Method method) {
    return (method == Method::Equilibrium ? Tr::tr("%1, equilibrium") : Tr::tr("%1, dynamic"))
        .arg(modelName(model));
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

QString intervalText(const OpenInterval& interval) {
    if (!interval.low)
        return Tr::tr("undetermined");
    if (!interval.high)
        return Tr::tr("%1 or more").arg(formatNumber(*interval.low));
    return Tr::tr("%1 to %2").arg(formatNumber(*interval.low), formatNumber(*interval.high));
}

QString noVerdictSentence(const Assessment& assessment) {
    return Tr::tr("%1: the fit stopped at a bound, so it cannot tell the state of the stock.")
        .arg(fitName(assessment));
}

QString ratioIntervalSentence(const Spread& spread) {
    return Tr::tr("The 90% interval of B/Bmsy is %1 to %2.")
        .arg(formatFixed(spread.low90, 2), formatFixed(spread.high90, 2));
}

QString riskText(double share) {
    if (share < 0.01)
        return Tr::tr("under 1%");
    return share > 0.99 ? Tr::tr("over 99%") : formatFixed(100 * share, 0) + '%';
}

} // namespace pesca::surplus
