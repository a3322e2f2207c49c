#include "core/io/tables/wanted_columns.h"

#include "core/common/tr.h"

namespace pesca {

bool isTime(Measure measure) {
    return measure == Measure::Year || measure == Measure::Season || measure == Measure::Month;
}

WantedColumn wantedColumn(Quantity quantity, Need need) {
    WantedColumn column = knownColumns()[std::size_t(quantity)];
    column.need = need;
    return column;
}

// In the order of Quantity.
std::vector<WantedColumn> knownColumns() {
    const auto column = [](const char* key, const QString& label, Measure measure,
                           const char* names, const Range& range = {.min = 0}) {
        return WantedColumn{key, label, QString(names).split('|'), measure, Need::Optional,
                            {},  range};
    };
    std::vector<WantedColumn> columns{
        column("year", Tr::tr("Year"), Measure::Year, "años|año|anio|anho|years|yr|yy|yyyy"),
        column("season", Tr::tr("Season"), Measure::Season,
               "temporada|semestre|semester|half year"),
        column("month", Tr::tr("Month"), Measure::Month, "mes|meses|months|mon|mth|mm|mo"),
        column("biomass", Tr::tr("Biomass"), Measure::Tonnes,
               "biomasa|biomasa total|total biomass|tb|bt|b"),
        column("ssb", Tr::tr("Spawning biomass"), Measure::Tonnes,
               "biomasa desovante|biomasa reproductora|biomasa reproductiva|biomasa adulta|"
               "stock desovante|desovantes|reproductores|spawning biomass|spawning stock|"
               "spawning stock biomass|spawner biomass|spawn biomass|adult biomass|spawners|"
               "crucero de desovantes|survey of spawners|bd|bdr|sb|s"),
        column("recruits", Tr::tr("Recruits"), Measure::Count,
               "reclutas|reclutamiento|número de reclutas|recruitment|recruit|rec|r"),
        column("catch", Tr::tr("Catch"), Measure::Tonnes,
               "captura|capturas|captura total|desembarque|desembarques|desembarco|"
               "captura registrada|recorded catch|"
               "desembarcos|desembarque total|catches|total catch|landings|landing|yield|c"),
        column("quota", Tr::tr("Quota"), Measure::Tonnes,
               "cuota|lmtcp|tac|captura permitida|captura permisible|captura autorizada|"
               "límite de captura|allowable catch|allowed catch|catch limit|total allowable catch|"
               "límite máximo total de captura permisible"),
        column("effort", Tr::tr("Effort"), Measure::AsWritten,
               "esfuerzo|esfuerzo pesquero|esfuerzo de pesca|fishing effort|e"),
        column("cpue", Tr::tr("CPUE"), Measure::AsWritten,
               "captura por unidad de esfuerzo|captura por esfuerzo|catch per unit effort|"
               "catch per effort|c.p.u.e.|índice de abundancia|abundance index|u"),
        column("price", Tr::tr("Price"), Measure::Price, "precio|precios|prices|usd per t"),
        column("age", Tr::tr("Age"), Measure::Age, "edad|edades|ages|grupo de edad"),
        column("weight", Tr::tr("Weight"), Measure::Weight,
               "peso|pesos|peso medio|peso promedio|weights|mean weight|wt|w"),
        column("length", Tr::tr("Length"), Measure::Length,
               "talla|talla media|longitud|longitud total|mean length|total length|lt|l"),
        column(
            "f", Tr::tr("Fishing mortality"), Measure::AsWritten,
            "mortalidad por pesca|mortalidad pesquera|mortalidad de pesca|fishing mortality|fbar"),
        column("index", Tr::tr("Index"), Measure::AsWritten,
               "índice|icen|oni|anom|anomalía|anomaly|atsm|ssta|mei", {})};
    for (const Quantity flow : {Quantity::Catch, Quantity::Quota, Quantity::Effort})
        columns[std::size_t(flow)].pooling = Pooling::Sum;
    for (const Quantity stock : {Quantity::Biomass, Quantity::SpawningBiomass, Quantity::Recruits})
        columns[std::size_t(stock)].pooling = Pooling::Survey;
    return columns;
}

} // namespace pesca
