#include "core/tradeoff/simulation/futures.h"

#include "core/common/errors.h"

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
    return table != nullptr ? table->values.columns() : scenario.simulation.replicates;
}

bool isRandom(const Scenario& scenario, const Environment& environment) {
    return scenario.uncertainty.exists() || scenario.recruitment.sigma > 0 ||
           std::ranges::max(scenario.management.simulatedSurveyCv()) > 0 ||
           isRandom(environment.climate);
}

bool replicatesDiffer(const Scenario& scenario, const Environment& environment) {
    return replicatesOf(scenario, environment) > 1 && isRandom(scenario, environment);
}

bool hasFreshReplicates(const Scenario& scenario, const Environment& environment) {
    return !std::holds_alternative<TableEnvironment>(environment.climate) &&
           isRandom(scenario, environment);
}

Futures::Futures(const Scenario& scenario, const Environment& environment, Sample sample,
                 std::optional<double> firstQ, ForecastForm form)
    : stock_(scenario.simulatedStock()), simulation_(scenario.simulation),
      sample_(std::uint32_t(sample)),
      climate_(environment.climate, simulation_.seed, sample_, halfOfYear(stock_, 0), firstQ),
      sigma_(scenario.recruitment.sigma), surveyCv_(scenario.management.simulatedSurveyCv()),
      skill_(scenario.forecastSkill), form_(form) {
    if (scenario.uncertainty.exists())
        dealer_.emplace(scenario);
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
    const int series = 1 + int(sigma_ > 0 || dealer_) + int(hasSurveyError()) +
                       (forecastBasis_ ? forecastSeasons : 0);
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
    if (dealer_)
        dealDraws(block);
    else if (sigma_ > 0)
        drawNoise(RandomPurpose::Recruitment, {sigma_, sigma_}, block, block.recruitmentNoise);
    if (hasSurveyError())
        drawNoise(RandomPurpose::Survey, {logDeviation(surveyCv_[0]), logDeviation(surveyCv_[1])},
                  block, block.surveyError);
    return block;
}

void Futures::dealDraws(FutureBlock& block) const {
    const RandomStream stream(simulation_.seed, RandomPurpose::Recruitment, sample_);
    DrawnLanes& drawn = block.drawn.emplace();
    block.recruitmentNoise = rowsOfOnes(simulation_.seasons);
    std::vector<double> normals(simulation_.seasons);
    for (int lane = 0; lane < block.lanes; ++lane) {
        const int replicate = block.firstReplicate + lane;
        const ReplicateDraw own = dealer_->deal(
            Sample(sample_) == Sample::ByDraw ? replicate / futuresPerDraw : replicate,
            Sample(sample_) == Sample::Fresh);
        drawn.biology.survival[lane] = own.biology.survival;
        drawn.biology.crowding[lane] = own.biology.crowding;
        drawn.biology.isBevertonHolt[lane] = own.biology.isBevertonHolt;
        drawn.stock.number[lane] = own.stock.number;
        drawn.stock.adults[lane] = own.stock.adults;
        drawn.stock.juveniles[lane] = own.stock.juveniles;
        stream.fillNormals(replicate, normals);
        for (int season = 0; season < simulation_.seasons; ++season)
            block.recruitmentNoise[season][lane] =
                own.recruitmentFactors[halfOfYear(stock_, season)] *
                std::exp(own.sigma * (normals[season] - own.sigma / 2));
    }
}

// Lognormal factors of mean 1.
void Futures::drawNoise(RandomPurpose purpose, std::array<double, 2> deviationByHalf,
                        const FutureBlock& block, LaneRows& rows) const {
    rows = rowsOfOnes(simulation_.seasons);
    const RandomStream stream(simulation_.seed, purpose, sample_);
    std::vector<double> normals(simulation_.seasons);
    for (int lane = 0; lane < block.lanes; ++lane) {
        stream.fillNormals(block.firstReplicate + lane, normals);
        for (int season = 0; season < simulation_.seasons; ++season) {
            const double deviation = deviationByHalf[halfOfYear(stock_, season)];
            rows[season][lane] = std::exp(deviation * (normals[season] - deviation / 2));
        }
    }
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
