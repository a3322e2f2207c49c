#include "core/import/tradeoff/dated_series.h"
#include "core/import/tradeoff/price_table.h"
#include "core/tradeoff/calibration/economy.h"
#include "tests/core/io/tables/fixtures.h"

namespace pesca::test {
namespace {

// A tonne in each of the months, which are counted from January 2020.
QByteArray monthlyCatches(int first, int last, int absent = -1) {
    QByteArray text = "año,mes,captura\n";
    for (int month = first; month <= last; ++month) {
        if (month != absent)
            text += QString("%1,%2,1\n").arg(2020 + month / 12).arg(month % 12 + 1).toUtf8();
    }
    return text;
}

DataTable addedUp(const QByteArray& text) {
    return readBytes(text, yearAnd(Quantity::Catch, Need::WithGaps), {.combine = Combine::Add});
}

QString refusalToAdd(const QByteArray& text) {
    return inputErrorOf([&] { addedUp(text); });
}

TEST(WholeSums, AYearThatTheRecordCutsIsLeftOut) {
    const DataTable table = addedUp(monthlyCatches(9, 50));
    EXPECT_EQ(table.numbers("year"), (Numbers{2021, 2022, 2023}));
    EXPECT_EQ(table.numbers("catch"), (Numbers{12, 12, 12}));
    EXPECT_CONTAINS(table.warnings().join(' '), "2024 is left out");
    for (const char* text :
         {"año,trimestre,captura\n2020,1,1\n2020,2,2\n2020,3,3\n2020,4,4\n2021,1,5\n",
          "periodo,captura\n2020Q1,1\n2020Q2,2\n2020Q3,3\n2020Q4,4\n2021Q1,5\n2021Q2,5\n",
          "temporada,captura\n2020-I,6\n2020-II,4\n2021-I,5\n",
          "Año,Ene,Feb,Mar\n2020,5,3,2\n2021,4,,\n"})
        EXPECT_EQ(addedUp(text).numbers("catch"), Numbers{10}) << text;
}

TEST(WholeSums, SoIsASeason) {
    const DataTable table = readBytes(monthlyCatches(0, 26), calibration::catchColumns());
    const auto sums = calibration::datedSeries(table, "catch").sums();
    EXPECT_EQ(sums.rbegin()->first.text(), "2021-II");
    EXPECT_EQ(sums.rbegin()->second, 6);
    EXPECT_EQ(readBytes(monthlyCatches(0, 7), calibration::catchColumns()).rowCount(), 6);
}

TEST(WholeSums, MonthsThatEveryYearSkipsAreClosures) {
    EXPECT_EQ(addedUp("año,mes,captura\n2020,4,1\n2020,11,2\n2021,5,3\n2021,6,3\n2021,11,4\n")
                  .numbers("catch"),
              (Numbers{3, 10}));
    EXPECT_CONTAINS(refusalToAdd(monthlyCatches(0, 47, 15)), "2021 lacks some of the months");
}

TEST(WholeSums, AMissingPartIsNoZeroUnlessATotalSaysSo) {
    for (const char* cell : {"s/d", "", "-99"}) {
        const QByteArray text = "año,puerto,captura\n2020,Ilo,5\n2020,Paita," + QByteArray(cell);
        EXPECT_CONTAINS(refusalToAdd(text), "Line 3: column “captura” has no value");
        EXPECT_EQ(addedUp(text + "\n2020,Total,5").series("catch")[0], 5);
        EXPECT_EQ(addedUp(text + "\n2020,Total,9").series("catch"), Series{9});
    }
}

TEST(WholeSums, RowsGivenTwiceAreRefusedAndLikeLandingsAdd) {
    EXPECT_CONTAINS(refusalToAdd("año,captura\n2020,5\n2021,6\n2021,6\n"),
                    "lines 4 repeat lines 3");
    EXPECT_CONTAINS(refusalToAdd(monthlyCatches(0, 23) + "2021,12,1\n"),
                    "lines 26 repeat lines 25");
    EXPECT_EQ(addedUp("año,captura\n2020,5\n2020,5\n2020,3\n2021,6\n2021,6\n").numbers("catch"),
              (Numbers{13, 12}));
}

} // namespace
} // namespace pesca::test
