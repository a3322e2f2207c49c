#pragma once

#include "core/tradeoff/scenario.h"

namespace pesca::history_fit {

using tradeoff::ByEstimated;
using tradeoff::Estimated;
using tradeoff::RecruitmentForm;
using Parameters = ByEstimated<double>;
using Stock = tradeoff::State<double>;

/// A path on which the catch takes this share of the stock has no weight.
constexpr double mostFraction = 0.9;

/// Of the typical biomass, where nothing else is known.
constexpr double adultShare = 0.75;
/// Of the logs of the first season's adults and juveniles.
constexpr double startDeviation = 0.5;

/// The key, label and unit of an estimated parameter.
inline FieldSpec specOf(int index) {
    return tradeoff::estimatedParameters()[index].spec();
}

/// All that a fit depends on: the data, the priors, and what is taken as known.
struct StateSpace {
    /// The history must have a survey.
    explicit StateSpace(const tradeoff::Scenario& scenario);

    tradeoff::History history;
    tradeoff::Growth growth;
    double mortalitySensitivity;
    tradeoff::Response response;
    std::uint64_t seed;
    /// Y, the geometric mean of the surveys, as total biomass.
    double typicalT;
    double startWeightG;
    ByEstimated<Prior> priors;

    /// The first season's stock, for two standard normals.
    template <class V>
    PESCA_FORMULA tradeoff::State<V> startStock(const tradeoff::Noise<V>& normals) const {
        using namespace tradeoff;
        const V adults = adultShare * typicalT * exponential(startDeviation * normals.survival);
        return {adults / (startWeightG * tonnesPerGram), adults,
                (1 - adultShare) * typicalT * exponential(startDeviation * normals.recruitment)};
    }

    /// The sampler's coordinates are the logs of the parameters, but the first is that of the
    /// recruitment of a typical stock, which the data fix far better than P1. The Jacobian is 1.
    Parameters parametersAt(RecruitmentForm form, std::span<const double> point) const;
    std::vector<double> pointOf(RecruitmentForm form, const Parameters& parameters) const;
    /// The density of their logs, up to a constant.
    double logPrior(const Parameters& parameters) const;

    bool operator==(const StateSpace&) const = default;
};

/// The simulation's own model under one curve and one set of parameters, on its way through a
/// history.
struct HistoryRun {
    HistoryRun(const StateSpace& space, RecruitmentForm form, const Parameters& parameters);

    const StateSpace& space;
    Parameters parameters;
    tradeoff::Dynamics dynamics;
    tradeoff::Model model;
    /// k, in Q = exp(k·z − k²/2).
    double climateStrength;

    double q(int season) const;
    /// Of the logs of ε and η.
    tradeoff::Noise<double> sigmas() const {
        return {dynamics.recruitment.sigma, dynamics.mortality.sigma};
    }
    /// What a season's surveys see of the stock, on the log scale's average.
    double surveyFactor(int season) const {
        return dynamics.management.surveyFactor(space.history.halfOf(season));
    }

    /// One season under its real catch, which is cut to the most that the stock could give. The
    /// noise is given as standard normals.
    template <class V>
    PESCA_FORMULA tradeoff::State<V> next(const tradeoff::State<V>& stock, int season,
                                          double seasonQ, const tradeoff::Noise<V>& normals) const {
        using namespace tradeoff;
        const V fraction =
            atMost(perBiomass(space.history.catchT[season], stock.total()), mostFraction);
        return model.next(stock, fraction, seasonQ, model.biology(space.history.halfOf(season)),
                          {lognormalFactor(normals.recruitment, dynamics.recruitment.sigma),
                           lognormalFactor(normals.survival, dynamics.mortality.sigma)});
    }
};

} // namespace pesca::history_fit
