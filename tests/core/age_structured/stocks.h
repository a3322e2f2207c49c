#pragma once

#include "core/age_structured/harvest.h"
#include "tests/support/support.h"

namespace pesca::age_structured {

inline Scenario mackerel(RecruitmentType recruitment = RecruitmentType::Fixed) {
    auto scenario = test::example<Scenario>("caballa-atlantico.pesca");
    scenario.recruitment.type = recruitment;
    return scenario;
}

/// Few years and paths, with means over all of them.
inline Scenario shortened(Scenario scenario, int years, int paths) {
    scenario.simulation = {.years = years, .replicates = paths};
    return scenario;
}

/// One age that lives for one year, so each year stands alone and its optimum has a closed form:
/// profit is 2000·(1 − exp(−f)) − 500·f, which peaks at f = ln 4.
inline Scenario annualStock() {
    return {.stock = {{1000}, {1}, {1}, {0}},
            .growth = {.type = GrowthType::WeightsAtAge},
            .recruitment = {.meanMillions = 1000},
            .selectivity = {{1, {1}}},
            .economy = {.pricePerKg = 2, .effortCostMillions = 500},
            .simulation = {.years = 10}};
}

} // namespace pesca::age_structured
