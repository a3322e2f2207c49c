#include "core/tradeoff/shock_settings.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/year_span.h"
#include "core/statistics/samples.h"

namespace pesca::tradeoff {

void declare(FieldVisitor& visitor, ShockSettings& shock) {
    visitor.group({.key = "shock",
                   .label = Tr::tr("One El Niño"),
                   .onStudyPage = true,
                   .rowName = Tr::tr("Season")});
    visitor.number(shock.strength,
                   {.key = "strength",
                    .label = Tr::tr("Strength of the episode"),
                    .range = positiveUpTo(100),
                    .help = Tr::tr("Q is multiplied by this while it lasts. It is an assumption."),
                    .whenEmpty = formatNumber(ShockSettings::usualStrength)});
    visitor.integer(shock.seasons, {.key = "seasons",
                                    .label = Tr::tr("Length of the episode"),
                                    .unit = units::seasons(),
                                    .range = {1, limits::timeSteps},
                                    .help = Tr::tr("Two seasons make a year."),
                                    .whenEmpty = QString::number(ShockSettings::usualSeasons)});
    visitor.text(shock.years, {.key = "years",
                               .label = Tr::tr("Years of the episode"),
                               .help = Tr::tr("As in 1997-1998. Q is then that of the climate "
                                              "index in those years, at the environment's CV.")});
    visitor.numbers(shock.q,
                    {.key = "q",
                     .label = Tr::tr("Q of each season"),
                     .range = positiveUpTo(100),
                     .help = Tr::tr("These values replace Q. 1 is normal, and higher is warmer."),
                     .length = {0, limits::timeSteps}});
    visitor.choice(shock.start,
                   {{"typical", Tr::tr("From a typical stock")}, {"now", Tr::tr("Now")}},
                   {.key = "start",
                    .label = Tr::tr("It starts"),
                    .help = Tr::tr("In the first counted season, or in the first of all.")});
}

void declare(FieldVisitor& visitor, OwnIndex& index) {
    visitor.group({.key = "climate_index", .label = Tr::tr("Climate index"), .isRecord = true});
    const auto spec = [&](const char* key, const QString& label, const QString& help,
                          Range range = {}) {
        return FieldSpec{.key = key,
                         .label = label,
                         .range = range,
                         .optional = true,
                         .help = help,
                         .length = {0, limits::timeSteps},
                         .isUnused = index.values.empty()};
    };
    visitor.series(index.values,
                   spec("values", Tr::tr("Climate index by season"),
                        Tr::tr("They take the place of ICEN for episodes and new environments."),
                        {-1e6, 1e6}));
    visitor.text(index.name, spec("name", Tr::tr("Name"), Tr::tr("Of the climate index.")));
    visitor.integer(index.firstYear,
                    spec("first_year", Tr::tr("Year"), Tr::tr("Of the first value."), {1, 9999}));
    visitor.integer(index.firstSeason,
                    spec("first_season", Tr::tr("Season"), Tr::tr("Of the first value."), {1, 2}));
}

void checkShock(const ShockSettings& shock, const OwnIndex& index) {
    if (!index.values.empty() && knownValues(index.values).size() < 2)
        reject("climate_index.values", Tr::tr("A climate history needs at least two seasons."));
    if (int(shock.strength || shock.seasons) + int(!shock.years.isEmpty()) + int(!shock.q.empty()) >
        1)
        reject(shock.q.empty() ? "shock.years" : "shock.q",
               Tr::tr("An episode is of one kind: a strength and a length, or years, or "
                      "values of Q. Keep one of them."));
    try {
        if (!shock.years.isEmpty())
            parseYearSpan(shock.years, Tr::tr("Years of the episode"));
    } catch (const InputError& error) {
        reject("shock.years", error.message());
    }
}

} // namespace pesca::tradeoff
