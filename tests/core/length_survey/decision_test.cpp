#include "core/length_survey/decision.h"

#include "core/fields/field_edits.h"
#include "core/import/length_survey/to_tradeoff.h"
#include "core/length_survey/plausibility.h"
#include "core/statistics/summaries.h"
#include "tests/support/support.h"

#include <numeric>

namespace pesca::length_survey {
namespace {

Scenario tallas() {
    return test::example<Scenario>("anchoveta-tallas.pesca");
}

// Each replicate is the survey times a factor.
Scenario withFactors(Scenario scenario, const std::vector<double>& factors) {
    std::vector<double> numbers;
    for (const double millions : scenario.survey.numbersMillions) {
        for (const double factor : factors)
            numbers.push_back(millions * factor);
    }
    scenario.survey.replicatesMillions = {int(factors.size()), numbers};
    return scenario;
}

TEST(LengthDecision, GivesTheReferenceTableAndAdvice) {
    const Scenario scenario = tallas();
    const Decisions decisions = decide(scenario);
    EXPECT_NEAR(scenario.surveyBiomassT(), 6'269'929, 0.5);
    const QStringList lines = readTextFile(test::dataFile("length_survey/tallas-expected.csv"))
                                  .trimmed()
                                  .split('\n')
                                  .mid(1);
    ASSERT_EQ(lines.size(), 15);
    for (const QString& line : lines) {
        SCOPED_TRACE(line.toStdString());
        const QStringList cells = line.split(',');
        const auto environment =
            std::ranges::find(scenario.environments, cells[0], &Environment::name) -
            scenario.environments.begin();
        const QuotaOutcome& row =
            decisions.each[environment].table[std::lround(cells[1].toDouble() / 0.05)];
        int column = 1;
        for (const double value :
             {row.fraction, row.quotaT, row.fishingMortality, row.spawners.medianT,
              row.juveniles.byNumber, row.juveniles.byWeight}) {
            const double expected = cells[column++].toDouble();
            EXPECT_RELATIVE(value, expected, 1e-6);
        }
        EXPECT_NEAR(row.riskBelowTarget, cells[7].toDouble(), 1e-5);
        EXPECT_NEAR(row.riskBelowLimit, cells[8].toDouble(), 1e-5);
    }
    EXPECT_NEAR(decisions.each[0].advice.outcome.quotaT, 1'762'815, 1);
    EXPECT_NEAR(decisions.each[1].advice.outcome.quotaT, 2'194'475, 1);
    EXPECT_NEAR(decisions.each[2].advice.outcome.quotaT, 319'014, 1);
    EXPECT_EQ(decisions.each[0].advice.binding, Binding::Target);
    EXPECT_EQ(decisions.each[1].advice.binding, Binding::Cap);
}

TEST(LengthProjection, GrowsOneFishAndIgnoresEmptyRows) {
    Scenario scenario = tallas();
    scenario.survey = {{10, 10.5}, {1, 0}};
    scenario.fleet.monthlyEffort.assign(6, 1);
    const Projection projection(scenario, scenario.environments[0]);
    const std::vector<double> fish = projection.under(0).atSpawning;
    const double total = std::reduce(fish.begin(), fish.end());
    EXPECT_NEAR(total, 0.642673, 1e-6);
    EXPECT_NEAR(std::inner_product(fish.begin(), fish.end(), projection.lengthsCm().begin(), 0.0) /
                    total,
                13.126166, 1e-6);
}

TEST(LengthProjection, FishLongerThanLInfinityKeepTheirLength) {
    auto scenario =
        loadScenario(test::dataFile("cases/longer-than-l-infinity.pesca")).as<Scenario>();
    EXPECT_NEAR(advise(scenario, 0).outcome.quotaT, 1'388'867, 1);
    scenario.environments[0].lInfinityCm = 13.8; // within the first class
    const std::vector<double> fish =
        Projection(scenario, scenario.environments[0]).under(0).atSpawning;
    for (std::size_t index = 0; index < fish.size(); ++index)
        EXPECT_RELATIVE(fish[index], scenario.survey.numbersMillions[index] * std::exp(-0.4),
                        1e-12);
}

TEST(LengthScenario, FindsEachSlipOfUnit) {
    const auto firstSlip = [](const std::vector<Override>& settings) {
        const auto slips = loadScenario(":/examples/anchoveta-tallas.pesca", settings).unitSlips();
        return slips.empty() ? QString() : slips.front().path;
    };
    for (const Override& slip :
         std::vector<Override>{{"advice.limit_biomass_t", "4"},
                               {"advice.limit_biomass_t", "4000"},
                               {"advice.target_biomass_t", "5e9"},
                               {"survey.official_biomass_t", "6300"},
                               {"survey.official_biomass_t", "6.3e9"},
                               {"decision.own_quota_t", "1.5"},
                               {"decision.own_quota_t", "1.5e9"},
                               {"environment.3.l_infinity_cm", "186"},
                               {"environment.1.l_infinity_cm", "0.19"},
                               {"environment.2.mortality_from_cm", "[8, 120]"},
                               {"biology.maturity_l50_cm", "112"},
                               {"biology.juvenile_length_cm", "120"},
                               {"fishery.selectivity_l50_cm", "0.1157"},
                               {"fishery.selectivity_l75_cm", "124"},
                               {"biology.weight_a", "3.6e-6"},
                               {"biology.weight_a", "3.6"}})
        EXPECT_EQ(firstSlip({slip}), slip.path);
    EXPECT_EQ(firstSlip({{"advice.limit_biomass_t", "4"}, {"advice.target_biomass_t", "5"}}),
              "advice.target_biomass_t");
    EXPECT_EQ(firstSlip({}), "");
    EXPECT_EQ(firstSlip({{"survey.official_biomass_t", "5e4"}}), "") << "a collapsed stock";
    EXPECT_EQ(firstSlip({{"advice.limit_biomass_t", "0"}, {"advice.target_biomass_t", "0"}}), "");
    EXPECT_TRUE(findUnitSlips({}).empty()) << "no survey yet";
    EXPECT_CONTAINS(findUnitSlips(withFactors(tallas(), {900, 1100})).at(0).message, "replicates");
    Scenario sample = tallas();
    sample.survey = {{10, 10.5}, {200, 300}};
    EXPECT_EQ(findUnitSlips(sample).at(0).path, "survey.number_millions");
    sample.survey.officialBiomassT = 6e6;
    EXPECT_TRUE(findUnitSlips(sample).empty());
}

TEST(LengthDecision, ReplicatesAreEachProjectedUnderTheSameQuota) {
    const Scenario scenario = withFactors(tallas(), {0.2, 0.8, 0.9, 1.1, 1.3});
    const SpawnerForecast forecast(scenario, scenario.environments[0], {});
    for (const double quotaT : {0.0, 1e6, 2.5e6}) {
        const auto exact = [&](double factor) {
            return factor * forecast.projection().landing(quotaT / factor).spawnersT;
        };
        EXPECT_RELATIVE(forecast.spawnersAfter(quotaT).medianT, exact(0.9), 3e-6);
        EXPECT_RELATIVE(forecast.spawnersAfter(quotaT).low90T,
                        std::lerp(exact(0.2), exact(0.8), 0.2), 1e-4);
        EXPECT_EQ(forecast.riskBelow(exact(1), quotaT), 0.6);
    }
    EXPECT_EQ(advise(scenario, 0).binding, Binding::Risk);
    EXPECT_TRUE(advise(scenario, 0).isClosure())
        << "one replicate in five is under the limit unfished";
}

TEST(LengthDecision, TheMixtureKeepsTheWeightedRisk) {
    Scenario scenario = tallas();
    scenario.environments[0].weight = 2;
    const Advice mixture = decide(scenario).mixture.value();
    scenario.table.ownQuotaT = mixture.outcome.quotaT;
    const std::vector<Decision> each = decide(scenario).each;
    EXPECT_EQ(mixture.binding, Binding::Risk);
    EXPECT_NEAR((2 * each[0].own->riskBelowLimit + each[1].own->riskBelowLimit +
                 each[2].own->riskBelowLimit) /
                    4,
                0.1, 1e-7);
    scenario.advice.maxRisk.reset();
    EXPECT_RELATIVE(decide(scenario).mixture->outcome.spawners.medianT, 5e6, 1e-6);
    scenario.environments[1].weight = scenario.environments[2].weight = 0;
    EXPECT_FALSE(decide(scenario).mixture);
}

TEST(LengthDecision, ALaterOpeningMovesTheEffortAndDropsItsEnd) {
    Scenario scenario = tallas();
    const std::vector<Opening> openings = compareOpenings(scenario, 0);
    scenario.fleet.monthlyEffort = {0, 0, 21, 37, 29};
    EXPECT_RELATIVE(openings[2].advice->outcome.quotaT, advise(scenario, 0).outcome.quotaT, 1e-9);
    EXPECT_LT(openings[2].advice->outcome.juveniles.byNumber,
              openings[0].advice->outcome.juveniles.byNumber);
    scenario.fleet.monthlyEffort = {1, 1};
    EXPECT_FALSE(compareOpenings(scenario, 0)[2].advice);
}

TEST(LengthDecision, TheMedianOfTwoExactOutcomesLiesBetweenThem) {
    Scenario scenario = tallas();
    scenario.survey.cv = scenario.environments[0].weight = 0;
    scenario.advice.maxRisk.reset();
    scenario.table.ownQuotaT = decide(scenario).mixture->outcome.quotaT;
    const std::vector<Decision> each = decide(scenario).each;
    EXPECT_RELATIVE((each[1].own->spawners.medianT + each[2].own->spawners.medianT) / 2, 5e6, 1e-6);
}

TEST(LengthProjection, TheMostCatchMayComeBeforeTheLargestF) {
    Scenario scenario = tallas();
    scenario.survey = {{6, 6.5}, {1e5, 1e5}};
    scenario.fleet = {8, 9, std::vector<double>(12, 1)};
    const Projection projection(scenario, scenario.environments[0]);
    double mostT = 0;
    for (const double mortality : evenlySpaced(0, 20, 2001))
        mostT = std::max(mostT, projection.under(mortality).catchT);
    ASSERT_GT(mostT, 1.05 * projection.under(20).catchT);
    EXPECT_RELATIVE(projection.mostCatchT(), mostT, 1e-5);
    EXPECT_RELATIVE(projection.landing(0.999 * mostT).catchT, 0.999 * mostT, 1e-9);
}

TEST(LengthDecision, DegenerateSurveys) {
    Scenario scenario = tallas();
    scenario.survey.cv = 0;
    scenario.survey.officialBiomassT = 2e6;
    scenario.table.ownQuotaT = 5e6;
    const Decision collapsed = decide(scenario).each[0];
    EXPECT_TRUE(collapsed.advice.isClosure());
    EXPECT_EQ(collapsed.advice.outcome.riskBelowLimit, 1);
    EXPECT_RELATIVE(collapsed.advice.outcome.spawners.medianT, 6'839'724.726 * 2e6 / 6'269'929,
                    1e-6);
    EXPECT_FALSE(collapsed.own->isLanded);
    scenario.survey = {};
    EXPECT_CONTAINS(test::inputErrorOf([&] { decide(scenario); }), "is empty");
    scenario.survey = {{100, 105}, {1, 1}};
    EXPECT_CONTAINS(test::inputErrorOf([&] { decide(scenario); }), "in mm");
    scenario.survey = {{10, 10.5}, {5e7, 5e7}};
    EXPECT_CONTAINS(findUnitSlips(scenario).at(0).message, "taken for millions");
    EXPECT_TRUE(checkPlausibility(tallas()).isEmpty());
}

TEST(LengthScenario, RefusesUnequalAndRepeatedClassesAndFollowsItsSizeGroups) {
    const auto refusalOf = [](const Series& lengths) {
        return test::inputErrorOf([&] {
            withFields(tallas(), {{"survey.length_cm", lengths},
                                  {"survey.number_millions", Series{1, 1, 1}}});
        });
    };
    EXPECT_CONTAINS(refusalOf({8, 9, 9.5}), "equal width");
    EXPECT_CONTAINS(refusalOf({8, 9, 9}), "repeated");
    const auto edited =
        withField(tallas(), "environment.1.mortality_from_cm", Series{8, 12, 15}).as<Scenario>();
    EXPECT_EQ(edited.environments[0].mortalityPerYear, (std::vector{1.29, 0.92, 0.83, 0.83}));
}

TEST(LengthScenario, ASavedOneOpensWhole) {
    const QString path = test::dataFile("saved/format-2/length-survey.pesca");
    const auto saved = loadScenario(path).as<Scenario>();
    EXPECT_EQ(saved.survey.replicatesMillions.columns(), 3);
    EXPECT_EQ(saved.table.ownQuotaT, 1e6);
    EXPECT_TRUE(parseScenario(scenarioText(saved), "a.pesca") == AnyScenario(saved));
}

TEST(LengthSurvey, StartsATradeoffUnderEveryDraw) {
    Scenario scenario = tallas();
    scenario.survey = {{11.5, 12}, {100'000, 200'000}};
    const tradeoff::Scenario started =
        startTradeoff(scenario, test::example<tradeoff::Scenario>("anchoveta-ajustada.pesca"))
            .scenario;
    EXPECT_EQ(started.management.maxRisk, 0.1);
    for (const tradeoff::Stock& stock : {started.stock, started.simulatedStock()}) {
        EXPECT_RELATIVE(stock.juvenileBiomassT, 1e5 * 0.0036 * std::pow(11.5, 3.2189), 1e-12);
        EXPECT_RELATIVE(stock.adultBiomassT, 2e5 * 0.0036 * std::pow(12, 3.2189), 1e-12);
        EXPECT_EQ(stock.adultNumber, 2e11);
    }
}

} // namespace
} // namespace pesca::length_survey
