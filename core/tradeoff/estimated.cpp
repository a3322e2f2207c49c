#include "core/tradeoff/estimated.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/fields/prior_fields.h"

namespace pesca::tradeoff {
namespace {

FieldSpec priorSpec(const QString& label, double most, const Unit& unit = {},
                    const QString& usualMedian = {}) {
    return {.label = label, .unit = unit, .range = positiveUpTo(most), .whenEmpty = usualMedian};
}

// The key that is a member of one part of the dynamics.
template <auto Part, auto Member>
DrawnKey keyAt(const char* path, std::optional<double> neutral = {}) {
    return {path, [](const Dynamics& own) { return own.*Part.*Member; },
            [](Dynamics& own, double value) { own.*Part.*Member = value; }, neutral};
}

} // namespace

const ByEstimated<EstimatedParameter>& estimatedParameters() {
    static const ByEstimated<EstimatedParameter> all{{{
        {.key = "p1_per_t",
         .describe =
             [] {
                 return priorSpec(Tr::tr("Productivity, P1"), 1e12,
                                  {Tr::tr("thousand recruits per t"), 1e3},
                                  formatNumber(1.5) + " / w");
             },
         .usualMedian = [](const PriorBasis& basis) { return 1.5 / basis.juvenileWeightT; },
         .usualLogDeviation = 0.7,
         .drawn = keyAt<&Dynamics::recruitment, &Recruitment::p1PerT>("recruitment.p1_per_t")},
        {.key = "p2_per_t",
         .describe =
             [] {
                 return priorSpec(Tr::tr("Density dependence, P2"), 1, units::perMillionTonnes(),
                                  Tr::tr("from the surveys"));
             },
         .usualMedian = [](const PriorBasis& basis) { return 1 / basis.typicalAdultsT; },
         .usualLogDeviation = 1,
         .drawn = keyAt<&Dynamics::recruitment, &Recruitment::p2PerT>("recruitment.p2_per_t")},
        {.key = "season_factor",
         .describe = [] { return priorSpec(Tr::tr("Spawning success in season 1"), 100); },
         .usualMedian = [](const PriorBasis&) { return 0.6; },
         .usualLogDeviation = 1,
         .drawn = DrawnKey{"recruitment.season_factors",
                           [](const Dynamics& own) { return own.recruitment.seasonFactors[0]; },
                           [](Dynamics& own, double value) {
                               own.recruitment.seasonFactors[0] = value;
                           }}},
        {.key = "sigma",
         .describe = [] { return priorSpec(Tr::tr("Recruitment noise, σ"), 5); },
         .usualMedian = [](const PriorBasis&) { return 0.5; },
         .usualLogDeviation = 0.5,
         .drawn = keyAt<&Dynamics::recruitment, &Recruitment::sigma>("recruitment.sigma")},
        {.key = "biomass_error",
         .describe = [] { return priorSpec(Tr::tr("Error of total surveys"), 3); },
         .usualMedian = [](const PriorBasis&) { return 0.15; },
         .usualLogDeviation = 0.3},
        {.key = "ssb_error",
         .describe = [] { return priorSpec(Tr::tr("Error of spawner surveys"), 3); },
         .usualMedian = [](const PriorBasis&) { return 0.25; },
         .usualLogDeviation = 0.3},
        {.key = "mortality_per_year",
         .describe =
             [] {
                 return priorSpec(Tr::tr("Natural mortality, M"), 10, {Tr::tr("per year")},
                                  Tr::tr("the scenario's"));
             },
         .usualMedian = [](const PriorBasis& basis) { return basis.mortalityPerYear; },
         .usualLogDeviation = 0.15,
         .drawn =
             DrawnKey{"mortality.fraction",
                      [](const Dynamics& own) { return yearlyMortality(own.mortality.fraction); },
                      [](Dynamics& own, double value) {
                          own.mortality.fraction = seasonalMortality(value);
                      }}},
        {.key = "climate_cv",
         .describe = [] { return priorSpec(Tr::tr("Variability of Q (CV)"), 5); },
         .usualMedian = [](const PriorBasis&) { return 0.2; },
         .usualLogDeviation = 0.7},
        {.key = "stock_noise",
         .describe = [] { return priorSpec(Tr::tr("Stock noise, τ"), 3); },
         .usualMedian = [](const PriorBasis&) { return 0.1; },
         .usualLogDeviation = 0.7,
         .drawn = keyAt<&Dynamics::mortality, &Mortality::sigma>("mortality.sigma")},
        {.key = "second_survey_factor",
         .describe = [] { return priorSpec(Tr::tr("Survey factor in season 2"), 10); },
         .usualMedian = [](const PriorBasis&) { return 1.0; },
         .usualLogDeviation = 0.3,
         .drawn = keyAt<&Dynamics::management, &Management::secondSurveyFactor>(
             "management.second_survey_factor", 1)},
    }}};
    return all;
}

FieldSpec EstimatedParameter::spec() const {
    FieldSpec made = describe();
    made.key = key;
    if (made.whenEmpty.isEmpty())
        made.whenEmpty = formatNumber(usualMedian({}));
    return made;
}

Dynamics withValues(Dynamics dynamics, const ByEstimated<double>& values) {
    for (int index = 0; index < estimatedCount; ++index) {
        if (const auto& drawn = estimatedParameters()[index].drawn)
            drawn->write(dynamics, values[index]);
    }
    return dynamics;
}

void declare(FieldVisitor& visitor, Priors& priors) {
    visitor.group({.key = "prior",
                   .label = Tr::tr("Priors of the fit to history"),
                   .help = Tr::tr("What is believed before the data. Each is lognormal.")});
    for (int index = 0; index < estimatedCount; ++index)
        declarePrior(visitor, priors.of[index], estimatedParameters()[index].spec(),
                     formatNumber(estimatedParameters()[index].usualLogDeviation));
    visitor.number(priors.startWeightG,
                   {.key = "start_weight_g",
                    .label = Tr::tr("Mean adult weight in the first season"),
                    .unit = units::grams(),
                    .range = {0.001, 1e6},
                    .help = Tr::tr("It gives the number of adults where the history starts."),
                    .whenEmpty = Tr::tr("the scenario's")});
}

} // namespace pesca::tradeoff
