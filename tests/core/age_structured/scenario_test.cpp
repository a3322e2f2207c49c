#include "tests/core/age_structured/stocks.h"

#include "core/common/transformed.h"
#include "core/fields/field_edits.h"

namespace pesca::age_structured {
namespace {

QString errorWith(const QString& path, const QString& value) {
    return test::inputErrorOf([&] {
        loadScenario(":/examples/caballa-atlantico.pesca", {{path, value}});
    });
}

TEST(AgeScenario, SavesAndReadsBackWhole) {
    for (const AnyScenario& scenario :
         {AnyScenario(mackerel()), AnyScenario(annualStock()),
          loadScenario(test::dataFile("saved/format-1/age-structured.pesca"))})
        EXPECT_TRUE(parseScenario(scenarioText(scenario), "a.pesca") == scenario);
}

TEST(AgeScenario, NamesWhatDoesNotFit) {
    EXPECT_CONTAINS(errorWith("stock.maturity", "[0, 1]"), "number of ages (13)");
    EXPECT_CONTAINS(errorWith("stock.natural_mortality", "[0.1, 0.2]"), "stock.natural_mortality");
    EXPECT_CONTAINS(errorWith("selectivity.2.values", "[1]"), "selectivity.2.values");
    EXPECT_CONTAINS(errorWith("selectivity.1.from_year", "2"), "must start in year 1");
    EXPECT_CONTAINS(errorWith("selectivity.2.from_year", "1"), "after year 1");
    EXPECT_CONTAINS(errorWith("simulation.years", "40"), "simulation.mean_to_year");
    EXPECT_CONTAINS(errorWith("simulation.mean_from_year", "95"), "Start them earlier");
    EXPECT_CONTAINS(errorWith("constraints.min_change", "1.2"), "from 0 to 1");
    EXPECT_CONTAINS(errorWith("stock.numbers_millions", '[' + QString("1,").repeated(101) + ']'),
                    "100");
    Scenario withoutCurve = annualStock();
    withoutCurve.recruitment.type = RecruitmentType::Ricker;
    EXPECT_CONTAINS(
        test::inputErrorOf([&] { parseScenario(scenarioText(withoutCurve), "a.pesca"); }),
        "needs α and β");
}

TEST(AgeScenario, AChosenRecruitmentStartsFromTheStockUnlessItWasGiven) {
    const auto choose = [](const Scenario& scenario, const QString& type) {
        return withField(scenario, "recruitment.type", type).as<Scenario>().recruitment;
    };
    EXPECT_EQ(choose(annualStock(), "ricker"),
              (Recruitment{RecruitmentType::Ricker, 1000, {}, 2720, 1}));
    EXPECT_EQ(choose(annualStock(), "random"), (Recruitment{RecruitmentType::Random, 1000, 0}));
    EXPECT_EQ(choose(mackerel(), "ricker"), mackerel(RecruitmentType::Ricker).recruitment);
}

TEST(AgeScenario, FindsEachSlipOfUnit) {
    const auto slipsWith = [](const Override& setting) {
        return textsOf(loadScenario(":/examples/caballa-atlantico.pesca", {setting}).unitSlips(),
                       &Problem::path);
    };
    for (const Override& slip :
         std::vector<Override>{{"constraints.final_spawning_biomass_t", "1840"},
                               {"constraints.final_spawning_biomass_t", "1.84e9"},
                               {"growth.gain_kg", "55"},
                               {"growth.gain_sensitivity_kg", "36"},
                               {"recruitment.mean_millions", "4.5"},
                               {"recruitment.mean_millions", "4.5e6"},
                               {"recruitment.sd_millions", "2e6"},
                               {"recruitment.ricker_alpha_millions_per_million_t", "6.37"},
                               {"recruitment.ricker_beta_per_million_t", "5.2e-7"},
                               {"economy.price_per_kg", "8460"},
                               {"economy.price_per_kg2", "0.01987"},
                               {"economy.effort_cost_millions", "23"},
                               {"economy.effort_cost_millions", "23e9"},
                               {"combinations.constant_price_per_kg", "8460"},
                               {"combinations.price_per_kg2", "19870"}})
        EXPECT_TRUE(slipsWith(slip).contains(slip.path)) << slip.path.toStdString();
    for (const Override& whatIf :
         std::vector<Override>{{"stock.natural_mortality", "3"},
                               {"economy.effort_cost_millions", "0"},
                               {"recruitment.mean_millions", "0"},
                               {"recruitment.ricker_alpha_millions_per_million_t", "500"}})
        EXPECT_TRUE(slipsWith(whatIf).isEmpty()) << whatIf.path.toStdString();
    for (const auto& [list, path] : {std::pair(&Stock::weightsKg, "stock.weights_kg"),
                                     {&Stock::numbersMillions, "stock.numbers_millions"}}) {
        for (const int ages : {1, 13}) {
            Scenario scenario = mackerel();
            for (double& value : std::span(scenario.stock.*list).last(ages))
                value *= 1000;
            EXPECT_EQ(findUnitSlips(scenario).at(0).path, path);
        }
    }
}

TEST(AgeScenario, SelectivityFollowsTheNumberOfAges) {
    const AnyScenario edited = withFields(mackerel(), {{"stock.numbers_millions", Series{9, 5, 2}},
                                                       {"stock.weights_kg", Series{0.1, 0.2, 0.3}},
                                                       {"stock.maturity", Series{0, 1, 1}},
                                                       {"stock.selectivity", Series{0, 0.5, 1}}});
    const auto& periods = edited.as<Scenario>().selectivity;
    EXPECT_EQ(periods[0].values, (std::vector{0.0, 0.5, 1.0}));
    EXPECT_EQ(periods[1].values, (std::vector{0.01, 0.04, 0.18}));
}

TEST(AgeScenario, SelectivityPeriodsCanBeAddedCopiedAndRemoved) {
    const auto periodsAfter = [](ListEdit edit) {
        return withListEdit(mackerel(), "selectivity", edit, 0).as<Scenario>().selectivity;
    };
    const std::vector<SelectivityPeriod> own = mackerel().selectivity;
    EXPECT_EQ(periodsAfter(ListEdit::Add).back(), (SelectivityPeriod{37, own[1].values}));
    EXPECT_EQ(periodsAfter(ListEdit::Duplicate)[1], (SelectivityPeriod{2, own[0].values}));
    EXPECT_EQ(periodsAfter(ListEdit::Remove).front(), (SelectivityPeriod{1, own[1].values}));
}

TEST(AgeScenario, TheYearsForMeansFollowAShorterHorizon) {
    const Simulation edited =
        withField(mackerel(), "simulation.years", 40.0).as<Scenario>().simulation;
    EXPECT_EQ(edited.firstMeanYear(), 18);
    EXPECT_EQ(edited.lastMeanYear(), 40);
}

} // namespace
} // namespace pesca::age_structured
