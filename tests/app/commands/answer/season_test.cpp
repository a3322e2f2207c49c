#include "tests/app/commands/answer/fixtures.h"

namespace pesca::test {
namespace {

tradeoff::History historyOf(const QString& path) {
    return loadScenario(path).as<tradeoff::Scenario>().history;
}

// The decision of the fitted example, once it is fitted to other data.
QJsonObject decisionAfterFit(const QString& output, const QStringList& data) {
    wordsOf(onFitted("condition") << "--output" << output << "--data" << data);
    return jsonOf({"decision", output, "--environment", "Histórico"});
}

TEST(SeasonCommand, TwoSeasonsAreEnteredSavedAndOpenedAgain) {
    const Scratch scratch;
    const QString first = scratch.path("2027-I.pesca");
    const QString second = scratch.path("2027-II.pesca");
    const QJsonObject json = jsonOf(
        onFitted("season") << QStringList{"--survey", "8.2e6", "--ssb", "6e6", "--output", first});
    EXPECT_EQ(json["year"], 2027);
    EXPECT_EQ(json["season"], 1);
    EXPECT_EQ(json["surprising"], false);
    EXPECT_LT(json["expected_survey_t"]["low"].toDouble(), 8.2e6);
    EXPECT_GT(json["expected_survey_t"]["high"].toDouble(), 8.2e6);
    EXPECT_RELATIVE(json["rules"][1]["quota_t"].toDouble(), 0.27 * 8.2e6, 1e-9);
    const QJsonObject reopened = jsonOf({"decision", first});
    for (const char* key : {"rows", "advice", "rules", "start_biomass_t"})
        EXPECT_EQ(reopened[key], json[key]) << key;

    // Another fit keeps the survey, and the Q that the last index leads one to expect.
    wordsOf({"condition", first, "--output", first});
    const auto refitted = loadScenario(first).as<tradeoff::Scenario>();
    EXPECT_TRUE(refitted.history.isOpen());
    EXPECT_EQ(refitted.history.biomassT.back(), 8.2e6);
    EXPECT_NEAR(
        std::get<tradeoff::LognormalEnvironment>(refitted.environments[0].climate).initialQ.value(),
        1.2, 0.05);
    EXPECT_RELATIVE(jsonOf({"decision", first})["advice"][0]["quota_t"].toDouble(),
                    json["advice"][0]["quota_t"].toDouble(), 0.05);

    const QStringList next{"season", first, "--survey", "1.2e6", "--output", second};
    expectRefusal(next, "2027-I is still open");
    expectRefusal(next + QStringList{"--last-catch", "9e6"}, "that season alone");
    expectRefusal(next + QStringList{"--last-catch", "2000"}, "thousand");
    expectRefusal(next + QStringList{"--last-catch", "2e6", "--correct"}, "--correct");
    EXPECT_FALSE(QFile::exists(second));
    const QJsonObject crash = jsonOf(next + QStringList{"--last-catch", "2e6", "--index", "1.5"});
    EXPECT_EQ(crash["season"], 2);
    EXPECT_EQ(crash["surprising"], true);
    EXPECT_EQ(crash["advice"][0]["quota_t"], 0);
    EXPECT_FALSE(crash["warnings"].toArray().isEmpty());
    const tradeoff::History history = historyOf(second);
    EXPECT_EQ(history.nameOf(history.presentSeason()), "2027-II");
    EXPECT_EQ(history.catchT[history.presentSeason() - 1], 2e6);
    EXPECT_NEAR(history.climate.back().value(), (1.5 - 0.00563) / 0.93136, 0.01);
}

TEST(SeasonCommand, ARecordSurveyIsNotTakenForAFailedCruise) {
    const auto quotaAfter = [](const QString& survey) {
        return jsonOf(onFitted("season")
                      << "--survey" << survey)["advice"][0]["quota_within_risk_t"]
            .toDouble();
    };
    EXPECT_GE(quotaAfter("20e6"), quotaAfter("12e6"));
}

TEST(SeasonCommand, RefusesFiguresThatCannotBeRight) {
    const auto with = [](const QString& options) {
        return onFitted("season") << options.split(' ');
    };
    expectRefusal(onFitted("season"), "--survey");
    expectRefusal(with("--survey 8200"), "thousands of t");
    expectRefusal(with("--survey 8.2e6 --ssb 9e6"), "swapped");
    expectRefusal(with("--survey 8.2e6 --index 24"), "not a temperature");
    expectRefusal(with("--survey 8.2e6 --last-catch 1e6"), "already in the history");
    expectRefusal(onAnchoveta("season") << QStringList{"--survey", "8e6"}, "no history");
}

TEST(OneStock, DrawsThatNoLongerMatchTheirHistoryAreNeverUsed) {
    auto scenario = example<tradeoff::Scenario>("anchoveta-ajustada.pesca");
    scenario.history.biomassT.back() = 1.3e6;
    const Scratch scratch;
    const QString path = savedIn(scratch, scenario);
    for (const char* command : {"simulate", "decision", "frontier", "shock", "choose"}) {
        expectRefusal({command, path}, "data have changed since the fit");
        expectRefusal({command, path}, "condition");
    }
}

TEST(OneStock, ALastRowWithoutACatchIsTheOpenSeason) {
    const Scratch scratch;
    QByteArray csv = "season,catch_kt,biomass_kt\n";
    const tradeoff::History known = historyOf(":/examples/anchoveta-ajustada.pesca");
    for (int season = 0; season < 18; ++season)
        csv += QString("%1,%2,%3\n")
                   .arg(known.nameOf(season))
                   .arg(known.catchT[season] / 1e3)
                   .arg(known.biomassT[season].value() / 1e3)
                   .toUtf8();
    const QJsonObject json =
        decisionAfterFit(scratch.path("o.pesca"), {scratch.write("a.csv", csv + "2009-I,,8200\n")});
    EXPECT_TRUE(historyOf(scratch.path("o.pesca")).isOpen());
    EXPECT_EQ(json["year"], 2009);
    EXPECT_EQ(json["season"], 1);
    EXPECT_RELATIVE(json["rules"][1]["quota_t"].toDouble(), 0.27 * 8.2e6, 1e-9);
}

TEST(OneStock, TheAdviceIsForTheSeasonAfterTheDataAndNotFromAFailedCruise) {
    const Scratch scratch;
    const QJsonObject json = decisionAfterFit(
        scratch.path("o.pesca"),
        {sourceFile("resources/data/anchoveta-seasons.csv"), "--years", "2000-2014"});
    EXPECT_EQ(json["year"], 2015);
    EXPECT_EQ(json["season"], 1);
    EXPECT_GT(json["start_biomass_t"].toDouble(), 5e6);
    EXPECT_EQ(json["advice"][0]["closure"], false);
}

TEST(OneStock, CatchesSinceAnOldSurveyCount) {
    const Scratch scratch;
    const QJsonObject json =
        decisionAfterFit(scratch.path("o.pesca"), {dataFile("cases/history-old-survey.csv")});
    EXPECT_EQ(json["year"], 2025);
    EXPECT_LT(json["advice"][0]["quota_within_risk_t"].toDouble(1e9), 1e6);
}

} // namespace
} // namespace pesca::test
