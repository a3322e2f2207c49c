#include "tests/app/commands/answers.h"

// No interval, risk or significance where nothing varies, and no verdict on a degenerate case.
namespace pesca::test {
namespace {

QString replayedAnchoveta(const Scratch& scratch) {
    QByteArray index = "year,season,index\n";
    for (int season = 0; season < 40; ++season)
        index += QString("%1,%2,%3\n")
                     .arg(1980 + season / 2)
                     .arg(season % 2 + 1)
                     .arg(std::sin(0.9 * season))
                     .toUtf8();
    const CliRun run =
        runCli({"climate", scratch.write("i.csv", index), "--use", "replay", "--environment", "Uno",
                "--scenario", ":/examples/anchoveta.pesca", "--output", scratch.path("a.pesca")});
    EXPECT_EQ(run.status, 0) << run.err.toStdString();
    return scratch.path("a.pesca");
}

TEST(Certainty, OnePathGivesNoErrorIntervalOrRisk) {
    const Scratch scratch;
    const QStringList replayed{replayedAnchoveta(scratch), "--environment", "Uno"};
    const QJsonValue best = jsonOf(QStringList{"optimize"} + replayed).value("results")[0];
    for (const char* key : {"profit_standard_error_usd", "collapse_probability", "holdout"})
        EXPECT_TRUE(best[key].isNull()) << key;
    const QString words = wordsOf(QStringList{"optimize"} + replayed);
    EXPECT_CONTAINS(words, "nothing is random");
    EXPECT_TRUE(jsonOf(QStringList{"forecast"} + replayed)
                    .value("horizons")[0]["standard_error_usd"]
                    .isNull());
    const QJsonValue advice =
        jsonOf(QStringList{"decision", "--set", "management.survey_cv=[0,0]"} + replayed)
            .value("advice")[0];
    EXPECT_TRUE(advice["risk_below_limit"].isNull() && advice["next_adult_biomass_p05_t"].isNull());
    EXPECT_CONTAINS(wordsOf(QStringList{"decision"} + replayed), "the first of those replayed");
}

TEST(Certainty, AKnownQWithAnExactSurveyLeavesOnlyTheSeasonAfterAtRisk) {
    const QJsonValue advice =
        jsonOf(onAnchoveta("decision", {"decision.current_q=1.2", "management.survey_cv=[0,0]"}))
            .value("advice")[0];
    EXPECT_TRUE(advice["risk_below_limit"].isNull());
    EXPECT_TRUE(advice["risk_below_limit_season_after"].isDouble());
}

TEST(Certainty, ViabilityWithoutNoiseIsAYesOrANo) {
    const QJsonValue risk = jsonOf(onExample("viability", "anchoveta-merluza",
                                             {"risk.prey_sigma=0", "risk.predator_sigma=0"})
                                   << "--risk")
                                .value("risk");
    EXPECT_TRUE(risk["probability"].isNull());
    EXPECT_EQ(risk["kept_without_noise"], true);
}

QString wordsWithImarpe(const QString& command, const QStringList& settings) {
    const Scratch scratch;
    QStringList arguments =
        onAnchoveta(command, settings + QStringList{"illustrative=false",
                                                    "choice.present_policy=IMARPE (aproximada)"});
    arguments[1] =
        scratch.write("a.pesca", readFile(arguments[1]) +
                                     "[[policy]]\nname = 'IMARPE (aproximada)'\ntype = 'imarpe'\n"
                                     "max_fraction = 0.35\nspawning_target_t = 5e6\n");
    return wordsOf(arguments);
}

TEST(Verdicts, TheFrontierSaysThatThePresentRuleCollapsesTheStock) {
    for (const QString fraction : {"1", "0.8"}) {
        const QString words = wordsWithImarpe(
            "frontier", {"policy.5.max_fraction=" + fraction, "policy.5.spawning_target_t=0"});
        EXPECT_CONTAINS(words, "“IMARPE (aproximada)” collapses the stock.");
    }
}

TEST(Verdicts, NameEachDegenerateCase) {
    const QStringList hopeless{"reference_points.limit_biomass_t=2e7",
                               "reference_points.target_biomass_t=2e7", "management.max_risk=0.01"};
    EXPECT_CONTAINS(wordsOf(onAnchoveta("frontier", hopeless)),
                    "No setting of “Adaptativa” keeps the risk within the largest accepted one");
    EXPECT_CONTAINS(wordsOf(onAnchoveta("simulate", hopeless)),
                    "of the seasons, and the accepted risk is 1%");
    EXPECT_CONTAINS(wordsOf(onAnchoveta("optimize", {"recruitment.p1_per_t=1000"})),
                    "collapses even without fishing");
    EXPECT_CONTAINS(wordsOf(onAnchoveta("optimize", {"economy.effort_cost_usd=1e11"})),
                    "“Adaptativa” keeps the fishery closed");
    EXPECT_CONTAINS(wordsWithImarpe("frontier", {"policy.5.max_fraction=0"}),
                    "keeps the fishery closed");
    EXPECT_CONTAINS(
        wordsWithImarpe("simulate", {"policy.1.fraction=0.16", "policy.4.intercept=0",
                                     "policy.5.max_fraction=0.16", "policy.5.spawning_target_t=0"}),
        "their noise: Esfuerzo constante ≈ IMARPE (aproximada).");
    EXPECT_CONTAINS(
        wordsOf(onAnchoveta("decision", {"stock.adult_biomass_t=0", "stock.adult_number=0",
                                         "stock.juvenile_biomass_t=0"})),
        "There is no stock to fish");
}

TEST(Verdicts, AStockThatStartsCollapsedAndRecoversIsNotSaidToCollapseUnderARule) {
    const QString words =
        wordsOf(onAnchoveta("optimize", {"stock.adult_biomass_t=3e5", "stock.adult_number=1.2e10",
                                         "stock.juvenile_biomass_t=1e5"}));
    EXPECT_FALSE(words.contains("collapses"));
    EXPECT_CONTAINS(words, "every replicate counts as a collapse");
}

TEST(Verdicts, OneHopelessEnvironmentDoesNotMakeClosingBest) {
    const QString words = wordsOf(
        onExample("environments", "anchoveta",
                  {"simulation.replicates=50", "simulation.seasons=40", "environment.3.mean=3"}));
    EXPECT_CONTAINS(words, "collapses the stock");
    EXPECT_FALSE(words.contains("keeps the fishery closed"));
}

TEST(Verdicts, WithoutNoiseOptimaWithinTheSearchsToleranceTie) {
    EXPECT_CONTAINS(wordsOf(onAnchoveta("optimize", {"environment.1.cv=0"})), "These tie");
}

TEST(Verdicts, AForecastFittedToOneFutureHasNoKnownValue) {
    EXPECT_CONTAINS(
        wordsOf(onAnchoveta("forecast", {"simulation.replicates=1", "simulation.seasons=30"})),
        "their value is not known");
}

TEST(Verdicts, ACapOnEffortLimitsTheCatchThatCanBeKeptUp) {
    const QStringList capped = onExample("viability", "anchoveta-merluza", {"prey.max_effort=0.5"});
    EXPECT_EQ(jsonOf(capped).value("max_prey_catch_t"), 3.5e6);
    EXPECT_CONTAINS(wordsOf(capped), "that the cap on effort allows");
}

} // namespace
} // namespace pesca::test
