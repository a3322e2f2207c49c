#include "core/tradeoff/history.h"

#include "core/common/limits.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/tradeoff/state/state.h"

namespace pesca::tradeoff {

History History::part(int first, int end) const {
    History kept = *this;
    const auto cut = [&](auto& series) {
        if (!series.empty())
            series = std::vector(series.begin() + first, series.begin() + end);
    };
    cut(kept.catchT);
    for (Series* series : {&kept.biomassT, &kept.spawnersT, &kept.climate})
        cut(*series);
    kept.firstYear = yearOf(first);
    kept.firstSeason = halfOf(first) + 1;
    return kept;
}

QString History::nameOf(int season) const {
    return QString::number(yearOf(season)) + (halfOf(season) == 0 ? "-I" : "-II");
}

void declare(FieldVisitor& visitor, History& history) {
    visitor.group({.key = "history", .label = Tr::tr("History"), .isRecord = true}, [&] {
        const auto spec = [&](const char* key, const QString& label, const QString& help,
                              Range range = {}) {
            return FieldSpec{.key = key,
                             .label = label,
                             .range = range,
                             .optional = true,
                             .help = help,
                             .length = {0, limits::timeSteps},
                             .isUnused = history.catchT.empty()};
        };
        const QString ofSurveys =
            Tr::tr("At the start of each season, with nan where there was no survey.");
        visitor.numbers(history.catchT, spec("catch_t", Tr::tr("Catch"),
                                             Tr::tr("Of each season that the model is fitted to."),
                                             {0, mostTonnes}));
        visitor.series(history.biomassT,
                       spec("biomass_t", Tr::tr("Biomass"), ofSurveys, positiveUpTo(mostTonnes)));
        visitor.series(history.spawnersT, spec("ssb_t", Tr::tr("Spawning biomass"), ofSurveys,
                                               positiveUpTo(mostTonnes)));
        visitor.series(history.climate,
                       spec("climate", Tr::tr("Climate index"),
                            Tr::tr("Standardised over its whole record."), {-50, 50}));
        visitor.number(history.climateAutocorrelation,
                       spec("climate_autocorrelation", Tr::tr("Autocorrelation"),
                            Tr::tr("Of that record, from one season to the next."),
                            {-1, 1, true, true}));
        visitor.text(history.climateName,
                     spec("climate_name", Tr::tr("Name"), Tr::tr("Of the climate index.")));
        visitor.integer(history.firstYear, spec("first_year", Tr::tr("Year"),
                                                Tr::tr("Of the first catch."), {1, 9999}));
        visitor.integer(history.firstSeason, spec("first_season", Tr::tr("Season"),
                                                  Tr::tr("Of the first catch."), {1, 2}));
        visitor.text(history.source,
                     spec("source", Tr::tr("Source"), Tr::tr("The file that it came from.")));
    });
    visitor.group(
        {.key = "condition", .label = Tr::tr("Fit to history"), .onStudyPage = true}, [&] {
            visitor.integer(
                history.heldOutSeasons,
                {.key = "held_out_seasons",
                 .label = Tr::tr("Last seasons to predict, as a test"),
                 .range = {1, 100},
                 .help = Tr::tr(
                     "The model is fitted again without them, and must predict their surveys."),
                 .whenEmpty = Tr::tr("none")});
        });
}

std::optional<Problem> historyProblem(const History& history) {
    for (const auto& [series, key] :
         {std::pair(&history.biomassT, "biomass_t"), std::pair(&history.spawnersT, "ssb_t"),
          std::pair(&history.climate, "climate")}) {
        if (!series->empty() && int(series->size()) != history.seasons())
            return Problem{QString("history.") + key,
                           Tr::tr("There are %1 values for %2 seasons. Give one for each season, "
                                  "with nan for a gap.")
                               .arg(series->size())
                               .arg(history.seasons())};
    }
    return {};
}

} // namespace pesca::tradeoff
