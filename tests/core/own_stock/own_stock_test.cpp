#include "core/own_stock/own_stock.h"

#include "core/age_structured/harvest.h"
#include "core/common/transformed.h"
#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "core/own_stock/answers.h"
#include "core/tradeoff/choice/templates.h"
#include "core/tradeoff/plausibility.h"
#include "tests/support/support.h"

namespace pesca::own_stock {
namespace {

template <class Scenario>
Scenario madeFrom(const AnyScenario& answers) {
    const AnyScenario made = scenarioFrom(answers);
    EXPECT_EQ(textsOf(answers.unitSlips(), &Problem::message), QStringList());
    EXPECT_EQ(textsOf(made.unitSlips(), &Problem::message), QStringList());
    EXPECT_TRUE(parseScenario(scenarioText(made), "a.pesca") == made);
    return made.as<Scenario>();
}

QString refusalOf(const AnyScenario& answers) {
    return test::inputErrorOf([&] { scenarioFrom(answers); });
}

TradeoffAnswers hake() {
    return {.presentT = 250e3,
            .adultWeightG = 250,
            .mortalityPerYear = 0.38,
            .pricePerT = 600,
            .costPerT = 300};
}

AgeAnswers hakeByAge() {
    return {.stock = {{900, 615.5, 408.5, 233.3, 118.2, 59.9, 30.3, 15.4, 7.8},
                      {0.007, 0.06, 0.172, 0.331, 0.518, 0.714, 0.908, 1.091, 1.257},
                      {0, 0.2, 0.8, 1, 1, 1, 1, 1, 1},
                      {0.38}},
            .selectivity = {0, 0.1, 0.6, 1, 1, 1, 1, 1, 1},
            .pricePerT = 600,
            .costPerT = 300,
            .presentFishing = 0.3};
}

LengthAnswers hakeByLength() {
    return {{}, 0.007, 3, 70, 0.2, 0.38, 6, 27, 28, 200e3, 100e3};
}

ViabilityAnswers sardineAndBonito() {
    return {.presentT = {2e6, 100e3},
            .minBiomassT = {1e6, 50e3},
            .minCatchT = {100e3, 5e3},
            .basis = ViabilityAnswers::Basis::Answers,
            .preyCapacityT = 5e6,
            .preyGrowthPerYear = 0.8,
            .ration = 3,
            .mortalityPerYear = 0.4,
            .sustainedCatchT = 20e3};
}

TEST(OwnTradeoff, RestsAtTheStatedStocksWithTheStatedWeightAndCost) {
    TradeoffAnswers sardine{.presentT = 3e6,
                            .adultWeightG = 90,
                            .mortalityPerYear = 0.8,
                            .pricePerT = 250,
                            .costPerT = 100,
                            .unfishedT = 10e6,
                            .steepness = 0.6,
                            .growthKPerYear = 0.4,
                            .juvenileWeightG = 30};
    for (const TradeoffAnswers& answers : {hake(), sardine}) {
        const auto scenario = madeFrom<tradeoff::Scenario>(answers);
        EXPECT_TRUE(checkPlausibility(scenario).isEmpty());
        const tradeoff::Model model = scenario.model();
        const double unfishedT = answers.unfishedT.value_or(2 * *answers.presentT);
        EXPECT_RELATIVE(unfishedStock(scenario).value().adults, unfishedT, 1e-9);
        EXPECT_RELATIVE(model.recruits(0.2 * unfishedT, 1.0, model.biology(0)) /
                            model.recruits(unfishedT, 1.0, model.biology(0)),
                        answers.steepness.value_or(0.75), 1e-12);

        const double fraction =
            std::get<tradeoff::ConstantEffort>(scenario.policies[0].rule).fraction;
        auto stock = startState(scenario.stock);
        const double catchT = fraction * stock.total();
        EXPECT_RELATIVE(model.profit(catchT, fraction),
                        catchT * (*answers.pricePerT - *answers.costPerT), 1e-12);
        for (int season = 0; season < 400; ++season)
            stock = model.next(stock, fraction, 1.0, model.biology(season % 2));
        // The rule has three digits.
        EXPECT_RELATIVE(stock.adults, *answers.presentT, 0.005);
        EXPECT_RELATIVE(1e6 * stock.adults / stock.number, *answers.adultWeightG, 0.005);
    }
}

TEST(OwnTradeoff, AStockAboveItsUnfishedSizeIsStillFished) {
    TradeoffAnswers answers = hake();
    answers.unfishedT = 200e3;
    const auto scenario = madeFrom<tradeoff::Scenario>(answers);
    EXPECT_RELATIVE(unfishedStock(scenario).value().adults, 200e3, 1e-9);
    EXPECT_GT(std::get<tradeoff::ConstantEffort>(scenario.policies[0].rule).fraction, 0.05);
    answers.targetT = 220e3;
    EXPECT_CONTAINS(refusalOf(answers), "below the unfished one");
}

TEST(OwnTradeoff, SaysWhatItAssumed) {
    TradeoffAnswers answers = hake();
    answers.steepness = 0.8;
    const QStringList lines = scenarioFrom(answers).about().notes.split('\n');
    ASSERT_EQ(lines.size(), 3);
    EXPECT_CONTAINS(lines[0], "Steepness of recruitment: 0.8");
    EXPECT_CONTAINS(lines[1], "assumed: Unfished adult biomass, B₀: 2 × present; Rate of growth");
    EXPECT_CONTAINS(lines[2], "an accepted risk of 5%");
}

TEST(OwnTradeoff, WhatIsAddedLaterSuitsItsSize) {
    const auto scenario = madeFrom<tradeoff::Scenario>(hake());
    const auto offered = templatesFor(scenario, "policy").at(1).added.as<tradeoff::Scenario>();
    const auto added = offered.policies.back().rule;
    EXPECT_EQ(std::get<tradeoff::ConstantCatch>(added).catchT, 40e3);
    const auto retyped =
        withField(scenario, "policy.1.type", QString("imarpe")).as<tradeoff::Scenario>();
    EXPECT_EQ(std::get<tradeoff::Imarpe>(retyped.policies[0].rule).spawningTargetT, 200e3);
    const auto fed = withListEdit(scenario, "predator", ListEdit::Add).as<tradeoff::Scenario>();
    EXPECT_EQ(fed.predators.at(0).needsT, 100e3);
}

TEST(OwnAges, GrowthAndRecruitsComeFromTheTable) {
    AgeAnswers answers = hakeByAge();
    // At F = 0.3 the table gives a catch of 61,818 t, so this makes a year at F = 1 cost 60
    // million.
    answers.costPerT = 60e6 * 0.3 / 61'818;
    const auto scenario = madeFrom<age_structured::Scenario>(answers);
    EXPECT_RELATIVE(scenario.economy.effortCostMillions, 60, 1e-3);
    EXPECT_FALSE(scenario.isRandom());
    EXPECT_NEAR(optimalHarvest(scenario, {}).value.mean, 392, 1);
}

TEST(OwnAges, AsksForWhatTheTableLacks) {
    AgeAnswers answers = hakeByAge();
    answers.stock.numbersMillions[0] = 0;
    EXPECT_CONTAINS(refusalOf(answers), "Give the mean recruits");
    answers.selectivity.clear();
    EXPECT_CONTAINS(refusalOf(answers), "needs “Selectivity”");
    answers = hakeByAge();
    answers.stock.naturalMortality = {0.5, 0.4};
    EXPECT_CONTAINS(refusalOf(answers), "needs “Natural mortality”");
}

TEST(OwnLengths, TheCurvesPassThroughTheAnswers) {
    LengthAnswers answers = hakeByLength();
    answers.maturityL95Cm = 35;
    const auto scenario = madeFrom<length_survey::Scenario>(answers);
    EXPECT_RELATIVE(scenario.biology.maturity(35), 0.95, 1e-12);
    EXPECT_RELATIVE(scenario.biology.weightG(30), 189, 1e-12);
    EXPECT_RELATIVE(scenario.fleet.selectivity(1.1 * 28), 0.75, 1e-12);
    EXPECT_EQ(scenario.fleet.monthlyEffort.size(), 6);
    EXPECT_EQ(scenario.environments.at(0).mortalityAt(5), 0.38);
    EXPECT_EQ(scenario.advice.maxFraction, 0.32);
}

TEST(OwnViability, TheModelGivesTheAnswersBack) {
    const auto scenario = madeFrom<viability::Scenario>(sardineAndBonito());
    const viability::Parameters& model = scenario.fishery.model;
    EXPECT_RELATIVE(model.carryingCapacity(), 5e6, 1e-12);
    EXPECT_RELATIVE(model.surplus(scenario.current).predator, 20e3, 1e-9);
    EXPECT_RELATIVE(model.unfished({2e6, 0}).prey - model.unfished(scenario.current).prey, 300e3,
                    1e-9);
}

TEST(OwnViability, ATableGivesTheModelThatMadeIt) {
    ViabilityAnswers answers = sardineAndBonito();
    const viability::Parameters truth = derive(answers, {}).fishery.model;
    answers.basis = ViabilityAnswers::Basis::Table;
    EXPECT_CONTAINS(refusalOf(answers), "at least 5 pairs");
    viability::Tonnes state{2e6, 100e3};
    for (int year = 0; year < 12; ++year) {
        const viability::Tonnes catches{state.prey * 0.1 * (year % 5),
                                        state.predator * 0.15 * (year % 3)};
        answers.data.years.push_back(2000 + year);
        for (const viability::Species species : viability::bothSpecies) {
            answers.data.biomass[species].emplace_back(state[species]);
            answers.data.catches[species].emplace_back(catches[species]);
        }
        state = truth.step(state, catches);
    }
    const viability::Parameters fitted = madeFrom<viability::Scenario>(answers).fishery.model;
    EXPECT_RELATIVE(fitted.kappaT, truth.kappaT, 1e-3);
    EXPECT_RELATIVE(fitted.predationPerT, truth.predationPerT, 1e-3);
    EXPECT_RELATIVE(fitted.conversionPerT, truth.conversionPerT, 1e-3);
}

TEST(OwnStockAnswers, NoneIsGivenAtFirst) {
    for (const char* kind : {"tradeoff", "length-survey", "age-structured", "viability"}) {
        for (const Field& field : describeFields(blankAnswers(kind)).allFields())
            EXPECT_FALSE(std::holds_alternative<double>(field.value)) << field.path.toStdString();
        EXPECT_CONTAINS(refusalOf(blankAnswers(kind)), "Still to answer");
    }
}

TEST(OwnStockAnswers, AWrongUnitIsNamed) {
    struct Slip {
        AnyScenario answers;
        const char* path;
        double value;
        const char* hint;
    };
    for (const Slip& slip : std::vector<Slip>{
             {hake(), "known.present_t", 250e6, "typed here as 0.25"},
             {hake(), "optional.unfished_t", 500e6, "typed here as 0.25"},
             {hake(), "optional.limit_t", 100, "typed here as 0.25"},
             {hake(), "known.adult_weight_g", 0.25, "in grams"},
             {hake(), "known.mortality_per_year", 38, "not a percentage"},
             {hake(), "known.price_per_t", 0.6, "per kg by 1000"},
             {hake(), "known.cost_per_t", 0.3, "per kg by 1000"},
             {hake(), "known.cost_per_t", 1100, "the same currency"},
             {hakeByAge(), "optional.recruits_millions", 900e3, "millions of fish"},
             {hakeByAge(), "optional.discount_rate", 0.0005, "type 5 for 5%"},
             {hakeByLength(), "known.maturity_l50_cm", 270, "not in mm"},
             {hakeByLength(), "known.weight_a", 7e-6, "give grams"},
             {sardineAndBonito(), "predator.biomass_t", 100e6, "typed here as 250"}}) {
        const std::vector<Problem> found =
            withField(slip.answers, slip.path, slip.value).unitSlips();
        ASSERT_FALSE(found.empty()) << slip.path;
        EXPECT_EQ(found.front().path, slip.path);
        EXPECT_CONTAINS(found.front().message, slip.hint);
    }
}

} // namespace
} // namespace pesca::own_stock
