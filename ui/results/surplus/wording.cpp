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

std::optional<FigureInterval> figureInterval(const Assessment& assessment,
                                             const OpenInterval& interval) {
    if (assessment.isExact())
        return {};
    return FigureInterval{interval.low.value_or(HUGE_VAL), interval.high.value_or(HUGE_VAL),
                          confidenceLevel};
}

QString noVerdictSentence(const Assessment& assessment) {
    return Tr::tr("%1: the fit stopped at a bound, so it cannot tell the state of the stock.")
        .arg(fitName(assessment));
}

Verdict ratioVerdict(const Assessment& assessment, bool isBad, const QString& probabilityOf,
                     double risk) {
    return {assessment.isExact() ? QString() : probabilityOf.arg(riskText(risk)),
            isBad ? Judgement::Bad : Judgement::None};
}

KeyFigure relativeBiomassFigure(const Assessment& assessment, const StockYear& year) {
    return {Tr::tr("B/Bmsy in %1").arg(year.year),
            year.relativeBiomass,
            {},
            figureInterval(assessment, {year.relativeSpread.low90, year.relativeSpread.high90}),
            ratioVerdict(assessment, year.relativeBiomass < 1, Tr::tr("probability overfished: %1"),
                         year.riskBelowBmsy)};
}

QString riskText(double share) {
    if (share < 0.01)
        return Tr::tr("under 1%");
    return share > 0.99 ? Tr::tr("over 99%") : formatFixed(100 * share, 0) + '%';
}

} // namespace pesca::surplus
