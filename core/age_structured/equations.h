#pragma once

#include "core/age_structured/scenario.h"
#include "core/statistics/dual.h"

/// The model's year: the only place where these equations stand. They take doubles or Duals, so
/// every derivative comes from them too. Fish and money are in millions.
namespace pesca::age_structured {

/// The shares of an age that outlive a year, and that are caught in it.
template <class Number>
struct Fate {
    Number survival{};
    Number caught{};
};

/// Baranov: the share caught is s·f·g(z), with z = m + s·f and g(z) = (1 − exp(−z)) / z.
inline Fate<Dual> fateOf(double naturalMortality, double selectivity, Dual fishing) {
    const Dual z = naturalMortality + selectivity * fishing;
    const Dual survival = exp(-z);
    // Near zero the quotient loses its digits, and its series takes over.
    const Dual g = z > 1e-3 ? (1 - survival) / z : 1 - z * (1.0 / 2 - z * (1.0 / 6 - z / 24));
    return {survival, selectivity * fishing * g};
}

/// What one age is, gives and leaves in a year.
template <class Number>
struct AgeYear {
    Number biomassT;
    Number spawningT;
    Number catchT;
    Number revenue;
    Number survivors;
};

template <class Count, class Weight, class Share>
inline auto yearOfAge(Count millions, Weight kg, double maturity, const Fate<Share>& fate,
                      const Economy& economy) {
    const Weight tonnes = kg * tonnesPerMillionKg;
    const Weight price = economy.pricePerKg + economy.pricePerKg2 * kg;
    const auto revenue = price * kg * fate.caught * millions;
    return AgeYear<std::decay_t<decltype(revenue)>>{.biomassT = tonnes * millions,
                                                    .spawningT = tonnes * maturity * millions,
                                                    .catchT = tonnes * millions * fate.caught,
                                                    .revenue = revenue,
                                                    .survivors = millions * fate.survival};
}

inline Dual costOf(Dual fishing, const Economy& economy) {
    return economy.effortCostMillions * fishing;
}

inline Dual rickerRecruits(double perT, double betaPerT, Dual spawningT) {
    return perT * exp(-betaPerT * spawningT) * spawningT;
}

/// Fish of one mean weight.
template <class Number>
struct Group {
    Number millions{};
    Number kg{};
};

/// A plus group's survivors join its newcomers, and its weight is the mean over both.
template <class Number>
Group<Number> pooled(const Group<Number>& newcomers, const Group<Number>& survivors) {
    constexpr double fewest = 1e-300; // a share of fewer has no finite slope
    const Number millions = newcomers.millions + survivors.millions;
    const Number share = survivors.millions > fewest ? survivors.millions / millions : 0;
    return {millions, newcomers.kg + share * (survivors.kg - newcomers.kg)};
}

} // namespace pesca::age_structured
