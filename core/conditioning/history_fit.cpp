#include "core/conditioning/history_fit.h"

#include "core/common/errors.h"
#include "core/common/notes.h"
#include "core/common/number_text.h"
#include "core/common/random.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/conditioning/history_table.h"
#include "core/conditioning/skill.h"
#include "core/tradeoff/plausibility.h"

namespace pesca::conditioning {
namespace {

using tradeoff::History;
using tradeoff::Scenario;
using tradeoff::valueAt;

int surveyedSeasons(const History& history, int seasons) {
    int count = 0;
    for (int season = 0; season < seasons; ++season)
        count += int(valueAt(history.biomassT, season) || valueAt(history.spawnersT, season));
    return count;
}

// The total biomass by the season's survey. Spawners are taken for half of it at the least.
std::optional<double> surveyedTotal(const History& history, int season) {
    if (const auto total = valueAt(history.biomassT, season))
        return total;
    const auto adults = valueAt(history.spawnersT, season);
    return adults ? std::optional(2 * *adults) : std::nullopt;
}

double largestSurvey(const History& history, int first, int last) {
    double largest = 0;
    for (int season = std::max(first, 0); season <= last; ++season)
        largest = std::max(largest, surveyedTotal(history, season).value_or(0));
    return largest;
}

// A stock renews itself and a survey errs, so one catch may pass its survey. Most of them cannot,
// and none can be twice every survey around it.
std::optional<QString> whyNoSuchCatches(const History& history) {
    const double everSeen = largestSurvey(history, 0, history.seasons());
    std::vector<double> shares;
    std::vector<int> impossible;
    for (int season = 0; season < history.seasons(); ++season) {
        if (const auto total = surveyedTotal(history, season))
            shares.push_back(history.catchT[season] / *total);
        const bool isSurveyed = largestSurvey(history, season - 2, season) > 0;
        if (history.catchT[season] >
            (isSurveyed ? 2 * largestSurvey(history, season - 2, season + 1) : 10 * everSeen))
            impossible.push_back(season);
    }
    if (const double typical = quantile(shares, 0.5); typical >= mostFraction)
        return Tr::tr("No stock could yield these catches: most are as large as the survey of "
                      "their season, or larger.") +
               ' ' + likelyUnitSlip(4 * typical);
    if (!impossible.empty())
        return Tr::tr("No stock could yield the catch of %1: it is more than twice what the "
                      "surveys around it found. Check that catch and those surveys.")
            .arg(listOfSeasons(history, impossible));
    return {};
}

std::optional<QString> whySurveysDisagree(const History& history) {
    const auto typical = [](const Series& series) {
        std::vector<double> values;
        for (const std::optional<double>& value : series) {
            if (value)
                values.push_back(*value);
        }
        return values.empty() ? 0 : quantile(values, 0.5);
    };
    const double total = typical(history.biomassT);
    const double adults = typical(history.spawnersT);
    if (total == 0 || adults == 0 || (adults > 0.02 * total && adults < 2 * total))
        return {};
    return Tr::tr("A typical survey finds %1 of spawners and %2 in all, which cannot be one stock. "
                  "Check the units of those two columns.")
        .arg(formatTonnes(adults), formatTonnes(total));
}

std::vector<Spread> spreadsOf(const std::vector<std::vector<Stock>>& paths,
                              const std::function<double(const Stock&)>& measure) {
    std::vector<Spread> spreads;
    for (std::size_t season = 0; season < paths.front().size(); ++season) {
        std::vector<double> values = transformed(
            paths, [&](const std::vector<Stock>& path) { return measure(path[season]); });
        spreads.push_back(pesca::spreadOf(values));
    }
    return spreads;
}

std::optional<HeldOutPrediction> predictHeldOut(const Scenario& whole, RecruitmentForm form,
                                                int known, const Job& job) {
    Scenario shorter = whole;
    shorter.history = whole.history.part(0, known);
    const CurveFit fit = fitCurve(shorter, form, job);
    if (!fit.convergence.isReached())
        return {};
    const StateSpace space(whole, form);
    const RandomStream noise(whole.simulation.seed, RandomPurpose::Particles, 2);
    std::vector<std::vector<Stock>> paths;
    for (int draw = 0; draw < drawsPerCurve; ++draw) {
        const tradeoff::Model model = space.modelOf(fit.draws[draw]);
        std::vector<Stock>& path = paths.emplace_back(1, fit.finalStocks[draw]);
        for (int season = known; season + 1 < whole.history.seasons(); ++season)
            path.push_back(space.next(model, fit.draws[draw], path.back(), season,
                                      noise.normal(draw, season)));
    }
    HeldOutPrediction prediction{judgesAdults(whole.history) ? spreadsOf(paths, &Stock::adults)
                                                             : spreadsOf(paths, &Stock::total)};
    Series medians(known);
    for (const Spread& spread : prediction.predictedT)
        medians.emplace_back(spread.median);
    prediction.rmsLogError = rmsLogError(whole.history, medians, known);
    return prediction;
}

} // namespace

Spread CurveFit::spreadOf(Estimated which) const {
    std::vector<double> values =
        transformed(draws, [&](const Parameters& draw) { return draw[which]; });
    return pesca::spreadOf(values);
}

Parameters CurveFit::medians() const {
    Parameters all;
    for (int index = 0; index < tradeoff::estimatedCount; ++index)
        all[index] = spreadOf(Estimated(index)).median;
    return all;
}

bool HistoryFit::estimates(Estimated which) const {
    const auto hasAny = [](const Series& series) {
        return std::ranges::any_of(series, &std::optional<double>::has_value);
    };
    return which == Estimated::BiomassError ? hasAny(history().biomassT)
           : which == Estimated::SsbError
               ? hasAny(history().spawnersT)
               : which != Estimated::ClimateCv || hasAny(history().climate);
}

double HistoryFit::leastError() const {
    return std::min(curves[0].rmsLogError.value_or(HUGE_VAL),
                    curves[1].rmsLogError.value_or(HUGE_VAL));
}

std::optional<QString> whyNotFittable(const Scenario& scenario) {
    const History& history = scenario.history;
    if (history.seasons() == 0)
        return Tr::tr("This scenario has no history yet. The fit needs a table with the catch of "
                      "each season, and surveys of the total or the spawning biomass.");
    const QString name = history.source.isEmpty() ? QString() : history.source + ": ";
    if (const int count = surveyedSeasons(history, history.seasons()); count < fewestSurveys)
        return name +
               Tr::tr(
                   "The fit needs surveys in at least %1 seasons, and there are %2. Add surveys of "
                   "the total or the spawning biomass, or check that their column was recognised.")
                   .arg(fewestSurveys)
                   .arg(count);
    if (const auto why = whySurveysDisagree(history))
        return name + *why;
    if (const auto why = whyNoSuchCatches(history))
        return name + *why;
    const double typicalT = StateSpace(scenario, RecruitmentForm::Ricker).typicalT();
    if (const auto why = tradeoff::whyNoRealCatch(mean(history.catchT), typicalT))
        return name + *why;
    if (const double m = scenario.mortality.fraction;
        !scenario.priors.of[Estimated::MortalityPerYear].median && (m == 0 || m == 1))
        return Tr::tr(
            "The prior of natural mortality is the scenario's, which must be above 0 and below 1.");
    if (const auto heldOut = history.heldOutSeasons;
        heldOut && surveyedSeasons(history, history.seasons() - *heldOut) < fewestSurveys)
        return Tr::
            tr("Without the last %1 seasons, fewer than %2 have a survey. Predict fewer seasons.")
                .arg(*heldOut)
                .arg(fewestSurveys);
    return {};
}

CurveFit fitCurve(const Scenario& scenario, RecruitmentForm form, const Job& job) {
    const StateSpace space(scenario, form);
    const std::uint64_t seed = scenario.simulation.seed;
    const PosteriorSample sample =
        samplePosterior(space.target(), drawsPerCurve, seed, std::uint32_t(form), job);
    CurveFit fit{form, sample.convergence};
    if (!fit.convergence.isReached())
        return fit;
    // No data bear on the last recruitment, so it is drawn here.
    const RandomStream noise(seed, RandomPurpose::Particles, 1);
    const int last = scenario.history.seasons() - 1;
    std::vector<std::vector<Stock>> paths;
    for (int row = 0; row < drawsPerCurve; ++row) {
        const std::span point(sample.draws.data() + std::ptrdiff_t(row) * sample.draws.columns(),
                              sample.draws.columns());
        const Parameters& parameters = fit.draws.emplace_back(space.parametersAt(point));
        std::vector<Stock>& path = paths.emplace_back(space.stocksAt(point));
        path.push_back(space.next(space.modelOf(parameters), parameters, path.back(), last,
                                  noise.normal(row, int(form))));
        fit.finalStocks.push_back(path.back());
    }
    fit.totalT = spreadsOf(paths, &Stock::total);
    fit.adultsT = spreadsOf(paths, &Stock::adults);
    const std::vector<Spread> numbers = spreadsOf(paths, &Stock::number);
    const std::vector<Spread> juveniles = spreadsOf(paths, &Stock::juveniles);
    for (std::size_t season = 0; season < numbers.size(); ++season)
        fit.medianStocks.push_back(
            {numbers[season].median, fit.adultsT[season].median, juveniles[season].median});
    fit.predictedT = predictEachSeason(space, fit.medians(), seed, job);
    fit.rmsLogError = rmsLogError(scenario.history, fit.predictedT);
    return fit;
}

HistoryFit fitHistory(const Scenario& scenario, const Job& job) {
    if (const auto why = whyNotFittable(scenario))
        throw InputError(*why);
    const History& history = scenario.history;
    const StateSpace space(scenario, RecruitmentForm::Ricker);
    HistoryFit fit{scenario, space.priors(), space.startWeightG()};
    const int known = history.seasons() - history.heldOutSeasons.value_or(0);
    const std::size_t stages = history.heldOutSeasons ? 4 : 2;
    for (const RecruitmentForm form : tradeoff::recruitmentForms)
        fit.curves[int(form)] = fitCurve(scenario, form, job.step(int(form), stages));
    fit.seasonalMeanError = rmsLogError(history, meansOfLikeSeasons(history, history.seasons()));
    if (history.heldOutSeasons && fit.converged()) {
        for (CurveFit& curve : fit.curves)
            curve.heldOut =
                predictHeldOut(scenario, curve.form, known, job.step(2 + int(curve.form), stages));
        fit.heldOutSeasonalMeanError =
            rmsLogError(history, meansOfLikeSeasons(history, known), known);
    }
    return fit;
}

Scenario essenceOfFit(const Scenario& scenario) {
    Scenario essence{.growth = scenario.growth,
                     .mortality = {.sensitivity = scenario.mortality.sensitivity},
                     .recruitment = {.response = scenario.recruitment.response},
                     .simulation = {.seed = scenario.simulation.seed},
                     .history = scenario.history,
                     .priors = scenario.priors};
    if (!whyNotFittable(scenario)) {
        const StateSpace space(scenario, RecruitmentForm::Ricker);
        essence.priors.of[Estimated::MortalityPerYear].median =
            space.priors()[Estimated::MortalityPerYear].median;
        essence.priors.startWeightG = space.startWeightG();
    }
    return essence;
}

} // namespace pesca::conditioning
