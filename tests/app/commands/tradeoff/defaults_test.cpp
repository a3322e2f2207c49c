#include "core/tradeoff/scenario.h"
#include "tests/app/commands/answers.h"

/// With default settings, the figure is right or there is none.
namespace pesca::test {
namespace {

TEST(TradeoffSlips, AreRefusedByTheirKeyUnlessForced) {
    for (const QString setting :
         {"reference_points.limit_biomass_t=4", "reference_points.limit_biomass_t=4000",
          "reference_points.target_biomass_t=5e9", "stock.adult_biomass_t=8",
          "stock.juvenile_biomass_t=2600", "stock.adult_number=300000",
          "growth.juvenile_weight_g=0.0077", "economy.price_intercept_usd_per_t=0.42",
          "economy.effort_cost_usd=1800", "economy.price_slope_usd_per_t2=30",
          "policy.2.catch_t=1.5", "policy.2.catch_t=1500", "policy.3.escapement_t=9e9"}) {
        const CliRun run = runCli(onAnchoveta("simulate", {setting}));
        EXPECT_EQ(run.status, 2) << setting.toStdString();
        EXPECT_CONTAINS(run.err, setting.section('=', 0, 0));
        EXPECT_CONTAINS(wordsOf(onAnchoveta("simulate", {setting}) << "--force"), "Warning");
        EXPECT_CONTAINS(wordsOf(onExample("check", "anchoveta", {setting})), "Warning");
    }
}

TEST(TradeoffSlips, AWhatIfThatRuinsTheStockIsNone) {
    auto scenario = example<tradeoff::Scenario>("anchoveta.pesca");
    for (double share = 1; share > 0.01; share *= 0.97) {
        scenario.recruitment.p1PerT = 111'000 * share;
        EXPECT_TRUE(findUnitSlips(scenario).empty()) << share;
    }
}

TEST(TradeoffSlips, NoPointOfAFrontierIsOne) {
    auto scenario = example<tradeoff::Scenario>("anchoveta.pesca");
    for (const tradeoff::Rule& rule : {tradeoff::Rule(tradeoff::ConstantCatch{123.456789}),
                                       tradeoff::Rule(tradeoff::HockeyStick{0.2, 0, 1})}) {
        scenario.policies = {{"a", rule}};
        EXPECT_TRUE(findUnitSlips(scenario).empty());
    }
}

TEST(TradeoffSlips, AFormulaGivesARate) {
    auto scenario = example<tradeoff::Scenario>("anchoveta.pesca");
    const auto slipsOf = [&](const QString& text) {
        scenario.policies = {{"a", tradeoff::Formula(text)}};
        const std::vector<Problem> slips = findUnitSlips(scenario);
        return slips.empty() ? QString() : slips.front().message;
    };
    for (const QString text :
         {"0.3*B", "X - 5e6", "2e6", "max(0, G - target)", "1.1*last_quota", "clamp(0.3*B,0,1)",
          "min(0.35,0.3*B)", "min(0.35,G-target)", "if(Q > 1, 0.5, 1) * min(0.3 * B, 0.35)"})
        EXPECT_CONTAINS(slipsOf(text), "This gives tonnes");
    EXPECT_CONTAINS(slipsOf("if(B > 5, 0.3, 0)"), "biomasses are in tonnes");
    EXPECT_CONTAINS(slipsOf("min(35, 1 - target / G)"), "35% is 0.35");
    for (const QString text : {"clamp(B/1e7,0,1)", "2e6 / X", "0.3 * B / X", "(B - limit) / 1e6",
                               "min(2e6, 0.3*B) / X", "min(0.35, (G - target) / X)",
                               "0.3 * clamp((B - limit) / max(limit - limit, 1e-9), 0, 1)"})
        EXPECT_EQ(slipsOf(text), "") << text.toStdString();
    EXPECT_EQ(runCli({"simulate", dataFile("cases/formula-in-tonnes.pesca")}).status, 2);
    EXPECT_EQ(runCli({"check", dataFile("cases/formula-in-tonnes.pesca")}).status, 0);
}

TEST(TradeoffDefaults, NoSurveyIsExact) {
    const auto rowsOf = [](const QStringList& settings) {
        return jsonOf(onAnchoveta("decision", settings)).value("rows");
    };
    EXPECT_EQ(rowsOf({}), rowsOf({"management.survey_cv=[0.15,0.15]"}));
    EXPECT_LT(rowsOf({"management.survey_cv=[0,0]"})[7]["risk_below_limit"].toDouble(), 0.001);
    EXPECT_NEAR(rowsOf({})[7]["risk_below_limit"].toDouble(), 0.022, 0.004);
}

TEST(TradeoffDefaults, OnlyOlderFormatsTakeAnExactSurveyAsUnset) {
    QString text =
        readTextFile(":/examples/anchoveta.pesca") + "[management]\nsurvey_cv = [0, 0]\n";
    const auto isSet = [&](const QString& format) {
        const AnyScenario read =
            parseScenario(text.replace(text.indexOf("format = ") + 9, 1, format), "a");
        EXPECT_EQ(parseScenario(scenarioText(read), "a"), read);
        return read.as<tradeoff::Scenario>().management.surveyCv.has_value();
    };
    EXPECT_FALSE(isSet("1"));
    EXPECT_FALSE(isSet("2"));
    EXPECT_TRUE(isSet("3"));
}

TEST(TradeoffDefaults, NoQuotaComesFromAnOldSurvey) {
    const CliRun run = runCli(onExample("decision", "anchoveta-ajustada",
                                        {"stock.start_year=2024", "decision.start=survey"}));
    EXPECT_EQ(run.status, 2);
    EXPECT_CONTAINS(run.err, "landed since");
}

TEST(TradeoffDefaults, ThePriceStopsAtZero) {
    const auto model = example<tradeoff::Scenario>("anchoveta.pesca").model();
    EXPECT_DOUBLE_EQ(model.profit(1e7, 0.5), (420 - 3e-5 * 1e7) * 1e7 - 0.9e9);
    EXPECT_DOUBLE_EQ(model.profit(3e7, 0.5), -0.9e9);
}

TEST(TradeoffDefaults, RulesWithinHalfAPercentTie) {
    const QString words = wordsOf(
        onAnchoveta("simulate", {"policy.4.intercept=0.2505", "policy.4.juvenile_slope_per_t=0",
                                 "policy.4.inverse_biomass_t=0"}));
    EXPECT_CONTAINS(words, "Esfuerzo constante ≈ Adaptativa");
}

TEST(TradeoffDefaults, AForecastThatCanBeIgnoredLosesNothing) {
    const QStringList command =
        onExample("forecast", "anchoveta-ajustada", {"simulation.replicates=128"})
        << "--environment"
        << "Histórico"
        << "--skill"
        << "0.25";
    const QJsonArray horizons = jsonOf(command)["horizons"].toArray();
    EXPECT_GE(horizons[0]["gain_usd"].toDouble(-1), 0);
    EXPECT_GE(horizons[1]["gain_usd"].toDouble(-1), horizons[0]["gain_usd"].toDouble());
    EXPECT_CONTAINS(wordsOf(command), "6-month forecast: No appreciable gain");
}

TEST(TradeoffDefaults, AHindcastTakesTheChosenCurveAndTheStoredClimate) {
    const Scratch scratch;
    const QString catches =
        scratch.write("c.csv", "year,season,catch\n2023,1,0\n2023,2,0\n2024,1,0\n");
    const auto seasons =
        jsonOf(onExample("hindcast", "anchoveta-ajustada", {"uncertainty.ricker_weight=0"})
               << "--catches" << catches)["seasons"]
            .toArray();
    auto scenario = example<tradeoff::Scenario>("anchoveta-ajustada.pesca");
    showMediansOf(tradeoff::RecruitmentForm::BevertonHolt, scenario);
    const double cv = std::get<tradeoff::LognormalEnvironment>(scenario.environments[0].climate).cv;
    const double k = std::sqrt(std::log1p(cv * cv));
    const double q = std::exp(k * scenario.history.climate[46].value() - k * k / 2);
    EXPECT_RELATIVE(seasons[0]["q"].toDouble(), q, 1e-12);
    const tradeoff::Recruitment& curve = scenario.recruitment;
    const double adults = seasons[0]["adult_biomass_t"].toDouble();
    EXPECT_RELATIVE(seasons[1]["juvenile_biomass_t"].toDouble(),
                    7.7e-6 * curve.seasonFactors[0] * curve.p1PerT * adults /
                        (1 + curve.p2PerT * adults * q),
                    1e-9);
}

tradeoff::Recruitment fittedTo(const QString& data, const QString& scenario, QJsonObject& json) {
    const Scratch scratch;
    json = jsonOf({"fit", "recruitment", dataFile("cases/" + data), "--scenario", scenario,
                   "--output", scratch.path("o.pesca")});
    return loadScenario(scratch.path("o.pesca")).as<tradeoff::Scenario>().recruitment;
}

TEST(TradeoffDefaults, RecruitsAreFittedWithTheScenariosOwnCurve) {
    QJsonObject json;
    const auto saved = fittedTo("recruits.csv", dataFile("cases/beverton-holt.pesca"), json);
    EXPECT_EQ(json["form"].toString(), "beverton-holt");
    EXPECT_EQ(saved.form, tradeoff::RecruitmentForm::BevertonHolt);
    EXPECT_RELATIVE(saved.p2PerT, 2.2985e-7, 1e-4);
    EXPECT_RELATIVE(json["p1_per_t"].toDouble(), 112'528, 1e-4);
    EXPECT_RELATIVE(saved.p1PerT, 112'528 / 2.0, 1e-4);
}

TEST(TradeoffDefaults, AYearsRecruitsAreSharedBetweenItsSeasons) {
    QJsonObject json;
    const auto saved = fittedTo("recruits-per-year.csv", ":/examples/anchoveta.pesca", json);
    EXPECT_RELATIVE((0.6 + 1) * saved.p1PerT, json["p1_per_t"].toDouble(), 1e-12);
    EXPECT_RELATIVE(saved.p1PerT, 111'000, 0.03); // the data are of this model
}

TEST(TradeoffDefaults, RecruitsThatIgnoreTheStockDoNotDetermineBevertonHolt) {
    const Scratch scratch;
    const QString data =
        scratch.write("r.csv", "year,ssb,recruits\n2001,2e6,5e11\n2002,4e6,4e11\n2003,6e6,4."
                               "5e11\n2004,8e6,3e11\n2005,9e6,3.5e11\n");
    const QJsonObject json =
        jsonOf({"fit", "recruitment", data, "--scenario", dataFile("cases/beverton-holt.pesca")});
    EXPECT_TRUE(json["p1_per_t"].isNull());
    EXPECT_TRUE(json["p2_per_t"].isNull());
    EXPECT_FALSE(json["applicable"].toBool(true));
}

} // namespace
} // namespace pesca::test
