#include "tests/core/tradeoff/fitted_example.h"

#include "core/tradeoff/analyses/shock.h"

namespace pesca::tradeoff {
namespace {

TEST(Shock, TheAssumedEpisodeGivesTheReferenceTable) {
    Scenario scenario = exactlyManaged(4000);
    scenario.policies = {{"F", ConstantEffort{0.2}}};
    const Shock shock = simulateShock(scenario, 0, Job());
    ASSERT_EQ(shock.curves.size(), 2U);
    const auto expectRow = [](const ShockOutcome& found, double risk, double riskWithout,
                              double lowestT, double lostUsd) {
        SCOPED_TRACE(lowestT);
        EXPECT_NEAR(found.risk, risk, riskTolerance(risk));
        EXPECT_NEAR(found.riskWithoutShock, riskWithout, riskTolerance(riskWithout));
        EXPECT_RELATIVE(found.lowestMedianAdultsT, lowestT, 0.04);
        EXPECT_RELATIVE(found.profitLostUsd, lostUsd, 0.04);
    };
    expectRow(shock.curves[0].unfished, 0.81, 0.05, 3.2e6, 0);
    expectRow(shock.curves[0].policies[0], 0.99, 0.28, 2.1e6, 940e6);
    expectRow(shock.curves[1].unfished, 0.08, 0.002, 8.4e6, 0);
    expectRow(shock.curves[1].policies[0], 0.78, 0.13, 3.4e6, 1800e6);
}

struct HandRun {
    std::vector<double> adultsT;
    double profitUsd = 0;
};

// Twenty seasons of constant effort, with a Q of 1 after those that are given.
HandRun runByHand(const Scenario& scenario, double fraction, std::vector<double> q) {
    const auto& [weightG, alphaG, rho, alphaSensitivity, rhoSensitivity] = scenario.growth;
    const Recruitment& ricker = scenario.recruitment;
    const Economy& economy = scenario.economy;
    double number = scenario.stock.adultNumber;
    double adults = scenario.stock.adultBiomassT;
    double juveniles = scenario.stock.juvenileBiomassT;
    q.resize(20, 1);
    HandRun run;
    for (std::size_t season = 0; season < q.size(); ++season) {
        const double warming = q[season] - 1;
        const double total = adults + juveniles;
        const double caught = fraction * total;
        run.adultsT.push_back(adults);
        run.profitUsd +=
            (economy.priceInterceptUsdPerT - economy.priceSlopeUsdPerT2 * caught) * caught -
            economy.effortCostUsd * fraction;
        const double alive = (1 - fraction) * (1 - scenario.mortality.fraction -
                                               scenario.mortality.sensitivity * warming);
        number = alive * (number + juveniles / (weightG * 1e-6));
        juveniles = weightG * 1e-6 * ricker.seasonFactors[season % 2] * ricker.p1PerT * adults *
                    std::exp(-ricker.p2PerT * adults * q[season]);
        adults = alphaG * 1e-6 * (1 - alphaSensitivity * warming) * number +
                 rho * (1 - rhoSensitivity * warming) * alive * total;
    }
    return run;
}

TEST(Shock, WithoutNoiseItEqualsARecursionByHand) {
    Scenario scenario = steadyAnchoveta(5);
    scenario.policies = {{"F", ConstantEffort{0.2}}};
    scenario.referencePoints = {6e6, 7e6};
    for (const auto& [settings, q] :
         {std::pair{ShockSettings{.q = {1.5, 3, 2.3}}, std::vector{1.5, 3.0, 2.3}},
          std::pair{ShockSettings{.strength = 2.5, .seasons = 2}, std::vector{2.5, 2.5}}}) {
        scenario.shock = settings;
        const ShockOutcome found = simulateShock(scenario, 0, Job()).curves.at(0).policies.at(0);
        const HandRun hand = runByHand(scenario, 0.2, q);
        ASSERT_EQ(found.adultsT.size(), 20U) << "a short run is extended";
        for (std::size_t season = 0; season < 20; ++season)
            EXPECT_RELATIVE(found.adultsT[season].median, hand.adultsT[season], 1e-9);
        EXPECT_RELATIVE(found.lowestMedianAdultsT, std::ranges::min(hand.adultsT), 1e-9);
        EXPECT_RELATIVE(found.profitLostUsd,
                        runByHand(scenario, 0.2, {}).profitUsd - hand.profitUsd, 1e-9);
        EXPECT_EQ(found.risk, 1);
        EXPECT_EQ(found.riskWithoutShock, 0);
        const auto recovered = std::find_if(std::ranges::min_element(hand.adultsT),
                                            hand.adultsT.end(), [](double t) { return t >= 7e6; });
        EXPECT_EQ(found.recoverySeasons, double(recovered - hand.adultsT.begin()));
    }
}

TEST(Shock, RealYearsAreMeasuredAgainstTheWholeIndexAndWaitForAFirstSeason) {
    Scenario scenario = anchoveta(8);
    scenario.shock = {.years = "1997-1998", .start = ShockStart::Now};
    for (const auto& [cv, q] : {std::pair{0.1, std::array{1.107, 1.511, 1.346, 1.042}},
                                std::pair{0.3, std::array{1.312, 3.272, 2.332, 1.096}}}) {
        const Episode episode = episodeOf(scenario, {"", LognormalEnvironment{1, cv}});
        ASSERT_EQ(episode.q.size(), 4U);
        for (std::size_t season = 0; season < q.size(); ++season)
            EXPECT_NEAR(episode.q[season], q[season], 1e-3);
        EXPECT_EQ(episode.onset, 0);
    }
    scenario.stock.firstSeason = 2;
    EXPECT_EQ(episodeOf(scenario, scenario.environments.front()).onset, 1);
    EXPECT_CONTAINS(test::inputErrorOf([&] {
                        episodeOf(scenario, {"", ConstantEnvironment()});
                    }),
                    "no variability");
}

} // namespace
} // namespace pesca::tradeoff
