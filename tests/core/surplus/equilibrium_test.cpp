#include "tests/core/surplus/simulated_stock.h"
#include "tests/support/support.h"

namespace pesca::surplus {
namespace {

Scenario exercise() {
    return test::example<Scenario>("anchoveta-1960-1971.pesca");
}

TEST(Equilibrium, SchaeferGivesTheReferenceFigures) {
    const Assessment result = assess(exercise());
    EXPECT_NEAR(result.equilibrium->curve.slope, -0.01110616, 5e-9);
    EXPECT_NEAR(result.equilibrium->curve.intercept, 0.69258223, 5e-9);
    EXPECT_NEAR(result[Estimated::Msy], 10.79739, 5e-6);
    EXPECT_NEAR(result[Estimated::Effort], 31.18010, 5e-6);
    EXPECT_NEAR(result.rSquared.value(), 0.5443, 5e-5);
    EXPECT_NEAR(result[Estimated::Quota], 8.85386, 5e-6);
    EXPECT_EQ(listYears(result.yearsAboveQuota), "1962–1965, 1967–1971");
    EXPECT_EQ(result.yearsAboveQuota.size(), 9);
    EXPECT_EQ(result.yearsWithCatch, 12);
}

TEST(Equilibrium, FoxGivesTheReferenceFigures) {
    Scenario scenario = exercise();
    scenario.model = Model::Fox;
    const Assessment fox = assess(scenario);
    EXPECT_NEAR(fox[Estimated::Msy], 11.69812, 5e-6);
    EXPECT_NEAR(fox[Estimated::Effort], 42.79337, 5e-6);
}

TEST(Equilibrium, TheExerciseIsSaidToDetermineMsyPoorly) {
    const Assessment result = assess(exercise());
    EXPECT_CONTAINS(cautionText(result), "beyond the highest observed (25)");
    EXPECT_CONTAINS(cautionText(result), "the dynamic one gives an MSY of 19.7 ");
    EXPECT_FALSE(cautionText(result).contains("years are in the fit"));
}

TEST(Equilibrium, OverestimatesMsyForAStockBeingFishedDown) {
    const SimulatedStock stock;
    Scenario scenario = stock.scenario();
    scenario.method = Method::Equilibrium;
    for (int year = 2005; year < 2020; ++year)
        scenario = withYearToggled(scenario, year);
    EXPECT_GT(assess(scenario)[Estimated::Msy], 1.3 * stock.msy());
}

TEST(Equilibrium, AnyTwoColumnsGiveTheSameFit) {
    Scenario all = exercise();
    for (std::size_t row = 0; row < all.data.year.size(); ++row)
        all.data.catches.emplace_back(all.data.effort[row].value() * all.data.cpue[row].value());
    for (const auto column : {&DataColumns::catches, &DataColumns::effort, &DataColumns::cpue}) {
        Scenario two = all;
        (two.data.*column).clear();
        EXPECT_NEAR(assess(two)[Estimated::Msy], 10.79739, 5e-6);
    }
    EXPECT_FALSE(cautionText(assess(all)).contains("differs from effort × CPUE"));

    for (auto& cpue : all.data.cpue)
        cpue = cpue.value() * 1000;
    all.data.catches[3] = 20;
    const Assessment mixed = assess(all);
    EXPECT_NEAR(mixed[Estimated::Msy], 10.79739, 5e-6);
    EXPECT_CONTAINS(cautionText(mixed), "multiplied by 0.001 ");
    EXPECT_CONTAINS(cautionText(mixed), "more than 5% in 1963.");
}

TEST(Equilibrium, AYearSwitchedOffIsAYearLeftOut) {
    Scenario without = exercise();
    without.data.year.erase(without.data.year.begin());
    without.data.effort.erase(without.data.effort.begin());
    without.data.cpue.erase(without.data.cpue.begin());
    const Scenario off = withYearToggled(exercise(), 1960);
    EXPECT_EQ(assess(off)[Estimated::Msy], assess(without)[Estimated::Msy]);
    EXPECT_EQ(withYearToggled(off, 1960), exercise());
}

TEST(Equilibrium, HasNoMsyUnlessCpueFalls) {
    for (const Model model : {Model::Schaefer, Model::Fox}) {
        for (const Series& cpue : {Series{0.1, 0.2, 0.25, 0.4}, Series{0.1, 0.1, 0.1, 0.1}}) {
            const Assessment result =
                assess({.model = model, .data = {{1, 2, 3, 4}, {}, {0.3, 0.7, 1.1, 1.9}, cpue}});
            EXPECT_FALSE(result.hasMsy());
            EXPECT_FALSE(result.estimates.contains(Estimated::Quota));
            EXPECT_CONTAINS(cautionText(result),
                            cpue[3] > cpue[0] ? "CPUE rises" : "CPUE does not fall");
        }
    }
}

TEST(Equilibrium, RefusesDataThatGiveNoLine) {
    const auto errorFor = [](const DataColumns& data) {
        return test::inputErrorOf([&] { assess({.data = data}); });
    };
    EXPECT_CONTAINS(errorFor({}), "Too few years");
    EXPECT_CONTAINS(errorFor({{1, 2, 3}, {}, {1, 2, 3}, {3, 2, {}}}), "has 2");
    EXPECT_CONTAINS(errorFor({{1, 2, 3}, {}, {0.1, 0.1, 0.1}, {3, 2, 1}}), "Effort is the same");
}

TEST(Equilibrium, NamesTheYearsThatItCannotUse) {
    Scenario scenario = exercise();
    scenario.model = Model::Fox;
    scenario.data.cpue[2].reset();
    scenario.data.cpue[4] = 0;
    // A closed season, as a spreadsheet writes it.
    scenario.data.cpue[6] = scenario.data.effort[6] = 0;
    const Assessment result = assess(scenario);
    EXPECT_CONTAINS(cautionText(result), "lack of data: 1962, 1966.");
    EXPECT_CONTAINS(cautionText(result), "so it was left out: 1964.");
    EXPECT_CONTAINS(test::inputErrorOf([&] { assess(withYearToggled(scenario, 1850)); }),
                    "not in the data: 1850");
}

} // namespace
} // namespace pesca::surplus
