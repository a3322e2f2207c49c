#include "core/tradeoff/simulation/futures.h"

#include "core/common/errors.h"
#include "core/statistics/summaries.h"

namespace pesca::tradeoff {
namespace {

LaneRows rowsOfOnes(int seasons) {
    LaneRow ones;
    ones.fill(1);
    return LaneRows(seasons, ones);
}

} // namespace

int replicatesOf(const Scenario& scenario, const Environment& environment) {
    const auto* table = std::get_if<TableEnvironment>(&environment.climate);
    if (table == nullptr)
        return scenario.simulation.replicates;
    return std::max(table->values.columns(),
                    hasNoiseBesidesClimate(scenario) ? scenario.simulation.replicates : 0);
}

bool replicatesDiffer(const Scenario& scenario, const Environment& environment) {
    return replicatesOf(scenario, environment) > 1 && isRandom(scenario, environment);
}

bool hasFreshReplicates(const Scenario& scenario, const Environment& environment) {
    return !std::holds_alternative<TableEnvironment>(environment.climate) &&
           isRandom(scenario, environment);
}

Futures::Futures(const Scenario& scenario, const Environment& environment, Sample sample,
                 std::optional<double> firstQ, ForecastForm form, const Episode& episode)
    : stock_(scenario.simulatedStock()), simulation_(scenario.simulation),
      sample_(std::uint32_t(sample)), climate_(environment.climate, simulation_.seed, sample_,
                                               halfOfYear(stock_, 0), firstQ, episode),
      growth_(scenario.growth), dynamics_(scenario.dynamics()),
      sources_(sourcesActingOn(dynamics_)), skill_(scenario.forecastSkill), form_(form) {
    if (scenario.uncertainty.exists())
        draws_ = std::make_shared<const ReplicateDraws>(scenario);
    // A forecast without skill is not issued, and a rule then takes Q ahead as normal.
    if (skill_ == 0 || std::ranges::none_of(scenario.policies, usesForecasts, &Policy::rule))
        return;
    forecastBasis_ = climate_.logMoments();
    if (!forecastBasis_)
        throw InputError(Tr::tr("Forecasts work on ln Q, and in “%1” Q is sometimes 0 or less. Use "
                                "another environment, or a rule without forecasts.")
                             .arg(environment.name));
}

double Futures::bytesPerReplicate() const {
    const int series = 1 + int(sources_.size()) + (forecastBasis_ ? forecastSeasons : 0);
    return double(sizeof(double)) * series * simulation_.seasons;
}

FutureBlock Futures::draw(int first, int lanes) const {
    const int seasons = simulation_.seasons;
    FutureBlock block{.firstReplicate = first, .lanes = lanes, .q = rowsOfOnes(seasons)};
    if (forecastBasis_)
        block.forecasts.fill(block.q);
    std::vector<double> path(seasons + forecastSeasons);
    for (int lane = 0; lane < lanes; ++lane) {
        climate_.draw(first + lane, path);
        for (int season = 0; season < seasons; ++season)
            block.q[season][lane] = path[season];
        if (forecastBasis_)
            drawForecasts(lane, path, block);
    }
    for (const Source& source : sources_)
        block.*source.rows = rowsOfOnes(seasons);
    if (draws_)
        block.drawn.emplace();
    for (int lane = 0; lane < lanes; ++lane) {
        const Dynamics own = draws_ ? dealDraw(lane, block) : dynamics_;
        for (const Source& source : sources_)
            drawFactors(source, own, lane, block);
    }
    return block;
}

// A draw only scales its key, so a source that is off in the scenario is off in every replicate.
std::vector<Futures::Source> Futures::sourcesActingOn(const Dynamics& dynamics) {
    std::vector<Source> sources{
        {RandomPurpose::Recruitment, &FutureBlock::recruitmentNoise,
         [](const Dynamics& own, int) {
             return Lognormal{1, own.recruitment.sigma};
         }},
        {RandomPurpose::Survival, &FutureBlock::survivalNoise,
         [](const Dynamics& own, int) {
             return Lognormal{1, own.mortality.sigma};
         }},
        {RandomPurpose::Survey, &FutureBlock::surveyError, [](const Dynamics& own, int half) {
             return Lognormal{own.management.surveyFactor(half),
                              logDeviation(own.management.simulatedSurveyCv()[half])};
         }}};
    std::erase_if(sources, [&](const Source& source) {
        return source.of(dynamics, 0) == Lognormal() && source.of(dynamics, 1) == Lognormal();
    });
    return sources;
}

void Futures::drawFactors(const Source& source, const Dynamics& own, int lane,
                          FutureBlock& block) const {
    const std::array byHalf{source.of(own, 0), source.of(own, 1)};
    std::vector<double> normals(simulation_.seasons);
    RandomStream(simulation_.seed, source.purpose, sample_)
        .fillNormals(block.firstReplicate + lane, normals);
    for (int season = 0; season < simulation_.seasons; ++season) {
        const Lognormal& factor = byHalf[halfOfYear(stock_, season)];
        (block.*source.rows)[season][lane] =
            factor.mean * lognormalFactor(normals[season], factor.sigma);
    }
}

Dynamics Futures::dealDraw(int lane, FutureBlock& block) const {
    const int replicate = block.firstReplicate + lane;
    const auto [own, stock] =
        draws_->deal(Sample(sample_) == Sample::ByDraw ? replicate / futuresPerDraw : replicate,
                     Sample(sample_) == Sample::Fresh);
    const Model model(growth_, own.mortality, own.recruitment);
    DrawnLanes& drawn = block.drawn.value();
    for (const int half : {0, 1}) {
        drawn.biology[half].survival[lane] = model.biology(half).survival;
        drawn.biology[half].productivity[lane] = model.biology(half).productivity;
        drawn.biology[half].crowding[lane] = model.biology(half).crowding;
        drawn.biology[half].curve[lane] = model.biology(half).curve;
    }
    drawn.stock.number[lane] = stock.number;
    drawn.stock.adults[lane] = stock.adults;
    drawn.stock.juveniles[lane] = stock.juveniles;
    return own;
}

// The surprise u is the part of ln Q ahead that today's does not predict. The forecaster's signal
// r·u + √(1 − r²)·sd(u)·noise has correlation r with it, and the forecast is the mean of Q given
// both.
void Futures::drawForecasts(int lane, std::span<const double> q, FutureBlock& block) const {
    const LogMoments& basis = *forecastBasis_;
    const double unexplained = 1 - skill_ * skill_;
    std::vector<double> noise(simulation_.seasons);
    for (int ahead = 1; ahead <= forecastSeasons; ++ahead) {
        const double phi = basis.autocorrelation[ahead - 1];
        const double variance = basis.deviation * basis.deviation * (1 - phi * phi);
        RandomStream(simulation_.seed, RandomPurpose::Forecast, sample_ * forecastSeasons + ahead)
            .fillNormals(block.firstReplicate + lane, noise);
        for (int season = 0; season < simulation_.seasons; ++season) {
            const double predicted = basis.mean + phi * (std::log(q[season]) - basis.mean);
            const double surprise = std::log(q[season + ahead]) - predicted;
            const double signal =
                skill_ * surprise + std::sqrt(unexplained * variance) * noise[season];
            const double level = std::exp(predicted + skill_ * signal + unexplained * variance / 2);
            block.forecasts[ahead - 1][season][lane] =
                form_ == ForecastForm::Level ? level
                                             : 1 + level - std::exp(predicted + variance / 2);
        }
    }
}

} // namespace pesca::tradeoff
