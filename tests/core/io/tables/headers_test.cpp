#include "tests/core/io/tables/fixtures.h"

namespace pesca::test {
namespace {

double twoUnder(const QString& header, Quantity quantity) {
    const WantedColumn wanted = wantedColumn(quantity);
    return readBytes(("AÑO;" + header + "\n1990;2\n").toUtf8(), yearAnd(quantity))
        .numbers(wanted.key)
        .at(0);
}

TEST(TableHeaders, AreRecognisedWithTheirUnits) {
    using enum Quantity;
    const std::tuple<const char*, Quantity, double> cases[] = {
        {"Biomasa Desovante (millones de t)", SpawningBiomass, 2e6},
        {"SSB", SpawningBiomass, 2},
        {"Biomasa desovante (SSB)", SpawningBiomass, 2},
        {"biomass_kt", Biomass, 2e3},
        {"RECLUTAS [miles de millones]", Recruits, 2e9},
        {"rec (10^6)", Recruits, 2e6},
        {"Número de reclutas", Recruits, 2},
        {"captura_miles_t", Catch, 2e3},
        {"catch_kt_north", Catch, 2e3},
        {"Desembarque (TM)", Catch, 2},
        {"Landings ('000 t)", Catch, 2e3},
        {"Captura (t x 10³)", Catch, 2e3},
        {"Captura (miles de toneladas/año)", Catch, 2e3},
        {"Esfuerzo (viajes)", Effort, 2},
        {"Captura por unidad de esfuerzo", Cpue, 2},
        {"Precio (US$/kg)", Price, 2e3},
        {"usd_per_t", Price, 2},
        {"Edad (meses)", Age, 0.166666666666667},
        {"peso_kg", Weight, 2e3},
        {"Talla (mm)", Length, 0.2},
        {"fishing.mortality", FishingMortality, 2},
        {"indice", Index, 2}};
    for (const auto& each : cases)
        EXPECT_DOUBLE_EQ(twoUnder(std::get<0>(each), std::get<1>(each)), std::get<2>(each))
            << std::get<0>(each);
}

TEST(TableHeaders, AHeaderOfAnotherQuantityIsNotTaken) {
    for (const QByteArray header : {"captura por unidad de esfuerzo", "CV captura", "cuota"})
        EXPECT_CONTAINS(refusalOf("año;" + header + "\n1990;2\n"),
                        "No column was recognised as “Catch”");
    EXPECT_CONTAINS(refusalOf("año;biomasa desovante\n1990;2\n", yearAnd(Quantity::Biomass)),
                    "--column biomass=");
}

TEST(TableHeaders, RivalColumnsAreAskedAndChosen) {
    const QByteArray text = "Año;Captura;\n;Norte;Sur\n1990;5;7\n";
    EXPECT_CONTAINS(refusalOf(text), "Choose one of: “Captura Norte”, “Captura Sur”");
    for (const char* choice : {"captura SUR", "3", "#3"})
        EXPECT_EQ(readBytes(text, yearAnd(Quantity::Catch), {.columns = {{"catch", choice}}})
                      .numbers("catch"),
                  Numbers{7});
    EXPECT_CONTAINS(refusalOf(text, yearAnd(Quantity::Catch), {.columns = {{"catch", "este"}}}),
                    "“este” does not name");
    EXPECT_CONTAINS(refusalOf(text, yearAnd(Quantity::Catch), {.columns = {{"cath", "2"}}}),
                    "These are: year, catch");
}

TEST(TableHeaders, APartialMatchIsAskedBesideAnotherColumnOfItsUnit) {
    for (const QByteArray header :
         {"Advised catch (t)", "Captura proyectada (t)", "Captura por viaje (t)"})
        EXPECT_CONTAINS(refusalOf("Año," + header + ",Pescado (kt)\n2020,3,2\n"),
                        "Several columns may be “Catch”");
    EXPECT_EQ(readBytes("Año,Captura norte (t),Cuota (t),Días\n2020,3,4,5\n").numbers("catch"),
              Numbers{3});
}

TEST(TableHeaders, APriceBesideRatesNeedsItsCurrency) {
    const auto textOf = [](const QByteArray& header) {
        return "Año," + header + ",Tipo.de.cambio\n2020,1200,4\n";
    };
    const auto wanted = yearAnd(Quantity::Price);
    for (const char* header : {"Precio..S..por.t.", "Precio..S..t."})
        EXPECT_EQ(readBytes(textOf(header), wanted).numbers("price"), Numbers{300});
    EXPECT_EQ(readBytes(textOf("Precio..US..t."), wanted).numbers("price"), Numbers{1200});
    EXPECT_CONTAINS(refusalOf(textOf("Precio"), wanted), "names no currency");
    EXPECT_EQ(readBytes(textOf("Precio"), wanted, {.exchangeRate = 1}).numbers("price"),
              Numbers{1200});
}

TEST(TableHeaders, RowNamesAreYearsOrPassUnremarked) {
    std::vector<WantedColumn> wanted = yearAnd(Quantity::Catch);
    wanted.push_back(wantedColumn(Quantity::Cpue, Need::Optional));
    for (const char* text : {"\"\",\"year\",\"catch_t\"\n\"1\",2020,5\n\"2\",2021,6\n",
                             "\"\",\"catch_t\"\n\"2020\",5\n\"2021\",6\n"}) {
        const DataTable table = readBytes(text, wanted);
        EXPECT_EQ(table.numbers("year"), (Numbers{2020, 2021}));
        EXPECT_TRUE(table.warnings().isEmpty()) << text;
    }
}

TEST(TableHeaders, AUnitIsNeverGuessedSilently) {
    EXPECT_CONTAINS(readBytes("year,catch\n1990,2\n").warnings().join(' '),
                    "states no unit, and is read in t");
    EXPECT_TRUE(readBytes("year,catch_t\n1990,2\n").warnings().isEmpty());
    for (const QByteArray header : {"catch (mt)", "catch (lb)", "catch (cajas)", "catch (10^5 t)"})
        EXPECT_CONTAINS(refusalOf("year," + header + "\n1990,2\n"),
                        "--unit catch=t|kt|million-t|kg");
    const QByteArray titled = "Capturas en miles de toneladas\nyear,catch\n1990,4.35\n";
    EXPECT_CONTAINS(refusalOf(titled), "a note says “Capturas en miles de toneladas”");
    EXPECT_EQ(
        readBytes(titled, yearAnd(Quantity::Catch), {.units = {{"catch", "kt"}}}).numbers("catch"),
        Numbers{4350});
    EXPECT_CONTAINS(refusalOf("year,rec (t)\n1990,2\n", yearAnd(Quantity::Recruits)), "not clear");
}

TEST(TableHeaders, TimesComeFromSeasonsAndDates) {
    const DataTable seasons =
        readBytes("periodo,x\n1997-I,1\n1997-II,2\n1999-I-a,3\n", yearAnd(Quantity::Season));
    EXPECT_EQ(seasons.numbers("year"), (Numbers{1997, 1997, 1999}));
    EXPECT_EQ(seasons.numbers("season"), (Numbers{1, 2, 1}));
    for (const char* text :
         {"fecha;x\n01/02/1997;1\n01/03/1997;1", "date;x\n2/1/1997;1\n3/1/1997;1",
          "date;x\n1997-02-15;1\n1997-03-15;1", "año;mes\n1997;Feb.\n1997;marzo",
          "date;x\n02/28/1997;1\n03/05/1997;1"})
        EXPECT_EQ(readBytes(text, yearAnd(Quantity::Month)).numbers("month"), (Numbers{2, 3}))
            << text;
    EXPECT_CONTAINS(refusalOf("fecha;x\n01/02/1997;1\n04/03/1997;1", yearAnd(Quantity::Month)),
                    "--dates day-first|month-first");
}

TEST(TableHeaders, ACallerAddsItsOwnColumns) {
    const WantedColumn prey{.key = "prey",
                            .label = "Prey",
                            .names = {"biomasa de anchoveta"},
                            .measure = Measure::Tonnes,
                            .unit = "kt"};
    EXPECT_EQ(readBytes("Biomasa merluza;Biomasa anchoveta (t)\n1;2500\n", {prey}).numbers("prey"),
              Numbers{2.5});
}

} // namespace
} // namespace pesca::test
