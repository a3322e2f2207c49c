#include "core/tradeoff/history_fit/particle_filter.h"

#include "core/common/random.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/simulation/targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/tradeoff/history_fit/particle_filter.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include <hwy/contrib/math/math-inl.h>
#include <numeric>

#include "core/common/transformed.h"
#include "core/tradeoff/simulation/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace pesca::tradeoff::HWY_NAMESPACE {

using history_fit::HistoryRun;
using history_fit::ParticleBlock;
using history_fit::RandomBlock;

/// One of a season's two surveys. A missing one has no precision.
struct Survey {
    Survey(const HistoryRun& run, int season, const Series& surveys, Estimated error)
        : logTonnes(std::log(valueAt(surveys, season).value_or(1) / run.surveyFactor(season))),
          precision(valueAt(surveys, season) ? std::pow(run.parameters[error], -2) : 0) {}

    Lanes miss(const Lanes& tonnes) const { return logTonnes - logarithm(atLeast(tonnes, 1e-30)); }
    /// 1 + t²/4. The density of t on 4 degrees of freedom is this to the power −2.5.
    Lanes tBase(const Lanes& tonnes) const {
        if (precision == 0)
            return 1.0;
        const Lanes apart = miss(tonnes);
        return 1.0 + precision / 4 * apart * apart;
    }

    double logTonnes;
    double precision;
};

// The logs by which the surveys differ from a stock without noise, and its share of juveniles.
struct Residuals {
    LaneRow ofTotal;
    LaneRow ofAdults;
    LaneRow young;
};

/// Takes a block of particles through one season.
class FilterStep {
public:
    FilterStep(const HistoryRun& run, int season)
        : run_(run), season_(season), q_(season > 0 ? run.q(season - 1) : 1),
          sigmas_(season > 0
                      ? run.sigmas()
                      : Noise<double>{history_fit::startDeviation, history_fit::startDeviation}),
          ofTotal_(run, season, run.space.history.biomassT, Estimated::BiomassError),
          ofAdults_(run, season, run.space.history.spawnersT, Estimated::SsbError),
          leastT_(season < run.space.history.seasons()
                      ? run.space.history.catchT[season] / history_fit::mostFraction
                      : -1) {}

    void move(ParticleBlock& block, RandomBlock random) const {
        if (ofTotal_.precision + ofAdults_.precision > 0) {
            Residuals residuals;
            forEachVector([&](int lane) {
                const State<Lanes> calm = stockUnder({0.0, 0.0}, block, lane);
                store(ofTotal_.miss(calm.total()), residuals.ofTotal, lane);
                store(ofAdults_.miss(calm.adults), residuals.ofAdults, lane);
                store(perBiomass(calm.juveniles, calm.total()), residuals.young, lane);
            });
            forEachVector([&](int lane) {
                store(load(block.weights, lane) * guide(residuals, random, lane), block.weights,
                      lane);
            });
        }
        forEachVector([&](int lane) {
            storeState(stockUnder(normalsOf(random, lane), block, lane), block.stocks, lane);
        });
        forEachVector([&](int lane) {
            const State<Lanes> stock = loadState(block.stocks, lane);
            const Lanes base = ofTotal_.tBase(stock.total()) * ofAdults_.tBase(stock.adults);
            const Lanes weight =
                ifAbove(stock.total(), leastT_,
                        load(block.weights, lane) / (base * base * squareRoot(base)), 0.0);
            store(squareRoot(ifAbove(1e6 * mostTonnes, stock.total(), weight, 0.0)), block.chances,
                  lane);
        });
    }

private:
    // Short loops let the processor work on several vectors at once.
    template <class Step>
    static void forEachVector(const Step& step) {
        for (int lane = 0; lane < blockLanes; lane += lanesPerVector)
            step(lane);
    }

    static Noise<Lanes> normalsOf(const RandomBlock& random, int lane) {
        return {load(random.normals.recruitment, lane), load(random.normals.survival, lane)};
    }

    State<Lanes> stockUnder(const Noise<Lanes>& normals, const ParticleBlock& block,
                            int lane) const {
        return season_ > 0 ? run_.next(loadState(block.stocks, lane), season_ - 1, q_, normals)
                           : run_.space.startStock(normals);
    }

    // Moves the noise towards what the surveys call for: its normal density given them, were both
    // logs linear in it. A share of the particles stays blind, since a survey may have failed.
    // Returns the noise's own density over that which it was drawn from.
    Lanes guide(const Residuals& residuals, RandomBlock& random, int lane) const {
        constexpr double blindShare = 0.15;
        constexpr double trust = 0.7; // the precision of a normal that resembles Student's t
        const Noise<Lanes> blind = normalsOf(random, lane);
        const Lanes totalMiss = load(residuals.ofTotal, lane);
        const Lanes perRecruit = load(residuals.young, lane) * sigmas_.recruitment;
        const Lanes perSurvival = (1.0 - load(residuals.young, lane)) * sigmas_.survival;
        const double adultsPull = trust * ofAdults_.precision * sigmas_.survival;
        const Lanes recruitPrecision = 1.0 + trust * ofTotal_.precision * perRecruit * perRecruit;
        const Lanes totalPull = trust * ofTotal_.precision / recruitPrecision;
        const Lanes survivalPrecision =
            1.0 + totalPull * perSurvival * perSurvival + adultsPull * sigmas_.survival;
        Lanes logRatio = 0.0;
        Lanes roots = 1.0;
        const auto draw = [&](const Lanes& normal, const Lanes& mean, const Lanes& precision) {
            const Lanes root = squareRoot(precision);
            const Lanes drawn =
                ifAbove(load(random.uniforms, lane), blindShare, mean + normal / root, normal);
            logRatio =
                logRatio + 0.5 * (drawn * drawn - precision * (drawn - mean) * (drawn - mean));
            roots = roots * root;
            return drawn;
        };
        const Lanes survival = draw(
            blind.survival,
            (totalPull * perSurvival * totalMiss + adultsPull * load(residuals.ofAdults, lane)) /
                survivalPrecision,
            survivalPrecision);
        store(survival, random.normals.survival, lane);
        store(draw(blind.recruitment, totalPull * perRecruit * (totalMiss - perSurvival * survival),
                   recruitPrecision),
              random.normals.recruitment, lane);
        return 1.0 / (blindShare + (1 - blindShare) * roots * exponential(logRatio));
    }

    // A copy, which the compiler knows that no store can change.
    HistoryRun run_;
    int season_;
    double q_;
    Noise<double> sigmas_;
    Survey ofTotal_;
    Survey ofAdults_;
    double leastT_;
};

HWY_FLATTEN void moveParticles(const HistoryRun& run, int season, const RandomBlock* random,
                               std::span<ParticleBlock> blocks) {
    const FilterStep filterStep(run, season);
    for (std::size_t index = 0; index < blocks.size(); ++index)
        filterStep.move(blocks[index], random[index]);
}

} // namespace pesca::tradeoff::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pesca::tradeoff {
namespace {

HWY_EXPORT(moveParticles);

using history_fit::ParticleBlock;
using history_fit::RandomBlock;

// Points of Roberts's R3 sequence. Any run of them covers the cube evenly, which makes the filter
// far less noisy than independent ones would. A season takes a random run.
const RandomBlock* evenNumbers(double uniform) {
    constexpr int starts = 512;
    constexpr std::array steps{0.8191725133961645, 0.6710436067037893, 0.5497004779019703};
    static const std::vector<RandomBlock> all = [&] {
        std::vector<RandomBlock> blocks(2 * starts);
        const RandomStream shuffles(0, RandomPurpose::Particles);
        for (int block = 0; block < 2 * starts; ++block) {
            // In their own order, a particle's noises of two seasons would go together.
            std::array<int, blockLanes> order{};
            for (int lane = 0; lane < blockLanes; ++lane) {
                order[lane] = lane;
                std::swap(order[lane], order[int(shuffles.uniform(block, lane) * (lane + 1))]);
            }
            for (int lane = 0; lane < blockLanes; ++lane) {
                const auto along = [&](int axis) {
                    return std::fmod(0.5 + (block * blockLanes + order[lane] + 1) * steps[axis],
                                     1.0);
                };
                blocks[block].normals.recruitment[lane] = normalQuantile(along(0));
                blocks[block].normals.survival[lane] = normalQuantile(along(1));
                blocks[block].uniforms[lane] = along(2);
            }
        }
        return blocks;
    }();
    return &all[int(uniform * starts)];
}

class Particles {
public:
    explicit Particles(int count)
        : blocks_(count / blockLanes), spare_(blocks_), parents_(count + 1) {
        for (ParticleBlock& block : blocks_)
            block.weights.fill(1);
    }

    void moveTo(const history_fit::HistoryRun& run, int season, double uniform) {
        HWY_DYNAMIC_DISPATCH(moveParticles)(run, season, evenNumbers(uniform), blocks_);
    }

    /// Resamples them systematically, and returns their mean chance.
    double select(double uniform) {
        const double total = sumOf(&ParticleBlock::chances);
        if (!(total > 1e-150))
            return 0;
        // Each parent marks where its children end, which spares a branch that no processor
        // predicts.
        std::ranges::fill(parents_, 0);
        const double childrenPerChance = count() / total;
        double reached = uniform;
        for (unsigned parent = 0; parent + 1 < count(); ++parent) {
            reached +=
                blocks_[parent / blockLanes].chances[parent % blockLanes] * childrenPerChance;
            parents_[std::min(unsigned(reached), count())] = parent + 1;
        }
        unsigned parent = 0;
        for (unsigned child = 0; child < count(); ++child) {
            parents_[child] = parent = std::max(parent, parents_[child]);
            const ParticleBlock& from = blocks_[parent / blockLanes];
            ParticleBlock& to = spare_[child / blockLanes];
            to.stocks.number[child % blockLanes] = from.stocks.number[parent % blockLanes];
            to.stocks.adults[child % blockLanes] = from.stocks.adults[parent % blockLanes];
            to.stocks.juveniles[child % blockLanes] = from.stocks.juveniles[parent % blockLanes];
            to.weights[child % blockLanes] = from.chances[parent % blockLanes];
        }
        blocks_.swap(spare_);
        return total / count();
    }

    double meanWeight() const { return sumOf(&ParticleBlock::weights) / count(); }
    const std::vector<unsigned>& parents() const { return parents_; }

    std::vector<history_fit::Particle> all() const {
        std::vector<history_fit::Particle> all;
        for (const auto& [stocks, weights, chances] : blocks_) {
            for (int lane = 0; lane < blockLanes; ++lane)
                all.push_back({{stocks.number[lane], stocks.adults[lane], stocks.juveniles[lane]},
                               weights[lane]});
        }
        return all;
    }

private:
    unsigned count() const { return unsigned(blocks_.size()) * blockLanes; }

    double sumOf(LaneRow ParticleBlock::*row) const {
        double sum = 0;
        for (const ParticleBlock& block : blocks_)
            sum += std::reduce((block.*row).begin(), (block.*row).end());
        return sum;
    }

    std::vector<ParticleBlock> blocks_;
    std::vector<ParticleBlock> spare_;
    std::vector<unsigned> parents_;
};

} // namespace
} // namespace pesca::tradeoff

namespace pesca::history_fit {

std::size_t FilterTrace::pick(std::size_t season, double uniform) const {
    std::vector<double> reached = transformed(particles[season], &Particle::weight);
    std::partial_sum(reached.begin(), reached.end(), reached.begin());
    return std::ranges::lower_bound(reached, uniform * reached.back()) - reached.begin();
}

std::vector<Stock> FilterTrace::drawPath(double uniform) const {
    std::size_t particle = pick(particles.size() - 1, uniform);
    std::vector<Stock> path(particles.size());
    for (std::size_t season = particles.size(); season-- > 0;) {
        path[season] = particles[season][particle].stock;
        particle = season > 0 ? parents[season - 1][particle] : 0;
    }
    return path;
}

double filterHistory(const HistoryRun& run, int particles, std::uint32_t id, FilterTrace* trace) {
    const tradeoff::History& history = run.space.history;
    const RandomStream random(run.space.seed, RandomPurpose::Particles);
    const double logTotalError = std::log(run.parameters[Estimated::BiomassError]);
    const double logAdultsError = std::log(run.parameters[Estimated::SsbError]);
    tradeoff::Particles all(particles);
    double logLikelihood = 0;
    for (int season = 0;; ++season) {
        if (trace != nullptr)
            trace->logLikelihoods.push_back(logLikelihood + std::log(all.meanWeight()));
        all.moveTo(run, season, random.uniform(id, 2 * season));
        if (trace != nullptr)
            trace->particles.push_back(all.all());
        if (season == history.seasons())
            return logLikelihood + std::log(all.meanWeight());
        const double meanChance = all.select(random.uniform(id, 2 * season + 1));
        if (meanChance == 0)
            return -HUGE_VAL;
        logLikelihood += std::log(meanChance) -
                         (tradeoff::valueAt(history.biomassT, season) ? logTotalError : 0) -
                         (tradeoff::valueAt(history.spawnersT, season) ? logAdultsError : 0);
        if (trace != nullptr)
            trace->parents.push_back(all.parents());
    }
}

} // namespace pesca::history_fit
#endif
