#include "core/viability/risk.h"
#include "core/viability/survival.h"
#include "tests/core/viability/fixtures.h"

namespace pesca::viability {
namespace {

double chanceOfReaching(double threshold, double left, double sigma) {
    return 0.5 * std::erfc((std::log(threshold / left) / sigma + sigma / 2) / std::sqrt(2));
}

double shareUnlikeTheKernel(const Scenario& scenario) {
    const Risk risk = assessRisk(scenario);
    const Kernel kernel(scenario.fishery, scenario.grid);
    double inside = 0;
    double difference = 0;
    for (int cell = 0; cell < int(risk.map.size()); ++cell) {
        const double expected =
            kernel.contains(risk.cellCentre(cell % Risk::mapCells, cell / Risk::mapCells));
        inside += expected;
        difference += std::abs(risk.map[cell] - expected);
    }
    return difference / inside;
}

TEST(Risk, OneYearMatchesItsClosedForm) {
    const Fishery fishery;
    const Survival survival(fishery, {0.5, 0.3}, 200);
    for (const Tonnes state : {kilotonnes(10'000, 300), kilotonnes(7000, 200),
                               kilotonnes(7000, 700), kilotonnes(55'000, 200)}) {
        const Tonnes left = fishery.model.unfished(state) - fishery.minCatch;
        EXPECT_NEAR(survival.probability(state),
                    chanceOfReaching(7e6, left.prey, 0.5) *
                        chanceOfReaching(2e5, left.predator, 0.3),
                    1e-3);
    }
    EXPECT_EQ(survival.probability(kilotonnes(6999, 300)), 0);
}

TEST(Risk, IsWhatItsOwnRuleAchievesInSimulation) {
    constexpr int years = 4;
    constexpr int paths = 3000;
    const BySpecies<double> sigma{0.35, 0.25};
    const RandomStream noise(1, RandomPurpose::Growth);
    for (const Fishery& fishery : {Fishery{}, Fishery{.maxEffort = {0.6, 0.4}}}) {
        std::vector<Survival> byYearsLeft{Survival(fishery, sigma, 40)};
        while (std::ssize(byYearsLeft) < years) {
            byYearsLeft.push_back(byYearsLeft.back());
            byYearsLeft.back().addYear();
        }
        const Tonnes start = kilotonnes(10'000, 300);
        int kept = 0;
        for (int path = 0; path < paths; ++path) {
            Tonnes state = start;
            for (int left = years; left > 0; --left) {
                const std::optional<Tonnes> catches = byYearsLeft[left - 1].bestCatches(state);
                state = catches ? fishery.model.step(state, *catches) : Tonnes();
                for (const Species one : bothSpecies)
                    state[one] *= std::exp(sigma[one] * noise.normal(path, 2 * left + int(one)) -
                                           sigma[one] * sigma[one] / 2);
            }
            kept += int(state.prey >= 7e6 && state.predator >= 2e5);
        }
        EXPECT_NEAR(byYearsLeft.back().probability(start), double(kept) / paths, 0.025);
    }
}

TEST(Risk, WithoutNoiseAndOverALongHorizonIsTheKernel) {
    Scenario scenario{.risk = {.years = 200, .sigma = {0, 0}}};
    EXPECT_EQ(shareUnlikeTheKernel(scenario), 0);
    scenario.fishery.maxEffort = {0.5, 0.3};
    EXPECT_EQ(shareUnlikeTheKernel(scenario), 0);
}

TEST(Risk, TendsToTheKernelAsTheNoiseFades) {
    Scenario scenario{.risk = {.years = 30, .sigma = {0.001, 0.001}}};
    EXPECT_LT(shareUnlikeTheKernel(scenario), 0.01);
    scenario.fishery.maxEffort = {0.6, 0.4};
    EXPECT_LT(shareUnlikeTheKernel(scenario), 0.02);
    // Under tight caps the grid kernel's own caution is 5% of its area.
    scenario.fishery.maxEffort = {0.5, 0.3};
    EXPECT_LT(shareUnlikeTheKernel(scenario), 0.06);
}

TEST(Risk, GrowsWithTheHorizonAndTheNoise) {
    Scenario scenario = anchovetaAndHake();
    const Risk calm = assessRisk(scenario);
    EXPECT_TRUE(std::ranges::is_sorted(calm.byYear, std::greater()));
    EXPECT_GE(std::ranges::min(calm.map), 0);
    EXPECT_LE(std::ranges::max(calm.map), 1);
    EXPECT_GT(calm.contours.at(0.5).bounds.prey.high, calm.contours.at(0.9).bounds.prey.high);
    scenario.grid.cells = 800;
    EXPECT_NEAR(assessRisk(scenario).byYear.back(), calm.byYear.back(), 1e-3);
    scenario.grid.cells = 200;
    scenario.risk.sigma.prey = 0.6;
    EXPECT_LT(assessRisk(scenario).byYear.back(), calm.byYear.back() - 0.2);
}

TEST(Risk, AnUnsetNoiseIsTheObservedOne) {
    Scenario scenario = anchovetaAndHake();
    scenario.grid.cells = 100;
    const Risk set = assessRisk(scenario);
    scenario.risk.sigma = {};
    const Risk unset = assessRisk(scenario);
    EXPECT_NEAR(unset.sigma.prey, 1.25, 0.005);
    EXPECT_NEAR(10 * (std::pow(unset.sigma.prey, 2) + std::pow(unset.sigma.predator, 2)), 16.46307,
                1e-5);
    EXPECT_EQ(unset.byYear, set.raisedByYear);
    EXPECT_TRUE(unset.raisedByYear.empty());

    scenario.fishery.model.preyGrowth = 1.2;
    EXPECT_CONTAINS(test::inputErrorOf([&] { assessRisk(scenario); }), "cannot be measured");
    scenario.data = {};
    EXPECT_EQ(assessRisk(scenario).sigma.prey, 0.2);
}

TEST(RangeMaximum, MatchesASearch) {
    constexpr int columns = 13;
    constexpr int rows = 9;
    Draws draws(5);
    std::vector<double> values(columns * rows);
    std::ranges::generate(values, [&] { return std::floor(draws.between(0, 1000)); });
    RangeMaximum table(columns, rows, columns, rows);
    table.assign(values.data());
    for (int trial = 0; trial < 500; ++trial) {
        const int left = int(draws.between(0, columns));
        const int right = int(draws.between(left, columns));
        const int bottom = int(draws.between(0, rows));
        const int top = int(draws.between(bottom, rows));
        double largest = 0;
        for (int row = bottom; row <= top; ++row) {
            for (int column = left; column <= right; ++column)
                largest = std::max(largest, values[row * columns + column]);
        }
        ASSERT_EQ(table.within(left, right, bottom, top), largest);
    }
}

} // namespace
} // namespace pesca::viability
