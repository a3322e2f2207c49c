#pragma once

#include "core/surplus/stock_paths.h"

namespace pesca::surplus {

/// The fit as it would have been made some years ago.
struct Peel {
    int lastYear = 0;
    /// None where those years do not determine MSY, or their fit did not converge.
    std::optional<StockTrajectory> trajectory;
};

struct Retrospective {
    StockTrajectory full;
    int lastYear = 0;        ///< of the full fit's data: a survey may follow the last catch
    std::vector<Peel> peels; ///< without the last year of CPUE, without the last two …
    /// Mohn's rho: the mean over peels of (peel − full fit) / full fit, in the peel's last year.
    std::optional<double> biomassRho;
    std::optional<double> relativeBiomassRho; ///< of B/B_MSY
};

/// Takes an assessment of biomass that has an MSY. Every peel has its priors.
Retrospective retrospective(const Assessment& assessment, const Job& job = {});

} // namespace pesca::surplus
