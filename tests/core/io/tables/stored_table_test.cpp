#include "core/import/climate/index_reader.h"
#include "core/import/tradeoff/growth_table.h"
#include "core/import/tradeoff/price_table.h"
#include "core/import/tradeoff/survey_table.h"
#include "core/import/used_data.h"
#include "core/surplus/scenario.h"
#include "core/tradeoff/calibration/economy.h"
#include "core/tradeoff/calibration/growth.h"
#include "core/tradeoff/calibration/hindcast.h"
#include "tests/core/io/tables/fixtures.h"
#include "ui/desktop/import/kept_tables.h"

#include <QDir>

namespace pesca::test {
namespace {

StoredTable keptOf(const TableSource& source, const std::vector<WantedColumn>& wanted,
                   const TableOptions& options = {}) {
    return usedData(source, options, readTable(source, wanted, options));
}

DataTable readFromScenario(const StoredTable& stored, const TablePreview::Examine& examine) {
    surplus::Scenario scenario;
    keepTable(scenario.about, stored);
    const ChosenTable kept =
        fromStored(parseScenario(scenarioText(scenario), "a.pesca").about().tables.at(0));
    return examine(kept.source, kept.options);
}

// Whether the table can be read at all.
bool expectKeptAlike(const TableSource& source, const TablePreview::Examine& examine,
                     const TableOptions& options) {
    const DataTable read = examine(source, options);
    if (!read.questions.empty())
        return false;
    const DataTable again = readFromScenario(usedData(source, options, read), examine);
    EXPECT_NO_THROW(again.requireAnswered());
    EXPECT_EQ(again.leftOut.size(), 0);
    EXPECT_EQ(warmIsLow(again), warmIsLow(read));
    for (const DataColumn& column : read.columns)
        EXPECT_EQ(again.series(column.wanted.key), column.values) << qPrintable(column.wanted.key);
    return true;
}

TEST(StoredTable, ReadsAsItsFileDid) {
    using namespace calibration;
    int kept = 0;
    for (const QFileInfo& file :
         QDir(dataFile("cases")).entryInfoList({"*.csv", "*.txt", "*.xls*", "*.ods"})) {
        SCOPED_TRACE(qPrintable(file.fileName()));
        const TableSource source = openTable(file.filePath());
        for (const TablePreview::Examine& examine :
             {examineFor(historyColumns()), examineFor(priceColumns()), examineFor(growthColumns()),
              TablePreview::Examine(examineAsClimate)})
            kept += expectKeptAlike(source, examine, {}) ||
                            expectKeptAlike(source, examine, {.combine = Combine::Add})
                        ? 1
                        : 0;
    }
    EXPECT_GT(kept, 50);
}

TEST(StoredTable, KeepsWhatTitlesAndChoicesSaid) {
    const auto catches = examineFor(calibration::catchColumns());
    EXPECT_TRUE(expectKeptAlike(
        tableFromBytes("# \"título\" \\\r\nAño;Otra\r\n2001;1,500\r\n2002;2,250\r\n", "a.csv"),
        catches,
        {.decimalMark = DecimalMark::Comma,
         .columns = {{"catch", "#2"}},
         .units = {{"catch", "kt"}}}));
    EXPECT_TRUE(expectKeptAlike(tableFromBytes("fecha,puerto,captura\n03/01/2001,Paita,1\n25/01/"
                                               "2001,Ilo,2\n04/02/2001,Paita,3\n26/02/2001,Ilo,4\n",
                                               "a.csv"),
                                catches, {}));
    const TableSource soi = tableFromBytes(
        "# Southern Oscillation Index\n# missing value = -9\nyear,index\n2001,1\n2002,-9\n2003,2\n",
        "a.csv");
    ASSERT_TRUE(warmIsLow(examineClimateTable(soi)));
    EXPECT_TRUE(expectKeptAlike(soi, examineAsClimate, {}));
}

TEST(StoredTable, HoldsOnlyTheRowsReadInTheColumnsThatAreKnown) {
    const StoredTable stored = keptOf(
        tableFromBytes(
            "# C:\\secreto\\datos\naño,especie,armador,multa,captura (t),biomasa (miles de t)\n"
            "2001,Anchoveta,Pérez,77,10,5\n2001,Jurel,Ruiz,78,11,6\n2002,Anchoveta,Soto,79,20,7\n"
            "Fuente: informe reservado\n",
            "/secreto/a.csv"),
        calibration::catchColumns(), {.where = {{"especie", {"Anchoveta"}}}});
    EXPECT_EQ(labelOf(stored), "a.csv");
    EXPECT_EQ(stored.cells, "'año\t'especie\t'captura (t)\t'biomasa (miles de "
                            "t)\n'2001\t'Anchoveta\t10\t5\n'2002\t'Anchoveta\t20\t7");
    EXPECT_EQ(readFromScenario(stored, examineFor(calibration::historyColumns())).series("biomass"),
              (Series{5000, 7000}));
}

TEST(StoredTable, HoldsTheFinerTimesThatTellRowsApart) {
    const TableSource source = tableFromBytes("año,mes,captura\n2001,1,5\n2001,2,6\n", "a.csv");
    EXPECT_EQ(keptOf(source, yearAnd(Quantity::Catch)).cells,
              "'año\t'mes\t'captura\n'2001\t'1\t5\n'2001\t'2\t6");
}

TEST(StoredTable, HoldsNoNameThatNoChoiceNeeds) {
    // In the second, only the names tell two rows apart.
    for (const QByteArray& secondCatch : {QByteArray("1500"), QByteArray("1570")}) {
        const TableSource source = tableFromBytes(
            "Año,Puerto,Patrón,Desembarque (t),Precio (US$/t)\n2012,Ilo,Quispe,1570,380\n"
            "2012,Paita,Huamán," +
                secondCatch + ",380\n2013,Ilo,Quispe,1670,378\n2013,Paita,Huamán,1600,378\n",
            "a.csv");
        const TableOptions eachRow{.combine = Combine::Keep};
        const QString cells = keptOf(source, calibration::priceColumns(), eachRow).cells;
        EXPECT_FALSE(cells.contains("Quispe") || cells.contains("Paita")) << qPrintable(cells);
        EXPECT_EQ(cells.count('\n'), 4);
        EXPECT_TRUE(expectKeptAlike(source, examineFor(calibration::priceColumns()), eachRow));
    }
}

TEST(StoredTable, AnOlderFileLosesItsUnreadColumnsAsItIsRead) {
    const QString text = readTextFile(dataFile("saved/format-2/tradeoff.pesca")) + R"toml(
[[table]]
name = "precios.csv"
cells = """Año,Desembarque (t),Precio (US$/t),Armador,Margen confidencial
2012,5200000,324,Pesquera X,0.41
2013,5600000,313,Pesquera Y,0.38"""
)toml";
    const AnyScenario scenario = parseScenario(text, "a.pesca");
    const QString saved = scenarioText(scenario);
    EXPECT_FALSE(saved.contains("Pesquera") || saved.contains("confidencial"));
    const StoredTable& prices = scenario.about().tables.at(1);
    EXPECT_EQ(labelOf(prices), "precios.csv");
    const DataTable read = readFromScenario(prices, examineFor(calibration::priceColumns()));
    EXPECT_EQ(read.numbers("catch"), (Numbers{5.2e6, 5.6e6}));
    EXPECT_EQ(read.numbers("price"), (Numbers{324, 313}));
}

TEST(StoredTable, HoldsNoHiddenCell) {
    const StoredTable stored = keptOf(openTable(dataFile("cases/hidden-column-and-row.xlsx")),
                                      calibration::priceColumns());
    EXPECT_FALSE(stored.cells.contains("Inventada") || stored.cells.contains("Armador"));
    EXPECT_EQ(stored.cells.count('\n'), 10) << "of 11 rows, one is hidden";
}

TEST(StoredTable, AnOlderFileLosesItsHiddenCellsAsItIsRead) {
    const QString text = readTextFile(dataFile("saved/format-2/tradeoff.pesca")) + R"(
[[table]]
name = "a.xlsx"
sheet = "Datos"
cells = "'Año\t~'Armador\t'Captura ~ t\n2001\t~'Pérez\t5\t~*7\n~2002\t~'Ruiz\t~6\n2003\t~'Soto\t8"
[[table]]
name = "b.csv"
cells = "~ nota\nuno,dos\nx,y"
)";
    const About about = parseScenario(text, "a.pesca").about();
    EXPECT_EQ(about.tables.at(1).cells, "'Año\t'Captura ~ t\n2001\t5\n2003\t8");
    EXPECT_EQ(about.tables.at(2).cells, "~ nota\nuno,dos\nx,y") << "no fit reads it";
}

TEST(StoredTable, IsKeptOnceWithItsLatestChoicesAndReplacesNoOther) {
    const TableSource source = tableFromBytes("year,a,b2\n2001,1,2\n", "/datos/a.csv");
    const auto wanted = yearAnd(Quantity::Catch);
    About about;
    EXPECT_EQ(keepTable(about, keptOf(source, wanted, {.columns = {{"catch", "#2"}}})), "a.csv");
    const ChosenTable again = fromStored(about.tables.front());
    TableOptions inThousands = again.options;
    inThousands.units["catch"] = "kt";
    EXPECT_EQ(keepTable(about, keptOf(again.source, wanted, inThousands)), "a.csv");
    EXPECT_EQ(keepTable(about, keptOf(source, wanted, {.columns = {{"catch", "#3"}}})), "a.csv 2");
    EXPECT_EQ(readFromScenario(about.tables.front(), examineFor(wanted)).numbers("catch"),
              Numbers{1000});
}

} // namespace
} // namespace pesca::test
