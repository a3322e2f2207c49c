#include "core/tradeoff/calibration/recruitment.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "core/fields/field_edits.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/climate_environment.h"
#include "core/tradeoff/environments/climate_paths.h"

namespace pesca::calibration {
namespace {

constexpr double strongestClimate = 1.5; ///< k, at which the CV of Q is 2.9
/// P2·mean(S), at which Beverton-Holt's recruits no longer depend on the stock.
constexpr double strongestCrowding = 200;

// Every observation has its index.
double qOf(const RecruitmentFit& fit, const Spawning& seen, double strength) {
    return fit.options.climate ? qIn(*fit.options.climate, seen.period, strength).value() : 1;
}

// What multiplies ln P1, P2·mean(S) and ln s.
Numbers predictorsOf(const RecruitmentFit& fit, double spawnersT, int season, double q) {
    Numbers predictors{1, -spawnersT / fit.meanSpawnersT * concentration(fit.options.response, q)};
    if (fit.options.bySeason)
        predictors.push_back(season == 1 ? 1 : 0);
    return predictors;
}

double logUncrowded(tradeoff::RecruitmentForm form, double crowding) {
    return std::log(tradeoff::crowded(double(form), 1.0, crowding));
}

double logRatio(tradeoff::RecruitmentForm form, const Numbers& predictors,
                const Numbers& coefficients) {
    return coefficients[0] + logUncrowded(form, -predictors[1] * coefficients[1]) +
           (predictors.size() > 2 ? predictors[2] * coefficients[2] : 0);
}

Numbers predictorsOf(const RecruitmentFit& fit, const Spawning& seen, double strength) {
    return predictorsOf(fit, seen.spawnersT, seen.period.season, qOf(fit, seen, strength));
}

NumberTable designFor(const RecruitmentFit& fit, double strength) {
    Numbers design;
    for (const Spawning& seen : fit.observations)
        std::ranges::copy(predictorsOf(fit, seen, strength), std::back_inserter(design));
    return {int(design.size() / fit.observations.size()), design};
}

// Without a strength k, it is estimated too. The search starts from Ricker's regression at the best
// of a grid of k, since the misfit may have several valleys. It allows a negative k, so that an
// index that works the other way round shows as such.
std::optional<Regression> regress(const RecruitmentFit& fit, const Numbers& y,
                                  std::optional<double> strength, const Job& job) {
    const bool isLinear = fit.options.form == tradeoff::RecruitmentForm::Ricker;
    if (isLinear && strength)
        return fitLinear(designFor(fit, *strength), y);
    CurveModel model;
    double best = HUGE_VAL;
    for (const double tried : strength ? Numbers{*strength} : evenlySpaced(-1.2, 1.2, 25)) {
        if (const auto linear = fitLinear(designFor(fit, tried), y);
            linear && linear->sigma < best) {
            best = linear->sigma;
            model.start = linear->coefficients;
            if (!strength)
                model.start.push_back(tried);
        }
    }
    if (model.start.empty())
        return {};
    model.lower = Numbers(model.start.size(), -HUGE_VAL);
    model.upper = Numbers(model.start.size(), HUGE_VAL);
    if (!isLinear) {
        model.start[1] = 1;
        model.lower[1] = 0;
        model.upper[1] = strongestCrowding;
    }
    if (!strength) {
        model.lower.back() = -strongestClimate;
        model.upper.back() = strongestClimate;
    }
    model.predict = [&](const Numbers& coefficients) {
        return transformed(fit.observations, [&](const Spawning& seen) {
            return logRatio(fit.options.form,
                            predictorsOf(fit, seen, strength.value_or(coefficients.back())),
                            coefficients);
        });
    };
    return fitCurve(model, y, job);
}

void judgeStrength(RecruitmentFit& fit, const Fitted& strength) {
    constexpr double searchError = 1e-5;
    if (strength.value < -searchError) {
        fit.obstacle =
            Tr::tr("These data fit best if a high index favours recruitment, and the model takes "
                   "high as bad. Fit without the index, try a lag, or give the CV.");
        return;
    }
    if (strength.value > strongestClimate - 1e-6) {
        fit.obstacle = Tr::tr("These data do not determine the CV of Q. Give it a value.");
        return;
    }
    fit.climateCv = strength.mapped([](double k) { return cvOf(std::max(k, 0.0)); });
    if (strength.interval && strength.interval->low <= 0)
        fit.warnings << Tr::tr("The effect of the climate is not clear: the interval of its CV "
                               "reaches zero.");
}

void judge(RecruitmentFit& fit) {
    const double crowding = fit.regression.coefficients[1];
    fit.isDetermined = fit.options.form == tradeoff::RecruitmentForm::Ricker ||
                       (crowding > 1e-6 && crowding < 0.99 * strongestCrowding);
    if (!fit.isDetermined && crowding > 1)
        fit.obstacle = Tr::tr("Recruits do not rise with the stock in these data, so they do not "
                              "determine P1 and P2 of this curve. Add years of a small stock.");
    else if (crowding <= 0 || !fit.isDetermined)
        fit.obstacle = Tr::tr("Recruits per tonne do not fall as the stock grows, so P2 is not "
                              "positive and the model's stock would have no ceiling. Try other "
                              "years.");
    else if (fit.p2PerT.interval && fit.p2PerT.interval->low <= 0)
        fit.warnings << Tr::tr("The interval of P2 includes zero: these data say little about how "
                               "large the stock can grow.");
}

QString describeMethod(const RecruitmentFit& fit, bool withSigma) {
    QStringList sentences{Tr::tr("A fit of the %1 curve to %2, with %3 observations.")
                              .arg(curveName(fit.options.form), withoutFolders(fit.source),
                                   QString::number(fit.observations.size()))};
    if (fit.isYearly())
        sentences << Tr::tr("A year's recruits are shared between the seasons by their factors.");
    if (fit.hasYears)
        sentences << Tr::tr("From %1 to %2.")
                         .arg(fit.observations.front().period.text(),
                              fit.observations.back().period.text());
    if (fit.options.lag != 0)
        sentences << Tr::tr("Lag: %1.").arg(fit.options.lag);
    if (fit.climateCv && fit.options.climate)
        sentences << Tr::tr("Climate index %1, with a CV of Q of %2.")
                         .arg(fit.options.climate->name, formatNumber(fit.climateCv->value));
    if (withSigma && !fit.options.climate)
        sentences << Tr::tr("σ leaves out what the environment's Q adds.");
    if (withSigma)
        sentences << Tr::tr("P1 is the regression's times exp(σ²/2).");
    return sentences.join(' ');
}

void addClimate(tradeoff::Scenario& scenario, const ClimateIndex& climate, double cv) {
    const auto history = std::get<tradeoff::HistoryEnvironment>(climateOf(climate, {.cv = cv}));
    for (tradeoff::Environment& environment : scenario.environments) {
        auto* own = std::get_if<tradeoff::HistoryEnvironment>(&environment.climate);
        if (own != nullptr && own->index == history.index) {
            own->cv = cv;
            return;
        }
    }
    scenario.environments.push_back(
        {uniqueName(climate.name, scenario.environmentNames()), history});
}

} // namespace

double RecruitmentFit::meanP1PerT() const {
    return p1PerT.value * std::exp(sigma() * sigma() / 2);
}

Fitted RecruitmentFit::curve(double spawnersT, int season) const {
    return regression
        .estimate(
            std::bind_front(logRatio, options.form, predictorsOf(*this, spawnersT, season, 1)))
        .mapped([&](double ratio) { return spawnersT * std::exp(ratio); });
}

Fitted RecruitmentFit::newCount(double spawnersT, int season) const {
    return regression
        .prediction(
            std::bind_front(logRatio, options.form, predictorsOf(*this, spawnersT, season, 1)))
        .mapped([&](double ratio) { return spawnersT * std::exp(ratio); });
}

RecruitmentFit regressRecruitment(RecruitmentFit fit, const Job& job) {
    const RecruitmentOptions& options = fit.options;
    if (auto& climate = fit.options.climate) // or else each step of the search would work it out
        climate->wholeRecord = climate->scale();
    const bool fitsStrength = options.climate && !options.climateCv;
    const std::size_t fewest = 3 + int(options.bySeason) + int(fitsStrength);
    if (fit.observations.size() < fewest)
        throw InputError(Tr::tr("%1 gives %2 pairs of spawning biomass and recruits, and this fit "
                                "needs at least %3. Check the years and the columns.")
                             .arg(fit.source, QString::number(fit.observations.size()),
                                  QString::number(fewest)));
    Numbers y;
    for (const Spawning& seen : fit.observations) {
        y.push_back(std::log(seen.recruits / seen.spawnersT));
        fit.meanSpawnersT += seen.spawnersT / double(fit.observations.size());
    }
    double strength = logDeviation(options.climateCv.value_or(0));
    auto regression = regress(fit, y, fitsStrength ? std::nullopt : std::optional(strength), job);
    if (!regression || !std::isfinite(std::exp(regression->coefficients[0])))
        throw InputError(Tr::tr("The data of %1 do not determine this curve. They need different "
                                "spawning biomasses, and both seasons for a fit by season.")
                             .arg(fit.source));
    if (const auto correlation = fit.hasYears ? regression->widenForRuns() : std::nullopt)
        fit.warnings << Tr::tr("Good and bad recruitments come in runs (autocorrelation %1), which "
                               "widens the intervals. Consider the years of one regime.")
                            .arg(formatNumber(*correlation, 2));
    fit.regression = *regression;
    const auto exponential = [](double logarithm) { return std::exp(logarithm); };
    fit.p1PerT = regression->coefficient(0).mapped(exponential);
    fit.p2PerT = regression->coefficient(1).mapped([&](double b) { return b / fit.meanSpawnersT; });
    if (options.bySeason)
        fit.firstSeasonFactor = regression->coefficient(2).mapped(exponential);
    if (fitsStrength) {
        strength = regression->coefficients.back();
        judgeStrength(fit, regression->coefficient(int(regression->coefficients.size()) - 1));
    } else if (options.climate) {
        fit.climateCv = Fitted{*options.climateCv};
        if (const auto plain = regress(fit, y, 0, job); plain && plain->sigma < fit.sigma())
            fit.warnings << Tr::tr(
                                "With this CV the index makes the fit worse: without it, σ is %1.")
                                .arg(formatNumber(plain->sigma));
    }
    for (std::size_t index = 0; index < y.size(); ++index) {
        Spawning& seen = fit.observations[index];
        seen.q = qOf(fit, seen, strength);
        seen.expectedRecruits = seen.recruits * std::exp(-regression->residuals[index]);
    }
    judge(fit);
    return fit;
}

double sigmaBeyondClimate(const tradeoff::Scenario& scenario, int environment,
                          const RecruitmentFit& fit) {
    if (fit.options.climate)
        return fit.sigma();
    constexpr int paths = 500;
    const std::size_t seasons = std::min(scenario.simulation.seasons, 200);
    const tradeoff::ClimatePaths climate(scenario.environments.at(environment).climate,
                                         scenario.simulation.seed, 0, 0, {});
    Numbers concentrations(paths * seasons);
    for (int path = 0; path < paths; ++path)
        climate.draw(path, std::span(concentrations).subspan(path * seasons, seasons));
    for (double& q : concentrations)
        q = concentration(scenario.recruitment.response, q);
    // The variance that Q gives to ln R, over the spawning biomasses that were observed.
    double variance = 0;
    for (const Spawning& seen : fit.observations) {
        const double deviation =
            standardDeviation(transformed(concentrations, [&](double concentration) {
                return logUncrowded(fit.options.form,
                                    fit.p2PerT.value * seen.spawnersT * concentration);
            }));
        variance += deviation * deviation / double(fit.observations.size());
    }
    return std::sqrt(std::max(0.0, fit.sigma() * fit.sigma() - variance));
}

tradeoff::Scenario withRecruitment(tradeoff::Scenario scenario, const RecruitmentFit& fit,
                                   bool withSigma, int environment) {
    if (!fit.obstacle.isEmpty())
        throw InputError(fit.obstacle);
    scenario.uncertainty = {.environment =
                                scenario.uncertainty.environment}; // its draws are of other curves
    tradeoff::Recruitment& recruitment = scenario.recruitment;
    recruitment.form = fit.options.form;
    QStringList keys{"recruitment.p1_per_t", "recruitment.p2_per_t"};
    recruitment.p1PerT = fit.p1PerT.value;
    recruitment.p2PerT = fit.p2PerT.value;
    if (withSigma) {
        recruitment.sigma = sigmaBeyondClimate(scenario, environment, fit);
        recruitment.p1PerT *= std::exp(recruitment.sigma * recruitment.sigma / 2);
        keys << "recruitment.sigma";
    }
    if (fit.isYearly()) {
        const double shares = recruitment.seasonFactors[0] + recruitment.seasonFactors[1];
        recruitment.p1PerT /= shares > 0 ? shares : 1;
    } else {
        // One curve through both seasons' data already holds their mean success.
        recruitment.seasonFactors = {fit.firstSeasonFactor ? fit.firstSeasonFactor->value : 1, 1};
        keys << "recruitment.season_factors";
    }
    if (fit.options.climate && fit.climateCv) {
        recruitment.response = fit.options.response;
        addClimate(scenario, *fit.options.climate, fit.climateCv->value);
    }
    recordSource(scenario.about, keys, describeMethod(fit, withSigma));
    return scenario;
}

} // namespace pesca::calibration
