#include "core/fields/prior_fields.h"

#include "core/common/tr.h"

namespace pesca {

void declarePrior(FieldVisitor& visitor, PriorChoice& prior, FieldSpec median,
                  const QString& usualDeviation) {
    median.help = (Tr::tr("The median of its prior.") + ' ' + median.help).trimmed();
    visitor.number(prior.median, median);
    visitor.number(prior.logDeviation,
                   {.key = median.key + "_log_sd",
                    .label = Tr::tr("%1: s.d. of its log").arg(median.label),
                    .range = {0.01, 3},
                    .help = Tr::tr("With 0.1 the prior spans about 20% each way, and "
                                   "with 1 a factor of five."),
                    .whenEmpty = usualDeviation});
}

} // namespace pesca
