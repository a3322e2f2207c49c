#include "ui/results/climate/climate_tool.h"

#include "core/fields/field_edits.h"

namespace pesca {

ClimateOptions declareClimateReading(calibration::ToolVisitor& visitor) {
    ClimateOptions options;
    visitor.choice(
        options.values,
        {{"detect", Tr::tr("Detect")},
         {"anomalies", Tr::tr("Anomalies")},
         {"temperatures", Tr::tr("Temperatures")}},
        {.key = "values",
         .label = Tr::tr("The values are"),
         .symbol = "KIND",
         .help = Tr::tr("Temperatures are turned into anomalies: each month less its own mean.")});
    options.baseline =
        visitor.years({.key = "baseline",
                       .label = Tr::tr("Baseline"),
                       .help = Tr::tr("The years whose monthly means count as normal."),
                       .isUnused = options.values == ClimateValues::Anomalies});
    options.years = visitor.yearsToUse();
    visitor.flag(options.reversed,
                 {.key = "reverse",
                  .label = Tr::tr("Warm is low in this index"),
                  .help = Tr::tr("As in the Southern Oscillation Index. Its sign is reversed.")});
    visitor.flag(options.keepsSign,
                 {.key = "keep-sign",
                  .help = Tr::tr("Do not reverse an index that is recognised as the SOI."),
                  .scope = Scope::FileOnly});
    return options;
}

ClimateAdoption declareClimateAdoption(calibration::ToolVisitor& visitor,
                                       const std::optional<ClimateIndex>& index) {
    ClimateAdoption adoption;
    ClimateMapping& mapping = adoption.mapping;
    if (visitor.scenario && index) {
        mapping.cv = fittedCvOf(*visitor.scenario, *index).value_or(mapping.cv);
        adoption.environment = uniqueName(index->name, visitor.scenario->environmentNames());
    }
    visitor.choice(mapping.use,
                   {{"blocks", Tr::tr("History, resampled in blocks")},
                    {"replay", Tr::tr("History, replayed in order")},
                    {"lognormal", Tr::tr("Random (lognormal), with its autocorrelation")}},
                   {.key = "use",
                    .label = Tr::tr("Use it as"),
                    .symbol = "KIND",
                    .help = Tr::tr("A history keeps the real El Niño events. A replay gives every "
                                   "replicate the same climate.")});
    visitor.integer(
        mapping.blockSeasons,
        {.key = "block-seasons",
         .label = Tr::tr("Length of a block"),
         .symbol = "N",
         .unit = units::seasons(),
         .range = {1, limits::timeSteps},
         .optional = true,
         .help = Tr::tr("Longer blocks keep more of the history's warm and cold spells."),
         .isUnused = mapping.use != ClimateUse::Blocks});
    visitor.number(
        mapping.cv,
        {.key = "cv",
         .label = Tr::tr("Variability of Q (CV)"),
         .symbol = "X",
         .range = ClimateMapping::cvRange,
         .optional = true,
         .help = Tr::tr("The index says when the sea was warm. How much that matters to the stock "
                        "is your assumption, unless the scenario was fitted to this index.")});
    // Its flag is one that every command has.
    visitor.text(
        adoption.environment,
        {.key = "environment",
         .label = Tr::tr("Name of the environment"),
         .help = Tr::tr("A new name adds an environment. The name of an existing one replaces it."),
         .scope = Scope::WindowOnly});
    visitor.flag(
        adoption.replacesIcen,
        {.key = "replace-icen",
         .label = Tr::tr("Also use it in place of ICEN, for episodes and new environments"),
         .isUnused = !visitor.scenario});
    return adoption;
}

tradeoff::Scenario ClimateAdoption::appliedTo(const tradeoff::Scenario& scenario,
                                              const ClimateIndex& index) const {
    return withClimate(replacesIcen ? withOwnIndex(scenario, index) : scenario, environment, index,
                       mapping);
}

} // namespace pesca
