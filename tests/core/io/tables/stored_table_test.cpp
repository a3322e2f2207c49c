#include "core/io/tables/stored_table.h"

#include "core/surplus/scenario.h"
#include "tests/support/support.h"

namespace pesca {
namespace {

ChosenTable throughAFile(const ChosenTable& table, const QString& sheet) {
    surplus::Scenario scenario;
    keepTable(scenario.about, toStored(table, sheet));
    const QString text = scenarioText(scenario);
    EXPECT_TRUE(text.startsWith("format = 2"));
    return fromStored(parseScenario(text, "a.pesca").about().tables.at(0));
}

void expectSameReading(const ChosenTable& table) {
    const DataTable original = examineTable(table.source, knownColumns(), table.options);
    const ChosenTable kept = throughAFile(table, original.sheet);
    const DataTable again = examineTable(kept.source, knownColumns(), kept.options);
    ASSERT_GT(original.rowCount(), 1);
    ASSERT_EQ(again.rowCount(), original.rowCount());
    EXPECT_EQ(again.line(1), original.line(1));
    EXPECT_EQ(again.leftOut.size(), original.leftOut.size());
    for (const DataColumn& column : original.columns)
        EXPECT_EQ(again.series(column.wanted.key), column.values);
}

TEST(StoredTable, ReadsAsItsFileDid) {
    const TableSource workbook = openTable(test::dataFile("tables/desembarques.xlsx"));
    expectSameReading({workbook, {.sheet = examineTable(workbook, knownColumns()).sheet}});
    expectSameReading(
        {tableFromBytes("# \"título\" \\\r\nAño;Otra\r\n2001;1,500\r\n2002;2,250\r\n", "a.csv"),
         {.decimalMark = DecimalMark::Comma,
          .columns = {{"catch", "#2"}},
          .units = {{"catch", "kt"}}}});
}

TEST(StoredTable, IsKeptOnceWithItsLatestChoicesAndReplacesNoOther) {
    const TableSource source = tableFromBytes("year,a,b\n2001,1,2\n", "/datos/a.csv");
    About about;
    EXPECT_EQ(keepTable(about, toStored({source, {.columns = {{"catch", "#2"}}}}, {})), "a.csv");
    EXPECT_EQ(
        keepTable(about, toStored({source, {.columns = {{"catch", "#3"}, {"price", "#2"}}}}, {})),
        "a.csv");
    EXPECT_EQ(keepTable(about, toStored({tableFromBytes("year\n1\n", "/otros/a.csv")}, {})),
              "a.csv 2");
    EXPECT_EQ(keepTable(about, toStored({source, {.where = {{"a", {"1"}}}}}, {})), "a.csv 3");
    const TableOptions options = fromStored(about.tables.front()).options;
    EXPECT_EQ(options.columns.at("catch"), "#3");
    EXPECT_EQ(optionsFor(options, {wantedColumn(Quantity::Price)}).columns.size(), 1);
}

} // namespace
} // namespace pesca
