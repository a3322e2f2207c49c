#include "core/tradeoff/history_fit/history_checks.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/statistics/samples.h"
#include "core/tradeoff/history_fit/history_climate.h"
#include "core/tradeoff/history_fit/state_space.h"
#include "core/tradeoff/plausibility.h"

namespace pesca::history_fit {
namespace {

using tradeoff::History;
using tradeoff::Scenario;
using tradeoff::valueAt;

double largestSurvey(const History& history, int first, int last) {
    double largest = 0;
    for (int season = std::max(first, 0); season <= last; ++season)
        largest = std::max(largest, history.surveyedT(season).value_or(0));
    return largest;
}

// A stock renews itself and a survey errs, so one catch may pass its survey. Most of them cannot,
// and none can be twice every survey around it.
std::optional<QString> whyNoSuchCatches(const History& history) {
    const double everSeen = largestSurvey(history, 0, history.seasons());
    std::vector<double> shares;
    std::vector<int> impossible;
    for (int season = 0; season < history.seasons(); ++season) {
        if (const auto total = history.surveyedT(season))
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
    const double total = medianOf(knownValues(history.biomassT));
    const double adults = medianOf(knownValues(history.spawnersT));
    if (total == 0 || adults == 0 || (adults > 0.02 * total && adults < 2 * total))
        return {};
    return Tr::tr("A typical survey finds %1 of spawners and %2 in all, which cannot be one stock. "
                  "Check the units of those two columns.")
        .arg(formatTonnes(adults), formatTonnes(total));
}

// Where nearly all fish spawn, the surveys' errors alone put the spawners above the total half of
// the time. So the excess must also be beyond chance.
std::optional<QString> whySpawnersExceedTotal(const History& history) {
    std::vector<double> logRatios;
    for (int season = 0; season < history.seasons(); ++season) {
        const auto total = valueAt(history.biomassT, season);
        const auto adults = valueAt(history.spawnersT, season);
        if (total && adults)
            logRatios.push_back(std::log(*adults / *total));
    }
    const auto both = std::ssize(logRatios);
    const auto exceeding = std::ranges::count_if(logRatios, [](double log) { return log > 0; });
    if (exceeding < 2 || 2 * exceeding <= both ||
        (exceeding < both && mean(logRatios) * std::sqrt(both) < 2 * standardDeviation(logRatios)))
        return {};
    return Tr::tr("The spawners exceed the total biomass in %1 of the %2 seasons that have both. "
                  "Are the two columns swapped?")
        .arg(exceeding)
        .arg(both);
}

// The anchoveta's catches fell a hundredfold over 1982-1984, and a change of unit is a thousand at
// once.
std::optional<QString> whyCatchesChangeUnit(const History& history) {
    constexpr double steepest = 200;
    constexpr std::ptrdiff_t side = 3;
    std::vector<int> fished;
    for (int season = 0; season < history.seasons(); ++season) {
        if (history.catchT[season] > 0)
            fished.push_back(season);
    }
    const auto catchesIn = [&](std::ptrdiff_t first, std::ptrdiff_t end) {
        first = std::max<std::ptrdiff_t>(first, 0);
        return transformed(
            std::span(fished).subspan(first, std::min(end, std::ssize(fished)) - first),
            [&](int season) { return history.catchT[season]; });
    };
    for (std::ptrdiff_t at = 2; at + 1 < std::ssize(fished); ++at) {
        const auto [leastBefore, mostBefore] = std::ranges::minmax(catchesIn(at - side, at));
        const auto [leastAfter, mostAfter] = std::ranges::minmax(catchesIn(at, at + side));
        const double drop = mean(catchesIn(at - side, at)) / mean(catchesIn(at, at + side));
        const QString season = history.nameOf(fished[at]);
        if (drop > steepest && leastBefore > 30 * mostAfter)
            return Tr::tr("The catches drop about a thousandfold from %1 on. Check that they are "
                          "all in one unit.")
                .arg(season);
        if (drop < 1 / steepest && leastAfter > 30 * mostBefore)
            return Tr::tr("The catches rise about a thousandfold from %1 on. Check that they are "
                          "all in one unit.")
                .arg(season);
    }
    return {};
}

std::optional<QString> whyNoCatch(const History& history) {
    if (std::ranges::max(history.catchT) > 0)
        return {};
    return Tr::tr("There is no catch in any season, so the fit cannot tell what fishing does. "
                  "Check the column of catches.");
}

} // namespace

int surveyedSeasons(const History& history, int seasons) {
    int count = 0;
    for (int season = 0; season < seasons; ++season)
        count += int(history.surveyedT(season).has_value());
    return count;
}

std::optional<QString> whyNoSuchSurvey(const Scenario& scenario, std::optional<double> totalT,
                                       std::optional<double> spawnersT) {
    const double typicalT = StateSpace(scenario).typicalT;
    for (const double tonnes : {totalT.value_or(typicalT), spawnersT.value_or(typicalT)}) {
        if (tonnes <= 0 || isFarFrom(tonnes, typicalT))
            return Tr::tr("A survey of %1 is far from the %2 that is usual for this stock.")
                       .arg(formatTonnes(tonnes), formatTonnes(typicalT)) +
                   (tonnes > 0 ? ' ' + likelyUnitSlip(tonnes / typicalT) : QString());
    }
    return {};
}

std::optional<QString> whyNotFittable(const Scenario& scenario) {
    const History& history = scenario.history;
    if (history.seasons() == 0)
        return Tr::tr("This scenario has no history yet. The fit needs a table with the catch of "
                      "each season, and surveys of the total or the spawning biomass.");
    const QString name = history.source.isEmpty() ? QString() : history.source + ": ";
    if (const int count = surveyedSeasons(history, history.presentSeason()); count < fewestSurveys)
        return name +
               Tr::tr(
                   "The fit needs surveys in at least %1 seasons, and there are %2. Add surveys of "
                   "the total or the spawning biomass, or check that their column was recognised.")
                   .arg(fewestSurveys)
                   .arg(count);
    const int present = history.presentSeason();
    if (const auto why = whyNoSuchSurvey(scenario, valueAt(history.biomassT, present),
                                         valueAt(history.spawnersT, present)))
        return history.nameOf(present) + ": " + *why;
    for (const auto check : {whySurveysDisagree, whySpawnersExceedTotal, whyNoCatch,
                             whyCatchesChangeUnit, whyNoSuchCatches}) {
        if (const auto why = check(history))
            return name + *why;
    }
    const double typicalT = StateSpace(scenario).typicalT;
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

} // namespace pesca::history_fit
