#include "core/io/matlab/parameter_list.h"

#include "core/common/tr.h"
#include "core/tradeoff/parameters.h"

namespace pesca::matlab {

std::vector<Parameter> scalarParameters() {
    using tradeoff::tonnesPerGram;
    return {
        {"T", Tr::tr("Number of seasons"), "simulation.seasons"},
        {"season_start", Tr::tr("1 to start in the season that a1 applies to, or else 0"), {}},
        {"Jstart", Tr::tr("Juvenile biomass at the start (t)"), "stock.juvenile_biomass_t"},
        {"Bstart", Tr::tr("Adult biomass at the start (t)"), "stock.adult_biomass_t"},
        {"Nstart", Tr::tr("Number of adults at the start"), "stock.adult_number"},
        {"c3", Tr::tr("Juvenile weight (t)"), "growth.juvenile_weight_g", tonnesPerGram},
        {"alpha_g", Tr::tr("Ford intercept (t)"), "growth.ford_alpha_g", tonnesPerGram},
        {"rho", Tr::tr("Ford slope"), "growth.ford_rho"},
        {"z0", Tr::tr("Natural mortality is z0 − z1·Q"), {}},
        {"z1", Tr::tr("Natural mortality is z0 − z1·Q"), "mortality.sensitivity"},
        {"a0", Tr::tr("Ricker's P1 (recruits per t)"), "recruitment.p1_per_t"},
        {"a1", Tr::tr("Spawning success in season 1"), "recruitment.season_factors"},
        {"a2", Tr::tr("Ricker's P2 (per t)"), "recruitment.p2_per_t"},
        {"c1", Tr::tr("Price with no landings (US$/t)"), "economy.price_intercept_usd_per_t"},
        {"c2", Tr::tr("Fall in price (US$/t per t)"), "economy.price_slope_usd_per_t2"},
        {"theta", Tr::tr("Cost of effort (US$)"), "economy.effort_cost_usd"},
        {"delta", Tr::tr("Discount factor per season"), "economy.discount_factor"},
    };
}

QStringList parameterNames() {
    QStringList names;
    for (const Parameter& parameter : scalarParameters())
        names << parameter.name;
    return names << "Q"
                 << "model"
                 << "mgt";
}

} // namespace pesca::matlab
