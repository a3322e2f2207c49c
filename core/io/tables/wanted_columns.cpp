#include "core/io/tables/wanted_columns.h"

#include "core/common/tr.h"

namespace pesca {
namespace {

WantedColumn describeQuantity(Quantity quantity) {
    const auto column = [](const char* key, const QString& label, Measure measure,
                           const char* names) {
        return WantedColumn{.key = key,
                            .label = label,
                            .names = QString(names).split('|'),
                            .measure = measure,
                            .range = {.min = 0}};
    };
    switch (quantity) {
    case Quantity::Year:
        return column("year", Tr::tr("Year"), Measure::Year, "años|año|anio|anho|years|yr|yy|yyyy");
    case Quantity::Season:
        return column("season", Tr::tr("Season"), Measure::Season,
                      "temporada|semestre|semester|half year");
    case Quantity::Month:
        return column("month", Tr::tr("Month"), Measure::Month, "mes|meses|months|mon|mm|mo");
    case Quantity::Biomass:
        return column("biomass", Tr::tr("Biomass"), Measure::Tonnes,
                      "biomasa|biomasa total|total biomass|tb|bt|b");
    case Quantity::SpawningBiomass:
        return column("ssb", Tr::tr("Spawning biomass"), Measure::Tonnes,
                      "biomasa desovante|biomasa reproductora|biomasa reproductiva|biomasa adulta|"
                      "stock desovante|desovantes|reproductores|spawning biomass|spawning stock|"
                      "spawning stock biomass|spawner biomass|adult biomass|spawners|bd|bdr|sb|s");
    case Quantity::Recruits:
        return column("recruits", Tr::tr("Recruits"), Measure::Count,
                      "reclutas|reclutamiento|número de reclutas|recruitment|recruit|rec|r");
    case Quantity::Catch:
        return column("catch", Tr::tr("Catch"), Measure::Tonnes,
                      "captura|capturas|captura total|desembarque|desembarques|desembarco|"
                      "desembarcos|desembarque total|catches|total catch|landings|landing|yield|c");
    case Quantity::Quota:
        return column("quota", Tr::tr("Quota"), Measure::Tonnes,
                      "cuota|lmtcp|tac|total allowable catch|"
                      "límite máximo total de captura permisible");
    case Quantity::Effort:
        return column("effort", Tr::tr("Effort"), Measure::AsWritten,
                      "esfuerzo|esfuerzo pesquero|esfuerzo de pesca|fishing effort|e");
    case Quantity::Cpue:
        return column("cpue", Tr::tr("CPUE"), Measure::AsWritten,
                      "captura por unidad de esfuerzo|captura por esfuerzo|catch per unit effort|"
                      "catch per effort|c.p.u.e.|índice de abundancia|abundance index|u");
    case Quantity::Price:
        return column("price", Tr::tr("Price"), Measure::Price, "precio|precios|prices|usd per t");
    case Quantity::Age:
        return column("age", Tr::tr("Age"), Measure::Age, "edad|edades|ages|grupo de edad");
    case Quantity::Weight:
        return column("weight", Tr::tr("Weight"), Measure::Weight,
                      "peso|pesos|peso medio|peso promedio|weights|mean weight|wt|w");
    case Quantity::Length:
        return column("length", Tr::tr("Length"), Measure::Length,
                      "talla|talla media|longitud|longitud total|mean length|total length|lt|l");
    case Quantity::FishingMortality:
        return column(
            "f", Tr::tr("Fishing mortality"), Measure::AsWritten,
            "mortalidad por pesca|mortalidad pesquera|mortalidad de pesca|fishing mortality|fbar");
    case Quantity::Index:
        break;
    }
    WantedColumn index = column("index", Tr::tr("Index"), Measure::AsWritten,
                                "índice|icen|oni|anom|anomalía|anomaly|atsm|ssta|mei");
    index.range = {};
    return index;
}

} // namespace

WantedColumn wantedColumn(Quantity quantity, Need need) {
    WantedColumn column = describeQuantity(quantity);
    column.need = need;
    return column;
}

std::vector<WantedColumn> knownColumns() {
    std::vector<WantedColumn> all;
    for (int quantity = 0; quantity <= int(Quantity::Index); ++quantity)
        all.push_back(wantedColumn(Quantity(quantity), Need::Optional));
    return all;
}

std::vector<UnitChoice> unitChoices(Measure measure) {
    switch (measure) {
    case Measure::Tonnes:
        return {{"t", "t"},
                {"kt", units::thousandTonnes().label, 1e3},
                {"million-t", units::millionTonnes().label, 1e6},
                {"kg", "kg", 1e-3}};
    case Measure::Count:
        return {{"fish", Tr::tr("fish")},
                {"thousands", Tr::tr("thousands of fish"), 1e3},
                {"millions", Tr::tr("millions of fish"), 1e6},
                {"billions", Tr::tr("billions of fish"), 1e9}};
    case Measure::Price:
        return {{"usd-per-t", "US$/t"}, {"usd-per-kg", "US$/kg", 1e3}};
    case Measure::Age:
        return {{"years", units::years().label},
                {"months", Tr::tr("months"), 1.0 / 12},
                {"seasons", units::seasons().label, 0.5}};
    case Measure::Weight:
        return {{"g", "g"}, {"kg", "kg", 1e3}, {"t", "t", 1e6}};
    case Measure::Length:
        return {{"cm", "cm"}, {"mm", "mm", 0.1}, {"m", "m", 100}};
    case Measure::Share:
        return {{"share", Tr::tr("share of 1")}, {"percent", "%", 0.01}};
    case Measure::AsWritten:
    case Measure::Year:
    case Measure::Season:
    case Measure::Month:
        break;
    }
    return {};
}

} // namespace pesca
