#include "core/import/tradeoff/recruitment_table.h"
#include "core/tradeoff/calibration/scaling.h"
#include "core/tradeoff/climate_environment.h"
#include "core/tradeoff/simulation/simulator.h"
#include "tests/core/tradeoff/calibration/tables.h"

namespace pesca::calibration {
namespace {

using test::inputErrorOf;

double spawnersAt(int step) {
    return 1e6 * (2 + step * 7 % 11);
}

double ricker(double spawnersT, double q = 1) {
    return 2e5 * spawnersT * std::exp(-1e-7 * spawnersT * q);
}

RecruitmentFit fitOf(const QString& csv, const RecruitmentOptions& options = {}) {
    return fitRecruitment(tableOf(csv, recruitmentColumns()), options);
}

ClimateIndex wavyIndex(double sign = 1) {
    ClimateIndex index{.name = "ICEN"};
    for (int step = 0; step < 40; ++step)
        index.seasons.push_back({2000 + step / 2, 1 + step % 2, sign * std::sin(step * 0.9)});
    return index;
}

// By season, from the model's own equations.
QString seasonalCsv(tradeoff::Response response) {
    tradeoff::Scenario truth = anchoveta();
    truth.recruitment = {2e5, 1e-7, {0.6, 1}, response};
    const std::vector<double> q = climateQ(wavyIndex(), 0.4);
    QString csv = "year,season,ssb,recruits\n";
    for (int step = 0; step < 40; ++step) {
        const auto next = truth.model().next<double>({1, spawnersAt(step), 0}, 0, q[step],
                                                     truth.model().biology(step % 2));
        const int year = 2000 + step / 2;
        csv += csvLine({double(year), 1.0 + step % 2, spawnersAt(step), next.juveniles / 7.7e-6});
    }
    return csv;
}

TEST(Recruitment, GivesTheReferenceFigures) {
    const QString path = test::sharedDataFile("anchoveta-stock-recruit.csv");
    if (path.isEmpty())
        GTEST_SKIP();
    const QJsonObject json =
        test::runCli({"fit", "recruitment", path, "--years", "1991-2004", "--json"}).json();
    EXPECT_NEAR(json["p1_per_t"].toDouble(), 263'502, 0.5);
    EXPECT_NEAR(json["p2_per_t"].toDouble(), 9.8667e-8, 5e-13);
    EXPECT_EQ(json["observations"].toInt(), 14);
    // From the same regression in Octave.
    EXPECT_RELATIVE(json["sigma"].toDouble(), 0.40147071, 1e-7);
    EXPECT_RELATIVE(json["intervals"]["p1_per_t"][0].toDouble(), 128'211.78, 1e-7);
    EXPECT_RELATIVE(json["intervals"]["p2_per_t"][1].toDouble(), 0.16745676e-6, 1e-7);
}

// From SciPy's linregress.
TEST(Recruitment, MatchesAnIndependentRegression) {
    const QJsonObject json = test::runCli({"fit", "recruitment",
                                           test::dataFile("released/2.0.0/reclutas.csv"), "--json"})
                                 .json();
    EXPECT_RELATIVE(json["p1_per_t"].toDouble(), 71'572.084723, 1e-9);
    EXPECT_RELATIVE(json["p2_per_t"].toDouble(), 5.1787107348e-8, 1e-9);
    EXPECT_RELATIVE(json["sigma"].toDouble(), 0.10593295039, 1e-9);
    EXPECT_RELATIVE(json["intervals"]["p1_per_t"][0].toDouble(), 54'671.854321, 1e-7);
    EXPECT_RELATIVE(json["intervals"]["p2_per_t"][1].toDouble(), 8.0921159394e-8, 1e-7);
}

TEST(Recruitment, ALagPairsYearsAcrossGapsAndInAnyOrder) {
    QString rows;
    for (int step = 0; step < 12; ++step) {
        if (step != 5)
            rows.prepend(csvLine({2000.0 + step, spawnersAt(step), ricker(spawnersAt(step + 10))}));
    }
    const RecruitmentFit fit = fitOf("año,ssb,rec\n" + rows, {.lag = 1});
    EXPECT_EQ(fit.observations.size(), 9U);
    EXPECT_RELATIVE(fit.p1PerT.value, 2e5, 1e-10);
    EXPECT_RELATIVE(fit.p2PerT.value, 1e-7, 1e-10);
    EXPECT_CONTAINS(fit.warnings.join(' '), "1999, 2004, 2005, 2011");
    EXPECT_GT(fitOf("año,ssb,rec\n" + rows).sigma(), 0.1);
}

TEST(Recruitment, RecoversSeasonsAndClimateUnderEitherResponse) {
    for (const auto response : {tradeoff::Response::Linear, tradeoff::Response::Exponential}) {
        const RecruitmentFit fit =
            fitOf(seasonalCsv(response),
                  {.bySeason = true, .climate = wavyIndex(), .response = response});
        EXPECT_RELATIVE(fit.p1PerT.value, 2e5, 1e-6);
        EXPECT_RELATIVE(fit.p2PerT.value, 1e-7, 1e-6);
        EXPECT_RELATIVE(fit.firstSeasonFactor.value().value, 0.6, 1e-6);
        EXPECT_RELATIVE(fit.climateCv.value().value, 0.4, 1e-6);
        const tradeoff::Scenario applied =
            withRecruitment(withRecruitment(anchoveta(), fit, false), fit, false);
        EXPECT_EQ(applied.environments.size(), anchoveta().environments.size() + 1);
        EXPECT_EQ(applied.about.sources.size(), anchoveta().about.sources.size() + 1);
    }
}

TEST(Recruitment, OnlyDataBySeasonReplaceTheSeasonFactors) {
    const auto factorsAfter = [](const QString& csv) {
        return withRecruitment(anchoveta(), fitOf(csv), false).recruitment.seasonFactors;
    };
    EXPECT_EQ(factorsAfter(seasonalCsv(tradeoff::Response::Linear)), (std::array{1.0, 1.0}));
    EXPECT_EQ(factorsAfter("ssb,rec\n1e6,2e11\n2e6,3e11\n4e6,4e11\n"), (std::array{0.6, 1.0}));
}

TEST(Recruitment, DoesNotApplyAnIndexThatWorksBackwardsOrACurveWithoutACeiling) {
    const RecruitmentFit backwards = fitOf(seasonalCsv(tradeoff::Response::Linear),
                                           {.bySeason = true, .climate = wavyIndex(-1)});
    EXPECT_CONTAINS(backwards.obstacle, "a high index favours recruitment");
    const RecruitmentFit forced = fitOf(seasonalCsv(tradeoff::Response::Linear),
                                        {.climate = wavyIndex(-1), .climateCv = 0.4});
    EXPECT_CONTAINS(forced.warnings.join(' '), "makes the fit worse");
    const RecruitmentFit rising = fitOf("ssb,rec\n1e6,1e11\n2e6,3e11\n3e6,6e11\n");
    EXPECT_CONTAINS(inputErrorOf([&] { withRecruitment(anchoveta(), rising, false); }), "P2");
}

TEST(Recruitment, NoiseRaisesP1AndZerosAreReported) {
    const RecruitmentFit fit = fitOf("year,ssb,rec\n2000,,\n2001,1e6,2e11\n2002,4e6,3e11\n2003,5e6,"
                                     "0\n2004,6e6,9e11\n2005,9e6,4e11\n");
    EXPECT_CONTAINS(fit.warnings.join(' '), "no logarithm: 2003");
    EXPECT_CONTAINS(fit.warnings.join(' '), "or of recruits: 2000.");
    EXPECT_EQ(withRecruitment(anchoveta(), fit, false).recruitment.p1PerT,
              fit.p1PerT.value / (0.6 + 1));
    const tradeoff::Recruitment noisy = withRecruitment(anchoveta(), fit, true).recruitment;
    EXPECT_GT(noisy.sigma, 0.3);
    EXPECT_RELATIVE((0.6 + 1) * noisy.p1PerT,
                    fit.p1PerT.value * std::exp(noisy.sigma * noisy.sigma / 2), 1e-14);
}

TEST(Recruitment, SaysWhyThereIsNoFit) {
    const QString flat = "year,ssb,rec\n2001,1e6,1e11\n2002,1e6,2e11\n2003,1e6,3e11\n";
    EXPECT_CONTAINS(inputErrorOf([&] { fitOf(flat); }), "different spawning biomasses");
    EXPECT_CONTAINS(inputErrorOf([&] {
                        fitOf(flat, {.years = YearSpan{2002, 2003}});
                    }),
                    "at least 3");
    for (const int lag : {0, 1})
        EXPECT_CONTAINS(inputErrorOf([&] { fitOf(flat + "2002,2e6,3e11\n", {.lag = lag}); }),
                        "several rows for 2002");
    EXPECT_CONTAINS(inputErrorOf([&] { fitOf(flat, {.bySeason = true}); }), "no column of seasons");
}

TEST(Recruitment, ScalingGivesTheObservedMeansAndTheExamplesP1) {
    tradeoff::Scenario scenario = anchoveta();
    scenario.recruitment.p1PerT = 263'502;
    const P1Scaling scaling = scaleP1(scenario, 0, {10.6e6, 2.65e6});
    EXPECT_RELATIVE(scaling.p1PerT, 111'000, 0.02);
    EXPECT_GT(scaling.unscaledBiomassT, 15e6);
    scenario.recruitment.p1PerT = scaling.p1PerT;
    const tradeoff::Simulator simulator(scenario, scenario.environments[0], tradeoff::Sample::Main);
    EXPECT_RELATIVE(
        simulator.evaluate(tradeoff::Policy{{}, tradeoff::ConstantEffort{0.25}}, {}).catchT.mean,
        2.65e6, 1e-6);
    EXPECT_CONTAINS(inputErrorOf([&] { scaleP1(scenario, 0, {2e6, 3e6}); }), "must be below");
    scenario.stock = {0, 0, 0};
    EXPECT_CONTAINS(inputErrorOf([&] { scaleP1(scenario, 0, {10e6, 2e6}); }), "No P1");
}

} // namespace
} // namespace pesca::calibration
