#include "core/conditioning/state_space.h"

#include "core/common/transformed.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/environments/climate_paths.h"

namespace pesca::conditioning {
namespace {

using tradeoff::estimatedCount;
using tradeoff::tonnesPerGram;
using tradeoff::valueAt;

constexpr int startAdultsAt = estimatedCount;
constexpr int juvenilesAt = estimatedCount + 1;
// Of the typical biomass, where nothing else is known.
constexpr double adultShare = 0.75;

// A survey sees adults and juveniles together, so each season's recruitment is tied to all the
// earlier ones. A season's coordinate y is therefore its total biomass, in this share of the
// typical one, and J = unit·ln(1 + exp(y − B/unit)), which is the rest of the total but never below
// zero.
constexpr double unitShare = 0.1;

double typicalBiomass(const tradeoff::History& history) {
    const auto logsOf = [](const Series& surveys, double share) {
        std::vector<double> logs;
        for (const std::optional<double>& survey : surveys) {
            if (survey)
                logs.push_back(std::log(*survey / share));
        }
        return logs;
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

// The log of the share of recruits that crowding leaves, and its derivative, at P2·B·c.
std::pair<double, double> logUncrowded(RecruitmentForm form, double crowding) {
    return form == RecruitmentForm::Ricker ? std::pair(-crowding, -1.0)
                                           : std::pair(-std::log1p(crowding), -1 / (1 + crowding));
}

} // namespace

// What the backward pass needs of a season. The number of adults is kept as N·w, in tonnes.
struct StateSpace::Step {
    double number = 0;
    double adults = 0;
    double juveniles = 0;
    double logJuveniles = 0;
    double passing = 0; ///< the derivative of J by unit·y
    double q = 1;
    double escaping = 0; ///< 1 − F
    double survival = 0;
    double alpha = 0; ///< α / w
    double rho = 0;
};

// The model of tradeoff::Model, written out so that its derivatives can be carried backwards. A
// test holds the two together.
class StateSpace::Sweep {
public:
    Sweep(const StateSpace& space, std::span<const double> point)
        : space_(space), history_(space.history_), point_(point),
          parameters_(space.parametersAt(point)),
          strength_(tradeoff::logDeviation(parameters_[Estimated::ClimateCv])),
          survival_(std::exp(-parameters_[Estimated::MortalityPerYear] / 2)),
          unit_(unitShare * space.typicalT_), steps(history_.seasons()) {}

    /// False if some catch is out of reach.
    bool forward() {
        const tradeoff::Growth& growth = space_.growth_;
        double adults = std::exp(point_[startAdultsAt]);
        double number = adults * growth.juvenileWeightG / space_.startWeightG_;
        for (int season = 0; season < history_.seasons(); ++season) {
            const double rest = point_[juvenilesAt + season] - adults / unit_;
            const double tail = std::exp(-std::abs(rest));
            const double juveniles = unit_ * (std::max(rest, 0.0) + std::log1p(tail));
            const double total = adults + juveniles;
            if (!(history_.catchT[season] < mostFraction * total && adults > 0))
                return false;
            const auto z = valueAt(history_.climate, season);
            const double q = z ? std::exp(strength_ * (*z - strength_ / 2)) : 1;
            const Step& step = steps[season] = {
                number,
                adults,
                juveniles,
                std::log(juveniles),
                (rest > 0 ? 1 : tail) / (1 + tail),
                q,
                1 - history_.catchT[season] / total,
                std::clamp(survival_ - space_.mortality_.sensitivity * (q - 1), 0.0, 1.0),
                std::max(0.0, growth.fordAlphaG / growth.juvenileWeightG *
                                  (1 - growth.alphaSensitivity * (q - 1))),
                std::max(0.0, growth.fordRho * (1 - growth.rhoSensitivity * (q - 1)))};
            number = step.escaping * step.survival * (number + juveniles);
            adults = step.alpha * number + step.rho * step.escaping * step.survival * total;
        }
        return true;
    }

    /// Returns the log density, and its gradient by the logs of the parameters.
    double backward(std::span<double> gradient) {
        gradient_ = gradient;
        std::ranges::fill(gradient, 0);
        for (int index = 0; index < estimatedCount; ++index)
            addNormal(std::log(parameters_[index] / space_.priors_[index].median),
                      space_.priors_[index].logDeviation, gradient[index]);
        addNormal(point_[startAdultsAt] - std::log(adultShare * space_.typicalT_), startDeviation,
                  gradient[startAdultsAt]);

        for (const Estimated scale :
             {Estimated::Sigma, Estimated::BiomassError, Estimated::SsbError})
            logs_[scale] = point_[int(scale)];
        logs_[Estimated::P1] =
            std::log(parameters_[Estimated::P1] * space_.growth_.juvenileWeightG * tonnesPerGram);
        Slopes by;
        Slopes bySpawning;
        for (int season = history_.seasons() - 1; season >= 0; --season) {
            const Step& step = steps[season];
            by = beforeGrowth(step, by);
            by.adults += bySpawning.adults;
            by.q += bySpawning.q;
            addSurveys(season, by);
            double byLogJuveniles = by.juveniles * step.juveniles;
            if (season > 0)
                bySpawning = addRecruitment(season - 1, byLogJuveniles);
            else
                addNormal(step.logJuveniles - std::log((1 - adultShare) * space_.typicalT_),
                          startDeviation, byLogJuveniles);
            // The density of y is that of ln J times the derivative of ln J by y.
            const double stretch = step.passing * unit_ / step.juveniles;
            logDensity_ += std::log(stretch);
            gradient[juvenilesAt + season] = (byLogJuveniles - 1) * stretch + 1 - step.passing;
            by.adults -= gradient[juvenilesAt + season] / unit_;
            if (const auto z = valueAt(history_.climate, season)) {
                const double cv = parameters_[Estimated::ClimateCv];
                slopeBy(Estimated::ClimateCv) +=
                    by.q * step.q * (*z - strength_) * cv * cv / (1 + cv * cv) / strength_;
            }
        }
        gradient[startAdultsAt] += by.adults * steps[0].adults + by.number * steps[0].number;
        return logDensity_;
    }

private:
    // Derivatives of the log density by one season's quantities.
    struct Slopes {
        double number = 0;
        double adults = 0;
        double juveniles = 0;
        double q = 0;
    };

    double& slopeBy(Estimated which) { return gradient_[int(which)]; }

    void addNormal(double miss, double deviation, double& slope) {
        logDensity_ -= miss * miss / (2 * deviation * deviation);
        slope -= miss / (deviation * deviation);
    }

    // From the slopes by the next season's number and adults.
    Slopes beforeGrowth(const Step& step, const Slopes& next) {
        const tradeoff::Growth& growth = space_.growth_;
        const double total = step.adults + step.juveniles;
        const double fish = step.number + step.juveniles;
        const double staying = step.escaping * step.survival;
        const double byNumber = next.number + next.adults * step.alpha;
        const double byStaying = byNumber * fish + next.adults * step.rho * total;
        const double byTotal = next.adults * step.rho * staying +
                               byStaying * step.survival * (1 - step.escaping) / total;
        Slopes by{byNumber * staying, byTotal, byTotal + byNumber * staying};
        if (step.survival > 0 && step.survival < 1) {
            slopeBy(Estimated::MortalityPerYear) -= byStaying * step.escaping * survival_ *
                                                    parameters_[Estimated::MortalityPerYear] / 2;
            by.q -= byStaying * step.escaping * space_.mortality_.sensitivity;
        }
        if (step.alpha > 0)
            by.q -= next.adults * staying * fish * growth.fordAlphaG / growth.juvenileWeightG *
                    growth.alphaSensitivity;
        if (step.rho > 0)
            by.q -= next.adults * staying * total * growth.fordRho * growth.rhoSensitivity;
        return by;
    }

    // The next season's juveniles are lognormal about the curve.
    Slopes addRecruitment(int season, double& byLogJuveniles) {
        const Step& step = steps[season];
        const bool isLinear = space_.recruitment_.response == tradeoff::Response::Linear;
        const bool isFirstHalf = history_.halfOf(season) == 0;
        const double sigma = parameters_[Estimated::Sigma];
        const double crowding =
            parameters_[Estimated::P2] * step.adults * (isLinear ? step.q : std::exp(step.q - 1));
        const auto [logLeft, slope] = logUncrowded(space_.recruitment_.form, crowding);
        const double miss =
            steps[season + 1].logJuveniles -
            (logs_[Estimated::P1] + (isFirstHalf ? point_[int(Estimated::SeasonFactor)] : 0) +
             std::log(step.adults) + logLeft - sigma * sigma / 2);
        addNormal(miss, sigma, byLogJuveniles);
        logDensity_ -= logs_[Estimated::Sigma];
        const double byCentre = miss / (sigma * sigma);
        slopeBy(Estimated::Sigma) += miss * byCentre - miss - 1;
        slopeBy(Estimated::P1) += byCentre;
        slopeBy(Estimated::SeasonFactor) += isFirstHalf ? byCentre : 0;
        slopeBy(Estimated::P2) += byCentre * slope * crowding;
        return {.adults = byCentre * (1 + slope * crowding) / step.adults,
                .q = byCentre * slope * crowding / (isLinear ? step.q : 1)};
    }

    void addSurveys(int season, Slopes& by) {
        // Returns the slope by the model's biomass.
        const auto add = [&](const Series& surveys, double modelT, Estimated error) {
            const auto survey = valueAt(surveys, season);
            if (!survey)
                return 0.0;
            const double miss = std::log(*survey / modelT) / parameters_[error];
            const double pull = 5 * miss / (4 + miss * miss);
            logDensity_ += logSurveyDensity(miss) - logs_[error];
            slopeBy(error) += pull * miss - 1;
            return pull / (parameters_[error] * modelT);
        };
        const Step& step = steps[season];
        const double byTotal =
            add(history_.biomassT, step.adults + step.juveniles, Estimated::BiomassError);
        by.adults += byTotal + add(history_.spawnersT, step.adults, Estimated::SsbError);
        by.juveniles += byTotal;
    }

    const StateSpace& space_;
    const tradeoff::History& history_;
    std::span<const double> point_;
    Parameters parameters_;
    Parameters logs_{};
    double strength_;
    double survival_;
    double unit_;
    std::span<double> gradient_;
    double logDensity_ = 0;

public:
    std::vector<Step> steps;
};

StateSpace::StateSpace(const tradeoff::Scenario& scenario, RecruitmentForm form)
    : history_(scenario.history), growth_(scenario.growth),
      mortality_(scenario.mortality), recruitment_{.response = scenario.recruitment.response,
                                                   .form = form},
      typicalT_(typicalBiomass(history_)), startWeightG_(meanAdultWeightG(scenario)) {
    const Parameters usual{{1.5 / (growth_.juvenileWeightG * tonnesPerGram),
                            1 / (adultShare * typicalT_), 0.6, 0.5, 0.15, 0.25,
                            tradeoff::yearlyMortality(mortality_.fraction), 0.2}};
    for (int index = 0; index < estimatedCount; ++index) {
        priors_[index] =
            scenario.priors.of[index].over({usual[index], tradeoff::usualLogDeviations[index]});
    }
}

Stock StateSpace::startStock(double adultsNormal, double juvenilesNormal) const {
    const double adults = adultShare * typicalT_ * std::exp(startDeviation * adultsNormal);
    return {adults / (startWeightG_ * tonnesPerGram), adults,
            (1 - adultShare) * typicalT_ * std::exp(startDeviation * juvenilesNormal)};
}

Target StateSpace::target() const {
    return {std::bind_front(&StateSpace::logDensity, this),
            std::bind_front(&StateSpace::startPoint, this), juvenilesAt + history_.seasons(),
            juvenilesAt + history_.seasons()};
}

// The data fix the recruitment of a typical stock far better than P1, which moves with P2 and s. So
// that is the first coordinate. The change has a Jacobian of 1.
double StateSpace::productivityOffset(double p2PerT, double logSeasonFactor) const {
    return -logUncrowded(recruitment_.form, p2PerT * adultShare * typicalT_).first -
           logSeasonFactor / 2;
}

Parameters StateSpace::parametersAt(std::span<const double> point) const {
    Parameters parameters;
    for (int index = 0; index < estimatedCount; ++index)
        parameters[index] = std::exp(point[index]);
    parameters[Estimated::P1] *= std::exp(
        productivityOffset(parameters[Estimated::P2], point[int(Estimated::SeasonFactor)]));
    return parameters;
}

double StateSpace::logDensity(std::span<const double> point, std::span<double> gradient) const {
    Sweep sweep(*this, point);
    if (!sweep.forward())
        return -HUGE_VAL;
    const double value = sweep.backward(gradient);
    const double crowding = std::exp(point[int(Estimated::P2)]) * adultShare * typicalT_;
    gradient[int(Estimated::P2)] -=
        gradient[0] * logUncrowded(recruitment_.form, crowding).second * crowding;
    gradient[int(Estimated::SeasonFactor)] -= gradient[0] / 2;
    return value;
}

std::vector<Stock> StateSpace::stocksAt(std::span<const double> point) const {
    Sweep sweep(*this, point);
    sweep.forward();
    return transformed(sweep.steps, [&](const Step& step) {
        return Stock{step.number / (growth_.juvenileWeightG * tonnesPerGram), step.adults,
                     step.juveniles};
    });
}

// Each season gets the juveniles that bring the stock near its survey, and well above its catch.
std::vector<double> StateSpace::startPoint(std::span<const double> normals) const {
    std::vector<double> point(normals.size());
    for (int index = 0; index < estimatedCount; ++index)
        point[index] =
            std::log(priors_[index].median) + priors_[index].logDeviation * normals[index] / 2;
    point[0] -= productivityOffset(std::exp(point[int(Estimated::P2)]),
                                   point[int(Estimated::SeasonFactor)]);
    const Parameters parameters = parametersAt(point);
    const tradeoff::Model model = modelOf(parameters);
    Stock stock = startStock(normals[startAdultsAt] / 2, 0);
    point[startAdultsAt] = std::log(stock.adults);
    for (int season = 0; season < history_.seasons(); ++season) {
        const double aim = valueAt(history_.biomassT, season).value_or(typicalT_) *
                           std::exp(normals[juvenilesAt + season] / 10);
        stock.juveniles =
            std::max({aim - stock.adults, aim / 10, 1.5 * history_.catchT[season] - stock.adults});
        const double unit = unitShare * typicalT_;
        point[juvenilesAt + season] =
            stock.total() / unit + std::log(-std::expm1(-stock.juveniles / unit));
        stock = next(model, parameters, stock, season, 0);
    }
    return point;
}

tradeoff::Model StateSpace::modelOf(const Parameters& parameters) const {
    tradeoff::Recruitment recruitment = recruitment_;
    recruitment.p1PerT = parameters[Estimated::P1];
    recruitment.p2PerT = parameters[Estimated::P2];
    recruitment.seasonFactors = {parameters[Estimated::SeasonFactor], 1};
    return {growth_,
            {tradeoff::seasonalMortality(parameters[Estimated::MortalityPerYear]),
             mortality_.sensitivity},
            recruitment,
            {}};
}

double StateSpace::qOf(const Parameters& parameters, int season) const {
    const auto z = valueAt(history_.climate, season);
    const double strength = tradeoff::logDeviation(parameters[Estimated::ClimateCv]);
    return z ? std::exp(strength * (*z - strength / 2)) : 1;
}

Stock StateSpace::next(const tradeoff::Model& model, const Parameters& parameters,
                       const Stock& stock, int season, double normal) const {
    const double fraction =
        std::min(mostFraction, tradeoff::perBiomass(history_.catchT[season], stock.total()));
    const double sigma = parameters[Estimated::Sigma];
    Stock after = model.next(stock, fraction, qOf(parameters, season), history_.halfOf(season));
    after.juveniles *= std::exp(sigma * (normal - sigma / 2));
    return after;
}

} // namespace pesca::conditioning
