#pragma once

#include "core/statistics/sampler.h"
#include "core/tradeoff/scenario.h"

namespace pesca::conditioning {

using tradeoff::ByEstimated;
using tradeoff::Estimated;
using tradeoff::RecruitmentForm;
using Parameters = ByEstimated<double>;
using Stock = tradeoff::State<double>;

using pesca::Prior;

/// A path on which the catch takes this share of the stock has no weight.
constexpr double mostFraction = 0.9;
/// Of the logs of the first season's adults and juveniles.
constexpr double startDeviation = 0.5;

/// The log density of a survey that is ln(survey / model) off, in units of its error scale:
/// Student's t on 4 degrees of freedom, up to a constant.
inline double logSurveyDensity(double scaledMiss) {
    return -2.5 * std::log1p(scaledMiss * scaledMiss / 4);
}

/// The posterior of one recruitment curve, given a scenario's history. Its coordinates are the logs
/// of the parameters and of the first season's adults, and one for each season's juveniles.
class StateSpace {
public:
    /// The history must have a survey.
    StateSpace(const tradeoff::Scenario& scenario, RecruitmentForm form);

    const tradeoff::History& history() const { return history_; }
    const ByEstimated<Prior>& priors() const { return priors_; }
    /// Y, the geometric mean of the surveys, as total biomass.
    double typicalT() const { return typicalT_; }
    double startWeightG() const { return startWeightG_; }
    /// The first season's stock, for two standard normals.
    Stock startStock(double adultsNormal, double juvenilesNormal) const;

    Target target() const;
    Parameters parametersAt(std::span<const double> point) const;
    /// At the start of each season of the history.
    std::vector<Stock> stocksAt(std::span<const double> point) const;

    /// The simulation's own model, with these parameters.
    tradeoff::Model modelOf(const Parameters& parameters) const;
    double qOf(const Parameters& parameters, int season) const;
    /// One season under its real catch, which is cut to the most that the stock could give.
    Stock next(const tradeoff::Model& model, const Parameters& parameters, const Stock& stock,
               int season, double normal) const;

private:
    struct Step;
    class Sweep;

    double logDensity(std::span<const double> point, std::span<double> gradient) const;
    std::vector<double> startPoint(std::span<const double> normals) const;
    /// ln P1 less the first coordinate.
    double productivityOffset(double p2PerT, double logSeasonFactor) const;

    tradeoff::History history_;
    tradeoff::Growth growth_;
    tradeoff::Mortality mortality_;
    tradeoff::Recruitment recruitment_;
    double typicalT_;
    double startWeightG_;
    ByEstimated<Prior> priors_;
};

} // namespace pesca::conditioning
