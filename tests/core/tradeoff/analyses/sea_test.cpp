#include "tests/core/tradeoff/fitted_example.h"

#include "core/tradeoff/analyses/frontier_picture.h"

#include <numeric>

namespace pesca::tradeoff {
namespace {

TEST(Sea, ConstantEffortGivesTheReferenceTable) {
    struct Row {
        RecruitmentForm curve;
        double fraction, profitUsd, adultsT, share, risk, riskOfShare, lean, spells;
    };
    using enum RecruitmentForm;
    for (const Row& row : {Row{Ricker, 0, 0, 10.3e6, 1, 0.01, 0, 0, 0},
                           Row{Ricker, 0.2, 366e6, 7.4e6, 0.72, 0.06, 0.001, 0.015, 0.01},
                           Row{Ricker, 0.3, 418e6, 6.2e6, 0.60, 0.14, 0.003, 0.09, 0.3},
                           Row{BevertonHolt, 0, 0, 21.9e6, 1, 0, 0, 0, 0},
                           Row{BevertonHolt, 0.2, 449e6, 9.0e6, 0.42, 0.04, 0.05, 0.02, 0.25},
                           Row{BevertonHolt, 0.3, 369e6, 5.7e6, 0.27, 0.26, 0.31, 0.26, 4.5}}) {
        SCOPED_TRACE(testing::Message() << "curve " << int(row.curve) << ", F " << row.fraction);
        const IndicatorValues found = indicatorsUnder(underCurve(exactlyManaged(2000), row.curve),
                                                      ConstantEffort{row.fraction});
        EXPECT_RELATIVE(*found.at("mean_profit_usd"), row.profitUsd, 0.04);
        EXPECT_RELATIVE(*found.at("mean_adult_biomass_t"), row.adultsT, 0.04);
        EXPECT_RELATIVE(*found.at("unfished_share"), row.share, 0.04);
        EXPECT_NEAR(*found.at("risk_below_limit"), row.risk, riskTolerance(row.risk));
        EXPECT_NEAR(*found.at("risk_below_unfished_share"), row.riskOfShare,
                    riskTolerance(row.riskOfShare));
        EXPECT_NEAR(*found.at("lean_seasons:Aves guaneras"), row.lean, riskTolerance(row.lean));
        EXPECT_NEAR(*found.at("long_spells_per_century:Aves guaneras"), row.spells,
                    std::max(row.spells / 5, 0.1));
    }
}

TEST(Sea, EveryIndicatorFollowsFromTheTrajectories) {
    constexpr int replicates = 8;
    constexpr int burnIn = 20;
    constexpr double counted = 180;
    const Scenario scenario = fittedExample(replicates);
    const BlockRecord fished = recordOf(scenario, {.rule = ConstantEffort{0.4}});
    const BlockRecord unfished = recordOf(scenario, {.rule = ConstantEffort{0}});
    std::map<QString, double> sums;
    for (int lane = 0; lane < replicates; ++lane) {
        double unfishedAdultsT = 0;
        double unfishedTotalT = 0;
        for (int season = burnIn; season < 200; ++season) {
            unfishedAdultsT += unfished.adultsT[season][lane] / counted;
            unfishedTotalT += unfished.totalT(season, lane) / counted;
        }
        int leanInARow = 0;
        for (int season = burnIn; season < 200; ++season) {
            const double share = fished.adultsT[season][lane] / unfishedAdultsT;
            const double leftT = fished.totalT(season, lane) - fished.catchT(season, lane);
            leanInARow = leftT < 3.98e6 ? leanInARow + 1 : 0;
            sums["unfished_share"] += share;
            sums["risk_below_unfished_share"] += share < 0.2 ? 1 : 0;
            sums["left_in_sea_t"] += leftT;
            sums["predator_biomass_share"] += leftT / unfishedTotalT;
            sums["lean_seasons:Aves guaneras"] += leanInARow > 0 ? 1 : 0;
            sums["long_spells_per_century:Aves guaneras"] += leanInARow == 4 ? 200 : 0;
        }
    }
    const IndicatorValues found = indicatorsUnder(scenario, ConstantEffort{0.4});
    for (const auto& [id, sum] : sums) {
        EXPECT_GT(sum, 0) << id.toStdString();
        EXPECT_RELATIVE(*found.at(id), sum / (replicates * counted), 1e-9) << id.toStdString();
    }
}

TEST(Sea, TheLargerCurveDoesNotSpeakForBothAndElNinoLeavesFewerTonnes) {
    const Scenario scenario = fittedExample(512);
    const auto shareLeft = [](const Scenario& one) {
        return *indicatorsUnder(one, Imarpe()).at("predator_biomass_share");
    };
    EXPECT_NEAR(shareLeft(scenario),
                std::midpoint(shareLeft(underCurve(scenario, RecruitmentForm::Ricker)),
                              shareLeft(underCurve(scenario, RecruitmentForm::BevertonHolt))),
                0.01);
    EXPECT_LT(indicatorsUnder(scenario, Imarpe(), 1).at("left_in_sea_t"),
              indicatorsUnder(scenario, Imarpe(), 0).at("left_in_sea_t"));
}

TEST(Sea, InSharesConstantCatchDoesNotBeatConstantEffort) {
    const Fishery fishery(fittedExample(256), 0, Job());
    const Frontier effort = findFrontier(fishery, {.rule = ConstantEffort()}, Job());
    const Frontier quota = findFrontier(fishery, {.rule = ConstantCatch()}, Job());
    ASSERT_GT(quota.points.size(), 5U);
    for (const FrontierPoint& point : quota.points)
        EXPECT_GE(mostBiomassWith(effort, point.profit()), 0.98 * point.biomass());
}

TEST(FrontierExplorer, ASketchComesFirstAndLeavesTheFinalPictureAsItWouldBe) {
    Scenario scenario = fittedExample(512);
    scenario.policies.resize(2);
    std::vector<bool> sketches;
    const FrontierPicture after =
        FrontierExplorer().explore(scenario, 0, {}, Job(), [&](const FrontierPicture& one) {
            sketches.push_back(one.isSketch);
        });
    ASSERT_FALSE(sketches.empty());
    EXPECT_TRUE(sketches.front());
    EXPECT_FALSE(after.isSketch);
    EXPECT_EQ(after.axisValues, FrontierExplorer().explore(scenario, 0, {}, Job()).axisValues);
}

} // namespace
} // namespace pesca::tradeoff
