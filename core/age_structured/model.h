#pragma once

#include "core/age_structured/equations.h"

#include <span>

namespace pesca::age_structured {

/// The fishing mortality of each year.
using Plan = std::vector<double>;

/// Next year's zooplankton index, given this year's and volatility × a standard normal draw.
double nextZooplankton(double index, double shock);

/// The stock on one random path: it runs a plan forward, and its derivatives backward.
/// Money is in millions, and biomass in tonnes.
class Model {
public:
    Model(const Scenario& scenario, int path);

    int years() const { return int(years_.size()); }
    int ages() const { return int(years_.front().ages.size()); }
    bool recruitsDependOnStock() const { return rickerBetaPerT_.has_value(); }
    /// (1 + r)^−(year + 1)
    double discount(int year) const { return discount_[year]; }
    /// A typical year's revenue or cost per unit of fishing mortality in the last run; above zero.
    double moneyScale() const;

    /// Returns the net present value. What follows describes the last run.
    double run(std::span<const double> plan);

    /// Writes the derivatives by each year's fishing mortality of
    /// valueWeight · net present value + spawningWeight · final spawning biomass.
    void differentiate(double valueWeight, double spawningWeight, std::span<double> gradient) const;

    double presentCost() const { return presentCost_; }
    double finalSpawningBiomassT() const { return spawningT(years() - 1); }
    /// In millions, year by year and within a year by age.
    std::vector<double> numbers() const;
    double recruitsMillions(int year) const { return years_[year].ages.front().millions; }
    double biomassT(int year) const { return totalOf(&AgeYear<double>::biomassT, year); }
    double spawningT(int year) const { return totalOf(&AgeYear<double>::spawningT, year); }
    double catchT(int year) const { return totalOf(&AgeYear<double>::catchT, year); }

    /// The same path from a later year, starting with the stock that the last run had there.
    Model slice(int firstYear, int count) const;

private:
    struct Age : Group<double> {
        double maturity = 0;
        double mortality = 0;
        double selectivity = 0;
        Fate<Dual> fate; ///< with its slopes by the year's fishing mortality

        Fate<double> plainFate() const { return {fate.survival.value, fate.caught.value}; }
    };

    struct Year {
        int selectivityPeriod = 0;
        /// Next year's recruits or, under Ricker's curve, ρ·α per tonne.
        double recruitment = 0;
        std::vector<Age> ages;
        /// What the plus group is made of at the start.
        Group<double> newcomers;
        Group<double> survivors;
        /// That for which the fates were found.
        double fishing = NAN;
        Dual nextRecruits; ///< with its slope by the spawning biomass
    };

    AgeYear<double> asRun(const Age& fish) const {
        return yearOfAge(fish.millions, fish.kg, fish.maturity, fish.plainFate(), economy_);
    }
    double totalOf(double AgeYear<double>::*part, int year) const {
        double total = 0;
        for (const Age& fish : years_[year].ages)
            total += asRun(fish).*part;
        return total;
    }
    void settleFates(int year, double fishing);
    void advance(int year);

    bool hasPlusGroup_;
    Economy economy_;
    std::optional<double> rickerBetaPerT_;
    std::vector<double> discount_;
    std::vector<Year> years_;
    double presentCost_ = 0;
};

} // namespace pesca::age_structured
