#include "ui/results/calibration/survey_tool.h"

namespace pesca::calibration {
namespace {

// It has no upper bound here, since withSurvey refuses a large figure and names the likely unit.
FieldSpec inTonnes(FieldSpec spec, const Range& range = positiveUpTo(HUGE_VAL)) {
    spec.symbol = "T";
    spec.unit = units::millionTonnes();
    spec.range = range;
    return spec;
}

// The window offers only what the history can take. A flag is refused, with the reason.
Scope offeredIf(bool canTake) {
    return canTake ? Scope::Everywhere : Scope::FileOnly;
}

} // namespace

void declareSurvey(ToolVisitor& visitor, history_fit::NewSurvey& survey) {
    const tradeoff::History history =
        visitor.scenario ? visitor.scenario->history : tradeoff::History();
    const bool isOpen = history.isOpen();
    const QString open = isOpen ? history.nameOf(history.seasons() - 1) : Tr::tr("the open season");
    visitor.flag(survey.correctsOpenSeason,
                 {.key = "correct",
                  .label = Tr::tr("It is no new season: correct the survey of %1").arg(open),
                  .scope = offeredIf(isOpen),
                  .isUnused = !isOpen});
    visitor.when(!survey.correctsOpenSeason, "correct", [&] {
        visitor.number(survey.lastCatchT, inTonnes({.key = "last-catch",
                                                    .label = Tr::tr("Catch of %1").arg(open),
                                                    .scope = offeredIf(isOpen)},
                                                   {.min = 0}));
    });
    visitor.number(survey.totalT, inTonnes({"survey", Tr::tr("Total biomass")}));
    visitor.number(survey.spawnersT, inTonnes({.key = "ssb",
                                               .label = Tr::tr("Spawning biomass"),
                                               .whenEmpty = Tr::tr("not known")}));
    visitor.number(survey.index,
                   {.key = "index",
                    .label = Unit{history.climateName}.heading(Tr::tr("Climate index")),
                    .symbol = "Z",
                    .help = Tr::tr("The season's value, in the index's own units."),
                    .scope = offeredIf(history.climateMean && history.climateSd),
                    .whenEmpty = Tr::tr("not known")});
    if (visitor.scenario && survey.totalT == 0)
        throw InputError(Tr::tr("Give the total biomass that the survey found."),
                         {.option = "--survey T"});
}

} // namespace pesca::calibration
