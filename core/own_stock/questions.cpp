#include "core/own_stock/questions.h"

#include "core/common/notes.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"

namespace pesca::own_stock {

QString requiredMark() {
    return Tr::tr("required");
}

void ask(FieldVisitor& visitor, Answer& answer, FieldSpec spec) {
    spec.scope = Scope::WindowOnly;
    if (spec.whenEmpty.isEmpty())
        spec.whenEmpty = requiredMark();
    visitor.number(answer, std::move(spec));
}

FieldSpec questionFrom(const FieldGroup& scenario, const QString& path, const QString& whenEmpty) {
    FieldSpec spec = scenario.findField(path)->spec;
    spec.slider.reset();
    spec.whenEmpty = whenEmpty;
    return spec;
}

GroupSpec requiredGroup() {
    return {.key = "known", .label = Tr::tr("What you know of the stock")};
}

GroupSpec optionalGroup() {
    return {.key = "optional",
            .label = Tr::tr("If you know them"),
            .help = Tr::tr("What you leave empty is assumed as shown in grey, and the scenario's "
                           "notes say so.")};
}

void SlipList::expect(const QString& path, const Range& usual, const QString& hint) {
    const auto* answer = std::get_if<double>(&questions_.findField(path)->value);
    // A zero is a choice, and never a slip.
    if (answer == nullptr || *answer == 0 || usual.contains(*answer))
        return;
    const QString doubt = *answer > usual.max ? Tr::tr("%1 is more than is likely here.")
                                              : Tr::tr("%1 is less than is likely here.");
    found.push_back({path, doubt.arg(unitOf(path).format(*answer)) + ' ' + hint});
}

void SlipList::expectBiomass(const QString& path, Answer like) {
    constexpr Range realStocks{100, 3e7};
    expect(path, like ? Range{leastShareOfItsLike * *like, mostTimesItsLike * *like} : realStocks,
           Tr::tr("Check its unit: %1 is typed here as %2.")
               .arg(formatFixed(250'000, 0) + " t", formatNumber(250'000 / unitOf(path).scale, 2)));
}

void SlipList::expectMortality(const QString& path) {
    expect(path, {0.03, 3}, Tr::tr("It is an instantaneous rate per year, and not a percentage."));
}

void SlipList::expectPerTonne(Answer price, Answer cost) {
    constexpr double leastPrice = 30;
    const QString hint = Tr::tr("It is per tonne: multiply a figure per kg by 1000.");
    expect("known.price_per_t", {.min = leastPrice}, hint);
    expect("known.cost_per_t", {.min = price.value_or(leastPrice) / 100}, hint);
    const Unit& unit = unitOf("known.price_per_t");
    if (price && cost > price)
        found.push_back({"known.cost_per_t",
                         Tr::tr("A tonne would cost %1 to land, and sell at %2. Check that both "
                                "are per tonne, and in the same currency.")
                             .arg(unit.format(*cost), unit.format(*price))});
}

Unit ratePerYear() {
    return {Tr::tr("per year")};
}

void askMortality(FieldVisitor& visitor, Answer& perYear) {
    ask(visitor, perYear,
        {.key = "mortality_per_year",
         .label = Tr::tr("Natural mortality"),
         .symbol = "M",
         .unit = ratePerYear(),
         .range = {0.01, 50},
         .help = Tr::tr("It is an instantaneous rate per year, and not a percentage.")});
}

void askPriceAndCost(FieldVisitor& visitor, Answer& price, Answer& cost, const Unit& unit) {
    ask(visitor, price,
        {.key = "price_per_t",
         .label = Tr::tr("Price at landing"),
         .unit = unit,
         .range = positiveUpTo(1e9),
         .help = Tr::tr("What the fleet is paid for a tonne.")});
    ask(visitor, cost,
        {.key = "cost_per_t",
         .label = Tr::tr("Cost of landing a tonne"),
         .unit = unit,
         .range = {0, 1e9},
         .help = Tr::tr("From the present stock. It rises as the stock falls.")});
}

} // namespace pesca::own_stock
