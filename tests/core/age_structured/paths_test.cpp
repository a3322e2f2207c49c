#include "tests/core/age_structured/stocks.h"

#include "core/age_structured/studies.h"

namespace pesca::age_structured {
namespace {

TEST(AgePaths, APathThatCannotReachTheFloorCountsAsUnfished) {
    Scenario scenario = shortened(mackerel(RecruitmentType::Random), 25, 20);
    scenario.constraints.finalSpawningBiomassT = 5e6;
    const Harvest lower = optimalHarvest(scenario);
    scenario.constraints.finalSpawningBiomassT = 6e6;
    const Harvest harvest = optimalHarvest(scenario);
    const int unfished = constantHarvest(scenario, 0).paths.belowFloor;
    EXPECT_GT(unfished, 0);
    EXPECT_EQ(harvest.paths.floorUnreachable, unfished);
    EXPECT_EQ(std::ranges::count(harvest.values, 0), unfished);
    EXPECT_EQ(harvest.values.size(), 20U);
    EXPECT_LT(harvest.value.mean, lower.value.mean);

    scenario.historicalMortality = {0.1};
    scenario.yearlyChanges = {0.25};
    EXPECT_EQ(compareWithHistory(scenario).historical.values,
              constantHarvest(scenario, 0.1).values);
    for (const LimitedHarvest& limited : shadowCosts(scenario))
        EXPECT_EQ(limited.harvest.values.size(), 20U);
}

TEST(AgePaths, AFewUnconvergedPathsCountAndManyLeaveNoResult) {
    const Scenario scenario = shortened(mackerel(RecruitmentType::Random), 10, 20);
    int calls = 0;
    const auto failing = [&](Model& /*model*/, const Job& /*job*/) {
        const auto failingOn = [&](int paths) {
            return PathOptimum{calls <= paths ? PathStatus::NotConverged : PathStatus::Solved,
                               Plan(10, 0.1)};
        };
        ++calls;
        return std::vector{failingOn(1), failingOn(2)};
    };
    const std::vector<Harvest> harvests = compareOnPaths(scenario, 2, failing, Job(1), {});
    EXPECT_EQ(harvests[0].paths.notConverged, 1);
    EXPECT_EQ(harvests[0].values, constantHarvest(scenario, 0.1).values);
    EXPECT_TRUE(harvests[1].values.empty());
    EXPECT_THROW(requireResult(scenario, harvests[1]), Failure);
}

TEST(AgePaths, IsIdenticalOnAnyNumberOfThreads) {
    Scenario scenario = shortened(mackerel(RecruitmentType::Random), 30, 23);
    scenario.zooplanktonVolatility = 2;
    const Harvest one = optimalHarvest(scenario, Job(1));
    const Harvest three = optimalHarvest(scenario, Job(3));
    EXPECT_EQ(one.values.size(), 23U);
    EXPECT_EQ(one.values, three.values);
    EXPECT_EQ(one.fishing.mean, three.fishing.mean);
    EXPECT_EQ(one.meanNumbersMillions, three.meanNumbersMillions);
}

TEST(AgePaths, ShowsPathsAsTheyFinishAndCanBeCancelled) {
    std::stop_source stop;
    int seen = 0;
    const auto watch = [&](const std::vector<Harvest>& soFar) {
        seen = soFar.front().paths.used;
        stop.request_stop();
    };
    EXPECT_THROW(optimalHarvest(mackerel(RecruitmentType::Random), Job(2, stop.get_token()), watch),
                 Cancelled);
    EXPECT_EQ(seen, 2);
}

TEST(AgePaths, RefusesARunPastTheLimitOnMemory) {
    const Scenario scenario = shortened(mackerel(RecruitmentType::Random), 2000, 1'000'000);
    EXPECT_CONTAINS(test::inputErrorOf([&] { optimalHarvest(scenario); }), "GB");
}

} // namespace
} // namespace pesca::age_structured
