#include "core/conditioning/history_fit.h"

#include "core/calibration/hindcast.h"
#include "core/conditioning/history_table.h"
#include "tests/support/simulated_history.h"
#include "tests/support/support.h"

namespace pesca::conditioning {
namespace {

using tradeoff::Scenario;

Scenario fitted() {
    return test::example<Scenario>("anchoveta-ajustada.pesca");
}

ReadHistory historyOf(const QByteArray& csv, const std::optional<ClimateIndex>& climate = {}) {
    return readHistory(readTable(tableFromBytes(csv, "a.csv"), calibration::historyColumns()),
                       climate);
}

TEST(StateSpace, ItsGradientIsThatOfItsDensityAndItsStepsThoseOfTheModel) {
    for (const RecruitmentForm form : tradeoff::recruitmentForms) {
        for (const auto response : {tradeoff::Response::Linear, tradeoff::Response::Exponential}) {
            Scenario scenario = fitted();
            scenario.recruitment.response = response;
            scenario.growth.rhoSensitivity = 0.1;
            const StateSpace space(scenario, form);
            const Target target = space.target();
            std::vector<double> gradient(target.dimensions);
            RandomStream(1, RandomPurpose::Bootstrap).fillNormals(0, gradient);
            const std::vector<double> point = target.start(gradient);
            target.logDensity(point, gradient);
            std::vector<double> unused(point.size());
            for (std::size_t index = 0; index < point.size(); ++index) {
                const auto at = [&](double step) {
                    std::vector<double> moved = point;
                    moved[index] += step;
                    return target.logDensity(moved, unused);
                };
                EXPECT_NEAR(gradient[index], (at(1e-5) - at(-1e-5)) / 2e-5,
                            1e-4 * (1 + std::abs(gradient[index])))
                    << index;
            }
            const Parameters parameters = space.parametersAt(point);
            const std::vector<Stock> stocks = space.stocksAt(point);
            for (int season = 0; season + 1 < int(stocks.size()); ++season) {
                const Stock next =
                    space.next(space.modelOf(parameters), parameters, stocks[season], season, 0);
                EXPECT_RELATIVE(stocks[season + 1].adults, next.adults, 1e-10);
                EXPECT_RELATIVE(stocks[season + 1].number, next.number, 1e-10);
            }
        }
    }
}

// The reference is a particle-filter sampler, two of whose chains differed by up to 10% in a median
// and 20% in a tail.
TEST(HistoryFit, MatchesTheReferencePosteriorsAndSkillAndAppliesAgainAsItWas) {
    using Quantiles = std::array<double, 3>;
    const std::array<std::array<Quantiles, 8>, 2> reference{{{{{351e3, 173e3, 653e3},
                                                               {3.24e-7, 2.0e-7, 4.3e-7},
                                                               {0.61, 0.27, 1.25},
                                                               {0.416, 0.29, 0.59},
                                                               {0.157, 0.12, 0.20},
                                                               {0.234, 0.17, 0.32},
                                                               {0.773, 0.63, 0.95},
                                                               {0.076, 0.036, 0.137}}},
                                                             {{{202e3, 97.5e3, 464e3},
                                                               {4.63e-7, 1.3e-7, 12.6e-7},
                                                               {0.63, 0.33, 1.06},
                                                               {0.487, 0.35, 0.68},
                                                               {0.160, 0.13, 0.21},
                                                               {0.215, 0.16, 0.29},
                                                               {0.789, 0.65, 0.96},
                                                               {0.125, 0.056, 0.232}}}}};
    const Scenario scenario = fitted();
    const HistoryFit fit = fitHistory(scenario);
    ASSERT_TRUE(fit.converged());
    for (int curve = 0; curve < 2; ++curve) {
        for (int index = 0; index < tradeoff::estimatedCount; ++index) {
            const Spread spread = fit.curves[curve].spreadOf(Estimated(index));
            EXPECT_RELATIVE(spread.median, reference[curve][index][0], 0.12);
            EXPECT_RELATIVE(spread.low90, reference[curve][index][1], 0.25);
            EXPECT_RELATIVE(spread.high90, reference[curve][index][2], 0.25);
        }
        EXPECT_NEAR(fit.curves[curve].rmsLogError.value(), curve == 0 ? 0.28 : 0.33, 0.015);
        EXPECT_RELATIVE(fit.curves[curve].totalT.back().median, curve == 0 ? 7.6e6 : 7.3e6, 0.05);
    }
    EXPECT_NEAR(fit.seasonalMeanError.value(), 0.22, 0.005);

    const Scenario again = withFit(scenario, fit);
    EXPECT_TRUE(essenceOfFit(again) == essenceOfFit(scenario))
        << "a fit must not become its own prior";
    EXPECT_EQ(again.environmentNames(), scenario.environmentNames());
    EXPECT_EQ(startState(again.stock).total(), 5.12e6)
        << "the last survey, and not the fitted stock";
    EXPECT_EQ(again.simulatedStock().startYear, 2027);
    EXPECT_NEAR(again.management.surveyCv.value()[0], std::sqrt(std::expm1(2 * 0.158 * 0.158)),
                0.015);
    EXPECT_TRUE(departuresFromFit(again).isEmpty());
}

TEST(HistoryFit, HeldOutSurveysPlayNoPartInTheirPrediction) {
    Scenario scenario = test::simulateHistory(RecruitmentForm::Ricker, 16, 3, 0).scenario;
    scenario.history.heldOutSeasons = 2;
    const HistoryFit fit = fitHistory(scenario);
    *scenario.history.biomassT.back() *= 2;
    const HistoryFit other = fitHistory(scenario);
    const HeldOutPrediction prediction = fit.curves[0].heldOut.value();
    ASSERT_EQ(prediction.predictedT.size(), 2);
    EXPECT_EQ(prediction.predictedT[1].median,
              other.curves[0].heldOut.value().predictedT[1].median);
    const auto miss = [&](int season) {
        return std::log(*fit.history().biomassT[14 + season] /
                        prediction.predictedT[season].median);
    };
    EXPECT_NEAR(prediction.rmsLogError.value(), std::hypot(miss(0), miss(1)) / std::sqrt(2), 1e-12);
}

TEST(HistoryFit, SaysWhyItCannotFit) {
    const auto reasonWith = [](const std::function<void(tradeoff::History&)>& change) {
        Scenario scenario = fitted();
        change(scenario.history);
        return test::inputErrorOf([&] { fitHistory(scenario); });
    };
    EXPECT_CONTAINS(reasonWith([](auto& history) {
                        history.spawnersT.clear();
                        std::fill(history.biomassT.begin() + 5, history.biomassT.end(),
                                  std::nullopt);
                    }),
                    "at least 8 seasons, and there are 5");
    EXPECT_CONTAINS(reasonWith([](auto& history) {
                        for (double& tonnes : history.catchT)
                            tonnes *= 1000;
                    }),
                    "No stock could yield");
    EXPECT_CONTAINS(reasonWith([](auto& history) {
                        for (double& tonnes : history.catchT)
                            tonnes /= 1000;
                    }),
                    "next to nothing");
    EXPECT_CONTAINS(reasonWith([](auto& history) { history.catchT[20] *= 10; }),
                    "the catch of 2010-I: it is more than twice");
    EXPECT_CONTAINS(reasonWith([](auto& history) {
                        for (auto& tonnes : history.spawnersT)
                            tonnes = tonnes ? std::optional(*tonnes / 1000) : tonnes;
                    }),
                    "cannot be one stock");
    EXPECT_CONTAINS(reasonWith([](auto& history) { history.heldOutSeasons = 50; }),
                    "Predict fewer seasons");
    EXPECT_CONTAINS(test::inputErrorOf([] {
                        historyOf("season,catch_t,biomass_t\n2001-I,1,9\n2001-II,,8\n2002-I,2,7\n");
                    }),
                    "no catch for 2001-II");
}

TEST(HistoryFit, DrawsThatDidNotConvergeAreNeverApplied) {
    HistoryFit fit{fitted()};
    fit.curves[0].convergence = {1.0, 900};
    fit.curves[1].convergence = {1.3, 900};
    EXPECT_THROW(withFit(fitted(), fit), Failure);
}

TEST(HistoryTable, AnUnfinishedSeasonOfTheIndexIsUsedButNotStandardisedWith) {
    const ClimateIndex index{.name = "ICEN",
                             .seasons = {{2000, 2, 3}, {2001, 1, -1}, {2001, 2, 1}},
                             .unfinished = SeasonIndex{2002, 1, 9}};
    const ReadHistory read =
        historyOf("season,catch_t,biomass_t\n2001-I,1,9\n2001-II,0,\n2002-I,2,7\n", index);
    EXPECT_EQ(read.history.climate, (Series{-1, 0, 4}));
    EXPECT_EQ(read.history.biomassT, (Series{9, {}, 7}));
    EXPECT_CONTAINS(read.notes.texts().join(' '), "2002-I is the mean of the months");
    EXPECT_EQ(withClimate(read.history, climateIndexIn(read.history).value()).history.climate,
              read.history.climate);
}

} // namespace
} // namespace pesca::conditioning
