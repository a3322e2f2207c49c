#include "tests/support/support.h"

namespace pesca::test {
namespace {

using Values = QList<double>;

CliRun onCase(QStringList command, const QString& file, const QStringList& options = {}) {
    return runCli(command << dataFile("cases/" + file) << options << "--json");
}

CliRun hindcastOf(const QString& file, const QStringList& options = {}) {
    return onCase({"hindcast", sourceFile("resources/examples/anchoveta.pesca"), "--catches"}, file,
                  options);
}

Values bySeason(const CliRun& run, const QString& key) {
    EXPECT_EQ(run.status, 0) << run.err.toStdString();
    Values values;
    for (const QJsonValue season : run.json()["seasons"].toArray())
        values << season[key].toDouble();
    return values;
}

Values catchesOf(const QString& file, const QStringList& options = {}) {
    return bySeason(hindcastOf(file, options), "recorded_catch_t");
}

Values columnOf(const QString& file, const QString& key, const QStringList& options = {}) {
    const CliRun run = onCase({"table"}, file, options);
    Values values;
    for (const QJsonValue column : run.json()["columns"].toArray()) {
        for (const auto& value : column["key"] == key ? column["values"].toArray() : QJsonArray())
            values << value.toDouble();
    }
    return values;
}

Values indexOf(const QString& file, const QStringList& options = {}) {
    return bySeason(onCase({"climate"}, file, options), "index");
}

void expectQuestion(const CliRun& run, const QString& option) {
    EXPECT_EQ(run.status, 2);
    EXPECT_CONTAINS(run.err, option);
}

TEST(OfficeFiles, ZonesAreAskedAndTotalsDropped) {
    expectQuestion(hindcastOf("zones.csv"), "--where zona=LABEL, --combine");
    EXPECT_EQ(bySeason(hindcastOf("zones.csv", {"--combine", "add"}), "survey_t"),
              (Values{10e6, 8.6e6}));
    EXPECT_EQ(catchesOf("zones.csv", {"--where", "zona=Sur"}), (Values{2e5, 1e5}));
    EXPECT_EQ(catchesOf("zone-totals.csv"), Values(4, 1.25e6));
}

TEST(OfficeFiles, TimesAreReadByColumn) {
    EXPECT_EQ(catchesOf("split-years-2000-2023.csv"), Values(48, 5e5));
    EXPECT_EQ(catchesOf("year-and-label.csv"), (Values{2e6, 1.5e6}));
    for (const char* file : {"date-yyyymm.csv", "date-mmm-yy.csv"}) {
        EXPECT_EQ(columnOf(file, "month").mid(0, 3), (Values{1, 2, 3}));
        EXPECT_NEAR(indexOf(file).value(0), (0.82 + 0.89 + 0.95 + 0.98 + 1.0 + 0.99) / 6, 1e-9);
    }
}

TEST(OfficeFiles, MergedAndBlankLabelsCoverTheirRows) {
    EXPECT_EQ(catchesOf("merged-years.xlsx"), (Values{2e6, 1.5e6, 2.2e6, 1.7e6, 2.1e6, 1.6e6}));
    EXPECT_EQ(columnOf("blank-years.csv", "year").count(1995), 12);
    EXPECT_EQ(indexOf("blank-years.csv").size(), 4);
    EXPECT_EQ(columnOf("merged-unit.xlsx", "catch").value(0), 5.2e6);
    EXPECT_EQ(columnOf("merged-unit.xlsx", "biomass").value(0), 10.4e6);
}

TEST(OfficeFiles, AWorkbookReadsAsItLooks) {
    EXPECT_EQ(columnOf("scaled-format.xlsx", "catch").value(0), 5.2e6);
    expectQuestion(onCase({"table"}, "price-in-soles.xlsx"), "--exchange-rate");
    EXPECT_EQ(columnOf("price-in-soles.xlsx", "price", {"--exchange-rate", "4"}).value(0), 130);
    EXPECT_EQ(columnOf("empty-first-sheet.xlsx", "catch", {"--sheet", "2"}).value(0), 5200);
    EXPECT_EQ(columnOf("hidden-column.xlsx", "catch").value(0), 10400);
    EXPECT_NEAR(indexOf("csv-in-one-column.xlsx").value(0), 0.35, 1e-9);
}

TEST(OfficeFiles, IndicesGetTheirCodesSignsAndBlocks) {
    const Values coded = indexOf("missing-99.99.txt");
    EXPECT_EQ(coded.size(), 18);
    EXPECT_LE(std::ranges::max(coded), 1);
    EXPECT_EQ(indexOf("soi.csv").mid(0, 2), (Values{0.5, 1.5}));
    EXPECT_EQ(indexOf("soi.csv", {"--reverse"}), indexOf("soi.csv"));
    EXPECT_EQ(indexOf("soi.csv", {"--keep-sign"}).mid(0, 2), (Values{-0.5, -1.5}));
    expectQuestion(onCase({"climate"}, "two-blocks.txt"), "--block");
    EXPECT_NEAR(indexOf("two-blocks.txt", {"--block", "1"}).value(0), 5.8 / 6, 1e-9);
    EXPECT_NEAR(indexOf("two-blocks.txt", {"--block", "2"}).value(0), 3.8 / 6, 1e-9);
}

TEST(OfficeFiles, WideTablesUnfold) {
    EXPECT_EQ(catchesOf("species-by-year.csv", {"--column", "catch=Anchoveta"}),
              (Values{3.05e6, 3.05e6, 1.75e6, 1.75e6, 2.2e6, 2.2e6, 2.6e6, 2.6e6}));
    EXPECT_EQ(catchesOf("landings-by-month.csv"), (Values{2010, 1600, 1820, 1400}));
}

TEST(OfficeFiles, NothingIsDroppedInSilence) {
    EXPECT_EQ(columnOf("longitude.csv", "catch"), (Values{100, 120}));
    const Scratch scratch;
    const auto refusalOf = [&](const QByteArray& text) {
        return runCli({"condition", sourceFile("resources/examples/anchoveta.pesca"), "--data",
                       scratch.write("a.csv", text)})
            .err;
    };
    EXPECT_CONTAINS(refusalOf("year,catch,acoustic_kt\n2020,1,9\n"),
                    "are not used: “acoustic_kt”. The fit needs surveys");
    EXPECT_CONTAINS(refusalOf("year,catch,biomass\n2019,1,9\n2020,1O,9\n2021,1,9\n"),
                    "a.csv: Line 3: “1O”");
}

} // namespace
} // namespace pesca::test
