#include "core/tradeoff/history_fit/history_fit.h"

#include "core/import/tradeoff/history_table.h"
#include "core/import/tradeoff/survey_table.h"
#include "core/tradeoff/calibration/hindcast.h"
#include "core/tradeoff/history_fit/new_survey.h"
#include "core/tradeoff/history_fit/particle_filter.h"
#include "core/tradeoff/simulation/simulator.h"
#include "tests/support/simulated_history.h"
#include "tests/support/support.h"

#include <QRegularExpression>

#include <numbers>

namespace pesca::history_fit {
namespace {

using tradeoff::Scenario;

Scenario fitted() {
    return test::example<Scenario>("anchoveta-ajustada.pesca");
}

ReadHistory historyOf(const QByteArray& csv, const std::optional<ClimateIndex>& climate = {}) {
    return readHistory(readTable(tableFromBytes(csv, "a.csv"), calibration::historyColumns()),
                       climate);
}

// Without noise in the stock, only its start is unknown, and two integrals give the likelihood.
TEST(ParticleFilter, EstimatesTheLikelihoodWithoutBias) {
    const test::SimulatedHistory made = test::simulateHistory(RecruitmentForm::Ricker, 6, 2, 0);
    const StateSpace space(made.scenario);
    Parameters parameters = made.truth;
    parameters[Estimated::Sigma] = parameters[Estimated::StockNoise] = 1e-9;
    const HistoryRun run(space, RecruitmentForm::Ricker, parameters);
    const auto density = [&](double survey, double model, Estimated error) {
        const double t = std::log(survey / model) / parameters[error];
        return std::pow(1 + t * t / 4, -2.5) / parameters[error];
    };
    double exact = 0;
    for (const double first : evenlySpaced(-5, 5, 201)) {
        for (const double second : evenlySpaced(-5, 5, 201)) {
            double weight = 0.05 * 0.05 * std::exp(-(first * first + second * second) / 2) /
                            (2 * std::numbers::pi);
            Stock stock = space.startStock<double>({first, second});
            for (int season = 0; season < 6; ++season) {
                const Stock seen = stock.scaled(run.surveyFactor(season));
                weight *=
                    double(space.history.catchT[season] < 0.9 * stock.total()) *
                    density(*space.history.biomassT[season], seen.total(),
                            Estimated::BiomassError) *
                    density(*space.history.spawnersT[season], seen.adults, Estimated::SsbError);
                stock = run.next(stock, season, run.q(season), {0, 0});
            }
            exact += weight;
        }
    }
    double estimate = 0;
    for (int id = 0; id < 2000; ++id)
        estimate += std::exp(filterHistory(run, 2 * particleBlock, id)) / 2000;
    EXPECT_RELATIVE(estimate, exact, 0.02);
}

// Two runs of the reference differed by up to 6% in a median and 20% in a tail.
TEST(HistoryFit, MatchesTheReferencePosteriorsAndSkillAndAppliesAgainAsItWas) {
    using Quantiles = std::array<double, 3>;
    const std::array<std::array<Quantiles, 10>, 2> reference{{{{{414e3, 249e3, 659e3},
                                                                {3.34e-7, 2.5e-7, 4.1e-7},
                                                                {0.62, 0.36, 1.03},
                                                                {0.265, 0.15, 0.43},
                                                                {0.095, 0.067, 0.133},
                                                                {0.183, 0.13, 0.25},
                                                                {0.746, 0.61, 0.90},
                                                                {0.082, 0.040, 0.143},
                                                                {0.227, 0.12, 0.32},
                                                                {0.786, 0.725, 0.848}}},
                                                              {{{228e3, 114e3, 538e3},
                                                                {5.2e-7, 1.8e-7, 14.3e-7},
                                                                {0.57, 0.34, 0.94},
                                                                {0.446, 0.27, 0.63},
                                                                {0.114, 0.082, 0.154},
                                                                {0.185, 0.13, 0.26},
                                                                {0.773, 0.64, 0.93},
                                                                {0.113, 0.051, 0.220},
                                                                {0.173, 0.05, 0.30},
                                                                {0.800, 0.741, 0.864}}}}};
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
        EXPECT_NEAR(fit.curves[curve].rmsLogError.value(), curve == 0 ? 0.226 : 0.276, 0.015);
    }
    EXPECT_NEAR(fit.seasonalMeanError.value(), 0.22, 0.005);

    const Scenario again = withFit(scenario, fit);
    EXPECT_TRUE(StateSpace(again) == StateSpace(scenario)) << "a fit must not become its own prior";
    EXPECT_EQ(again.environmentNames(), scenario.environmentNames());
    EXPECT_EQ(startState(again.stock).total(), 5.12e6)
        << "the last survey, and not the fitted stock";
    EXPECT_EQ(again.simulatedStock().startYear, 2027);
    EXPECT_NEAR(again.management.surveyCv.value()[0], std::sqrt(std::expm1(2 * 0.105 * 0.105)),
                0.015);
    EXPECT_TRUE(departuresFromFit(again).isEmpty());
}

TEST(HistoryFit, AFitKeepsEditedParametersUnlessItIsToResetThem) {
    Scenario edited = fitted();
    edited.mortality.fraction = 0.35;
    edited.recruitment.seasonFactors[1] = 0.9;
    edited.management.surveyCv = {0.3, 0.2};
    const HistoryFit fit = fitHistory(edited);
    const Scenario kept = withFit(edited, fit);
    EXPECT_EQ(kept.mortality.fraction, 0.35);
    EXPECT_EQ(kept.recruitment.seasonFactors, edited.recruitment.seasonFactors);
    EXPECT_EQ(kept.management.surveyCv, edited.management.surveyCv);
    EXPECT_TRUE(withFit(edited, fit, Edits::Reset) == withFit(fitted(), fit));
}

TEST(HistoryFit, AFitKeepsWhatWasEditedInItsEnvironment) {
    using tradeoff::Climate;
    using tradeoff::LognormalEnvironment;
    const Scenario surveyed = withSurvey(fitted(), {.totalT = 8e6, .index = 2});
    const Scenario later = withSurvey(surveyed, {.totalT = 7e6, .index = 1, .lastCatchT = 2e6});
    const auto climateAfter = [](Scenario scenario, const Climate& edited, Edits edits) {
        scenario.environments.front().climate = edited;
        return withFit(scenario, *rememberedFit(scenario, {}), edits).environments.front().climate;
    };
    const auto qAt = [&](double index, double cv) {
        const double z = (index - *later.history.climateMean) / *later.history.climateSd;
        return std::exp(logDeviation(cv) * z) / std::sqrt(1 + cv * cv);
    };
    const auto given = std::get<LognormalEnvironment>(fitted().environments.front().climate);
    const auto refitted =
        std::get<LognormalEnvironment>(climateAfter(surveyed, given, Edits::Kept));
    EXPECT_NE(refitted.cv, given.cv);
    EXPECT_RELATIVE(refitted.initialQ.value(), qAt(2, refitted.cv), 1e-3);

    LognormalEnvironment edited = given;
    edited.mean = 1.1;
    edited.cv = 0.3;
    auto kept = std::get<LognormalEnvironment>(climateAfter(surveyed, edited, Edits::Kept));
    EXPECT_EQ(kept.mean, 1.1);
    EXPECT_EQ(kept.cv, 0.3);
    EXPECT_RELATIVE(kept.initialQ.value(), qAt(2, 0.3), 1e-3);
    EXPECT_TRUE(climateAfter(surveyed, edited, Edits::Reset) == Climate(refitted));

    edited.initialQ = 1.8;
    kept = std::get<LognormalEnvironment>(climateAfter(fitted(), edited, Edits::Kept));
    EXPECT_EQ(kept.initialQ, 1.8);
    // A guess gives way to the index that is measured afterwards.
    kept = std::get<LognormalEnvironment>(climateAfter(surveyed, edited, Edits::Kept));
    EXPECT_RELATIVE(kept.initialQ.value(), qAt(2, 0.3), 1e-3);
    kept = std::get<LognormalEnvironment>(climateAfter(later, edited, Edits::Kept));
    EXPECT_RELATIVE(kept.initialQ.value(), qAt(1, 0.3), 1e-3);

    const Climate events = tradeoff::EventsEnvironment();
    EXPECT_TRUE(climateAfter(surveyed, events, Edits::Kept) == events);
}

TEST(HistoryFit, TheEnvironmentOfAnOlderFileCountsAsItsFits) {
    const QString older =
        scenarioText(fitted()).remove(QRegularExpression("fitted_climate = .*\\n"));
    ASSERT_FALSE(older.contains("fitted_climate"));
    EXPECT_TRUE(parseScenario(older, "a.pesca").as<Scenario>() == fitted());
    EXPECT_EQ(editsSinceFit(
                  parseScenario(older, "a.pesca", {{"environment.1.cv", "0.3"}}).as<Scenario>()),
              QStringList{"environment.cv"});
}

TEST(HistoryFit, AnOlderFileKeepsTheCvThatWasEditedInIt) {
    Scenario edited = fitted();
    std::get<tradeoff::LognormalEnvironment>(edited.environments.front().climate).cv = 0.3;
    const QString older = scenarioText(edited).remove(QRegularExpression("fitted_climate = .*\\n"));
    const Scenario surveyed =
        withSurvey(parseScenario(older, "a.pesca").as<Scenario>(), {.totalT = 8e6, .index = 2});
    EXPECT_TRUE(editsSinceFit(surveyed).contains("environment.cv"));
    const Scenario refitted = withFit(surveyed, *rememberedFit(surveyed, {}));
    const auto& climate =
        std::get<tradeoff::LognormalEnvironment>(refitted.environments.front().climate);
    EXPECT_EQ(climate.cv, 0.3);
    const double z = (2 - *surveyed.history.climateMean) / *surveyed.history.climateSd;
    EXPECT_RELATIVE(climate.initialQ.value(), std::exp(logDeviation(0.3) * z) / std::sqrt(1.09),
                    1e-3);
}

TEST(HistoryFit, RollingPredictionOnlyDrawsLevelWithTheSeasonalMean) {
    const RollingSkill skill = judgeRolling(fitted());
    EXPECT_EQ(skill.firstSeason, 20);
    EXPECT_NEAR(skill.errors[0].value(), 0.225, 0.01);
    EXPECT_NEAR(skill.errors[1].value(), 0.258, 0.01);
    EXPECT_NEAR(skill.seasonalMeanError.value(), 0.225, 0.001);
    EXPECT_NEAR(skill.yearBeforeError.value(), 0.323, 0.001);
}

Scenario withHistoryOf(const QString& caseFile) {
    Scenario scenario = fitted();
    scenario.history =
        historyOf(readFile(test::dataFile("cases/" + caseFile)), climateIndexIn(scenario.history))
            .history;
    return scenario;
}

TEST(HistoryFit, GapsAreFitted) {
    for (const char* file : {"no-survey-last-10-years.csv", "survey-every-3-years.csv"})
        EXPECT_TRUE(fitHistory(withHistoryOf(file)).converged()) << file;
}

TEST(HistoryFit, DataThatCannotBeRightAreRefusedWithTheirCause) {
    for (const auto& [file, cause] :
         std::map<QString, QString>{{"swapped-surveys.csv", "spawners exceed the total"},
                                    {"catch-unit-changes.csv", "drop about a thousandfold"},
                                    {"no-catch.csv", "There is no catch"}})
        EXPECT_CONTAINS(test::inputErrorOf([name = file] { fitHistory(withHistoryOf(name)); }),
                        cause);
}

TEST(HistoryFit, AShortHistoryKeepsItsLabelAndLandsNoMoreThanAFleetCould) {
    const Scenario refitted = withFit(fitted(), fitHistory(withHistoryOf("2000-2007.csv")));
    EXPECT_TRUE(refitted.about.compiledData);
    EXPECT_CONTAINS(refitted.about.title, "2000-2007");
    Scenario unlimited = withHistoryOf("eight-seasons.csv");
    unlimited.fleet = {};
    const HistoryFit fit = fitHistory(unlimited);
    const Scenario limited = withFit(unlimited, fit);
    const double capacityT = limited.fleet.capacityT.value();
    EXPECT_RELATIVE(capacityT,
                    std::max(std::ranges::max(limited.history.catchT), 0.7 * fit.space.typicalT),
                    1e-3);
    double mostCatchT = 0;
    double mostCaught = 0;
    tradeoff::Simulator(limited, limited.environments.front(), tradeoff::Sample::Main)
        .record({.rule = tradeoff::ConstantEscapement{1e6}}, Job(1),
                [&](int, const auto& futures, const auto& record) {
                    for (int season = 0; season < limited.simulation.seasons; ++season) {
                        for (int lane = 0; lane < futures.lanes; ++lane) {
                            mostCatchT = std::max(mostCatchT, record.catchT(season, lane));
                            mostCaught = std::max(mostCaught, record.fraction[season][lane]);
                        }
                    }
                });
    EXPECT_RELATIVE(mostCatchT, capacityT, 1e-9);
    EXPECT_EQ(mostCaught, 0.7);
}

TEST(HistoryFit, ALimitThatOftenBindsIsNamed) {
    const test::CliRun run = test::runCli({"simulate", test::dataFile("cases/quota-trap.pesca")});
    EXPECT_CONTAINS(run.out + run.err, "Largest change of quota");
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
    HistoryFit fit{StateSpace(fitted())};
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
} // namespace pesca::history_fit
