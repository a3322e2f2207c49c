#include "core/tradeoff/calibration/climate_environment.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/fields/field_tree.h"

#include <span>

namespace pesca {
namespace {

tradeoff::HistoryEnvironment historyOf(const ClimateIndex& index, double cv) {
    tradeoff::HistoryEnvironment history{.index = {},
                                         .firstYear = index.seasons.front().year,
                                         .firstSeason = index.seasons.front().season,
                                         .cv = cv};
    // Ten digits keep the noise of the means out of the saved file.
    for (const SeasonIndex& season : index.seasons)
        history.index.push_back(roundedTo(season.index, 10));
    return history;
}

Source sourceOf(const QString& name, const ClimateIndex& index, const ClimateMapping& mapping) {
    const ClimateIndex used = mapping.use == ClimateUse::Lognormal ? index : longestRun(index);
    QStringList sentences{Tr::tr("Seasonal means of %1, from %2 to %3, read from %4.")
                              .arg(index.name, used.seasons.front().label(),
                                   used.seasons.back().label(), index.source)};
    if (index.baseline)
        sentences << Tr::tr("Anomalies from the means of %1–%2.")
                         .arg(index.baseline->first)
                         .arg(index.baseline->last);
    if (index.reversed)
        sentences << Tr::tr("The sign is reversed.");
    sentences << Tr::tr("The CV of Q is assumed.");
    return {"environment «" + name + "»", sentences.join(' ')};
}

} // namespace

std::vector<double> climateQ(const ClimateIndex& index, double cv) {
    return historyOf(index, cv).q();
}

ClimateIndex longestRun(const ClimateIndex& index) {
    std::span<const SeasonIndex> longest;
    const std::span all(index.seasons);
    for (std::size_t start = 0, end = 1; end <= all.size(); ++end) {
        if (end < all.size() && all[end].follows(all[end - 1]))
            continue;
        if (end - start >= longest.size())
            longest = all.subspan(start, end - start);
        start = end;
    }
    ClimateIndex run = index;
    run.seasons.assign(longest.begin(), longest.end());
    return run;
}

tradeoff::Climate climateOf(const ClimateIndex& index, const ClimateMapping& mapping) {
    if (mapping.use == ClimateUse::Lognormal)
        return tradeoff::LognormalEnvironment{
            .cv = mapping.cv, .autocorrelation = std::round(1e4 * index.autocorrelation) / 1e4};
    tradeoff::HistoryEnvironment history = historyOf(longestRun(index), mapping.cv);
    history.sampling =
        mapping.use == ClimateUse::Replay ? tradeoff::Sampling::Replay : tradeoff::Sampling::Blocks;
    history.blockSeasons = mapping.blockSeasons;
    return history;
}

tradeoff::Scenario withClimate(tradeoff::Scenario scenario, const QString& name,
                               const ClimateIndex& index, const ClimateMapping& mapping) {
    std::vector<tradeoff::Environment>& all = scenario.environments;
    if (const auto same = std::ranges::find(all, name, &tradeoff::Environment::name);
        same != all.end())
        same->climate = climateOf(index, mapping);
    else if (all.size() < limits::listEntries)
        all.push_back({name, climateOf(index, mapping)});
    else
        throw InputError(Tr::tr("A list holds at most %1 entries.").arg(limits::listEntries));
    const Source source = sourceOf(name, index, mapping);
    std::erase_if(scenario.about.sources,
                  [&](const Source& old) { return old.parameters == source.parameters; });
    scenario.about.sources.push_back(source);
    if (const auto problem = firstProblem(scenario))
        throw InputError(problem->message);
    return scenario;
}

} // namespace pesca
