#include "core/viability/assessment.h"
#include "core/viability/steady_states.h"
#include "tests/core/viability/fixtures.h"

namespace pesca::viability {
namespace {

// The paper's proposition, written apart from the code under test.
bool inPublishedKernel(const Fishery& fishery, Tonnes state) {
    const Parameters& m = fishery.model;
    const double y = state.prey;
    const double z = state.predator;
    return y >= fishery.minBiomass.prey && z >= fishery.minBiomass.predator &&
           y * (m.preyGrowth - m.preyGrowth * y / m.kappaT - m.predationPerT * z) -
                   fishery.minCatch.prey >=
               fishery.minBiomass.prey &&
           z * (m.predatorGrowth + m.conversionPerT * y) - fishery.minCatch.predator >=
               fishery.minBiomass.predator;
}

// Feeds the suggested catches back into the model, and checks them to a kilogram.
testing::AssertionResult keepsThresholds(const Fishery& fishery, const Kernel& kernel,
                                         Tonnes state) {
    for (int year = 0; year < 200; ++year) {
        const std::optional<Tonnes> catches = kernel.suggestedCatches(state);
        if (!catches)
            return testing::AssertionFailure() << "no catches in year " << year;
        for (const Species species : bothSpecies) {
            const std::optional<double>& cap = fishery.maxEffort[species];
            if (state[species] < fishery.minBiomass[species] - 1e-3 ||
                (*catches)[species] < fishery.minCatch[species] ||
                (cap && (*catches)[species] > *cap * state[species] + 1e-3))
                return testing::AssertionFailure() << "a threshold fails in year " << year;
        }
        state = fishery.model.unfished(state) - *catches;
    }
    return testing::AssertionSuccess();
}

int checkRandomStates(const Fishery& fishery, const Kernel& kernel, Draws& draws, int count) {
    int checked = 0;
    for (int attempt = 0; attempt < 20 * count && checked < count; ++attempt) {
        if (const Tonnes state = draws.state(); kernel.contains(state)) {
            ++checked;
            EXPECT_TRUE(keepsThresholds(fishery, kernel, state))
                << "from " << state.prey << ", " << state.predator;
        }
    }
    return checked;
}

TEST(LargestCatches, MatchTheReferenceFigures) {
    Fishery fishery = anchovetaAndHake().fishery;
    EXPECT_NEAR(largestCatches(fishery).prey, 5'260'820, 1);
    EXPECT_NEAR(largestCatches(fishery).predator, 56'564, 1);
    EXPECT_NEAR(fishery.model.carryingCapacity(), 35'800'571, 1);

    fishery.model = {2.25, 67'113e3, 1.220e-6, 0.945, 4.845e-8};
    EXPECT_NEAR(largestCatches(fishery).prey, 5'399'248, 1);
    EXPECT_NEAR(largestCatches(fishery).predator, 56'830, 1);
}

TEST(Kernel, HoldsTheReferenceStatesByBothMethods) {
    for (const bool onGrid : {false, true}) {
        const Kernel kernel(anchovetaAndHake().fishery, {.always = onGrid});
        EXPECT_EQ(kernel.isOnGrid(), onGrid);
        for (const Tonnes state : {kilotonnes(7000, 200), kilotonnes(10'000, 300),
                                   kilotonnes(20'000, 500), kilotonnes(50'000, 200)})
            EXPECT_TRUE(kernel.contains(state)) << state.prey;
        for (const Tonnes state : {kilotonnes(4058, 347), kilotonnes(7000, 700),
                                   kilotonnes(20'000, 900), kilotonnes(58'000, 200)})
            EXPECT_FALSE(kernel.contains(state)) << state.prey;
    }
}

TEST(Kernel, GridAndFormulaAgreeOnRandomThresholds) {
    Draws draws(1);
    for (int trial = 0; trial < 8; ++trial) {
        Fishery fishery{.minBiomass =
                            kilotonnes(draws.between(1000, 15'000), draws.between(20, 400))};
        fishery.minCatch = {draws.between(0, largestCatches(fishery).prey),
                            draws.between(0, largestCatches(fishery).predator)};
        const Kernel formula(fishery, {});
        const Kernel grid(fishery, {.always = true});
        ASSERT_FALSE(formula.isOnGrid());
        for (int point = 0; point < 5000; ++point) {
            const Tonnes state = draws.state();
            ASSERT_EQ(formula.contains(state), inPublishedKernel(fishery, state));
            ASSERT_EQ(grid.contains(state), inPublishedKernel(fishery, state));
        }
    }
}

TEST(Kernel, SuggestedCatchesKeepEveryThresholdFor200Years) {
    const Fishery fishery = anchovetaAndHake().fishery;
    Draws draws(2);
    EXPECT_EQ(checkRandomStates(fishery, Kernel(fishery, {}), draws, 1000), 1000);
}

TEST(Kernel, SuggestedCatchesKeepRandomThresholdsAndCaps) {
    Draws draws(3);
    int checked = 0;
    for (int trial = 0; trial < 40; ++trial) {
        Fishery fishery{.minBiomass =
                            kilotonnes(draws.between(1000, 12'000), draws.between(50, 300)),
                        .minCatch = kilotonnes(draws.between(0, 7000), draws.between(0, 120))};
        if (trial % 2 == 0)
            fishery.maxEffort = {draws.between(0.3, 1), draws.between(0.2, 0.8)};
        checked += checkRandomStates(fishery, Kernel(fishery, {.cells = 200}), draws, 15);
    }
    EXPECT_GT(checked, 300);
}

TEST(Kernel, KeepsTheLargestCatchesExactlyAtTheMinimalBiomasses) {
    Fishery fishery;
    fishery.minCatch = largestCatches(fishery);
    const Kernel kernel(fishery, {});
    EXPECT_FALSE(kernel.isOnGrid());
    EXPECT_TRUE(keepsThresholds(fishery, kernel, fishery.minBiomass));
}

TEST(Kernel, SustainsCatchesAboveTheLargestFromTheExamplesState) {
    const Fishery fishery{.minCatch = kilotonnes(6150, 60)};
    const Kernel kernel(fishery, {});
    EXPECT_TRUE(kernel.isOnGrid());
    EXPECT_TRUE(keepsThresholds(fishery, kernel, kilotonnes(10'000, 300)));
    EXPECT_FALSE(kernel.contains(fishery.minBiomass));
}

TEST(Kernel, TheTrajectorySettlesAwayFromEveryThreshold) {
    for (const Tonnes catches : {kilotonnes(2000, 5), kilotonnes(5200, 50), kilotonnes(6150, 60)}) {
        const Fishery fishery{.minCatch = catches};
        const Kernel kernel(fishery, {});
        Draws draws(6);
        for (int trial = 0; trial < 200; ++trial) {
            const Tonnes start = trial == 0 ? kilotonnes(10'000, 300) : draws.state();
            if (!kernel.contains(start))
                continue;
            const TrajectoryYear last = kernel.trajectory(start, 60).back();
            for (const Species species : bothSpecies) {
                ASSERT_GT(last.biomass[species], 1.05 * fishery.minBiomass[species]);
                ASSERT_GT(last.catches[species], 1.05 * catches[species]);
            }
        }
    }
}

// Without predation the prey is viable from the smaller root of surplus(y) = Y♭ upwards.
TEST(Kernel, GridFindsTheClosedFormEdgeOfASingleStock) {
    Fishery fishery{.minCatch = kilotonnes(9000, 5)};
    fishery.model.predationPerT = 0;
    const double crowding = 2.24 / 64'672e3;
    const double edge = (1.24 - std::sqrt(1.24 * 1.24 - 4 * crowding * 9e6)) / (2 * crowding);
    const Kernel kernel(fishery, {});
    EXPECT_TRUE(kernel.contains({1.01 * edge, 300e3}));
    EXPECT_FALSE(kernel.contains({0.9999 * edge, 300e3}));
}

TEST(Kernel, ShrinksWithTheCapOnEffort) {
    const Kernel free(Fishery{}, {});
    const Kernel loose(Fishery{.maxEffort = {50, 50}}, {});
    const Kernel tight(Fishery{.maxEffort = {0.5, 0.3}}, {});
    Draws draws(4);
    int lost = 0;
    for (int point = 0; point < 5000; ++point) {
        const Tonnes state = draws.state();
        ASSERT_EQ(loose.contains(state), free.contains(state));
        ASSERT_LE(tight.contains(state), free.contains(state));
        lost += int(tight.contains(state) != free.contains(state));
    }
    EXPECT_GT(lost, 100);
    EXPECT_FALSE(tight.isEmpty());
}

// The predator is then steered only through its prey, and its reach is a single value.
TEST(Kernel, HandlesAClosedFishery) {
    Fishery fishery{.minCatch = kilotonnes(2000, 0), .maxEffort = {std::nullopt, 0}};
    fishery.model.predatorGrowth = 0.55;
    const Kernel kernel(fishery, {});
    EXPECT_TRUE(keepsThresholds(fishery, kernel, kilotonnes(10'000, 300)));
}

TEST(Kernel, HandlesThresholdsOfZero) {
    for (const bool onGrid : {false, true}) {
        const Fishery fishery{.minBiomass = {0, 0}, .minCatch = {0, 0}};
        const Kernel kernel(fishery, {.always = onGrid});
        EXPECT_TRUE(keepsThresholds(fishery, kernel, kilotonnes(100, 1)));
        EXPECT_FALSE(kernel.contains(kilotonnes(70'000, 1)));
    }
}

TEST(Kernel, StopsWhenCancelled) {
    std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW(Kernel(Fishery{}, {.always = true}, Job(1, stop.get_token())), Cancelled);
}

} // namespace
} // namespace pesca::viability
