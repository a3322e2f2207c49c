#include "core/fields/field_edits.h"
#include "core/surplus/scenario.h"
#include "tests/support/support.h"

namespace pesca::surplus {
namespace {

QString errorInFile(const QString& body) {
    return test::inputErrorOf(
        [&] { parseScenario("format = 1\nkind = \"surplus\"\n" + body, "pesca.pesca"); });
}

TEST(SurplusScenario, BadDataAreRefusedWithTheirLine) {
    EXPECT_CONTAINS(errorInFile("[data]\nyear = [1, 2, 3]\ncpue = [1, 2]"),
                    "line 5: data.cpue: There are 2 values for 3 years");
    EXPECT_CONTAINS(errorInFile("[data]\nyear = [1960, 1960]"), "1960 appears twice");
    EXPECT_CONTAINS(errorInFile("[data]\nyear = [1960.25, 1960.5]"), "1960 appears twice");
    EXPECT_CONTAINS(errorInFile("excluded_years = [1960.5]\n[data]\nyear = [1960]"),
                    "1960.5 is not a year");
    EXPECT_CONTAINS(errorInFile("[data]\nyear = [1]\ncatch = [-1]"), "line 5: data.catch");
    EXPECT_CONTAINS(errorInFile("model = \"pella-tomlinson\"\n[data]\nyear = []"),
                    "needs the dynamic or the state-space method");
}

TEST(SurplusScenario, ModelAndMethodGiveWayToEachOtherInTheWindow) {
    const AnyScenario shaped = withField(Scenario(), "model", QString("pella-tomlinson"));
    EXPECT_EQ(shaped.as<Scenario>().method, Method::Dynamic);
    EXPECT_EQ(withField(shaped, "method", QString("equilibrium")).as<Scenario>(), Scenario());
}

TEST(SurplusScenario, TheStartIsUnsetUnlessTheUserSetIt) {
    const auto startIn = [](int format, const QString& start) {
        return parseScenario(QString("format = %1\nkind = 'surplus'\n[data]\nyear = "
                                     "[]\n[dynamic]\ninitial_biomass_fraction = %2")
                                 .arg(format)
                                 .arg(start),
                             "a.pesca")
            .as<Scenario>()
            .dynamic.initialBiomassFraction;
    };
    EXPECT_FALSE(startIn(2, "1"));
    EXPECT_EQ(startIn(2, "0.8"), 0.8);
    EXPECT_EQ(startIn(3, "1"), 1);
    EXPECT_FALSE(scenarioText(Scenario()).contains("initial_biomass_fraction"));
}

TEST(SurplusScenario, SlipsOfUnitAreNamedAtTheirField) {
    const auto slipAfter = [](const QString& example,
                              const std::function<void(Scenario&)>& change) {
        auto scenario = test::example<Scenario>(example + ".pesca");
        EXPECT_TRUE(findUnitSlips(scenario).empty());
        change(scenario);
        const std::vector<Problem> slips = findUnitSlips(scenario);
        return slips.empty() ? QString() : slips.front().path + ": " + slips.front().message;
    };
    EXPECT_CONTAINS(slipAfter("anchoveta-1960-1971",
                              [](Scenario& one) {
                                  for (std::optional<double>& cpue : one.data.cpue)
                                      *cpue *= 1e6;
                              }),
                    "lands. Are the catches in t?");
    const auto slipOf = std::bind_front(slipAfter, "stock-con-cruceros");
    EXPECT_CONTAINS(slipOf([](Scenario& one) { one.data.catches[5] = 968'000; }),
                    "data.catch: The value of 1990");
    EXPECT_CONTAINS(slipOf([](Scenario& one) { one.indices[1].value[0] = 2; }),
                    "index.2.value: The value of 2000");
    EXPECT_CONTAINS(slipOf([](Scenario& one) { one.projectedCatch = 700'000; }),
                    "projection.catch");
    EXPECT_CONTAINS(slipOf([](Scenario& one) { one.projectedCatch = 0.7; }), "projection.catch");
    EXPECT_CONTAINS(slipOf([](Scenario& one) { one.stateSpace.capacity.median = 8e6; }), "prior.k");
    EXPECT_CONTAINS(slipOf([](Scenario& one) { one.indices[0].catchability.median = 1000; }),
                    "index.1.q");
    EXPECT_EQ(slipOf([](Scenario& one) {
                  one.data.catches[5] = 0;
                  one.projectedCatch = 10'000;
              }),
              "");
}

TEST(SurplusScenario, GapsAndOptionsSurviveSaving) {
    const AnyScenario saved = loadScenario(test::dataFile("saved/format-1/surplus.pesca"));
    EXPECT_FALSE(saved.as<Scenario>().data.cpue.front());
    EXPECT_EQ(saved.as<Scenario>().projectedCatch, 9);
    EXPECT_EQ(parseScenario(scenarioText(saved), "copy.pesca"), saved);
}

} // namespace
} // namespace pesca::surplus
