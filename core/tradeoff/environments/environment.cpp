#include "core/tradeoff/environments/environment.h"

#include "core/common/number_text.h"
#include "core/common/transformed.h"
#include "core/fields/named_choice.h"
#include "core/statistics/samples.h"
#include "core/tradeoff/state/results.h"

namespace pesca::tradeoff {
namespace {

constexpr double mostQ = 100;

void declareCv(FieldVisitor& visitor, double& cv) {
    visitor.number(cv, {.key = "cv",
                        .label = Tr::tr("Variability of Q (CV)"),
                        .range = {0, 5},
                        .slider = Range{0, 1},
                        .help = Tr::tr("The standard deviation of Q over its mean.")});
}

void declareInYears(FieldVisitor& visitor, EventsEnvironment& events) {
    std::optional<double> every = events.yearsBetween();
    double lasts = events.meanSeasons / 2;
    every = every ? std::optional(roundedTo(*every, 3)) : every;
    const bool newPeriod = visitor.number(
        every, {.key = "event_every_years",
                .label = Tr::tr("One event every"),
                .unit = units::years(),
                .range = {1, 1e4},
                .slider = Range{3, 40},
                .help = Tr::tr("On average, from the start of one to the start of the next."),
                .scope = Scope::WindowOnly,
                .whenEmpty = Tr::tr("never")});
    const bool newLength =
        visitor.number(lasts, {.key = "event_years",
                               .label = Tr::tr("An event lasts"),
                               .unit = units::years(),
                               .range = {0.5, limits::timeSteps / 2.0},
                               .slider = Range{0.5, 4},
                               .help = Tr::tr("Lengths follow a geometric distribution."),
                               .scope = Scope::WindowOnly});
    if (newPeriod || newLength) {
        events.meanSeasons = 2 * lasts;
        events.setYearsBetween(every);
    }
}

} // namespace

std::optional<double> EventsEnvironment::yearsBetween() const {
    return probability > 0 ? std::optional((1 / probability + meanSeasons) / 2) : std::nullopt;
}

void EventsEnvironment::setYearsBetween(std::optional<double> years) {
    probability = years ? roundedTo(1 / std::max(1.0, 2 * *years - meanSeasons), 5) : 0;
}

void ConstantEnvironment::declare(FieldVisitor& visitor) {
    visitor.number(q, {.key = "q",
                       .label = Tr::tr("Environment"),
                       .symbol = "Q",
                       .range = {0, mostQ},
                       .slider = Range{0.2, 2.5},
                       .help = Tr::tr("1 is normal. Higher is warmer, and worse for the stock.")});
}

void LognormalEnvironment::declare(FieldVisitor& visitor) {
    visitor.number(mean,
                   {.key = "mean",
                    .label = Tr::tr("Mean of Q"),
                    .range = positiveUpTo(mostQ),
                    .slider = Range{0.2, 2.5},
                    .help = Tr::tr("1 is normal. Higher is warmer, and worse for the stock.")});
    declareCv(visitor, cv);
    visitor.number(
        autocorrelation,
        {.key = "autocorrelation",
         .label = Tr::tr("Autocorrelation"),
         .range = {-1, 1, true, true},
         .slider = Range{0, 0.95},
         .optional = true,
         .help = Tr::tr(
             "Of ln Q, from one season to the next. Near 1, good and bad spells last long.")});
    visitor.number(initialQ, {.key = "initial_q",
                              .label = Tr::tr("Q of the first season"),
                              .range = positiveUpTo(mostQ),
                              .help = Tr::tr("If not set, it is drawn like any other."),
                              .whenEmpty = Tr::tr("at random")});
}

void TableEnvironment::keepColumns(int first, int end, int step) {
    std::vector<double> kept;
    for (int row = 0; row < values.rows(); ++row) {
        for (int column = first; column < end; column += step)
            kept.push_back(values.at(row, column));
    }
    values = NumberTable((end - first + step - 1) / step, std::move(kept));
}

void TableEnvironment::declare(FieldVisitor& visitor) {
    visitor.table(values, {.key = "values",
                           .label = Tr::tr("Values of Q"),
                           .range = {-mostQ, mostQ},
                           .help = Tr::tr("A row per season and a column per replicate."),
                           .fileKey = "file"});
    // Scenarios are mailed, so the folders are dropped, whichever system wrote them.
    if (visitor.text(sourceFile,
                     {.key = "source_file",
                      .label = Tr::tr("File of the values"),
                      .optional = true,
                      .help = Tr::tr("The name of the file that the values came from. It is read "
                                     "again only by Reload, in the window."),
                      .scope = Scope::FileOnly}))
        sourceFile = sourceFile.section('/', -1).section('\\', -1);
}

void EventsEnvironment::declare(FieldVisitor& visitor) {
    background.declare(visitor);
    visitor.number(probability,
                   {.key = "event_probability",
                    .label = Tr::tr("Chance of an event per quiet season"),
                    .unit = units::percent(),
                    .range = {0, 1},
                    .slider = Range{0, 0.5},
                    .help = Tr::tr("With 10%, a quiet spell lasts five years on average.")});
    visitor.number(meanSeasons, {.key = "event_seasons",
                                 .label = Tr::tr("Mean length of an event"),
                                 .unit = units::seasons(),
                                 .range = {1, limits::timeSteps},
                                 .slider = Range{1, 8},
                                 .help = Tr::tr("Lengths follow a geometric distribution.")});
    declareInYears(visitor, *this);
    visitor.number(strength, {.key = "event_strength",
                              .label = Tr::tr("Strength of an event"),
                              .range = positiveUpTo(mostQ),
                              .slider = Range{1, 4},
                              .help = Tr::tr("Q is multiplied by this while an event lasts.")});
}

std::vector<double> HistoryEnvironment::q() const {
    const std::vector<double> known = knownValues(index);
    const double centre = indexMean.value_or(mean(known));
    const double spread = indexSd.value_or(standardDeviation(known));
    const double k = spread > 1e-12 * std::abs(centre) ? logDeviation(cv) : 0;
    return transformed(index, [&](std::optional<double> value) {
        return !value ? 0 : k > 0 ? std::exp(k * (*value - centre) / spread - k * k / 2) : 1;
    });
}

void HistoryEnvironment::declare(FieldVisitor& visitor) {
    visitor.series(index, {.key = "index",
                           .label = Tr::tr("Climate index by season"),
                           .range = {-1e6, 1e6},
                           .help = Tr::tr("Consecutive seasons of an index such as ICEN, with nan "
                                          "for a gap. Warm is high, and bad for the stock.")});
    visitor.number(indexMean, {.key = "index_mean",
                               .label = Tr::tr("Mean of the index"),
                               .help = Tr::tr("Of its whole record, in its own units."),
                               .whenEmpty = Tr::tr("of these values")});
    visitor.number(indexSd, {.key = "index_sd",
                             .label = Tr::tr("Standard deviation of the index"),
                             .range = positiveUpTo(1e6),
                             .help = Tr::tr("Of its whole record, in its own units."),
                             .whenEmpty = Tr::tr("of these values")});
    visitor.integer(firstYear, {.key = "first_year",
                                .label = Tr::tr("Year of the first value"),
                                .range = {1, 9999},
                                .help = Tr::tr("It places the index against a catch history.")});
    visitor.integer(firstSeason,
                    {.key = "first_season",
                     .label = Tr::tr("Season of the first value"),
                     .range = {1, 2},
                     .optional = true,
                     .help = Tr::tr("1 is January to June, and 2 is July to December.")});
    declareCv(visitor, cv);
    visitor.choice(
        sampling,
        {{"replay", Tr::tr("Replay it in order")}, {"blocks", Tr::tr("Resample it in blocks")}},
        {.key = "sampling",
         .label = Tr::tr("Use of the history"),
         .optional = true,
         .help =
             Tr::tr("A replay starts again when the index ends. Blocks start at random years.")});
    visitor.integer(
        blockSeasons,
        {.key = "block_seasons",
         .label = Tr::tr("Length of a block"),
         .unit = units::seasons(),
         .range = {1, limits::timeSteps},
         .optional = true,
         .help = Tr::tr("Longer blocks keep more of the history's warm and cold spells.")});
}

void declare(FieldVisitor& visitor, Environment& environment, int seasons, bool isAveraged) {
    visitor.text(environment.name, entryNameSpec(~result::frontier));
    const bool newType =
        declareAlternatives(visitor, environment.climate,
                            {.key = "type",
                             .label = Tr::tr("Type"),
                             .help = Tr::tr("How Q changes from season to season.")});
    auto* table = std::get_if<TableEnvironment>(&environment.climate);
    if (newType && visitor.isEditing() && table != nullptr && table->values.rows() == 0)
        table->values = NumberTable(1, std::vector<double>(seasons, 1));
    visitor.number(
        environment.weight,
        {.key = "weight",
         .label = Tr::tr("Weight across environments"),
         .range = {0, 1e6},
         .optional = true,
         .help = Tr::tr(
             "How much it counts when one policy is optimised for the mean of all environments."),
         .affects = result::choice | (isAveraged ? result::acrossEnvironments : 0)});
}

} // namespace pesca::tradeoff
