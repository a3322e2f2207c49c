#include "ui/results/calibration/data_slips.h"

#include "core/common/number_text.h"
#include "core/tradeoff/plausibility.h"

namespace pesca::calibration {
namespace {

// A what-if that nearly ruins the stock leaves 1/P2 as the sign of its size. Zero if it has none.
double usualStockT(const OptionalScenario& scenario) {
    const auto unfished = scenario ? unfishedStock(*scenario) : std::nullopt;
    return unfished ? std::max(unfished->total(), 1 / scenario->recruitment.p2PerT) : 0;
}

QString slipInTonnes(const QString& label, double tonnes, double usualT) {
    if (!isFarFrom(tonnes, usualT))
        return {};
    return label + ": " +
           Tr::tr("%1 is far from the %2 that would be usual for this stock.")
               .arg(formatTonnes(tonnes), formatTonnes(usualT)) +
           ' ' + likelyUnitSlip(tonnes / usualT);
}

} // namespace

QString slipIn(const RecruitmentFit& fit, const RecruitmentUse& use,
               const OptionalScenario& scenario) {
    const double largestT = std::ranges::max(fit.observations, {}, &Spawning::spawnersT).spawnersT;
    if (QString slip = slipInTonnes(Tr::tr("Spawning biomass"), largestT, usualStockT(scenario));
        !slip.isEmpty())
        return slip;
    if (use.means) // P1 is scaled, so the recruits may be an index
        return slipIn(*use.means, scenario);
    if (!scenario || !fit.isDetermined ||
        !isFarFrom(fit.p1PerT.value, scenario->recruitment.p1PerT))
        return {};
    return Tr::tr("A P1 of %1 recruits per t is far from the scenario's %2. Check whether the "
                  "recruits are in thousands or in millions.")
        .arg(formatNumber(fit.p1PerT.value), formatNumber(scenario->recruitment.p1PerT));
}

QString slipIn(const GrowthFit& fit, const OptionalScenario& scenario) {
    if (!scenario)
        return {};
    const double adultG = adultWeightG(scenario->growth);
    if (!isFarFrom(fit.largestWeightG, adultG))
        return {};
    return Tr::tr("A largest weight of %1 is far from the %2 of the scenario's adults. Check that "
                  "the weights are in grams.")
        .arg(units::grams().format(fit.largestWeightG), units::grams().format(adultG));
}

QString slipIn(const PriceFit& fit, const OptionalScenario& scenario) {
    const double highest = std::ranges::max(fit.sales, {}, &Sale::priceUsdPerT).priceUsdPerT;
    if (scenario && isFarFrom(highest, scenario->economy.priceInterceptUsdPerT))
        return Tr::tr("A price of %1 is far from the scenario's %2. Check the currency, and "
                      "whether the prices are per kg or per t.")
            .arg(units::usdPerTonne().format(highest),
                 units::usdPerTonne().format(scenario->economy.priceInterceptUsdPerT));
    const double mostT = std::ranges::max(fit.sales, {}, &Sale::seasonLandingsT).seasonLandingsT;
    constexpr double usualFraction = 0.2;
    return slipInTonnes(Tr::tr("Landings"), mostT, usualFraction * usualStockT(scenario));
}

QString slipIn(const ObservedMeans& means, const OptionalScenario& scenario) {
    return tradeoff::whyNoRealCatch(means.seasonCatchT, means.biomassT)
        .value_or(slipInTonnes(Tr::tr("Mean biomass"), means.biomassT, usualStockT(scenario)));
}

} // namespace pesca::calibration
