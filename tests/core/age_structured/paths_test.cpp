#include "tests/core/age_structured/stocks.h"

namespace pesca::age_structured {
namespace {

TEST(AgePaths, CountsThePathsOnWhichTheFloorIsOutOfReach) {
    Scenario scenario = shortened(mackerel(RecruitmentType::Random), 25, 20);
    scenario.constraints.finalSpawningBiomassT = 6e6;
    const PathCounts paths = optimalHarvest(scenario).paths;
    EXPECT_GT(paths.floorUnreachable, 0);
    EXPECT_EQ(paths.floorUnreachable, constantHarvest(scenario, 0).paths.belowFloor);
    EXPECT_EQ(paths.used + paths.floorUnreachable, 20);
}

TEST(AgePaths, LeavesOutAndCountsAPathThatDidNotConverge) {
    const Scenario scenario = shortened(mackerel(RecruitmentType::Random), 10, 5);
    int calls = 0;
    const auto failsOnce = [&](Model& /*model*/, const Job& /*job*/) {
        const PathOptimum solved{PathStatus::Solved, Plan(10, 0.1)};
        return std::vector{solved, ++calls == 2 ? PathOptimum() : solved};
    };
    for (const Harvest& harvest : compareOnPaths(scenario, 2, failsOnce, Job(1), {})) {
        EXPECT_EQ(harvest.paths.notConverged, 1);
        EXPECT_EQ(harvest.values.size(), 4U);
    }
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
    const auto watch = [&](const Harvest& soFar) {
        seen = soFar.paths.used;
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
