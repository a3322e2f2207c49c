#include "core/tradeoff/history_fit/state_space.h"

#include "core/common/transformed.h"
#include "core/statistics/samples.h"

namespace pesca::history_fit {
namespace {

using tradeoff::estimatedCount;
using tradeoff::tonnesPerGram;

double typicalBiomass(const tradeoff::History& history) {
    const auto logsOf = [](const Series& surveys, double share) {
        return transformed(knownValues(surveys),
                           [share](double survey) { return std::log(survey / share); });
    };
    const std::vector<double> totals = logsOf(history.biomassT, 1);
    return std::exp(mean(totals.empty() ? logsOf(history.spawnersT, adultShare) : totals));
}

double meanAdultWeightG(const tradeoff::Scenario& scenario) {
    const tradeoff::Stock& own = scenario.stock;
    const tradeoff::Stock stock =
        own.adultNumber > 0 && own.adultBiomassT > 0 ? own : tradeoff::Stock();
    return scenario.priors.startWeightG.value_or(stock.adultBiomassT / stock.adultNumber /
                                                 tonnesPerGram);
}

// ln P1 less the first coordinate.
double productivityOffset(RecruitmentForm form, const Parameters& parameters, double typicalT) {
    const double crowding = parameters[Estimated::P2] * adultShare * typicalT;
    return -std::log(tradeoff::crowded(double(form), 1.0, crowding)) -
           std::log(parameters[Estimated::SeasonFactor]) / 2;
}

} // namespace

StateSpace::StateSpace(const tradeoff::Scenario& scenario)
    : history(scenario.history), growth(scenario.growth),
      mortalitySensitivity(scenario.mortality.sensitivity), response(scenario.recruitment.response),
      seed(scenario.simulation.seed),
      typicalT(typicalBiomass(history.part(0, history.presentSeason()))),
      startWeightG(meanAdultWeightG(scenario)) {
    const tradeoff::PriorBasis basis{growth.juvenileWeightG * tonnesPerGram, adultShare * typicalT,
                                     tradeoff::yearlyMortality(scenario.mortality.fraction)};
    for (int index = 0; index < estimatedCount; ++index) {
        const tradeoff::EstimatedParameter& declared = tradeoff::estimatedParameters()[index];
        priors[index] = scenario.priors.of[index].over(
            {declared.usualMedian(basis), declared.usualLogDeviation});
    }
}

Parameters StateSpace::parametersAt(RecruitmentForm form, std::span<const double> point) const {
    Parameters parameters;
    std::ranges::transform(point, parameters.begin(), [](double log) { return std::exp(log); });
    parameters[Estimated::P1] *= std::exp(productivityOffset(form, parameters, typicalT));
    return parameters;
}

std::vector<double> StateSpace::pointOf(RecruitmentForm form, const Parameters& parameters) const {
    std::vector<double> point =
        transformed(parameters, [](double value) { return std::log(value); });
    point[int(Estimated::P1)] -= productivityOffset(form, parameters, typicalT);
    return point;
}

double StateSpace::logPrior(const Parameters& parameters) const {
    double sum = 0;
    for (int index = 0; index < estimatedCount; ++index)
        sum -= std::pow(std::log(parameters[index] / priors[index].median) /
                            priors[index].logDeviation,
                        2) /
               2;
    return sum;
}

HistoryRun::HistoryRun(const StateSpace& space, RecruitmentForm form, const Parameters& parameters)
    : space(space), parameters(parameters),
      dynamics(withValues(tradeoff::Dynamics{{.sensitivity = space.mortalitySensitivity},
                                             {.response = space.response, .form = form}},
                          parameters)),
      model(space.growth, dynamics.mortality, dynamics.recruitment),
      climateStrength(logDeviation(parameters[Estimated::ClimateCv])) {}

double HistoryRun::q(int season) const {
    const auto z = space.history.climateAt(season);
    return z ? tradeoff::lognormalFactor(*z, climateStrength) : 1;
}

} // namespace pesca::history_fit
