#include "core/import/tradeoff/survey_table.h"
#include "core/tradeoff/calibration/hindcast.h"
#include "tests/core/io/tables/fixtures.h"

namespace pesca::test {
namespace {

DataTable history(const QByteArray& text, const TableOptions& options = {}) {
    return readBytes(text, calibration::historyColumns(), options);
}

QString askedOf(const QByteArray& text, const TableOptions& options = {}) {
    return refusalOf(text, calibration::historyColumns(), options);
}

TEST(SharedPeriods, AreasAddByTheirEarliestCruises) {
    const QByteArray text = "año,mes,zona,crucero,captura,biomasa\n2020,2,N,a,1,100\n2020,3,S,b,2,"
                            "10\n2020,4,N,c,3,200\n";
    EXPECT_CONTAINS(askedOf(text), "Several surveys share a period");
    const DataTable added = history(text, {.combine = Combine::Add});
    EXPECT_EQ(added.series("biomass"), (Series{110, {}, {}}));
    EXPECT_EQ(added.series("catch"), (Series{1, 2, 3}));
    EXPECT_CONTAINS(
        askedOf(text + "2020,9,N,d,4,300\n", {.combine = Combine::Add}),
        "fewer areas in some periods than in others, so its total is unknown there (lines: 5)");
    EXPECT_EQ(history(text, {.where = {{"zona", {"s"}}}}).series("biomass"), Series{10});
    EXPECT_CONTAINS(askedOf(text, {.where = {{"zona", {"centro"}}}}),
                    "No row has “centro”. Column “zona” has: “N”, “S”.");
    EXPECT_CONTAINS(askedOf(text, {.where = {{"puerto", {"a"}}}}),
                    "“puerto” does not name one column");
}

TEST(SharedPeriods, RepeatedCruisesAreAsked) {
    const QByteArray text = "año,crucero,captura,biomasa\n2020,a,1,100\n2020,b,,200\n";
    EXPECT_CONTAINS(askedOf(text), "Several surveys share a period");
    EXPECT_EQ(history(text, {.combine = Combine::Add}).series("biomass"), Series{300});
    EXPECT_EQ(history(text, {.combine = Combine::Average}).series("biomass"), Series{150});
}

TEST(SharedPeriods, PortsAddTheirLandingsAndWeighTheirPrices) {
    const DataTable table =
        readBytes("año,puerto,desembarque,precio\n2020,Ilo,1,100\n2020,Paita,3,200\n",
                  {wantedColumn(Quantity::Year), wantedColumn(Quantity::Catch),
                   wantedColumn(Quantity::Price)});
    EXPECT_EQ(table.numbers("catch"), Numbers{4});
    EXPECT_EQ(table.numbers("price"), Numbers{175});
}

TEST(SharedPeriods, StocksAreNeverMixedUnasked) {
    const QByteArray text = "stock,year,catch\nA,2019,1\nB,2020,2\nC,2020,4\n";
    EXPECT_CONTAINS(askedOf(text), "several species or stocks");
    EXPECT_EQ(
        history(text, {.where = {{"stock", {"B", "C"}}}, .combine = Combine::Add}).series("catch"),
        Series{6});
    EXPECT_CONTAINS(askedOf("year,tipo,catch\n2020,oficial,5\n2020,corregida,6\n"),
                    "--where tipo=LABEL");
}

TEST(Totals, AreDroppedOnlyWhereTheirPartsAreGiven) {
    const DataTable table = history(
        "zona,puerto,año,captura,biomasa\nTotal,,2019,9,\nNorte,Paita,2020,1,\nNorte,"
        "Chicama,2020,2,\n"
        "Norte,Subtotal,2020,3,\nSur,Ilo,2020,5,\nSur,Subtotal,2020,5,\nTOTAL,,2020,8,50\n");
    EXPECT_EQ(table.series("catch"), (Series{9, 8}));
    EXPECT_EQ(table.series("biomass"), (Series{{}, 50}));
    EXPECT_EQ(history("año,mes,captura\n2020,1,1\n2020,2,2\n2020,Total,3\n").series("catch"),
              (Series{1, 2}));
}

QByteArray zonesIn2020(const char* rows) {
    return "año,zona,captura" + (QByteArray("\n") + rows).chopped(1).replace("\n", "\n2020,");
}

TEST(Totals, YieldToTheZonesThatMakeThem) {
    for (const char* rows :
         {"Norte,700\nSur,300\nPromedio,500\nVar. %,5\n", "Ilo,900\nTodos los demás,100\n",
          "Ilo,700\nTotal Sur,700\nPaita,300\nTotal Norte,300\n",
          "Ilo,600\nPisco,100\nTotal Sur,700\nPaita,300\nTotal,1000\n",
          "Ilo,700\nTotal Sur,700\nPaita,300\nTotal Norte,300\nTotal general,1000\n"})
        EXPECT_EQ(history(zonesIn2020(rows)).series("catch"), Series{1000}) << rows;
}

TEST(Totals, ThatTheirZonesDoNotMakeAreAsked) {
    for (const char* rows : {"Total,1000\nÁncash,600\nChimbote,400\nCoishco,200\nLima,400\n",
                             "Norte,800\nSur,s/d\nTotal,1000\n",
                             "Ilo,700\nTotal Sur,700\nTotal Norte,300\nTotal,1000\n"}) {
        EXPECT_CONTAINS(askedOf(zonesIn2020(rows), {.combine = Combine::Add}),
                        "is not the sum of its parts");
        EXPECT_EQ(history(zonesIn2020(rows), {.where = {{"zona", {"Total"}}}}).series("catch"),
                  Series{1000});
    }
    EXPECT_CONTAINS(askedOf("año,especie,captura\n2020,A,5\n2020,B,2\n2020,Total,9\n"),
                    "--where especie");
}

TEST(SharedPeriods, CodesVersionsAndWiderZonesAreAsked) {
    EXPECT_CONTAINS(askedOf("año,cod_zona,captura,biomasa\n2020,1,1,9\n2020,2,1,1\n"),
                    "Several surveys");
    EXPECT_CONTAINS(askedOf("year,species,catch\n2020,1001,1\n2020,2005,1\n"), "several species");
    EXPECT_CONTAINS(askedOf("año,estado,captura\n2020,preliminar,1\n2020,definitivo,2\n"),
                    "--where estado");
    EXPECT_CONTAINS(
        askedOf("año,zona,captura\n2020,Norte,2\n2020,Centro,1\n2020,Norte-Centro,3\n2020,Sur,5\n"),
        "Line 4 seems to be the sum");
}

TEST(Totals, OfEachDayDoNotStandForTheirMonth) {
    EXPECT_EQ(
        history("fecha,puerto,captura\n2020-01-13,Ilo,1\n2020-01-13,Paita,2\n2020-01-13,Total,3\n"
                "2020-01-14,Ilo,4\n2020-01-14,Paita,6\n2020-01-14,Total,10\n")
            .series("catch"),
        Series{13});
    EXPECT_EQ(
        history("fecha,puerto,captura\n2020-01-13,Total,3\n2020-01-14,Total,10\n").series("catch"),
        (Series{3, 10}));
}

TEST(Totals, KnownOnlyByTheirSumAreAskedHoweverRowsAreCombined) {
    for (const char* text : {"año,zona,captura\n2020,N,5\n2020,S,2\n2020,,7\n",
                             "año,zona,captura\n2020,N,5\n2020,S,2\n2020,Perú,7\n",
                             "año,captura\n2020,5\n2020,2\n2020,7\n2021,1\n2021,3\n2021,4\n"}) {
        EXPECT_CONTAINS(askedOf(text), "Line 4 seems to be the sum");
        EXPECT_CONTAINS(askedOf(text, {.combine = Combine::Add}), "Line 4 seems to be the sum");
    }
    EXPECT_EQ(history(zonesIn2020("N,5\nC,3\nS,2\n"), {.where = {{"zona", {"N", "C", "S"}}}})
                  .series("catch"),
              Series{10});
}

TEST(Faults, AnUnreadableSurveyIsAskedAtItsCell) {
    const DataTable table =
        examineTable(tableFromBytes("año,captura,biomasa\n2019,1,7\n2020,2,5o\n2021,3,8\n", "f"),
                     calibration::historyColumns());
    EXPECT_CONTAINS(table.questions.at(0).message, "Line 3: “5o” in column “biomasa”");
    EXPECT_EQ(table.questions[0].cell, std::pair(3, 2));
    EXPECT_FALSE(history("año,captura,biomasa juvenil\n2019,1,7\n").has("biomass"));
}

} // namespace
} // namespace pesca::test
