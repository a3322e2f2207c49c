#include "core/import/surplus/data_import.h"
#include "core/statistics/summaries.h"
#include "tests/core/surplus/simulated_stock.h"
#include "tests/support/support.h"

namespace pesca::surplus {
namespace {

TEST(Production, MsyIsTheTopOfTheCurveAndHoldsTheStockSteady) {
    for (const double p : {0.0, 1e-9, 0.4, 1.0, 3.0}) {
        const Production production{0.5, 200, p};
        const double biomass = production.biomassAtMsy();
        EXPECT_RELATIVE(production.msy(), (SimulatedStock{0.5, 200, p}.msy()), 1e-6);
        EXPECT_RELATIVE(production.next(biomass, production.msy()), biomass, 1e-12);
        for (const double other : {0.99 * biomass, 1.01 * biomass})
            EXPECT_LT(other * production.growthRate(other), production.msy());
        EXPECT_EQ(production.next(production.next(10, 100), 0), 0);
    }
}

TEST(Dynamic, AlbacoreGivesTheReferenceFigures) {
    const QString path = test::sharedDataFile("albacore-catch-cpue.csv");
    if (path.isEmpty())
        GTEST_SKIP();
    const DynamicFit fit =
        dynamicFitOf(withImportedData({}, readTable(openTable(path), wantedDataColumns())));
    EXPECT_NEAR(fit.estimate.production.r, 0.31972, 1e-5);
    EXPECT_NEAR(fit.estimate.production.k, 243.37, 1e-2);
    EXPECT_NEAR(fit.estimate.q, 0.26420, 1e-5);
    EXPECT_NEAR(fit.estimate.production.msy(), 19.453, 1e-3);
    EXPECT_TRUE(fit.bounds.empty());
}

// From the same least squares by SciPy's Nelder-Mead.
TEST(Dynamic, TheSimulatedExampleMatchesAnIndependentFit) {
    const DynamicFit fit = dynamicFitOf(test::example<Scenario>("stock-simulado.pesca"));
    EXPECT_RELATIVE(fit.estimate.production.r, 0.480096, 1e-5);
    EXPECT_RELATIVE(fit.estimate.production.k, 1143.449, 1e-5);
    EXPECT_RELATIVE(fit.estimate.q, 0.00209699, 1e-5);
}

TEST(Dynamic, TheExerciseGivesAPoorlyDeterminedMsy) {
    const Assessment result = assessBiomass(test::example<Scenario>("anchoveta-1960-1971.pesca"));
    EXPECT_NEAR(result[Estimated::Msy], 19.7, 0.05);
    EXPECT_GT(result.estimates.at(Estimated::Msy).interval.value().high, 100);
    EXPECT_CONTAINS(cautionText(result), "beyond the highest observed");
    EXPECT_CONTAINS(cautionText(result), "r stops at a bound in");
    EXPECT_CONTAINS(cautionText(result), "explains only");
}

TEST(Dynamic, RecoversKnownParametersFromExactSeries) {
    for (const double p : {0.0, 0.5, 1.0, 2.5}) {
        for (const double r : {0.1, 0.4, 1.1}) {
            for (const double start : {1.0, 0.6}) {
                SCOPED_TRACE(testing::Message() << "p " << p << ", r " << r << ", start " << start);
                const SimulatedStock stock{.r = r, .p = p, .initialFraction = start};
                const DynamicEstimate found = dynamicFitOf(stock.scenario()).estimate;
                EXPECT_RELATIVE(found.production.r, r, 1e-4);
                EXPECT_RELATIVE(found.production.k, stock.k, 1e-4);
                EXPECT_NEAR(found.production.p, p, 1e-4);
                EXPECT_RELATIVE(found.q, stock.q, 1e-4);
                EXPECT_RELATIVE(estimatesOf(found, {}).at(Estimated::Effort).value,
                                r / (1 + p) / stock.q, 1e-4);
            }
        }
    }
}

TEST(Dynamic, EstimatesTheStartOnlyWhereTheDataAskForIt) {
    for (const double p : {0.0, 1.0, 2.5}) {
        for (const double start : {1.0, 0.7, 0.3, 0.1}) {
            SCOPED_TRACE(testing::Message() << "p " << p << ", start " << start);
            const SimulatedStock stock{.p = p, .initialFraction = start};
            Scenario scenario = stock.scenario();
            scenario.dynamic.initialBiomassFraction.reset();
            const DynamicFit fit = dynamicFitOf(scenario);
            EXPECT_EQ(fit.design.initialFraction.has_value(), start == 1);
            EXPECT_RELATIVE(fit.estimate.initialFraction, start, 1e-3);
            EXPECT_RELATIVE(fit.estimate.production.msy(), stock.msy(), 1e-3);
        }
    }
}

TEST(Dynamic, ACpueIsFittedAtItsTimeOfYear) {
    Scenario scenario = SimulatedStock().scenario();
    DataColumns& data = scenario.data;
    for (std::size_t row = 0; row + 1 < data.year.size(); ++row) {
        data.year[row] += 0.75;
        data.cpue[row] = std::pow(*data.cpue[row], 0.25) * std::pow(*data.cpue[row + 1], 0.75);
    }
    const DynamicEstimate found = dynamicFitOf(scenario).estimate;
    EXPECT_RELATIVE(found.production.r, 0.4, 1e-5);
    EXPECT_RELATIVE(found.production.k, 1000, 1e-5);
}

TEST(Dynamic, NeverFitsWorseThanTheTrueParameters) {
    const RandomStream draw(3, RandomPurpose::StartingPoints);
    for (std::uint32_t trial = 0; trial < 150; ++trial) {
        SimulatedStock stock{.r = 0.05 + 1.2 * draw.uniform(trial, 0),
                             .p = std::array{1.0, 0.0, 2.0}.at(trial % 3),
                             .years = 12 + int(48 * draw.uniform(trial, 1)),
                             .peakLoad = 0.8 + 1.7 * draw.uniform(trial, 2)};
        const Scenario exact = stock.scenario();
        stock.sigma = 0.3 * draw.uniform(trial, 3);
        const Scenario noisy = stock.scenario(trial);
        std::vector<double> errors(stock.years);
        for (int year = 0; year < stock.years; ++year)
            errors[year] = std::log(noisy.data.cpue[year].value() / exact.data.cpue[year].value());
        EXPECT_LE(dynamicFitOf(noisy).estimate.squares,
                  std::pow(standardDeviation(errors), 2) * (stock.years - 1))
            << "trial " << trial;
    }
}

TEST(Dynamic, IsNearlyUnbiasedUnderNoise) {
    const SimulatedStock stock{.sigma = 0.15};
    std::vector<double> yields;
    std::vector<double> sigmas;
    for (std::uint32_t replicate = 0; replicate < 100; ++replicate) {
        const DynamicFit fit = dynamicFitOf(stock.scenario(replicate));
        yields.push_back(fit.estimate.production.msy());
        sigmas.push_back(fit.sigma);
    }
    EXPECT_RELATIVE(mean(yields), stock.msy(), 0.02);
    EXPECT_RELATIVE(mean(sigmas), stock.sigma, 0.05);
}

TEST(Dynamic, UnitsDoNotChangeTheFit) {
    for (const double p : {0.0, 1.0, 2.0}) {
        Scenario scenario = SimulatedStock{.p = p, .sigma = 0.1}.scenario();
        const DynamicEstimate before = dynamicFitOf(scenario).estimate;
        for (std::size_t row = 0; row < scenario.data.year.size(); ++row) {
            scenario.data.catches[row] = scenario.data.catches[row].value() * 1e9;
            scenario.data.cpue[row] = scenario.data.cpue[row].value() * 1e-7;
        }
        const DynamicEstimate after = dynamicFitOf(scenario).estimate;
        EXPECT_RELATIVE(after.production.r, before.production.r, 1e-5);
        EXPECT_RELATIVE(after.production.k, before.production.k * 1e9, 1e-5);
        EXPECT_RELATIVE(after.q, before.q * 1e-16, 1e-5);
    }
}

TEST(Dynamic, TakesGapsALateIndexAZeroCatchAndAnyOrder) {
    Scenario scenario{.method = Method::Dynamic};
    double biomass = 500;
    for (int year = 0; year < 24; ++year) {
        const double taken = year == 15 ? 0 : (year < 15 ? 0.025 * (year + 1) : 0.1) * biomass;
        const bool indexed = year >= 6 && year % 4 != 3;
        scenario.data.year.insert(scenario.data.year.begin(), 2000 + year);
        scenario.data.catches.insert(scenario.data.catches.begin(), taken);
        scenario.data.cpue.insert(scenario.data.cpue.begin(),
                                  indexed ? std::optional(0.01 * biomass) : std::nullopt);
        biomass += 0.5 * biomass * (1 - biomass / 500) - taken;
    }
    const Assessment result = assess(scenario);
    EXPECT_RELATIVE(result[Estimated::Msy], 62.5, 1e-5);
    EXPECT_RELATIVE(result.dynamic->biomass.back(), biomass, 1e-4);
    ASSERT_EQ(cautionsOf(result).size(), 1);
    EXPECT_EQ(cautionsOf(result)[0], exactFitCaution());
}

TEST(Dynamic, AYearSwitchedOffLosesItsCpueAndKeepsItsCatch) {
    Scenario scenario = SimulatedStock().scenario();
    scenario.data.cpue[10] = 50;
    EXPECT_RELATIVE(dynamicFitOf(withYearToggled(scenario, 2000)).estimate.production.msy(), 100,
                    1e-5);
}

TEST(Dynamic, ASetShapeIsHeld) {
    Scenario scenario = SimulatedStock{.sigma = 0.1}.scenario();
    const double schaefer = dynamicFitOf(scenario).estimate.production.msy();
    scenario.model = Model::PellaTomlinson;
    scenario.dynamic.shape = 1;
    EXPECT_EQ(dynamicFitOf(scenario).estimate.production.msy(), schaefer);
}

TEST(Dynamic, HasNoMsyWhereCatchesLeaveNoMark) {
    for (const double trend : {0.0, 0.02}) {
        Scenario scenario = SimulatedStock{.years = 12}.scenario();
        for (int year = 0; year < 12; ++year) {
            scenario.data.catches[year] = 10;
            scenario.data.cpue[year] = 1 + trend * year;
        }
        const Assessment result = assess(scenario);
        EXPECT_FALSE(result.hasMsy());
        EXPECT_CONTAINS(cautionText(result), "leave no mark");
    }
}

TEST(Dynamic, HasNoMsyWhereCpueRisesWithEffort) {
    const RandomStream noise(9, RandomPurpose::Survey);
    for (std::uint32_t trial = 0; trial < 30; ++trial) {
        Scenario scenario{.method = Method::Dynamic, .dynamic = {.initialBiomassFraction = 1}};
        for (std::uint32_t year = 0; year < 12; ++year) {
            scenario.data.year.push_back(2000 + year);
            scenario.data.effort.emplace_back(10 + 2 * year);
            scenario.data.cpue.emplace_back(
                std::exp(0.05 * year + 0.15 * noise.normal(trial, year)));
        }
        const Assessment result = assess(scenario);
        EXPECT_FALSE(result.hasMsy());
        EXPECT_CONTAINS(cautionText(result), "do not explain");
    }
}

TEST(Dynamic, ReportsEstimatesAtABound) {
    Scenario mined = SimulatedStock{.years = 12}.scenario();
    for (int year = 0; year < 12; ++year) {
        mined.data.catches[year] = 50;
        mined.data.cpue[year] = 1000 - 50 * year;
    }
    EXPECT_CONTAINS(cautionText(assess(mined)), "r stopped at its bound");
    EXPECT_FALSE(assess(mined).hasMsy());

    Scenario fox = SimulatedStock{.p = 0}.scenario();
    fox.model = Model::PellaTomlinson;
    EXPECT_CONTAINS(cautionText(assess(fox)), "those of Fox's model");
    EXPECT_TRUE(assess(fox).hasMsy());

    Scenario scarce = SimulatedStock{.initialFraction = 0.04, .peakLoad = 1.2}.scenario();
    scarce.dynamic.initialBiomassFraction.reset();
    EXPECT_EQ(whyNoMsy(assess(scarce)).value().tag, "the start at its bound");

    Scenario emptied = SimulatedStock().scenario();
    emptied.data.catches.back() = 1100;
    EXPECT_CONTAINS(cautionText(assess(emptied)), "takes the whole stock");
}

TEST(Dynamic, RefusesDataThatItCannotFollow) {
    const auto errorFor = [](const Scenario& scenario) {
        return test::inputErrorOf([&] { assess(scenario); });
    };
    Scenario scenario = SimulatedStock().scenario();
    scenario.data.catches[5].reset();
    EXPECT_CONTAINS(errorFor(scenario), "none for 1995");
    std::ranges::fill(scenario.data.catches, 0.0);
    EXPECT_CONTAINS(errorFor(scenario), "Every catch is zero");
    EXPECT_CONTAINS(errorFor(SimulatedStock{.years = 4}.scenario()), "Too few years");
    EXPECT_CONTAINS(errorFor({.method = Method::Dynamic}), "Too few years");
}

} // namespace
} // namespace pesca::surplus
