#include "core/tradeoff/plausibility.h"

#include "core/tradeoff/present_stock.h"

#include <numeric>

namespace pesca::tradeoff {
namespace {

void checkMeanWeight(const Scenario& scenario, Notes& notes) {
    if (const double excess = meanWeightExcess(scenario); excess > 1 && excess <= mostTimesItsLike)
        notes << Note{Grade::TakeCare, describeMeanWeight(scenario.stock), "stock.adult_number"};
}

// Good years reach about twice the unfished stock. Further out, it is a slip of unit.
void checkReach(double tonnes, double unfishedT, const QString& field, Notes& notes) {
    if (const double ratio = tonnes / unfishedT;
        ratio > mostTimesUnfished && ratio <= mostTimesItsLike)
        notes << Note{Grade::TakeCare,
                      Tr::tr("A biomass of %1 is far above the %2 that this model holds unfished.")
                          .arg(formatTonnes(tonnes), formatTonnes(unfishedT)),
                      field};
}

void checkEconomy(const Economy& economy, double unfishedT, Notes& notes) {
    if (const double cost = economy.effortCostUsd / unfishedT;
        cost > economy.priceInterceptUsdPerT &&
        cost <= mostTimesItsLike * economy.priceInterceptUsdPerT)
        notes << Note{Grade::TakeCare,
                      Tr::tr("Even from the unfished stock a tonne costs %1 to catch, which is "
                             "more than its price. Check the cost of effort θ and the price C1.")
                          .arg(units::usdPerTonne().format(cost)),
                      "economy.effort_cost_usd"};
}

} // namespace

std::optional<State<double>> unfishedStock(const Scenario& scenario) {
    constexpr int settling = 1000;
    constexpr int averaged = 200; // crowding may keep the stock cycling
    if (scenario.recruitment.p2PerT <= 0)
        return {};
    const Model model = scenario.model();
    const double crowdedT = 1 / scenario.recruitment.p2PerT;
    State<double> stock{crowdedT / (scenario.growth.juvenileWeightG * tonnesPerGram), crowdedT, 0};
    State<double> sum{};
    for (int season = 0; season < settling + averaged; ++season) {
        stock = model.next(stock, 0.0, 1.0, model.biology(season % 2));
        if (season >= settling)
            sum = {sum.number + stock.number, sum.adults + stock.adults,
                   sum.juveniles + stock.juveniles};
    }
    const State<double> typical = sum.scaled(1.0 / averaged);
    if (!(typical.total() < 1e6 * crowdedT))
        return {};
    return typical.total() > 1e-3 * crowdedT ? typical : State<double>{};
}

std::optional<QString> whyBeyondTheModel(const Scenario& scenario, double totalT) {
    const double unfishedT = unfishedStock(scenario).value_or(State<double>{}).total();
    const double ratio = totalT / unfishedT;
    if (unfishedT == 0 || totalT == 0 ||
        (ratio >= leastShareOfItsLike && ratio <= mostTimesUnfished))
        return {};
    return Tr::tr("A biomass of %1 is far from the range of this model, which holds %2 unfished.")
               .arg(formatTonnes(totalT), formatTonnes(unfishedT)) +
           ' ' + likelyUnitSlip(ratio);
}

std::optional<QString> whyNoRealCatch(double seasonCatchT, double totalT) {
    constexpr double leastFraction = 1e-3;
    constexpr double usualFraction = 0.2;
    if (seasonCatchT == 0 || seasonCatchT >= leastFraction * totalT)
        return {};
    return Tr::tr("A catch of %1 a season is next to nothing for a stock of %2.")
               .arg(formatTonnes(seasonCatchT), formatTonnes(totalT)) +
           ' ' + likelyUnitSlip(seasonCatchT / totalT / usualFraction);
}

Notes checkPlausibility(const Scenario& scenario) {
    Notes notes;
    const auto unfished = unfishedStock(scenario);
    if (!unfished) {
        notes << Note{
            Grade::TakeCare,
            Tr::tr("Nothing in this model limits the size of the stock. Check the density "
                   "dependence P2, the Ford slope ρ and the natural mortality."),
            "recruitment.p2_per_t"};
    } else if (unfished->total() == 0) {
        notes << Note{Grade::TakeCare,
                      Tr::tr("In a normal environment this stock dies out even without fishing. "
                             "Check the recruitment P1, the growth and the natural mortality."),
                      "recruitment.p1_per_t"};
    } else {
        checkReach(startState(scenario.stock).total(), unfished->total(), "stock.adult_biomass_t",
                   notes);
        checkReach(scenario.referencePoints.targetBiomassT, unfished->adults,
                   "reference_points.target_biomass_t", notes);
        checkEconomy(scenario.economy, unfished->total(), notes);
    }
    checkMeanWeight(scenario, notes);
    if (scenario.uncertainty.exists() && scenario.history.isOpen() && !drawsAreStale(scenario) &&
        presentStockOfFit(scenario).isAlarming)
        notes << Tr::tr(
                     "The survey of %1 is far lower than expected. The fit takes that partly for a "
                     "failed cruise, so its stock may be too high. This season's quotas and risks "
                     "are the more cautious of the fit's and the survey's at face value. The other "
                     "results start from the fit, and may look too safe in the first years.")
                     .arg(scenario.history.nameOf(scenario.history.presentSeason()));
    return notes;
}

std::optional<Problem> whySurveyIsStale(const Scenario& scenario) {
    const History& history = scenario.history;
    const int season = 2 * (scenario.stock.startYear.value_or(0) - history.firstYear) +
                       scenario.stock.firstSeason - history.firstSeason;
    if (season < 0 || season >= history.seasons())
        return {};
    const double sinceT =
        std::accumulate(history.catchT.begin() + season, history.catchT.end(), 0.0);
    if (sinceT == 0 && season + 1 == history.seasons())
        return {};
    return Problem{"stock.start_year",
                   Tr::tr("The decision table starts from the survey of %1, but the "
                          "history runs to %2, with %3 landed since. "
                          "Enter this season's survey before advising a quota.")
                       .arg(history.nameOf(season), history.nameOf(history.seasons() - 1),
                            formatTonnes(sinceT))};
}

} // namespace pesca::tradeoff
