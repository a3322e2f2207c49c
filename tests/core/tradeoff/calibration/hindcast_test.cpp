#include "core/tradeoff/calibration/hindcast.h"

#include "core/import/climate/index_reader.h"
#include "core/import/tradeoff/survey_table.h"
#include "core/tradeoff/climate_environment.h"
#include "tests/core/tradeoff/calibration/tables.h"

namespace pesca::calibration {
namespace {

Hindcast hindcastOf(const QString& csv, const HindcastOptions& options = {},
                    const tradeoff::Scenario& scenario = anchoveta()) {
    const DataTable table = tableOf(csv, historyColumns());
    return runHindcast(scenario, table, table, options);
}

constexpr auto overfished = "year,biomass,catch\n1999,,1e6\n2000,8e6,2e6\n2001,6e6,40e6\n"
                            "2002,,1e6\n2003,,0\n2004,5e6,1e6\n2005,6e6,1e6\n";

TEST(Hindcast, RetracesAHistoryThatTheModelMade) {
    ClimateIndex index{.name = "ICEN"};
    for (int step = 0; step < 20; ++step)
        index.seasons.push_back({2000 + step / 2, 1 + step % 2, std::cos(step)});
    const std::vector<double> q = climateQ(index, 0.3);
    const tradeoff::Scenario scenario = anchoveta();
    tradeoff::State<double> stock = tradeoff::startState(scenario.stock);
    QString csv = "year,season,biomass,catch\n";
    for (int step = 0; step < 20; ++step) {
        const double fraction = 0.1 + 0.05 * (step % 5);
        csv += csvLine({double(index.seasons[step].year), 1.0 + step % 2, stock.total(),
                        fraction * stock.total()});
        stock = scenario.model().next(stock, fraction, q[step], scenario.model().biology(step % 2));
    }
    const Hindcast hindcast = hindcastOf(csv, {.climate = index});
    EXPECT_EQ(hindcast.comparisons, 19);
    EXPECT_LT(hindcast.rootMeanSquareResidual.value(), 1e-9);
    EXPECT_TRUE(hindcast.warnings.isEmpty());
    EXPECT_GT(hindcastOf(csv).rootMeanSquareResidual.value(), 0.01);
    const tradeoff::Stock next = withFinalStock(scenario, hindcast).stock;
    EXPECT_RELATIVE(next.adultNumber, stock.number, 1e-9);
    EXPECT_EQ(next.startYear, 2010);
    EXPECT_EQ(next.firstSeason, 1);
}

TEST(Hindcast, FlagsACatchAboveTheBiomassAndGoesOn) {
    const Hindcast hindcast = hindcastOf(overfished, {.firstSeasonShare = 0.6});
    ASSERT_EQ(hindcast.seasons.size(), 12U);
    EXPECT_DOUBLE_EQ(hindcast.seasons[0].predictedT, 8e6);
    EXPECT_DOUBLE_EQ(hindcast.seasons[1].recordedCatchT, 0.8e6);
    EXPECT_EQ(listOf(hindcast.catchAboveSurvey), "2001");
    EXPECT_TRUE(listOf(hindcast.shortfalls()).startsWith("2001-I, 2001-II"));
    EXPECT_EQ(hindcast.seasons[2].fraction, largestHindcastFraction);
    EXPECT_TRUE(hindcast.seasons[8].restarted);
    EXPECT_DOUBLE_EQ(hindcast.seasons[8].stock.total(), 5e6);
    EXPECT_FALSE(hindcast.seasons[10].restarted);
    EXPECT_CONTAINS(
        test::inputErrorOf([] { hindcastOf(QString(overfished).replace("2003,,0", "2003,,s/d")); }),
        "line 6, has no catch for 2003");
    EXPECT_TRUE(hindcast.obstacle.isEmpty());
}

TEST(Hindcast, LeavesOutASurveyOfZeroAndSaysSo) {
    const Hindcast hindcast =
        hindcastOf("year,biomass,catch\n2000,8e6,1e6\n2001,0,1e6\n2002,9e6,1e6\n");
    EXPECT_TRUE(hindcast.catchAboveSurvey.empty());
    EXPECT_EQ(hindcast.warnings, QStringList{"The surveys of 2001 are zero, and are left out."});
}

TEST(Hindcast, RestartsAndStartsAsAsked) {
    const Hindcast free = hindcastOf(overfished, {.restart = Restart::Never});
    EXPECT_EQ(std::ranges::count(free.seasons, true, &HindcastSeason::restarted), 0);
    EXPECT_CONTAINS(withFinalStock(anchoveta(), free).about.sources.back().description,
                    "The survey of 2005");
    const Hindcast exhausted = hindcastOf("year,biomass,catch\n2000,8e6,2e6\n2001,3e6,20e6\n");
    EXPECT_CONTAINS(test::inputErrorOf([&] { withFinalStock(anchoveta(), exhausted); }),
                    "could not supply");
    EXPECT_DOUBLE_EQ(
        hindcastOf(overfished, {.restart = Restart::EverySurvey}).seasons[10].stock.total(), 6e6);
    const Hindcast early = hindcastOf(overfished, {.startBiomassT = 9e6});
    EXPECT_EQ(early.seasons[0].period.text(), "1999-I");
    EXPECT_DOUBLE_EQ(early.seasons[0].predictedT, 9e6);
    EXPECT_DOUBLE_EQ(
        hindcastOf("year,ssb,catch\n2000,4e6,1e6\n2001,5e6,1e6\n").seasons[0].stock.adults, 4e6);
    EXPECT_CONTAINS(test::inputErrorOf([] { hindcastOf("year,catch\n1900,1e6\n2900,1e6\n"); }),
                    "limit of 2000");
}

TEST(Hindcast, RecruitmentNoiseGivesTheLognormalRange) {
    tradeoff::Scenario noisy = anchoveta();
    noisy.recruitment.sigma = 0.5;
    const HindcastSeason second = hindcastOf(overfished, {}, noisy).seasons[1];
    EXPECT_RELATIVE(second.range.value().high - second.stock.adults,
                    second.stock.juveniles * std::exp(1.645 * 0.5 - 0.125), 0.1);
    EXPECT_FALSE(hindcastOf(overfished).seasons[1].range);
}

TEST(Hindcast, RunsThroughYearsWithoutSurveysAndCatchesAboveThem) {
    QString csv = "year,biomass_t,catch_t\n1999,,2e6\n";
    for (int year = 2000; year <= 2012; ++year)
        csv += year == 2004 ? QString("2004,,3e6\n")
                            : csvLine({double(year), year % 5 == 2 ? 2.5e6 : 9e6, 3e6});
    const DataTable table = tableOf(csv, historyColumns());
    const Hindcast hindcast =
        runHindcast(anchoveta(), table, table,
                    {.climate = readClimateIndex(test::dataFile("released/2.0.0/indice.txt"))});
    EXPECT_EQ(listOf(hindcast.catchAboveSurvey), "2002, 2007, 2012");
    EXPECT_EQ(hindcast.seasons.back().period.text(), "2012-II");
    EXPECT_EQ(hindcast.comparisons, 11); // the first of the 12 surveys starts it
}

TEST(Hindcast, RunsThroughTheRealSeries) {
    const QString path = test::sharedDataFile("anchoveta-biomass-catch.csv");
    if (path.isEmpty())
        GTEST_SKIP();
    const DataTable table = readTable(openTable(path), historyColumns());
    const Hindcast hindcast = runHindcast(
        anchoveta(), table, table, {.climate = readClimateIndex(test::sharedDataFile("ICEN.txt"))});
    EXPECT_EQ(listOf(hindcast.catchAboveSurvey), "1986, 1987, 1993, 1999");
    EXPECT_EQ(hindcast.seasons.back().period.text(), "2016-II");
    EXPECT_EQ(hindcast.comparisons, 52);
}

} // namespace
} // namespace pesca::calibration
