#include "core/import/climate/index_reader.h"
#include "core/import/tradeoff/dated_series.h"
#include "core/import/tradeoff/survey_table.h"
#include "core/tradeoff/calibration/hindcast.h"
#include "tests/core/io/tables/fixtures.h"

namespace pesca::test {
namespace {

using calibration::Period;
using ByPeriod = std::map<Period, double>;

ByPeriod catchesOf(const QByteArray& text, const TableOptions& options = {}) {
    return calibration::datedSeries(readBytes(text, calibration::historyColumns(), options),
                                    "catch")
        .sums();
}

// "year-season-month" of each row.
QString timesOf(const QString& cells, const TableOptions& options = {}) {
    const DataTable table =
        readBytes(("fecha;captura\n" + QString(cells).replace(' ', ";1\n") + ";1\n").toUtf8(),
                  calibration::historyColumns(), options);
    QStringList times;
    for (int row = 0; row < table.rowCount(); ++row) {
        const auto season = table.series("season")[row];
        const auto month = table.series("month")[row];
        times << QString::number(table.numbers("year")[row]) +
                     (season ? "s" + QString::number(*season) : "") +
                     (month ? "m" + QString::number(*month) : "");
    }
    return times.join(' ');
}

TEST(Times, MonthsInEveryForm) {
    for (const char* cells :
         {"199501 199509 199510", "1995M01 1995M09 1995M10", "Ene95 Set95 Oct95",
          "ene-95 sept-95 oct-95", "01/01/95 01/09/95 01/10/95", "01/01/95 09/01/95 10/01/95",
          "95-01-15 95-09-15 95-10-15", "1995.01 1995.09 1995.1", "1995.1 1995.9 1995.10",
          "1995-1 1995-9 1995-10", "19950131 19950930 19951031", "1995.042 1995.708 1995.792",
          "1995 1995.667 1995.75", "31/01/1995 02/09/1995 03/10/1995", "Jan1995 Sep1995 Oct1995"})
        EXPECT_EQ(timesOf(cells), "1995m1 1995m9 1995m10") << cells;
}

TEST(Times, TheWholeColumnDecides) {
    EXPECT_EQ(timesOf("2006/07 2007/08 2008/09"), "2006 2007 2008");
    EXPECT_EQ(timesOf("2011-12 2012-13"), "2011 2012");
    EXPECT_EQ(timesOf("98/99 99/00"), "1998 1999");
    EXPECT_EQ(timesOf("2007/07 2007/08"), "2007m7 2007m8");
    EXPECT_EQ(timesOf("2020-1 2020-2 2021-1"), "2020s1 2020s2 2021s1");
    EXPECT_EQ(timesOf("2020 2020.5 2021"), "2020s1 2020s2 2021s1");
    EXPECT_EQ(timesOf("2020.5 2021.5"), "2020 2021");
    EXPECT_EQ(timesOf("2020-I 2020-II 2020-III 2020-IV"), "2020s1 2020s1 2020s2 2020s2");
    EXPECT_EQ(timesOf("2020Q2 2020Q3"), "2020s1 2020s2");
}

TEST(Times, WhatStaysAmbiguousIsAsked) {
    EXPECT_CONTAINS(inputErrorOf([] { timesOf("2007/08"); }), "--dates year-month|split-years");
    EXPECT_EQ(timesOf("2007/08", {.dates = DateForm::SplitYears}), "2007");
    EXPECT_CONTAINS(inputErrorOf([] { timesOf("2020-3 2020-4 2021-1"); }),
                    "year-month|year-quarter");
    EXPECT_EQ(timesOf("01/02/97 04/03/97", {.dates = DateForm::MonthFirst}), "1997m1 1997m4");
}

TEST(WideTables, FishStatWithItsFlagsAndUnits) {
    const QByteArray text =
        "Country,Species,Area,Unit,[2019],S,[2020],S\nChile,Anchoveta,87,Tonnes - live "
        "weight,7,,8,\n"
        "Peru,Anchoveta,87,Tonnes - live weight,3500,F,...,\nPeru,Anchoveta,88,Tonnes - live "
        "weight,5,,6,E\nPeru,Whales,87,Number,1,,2,\n"
        "Totals - Tonnes,,,,3512,,14,\n";
    EXPECT_CONTAINS(refusalOf(text), "different units");
    EXPECT_CONTAINS(
        refusalOf(text, yearAnd(Quantity::Catch), {.where = {{"species", {"Anchoveta"}}}}),
        "--where Country=LABEL");
    const TableOptions peru{.where = {{"species", {"Anchoveta"}}, {"country", {"Perú"}}}};
    EXPECT_CONTAINS(refusalOf(text, yearAnd(Quantity::Catch, Need::WithGaps), peru),
                    "the total of 2020 is unknown");
    EXPECT_EQ(catchesOf(QByteArray(text).replace("...", "0"), peru),
              (ByPeriod{{{2019}, 3505}, {{2020}, 6}}));
}

TEST(WideTables, QuantitiesUnderYearsOrDownAColumn) {
    for (const char* text :
         {"zona;2019;;2020;\n;Captura;Biomasa;Captura;Biomasa\nN;1;10;2;20\n",
          "zona;captura_2019;captura_2020;biomasa_2019;biomasa_2020\nN;1;2;10;20\n",
          "Serie;Unidad;2019 [YR2019];2020 "
          "[YR2020]\nCaptura;t;1;2\nEmpleo;n;5;5\nBiomasa;kt;0.01;0.02\n",
          "año;variable;valor\n2019;captura;1\n2019;biomasa;10\n2020;captura;2\n2020;biomasa;"
          "20\n"}) {
        const DataTable table = readBytes(text, calibration::historyColumns());
        EXPECT_EQ(table.numbers("year"), (Numbers{2019, 2020})) << text;
        EXPECT_EQ(table.series("catch"), (Series{1, 2})) << text;
        EXPECT_EQ(table.series("biomass"), (Series{10, 20})) << text;
    }
}

TEST(WideTables, OfAnyLengthAndWithSplitYears) {
    QByteArray text = "Puerto,2019,2020\n";
    for (int port = 0; port < 500; ++port)
        text += "P" + QByteArray::number(port) + ",1,2\n";
    EXPECT_EQ(catchesOf(text), (ByPeriod{{{2019}, 500}, {{2020}, 1000}}));
    EXPECT_CONTAINS(inputErrorOf([] { catchesOf("Temporada,Nov,Dic,Ene\n2018/19,1,2,4\n"); }),
                    "Give each its calendar year");
}

TEST(WideTables, AChosenColumnIsReadAsItStands) {
    const QByteArray text = "Año,I,II,Total\n2020,1,2,3\n";
    EXPECT_EQ(catchesOf(text, {.columns = {{"catch", "Total"}}}), (ByPeriod{{{2020}, 3}}));
    EXPECT_EQ(catchesOf("zona,captura,año\nN,2019,2020\nN,5,2021\n"),
              (ByPeriod{{{2020}, 2019}, {{2021}, 5}}))
        << "values that look like years";
}

TEST(WideTables, WithUnitsPreamblesAndMarksAroundTheYears) {
    for (const char* text : {"Puerto,2019,2020\nIlo (miles de t),1,2\n",
                             "Especie,Unid.,2019,2020 P\nJurel,Miles de TM,1,2\n",
                             "Actualizado,15/03/2024\nPuerto,2019,2020 (prel.)\nIlo,1000,2000\n"})
        EXPECT_EQ(catchesOf(text), (ByPeriod{{{2019}, 1000}, {{2020}, 2000}})) << text;
    EXPECT_CONTAINS(refusalOf("Año (miles de t),I,II\n2019,1,2\n"), "Choose its unit");
    EXPECT_CONTAINS(refusalOf("Año,I,II,III,IV,V\n2019,1,2,3,4,5\n"), "No column was recognised")
        << "Chile's regions";
}

TEST(WideTables, OfAgesAreTransposed) {
    EXPECT_EQ(readBytes("Edad,1,2,3\nPeso (g),5,12,20\n",
                        {wantedColumn(Quantity::Age), wantedColumn(Quantity::Weight)})
                  .numbers("weight"),
              (Numbers{5, 12, 20}));
}

TEST(SideBySide, ASecondTableMayBeDatedByItsCruises) {
    for (const char* text : {"Año,Captura,,Crucero,Biomasa\n2015,3,,1702-04,7\n2016,2,,1802-04,9\n",
                             "Año,Captura,,Crucero,Biomasa\n2015,3,,2017,7\n2016,2,,2018,9\n",
                             "Año,Captura,Crucero,Biomasa\n2015,3,2302-04,7\n2016,2,2402-04,9\n"})
        EXPECT_CONTAINS(refusalOf(text, calibration::historyColumns()), "side by side");
    EXPECT_EQ(catchesOf("Año,Captura,Crucero,Biomasa\n2017,3,1702-04,7\n2018,2,1802-04,9\n"),
              (ByPeriod{{{2017}, 3}, {{2018}, 2}}));
}

TEST(Labels, AreFilledDownWhereverTheyStand) {
    for (const char* text : {";;año;temporada;captura\n;;2020;I;1\n;;;II;2\n",
                             "captura;temporada;año\n1;I;2020\n2;II;\n", "II;I;año\n2;1;2020\n"})
        EXPECT_EQ(catchesOf(text), (ByPeriod{{{2020, 1}, 1}, {{2020, 2}, 2}})) << text;
}

TEST(Blocks, TitlesUnderOneHeaderOfferAChoiceAndPageHeadersDoNot) {
    const QByteArray text = "año,captura\nNorte\n2019,1\n2020,2\nSur\n2019,3\n2020,4\n";
    EXPECT_CONTAINS(refusalOf(text), "1 “Norte”, 2 “Sur”. Option: --block N");
    EXPECT_EQ(catchesOf(text, {.block = "sur"}), (ByPeriod{{{2019}, 3}, {{2020}, 4}}));
    EXPECT_CONTAINS(refusalOf(text, yearAnd(Quantity::Catch), {.block = "3"}), "several blocks");
    EXPECT_CONTAINS(refusalOf("A\naño;captura\n2019;1\n\nB\naño;captura\n2018;2\n"),
                    "several blocks");
    EXPECT_CONTAINS(refusalOf("Puerto,2019,2020\nAnchoveta,,\nIlo,1,2\nJurel,,\nPaita,3,4\n"),
                    "1 “Anchoveta”, 2 “Jurel”");
    EXPECT_EQ(catchesOf("año,captura\n2019,1\naño,captura\n2020,2\n").size(), 2);
}

TEST(Indices, StatedAndEvidentCodesAreGaps) {
    const auto valuesOf = [](const QByteArray& text) {
        return examineClimateTable(tableFromBytes(text, "i")).series("index");
    };
    EXPECT_EQ(valuesOf("# missing value = -9\nyear,index\n1997,1\n1998,-9\n"), (Series{1, {}}));
    EXPECT_EQ(valuesOf("year,index\n1997,24.5\n1998,999\n1999,1e20\n"), (Series{24.5, {}, {}}));
    EXPECT_EQ(valuesOf("year,index\n1997,100.5\n1998,99.9\n"), (Series{100.5, 99.9}));
    EXPECT_EQ(
        valuesOf("YEAR DJ JF FM MA AM MJ JJ JA AS SO ON ND\n1997 5 5 5 5 5 5 5 5 5 5 5 7\n").back(),
        7);
    EXPECT_TRUE(examineClimateTable(tableFromBytes("YR MTH ANOM\n1997 3 1.5\n", "i")).has("month"));
}

TEST(Indices, OnlyTheOscillationIsReversed) {
    const auto isLow = [](const QByteArray& text, const char* name) {
        return warmIsLow(examineClimateTable(tableFromBytes(text + "\n1997,1\n", name)));
    };
    EXPECT_TRUE(isLow("year,value", "soi.csv"));
    EXPECT_TRUE(isLow("# Southern Oscillation Index\nyear,value", "a.csv"));
    EXPECT_TRUE(
        isLow("# The Southern Oscillation Index. Negative is El Niño\nyear,value", "a.csv"));
    EXPECT_FALSE(isLow("# Darwin pressure anomaly (a component of the SOI)\nyear,value", "a.csv"));
    EXPECT_FALSE(isLow("year,ONI", "soi.csv"));
    EXPECT_FALSE(isLow("year,SOI invertido", "a.csv"));
}

} // namespace
} // namespace pesca::test
