#include "core/tradeoff/plausibility.h"

#include "core/common/number_text.h"

#include <numeric>

namespace pesca::tradeoff {
namespace {

// The anchoveta's deepest collapses left over a hundredth of the unfished stock.
constexpr double leastShareOfUnfished = 1.0 / 300;

// The strongest El Niño of the examples gives a Q of about 4.
constexpr double mostBelievedQ = 10;
// Real weights and margins lie well within this ratio, and a slip of unit is a thousand.
constexpr double mostRatio = 300;

void checkClimate(const Scenario& scenario, Notes& notes) {
    const auto check = [&](double q, const QString& field) {
        if (q > mostBelievedQ)
            notes << Note{Grade::Implausible,
                          Tr::tr("A Q of %1 is far beyond any El Niño. Q is 1 in a normal season, "
                                 "and is not a temperature.")
                              .arg(formatNumber(q)),
                          field};
    };
    check(scenario.currentQ.value_or(1), "decision.current_q");
    for (std::size_t index = 0; index < scenario.environments.size(); ++index) {
        const Climate& climate = scenario.environments[index].climate;
        if (const auto* constant = std::get_if<ConstantEnvironment>(&climate))
            check(constant->q, QString("environment.%1.q").arg(index + 1));
        if (const auto* lognormal = std::get_if<LognormalEnvironment>(&climate))
            check(lognormal->mean, QString("environment.%1.mean").arg(index + 1));
    }
}

void checkGrowth(const Growth& growth, Notes& notes) {
    const double ratio = growth.fordAlphaG / growth.juvenileWeightG;
    if (ratio > 0 && std::max(ratio, 1 / ratio) > mostRatio)
        notes << Note{Grade::Implausible,
                      Tr::tr("A juvenile of %1 does not suit a Ford intercept α of %2. Check that "
                             "both are in grams.")
                          .arg(units::grams().format(growth.juvenileWeightG),
                               units::grams().format(growth.fordAlphaG)),
                      "growth.juvenile_weight_g"};
}

void checkMeanWeight(const Scenario& scenario, Notes& notes) {
    const Stock& stock = scenario.stock;
    const Growth& growth = scenario.growth;
    if (stock.adultBiomassT == 0 && stock.adultNumber == 0)
        return;
    const double weightG = stock.adultBiomassT / stock.adultNumber / tonnesPerGram;
    const double heaviestG = growth.fordRho < 1 ? std::max(growth.fordAlphaG / (1 - growth.fordRho),
                                                           growth.juvenileWeightG)
                                                : HUGE_VAL;
    const double excess = std::max(weightG / heaviestG, growth.juvenileWeightG / weightG);
    if (stock.adultNumber == 0)
        notes << Note{Grade::Implausible,
                      Tr::tr("The starting stock has an adult biomass, but no adults."),
                      "stock.adult_number"};
    else if (excess > 1)
        notes << Note{excess > 2 ? Grade::Implausible : Grade::TakeCare,
                      Tr::tr("The starting stock has a mean adult weight of %1, which the growth "
                             "parameters cannot give. Check the adult biomass and number.")
                          .arg(units::grams().format(weightG)),
                      "stock.adult_number"};
}

void checkReferencePoints(const ReferencePoints& points, double unfishedAdultsT,
                          std::vector<Problem>& slips) {
    const QString unfished = formatTonnes(unfishedAdultsT);
    if (const double ratio = points.targetBiomassT / unfishedAdultsT; ratio > mostTimesUnfished)
        slips.push_back(
            {"reference_points.target_biomass_t",
             Tr::tr("The target biomass of %1 is out of reach: unfished, the model holds "
                    "%2 of adults.")
                     .arg(formatTonnes(points.targetBiomassT), unfished) +
                 ' ' + likelyUnitSlip(ratio)});
    for (const auto& [tonnes, key] : {std::pair(points.limitBiomassT, "limit_biomass_t"),
                                      std::pair(points.targetBiomassT, "target_biomass_t")}) {
        if (const double ratio = tonnes / unfishedAdultsT;
            ratio > 0 && ratio < leastShareOfUnfished)
            slips.push_back({QString("reference_points.") + key,
                             Tr::tr("A reference point of %1 is so low that it hides every risk: "
                                    "unfished, the model holds %2 of adults.")
                                     .arg(formatTonnes(tonnes), unfished) +
                                 ' ' + likelyUnitSlip(ratio)});
    }
}

// The price must still be positive at a modest catch, and a modest effort within its means.
void checkEconomy(const Economy& economy, double unfishedT, Notes& notes) {
    const double modestCatchT = unfishedT / 100;
    if (economy.priceInterceptUsdPerT > 0 &&
        economy.priceSlopeUsdPerT2 * modestCatchT > economy.priceInterceptUsdPerT)
        notes << Note{
            Grade::TakeCare,
            Tr::tr("The price falls to zero at a catch of only %1 a season. Check the "
                   "unit of the fall in price C2.")
                .arg(formatTonnes(economy.priceInterceptUsdPerT / economy.priceSlopeUsdPerT2)),
            "economy.price_slope_usd_per_t2"};
    if (economy.effortCostUsd > economy.priceInterceptUsdPerT * unfishedT)
        notes << Note{Grade::TakeCare,
                      Tr::tr("Even from the unfished stock a tonne costs %1 to catch, which is "
                             "more than its price. Check the cost of effort θ and the price C1.")
                          .arg(units::usdPerTonne().format(economy.effortCostUsd / unfishedT)),
                      "economy.effort_cost_usd"};
    if (economy.effortCostUsd > 0 &&
        mostRatio * economy.effortCostUsd < economy.priceInterceptUsdPerT * unfishedT)
        notes << Note{Grade::TakeCare,
                      Tr::tr("A tonne costs only %1 to catch, and sells at %2. Check the units of "
                             "the cost of effort θ and the price C1.")
                          .arg(units::usdPerTonne().format(economy.effortCostUsd / unfishedT),
                               units::usdPerTonne().format(economy.priceInterceptUsdPerT)),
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
        stock = model.next(stock, 0.0, 1.0, season % 2);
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
        (ratio >= leastShareOfUnfished && ratio <= mostTimesUnfished))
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
        checkEconomy(scenario.economy, unfished->total(), notes);
    }
    checkMeanWeight(scenario, notes);
    checkGrowth(scenario.growth, notes);
    checkClimate(scenario, notes);
    return notes;
}

Notes checkSurveyIsCurrent(const Scenario& scenario) {
    const History& history = scenario.history;
    const int season = 2 * (scenario.stock.startYear.value_or(0) - history.firstYear) +
                       scenario.stock.firstSeason - history.firstSeason;
    if (season < 0 || season >= history.seasons())
        return {};
    const double sinceT =
        std::accumulate(history.catchT.begin() + season, history.catchT.end(), 0.0);
    if (sinceT == 0 && season + 1 == history.seasons())
        return {};
    return Notes() << Note{Grade::TakeCare,
                           Tr::tr("The decision table starts from the survey of %1, but the "
                                  "history runs to %2, with %3 landed since. "
                                  "Enter this season's survey before advising a quota.")
                               .arg(history.nameOf(season), history.nameOf(history.seasons() - 1),
                                    formatTonnes(sinceT)),
                           "stock.start_year"};
}

std::vector<Problem> findUnitSlips(const Scenario& scenario) {
    std::vector<Problem> slips;
    const auto unfished = unfishedStock(scenario);
    if (!unfished || unfished->total() == 0)
        return slips;
    const Stock& stock = scenario.stock;
    if (const auto why = whyBeyondTheModel(scenario, startState(stock).total()))
        slips.push_back({stock.juvenileBiomassT > stock.adultBiomassT ? "stock.juvenile_biomass_t"
                                                                      : "stock.adult_biomass_t",
                         Tr::tr("The starting stock is not plausible.") + ' ' + *why});
    checkReferencePoints(scenario.referencePoints, unfished->adults, slips);
    return slips;
}

} // namespace pesca::tradeoff
