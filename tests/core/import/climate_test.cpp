#include "core/import/climate/index_reader.h"
#include "core/tradeoff/climate_environment.h"
#include "tests/support/support.h"

#include <rapidcheck.h>

namespace pesca::test {
namespace {

ClimateIndex indexOf(const QString& text, const ClimateOptions& options = {},
                     const TableOptions& table = {}) {
    return climateIndexOf(examineClimateTable(tableFromBytes(text.toUtf8(), "f.txt"), table),
                          options);
}

// A seasonal cycle, one degree warmer in each year than in the last.
double temperature(int year, int month) {
    return 20 + (month - 6) * (month - 6) / 4.0 + year - 2000;
}

QString monthlyRows(const QString& pattern, const QList<int>& years = {2000, 2001, 2002}) {
    QString text;
    for (const int year : years) {
        for (int month = 1; month <= 12; ++month)
            text += QString(pattern)
                        .replace("Y", QString::number(year))
                        .replace("M", QString::number(month))
                        .replace("T", QString::number(temperature(year, month))) +
                    '\n';
    }
    return text;
}

QString yearRows(const QString& separator) {
    QString text;
    for (int year = 2000; year <= 2002; ++year) {
        text += QString::number(year);
        for (int month = 1; month <= 12; ++month)
            text += separator + QString::number(temperature(year, month), 'f', 2);
        text += '\n';
    }
    return text;
}

std::vector<double> valuesOf(const ClimateIndex& index) {
    std::vector<double> values;
    for (const SeasonIndex& season : index.seasons)
        values.push_back(season.index);
    return values;
}

TEST(Climate, AnyAnomaliesGiveTheirHalfYearMeansByRowOrByYear) {
    EXPECT_TRUE(rc::check([] {
        const int firstYear = *rc::gen::inRange(1950, 2020);
        const auto hundredths = *rc::gen::container<std::vector<int>>(
            12 * *rc::gen::inRange<std::size_t>(3, 8),
            rc::gen::resize(100, rc::gen::inRange(-300, 400)));
        QString byRow = "year month anomaly";
        QString byYear = "Año;Ene;Feb;Mar;Abr;May;Jun;Jul;Ago;Set;Oct;Nov;Dic";
        std::vector<double> means(hundredths.size() / 6);
        for (int month = 0; month < int(hundredths.size()); ++month) {
            const QString year = '\n' + QString::number(firstYear + month / 12);
            QString value = QString::number(hundredths[month] / 100.0, 'f', 2);
            byRow += QString("%1 %2 %3").arg(year, QString::number(month % 12 + 1), value);
            byYear += (month % 12 == 0 ? year : QString()) + ';' + value.replace('.', ',');
            means[month / 6] += hundredths[month] / 600.0;
        }
        for (const QString& text : {byRow, byYear}) {
            const ClimateIndex index = indexOf(text);
            RC_ASSERT(index.seasons.front().year == firstYear);
            RC_ASSERT(std::ranges::equal(valuesOf(index), means, [](double a, double b) {
                return std::abs(a - b) < 1e-12;
            }));
        }
    }));
}

TEST(Climate, EveryLayoutGivesTheSameAnomalies) {
    for (const QString& text :
         QStringList{monthlyRows("Y M T"), "año;mes;TSM\n" + monthlyRows("Y;M;T"),
                     "fecha,sst\n" + monthlyRows("15/M/Y,T"),
                     "YR MON NINO1+2 NINO3\n" + monthlyRows("Y M T 25"),
                     " 2000 2002\n" + yearRows(" ") + " -99.99\n Nino 1+2\n",
                     "Año;Ene;Feb;Mar;Abr;May;Jun;Jul;Ago;Set;Oct;Nov;Dic\n" +
                         yearRows(";").replace('.', ','),
                     "year,1,2,3,4,5,6,7,8,9,10,11,12\n" + yearRows(","),
                     "Year DJF JFM FMA MAM AMJ MJJ JJA JAS ASO SON OND NDJ\n" + yearRows(" ")}) {
        SCOPED_TRACE(text.left(70).toStdString());
        const ClimateIndex index = indexOf(text);
        EXPECT_EQ(valuesOf(index), (std::vector<double>{-1, -1, 0, 0, 1, 1}));
        EXPECT_DOUBLE_EQ(index.autocorrelation, 0.5);
        EXPECT_CONTAINS(index.warnings.join(' '),
                        "turned into anomalies from the means of 2000–2002");
    }
}

TEST(Climate, BaselineYearsAndSign) {
    const ClimateIndex index = indexOf(
        monthlyRows("Y M T"),
        {.baseline = YearSpan{2000, 2000}, .years = YearSpan{2001, 2002}, .reversed = true});
    EXPECT_EQ(valuesOf(index), (std::vector<double>{-1, -1, -2, -2}));
    EXPECT_EQ(index.seasons.front().label(), "2001-I");
    EXPECT_CONTAINS(inputErrorOf([] {
                        indexOf("year,index\n1997,2\n1998,1\n", {.baseline = YearSpan{1997, 1998}});
                    }),
                    "take no baseline");
    EXPECT_CONTAINS(inputErrorOf([] {
                        indexOf(monthlyRows("Y M T"), {.baseline = YearSpan{1950, 1960}});
                    }),
                    "from 2000 to 2002");
}

TEST(Climate, NoaasOwnMissingCodeIsHonoured) {
    const QString text = "2000 2001\n2000" + QString(" 1.0").repeated(6) +
                         QString(" 2.0").repeated(6) + "\n2001" + QString(" 3.0").repeated(5) +
                         QString(" -9.9").repeated(7) + "\n-9.9\n";
    const ClimateIndex index = indexOf(text);
    EXPECT_EQ(valuesOf(index), (std::vector<double>{1, 2, 3}));
    EXPECT_CONTAINS(index.warnings.join(' '), "only four or five months: 2001-I");
}

TEST(Climate, SeasonalAndYearlyTables) {
    EXPECT_EQ(valuesOf(indexOf("temporada,ICEN\n1998-I,2\n1997-II,3\n")),
              (std::vector<double>{3, 2}));
    const ClimateIndex yearly = indexOf("year,index\n1997,2\n1998,1\n");
    EXPECT_EQ(valuesOf(yearly), (std::vector<double>{2, 2, 1, 1}));
    EXPECT_CONTAINS(yearly.warnings.join(' '), "yearly");
}

TEST(Climate, UnusableTablesAreRefused) {
    const auto refusal = [](const QString& text) { return inputErrorOf([&] { indexOf(text); }); };
    EXPECT_CONTAINS(refusal("year,index\n1997,2\n1997,1\n"), "Lines 2 and 3");
    EXPECT_CONTAINS(refusal(monthlyRows("Y M 0.5")), "the same in every season");
    EXPECT_CONTAINS(refusal("year,month,index\n1997,1,2\n"), "At least two seasons");
    EXPECT_CONTAINS(refusal("year,catch\n1997,2\n1998,1\n"), "--column index=");
}

TEST(Climate, AHistoryKeepsBothSidesOfAGapAndWarmIsBad) {
    const ClimateIndex index = indexOf(monthlyRows("Y M T", {2000, 2002, 2003}));
    const auto history =
        std::get<tradeoff::HistoryEnvironment>(climateOf(index, {ClimateUse::Replay, 0.5}));
    EXPECT_EQ(history.firstYear, 2000);
    EXPECT_EQ(history.sampling, tradeoff::Sampling::Replay);
    ASSERT_EQ(history.q().size(), 8U);
    EXPECT_FALSE(history.index[2] || history.index[3]);
    // The years are 0, 2 and 3 degrees warm, so the last z is √(20/21).
    const double k = std::sqrt(std::log(1.25));
    EXPECT_NEAR(history.q().back(), std::exp(k * std::sqrt(20.0 / 21) - k * k / 2), 1e-8);
}

TEST(ClimateCommand, SavesAnEnvironmentWithItsSource) {
    const Scratch scratch;
    const QString data = scratch.write("tsm.txt", monthlyRows("Y M T").toUtf8());
    const CliRun run = runCli({"climate", data, "--json", "--use", "lognormal", "--cv", "0.4",
                               "--scenario", ":/examples/anchoveta.pesca", "--environment", "Frío",
                               "--output", scratch.path("out.pesca")});
    ASSERT_EQ(run.status, 0) << run.err.toStdString();
    EXPECT_EQ(run.json()["seasons"][5]["season"].toInt(), 2);
    const auto saved = loadScenario(scratch.path("out.pesca")).as<tradeoff::Scenario>();
    EXPECT_TRUE(saved.environments.at(1).climate ==
                tradeoff::Climate(tradeoff::LognormalEnvironment{1, 0.4, 0.5}));
    EXPECT_CONTAINS(saved.about.sources.back().description,
                    "from 2000-I to 2002-II, read from tsm.txt");
    EXPECT_EQ(runCli({"climate", data, "--years", "2002-2000"}).status, 2);
    EXPECT_EQ(runCli({"climate", data, "--output", scratch.path("x.pesca")}).status, 2);
}

TEST(Climate, ThePublishersLayoutsReadAsTheyAre) {
    const QStringList running{"DJF", "JFM", "FMA", "MAM", "AMJ", "MJJ",
                              "JJA", "JAS", "ASO", "SON", "OND", "NDJ"};
    QString coastal = "% Índice costero\n%Referencia\n%yy mm ICEN\n";
    QString oceanic = " SEAS  YR   TOTAL   ANOM\n";
    QString regions = "YR MON  NINO1+2   ANOM   NINO3    ANOM NINO3.4    ANOM\n";
    for (int month = 0; month < 36; ++month) {
        const QString year = QString::number(2000 + month / 12);
        const QString number = QString("%1").arg(month % 12 + 1, 3);
        const auto anomaly = [&](double sign) {
            return QString("%1").arg(sign * (month - 10) / 10, 8, 'f', 2);
        };
        coastal += year + number + anomaly(1) + '\n';
        oceanic += "  " + running[month % 12] + ' ' + year + "  26.10" + anomaly(1) + '\n';
        regions += year + number + "   24.10" + anomaly(1) + "   25.20    0.10   26.30" +
                   anomaly(-1) + '\n';
    }
    for (const QString& text : {coastal, oceanic, regions}) {
        const std::vector<double> values = valuesOf(indexOf(text));
        ASSERT_EQ(values.size(), 6U) << text.toStdString();
        EXPECT_NEAR(values.front(), -0.75, 1e-12);
        EXPECT_NEAR(values.back(), 2.25, 1e-12);
    }
    EXPECT_NEAR(valuesOf(indexOf(regions, {}, {.columns = {{"index", "NINO3.4 ANOM"}}})).front(),
                0.75, 1e-12);
    const QString byYear = " 1999 2002\n 1999" + QString(" -99.99").repeated(12) + '\n' +
                           yearRows(" ") + " -99.99\n Mean of a region\n";
    EXPECT_EQ(valuesOf(indexOf(byYear)), (std::vector<double>{-1, -1, 0, 0, 1, 1}));
}

TEST(Climate, PublishedFilesReadAsTheyAre) {
    if (sharedDataFile("ICEN.txt").isEmpty())
        GTEST_SKIP() << "../shared/data is absent";
    const ClimateIndex icen = readClimateIndex(sharedDataFile("ICEN.txt"));
    EXPECT_NEAR(icen.seasons.front().index, -6.52 / 6, 1e-12);
    EXPECT_EQ(icen.seasons.back().label(), "2026-I");
    EXPECT_NEAR(icen.autocorrelation, 0.48, 0.01);
    const ClimateIndex oni = readClimateIndex(sharedDataFile("oni.ascii.txt"));
    EXPECT_NEAR(oni.seasons.front().index, -7.13 / 6, 1e-12);
    const ClimateIndex coast = readClimateIndex(sharedDataFile("sstoi.indices"));
    EXPECT_NEAR(coast.seasons.front().index, -4.41 / 6, 1e-12);
    const ClimateIndex central =
        readClimateIndex(sharedDataFile("sstoi.indices"), {.columns = {{"index", "NINO3.4 ANOM"}}});
    EXPECT_NEAR(central.seasons.front().index, 0.90 / 6, 1e-12);
    const ClimateIndex temperatures = readClimateIndex(sharedDataFile("nina1.data"));
    EXPECT_EQ(temperatures.seasons.size(), 149U);
    EXPECT_EQ(temperatures.seasons.front().label(), "1950-I");
    EXPECT_EQ(icen.seasons[95].label(), "1997-II");
    EXPECT_NEAR(temperatures.seasons[95].index, icen.seasons[95].index, 0.5);
}

} // namespace
} // namespace pesca::test
