#include "tests/core/tradeoff/fixtures.h"

#include <hwy/targets.h>

namespace pesca::tradeoff {
namespace {

// The model's equations written out again for one replicate, sharing no formula with the product.
class ScalarReplicate {
public:
    ScalarReplicate(const Scenario& scenario, const Policy& policy, const FutureBlock& futures,
                    int lane)
        : s_(scenario), policy_(policy), futures_(futures), lane_(lane) {
        for (int t = 0; t < s_.simulation.seasons; ++t)
            step(t);
    }

    double profit = 0;
    double adults = 0;
    double landed = 0;
    double below = 0;

private:
    double at(const LaneRows& rows, int t) const { return rows.empty() ? 1 : rows[t][lane_]; }

    double ruleFraction(double n, double b, double j, int t) const {
        const auto adaptive = [&](const Adaptive& r) {
            return r.intercept + r.juvenileSlopePerT * j + r.inverseBiomassT / (b + j);
        };
        const Rule& rule = policy_.rule;
        if (const auto* r = std::get_if<ConstantEffort>(&rule))
            return r->fraction;
        if (const auto* r = std::get_if<ConstantCatch>(&rule))
            return r->catchT / (b + j);
        if (const auto* r = std::get_if<ConstantEscapement>(&rule))
            return 1 - r->escapementT / (b + j);
        if (const auto* r = std::get_if<HockeyStick>(&rule))
            return r->maxFraction *
                   std::clamp((b - r->limitT) / (r->triggerT - r->limitT), 0.0, 1.0);
        if (const auto* r = std::get_if<Imarpe>(&rule)) {
            const Growth& g = s_.growth;
            const double unfished =
                (1 - s_.mortality.fraction) *
                (g.fordAlphaG * 1e-6 * (n + j / (g.juvenileWeightG * 1e-6)) + g.fordRho * (b + j));
            return std::min(r->maxFraction, 1 - r->spawningTargetT / unfished);
        }
        if (const auto* r = std::get_if<ClimateAdaptive>(&rule))
            return adaptive(r->base) + r->slopes[0] * (at(futures_.q, t) - 1) +
                   r->slopes[1] * (at(futures_.forecasts[0], t) - 1) +
                   r->slopes[2] * (at(futures_.forecasts[1], t) - 1);
        return adaptive(std::get<Adaptive>(rule));
    }

    double fraction(int t, int half) {
        const double x = b_ + j_;
        const double error = at(futures_.surveyError, t);
        const bool closed = x == 0 || j_ / x > policy_.maxJuvenileShare.value_or(1);
        double quota =
            closed ? 0
                   : std::clamp(ruleFraction(n_ * error, b_ * error, j_ * error, t), 0.0, 1.0) * x *
                         error;
        if (const auto change = s_.management.maxQuotaChange;
            change && quota > 0 && quotas_[half] > 0)
            quota = std::clamp(quota, quotas_[half] * (1 - *change), quotas_[half] * (1 + *change));
        if (const auto cap = s_.management.maxFraction)
            quota = std::min(quota, *cap * x * error);
        quotas_[half] = quota;
        return closed ? 0 : std::min(s_.management.quotaUptake[half] * quota / x, 1.0);
    }

    void step(int t) {
        const int half = (t + s_.stock.firstSeason - 1) % 2;
        const double f = fraction(t, half);
        const double x = b_ + j_;
        const double e = at(futures_.q, t) - 1;
        if (t >= s_.simulation.burnIn) {
            const Economy& money = s_.economy;
            profit +=
                std::pow(money.discountFactor, t + 1) *
                (std::max(0.0, money.priceInterceptUsdPerT - money.priceSlopeUsdPerT2 * f * x) * f *
                     x -
                 money.effortCostUsd * f);
            adults += b_;
            landed += f * x;
            below += b_ < s_.referencePoints.limitBiomassT ? 1 : 0;
        }
        const Growth& g = s_.growth;
        const Recruitment& r = s_.recruitment;
        const double w = g.juvenileWeightG * 1e-6;
        const double alive =
            (1 - f) *
            (1 - std::clamp(s_.mortality.fraction + s_.mortality.sensitivity * e, 0.0, 1.0));
        n_ = alive * (n_ + j_ / w);
        j_ = w * r.seasonFactors[half] * r.p1PerT * b_ *
             std::exp(-r.p2PerT * b_ * (r.response == Response::Linear ? e + 1 : std::exp(e))) *
             at(futures_.recruitmentNoise, t);
        b_ = std::max(0.0, g.fordAlphaG * 1e-6 * (1 - g.alphaSensitivity * e)) * n_ +
             std::max(0.0, g.fordRho * (1 - g.rhoSensitivity * e)) * alive * x;
    }

    const Scenario& s_;
    const Policy& policy_;
    const FutureBlock& futures_;
    int lane_;
    double n_ = s_.stock.adultNumber;
    double b_ = s_.stock.adultBiomassT;
    double j_ = s_.stock.juvenileBiomassT;
    std::array<double, 2> quotas_{};
};

void expectScalarResults(const Scenario& scenario, int lanes) {
    const FutureBlock futures =
        Futures(scenario, scenario.environments.front(), Sample::Main).draw(0, lanes);
    const double seasons = scenario.simulation.seasons - scenario.simulation.burnIn;
    for (const Policy& policy : scenario.policies) {
        SCOPED_TRACE(ruleKey(policy.rule).toStdString());
        const BlockMeans means = simulateBlock(KernelInputs(scenario), policy, futures);
        for (int lane = 0; lane < lanes; ++lane) {
            const ScalarReplicate expected(scenario, policy, futures, lane);
            ASSERT_NEAR(means.profitUsd[lane] * seasons, expected.profit,
                        1e-10 * std::abs(expected.profit) + 1);
            ASSERT_NEAR(means.adultsT[lane] * seasons, expected.adults,
                        1e-10 * expected.adults + 1e-6);
            ASSERT_NEAR(means.catchT[lane] * seasons, expected.landed,
                        1e-10 * expected.landed + 1e-6);
            ASSERT_EQ(means.risk[lane], expected.below / seasons);
        }
    }
}

TEST(Kernel, EveryVectorTargetGivesTheScalarResult) {
    Scenario plain = anchoveta(1, 31);
    plain.policies.insert(plain.policies.end(),
                          {{.rule = HockeyStick()},
                           {.rule = Imarpe()},
                           {.rule = ClimateAdaptive{{}, {-0.1, 0.05, 0.02}, 3}},
                           {.rule = ConstantEffort{0.3}, .maxJuvenileShare = 0.3},
                           {.rule = ConstantCatch{4e6}}});
    Scenario managed = plain;
    managed.management = {std::array{0.1, 0.25}, {0.95, 0.5}, 0.2, 0.4};
    managed.recruitment.sigma = 0.4;
    managed.recruitment.response = Response::Exponential;
    managed.growth.rhoSensitivity = 0.9;
    managed.mortality.sensitivity = 0.8;
    managed.economy.discountFactor = 0.97;
    managed.stock.firstSeason = 2;
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        SCOPED_TRACE(hwy::TargetName(target));
        hwy::SetSupportedTargetsForTest(target | HWY_STATIC_TARGET);
        for (const int lanes : {1, 3, 9, 63, 64}) {
            expectScalarResults(plain, lanes);
            expectScalarResults(managed, lanes);
        }
    }
    hwy::SetSupportedTargetsForTest(0);
}

TEST(Kernel, LumpedAdultsEqualAModelOfEveryAge) {
    Scenario scenario = anchoveta(1, 60);
    scenario.growth.rhoSensitivity = 0.05;
    const BlockRecord record = recordOf(scenario, scenario.policies.back());
    const FutureBlock futures =
        Futures(scenario, scenario.environments.front(), Sample::Main).draw(0, 1);
    struct Cohort {
        double number;
        double weightG;
    };
    // Two ages that add up to the scenario's 3e11 adults and 8 million t.
    std::vector<Cohort> cohorts{{2e11, 20}, {1e11, 40}};
    double juveniles = 2.6e12 / 7.7;
    for (int t = 0; t < 60; ++t) {
        double biomass = 0;
        for (const Cohort& cohort : cohorts)
            biomass += cohort.number * cohort.weightG * 1e-6;
        EXPECT_RELATIVE(record.adultsT[t][0], biomass, 1e-10);
        const double q = futures.q[t][0];
        cohorts.push_back({juveniles, 7.7});
        for (Cohort& cohort : cohorts)
            cohort = {cohort.number * (1 - record.fraction[t][0]) * (1 - 0.34 - 0.11 * (q - 1)),
                      11.7 * (1 - 0.3 * (q - 1)) + 0.817 * (1 - 0.05 * (q - 1)) * cohort.weightG};
        juveniles = (t % 2 == 0 ? 0.6 : 1) * 111'000 * biomass * std::exp(-1e-7 * biomass * q);
    }
}

TEST(Kernel, ExtinctionIsExactAndFinite) {
    Scenario scenario = steadyAnchoveta(2000);
    const BlockRecord record = recordOf(scenario, {.rule = ConstantEffort{1}});
    EXPECT_EQ(record.totalT(2, 0), 0);
    EXPECT_EQ(record.totalT(1999, 0), 0);
    EXPECT_EQ(record.fraction[1999][0], 0);
    // This one dwindles through the smallest numbers that a double holds.
    EXPECT_TRUE(std::isfinite(outcomeOf(scenario, {.rule = Adaptive{0.95, 0, 0}}).profitUsd.mean));
    scenario.stock = {0, 0, 0};
    for (const Optimum& optimum : optimizePolicies(Fishery(scenario, 0, Job()), Job()))
        EXPECT_EQ(optimum.outcome.profitUsd.mean, 0);
}

TEST(Kernel, UnboundedGrowthIsNoResult) {
    Scenario scenario = steadyAnchoveta(2000);
    scenario.recruitment.p2PerT = 0;
    scenario.recruitment.p1PerT = 1e7;
    EXPECT_CONTAINS(test::inputErrorOf([&] { Fishery(scenario, 0, Job()); }), "without bound");
}

// The stock has B = 8, J = 2.6 and X = 10.6 million t, and G = 0.66·(11.7·0.63766 + 0.817·10.6)
// = 10.63976.
TEST(Rules, GiveTheFractionsWorkedOutOnPaper) {
    Scenario scenario = steadyAnchoveta(1);
    const auto fraction = [&](const Policy& policy) {
        return recordOf(scenario, policy).fraction[0][0];
    };
    EXPECT_NEAR(fraction({.rule = HockeyStick{0.4, 5e6, 9e6}}), 0.3, 1e-12);
    EXPECT_EQ(fraction({.rule = HockeyStick{0.4, 8.5e6, 9e6}}), 0);
    EXPECT_EQ(fraction({.rule = Imarpe{0.35, 5e6}}), 0.35);
    EXPECT_NEAR(fraction({.rule = Imarpe{0.35, 8e6}}), 1 - 8 / 10.63976, 1e-6);
    EXPECT_EQ(fraction({.rule = ConstantEffort{0.2}, .maxJuvenileShare = 0.24}), 0);
    EXPECT_NEAR(fraction({.rule = ConstantEffort{0.2}, .maxJuvenileShare = 0.25}), 0.2, 1e-15);
    scenario.environments.front().climate = ConstantEnvironment{1.5};
    EXPECT_NEAR(fraction({.rule = ClimateAdaptive{{0.3, 1e-8, -1.06e6}, {-0.2}}}),
                0.3 + 0.026 - 0.1 - 0.1, 1e-12);
}

TEST(Management, TheChangeLimitNeverBlocksAClosureOrAReopening) {
    Scenario scenario = steadyAnchoveta(9);
    scenario.management.maxQuotaChange = 0.1;
    scenario.environments.front().climate =
        TableEnvironment{NumberTable(1, {1, 1, 0.5, 1, 2, 1, 0.5, 1, 1.3})};
    const BlockRecord record = recordOf(scenario, {.rule = ClimateAdaptive{{0.1, 0, 0}, {-0.2}}});
    EXPECT_RELATIVE(record.catchT(0, 0), 1.06e6, 1e-12);
    EXPECT_RELATIVE(record.catchT(2, 0), 1.166e6, 1e-12);
    EXPECT_EQ(record.catchT(4, 0), 0);
    EXPECT_NEAR(record.fraction[6][0], 0.2, 1e-12);
    EXPECT_RELATIVE(record.catchT(8, 0), 0.9 * record.catchT(6, 0), 1e-12);
}

} // namespace
} // namespace pesca::tradeoff
