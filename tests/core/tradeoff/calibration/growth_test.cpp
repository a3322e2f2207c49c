#include "core/tradeoff/calibration/growth.h"

#include "core/import/tradeoff/growth_table.h"
#include "tests/core/tradeoff/calibration/tables.h"

namespace pesca::calibration {
namespace {

// Ford growth with α = 10 g and ρ = 0.8, from 8 g at 0.75 years.
GrowthFit fitAtAges(std::initializer_list<double> ages) {
    QString csv = "edad,peso (g)\n";
    for (const double age : ages)
        csv += csvLine({age, 50 - 42 * std::pow(0.8, 2 * (age - 0.75))});
    return fitGrowth(tableOf(csv, growthColumns()));
}

TEST(Growth, FindsTheSeasonalLineHoweverTheAgesAreSpaced) {
    for (const GrowthFit& fit :
         {fitAtAges({0.75, 1.25, 1.75, 2.25}), fitAtAges({0.5, 1.5, 2.5, 3.5}),
          fitAtAges({3, 0.5, 0.6, 1, 1, 2.25})}) {
        EXPECT_RELATIVE(fit.alphaG.value, 10, 1e-6);
        EXPECT_RELATIVE(fit.rho.value, 0.8, 1e-6);
        EXPECT_RELATIVE(fit.juvenileWeightG.value(), 8, 1e-6);
    }
}

TEST(Growth, KeepsTheJuvenileWeightWhereNoFishIsThatYoung) {
    const GrowthFit fit = fitAtAges({1, 2, 3});
    EXPECT_FALSE(fit.rho.interval);
    const tradeoff::Scenario applied = withGrowth(anchoveta(), fit);
    EXPECT_EQ(applied.growth.juvenileWeightG, 7.7);
    EXPECT_RELATIVE(applied.growth.fordRho, 0.8, 1e-6);
    EXPECT_EQ(applied.about.sources.back().parameters, "growth.ford_alpha_g, growth.ford_rho");
}

TEST(Growth, AVonBertalanffyCurveGivesTheExamplesValues) {
    const GrowthFit fit = fitGrowth(VonBertalanffy{19.21, 0.83, -0.21, 0.003925, 3.2178});
    EXPECT_EQ(fit.weights.size(), 7U);
    EXPECT_NEAR(fit.alphaG.value, 11.7, 0.05);
    EXPECT_NEAR(fit.rho.value, 0.817, 0.0005);
    EXPECT_NEAR(fit.juvenileWeightG.value(), 7.7, 0.05);
    EXPECT_FALSE(fit.alphaG.interval);
    // Weight in proportion to length follows Ford's line exactly.
    EXPECT_RELATIVE(fitGrowth(VonBertalanffy{20, 0.8, 0, 1, 1}).rho.value, std::exp(-0.4), 1e-12);
}

TEST(Growth, RefusesWeightsThatGiveNoUsableLine) {
    EXPECT_CONTAINS(test::inputErrorOf([] { fitAtAges({1, 2}); }), "at least 3");
    const GrowthFit shrinking =
        fitGrowth(tableOf("age,weight\n1,40\n1.5,30\n2,24\n2.5,21\n", growthColumns()));
    EXPECT_CONTAINS(test::inputErrorOf([&] { withGrowth(anchoveta(), shrinking); }),
                    "rise with age");
}

TEST(Growth, AnAdultIsAJuvenileAfterTwoStepsOfFordsLine) {
    EXPECT_RELATIVE(adultWeightG({.juvenileWeightG = 5, .fordAlphaG = 10, .fordRho = 0.8}), 21.2,
                    1e-12);
}

} // namespace
} // namespace pesca::calibration
