#pragma once

#include "core/surplus/stock_paths.h"

namespace pesca::surplus {

/// The fit as it would have been made with the data up to a year.
struct Peel {
    int lastYear = 0; ///< a survey may follow the last catch
    /// Both are empty where those years do not determine MSY, or their fit did not converge.
    Estimates estimates;
    std::vector<StockYear> years;

    bool isFitted() const { return !years.empty(); }
    double operator[](Estimated quantity) const { return estimates.at(quantity).value; }
    const StockYear& in(int year) const { return years[year - years.front().year]; }
};

struct Retrospective {
    /// The full fit, that without the last year of CPUE, that without the last two …
    std::vector<Peel> fits;

    /// (peel − full fit) / full fit, in the peel's last year.
    double revision(const Peel& peel, double StockYear::*value) const {
        return peel.in(peel.lastYear).*value / fits.front().in(peel.lastYear).*value - 1;
    }
    /// Mohn's rho: the mean revision of the shorter fits, if any has a result.
    std::optional<double> rho(double StockYear::*value) const;
};

/// Takes an assessment of biomass that has an MSY. Every peel has its priors.
Retrospective retrospective(const Assessment& assessment, const Job& job = {});

} // namespace pesca::surplus
