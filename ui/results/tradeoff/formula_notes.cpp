#include "ui/results/tradeoff/formula_notes.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"

namespace pesca::tradeoff {

namespace {

QStringList nameCautions(const Formula& rule) {
    QStringList texts;
    for (const QString& name : rule.names) {
        const QString meant = formula::likelyMeantBy(name);
        // Coefficients named a, b, c … are no slip.
        const bool isLettered = name.size() == 1 && name < "f" && rule.uses("a");
        if (!rule.uses(name))
            texts << Tr::tr("The formula does not use its parameter %1.").arg(excerpt(name));
        else if (!meant.isEmpty() && !isLettered)
            texts << Tr::tr("%1 counts as a parameter. Did you mean %2?").arg(name, meant);
    }
    return texts;
}

} // namespace

Notes formulaCautions(const Scenario& scenario, int policy) {
    const auto* rule = std::get_if<Formula>(&scenario.policies[policy].rule);
    Notes notes;
    if (rule == nullptr)
        return notes;
    for (const QString& text : nameCautions(*rule))
        notes.warn(inQuotes(scenario.policies[policy].name) + ": " + text,
                   QString("policy.%1.formula").arg(policy + 1));
    return notes;
}

QString describeRangeEnds(const Policy& best) {
    const auto* rule = std::get_if<Formula>(&best.rule);
    QStringList names;
    for (const FormulaParameter& one :
         rule != nullptr ? rule->parameters() : std::vector<FormulaParameter>()) {
        // Zero is an end by nature.
        const auto isAt = [&](double end) {
            return end != 0 && std::abs(one.value - end) <= 1e-6 * std::abs(end);
        };
        if (rule->uses(one.name) && !best.locked.contains(one.name) && one.low < one.high &&
            (isAt(one.low) || isAt(one.high)))
            names << one.name;
    }
    if (names.isEmpty())
        return {};
    return Tr::tr("The best setting of “%1” is at an end of the range of %2. A wider range may "
                  "hold a better one.")
        .arg(best.name, names.join(", "));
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
