#include "core/surplus/cautions.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"

namespace pesca::surplus {
namespace {

constexpr double tolerableFailures = 0.02;
/// An interval is wide if its top is more than this many times its bottom.
constexpr double wideRatio = 2;

QString wholePercent(double share) {
    return formatFixed(100 * share, 0) + '%';
}

Caution boundCaution(Bound bound, const DynamicFit& fit) {
    switch (bound) {
    case Bound::GrowthRate:
        return {
            Tr::tr("r at its bound"),
            Tr::tr(
                "The growth rate r stopped at its bound of %1: the data cannot tell a large, "
                "slow stock from a small, fast one. The state-space method can, with a prior on r.")
                .arg(formatNumber(fit.estimate.production.r))};
    case Bound::Capacity:
        return {Tr::tr("K at its bound"),
                Tr::tr("The catches leave no mark on CPUE, so K runs to its bound: the stock could "
                       "be of any size, and there is no MSY.")};
    case Bound::Shape:
        return {Tr::tr("p at its bound"),
                Tr::tr("The shape p stopped at its bound of %1: the data do not determine it. Set "
                       "it, or use Schaefer's or Fox's model.")
                    .arg(maxShape)};
    case Bound::Exhaustion:
        return {Tr::tr("stock exhausted"),
                Tr::tr("The fit stopped at a bound: the last catch takes the whole stock.")};
    case Bound::Start:
        break;
    }
    return {Tr::tr("the start at its bound"),
            Tr::tr("The starting biomass stopped at its bound of %1: the data cannot tell how "
                   "large the unfished stock is. Set the starting biomass, or use the "
                   "state-space method.")
                .arg(units::percent().format(minInitialFraction))};
}

QStringList methodCautions(const Assessment& assessment) {
    QStringList cautions;
    if (assessment.dynamic && assessment.dynamic->fellToFox())
        cautions << Tr::tr(
            "The shape p stopped at its bound of 0, so the figures are those of Fox's model.");
    if (assessment.isExact())
        cautions << exactFitCaution();
    const double msy = assessment[Estimated::Msy];
    if (const auto other = assessment.dynamicMsy;
        other && std::max(*other / msy, msy / *other) > disagreeingRatio)
        cautions
            << Tr::tr("The methods disagree: the dynamic one gives an MSY of %1 for the same data.")
                       .arg(yearlyCatchUnit(assessment.scenario).format(*other)) +
                   (*other < msy ? ' ' + equilibriumCaution() : QString());
    else if (!other && assessment.equilibrium)
        cautions << equilibriumCaution();
    return cautions;
}

} // namespace

QStringList dataCautions(const Assessment& assessment) {
    const History& history = assessment.history;
    QStringList cautions;
    if (history.cpueFactor != 1)
        cautions << Tr::tr(
                        "CPUE is not in units of catch per effort, so it was multiplied by %1 to "
                        "match them.")
                        .arg(formatNumber(history.cpueFactor));
    if (!history.inconsistentYears.empty())
        cautions << Tr::tr(
                        "The catch differs from effort × CPUE by more than 5% in %1. Check those "
                        "rows: the equilibrium method fits effort and CPUE, and the dynamic one "
                        "catch and CPUE.")
                        .arg(listYears(history.inconsistentYears));
    std::vector<int> incomplete;
    std::vector<int> zero;
    for (const Observation& year : history.years) {
        if (assessment.posterior || year.switchedOff || assessment.isFitted(year.year))
            continue;
        if (assessment.dynamic ? !year.catchTaken : !year.effort || !year.cpue)
            incomplete.push_back(year.year);
        else if (year.cpue == 0)
            zero.push_back(year.year);
    }
    if (!incomplete.empty())
        cautions << Tr::tr("Left out for lack of data: %1.").arg(listYears(incomplete));
    if (!zero.empty())
        cautions << Tr::tr("A CPUE of zero has no logarithm, so it was left out: %1.")
                        .arg(listYears(zero));
    return cautions;
}

std::optional<Caution> whyNoMsy(const Assessment& assessment) {
    if (assessment.hasMsy())
        return {};
    if (assessment.equilibrium)
        return Caution{
            Tr::tr("CPUE does not fall with effort"),
            assessment.cpueRises
                ? Tr::tr(
                      "CPUE rises with effort, so the catch curve has no maximum and there is no "
                      "MSY. The environment or better gear may hide the effect of fishing.")
                : Tr::tr(
                      "CPUE does not fall with effort, so the catch curve has no maximum and there "
                      "is no MSY.")};
    if (assessment.cpueRises)
        return Caution{
            Tr::tr("the catches do not explain CPUE"),
            Tr::tr(
                "The catches do not explain the changes in CPUE, so the dynamic fit gives no "
                "MSY. If it is a survey's biomass, fit it as an index by the state-space method.")};
    if (const auto& fit = assessment.dynamic; fit && fit->boundOnMsy())
        return boundCaution(*fit->boundOnMsy(), *fit);
    return Caution{
        Tr::tr("the fit did not converge"),
        Tr::tr("The fit did not converge, so it gives no estimate. Look for a wrong value, for "
               "indices that disagree, and for settings or priors that the catches contradict.")};
}

std::vector<Caution> doubtsAboutMsy(const Assessment& assessment) {
    std::vector<Caution> doubts;
    if (const std::size_t count = assessment.fittedYears.size(); count < enoughYears)
        doubts.push_back(
            {Tr::tr("too few years"), Tr::tr("only %1 years are in the fit").arg(count)});
    if (!assessment.posterior && assessment[Estimated::Effort] > assessment.highestEffort())
        doubts.push_back({Tr::tr("beyond the observed effort"),
                          Tr::tr("the effort at MSY (%1) lies beyond the highest observed (%2)")
                              .arg(formatNumber(assessment[Estimated::Effort]),
                                   formatNumber(assessment.highestEffort()))});
    const std::optional<Interval>& msy = assessment.estimates.at(Estimated::Msy).interval;
    if (msy && std::isinf(msy->high))
        doubts.push_back({Tr::tr("no upper limit"), Tr::tr("they set no upper limit to it")});
    else if (msy && msy->high > wideRatio * msy->low)
        doubts.push_back(
            {Tr::tr("wide interval"), Tr::tr("the top of its interval is %1 times the bottom")
                                          .arg(formatNumber(msy->high / msy->low, 2))});
    if (assessment.dynamic) {
        const double atBound =
            double(std::ranges::count_if(assessment.stocks, &DynamicEstimate::growthRateAtBound)) /
            double(assessment.stocks.size());
        if (atBound > (1 - confidenceLevel) / 2)
            doubts.push_back({{},
                              Tr::tr("r stops at a bound in %1 of the bootstrap replicates")
                                  .arg(wholePercent(atBound))});
    }
    if (const double explained = assessment.rSquared.value_or(1); explained < poorRSquared)
        doubts.push_back(
            {Tr::tr("poor fit"), Tr::tr("the model explains only %1 of the variation in CPUE")
                                     .arg(wholePercent(explained))});
    if (assessment.hasRuns && !assessment.isExact())
        doubts.push_back({Tr::tr("residuals in runs"),
                          Tr::tr("the residuals come in runs, so the model misses a trend")});
    if (assessment.failed > tolerableFailures * assessment.replicates)
        doubts.push_back(
            {Tr::tr("failed replicates"),
             Tr::tr("%1 of the bootstrap fits did not converge")
                 .arg(wholePercent(double(assessment.failed) / assessment.replicates))});
    return doubts;
}

QStringList cautionsOf(const Assessment& assessment) {
    QStringList cautions = dataCautions(assessment);
    if (const std::optional<Caution> cause = whyNoMsy(assessment))
        return cautions << cause->text;
    if (const QStringList doubts = textsOf(doubtsAboutMsy(assessment), &Caution::text);
        !doubts.isEmpty())
        cautions.prepend(
            Tr::tr("These data do not determine MSY well: %1.").arg(doubts.join("; ")));
    return cautions << methodCautions(assessment);
}

QString exactFitCaution() {
    return Tr::tr("The data lie exactly on the fitted curve, as no real data do, so they give "
                  "no interval and no probability.");
}

QString equilibriumCaution() {
    return Tr::tr(
        "The equilibrium method overestimates MSY for a stock that is being fished down.");
}

} // namespace pesca::surplus
