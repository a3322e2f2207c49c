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
    EXPECT_CONTAINS(errorInFile("[data]\nyear = [1960.5]"), "1960.5 is not a year");
    EXPECT_CONTAINS(errorInFile("[data]\nyear = [1]\ncatch = [-1]"), "line 5: data.catch");
    EXPECT_CONTAINS(errorInFile("model = \"pella-tomlinson\"\n[data]\nyear = []"),
                    "needs the dynamic or the state-space method");
}

TEST(SurplusScenario, ModelAndMethodGiveWayToEachOtherInTheWindow) {
    const AnyScenario shaped = withField(Scenario(), "model", QString("pella-tomlinson"));
    EXPECT_EQ(shaped.as<Scenario>().method, Method::Dynamic);
    EXPECT_EQ(withField(shaped, "method", QString("equilibrium")).as<Scenario>(), Scenario());
}

TEST(SurplusScenario, GapsAndOptionsSurviveSaving) {
    const AnyScenario saved = loadScenario(test::dataFile("saved/format-1/surplus.pesca"));
    EXPECT_FALSE(saved.as<Scenario>().data.cpue.front());
    EXPECT_EQ(saved.as<Scenario>().projectedCatch, 9);
    EXPECT_EQ(parseScenario(scenarioText(saved), "copy.pesca"), saved);
}

} // namespace
} // namespace pesca::surplus
