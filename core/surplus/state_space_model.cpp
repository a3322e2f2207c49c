#include "core/surplus/state_space_model.h"

#include "core/common/random.h"

namespace pesca::surplus {
namespace {

enum Coordinate { LogGrowthRate, LogYieldScale, LogProcessError, FirstLogIndexError };

double logCapacityAt(std::span<const double> point) {
    return point[LogYieldScale] - point[LogGrowthRate];
}

double processErrorAt(std::span<const double> point) {
    return std::exp(point[LogProcessError]);
}

double indexErrorAt(std::span<const double> point, int index) {
    return std::exp(point[FirstLogIndexError + index]);
}

// Of a logarithm under its prior.
double logNormalPrior(const Prior& prior, double logValue) {
    return -std::pow((logValue - std::log(prior.median)) / prior.logDeviation, 2) / 2;
}

// With the coordinates, these cover K, MSY, the last biomass, B/B_MSY and F/F_MSY.
std::vector<double> reportedAt(std::span<const double> point) {
    const double logCapacity = logCapacityAt(point);
    return {logCapacity, logCapacity + point.back(), point[LogYieldScale] + point.back()};
}

} // namespace

StateSpaceModel::StateSpaceModel(const StateSpaceDesign& design)
    : design_(design), firstShare_(FirstLogIndexError + int(design.indices.size())),
      shareCount_(int(design.catches.size()) + 1), firstNoisy_(design.initialFraction ? 0 : 1),
      valuesByYear_(shareCount_), valuesByIndex_(design.indices.size()) {
    for (int index = 0; index < int(design.indices.size()); ++index) {
        const FittedIndex& own = design.indices[index];
        for (std::size_t row = 0; row < own.times.size(); ++row) {
            const double after = own.times[row] - design.firstYear;
            const int step = int(after);
            const IndexValue value{index, step, int(std::ceil(after)), after - step,
                                   own.logValues[row]};
            valuesByYear_[step].push_back(value);
            valuesByIndex_[index].push_back(value);
        }
    }
}

TargetDensity StateSpaceModel::target() const {
    const auto moveLatent = [this](MarkovChain& chain) {
        moveIndexErrors(chain);
        moveWithResidualsHeld(chain);
        moveShares(chain);
        moveWithErrorsHeld(chain);
        moveWithShapeHeld(chain);
    };
    return {.logDensity = std::bind_front(&StateSpaceModel::logDensity, this),
            .start = std::bind_front(&StateSpaceModel::start, this),
            .dimensions = firstShare_ + shareCount_,
            .parameters = FirstLogIndexError,
            .moveLatent = moveLatent,
            .derived = reportedAt};
}

Production StateSpaceModel::productionAt(std::span<const double> point) const {
    return {std::exp(point[LogGrowthRate]), std::exp(logCapacityAt(point)), design_.shape};
}

StockDraw StateSpaceModel::drawAt(std::span<const double> point, std::uint32_t number) const {
    StockDraw draw{productionAt(point), processErrorAt(point)};
    for (const double logShare : point.subspan(firstShare_))
        draw.biomass.push_back(draw.production.k * std::exp(logShare));
    const RandomStream levels(design_.seed, RandomPurpose::Catchability);
    for (int index = 0; index < int(design_.indices.size()); ++index) {
        draw.indexErrors.push_back(indexErrorAt(point, index));
        draw.catchabilities.push_back(catchabilityAt(point, index, levels.normal(number, index)));
    }
    return draw;
}

StateSpaceModel::Gaps StateSpaceModel::gapsOf(int index, std::span<const double> point) const {
    const double logCapacity = logCapacityAt(point);
    const std::span<const double> logShares = point.subspan(firstShare_);
    double sum = 0;
    double squares = 0;
    for (const IndexValue& value : valuesByIndex_[index]) {
        const double gap = value.logValue - logCapacity - value.logShareIn(logShares);
        sum += gap;
        squares += gap * gap;
    }
    const double mean = sum / double(valuesByIndex_[index].size());
    return {mean, squares - sum * mean};
}

double StateSpaceModel::catchabilityAt(std::span<const double> point, int index,
                                       double normal) const {
    const FittedIndex& own = design_.indices[index];
    double precision = double(own.times.size()) / std::pow(indexErrorAt(point, index), 2);
    double weighted = precision * gapsOf(index, point).mean;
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

double StateSpaceModel::processSquares(const Production& production,
                                       std::span<const double> logShares, int first,
                                       int last) const {
    double squares = 0;
    for (int step = std::max(first, firstNoisy_); step <= std::min(last, shareCount_ - 1); ++step)
        squares += std::pow(logShares[step] - expected(production, logShares, step), 2);
    return squares;
}

double StateSpaceModel::logPrior(std::span<const double> point) const {
    return logNormalPrior(design_.capacity, logCapacityAt(point)) +
           logNormalPrior(design_.growthRate, point[LogGrowthRate]) +
           logNormalPrior(design_.processError, point[LogProcessError]) +
           (design_.initialFraction ? 0 : logNormalPrior(usualInitialFraction, point[firstShare_]));
}

double StateSpaceModel::logLikelihood(std::span<const double> point, int index) const {
    const FittedIndex& own = design_.indices[index];
    const Gaps gaps = gapsOf(index, point);
    const auto count = double(own.times.size());
    const double logError = point[FirstLogIndexError + index];
    const double variance = std::exp(2 * logError);
    double sum =
        logNormalPrior(own.error, logError) - gaps.squares / variance / 2 - (count - 1) * logError;
    // With a prior on q, the mean gap is normal about it.
    if (const std::optional<Prior>& prior = own.catchability) {
        const double deviation = std::sqrt(std::pow(prior->logDeviation, 2) + variance / count);
        sum += logNormalPrior({prior->median, deviation}, gaps.mean) - std::log(deviation);
    }
    return sum;
}

double StateSpaceModel::logDensityWithoutProcess(std::span<const double> point) const {
    double sum = logPrior(point);
    for (int index = 0; index < int(design_.indices.size()); ++index)
        sum += logLikelihood(point, index);
    return sum;
}

double StateSpaceModel::logDensity(std::span<const double> point) const {
    const double squares =
        processSquares(productionAt(point), point.subspan(firstShare_), 0, shareCount_);
    return logDensityWithoutProcess(point) - squares / std::pow(processErrorAt(point), 2) / 2 -
           (shareCount_ - firstNoisy_) * point[LogProcessError];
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
    for (int index = 0; index < int(design_.indices.size()); ++index) {
        const double level = gapsOf(index, point).mean + logCapacityAt(point);
        for (const IndexValue& value : valuesByIndex_[index]) {
            const int step = value.part < 0.5 ? value.step : value.nextStep;
            swings[step].push_back(value.logValue - level - point[firstShare_ + step]);
        }
    }
    std::vector<double> jagged = point;
    for (int step = 0; step < shareCount_; ++step) {
        if (!swings[step].empty())
            jagged[firstShare_ + step] += std::clamp(mean(swings[step]), -1.0, 1.0) / 2;
    }
    const double squares = processSquares(productionAt(jagged),
                                          std::span(jagged).subspan(firstShare_), 0, shareCount_);
    if (!std::isfinite(squares))
        return;
    const Prior& prior = design_.processError;
    jagged[LogProcessError] =
        std::clamp(std::log(squares / shareCount_) / 2, point[LogProcessError],
                   point[LogProcessError] + 3 * prior.logDeviation);
    point = std::move(jagged);
}

void StateSpaceModel::moveIndexErrors(MarkovChain& chain) const {
    for (int index = 0; index < int(design_.indices.size()); ++index) {
        double& logError = chain.point[FirstLogIndexError + index];
        const auto move = [&](double distance) { logError += distance; };
        const auto density = [&] { return logLikelihood(chain.point, index); };
        double current = density();
        chain.step({&logError, 1}, move, density, current);
    }
}

// Where τ is small the shares pin it. So the τ of one index, taken at random, also moves with its
// standardised residuals held, and the shares of its years follow.
void StateSpaceModel::moveWithResidualsHeld(MarkovChain& chain) const {
    const std::span<double> point = chain.point;
    const int index = int(chain.uniform() * double(design_.indices.size()));
    const FittedIndex& own = design_.indices[index];
    std::vector<int> shares;
    std::vector<double> gaps;
    for (std::size_t row = 0; row < own.times.size(); ++row) {
        const int at = firstShare_ + int(std::lround(own.times[row])) - design_.firstYear;
        if (shares.empty() || at != shares.back()) {
            shares.push_back(at);
            gaps.push_back(own.logValues[row] - point[at]);
        }
    }
    const double level = mean(gaps);
    double& logError = point[FirstLogIndexError + index];
    const auto move = [&](double distance) {
        logError += distance;
        for (std::size_t row = 0; row < shares.size(); ++row)
            point[shares[row]] -= std::expm1(distance) * (gaps[row] - level);
    };
    // The last term is the Jacobian of scaling the gaps about their mean.
    const auto density = [&] { return logDensity(point) + double(gaps.size() - 1) * logError; };
    double current = density();
    chain.step(point, move, density, current);
}

// Given a draw of each q, a share touches only its own years, so a sweep's cost is in proportion to
// the years. Each step lifts or lowers a peak: the narrow ones follow the indices, and the wide
// ones move a smooth path.
void StateSpaceModel::moveShares(MarkovChain& chain) const {
    const std::span<const double> point = chain.point;
    const std::span<double> logShares = std::span(chain.point).subspan(firstShare_);
    const Production production = productionAt(point);
    const double processVariance = std::pow(processErrorAt(point), 2);
    std::vector<double> levels;
    std::vector<double> precisions;
    for (int index = 0; index < int(design_.indices.size()); ++index) {
        const double q = catchabilityAt(point, index, normalQuantile(chain.uniform()));
        levels.push_back(std::log(q) + logCapacityAt(point));
        precisions.push_back(std::pow(indexErrorAt(point, index), -2));
    }
    const auto logDensityAround = [&](int first, int last) {
        double squares = processSquares(production, logShares, first, last + 1) / processVariance;
        for (int step = std::max(first - 1, 0); step <= last; ++step) {
            for (const IndexValue& value : valuesByYear_[step])
                squares +=
                    precisions[value.index] *
                    std::pow(value.logValue - levels[value.index] - value.logShareIn(logShares), 2);
        }
        return (first == 0 ? logPrior(point) : 0) - squares / 2;
    };
    for (const int width : {1, 3, 9}) {
        for (int peak = 0; peak < shareCount_; peak += width) {
            const int first = std::max(peak - width + 1, 0);
            const int last = std::min(peak + width, shareCount_) - 1;
            const auto move = [&](double distance) {
                for (int step = first; step <= last; ++step)
                    logShares[step] += distance * (width - std::abs(step - peak)) / width;
            };
            const auto density = [&] { return logDensityAround(first, last); };
            double current = density();
            chain.step(logShares.subspan(first, last - first + 1), move, density, current);
        }
    }
}

// Where σ is small the shares pin r, K and σ. So each moves with the standardised errors held, and
// the shares follow (Yu and Meng's interweaving).
void StateSpaceModel::moveWithErrorsHeld(MarkovChain& chain) const {
    const std::span<double> point = chain.point;
    const std::span<double> logShares = point.subspan(firstShare_);
    Production production = productionAt(point);
    double deviation = processErrorAt(point);
    std::vector<double> errors(shareCount_);
    for (int step = firstNoisy_; step < shareCount_; ++step)
        errors[step] = (logShares[step] - expected(production, logShares, step)) / deviation;
    const auto density = [&] {
        const bool isAlive =
            std::ranges::all_of(logShares, [](double share) { return std::isfinite(share); });
        return isAlive ? logDensityWithoutProcess(point) : -HUGE_VAL;
    };
    double current = density();
    std::vector<int> moved{LogProcessError, LogGrowthRate, LogYieldScale};
    if (!design_.initialFraction)
        moved.push_back(firstShare_);
    for (const int coordinate : moved) {
        const auto move = [&](double distance) {
            point[coordinate] += distance;
            production = productionAt(point);
            deviation = processErrorAt(point);
            for (int step = firstNoisy_; step < shareCount_; ++step)
                logShares[step] = expected(production, logShares, step) + deviation * errors[step];
        };
        chain.step(point, move, density, current);
    }
}

// Where σ is large the indices pin the shape of the shares, but not their level. It moves with K
// held, and with the biomass held.
void StateSpaceModel::moveWithShapeHeld(MarkovChain& chain) const {
    const std::span<double> point = chain.point;
    const auto density = [&] { return logDensity(point); };
    double current = density();
    for (const double ofCapacity : {0, -1}) {
        const auto move = [&](double distance) {
            point[LogYieldScale] += ofCapacity * distance;
            for (double& logShare : point.subspan(firstShare_))
                logShare += distance;
        };
        chain.step(point, move, density, current);
    }
}

} // namespace pesca::surplus
