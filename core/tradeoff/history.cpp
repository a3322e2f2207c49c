#include "core/tradeoff/history.h"

#include "core/common/limits.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/common/year_span.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/model.h"
#include "core/tradeoff/state/state.h"

#include <QCryptographicHash>

namespace pesca::tradeoff {
namespace {

FieldSpec historySpec(const History& history, const char* key, const QString& label,
                      const QString& help, Range range = {}) {
    return {.key = key,
            .label = label,
            .range = range,
            .help = help,
            .scope = Scope::FileOnly,
            .length = {0, limits::timeSteps},
            .isUnused = history.catchT.empty()};
}

FieldSpec asColumn(FieldSpec spec, const Unit& unit = {}, Scope scope = Scope::Everywhere) {
    spec.unit = unit;
    spec.scope = scope;
    return spec;
}

void declareCatchesAndSurveys(FieldVisitor& visitor, History& history) {
    Series catches(history.catchT.begin(), history.catchT.end());
    for (const int season : history.lacksCatch)
        catches[season].reset();
    if (visitor.series(
            catches,
            asColumn(historySpec(history, "catch_t", Tr::tr("Catch"),
                                 Tr::tr("Of each season. The last is nan while that season is "
                                        "open: it has had its survey, and not yet its catch."),
                                 {0, mostTonnes}),
                     units::thousandTonnes()))) {
        history.catchT.clear();
        history.lacksCatch.clear();
        for (const std::optional<double>& tonnes : catches) {
            if (!tonnes)
                history.lacksCatch.push_back(history.seasons());
            history.catchT.push_back(tonnes.value_or(0));
        }
    }
    const auto surveySpec = [&](const char* key, const QString& label) {
        return asColumn(
            historySpec(history, key, label,
                        Tr::tr("At the start of each season, with nan where there was no survey."),
                        positiveUpTo(mostTonnes)),
            units::thousandTonnes());
    };
    visitor.series(history.biomassT, surveySpec("biomass_t", Tr::tr("Biomass")));
    visitor.series(history.spawnersT, surveySpec("ssb_t", Tr::tr("Spawning biomass")));
}

// The window shows the index in its own units, where they are known.
void declareIndex(FieldVisitor& visitor, History& history) {
    const bool hasUnits = history.climateMean && history.climateSd;
    visitor.series(history.climate,
                   asColumn(historySpec(history, "climate", Tr::tr("Standardised index"),
                                        Tr::tr("Standardised over its whole record."), {-50, 50}),
                            {}, hasUnits ? Scope::FileOnly : Scope::Everywhere));
    const double centre = history.climateMean.value_or(0);
    const double spread = history.climateSd.value_or(1);
    const Series shown = transformed(history.climate, [&](std::optional<double> z) {
        return z ? std::optional(std::round(100 * (centre + spread * *z)) / 100) : z;
    });
    if (Series typed = shown;
        hasUnits &&
        visitor.series(typed, asColumn(historySpec(history, "index", Tr::tr("Climate index"),
                                                   Tr::tr("In its own units."),
                                                   {centre - 10 * spread, centre + 10 * spread}),
                                       {}, Scope::WindowOnly))) {
        history.climate.resize(typed.size());
        for (int season = 0; season < int(typed.size()); ++season) {
            if (const auto value = typed[season]; value != valueAt(shown, season))
                history.climate[season] =
                    value ? std::optional(std::round(1e4 * (*value - centre) / spread) / 1e4)
                          : value;
        }
    }
    visitor.number(history.climateAutocorrelation,
                   historySpec(history, "climate_autocorrelation", Tr::tr("Autocorrelation"),
                               Tr::tr("Of that record, from one season to the next."),
                               {-1, 1, true, true}));
    visitor.number(history.climateMean,
                   historySpec(history, "climate_mean", Tr::tr("Mean of the index"),
                               Tr::tr("Of its whole record, in its own units.")));
    visitor.number(history.climateSd,
                   historySpec(history, "climate_sd", Tr::tr("Standard deviation of the index"),
                               Tr::tr("Of its whole record, in its own units."),
                               positiveUpTo(1e6)));
    visitor.text(history.climateName, historySpec(history, "climate_name", Tr::tr("Name"),
                                                  Tr::tr("Of the climate index.")));
}

} // namespace

History History::part(int first, int end) const {
    History kept = *this;
    const auto cut = [&](auto& series) {
        if (!series.empty())
            series = std::vector(series.begin() + first, series.begin() + end);
    };
    cut(kept.catchT);
    for (Series* series : {&kept.biomassT, &kept.spawnersT, &kept.climate})
        cut(*series);
    kept.lacksCatch = isOpen() && end == seasons() && end > first ? std::vector{end - first - 1}
                                                                  : std::vector<int>();
    kept.firstYear = yearOf(first);
    kept.firstSeason = halfOf(first) + 1;
    return kept;
}

QString History::nameOf(int season) const {
    return seasonName(timeOf(season));
}

std::optional<double> History::surveyedT(int season) const {
    const auto total = valueAt(biomassT, season);
    const auto adults = valueAt(spawnersT, season);
    return total || !adults ? total : 2 * *adults;
}

std::optional<double> History::climateAt(int season) const {
    const auto last = std::ranges::find(climate.rbegin(), climate.rend(), true,
                                        &std::optional<double>::has_value);
    const auto lastSeason = int(climate.rend() - last) - 1;
    if (season <= lastSeason || lastSeason < 0)
        return valueAt(climate, season);
    return last->value_or(0) * std::pow(climateAutocorrelation, season - lastSeason);
}

std::optional<double> History::qAt(int season, double cv) const {
    const auto z = climateAt(season);
    return z ? std::optional(roundedTo(lognormalFactor(*z, logDeviation(cv)), 4)) : z;
}

QString History::digest() const {
    QStringList texts{nameOf(presentSeason()), QString::number(seasons())};
    for (int season = 0; season < seasons(); ++season) {
        for (const auto value : {std::optional(catchT[season]), valueAt(biomassT, season),
                                 valueAt(spawnersT, season), valueAt(climate, season)})
            texts << (value ? formatExact(*value) : QString());
    }
    return QCryptographicHash::hash(texts.join(' ').toUtf8(), QCryptographicHash::Sha256)
        .toHex()
        .left(12);
}

void declare(FieldVisitor& visitor, History& history) {
    visitor.group({.key = "history",
                   .label = Tr::tr("History"),
                   .columns = true,
                   .onStudyPage = true,
                   .rowName = Tr::tr("Season"),
                   .firstSeasonTime = history.timeOf(0)});
    declareCatchesAndSurveys(visitor, history);
    declareIndex(visitor, history);
    visitor.integer(history.firstYear,
                    asColumn(historySpec(history, "first_year", Tr::tr("First year"),
                                         Tr::tr("Of the first catch."), {1, 9999})));
    visitor.integer(history.firstSeason,
                    asColumn(historySpec(history, "first_season", Tr::tr("First season"),
                                         Tr::tr("Of the first catch."), {1, 2})));
    visitor.text(history.source, historySpec(history, "source", Tr::tr("Source"),
                                             Tr::tr("The file that it came from.")));

    visitor.group({.key = "condition", .label = Tr::tr("Fit to history"), .onStudyPage = true});
    visitor.integer(
        history.heldOutSeasons,
        {.key = "held_out_seasons",
         .label = Tr::tr("Last seasons to predict, as a test"),
         .range = {1, 100},
         .help = Tr::tr("The model is fitted again without them, and must predict their surveys."),
         .whenEmpty = Tr::tr("none")});
}

void checkHistory(const History& history) {
    for (const auto& [series, key] :
         {std::pair(&history.biomassT, "biomass_t"), std::pair(&history.spawnersT, "ssb_t"),
          std::pair(&history.climate, "climate")}) {
        if (!series->empty() && int(series->size()) != history.seasons())
            reject(QString("history.") + key,
                   Tr::tr("There are %1 values for %2 seasons. Give one for each season, "
                          "with nan for a gap.")
                       .arg(series->size())
                       .arg(history.seasons()));
    }
    const int last = history.seasons() - 1;
    if (history.isOpen() &&
        (history.lacksCatch.front() != last ||
         (!valueAt(history.biomassT, last) && !valueAt(history.spawnersT, last))))
        reject("history.catch_t",
               Tr::tr("%1 has no catch. Give it, or 0 for a closure: only the last season "
                      "may be open, once it has had its survey.")
                   .arg(history.nameOf(history.lacksCatch.front())));
}

} // namespace pesca::tradeoff
