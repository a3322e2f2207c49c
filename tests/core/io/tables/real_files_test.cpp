#include "tests/core/io/tables/fixtures.h"

#include <QStringEncoder>

namespace pesca::test {
namespace {

class RealTables : public testing::Test {
protected:
    void SetUp() override {
        if (sharedDataFile("ICEN.txt").isEmpty())
            GTEST_SKIP() << "../shared/data is absent";
    }

    static DataTable read(const char* name, const std::vector<WantedColumn>& wanted,
                          const TableOptions& options = {}) {
        return readTable(openTable(sharedDataFile(name)), wanted, options);
    }
};

TEST_F(RealTables, EveryFileLoadsWithAllItsRows) {
    const std::map<QString, int> rows{{"albacore-catch-cpue.csv", 23},
                                      {"anchoveta-biomass-catch.csv", 58},
                                      {"anchoveta-stock-recruit.csv", 46},
                                      {"anchoveta-surveys.csv", 39},
                                      {"anchoveta-temporadas.csv", 40},
                                      {"reduction-fish-price.csv", 19},
                                      {"ICEN.txt", 920},
                                      {"nina1.data", 77},
                                      {"oni.ascii.txt", 907},
                                      {"sstoi.indices", 517}};
    for (const auto& entry : rows) {
        const CliRun run = runCli({"table", sharedDataFile(entry.first), "--json"});
        EXPECT_EQ(run.json()["rows"].toInt(), entry.second)
            << entry.first.toStdString() << run.err.toStdString();
    }
}

TEST_F(RealTables, ColumnsAndUnitsAreRecognised) {
    const DataTable stock = read("anchoveta-stock-recruit.csv", knownColumns());
    EXPECT_EQ(stock.series("ssb")[4], 9886741);
    EXPECT_EQ(stock.series("recruits")[4], 826503e6);
    EXPECT_EQ(stock.series("catch")[4], 7986231);
    EXPECT_EQ(stock.series("f")[6], 0.581);
    const DataTable seasons = read("anchoveta-temporadas.csv", knownColumns());
    EXPECT_EQ(seasons.series("year")[1], 1997);
    EXPECT_EQ(seasons.series("season")[1], 2);
    EXPECT_EQ(seasons.series("catch")[1], 679e3);
    EXPECT_EQ(seasons.series("quota")[1], 1500e3);
    EXPECT_EQ(read("reduction-fish-price.csv", yearAnd(Quantity::Price)).numbers("price").back(),
              370);
}

TEST_F(RealTables, SurveysNeedTheirAreaChosen) {
    const auto wanted = yearAnd(Quantity::Biomass);
    EXPECT_CONTAINS(inputErrorOf([&] { read("anchoveta-surveys.csv", wanted); }),
                    "“north_centre_kt”");
    EXPECT_EQ(read("anchoveta-surveys.csv", wanted, {.columns = {{"biomass", "south_kt"}}})
                  .numbers("biomass")[6],
              0);
}

DataTable tableOfText(const QByteArray& text, const std::vector<WantedColumn>& wanted,
                      const TableOptions& options = {}) {
    return readTable(tableFromBytes(text, "f.csv"), wanted, options);
}

TEST(TablesLikeTheRealOnes, TheShippedSeasonsLoadWithAllTheirRows) {
    EXPECT_EQ(runCli({"table", sourceFile("resources/data/anchoveta-seasons.csv"), "--json"})
                  .json()["rows"]
                  .toInt(),
              54);
}

TEST(TablesLikeTheRealOnes, ColumnsAndUnitsAreRecognised) {
    const DataTable stock = tableOfText("year,ssb,rec,landings,fishing.mortality\n2000,,,2500000,"
                                        "\n2001,9000000,8.1e11,7000000,0.55\n",
                                        knownColumns());
    EXPECT_EQ(stock.series("ssb"), (Series{std::nullopt, 9e6}));
    EXPECT_EQ(stock.series("recruits")[1], 8.1e11);
    EXPECT_EQ(stock.series("catch")[1], 7e6);
    EXPECT_EQ(stock.series("f")[1], 0.55);
    const DataTable seasons =
        tableOfText("temporada,periodo_original,dias_de_pesca,cuota_miles_t,captura_miles_t,"
                    "porcentaje_cuota,area\n"
                    "2001-I,ABR-JUL 2001,90,3000,2700,90,Norte-Centro\n2001-II,15 NOV 2001-ENE "
                    "2002,40,1200,600,50,Norte-Centro\n",
                    knownColumns());
    EXPECT_EQ(seasons.series("year")[1], 2001);
    EXPECT_EQ(seasons.series("season")[1], 2);
    EXPECT_EQ(seasons.series("catch")[1], 600e3);
    EXPECT_EQ(seasons.series("quota")[1], 1200e3);
    EXPECT_EQ(
        tableOfText("year,usd_per_t\n2001,310\n", yearAnd(Quantity::Price)).numbers("price").back(),
        310);
}

TEST(TablesLikeTheRealOnes, SurveysNeedTheirAreaChosen) {
    const QByteArray text = "year,cruise,total_kt,north_centre_kt,south_kt\n2001,0102-04,9000,8000,"
                            "1000\n2002,0202-03,7000,7000,0\n";
    const auto wanted = yearAnd(Quantity::Biomass);
    EXPECT_CONTAINS(inputErrorOf([&] { tableOfText(text, wanted); }), "“north_centre_kt”");
    EXPECT_EQ(tableOfText(text, wanted, {.columns = {{"biomass", "south_kt"}}}).numbers("biomass"),
              (std::vector{1e6, 0.0}));
}

TEST(TableCommand, TakesSheetColumnUnitAndDecimalMark) {
    const Scratch scratch;
    const QString path = scratch.write("año.csv", "año;norte\n1990;1.234\n");
    const CliRun refused = runCli({"table", path});
    EXPECT_EQ(refused.status, 2);
    EXPECT_CONTAINS(refused.err, "--decimal");
    const QJsonObject json = runCli({"table", path, "--json", "--decimal", "comma", "--column",
                                     "catch=Norte", "--unit", "catch=kt"})
                                 .json();
    EXPECT_EQ(json["columns"][1]["values"][0].toDouble(), 1234e3);
    EXPECT_CONTAINS(runCli({"table", dataFile("tables/desembarques.xlsx"), "--sheet", "Norte"}).out,
                    "2468");
    EXPECT_CONTAINS(runCli({"table", path, "--decimal", "coma"}).err, "point, comma");
    EXPECT_CONTAINS(runCli({"table", path, "--unit", "kt"}).err, "KEY=VALUE");
}

TEST(ScenarioEncodings, NotepadsFilesOpen) {
    const Scratch scratch;
    const AnyScenario clean = loadScenario(":/examples/anchoveta.pesca");
    const QString text = scenarioText(clean).replace("\n", "\r\n");
    for (const QByteArray& bytes : QByteArrayList{
             "\xEF\xBB\xBF" + text.toUtf8(),
             QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(text),
             QStringEncoder(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom)(text)})
        EXPECT_TRUE(loadScenario(scratch.write("a.pesca", bytes)) == clean);
    const QString ansi =
        scratch.write("a.pesca", text.toLatin1().replace("T\xEDpico", "\x93T\xEDpico\x94"));
    EXPECT_CONTAINS(scenarioText(loadScenario(ansi)), "“Típico”");
}

} // namespace
} // namespace pesca::test
