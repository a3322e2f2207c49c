#include "ui/results/tradeoff/entry_words.h"

#include "core/common/number_text.h"
#include "core/tradeoff/indicators.h"

namespace pesca::tradeoff {
namespace {

QString seaOf(double q) {
    if (std::abs(q - 1) < 0.005)
        return Tr::tr("A normal sea");
    return (q > 1 ? Tr::tr("A warm sea (Q is %1 above normal)")
                  : Tr::tr("A cold sea (Q is %1 below normal)"))
        .arg(units::percent().format(std::abs(q - 1), 2));
}

QString wordsFor(const ConstantEnvironment& constant) {
    return Tr::tr("%1, the same in every season.").arg(seaOf(constant.q));
}

QString wordsFor(const LognormalEnvironment& lognormal) {
    return Tr::tr("%1, which varies by %2 from season to season.")
        .arg(seaOf(lognormal.mean), units::percent().format(lognormal.cv, 2));
}

QString wordsFor(const EventsEnvironment& events) {
    const auto every = events.yearsBetween();
    if (!every)
        return wordsFor(events.background);
    return (events.strength >= 1.75
                ? Tr::tr("A strong El Niño every %1 years, which lasts %2 years.")
            : events.strength >= 1
                ? Tr::tr("A moderate El Niño every %1 years, which lasts %2 years.")
                : Tr::tr("A cold spell every %1 years, which lasts %2 years."))
        .arg(formatNumber(*every, 2), formatNumber(events.meanSeasons / 2, 2));
}

QString wordsFor(const TableEnvironment& table) {
    return Tr::tr("Your own values of Q. Seasons: %1; futures: %2.")
        .arg(table.values.rows())
        .arg(table.values.columns());
}

QString wordsFor(const HistoryEnvironment& history) {
    const auto seasons = int(history.index.size());
    const QString years =
        history.firstYear ? QString("%1-%2")
                                .arg(*history.firstYear)
                                .arg(*history.firstYear + (history.firstSeason + seasons - 2) / 2)
                          : units::seasons().format(seasons);
    return history.sampling == Sampling::Replay
               ? Tr::tr("The climate of %1, in its order, over and over.").arg(years)
               : Tr::tr("The climate of %1, shuffled in stretches of %2 years.")
                     .arg(years, formatNumber(history.blockSeasons / 2.0));
}

} // namespace

QString describeGoal(const Scenario& scenario, const Goal& goal) {
    const Column column = indicatorOf(goal, scenario).column;
    QString text = (goal.atMost ? Tr::tr("%1: at most %2") : Tr::tr("%1: at least %2"))
                       .arg(column.label, column.unit.format(goal.boundIn(false).value_or(0)));
    if (goal.underStress)
        text += ", " + Tr::tr("and %1 under stress").arg(column.unit.format(*goal.underStress));
    return text;
}

// A source names a predator by its place, which an edit may give to another. It must quote the
// need.
QString sourceOfNeed(const Scenario& scenario, int predator) {
    const QString need = formatExact(scenario.predators[predator].needsT / 1e6);
    for (const Source& source : scenario.about.sources) {
        if (source.parameters.startsWith("predator") && source.description.contains(need + ' '))
            return source.description;
    }
    return Tr::tr("That need is an assumption.");
}

QString describeEntry(const Scenario& scenario, const QString& list, int index) {
    if (list == "environment")
        return std::visit([](const auto& held) { return wordsFor(held); },
                          scenario.environments[index].climate);
    if (list == "goal")
        return describeGoal(scenario, scenario.goals[index]) + ". " +
               indicatorOf(scenario.goals[index], scenario).column.help;
    return list == "predator" ? sourceOfNeed(scenario, index) : QString();
}

} // namespace pesca::tradeoff
