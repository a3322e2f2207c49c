#include "tests/core/tradeoff/fitted_example.h"

#include "core/io/scenario/situations.h"
#include "core/tradeoff/choice/templates.h"

namespace pesca::tradeoff {
namespace {

void expectUsable(const Scenario& scenario) {
    EXPECT_NO_THROW(checkRules(scenario));
}

Scenario withTemplate(const Scenario& scenario, const QString& list, const QString& label) {
    for (const EntryTemplate& offer : templatesFor(scenario, list)) {
        if (offer.label == label)
            return offer.added.as<Scenario>();
    }
    throw std::runtime_error("no template is called " + label.toStdString());
}

TEST(Templates, EachLeavesAUsableScenarioWithOrWithoutAFit) {
    for (const Scenario& scenario : {fittedExample(), anchoveta(8)}) {
        for (const char* list : {"policy", "environment", "goal", "situation"}) {
            const std::vector<EntryTemplate> offers = templatesFor(scenario, list);
            EXPECT_GE(offers.size(), 4U);
            for (const EntryTemplate& offer : offers) {
                SCOPED_TRACE(offer.label.toStdString());
                EXPECT_FALSE(offer.added == scenario);
                expectUsable(offer.added.as<Scenario>());
            }
        }
    }
}

TEST(Templates, TwiceAsOftenHalvesTheYearsBetweenEvents) {
    const Scenario added = withTemplate(fittedExample(), "environment", "El Niño twice as often");
    const auto yearsBetween = [&](int index) {
        return std::get<EventsEnvironment>(added.environments[index].climate)
            .yearsBetween()
            .value();
    };
    EXPECT_RELATIVE(yearsBetween(2), yearsBetween(1) / 2, 0.01);
}

TEST(Templates, AFirstSituationJoinsTheDefaultOneAndMakesItsChange) {
    const Scenario plain = anchoveta(8);
    const auto situated = situate(withTemplate(plain, "situation", "Weak recruitment"));
    ASSERT_EQ(situated.size(), 2U);
    EXPECT_FALSE(situated[0].situation.isStress);
    EXPECT_RELATIVE(situated[1].scenario.recruitment.p1PerT, 0.7 * plain.recruitment.p1PerT, 1e-12);
}

TEST(Templates, YearsOfTheIndexKeepTheirWarmthAndTheFittedCv) {
    const Scenario added = withYearsOfIndex(fittedExample(), {1997, 1998});
    const auto& years = std::get<HistoryEnvironment>(added.environments.back().climate);
    EXPECT_EQ(years.cv, 0.09725);
    EXPECT_GT(std::ranges::min(years.q()), 1);
}

TEST(DropUsersOf, TakesAwayWhatNeedsAnEntryAndNamesIt) {
    Scenario scenario = fittedExample();
    EXPECT_EQ(dropUsersOf(scenario, "predator", 0), QStringList{"Alimento para las aves"});
    scenario.predators.clear();
    EXPECT_EQ(dropUsersOf(scenario, "environment", 1), QStringList{"El Niño fuerte"});
    scenario.environments.pop_back();
    scenario.presentPolicy = scenario.policies.back().name;
    EXPECT_EQ(dropUsersOf(scenario, "policy", 0), QStringList());
    EXPECT_EQ(dropUsersOf(scenario, "policy", 4), QStringList{"Present rule"});
    scenario.policies.pop_back();
    expectUsable(scenario);
    EXPECT_EQ(scenario.goals.size(), 2U);
    EXPECT_EQ(scenario.situations.size(), 4U);
}

TEST(DropUsersOf, LeavesNoStressesWithoutAnOrdinarySituation) {
    Scenario scenario = fittedExample();
    EXPECT_EQ(dropUsersOf(scenario, "environment", 0).size(), 5);
    EXPECT_TRUE(scenario.situations.empty());
}

} // namespace
} // namespace pesca::tradeoff
