#include "core/surplus/state_space.h"

#include "core/common/memo.h"

namespace pesca::surplus {
namespace {

constexpr int keptDraws = 4000;
constexpr std::size_t mostCachedPosteriors = 6;

std::vector<double> residualsOf(const Posterior& posterior, std::size_t index) {
    const FittedIndex& own = posterior.design.indices[index];
    std::vector<double> residuals = own.logValues;
    for (std::size_t row = 0; row < residuals.size(); ++row)
        residuals[row] -= mean(posterior.valuesOf([&](const StockDraw& draw) {
            return std::log(
                draw.catchabilities[index] *
                biomassAfter(own.times[row] - posterior.design.firstYear, draw.biomass));
        }));
    return residuals;
}

} // namespace

PosteriorPointer samplePosterior(const StateSpaceDesign& design, const Job& job) {
    const StateSpaceModel model(design);
    const MetropolisSample sample = sampleByMetropolis(model.target(), keptDraws, design.seed, job);
    auto posterior = std::make_shared<Posterior>(Posterior{design, sample.convergence});
    for (int row = 0; row < keptDraws && sample.convergence.isReached(); ++row)
        posterior->draws.push_back(model.drawAt(sample.draws[row], row));
    for (std::size_t index = 0; index < design.indices.size() && posterior->converged(); ++index)
        posterior->residuals.push_back(residualsOf(*posterior, index));
    return posterior;
}

PosteriorPointer cachedPosterior(const StateSpaceDesign& design, const Job& job) {
    static Memo<StateSpaceDesign, PosteriorPointer, mostCachedPosteriors> memo;
    return memo.get(design, [&] { return samplePosterior(design, job); });
}

} // namespace pesca::surplus
