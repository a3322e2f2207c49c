#include "core/tradeoff/climate_environment.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "core/statistics/summaries.h"

namespace pesca {
namespace {

tradeoff::HistoryEnvironment historyOf(const ClimateIndex& index, double cv) {
    tradeoff::HistoryEnvironment history{.index = {},
                                         .firstYear = index.seasons.front().year,
                                         .firstSeason = index.seasons.front().season,
                                         .cv = cv};
    // Ten digits keep the noise of the means out of the saved file.
    for (const SeasonIndex& season : index.seasons) {
        history.index.resize(std::size_t(2 * (season.time() - index.seasons.front().time())));
        history.index.emplace_back(roundedTo(season.index, 10));
    }
    history.indexMean = roundedTo(index.scale().mean, 10);
    history.indexSd = roundedTo(index.scale().sd, 10);
    return history;
}

Source sourceOf(const QString& name, const ClimateIndex& index, bool hasFittedCv) {
    QStringList sentences{Tr::tr("Seasonal means of %1, from %2 to %3, read from %4.")
                              .arg(index.name, index.seasons.front().label(),
                                   index.seasons.back().label(), index.source)};
    if (index.baseline)
        sentences << Tr::tr("Anomalies from the means of %1–%2.")
                         .arg(index.baseline->first)
                         .arg(index.baseline->last);
    if (index.reversed)
        sentences << Tr::tr("The sign is reversed.");
    sentences << (hasFittedCv ? Tr::tr("The CV of Q is that of the fit to history.")
                              : Tr::tr("The CV of Q is assumed."));
    return {"environment «" + name + "»", sentences.join(' ')};
}

} // namespace

std::vector<double> climateQ(const ClimateIndex& index, double cv) {
    std::vector<double> q = historyOf(index, cv).q();
    std::erase(q, 0);
    return q;
}

std::optional<double> fittedCvOf(const tradeoff::Scenario& scenario, const ClimateIndex& index) {
    const tradeoff::History& history = scenario.history;
    int shared = 0;
    for (const SeasonIndex& season : index.seasons) {
        const auto place = int(2 * (season.time() - history.timeOf(0)));
        const auto fitted = place >= 0 ? tradeoff::valueAt(history.climate, place) : std::nullopt;
        // A later copy of an index has a somewhat longer record, and revised last months.
        if (fitted)
            shared += std::abs(index.scale().zOf(season.index) - *fitted) < 0.1 ? 1 : -4;
    }
    const bool isSame = shared > 0 || (shared == 0 && index.name == history.climateName);
    return isSame ? scenario.fittedClimateCv() : std::nullopt;
}

tradeoff::Climate climateOf(const ClimateIndex& index, const ClimateMapping& mapping) {
    if (mapping.use == ClimateUse::Lognormal)
        return tradeoff::LognormalEnvironment{
            .mean = index.wholeRecord ? roundedTo(mean(climateQ(index, mapping.cv)), 3) : 1,
            .cv = mapping.cv,
            .autocorrelation = std::round(1e4 * index.autocorrelation) / 1e4};
    tradeoff::HistoryEnvironment history = historyOf(index, mapping.cv);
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
    const Source source = sourceOf(name, index, fittedCvOf(scenario, index) == mapping.cv);
    std::erase_if(scenario.about.sources,
                  [&](const Source& old) { return old.parameters == source.parameters; });
    scenario.about.sources.push_back(source);
    requireUsable(scenario);
    return scenario;
}

ClimateIndex climateIndexOf(const tradeoff::Scenario& scenario) {
    const tradeoff::OwnIndex& own = scenario.climateIndex;
    if (own.values.empty())
        return icen();
    return {own.name, own.name, seasonsOf(own.values, own.firstYear, own.firstSeason)};
}

tradeoff::Scenario withOwnIndex(tradeoff::Scenario scenario, const ClimateIndex& index) {
    scenario.climateIndex = {index.name, index.seasons.front().year, index.seasons.front().season,
                             historyOf(index, 0).index};
    return scenario;
}

} // namespace pesca
