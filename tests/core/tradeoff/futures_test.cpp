#include "tests/core/tradeoff/fixtures.h"

#include <set>

namespace pesca::tradeoff {
namespace {

double correlation(std::span<const double> a, std::span<const double> b) {
    const double meanA = mean(a);
    const double meanB = mean(b);
    double products = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        products += (a[i] - meanA) * (b[i] - meanB);
    return products / double(a.size() - 1) / standardDeviation(a) / standardDeviation(b);
}

std::vector<double> acrossReplicates(const Climate& climate, int season,
                                     std::optional<double> firstQ = {}) {
    const ClimatePaths paths(climate, 1, 0, 0, firstQ);
    std::vector<double> path(season + 1);
    std::vector<double> values(20'000);
    for (std::size_t replicate = 0; replicate < values.size(); ++replicate) {
        paths.draw(int(replicate), path);
        values[replicate] = path.back();
    }
    return values;
}

std::vector<double> logsOf(std::vector<double> values) {
    for (double& value : values)
        value = std::log(value);
    return values;
}

TEST(Environments, LognormalHasItsMomentsFromTheFirstSeason) {
    const LognormalEnvironment climate{1.3, 0.3, 0.48};
    for (const int season : {0, 9}) {
        const std::vector<double> q = acrossReplicates(climate, season);
        EXPECT_NEAR(mean(q), 1.3, 0.01);
        EXPECT_NEAR(standardDeviation(q) / mean(q), 0.3, 0.007);
        EXPECT_NEAR(correlation(logsOf(q), logsOf(acrossReplicates(climate, season + 1))), 0.48,
                    0.02);
    }
    const double centre = std::log(1.3) - std::log(1.09) / 2;
    EXPECT_NEAR(mean(logsOf(acrossReplicates(climate, 1, 2.0))),
                centre + 0.48 * (std::log(2) - centre), 0.007);
}

TEST(Environments, EventsHaveTheirFrequencyAndLength) {
    const EventsEnvironment climate{{1, 0, 0}, 0.1, 4, 3};
    for (const int season : {0, 12})
        EXPECT_NEAR(mean(acrossReplicates(climate, season)), 1 + 2 * 0.4 / 1.4, 0.025);
    EXPECT_NEAR(mean(acrossReplicates(climate, 1, 3.0)), 1 + 2 * 0.75, 0.025);
    EXPECT_NEAR(mean(acrossReplicates(climate, 1, 1.0)), 1 + 2 * 0.1, 0.025);
}

TEST(Environments, HistoryKeepsEachValueInItsHalfOfTheYear) {
    HistoryEnvironment history{
        .index = {-2, -1, 0, 1, 2}, .firstSeason = 2, .sampling = Sampling::Replay};
    const std::vector<double> q = history.q();
    EXPECT_DOUBLE_EQ(q[4],
                     std::exp(std::sqrt(std::log(1.09)) * 2 / std::sqrt(2.5) - std::log(1.09) / 2));
    std::vector<double> path(7);
    ClimatePaths(history, 1, 0, 0, {}).draw(0, path);
    EXPECT_EQ(path, (std::vector{q[1], q[2], q[3], q[4], q[1], q[2], q[3]}));
    history.sampling = Sampling::Blocks;
    history.blockSeasons = 3;
    const std::vector<double> starts = acrossReplicates(history, 3);
    EXPECT_EQ(std::set(starts.begin(), starts.end()), (std::set{q[0], q[2], q[4]}));
}

TEST(Futures, NoiseHasMeanOneAndTheSeasonsError) {
    Scenario scenario = anchoveta(1, 2);
    scenario.stock.firstSeason = 2;
    scenario.management.surveyCv = {{0.1, 0.3}};
    scenario.recruitment.sigma = 0.5;
    const Futures futures(scenario, scenario.environments.front(), Sample::Main);
    std::vector<double> survey;
    std::vector<double> recruits;
    for (int first = 0; first < 20'000; first += blockLanes) {
        const FutureBlock block = futures.draw(first, blockLanes);
        survey.insert(survey.end(), block.surveyError[0].begin(), block.surveyError[0].end());
        recruits.insert(recruits.end(), block.recruitmentNoise[1].begin(),
                        block.recruitmentNoise[1].end());
    }
    EXPECT_NEAR(mean(survey), 1, 0.008);
    EXPECT_NEAR(standardDeviation(survey), 0.3, 0.008);
    EXPECT_NEAR(mean(recruits), 1, 0.015);
    EXPECT_NEAR(standardDeviation(logsOf(recruits)), 0.5, 0.01);
}

TEST(Futures, AForecastHasItsSkill) {
    Scenario scenario = anchoveta(1, 300);
    scenario.policies = {{.rule = ClimateAdaptive{.slopeCount = 3}}};
    for (const double skill : {0.6, 1.0}) {
        scenario.forecastSkill = skill;
        const FutureBlock block =
            Futures(scenario, scenario.environments.front(), Sample::Main).draw(0, blockLanes);
        for (const int ahead : {1, 2}) {
            std::vector<double> surprises;
            std::vector<double> foreseen;
            for (int cell = 0; cell < 298 * blockLanes; ++cell) {
                const int t = cell / blockLanes;
                const double predicted =
                    std::pow(0.48, ahead) * std::log(block.q[t][cell % blockLanes]);
                surprises.push_back(std::log(block.q[t + ahead][cell % blockLanes]) - predicted);
                foreseen.push_back(std::log(block.forecasts[ahead - 1][t][cell % blockLanes]) -
                                   predicted);
            }
            EXPECT_NEAR(correlation(surprises, foreseen), skill, skill < 1 ? 0.02 : 1e-9);
        }
    }
}

TEST(Futures, ARuleSeesTheFutureOnlyThroughItsForecast) {
    Scenario scenario = anchoveta(1, 20);
    scenario.policies.insert(scenario.policies.end(),
                             {{.rule = Imarpe{0.9, 7e6}},
                              {.rule = HockeyStick()},
                              {.rule = ClimateAdaptive{{}, {-0.1, 0.1, 0.1}, 3}}});
    const FutureBlock futures =
        Futures(scenario, scenario.environments.front(), Sample::Main).draw(0, blockLanes);
    const auto fractionsUntil10 = [&](const Policy& policy, const FutureBlock& block) {
        BlockRecord record;
        simulateBlock(KernelInputs(scenario), policy, block, &record);
        record.fraction.resize(11);
        return record.fraction;
    };
    FutureBlock otherFuture = futures;
    for (int season = 11; season < 20; ++season) {
        for (LaneRows* rows :
             {&otherFuture.q, &otherFuture.forecasts[0], &otherFuture.forecasts[1]})
            (*rows)[season].fill(3);
    }
    for (const Policy& policy : scenario.policies)
        EXPECT_TRUE(fractionsUntil10(policy, futures) == fractionsUntil10(policy, otherFuture));
    otherFuture.forecasts[1][10].fill(3);
    EXPECT_FALSE(fractionsUntil10(scenario.policies.back(), futures) ==
                 fractionsUntil10(scenario.policies.back(), otherFuture));
}

} // namespace
} // namespace pesca::tradeoff
