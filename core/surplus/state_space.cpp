#include "core/surplus/state_space.h"

#include "core/common/transformed.h"
#include "core/surplus/state_space_model.h"

#include <list>
#include <mutex>

namespace pesca::surplus {
namespace {

constexpr int keptDraws = 4000;
constexpr std::size_t mostCachedPosteriors = 6;

StockDraw drawAt(const StateSpaceModel& model, const StateSpaceDesign& design,
                 std::span<const double> point, std::uint32_t number) {
    StockDraw draw{model.productionAt(point), StateSpaceModel::processErrorAt(point)};
    const double k = draw.production.k;
    for (const double logShare : model.logSharesAt(point))
        draw.biomass.push_back(k * std::exp(logShare));
    const RandomStream levels(design.seed, RandomPurpose::Catchability);
    for (int index = 0; index < int(design.indices.size()); ++index) {
        draw.indexErrors.push_back(StateSpaceModel::indexErrorAt(point, index));
        draw.catchabilities.push_back(
            model.catchabilityAt(point, index, levels.normal(number, index)));
    }
    return draw;
}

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

std::vector<double> Posterior::valuesOf(const Quantity& quantity) const {
    return transformed(draws, quantity);
}

Spread Posterior::spreadOf(const Quantity& quantity) const {
    std::vector<double> values = valuesOf(quantity);
    return pesca::spreadOf(values);
}

Spread Posterior::msy() const {
    return spreadOf([](const StockDraw& draw) { return draw.production.msy(); });
}

PosteriorPointer samplePosterior(const StateSpaceDesign& design, const Job& job) {
    const StateSpaceModel model(design);
    const MetropolisSample sample = sampleByMetropolis(model.target(), keptDraws, design.seed, job);
    auto posterior = std::make_shared<Posterior>(Posterior{design, sample.convergence});
    for (int row = 0; row < keptDraws && sample.convergence.isReached(); ++row)
        posterior->draws.push_back(drawAt(model, design, sample.draws[row], row));
    for (std::size_t index = 0; index < design.indices.size() && posterior->converged(); ++index)
        posterior->residuals.push_back(residualsOf(*posterior, index));
    return posterior;
}

PosteriorPointer cachedPosterior(const StateSpaceDesign& design, const Job& job) {
    static std::mutex mutex;
    static std::list<PosteriorPointer> newestFirst;
    std::unique_lock lock(mutex);
    if (const auto known = std::ranges::find(newestFirst, design, &Posterior::design);
        known != newestFirst.end())
        return *known;
    lock.unlock();
    PosteriorPointer posterior = samplePosterior(design, job);
    lock.lock();
    newestFirst.push_front(posterior);
    newestFirst.resize(std::min(newestFirst.size(), mostCachedPosteriors));
    return posterior;
}

} // namespace pesca::surplus
