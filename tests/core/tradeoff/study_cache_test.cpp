#include "tests/support/support.h"

#include "core/fields/field_edits.h"
#include "core/io/scenario/situations.h"
#include "core/tradeoff/remembered/study_cache.h"

#include <atomic>

namespace pesca::test {
namespace {

TEST(StudyCache, ANewNameComputesNothingAndShowsInEachResult) {
    auto fitted = example<tradeoff::Scenario>("anchoveta-ajustada.pesca");
    fitted.simulation = {.seasons = 60, .burnIn = 20, .replicates = 16};
    fitted.policies = {{"A", tradeoff::ConstantEffort{0.2}}};
    fitted.presentPolicy = "A";
    tradeoff::StudyCache studies;
    int runs = 0;
    const auto namesIn = [&](const AnyScenario& any) {
        const auto& scenario = any.as<tradeoff::Scenario>();
        // Only a study that computes reports its progress.
        std::array<std::atomic<bool>, 3> ran{};
        const auto jobOf = [&](int study) {
            return Job(0, {}, [&ran, study](double) { ran[study] = true; });
        };
        const tradeoff::Choice choice = studies.choice(scenario, tradeoff::situate, jobOf(0));
        const tradeoff::AcrossCurves across = studies.curves(scenario, 0, jobOf(1));
        const tradeoff::Sensitivity sensitivity = studies.sensitivity(scenario, 0, jobOf(2));
        runs += int(std::ranges::count(ran, true, [](const auto& one) { return one.load(); }));
        return choice.rules[0].asSet.policy.name + across.robust[0].policy.name +
               across.optima[1][0].policy.name + sensitivity.base.policy.name;
    };
    EXPECT_EQ(namesIn(fitted), "AAAA");
    EXPECT_EQ(namesIn(withField(fitted, "policy.1.name", "B")), "BBBB");
    EXPECT_EQ(runs, 3);
    namesIn(withField(fitted, "economy.effort_cost_usd", 9e8));
    EXPECT_EQ(runs, 6);
}

} // namespace
} // namespace pesca::test
