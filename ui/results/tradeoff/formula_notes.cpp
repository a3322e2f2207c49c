#include "ui/results/tradeoff/formula_notes.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"

namespace pesca::tradeoff {

Notes formulaCautions(const Scenario& scenario, int policy) {
    const auto* rule = std::get_if<Formula>(&scenario.policies[policy].rule);
    Notes notes;
    if (rule == nullptr)
        return notes;
    const auto caution = [&](const QString& text) {
        notes << Note{Grade::TakeCare, inQuotes(scenario.policies[policy].name) + ": " + text,
                      QString("policy.%1.formula").arg(policy + 1)};
    };
    const formula::Program& program = rule->program();
    for (const QString& name : rule->names) {
        const QString meant = likelyMeant(name, formula::variableNames());
        if (!rule->uses(name))
            caution(Tr::tr("The formula does not use its parameter %1.").arg(excerpt(name)));
        else if (!meant.isEmpty() && !program.reads[formula::variableNames().indexOf(meant)] &&
                 !(name == "b" && rule->uses("a")))
            caution(
                Tr::tr("%1 counts as a parameter. Did you mean the variable %2?").arg(name, meant));
    }
    // The window shows biomasses in millions, so people write 5 for 5e6.
    const ReferencePoints& points = scenario.referencePoints;
    const std::vector<double> values =
        rule->fixedValues(points.limitBiomassT, points.targetBiomassT);
    const double smallT = startState(scenario.simulatedStock()).total() / 500;
    std::vector<double> sizes = values;
    for (const formula::Parameter& used : program.parameters) {
        const auto index = rule->names.indexOf(used.name);
        sizes[used.slot] = std::max(std::abs(rule->lows[index]), std::abs(rule->highs[index]));
    }
    for (const int slot : program.slotsInTonnes()) {
        if (values[slot] != 0 && std::abs(sizes[slot]) < smallT)
            caution(Tr::tr("It sets %1 against a biomass, and biomasses are in tonnes. Write 5 "
                           "million t as 5e6.")
                        .arg(formatNumber(values[slot])));
    }
    return notes;
}

QString describeUndefined(const Scenario& scenario, int environment, const QString& policy,
                          const Outcome& outcome) {
    if (outcome.undefinedSeasons == 0)
        return {};
    return Tr::tr("In “%1”, the formula of “%2” gave no number in %3 of the %4 seasons simulated, "
                  "and those were closed. Look for a division by zero, or the logarithm or root of "
                  "a negative number.")
        .arg(scenario.environments[environment].name, policy,
             formatFixed(outcome.undefinedSeasons, 0),
             formatFixed(double(outcome.adultsT.count) * scenario.simulation.seasons, 0));
}

} // namespace pesca::tradeoff
