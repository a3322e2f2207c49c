#include "core/tradeoff/blocks.h"

#include "core/statistics/summaries.h"
#include "core/tradeoff/scenario.h"

namespace pesca::tradeoff {

Biology<double> FutureBlock::biologyOf(int lane, const Model& model, int half) const {
    if (!drawn)
        return model.biology(half);
    const Biology<LaneRow>& own = drawn->biology[half];
    return {own.survival[lane], own.productivity[lane], own.crowding[lane], own.curve[lane]};
}

State<double> FutureBlock::stockOf(int lane) const {
    const State<LaneRow>& stocks = drawn.value().stock;
    return {stocks.number[lane], stocks.adults[lane], stocks.juveniles[lane]};
}

Noise<double> FutureBlock::noiseOf(int lane, int season) const {
    return {recruitmentNoise.empty() ? 1 : recruitmentNoise[season][lane],
            survivalNoise.empty() ? 1 : survivalNoise[season][lane]};
}

KernelInputs::KernelInputs(const Scenario& scenario)
    : model(scenario.model()), stock(scenario.simulatedStock()), management(scenario.management),
      fleet(scenario.fleet), seasons(scenario.simulation.seasons),
      burnIn(scenario.simulation.burnIn), limitT(scenario.referencePoints.limitBiomassT),
      targetT(scenario.referencePoints.targetBiomassT),
      limitUnfishedShare(scenario.referencePoints.limitUnfishedShare),
      biomassMeasure(scenario.objective.biomassMeasure) {
    for (int season = 1; season <= seasons; ++season)
        discounts.push_back(std::pow(scenario.economy.discountFactor, season));
}

double KernelInputs::meanDiscount() const {
    return mean(std::span(discounts).subspan(burnIn));
}

} // namespace pesca::tradeoff
