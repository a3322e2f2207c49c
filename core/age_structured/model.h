#pragma once

#include "core/age_structured/scenario.h"

#include <span>

namespace pesca::age_structured {

/// The fishing mortality of each year.
using Plan = std::vector<double>;

/// Next year's zooplankton index, given this year's and volatility × a standard normal draw.
double nextZooplankton(double index, double shock);

/// What a year's fishing does to an age.
struct Fate {
    double survival = 0;
    double caught = 0;      ///< the share caught
    double caughtSlope = 0; ///< its derivative by the age's own fishing mortality
};

/// Baranov: the share caught is s·f·g(z), with z = m + s·f and g(z) = (1 − exp(−z)) / z.
inline Fate fateOf(double naturalMortality, double fishingMortality) {
    const double z = naturalMortality + fishingMortality;
    const double survival = std::exp(-z);
    double g = 0;
    double slope = 0;
    if (z > 1e-3) {
        const double inverse = 1 / z;
        g = (1 - survival) * inverse;
        slope = (survival - g) * inverse;
    } else { // the series, where the quotient loses its digits
        g = 1 - z * (1.0 / 2 - z * (1.0 / 6 - z / 24));
        slope = -1.0 / 2 + z * (1.0 / 3 - z / 8);
    }
    return {survival, fishingMortality * g, g + fishingMortality * slope};
}

/// The stock on one random path: it runs a plan forward, and its derivatives backward.
/// Money is in millions, and biomass in tonnes.
class Model {
public:
    Model(const Scenario& scenario, int path);

    int years() const { return int(recruitment_.size()); }
    int ages() const { return int(mortality_.size()); }
    bool recruitsDependOnStock() const { return rickerBetaPerT_.has_value(); }
    /// (1 + r)^−(year + 1)
    double discount(int year) const { return discount_[year]; }
    /// A typical year's revenue or cost per unit of fishing mortality in the last run; above zero.
    double moneyScale() const;

    /// Returns the net present value. What follows describes the last run.
    double run(std::span<const double> plan);

    /// Writes the derivatives by each year's fishing mortality of
    /// valueWeight · net present value + spawningWeight · final spawning biomass.
    void differentiate(double valueWeight, double spawningWeight, std::span<double> gradient);

    double presentCost() const { return presentCost_; }
    double finalSpawningBiomassT() const { return spawningT(years() - 1); }
    /// In millions, year by year and within a year by age.
    const std::vector<double>& numbers() const { return numbers_; }
    double recruitsMillions(int year) const { return numbers_[std::size_t(year) * ages()]; }
    double biomassT(int year) const { return totalOf(&Cell::tonnes, year); }
    double spawningT(int year) const { return totalOf(&Cell::spawningTonnes, year); }
    double catchT(int year) const;

    /// The same path from a later year, starting with the stock that the last run had there.
    Model slice(int firstYear, int count) const;

private:
    /// What an age is like in a year. Only a plus group's depends on the fishing.
    struct Cell {
        double selectivity = 0;
        double tonnes = 0;         ///< per million fish
        double spawningTonnes = 0; ///< per million fish
        double value = 0;          ///< per million fish
    };

    Cell cellOf(double selectivity, double kg, double maturity) const;
    double totalOf(double Cell::*perMillion, int year) const;
    double lastAgeKg(int year) const;
    const Fate* fatesIn(int year) const { return &fates_[firstFate_[year]]; }
    void settleFates(std::span<const double> plan, int year);
    void keepOldest(int year);
    void drawPath(const Scenario& scenario, int path);
    void allocate();

    std::vector<double> mortality_;
    std::vector<Cell> cells_;
    /// Next year's recruits or, under Ricker's curve, ρ·α per tonne.
    std::vector<double> recruitment_;
    std::optional<double> rickerBetaPerT_;
    std::vector<double> discount_;
    Economy economy_;
    double lastMaturity_ = 0;
    /// By year, the weight of the fish that enter the plus group. Empty without one.
    std::vector<double> newcomerKg_;

    std::vector<double> numbers_;
    /// By age: without fishing, and then a set for each year. Years that are alike share one.
    std::vector<Fate> fates_;
    std::vector<std::size_t> firstFate_;
    /// By year, the derivative of next year's recruits by the spawning biomass.
    std::vector<double> recruitsPerT_;
    std::vector<double> adjoint_;
    double presentCost_ = 0;
};

} // namespace pesca::age_structured
