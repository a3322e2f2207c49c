#include "core/import/tradeoff/dated_series.h"
#include "core/import/tradeoff/price_table.h"
#include "core/import/tradeoff/recruitment_table.h"
#include "core/import/tradeoff/survey_table.h"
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
        EXPECT_CONTAINS(refusalToAdd(text + "\n2020,Total,9"), "--where puerto");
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

TEST(WholeSums, TheRowOfAWholeYearNeverAddsToItsMonths) {
    for (const QByteArray label : {"Anual", "Ene-Dic", "Año"})
        EXPECT_EQ(addedUp(monthlyCatches(0, 23) + "2020," + label + ",12\n2021," + label + ",12\n")
                      .numbers("catch"),
                  (Numbers{12, 12}));
    EXPECT_CONTAINS(refusalToAdd(monthlyCatches(0, 23) + "2020,13,12\n2021,13,12\n"),
                    "Line 26 seems to be the sum");
}

// Paita lands in every year from 2010, and Ilo in those marked with an x.
QByteArray twoPorts(const QByteArray& ilo) {
    QByteArray text = "año,puerto,captura\n";
    for (int index = 0; index < ilo.size(); ++index) {
        const QByteArray year = QByteArray::number(2010 + index);
        text += year + ",Paita,5\n" + (ilo[index] == 'x' ? year + ",Ilo,3\n" : "");
    }
    return text;
}

TEST(WholeSums, AnAbsentPortIsRefusedUnlessItComesAndGoes) {
    for (const char* ilo : {"xxx-x", "xxx-", "xxx--xxx"})
        EXPECT_CONTAINS(refusalToAdd(twoPorts(ilo)), "“ILO” is missing, so the total of 2013");
    for (const char* ilo : {"--xxxxxx", "xxxxxx--", "x--x-xx-"})
        EXPECT_EQ(readBytes(twoPorts(ilo)).rowCount(), 8) << ilo;
}

TEST(WholeSums, NeitherRowNamesNorOtherPortsHideRowsGivenTwice) {
    EXPECT_CONTAINS(refusalToAdd(",year,catch\n1,2020,5\n2,2021,6\n3,2020,5\n4,2021,6\n"),
                    "lines 4–5 repeat lines 2–3");
    EXPECT_CONTAINS(refusalToAdd(twoPorts("xx") + "2010,Ilo,3\n2011,Ilo,3\n"),
                    "lines 6–7 repeat lines 3, 5");
    EXPECT_CONTAINS(refusalOf(twoPorts("xx") + "2011,Ilo,4\n"), "Lines 5 and 6 give two catches");
    EXPECT_EQ(readBytes("fecha,puerto,captura\n2020-01-13,Ilo,1\n2020-01-13,Ilo,1\n2020-01-13,Ilo,"
                        "2\n2020-01-14,Paita,7\n")
                  .numbers("catch"),
              Numbers{11});
    for (const char* text : {"year,ssb,rec\n2001,1,2\n2002,3,4\n2001,1,2\n2002,3,4\n",
                             "ssb,rec\n1,2\n3,4\n1,2\n3,4\n"})
        EXPECT_CONTAINS(refusalOf(text, calibration::recruitmentColumns()), "lines 4–5 repeat");
}

TEST(WholeSums, AYearCutInWeeksOrEndingInZerosIsLeftOut) {
    QByteArray weekly = "año,semana,captura\n";
    for (int week = 0; week < 2 * 52 + 30; ++week)
        weekly += QString("%1,%2,1\n").arg(2020 + week / 52).arg(week % 52 + 1).toUtf8();
    EXPECT_EQ(addedUp(weekly).numbers("catch"), (Numbers{52, 52}));
    const QByteArray zeros = "2022,11,0\n2022,12,0\n";
    EXPECT_EQ(addedUp(monthlyCatches(0, 33) + zeros).numbers("catch"), (Numbers{12, 12}));
    // A closure that an earlier year had too.
    EXPECT_EQ(addedUp(monthlyCatches(0, 33)
                          .replace("2021,11,1", "2021,11,0")
                          .replace("2021,12,1", "2021,12,0") +
                      zeros)
                  .numbers("catch"),
              (Numbers{12, 10, 10}));
}

TEST(WholeSums, ACatchThatMayCountTwiceIsAsked) {
    const auto sumsOf = [](const QByteArray& text, const TableOptions& options = {}) {
        return calibration::datedCatches(readBytes(text, calibration::historyColumns(), options))
            .sums();
    };
    for (const char* text : {"año,captura\n2020,5\n2021,6\n2021,7\n",
                             "temporada,captura\n2020-II,5\n2021-I,6\n2021-I,7\n"}) {
        EXPECT_CONTAINS(inputErrorOf([&] { sumsOf(text); }), "Lines 3 and 4 give two catches");
        EXPECT_EQ(sumsOf(text, {.combine = Combine::Add}).rbegin()->second, 13);
    }
    for (const char* text : {"temporada,captura\n2021-I-a,6\n2021-I-b,7\n",
                             "fecha,captura\n2021-03-14,6\n2021-03-14,7\n"})
        EXPECT_EQ(sumsOf(text).rbegin()->second, 13) << text;
    EXPECT_CONTAINS(
        inputErrorOf(
            [&] { sumsOf("Año,Crucero,Captura,Biomasa\n2018,Verano,4,9\n2018,Primavera,4,6\n"); }),
        "the same catch beside two cruises");
}

TEST(WholeSums, ACatchBesideTwoCruisesIsNotAddedToItself) {
    const TableOptions add{.combine = Combine::Add};
    for (const char* text : {"Año,Crucero,Captura,Biomasa\n2018,A,4,9\n2018,B,4,6\n",
                             "Año,Captura,Biomasa\n2018,4,9\n2018,4,6\n",
                             "Año,Zona,Crucero,Captura,Biomasa\n2018,Norte,A,4,9\n2018,Norte,B,4,"
                             "6\n2018,Sur,A,1,2\n"}) {
        // Whether or not the analysis reads the surveys.
        for (const auto& wanted : {calibration::historyColumns(), yearAnd(Quantity::Catch)})
            EXPECT_CONTAINS(refusalOf(text, wanted, add), "Lines 2 and 3 give the same catch");
    }
    for (const char* text : {"Año,Crucero,Captura,Biomasa\n2018,A,8,9\n2018,B,,6\n",
                             "Año,Crucero,Captura,Biomasa\n2018,A,5,9\n2018,B,3,6\n",
                             "Año,Zona,Captura,Biomasa\n2018,Norte,4,9\n2018,Sur,4,6\n"}) {
        const DataTable table = readBytes(text, calibration::historyColumns(), add);
        EXPECT_EQ(table.numbers("catch"), Numbers{8}) << text;
        EXPECT_EQ(table.numbers("biomass"), Numbers{15}) << text;
    }
    for (const char* text : {"Año,Buque,Captura\n2018,A,4\n2018,B,4\n",
                             "Año,Mes,Captura,Biomasa\n2018,1,4,9\n2018,2,4,6\n"})
        EXPECT_EQ(readBytes(text, yearAnd(Quantity::Catch), add).numbers("catch"), Numbers{8})
            << text;
}

} // namespace
} // namespace pesca::test
