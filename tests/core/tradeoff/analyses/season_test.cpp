#include "tests/core/tradeoff/fitted_example.h"

#include "core/tradeoff/analyses/decision.h"
#include "core/tradeoff/history_fit/new_survey.h"

#include <random>

namespace pesca::tradeoff {
namespace {

Scenario afterSurveyOf(double totalT, std::optional<double> index = {}) {
    static const Scenario fitted = fittedExample();
    const Scenario added = history_fit::withSurvey(fitted, {.totalT = totalT, .index = index});
    return history_fit::withSurveyWeighedIn(fitted, added).value();
}

TEST(Season, TheDecisionAndTheSimulationStartFromOneStock) {
    const Scenario scenario = fittedExample(2000);
    std::vector<double> totalsT(2000);
    Simulator(scenario, scenario.environments.front(), Sample::Main)
        .record(scenario.policies.front(), Job(),
                [&](int, const FutureBlock& futures, const BlockRecord& record) {
                    for (int lane = 0; lane < futures.lanes; ++lane)
                        totalsT[futures.firstReplicate + lane] = record.totalT(0, lane);
                });
    const Decision decision = decide(scenario, 0, Job());
    EXPECT_RELATIVE(decision.startT.median, quantile(totalsT, 0.5), 0.03);
    EXPECT_EQ(decision.year, 2027);
    EXPECT_EQ(decision.season, 1);
    EXPECT_FALSE(decision.isSurveyed);
}

TEST(Season, TheHeadlineIsTheLargestQuotaWithinTheRiskWhenAllIsLanded) {
    Scenario scenario = afterSurveyOf(8.2e6);
    const double quotaT = decide(scenario, 0, Job()).withinRisk.quotaT;
    ASSERT_GT(quotaT, 0);
    const auto riskOf = [&](double landedT) {
        scenario.decision.ownQuotaT = landedT;
        return decide(scenario, 0, Job()).own.value().next.belowLimit;
    };
    EXPECT_LE(riskOf(quotaT), 0.05);
    EXPECT_GT(riskOf(1.02 * quotaT), 0.05);
    scenario.decision.quotaUptake = 0.84;
    EXPECT_EQ(decide(scenario, 0, Job()).withinRisk.quotaT, quotaT);
}

TEST(Season, ALowerSurveyNeverRaisesAQuota) {
    std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the cases must repeat
    std::uniform_real_distribution step(1.05, 1.15);
    std::vector<double> before;
    for (double surveyT = 0.6e6; surveyT < 25e6;) {
        const Decision decision = decide(afterSurveyOf(surveyT), 0, Job());
        std::vector quotasT{decision.advice.quotaT, decision.withinRisk.quotaT};
        for (const QuotaOutcome& rule : decision.rules)
            quotasT.push_back(rule.quotaT);
        for (std::size_t quota = 0; quota < before.size(); ++quota)
            EXPECT_GE(std::round(quotasT[quota]), std::round(before[quota]))
                << "quota " << quota << " at " << surveyT;
        before = quotasT;
        surveyT *= step(random);
    }
    EXPECT_GT(before[1], 1e6);
}

TEST(Season, ACrashIsSurprisingAndIsNotTakenForAFailedCruise) {
    const Decision crash = decide(afterSurveyOf(1.2e6), 0, Job());
    EXPECT_TRUE(crash.isSurprising && crash.isAlarming && crash.isClosure());
    EXPECT_GT(crash.table.front().next.belowLimit, 0.9);
    const Decision usual = decide(afterSurveyOf(7.5e6), 0, Job());
    EXPECT_FALSE(usual.isSurprising || usual.isAlarming);
}

TEST(Season, ItsQIsThatOfItsIndexOrElseExpectedFromTheLast) {
    const auto firstQ = [](const Scenario& scenario) {
        return std::get<LognormalEnvironment>(scenario.environments.front().climate).initialQ;
    };
    EXPECT_NEAR(firstQ(afterSurveyOf(8.2e6)).value(), 1.196, 1e-3);
    // An index at its mean gives the median of a lognormal Q.
    EXPECT_NEAR(firstQ(afterSurveyOf(8.2e6, 0.00563)).value(), 1 / std::hypot(1, 0.09725), 1e-3);
}

TEST(Season, ASurveyAtFaceValueIsRefusedOnceThereAreCatchesSince) {
    Scenario scenario = fittedExample();
    scenario.decision.start = DecisionStart::Survey;
    scenario.history.catchT.back() = 1e6;
    scenario.uncertainty.fittedTo = scenario.history.digest();
    EXPECT_CONTAINS(test::inputErrorOf([&] { decide(scenario, 0, Job()); }), "since");
}

} // namespace
} // namespace pesca::tradeoff
