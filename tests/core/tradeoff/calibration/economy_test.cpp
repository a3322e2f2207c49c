#include "core/tradeoff/calibration/economy.h"

#include "core/import/tradeoff/price_table.h"
#include "core/import/tradeoff/survey_table.h"
#include "tests/core/tradeoff/calibration/tables.h"

namespace pesca::calibration {
namespace {

double priceAt(double seasonT) {
    return 420 - 3e-5 * seasonT;
}

PriceFit priceFitOf(const QString& csv, const PriceOptions& options = {}) {
    const DataTable table = tableOf(csv, priceColumns());
    return fitPrice(table, table, options);
}

void expectExamplesPrice(const PriceFit& fit) {
    EXPECT_RELATIVE(fit.interceptUsdPerT.value, 420, 1e-10);
    EXPECT_RELATIVE(fit.slopeUsdPerT2.value, 3e-5, 1e-10);
}

TEST(Economy, SplitsYearlyLandingsIntoSeasons) {
    for (const double share : {0.5, 0.7}) {
        QString csv = "año,desembarque,precio\n";
        for (int year = 0; year < 5; ++year) {
            const double tonnes = 2e6 + year * 1e6;
            csv += csvLine(
                {2000.0 + year, tonnes,
                 share * priceAt(share * tonnes) + (1 - share) * priceAt((1 - share) * tonnes)});
        }
        expectExamplesPrice(priceFitOf(csv, {.firstSeasonShare = share}));
    }
}

TEST(Economy, TakesSeasonsAsTheyAreAndAddsUpMonths) {
    expectExamplesPrice(
        priceFitOf("temporada,captura,precio\n2001-I,1e6,390\n2001-II,2e6,360\n2002-I,4e6,300\n"));
    expectExamplesPrice(priceFitOf("year,catch,price\n2001,1e6,390\n2001,2e6,360\n2002,4e6,300\n",
                                   {.rowsAreSeasons = true}));
    expectExamplesPrice(priceFitOf("year,month,catch,price\n2001,4,1e6,390\n2001,11,2e6,360\n"
                                   "2002,4,3e6,290\n2002,5,1e6,330\n"));
}

TEST(Economy, JoinsTwoTablesByYear) {
    const PriceFit fit = fitPrice(
        tableOf("year,usd_per_t\n2000,500\n2001,390\n2002,360\n2003,300\n", priceColumns()),
        tableOf("year,catch_t\n2003,8e6\n2002,4e6\n2001,2e6\n1990,1e6\n", catchColumns()));
    expectExamplesPrice(fit);
    EXPECT_CONTAINS(fit.warnings.join(' '), "landings: 2000.");
    EXPECT_CONTAINS(test::inputErrorOf([] { priceFitOf("year,price\n2001,3\n2002,4\n"); }),
                    "a second table with the landings");
}

TEST(Economy, AYearlyPriceMeetsTheRealSplitOfItsSeasons) {
    const PriceFit fit =
        fitPrice(tableOf("year,price\n2001,390\n2002,345\n2003,300\n2004,1\n", priceColumns()),
                 tableOf("season,catch\n2001-I,1e6\n2001-II,1e6\n2002-I,3e6\n2002-II,1e6\n"
                         "2003-I,4e6\n2003-II,0\n2004-I,2e6\n",
                         catchColumns()));
    expectExamplesPrice(fit);
    EXPECT_CONTAINS(fit.warnings.join(' '), "landings: 2004.");
}

TEST(Economy, DoesNotApplyAPriceThatRisesWithLandings) {
    const PriceFit fit = priceFitOf("catch,price\n1e6,100\n2e6,130\n3e6,140\n");
    EXPECT_CONTAINS(test::inputErrorOf([&] { withPrice(anchoveta(), fit); }),
                    "rises with the landings");
    EXPECT_EQ(withPrice(anchoveta(), priceFitOf("catch,price\n1e6,110\n2e6,110\n7e6,110\n"))
                  .economy.priceSlopeUsdPerT2,
              0);
}

TEST(Economy, TheCostGivesTheMarginAtTheMeanCatch) {
    const ObservedMeans means = observedMeans(
        tableOf("year,biomass,catch\n2000,,9e6\n2001,10e6,5e6\n2002,11.2e6,5.4e6\n2003,1e6,1e6\n",
                biomassAndCatchColumns()),
        YearSpan{2000, 2002});
    EXPECT_DOUBLE_EQ(means.biomassT, 10.6e6);
    EXPECT_DOUBLE_EQ(means.seasonCatchT, 2.6e6);
    const Fitted price{priceUnder(anchoveta().economy, 2.6e6)};
    EXPECT_RELATIVE(estimateCost(price, 0.5, means).effortCostUsd.value, 1.8e9, 0.01);
    tradeoff::Scenario schooling = anchoveta();
    schooling.economy.stockElasticity = 0.2;
    schooling.economy.referenceBiomassT = 2 * means.biomassT;
    const double revenue = price.value * means.seasonCatchT;
    EXPECT_RELATIVE(withCost(schooling, estimateCost(price, 0.3, means, schooling.economy))
                        .model()
                        .profit(means.seasonCatchT, means.fraction()),
                    0.3 * revenue, 1e-9);
    const tradeoff::Model model = withCost(anchoveta(), estimateCost(price, 0.3, means)).model();
    EXPECT_RELATIVE(model.profit(2.6e6, means.fraction()), 0.3 * price.value * 2.6e6, 1e-12);
}

} // namespace
} // namespace pesca::calibration
