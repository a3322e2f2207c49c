#include "core/surplus/scenario.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/fields/named_choice.h"
#include "core/fields/prior_fields.h"

namespace pesca::surplus {
namespace {

constexpr Range errorRange{0.001, 3};

} // namespace

void declareIndices(FieldVisitor& visitor, Scenario& scenario) {
    const GroupSpec list{
        .key = "index",
        .label = Tr::tr("Abundance indices"),
        .help =
            Tr::tr("Surveys and other series for the state-space method, each with its own years."),
        .columns = true,
        // Indices that the user has given stay in view under any method.
        .isRecord = scenario.method != Method::StateSpace && scenario.indices.empty(),
        .holdsData = true};
    visitor.list(scenario.indices, list, [&](AbundanceIndex& index) {
        visitor.text(index.name, entryNameSpec());
        declarePrior(visitor, index.error,
                     {.key = "tau",
                      .label = Tr::tr("Its error, τ"),
                      .range = errorRange,
                      .whenEmpty = Tr::tr("as for all")},
                     Tr::tr("as for all"));
        declarePrior(visitor, index.catchability,
                     {.key = "q",
                      .label = Tr::tr("Its catchability, q"),
                      .range = {1e-15, 1e15},
                      .help = Tr::tr(
                          "The index over the true biomass in the catch unit: 1 for a "
                          "survey that sees all of it. A biomass that is imported in a unit of "
                          "mass is taken to be one. Clear it for an index that is only relative."),
                      .whenEmpty = Tr::tr("not known")},
                     formatEditable(usualCatchabilityDeviation));
        visitor.numbers(
            index.year,
            {.key = "year",
             .label = Tr::tr("Year"),
             .range = yearRange,
             .optional = true,
             .help = Tr::tr(
                 "Decimals give the time of year: 2012 is its start, and 2012.75 is October.")});
        visitor.series(index.value,
                       {.key = "value",
                        .label = Tr::tr("Index"),
                        .range = amountRange,
                        .optional = true,
                        .help = Tr::tr("Proportional to the biomass at that time, in any unit.")});
    });
}

void declareStateSpace(FieldVisitor& visitor, Scenario& scenario) {
    StateSpaceOptions& options = scenario.stateSpace;
    const bool isHidden = scenario.method != Method::StateSpace;
    const Results affects = isHidden ? result::otherMethods : everyResult;
    visitor.group({.key = "state_space",
                   .label = Tr::tr("State-space method"),
                   .isRecord = isHidden,
                   .affects = affects});
    visitor.flag(options.usesCpue,
                 {.key = "use_cpue",
                  .label = Tr::tr("CPUE is one of the indices"),
                  .help = Tr::tr("Switch it off to fit the abundance indices alone.")});
    const auto declare = [&](PriorChoice& choice, const Prior& usual, FieldSpec spec) {
        if (spec.whenEmpty.isEmpty())
            spec.whenEmpty = formatEditable(usual.median);
        declarePrior(visitor, choice, spec, formatEditable(usual.logDeviation));
    };
    visitor.group({.key = "prior",
                   .label = Tr::tr("Priors of the state-space method"),
                   .help = Tr::tr("What is believed before the data. Each is lognormal."),
                   .isRecord = isHidden,
                   .affects = affects});
    declare(options.growthRate, usualGrowthRate,
            {.key = "r",
             .label = Tr::tr("Growth rate, r"),
             .unit = {Tr::tr("per year")},
             .range = {0.001, 10}});
    declare(options.capacity, usualCapacity,
            {.key = "k",
             .label = Tr::tr("Unfished biomass, K"),
             .unit = biomassUnit(scenario),
             .range = positiveUpTo(100 * amountRange.max),
             .whenEmpty = Tr::tr("%1 × top catch").arg(usualCapacity.median)});
    declare(options.processError, usualProcessError,
            {.key = "sigma", .label = Tr::tr("Process error, σ"), .range = errorRange});
    declare(options.indexError, usualIndexError,
            {.key = "tau", .label = Tr::tr("Error of each index, τ"), .range = errorRange});
}

} // namespace pesca::surplus
