#include "tests/core/tradeoff/fixtures.h"

#include "core/common/optimizer.h"

namespace pesca::tradeoff {
namespace {

struct TrustCase {
    const char* name;
    std::function<void(Scenario&)> change;
};

const std::vector<TrustCase> trustCases{
    {"Example", [](Scenario&) {}},
    {"Warm",
     [](Scenario& s) {
         s.environments[0].climate = LognormalEnvironment{1.4, 0.5, 0.7};
     }},
    {"CheapEffort",
     [](Scenario& s) {
         s.economy = {370, 0, 1e7};
     }},
    {"NoisyRecruits",
     [](Scenario& s) {
         s.recruitment.sigma = 0.8;
         s.recruitment.p1PerT = 70'000;
     }},
    {"ShortAndDiscounted",
     [](Scenario& s) {
         s.simulation.seasons = 16;
         s.simulation.burnIn = 0;
         s.economy.discountFactor = 0.9;
     }},
    {"ElNino",
     [](Scenario& s) {
         s.environments[0].climate = EventsEnvironment{{0.9, 0.2, 0.3}, 0.1, 2.5, 2.5};
     }},
    {"Managed",
     [](Scenario& s) {
         s.management = {std::array{0.2, 0.3}, {0.95, 0.6}, 0.3, 0.35};
     }},
    {"LimitedRisk",
     [](Scenario& s) {
         s.referencePoints = {8e6, 9e6};
         s.management.maxRisk = 0.05;
     }},
    // Seeds whose frontiers have a narrow peak, or run along the edge of the accepted risk.
    {"ManagedAndJagged",
     [](Scenario& s) {
         s.management = {std::array{0.2, 0.3}, {0.95, 0.6}, 0.3, 0.35};
         s.simulation.seed = 2;
     }},
    {"AlongTheRisk",
     [](Scenario& s) {
         s.referencePoints = {8e6, 9e6};
         s.management.maxRisk = 0.05;
         s.simulation.seed = 4;
     }},
    {"Steady",
     [](Scenario& s) {
         s.environments[0].climate = ConstantEnvironment();
         s.simulation.replicates = 1;
     }},
    {"FewReplicates", [](Scenario& s) { s.simulation.replicates = 5; }},
};

// Brute force that shares nothing with the product's search but the simulator: a dense scan of one
// parameter, or DIRECT and then Subplex over several.
std::vector<Trial> bruteForce(const Search& search, const std::vector<Valuation>& valuations) {
    const SearchSpace& space = search.space;
    std::vector<double> lower = space.lower();
    std::vector<double> upper = space.upper();
    for (int axis = 0; axis < space.dimensions(); ++axis) {
        lower[axis] = std::max(lower[axis], -0.6);
        upper[axis] = std::min(upper[axis], space.dimensions() == 1 ? 3.0 : 1.0);
    }
    std::vector<Trial> trials;
    if (space.dimensions() == 1) {
        std::vector<Rule> rules;
        for (const double root : evenlySpaced(0, 1, 3000))
            rules.push_back(space.ruleAt({{root * root * upper[0]}}));
        return search.tryAll(rules, Job());
    }
    for (const Valuation& valuation : valuations) {
        Minimization problem{.algorithm = Algorithm::Direct,
                             .objective =
                                 [&](std::span<const double> x, std::span<double>) {
                                     const Trial& trial = trials.emplace_back(
                                         search.tryAll({space.ruleAt(x)}, Job(1)).front());
                                     return -valuation(trial.outcome) / 1e8 +
                                            100 * std::max(0.0, search.excessRisk(trial.outcome));
                                 },
                             .start = lower,
                             .lower = lower,
                             .upper = upper,
                             .firstStep = 0.03,
                             .stepTolerance = 1e-5,
                             .maxEvaluations = 400};
        problem.start = minimize(problem).x;
        problem.algorithm = Algorithm::Subplex;
        minimize(problem);
    }
    return trials;
}

class FrontierTrust : public testing::TestWithParam<std::size_t> {};

TEST_P(FrontierTrust, MatchesBruteForceAtEveryWeightWithNoDominatedPointOrGap) {
    Scenario scenario = anchoveta(320, 60);
    scenario.policies.insert(
        scenario.policies.end(),
        {{.rule = HockeyStick()}, {.rule = Imarpe()}, {.rule = ClimateAdaptive()}});
    trustCases[GetParam()].change(scenario);
    const Fishery fishery(scenario, 0, Job());
    const std::vector<Frontier> frontiers = findFrontiers(fishery, Job());
    std::vector<Valuation> searched;
    for (const double weight : {0.0, 0.3, 0.6, 0.8, 0.9})
        searched.push_back(fishery.valuation(weight));

    for (std::size_t index = 0; index < frontiers.size(); ++index) {
        const Policy& policy = scenario.policies[index];
        SCOPED_TRACE(ruleKey(policy.rule).toStdString());
        const std::vector<FrontierPoint>& points = frontiers[index].points;
        ASSERT_FALSE(points.empty());
        const Search search = fishery.searchFor(policy);
        const std::vector<Trial> known = bruteForce(search, searched);
        double worstLoss = 0;
        for (const double weight : evenlySpaced(0, 1, 101)) {
            const Valuation value = fishery.valuation(weight);
            worstLoss =
                std::max(worstLoss, 1 - value(points[frontiers[index].bestFor(value)].outcome) /
                                            value(search.best(known, value).outcome));
        }
        EXPECT_LT(worstLoss, std::holds_alternative<ConstantCatch>(policy.rule) ? 0.01 : 0.002);

        const double range = points.back().biomass() - points.front().biomass();
        const std::vector<Trial> knownFront = search.undominated(known);
        for (std::size_t next = 1; next < points.size(); ++next) {
            const Trial& a = points[next - 1];
            const Trial& b = points[next];
            EXPECT_TRUE(a.profit() > b.profit() && a.biomass() < b.biomass() && search.allows(a));
            const bool canBeFilled = std::ranges::any_of(knownFront, [&](const Trial& trial) {
                return trial.biomass() > a.biomass() + 0.01 * range &&
                       trial.biomass() < b.biomass() - 0.01 * range && trial.profit() > b.profit();
            });
            EXPECT_FALSE(b.biomass() - a.biomass() > 0.05 * range && canBeFilled)
                << "gap after " << a.biomass();
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Scenarios, FrontierTrust,
                         testing::Range<std::size_t>(0, trustCases.size()),
                         [](const auto& info) { return std::string(trustCases[info.param].name); });

TEST(Frontier, LockedParametersStayAsSet) {
    Scenario scenario = anchoveta(64, 60);
    scenario.policies = {{.rule = Imarpe{0.35, 5e6}, .locked = {"max_fraction"}},
                         {.rule = Adaptive{0.4, 0, 0}, .locked = {"intercept"}},
                         {.rule = HockeyStick{0.3, 1e6, 6e6}, .locked = {"trigger_t"}},
                         {.rule = ConstantEffort{0.2}, .locked = {"fraction"}}};
    const std::vector<Frontier> frontiers = findFrontiers(Fishery(scenario, 0, Job()), Job());
    for (const int policy : {0, 1, 2})
        EXPECT_GT(frontiers[policy].points.size(), 15);
    for (const Trial& point : frontiers[0].points)
        EXPECT_EQ(std::get<Imarpe>(point.rule).maxFraction, 0.35);
    for (const Trial& point : frontiers[1].points)
        EXPECT_EQ(std::get<Adaptive>(point.rule).intercept, 0.4);
    for (const Trial& point : frontiers[2].points)
        EXPECT_TRUE(std::get<HockeyStick>(point.rule).triggerT == 6e6 && !ruleProblem(point.rule));
    ASSERT_EQ(frontiers[3].points.size(), 1);
    EXPECT_TRUE(frontiers[3].points[0].rule == scenario.policies[3].rule);
}

TEST(Frontier, TheOptimumSitsOnTheAcceptedRiskOrIsReportedMissing) {
    Scenario scenario = anchoveta(300, 60);
    scenario.objective.biomassWeight = 0;
    scenario.referencePoints = {10e6, 11e6};
    scenario.management.maxRisk = 0.1;
    for (const Optimum& optimum : optimizePolicies(Fishery(scenario, 0, Job()), Job())) {
        EXPECT_LE(optimum.outcome.risk.mean, 0.1);
        EXPECT_GT(optimum.outcome.risk.mean, 0.095);
    }
    scenario.referencePoints = {30e6, 30e6};
    for (const Optimum& optimum : optimizePolicies(Fishery(scenario, 0, Job()), Job()))
        EXPECT_EQ(optimum.status, SearchStatus::NoneWithinRisk);
}

TEST(Frontier, WeighingSteadinessSteadiesTheCatch) {
    Scenario scenario = anchoveta(128, 60);
    scenario.policies = {scenario.policies.back()};
    const auto variability = [&] {
        const Fishery fishery(scenario, 0, Job());
        return fishery.assess(optimizePolicies(fishery, Job()).front().policy, {}, Job())
            .indicators.at("catch_variability")
            .value();
    };
    const double unweighted = variability();
    scenario.objective.catchVariabilityWeightUsd = 4e8;
    EXPECT_LT(variability(), 0.7 * unweighted);
}

TEST(Frontier, AnOptimumFittedToFewFuturesDoesWorseOnFreshOnes) {
    Scenario scenario = anchoveta(2);
    scenario.objective.biomassWeight = 0;
    scenario.policies = {scenario.policies[1]};
    const auto doesWorse = [&] {
        const Fishery fishery(scenario, 0, Job());
        return fishery.assess(optimizePolicies(fishery, Job()).front().policy, {}, Job())
            .doesWorseWhenFresh();
    };
    int warnings = 0;
    for (scenario.simulation.seed = 1; scenario.simulation.seed <= 30; ++scenario.simulation.seed)
        warnings += doesWorse() ? 1 : 0;
    EXPECT_GE(warnings, 10);
    scenario.simulation = {200, 20, 1000};
    EXPECT_FALSE(doesWorse());
}

TEST(Frontier, EachPointIsTheNearestToItsOwnBiomass) {
    const Fishery fishery(anchoveta(64, 60), 0, Job());
    const Frontier frontier = findFrontier(fishery, fishery.scenario().policies.front(), Job());
    for (std::size_t point = 0; point < frontier.points.size(); ++point)
        EXPECT_EQ(frontier.nearestTo(frontier.points[point].biomass()), point);
}

TEST(FrontierCache, ForgetsOnlyWhatAnEditAffects) {
    Scenario scenario = anchoveta(8, 20);
    FrontierCache cache;
    findFrontiers(Fishery(scenario, 0, Job()), Job(), &cache);
    const auto knows = [&](std::size_t policy) {
        return cache
            .find(frontierInputs(scenario, scenario.environments[0], scenario.policies[policy]))
            .has_value();
    };
    scenario.about.title = "Otro";
    scenario.objective.biomassWeight = 0.9;
    scenario.environments.push_back({"Nuevo"});
    scenario.policies[0] = {"Renombrada", ConstantEffort{0.4}};
    scenario.policies[1].maxJuvenileShare = 0.3;
    EXPECT_TRUE(knows(0));
    EXPECT_FALSE(knows(1));
    scenario.referencePoints.targetBiomassT = 7e6;
    EXPECT_TRUE(knows(0));
    // Each point carries its risks below both limits.
    const ReferencePoints before = scenario.referencePoints;
    scenario.referencePoints.limitUnfishedShare = 0.4;
    EXPECT_FALSE(knows(0));
    scenario.referencePoints = before;
    scenario.referencePoints.limitBiomassT = 3e6;
    EXPECT_FALSE(knows(0));
}

} // namespace
} // namespace pesca::tradeoff
