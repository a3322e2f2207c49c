#include "core/surplus/state_space_model.h"

namespace pesca::surplus {
namespace {

enum Coordinate { LogGrowthRate, LogYieldScale, LogProcessError, FirstLogIndexError };

constexpr double wantedEffectiveDraws = 1000;

double logCapacityAt(std::span<const double> point) {
    return point[LogYieldScale] - point[LogGrowthRate];
}

// Of a logarithm under its prior.
double addPrior(const Prior& prior, double logValue, double& slope) {
    const double z = (logValue - std::log(prior.median)) / prior.logDeviation;
    slope -= z / prior.logDeviation;
    return -z * z / 2;
}

} // namespace

StateSpaceModel::StateSpaceModel(const StateSpaceDesign& design)
    : design_(design), firstShare_(FirstLogIndexError + int(design.indices.size())),
      shareCount_(int(design.catches.size()) + 1), firstNoisy_(design.initialFraction ? 0 : 1) {}

Target StateSpaceModel::target() const {
    return {.logDensity = std::bind_front(&StateSpaceModel::logDensity, this),
            .start = std::bind_front(&StateSpaceModel::start, this),
            .dimensions = firstShare_ + shareCount_,
            .judged = firstShare_ + shareCount_,
            .derived = std::bind_front(&StateSpaceModel::reported, this),
            .jump = std::bind_front(&StateSpaceModel::jump, this),
            .wantedDraws = wantedEffectiveDraws};
}

Production StateSpaceModel::productionAt(std::span<const double> point) const {
    return {std::exp(point[LogGrowthRate]), std::exp(logCapacityAt(point)), design_.shape};
}

double StateSpaceModel::processErrorAt(std::span<const double> point) {
    return std::exp(point[LogProcessError]);
}

double StateSpaceModel::indexErrorAt(std::span<const double> point, int index) {
    return std::exp(point[FirstLogIndexError + index]);
}

std::span<const double> StateSpaceModel::logSharesAt(std::span<const double> point) const {
    return point.subspan(firstShare_);
}

double StateSpaceModel::levelOf(const FittedIndex& index, std::span<const double> point) const {
    double sum = 0;
    for (std::size_t row = 0; row < index.times.size(); ++row)
        sum += index.logValues[row] -
               valueAfter(index.times[row] - design_.firstYear, logSharesAt(point));
    return sum / double(index.times.size()) - logCapacityAt(point);
}

double StateSpaceModel::catchabilityAt(std::span<const double> point, int index,
                                       double normal) const {
    const FittedIndex& own = design_.indices[index];
    double precision = double(own.times.size()) / std::pow(indexErrorAt(point, index), 2);
    double weighted = precision * levelOf(own, point);
    if (const std::optional<Prior>& prior = own.catchability) {
        precision += std::pow(prior->logDeviation, -2);
        weighted += std::pow(prior->logDeviation, -2) * std::log(prior->median);
    }
    return std::exp(weighted / precision + normal / std::sqrt(precision));
}

double StateSpaceModel::expected(const Production& production, std::span<const double> logShares,
                                 int step) const {
    if (step == 0)
        return std::log(design_.initialFraction.value_or(usualInitialFraction.median));
    const double next =
        production.next(production.k * std::exp(logShares[step - 1]), design_.catches[step - 1]);
    return next == 0 && design_.catches[step - 1] > 0
               ? -HUGE_VAL
               : std::log(std::max(next / production.k, leastShare));
}

std::vector<double> StateSpaceModel::surprisesAt(std::span<const double> point) const {
    const Production production = productionAt(point);
    const std::span<const double> logShares = logSharesAt(point);
    std::vector<double> surprises(shareCount_);
    for (int step = firstNoisy_; step < shareCount_; ++step)
        surprises[step] = logShares[step] - expected(production, logShares, step);
    return surprises;
}

double StateSpaceModel::logPrior(std::span<const double> point, std::span<double> gradient) const {
    double byCapacity = 0;
    double sum = addPrior(design_.capacity, logCapacityAt(point), byCapacity) +
                 addPrior(design_.growthRate, point[LogGrowthRate], gradient[LogGrowthRate]) +
                 addPrior(design_.processError, point[LogProcessError], gradient[LogProcessError]);
    if (!design_.initialFraction)
        sum += addPrior(usualInitialFraction, point[firstShare_], gradient[firstShare_]);
    gradient[LogYieldScale] += byCapacity;
    gradient[LogGrowthRate] -= byCapacity;
    for (int at = FirstLogIndexError; at < firstShare_; ++at)
        sum += addPrior(design_.indices[at - FirstLogIndexError].error, point[at], gradient[at]);
    return sum;
}

double StateSpaceModel::logProcess(std::span<const double> point,
                                   std::span<double> gradient) const {
    const Production production = productionAt(point);
    const double precision = std::exp(-2 * point[LogProcessError]);
    const std::span<const double> logShares = logSharesAt(point);
    const std::span<double> byShare = gradient.subspan(firstShare_);
    double error = design_.initialFraction ? logShares[0] - std::log(*design_.initialFraction) : 0;
    double squares = error * error;
    byShare[0] -= precision * error;
    for (int step = 1; step < shareCount_; ++step) {
        const double share = std::exp(logShares[step - 1]);
        const double rate = production.growthRate(share * production.k);
        const double taken = design_.catches[step - 1] / production.k;
        const double next = share * (1 + rate) - taken;
        if (next <= 0 && taken > 0)
            return -HUGE_VAL;
        error = logShares[step] - std::log(std::max(next, leastShare));
        squares += error * error;
        byShare[step] -= precision * error;
        if (next <= leastShare)
            continue;
        // The rate falls with ln P by r·P^p, which is r − p·rate.
        const double byNext = precision * error / next;
        byShare[step - 1] += byNext * share * (1 + rate - production.r + production.p * rate);
        gradient[LogGrowthRate] += byNext * (share * rate - taken);
        gradient[LogYieldScale] += byNext * taken;
    }
    const int count = shareCount_ - firstNoisy_;
    gradient[LogProcessError] += precision * squares - count;
    return -precision * squares / 2 - count * point[LogProcessError];
}

double StateSpaceModel::logLikelihood(std::span<const double> point,
                                      std::span<double> gradient) const {
    const std::span<const double> logShares = logSharesAt(point);
    double sum = 0;
    for (int at = FirstLogIndexError; at < firstShare_; ++at) {
        const FittedIndex& index = design_.indices[at - FirstLogIndexError];
        const double level = levelOf(index, point);
        const auto count = double(index.times.size());
        const double precision = std::exp(-2 * point[at]);
        // With a prior on q, the level is normal about it, with this variance.
        double byLevel = 0;
        if (const std::optional<Prior>& prior = index.catchability) {
            const double variance =
                prior->logDeviation * prior->logDeviation + 1 / (precision * count);
            const double gap = level - std::log(prior->median);
            byLevel = -gap / variance;
            sum += (byLevel * gap - std::log(variance)) / 2;
            gradient[at] += (byLevel * byLevel - 1 / variance) / (precision * count);
            gradient[LogYieldScale] -= byLevel;
            gradient[LogGrowthRate] += byLevel;
        }
        double squares = 0;
        for (std::size_t row = 0; row < index.times.size(); ++row) {
            const double after = index.times[row] - design_.firstYear;
            const double residual =
                index.logValues[row] - valueAfter(after, logShares) - logCapacityAt(point) - level;
            squares += residual * residual;
            const double byShare = precision * residual - byLevel / count;
            const double part = after - std::floor(after);
            gradient[firstShare_ + int(after)] += (1 - part) * byShare;
            gradient[firstShare_ + int(std::ceil(after))] += part * byShare;
        }
        const double freedom = count - 1;
        gradient[at] += precision * squares - freedom;
        sum -= precision * squares / 2 + freedom * point[at];
    }
    return sum;
}

double StateSpaceModel::logDensity(std::span<const double> point,
                                   std::span<double> gradient) const {
    std::ranges::fill(gradient, 0);
    const double sum =
        logPrior(point, gradient) + logProcess(point, gradient) + logLikelihood(point, gradient);
    return std::isfinite(sum) ? sum : -HUGE_VAL;
}

// Around the priors, with a stock large enough to have yielded the catches.
std::vector<double> StateSpaceModel::start(std::span<const double> normals) const {
    const auto scattered = [&](const Prior& prior, int at) {
        return std::log(prior.median) + std::min(prior.logDeviation, 1.0) * normals[at] / 2;
    };
    std::vector<double> point(firstShare_ + shareCount_);
    // Beyond an r of about 2 the stock swings by itself.
    point[LogGrowthRate] = std::min(0.0, scattered(design_.growthRate, LogGrowthRate));
    point[LogYieldScale] = point[LogGrowthRate] + scattered(design_.capacity, LogYieldScale);
    point[LogProcessError] = scattered(design_.processError, LogProcessError);
    for (int at = FirstLogIndexError; at < firstShare_; ++at)
        point[at] = scattered(design_.indices[at - FirstLogIndexError].error, at);
    const std::span<double> logShares = std::span(point).subspan(firstShare_);
    constexpr int mostRaises = 200;
    for (int raise = 0; raise < mostRaises; ++raise) {
        for (int step = 0; step < shareCount_; ++step)
            logShares[step] = expected(productionAt(point), logShares, step);
        if (std::ranges::min(logShares) > std::log(0.3) + logShares[0])
            break;
        point[LogYieldScale] += 0.25;
    }
    for (int step = 0; step < shareCount_; ++step)
        logShares[step] += std::min(processErrorAt(point), 0.03) * normals[firstShare_ + step];
    followIndices(point);
    return point;
}

// From a smooth path and a small σ, a chain explains a jagged index by a chaotic r, and may stay
// there for thousands of draws. So the shares take on the indices' swings, and σ a size to match.
void StateSpaceModel::followIndices(std::vector<double>& point) const {
    std::vector<std::vector<double>> swings(shareCount_);
    for (const FittedIndex& index : design_.indices) {
        const double level = levelOf(index, point) + logCapacityAt(point);
        for (std::size_t row = 0; row < index.times.size(); ++row) {
            const int step = int(std::lround(index.times[row])) - design_.firstYear;
            swings[step].push_back(index.logValues[row] - level - point[firstShare_ + step]);
        }
    }
    std::vector<double> jagged = point;
    for (int step = 0; step < shareCount_; ++step) {
        if (!swings[step].empty())
            jagged[firstShare_ + step] += std::clamp(mean(swings[step]), -1.0, 1.0) / 2;
    }
    double squares = 0;
    for (const double surprise : surprisesAt(jagged))
        squares += surprise * surprise;
    if (!std::isfinite(squares))
        return;
    const Prior& prior = design_.processError;
    jagged[LogProcessError] =
        std::clamp(std::log(squares / shareCount_) / 2, point[LogProcessError],
                   point[LogProcessError] + 3 * prior.logDeviation);
    point = std::move(jagged);
}

// With the coordinates, these cover K, MSY, the last biomass, B/B_MSY and F/F_MSY.
std::vector<double> StateSpaceModel::reported(std::span<const double> point) const {
    const double logCapacity = logCapacityAt(point);
    return {logCapacity, logCapacity + point.back(), point[LogYieldScale] + point.back()};
}

void StateSpaceModel::jump(Metropolis& metropolis) const {
    jumpWithErrorsHeld(metropolis);
    jumpWithShapeHeld(metropolis);
}

// Where σ is small the shares pin r, K and σ, and paths move those slowly. So each moves with the
// standardised errors held, and the shares follow (Yu and Meng's interweaving).
void StateSpaceModel::jumpWithErrorsHeld(Metropolis& metropolis) const {
    const std::span<const double> point = metropolis.point();
    std::vector<double> errors = surprisesAt(point);
    for (double& error : errors)
        error /= processErrorAt(point);
    std::vector<double> unused(point.size());
    metropolis.weighBy([&](std::span<const double> at) {
        return std::ranges::min(at) > -HUGE_VAL ? logPrior(at, unused) + logLikelihood(at, unused)
                                                : -HUGE_VAL;
    });
    std::vector<int> moved{LogProcessError, LogGrowthRate, LogYieldScale};
    if (!design_.initialFraction)
        moved.push_back(firstShare_);
    for (const double size : {0.6, 0.3, 0.1}) {
        for (const int coordinate : moved)
            metropolis.step([&](std::span<double> tried, double normal) {
                tried[coordinate] += size * normal;
                const Production production = productionAt(tried);
                const double deviation = processErrorAt(tried);
                for (int step = firstNoisy_; step < shareCount_; ++step)
                    tried[firstShare_ + step] =
                        expected(production, logSharesAt(tried), step) + deviation * errors[step];
            });
    }
}

// Where σ is large the indices pin the shape of the shares, but not their level, r or K.
void StateSpaceModel::jumpWithShapeHeld(Metropolis& metropolis) const {
    struct Move {
        double level;
        double growthRate;
        double yieldScale;
    };
    std::vector<double> unused(metropolis.point().size());
    metropolis.weighBy([&](std::span<const double> at) { return logDensity(at, unused); });
    for (const Move& move :
         {Move{0.2, 0, 0}, Move{0.15, 0, -0.5}, Move{0, 0, 0.8}, Move{0, 0.4, 0.4},
          Move{0.1, 0, -0.2}, Move{0, 0.3, 0}, Move{0.1, 0, -1}, Move{0.1, 0, -0.1}})
        metropolis.step([&](std::span<double> tried, double normal) {
            tried[LogGrowthRate] += move.growthRate * normal;
            tried[LogYieldScale] += move.yieldScale * normal;
            for (double& logShare : tried.subspan(firstShare_))
                logShare += move.level * normal;
        });
}

} // namespace pesca::surplus
