#include "core/conditioning/skill.h"

#include "core/common/random.h"
#include "core/statistics/summaries.h"

#include <numeric>

namespace pesca::conditioning {
namespace {

constexpr int particleCount = 4000;

double weightOf(const tradeoff::History& history, const Parameters& parameters, const Stock& stock,
                int season) {
    if (history.catchT[season] >= mostFraction * stock.total())
        return 0;
    const auto of = [&](const Series& surveys, double modelT, Estimated error) {
        const auto survey = tradeoff::valueAt(surveys, season);
        return survey ? logSurveyDensity(std::log(*survey / modelT) / parameters[error]) : 0;
    };
    return std::exp(of(history.biomassT, stock.total(), Estimated::BiomassError) +
                    of(history.spawnersT, stock.adults, Estimated::SsbError));
}

} // namespace

const Series& judgingSurveys(const tradeoff::History& history) {
    const auto count = [](const Series& surveys) {
        return std::ranges::count(surveys, true, &std::optional<double>::has_value);
    };
    // A few surveys of the total would say less than many of the adults.
    return 2 * count(history.biomassT) >= count(history.spawnersT) ? history.biomassT
                                                                   : history.spawnersT;
}

Series predictEachSeason(const StateSpace& space, const Parameters& parameters, std::uint64_t seed,
                         const Job& job) {
    const tradeoff::History& history = space.history();
    const tradeoff::Model model = space.modelOf(parameters);
    const bool ofAdults = judgesAdults(history);
    const RandomStream stream(seed, RandomPurpose::Particles);
    std::vector<Stock> particles(particleCount);
    for (int index = 0; index < particleCount; ++index)
        particles[index] =
            space.startStock(stream.normal(0, 2 * index), stream.normal(0, 2 * index + 1));
    Series predictions(history.seasons());
    std::vector<double> weights(particleCount);
    std::vector<double> normals(particleCount);
    for (int season = 0; season < history.seasons(); ++season) {
        job.throwIfCancelled();
        double logs = 0;
        double total = 0;
        for (int index = 0; index < particleCount; ++index) {
            logs += std::log(ofAdults ? particles[index].adults : particles[index].total());
            weights[index] = total += weightOf(history, parameters, particles[index], season);
        }
        predictions[season] = std::exp(logs / particleCount);
        if (!(total > 0))
            break;
        // Systematic resampling.
        stream.fillNormals(season + 1, normals);
        const std::vector<Stock> parents = particles;
        for (int index = 0, parent = 0; index < particleCount; ++index) {
            while (weights[parent] < total * (index + 0.5) / particleCount)
                ++parent;
            particles[index] =
                space.next(model, parameters, parents[parent], season, normals[index]);
        }
    }
    return predictions;
}

Series meansOfLikeSeasons(const tradeoff::History& history, int known) {
    std::array<std::vector<double>, 2> logs;
    for (int season = 0; season < known; ++season) {
        if (const auto survey = tradeoff::valueAt(judgingSurveys(history), season))
            logs[history.halfOf(season)].push_back(std::log(*survey));
    }
    Series means(history.seasons());
    for (int season = 0; season < history.seasons(); ++season) {
        if (const std::vector<double>& like = logs[history.halfOf(season)]; !like.empty())
            means[season] = std::exp(mean(like));
    }
    return means;
}

std::optional<double> rmsLogError(const tradeoff::History& history, const Series& predictions,
                                  int from) {
    std::vector<double> squares;
    bool isFirst = true;
    for (int season = 0; season < history.seasons(); ++season) {
        const auto survey = tradeoff::valueAt(judgingSurveys(history), season);
        if (!survey || std::exchange(isFirst, false) || season < from)
            continue;
        if (!predictions[season])
            return {};
        squares.push_back(std::pow(std::log(*survey / *predictions[season]), 2));
    }
    return squares.empty() ? std::nullopt : std::optional(std::sqrt(mean(squares)));
}

} // namespace pesca::conditioning
