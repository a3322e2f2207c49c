#include "ui/results/tradeoff/formula_notes.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/tradeoff/formula/sizes.h"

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

// The window shows millions and percentages, so people write 5 for 5e6, and 35 for 0.35.
QStringList sizeCautions(const Formula& rule, double tonnes) {
    const formula::Program& program = rule.program();
    const std::vector<double> sizes = formula::sizesOf(program, tonnes);
    QStringList texts;
    const auto checkTonnes = [&](int slot, double value, double largest) {
        // A 1, or less than a kilo, keeps a divisor from zero.
        if (formula::isAbout(sizes[slot], tonnes) && std::abs(value) > 1e-3 &&
            largest < tonnes / 500)
            texts << Tr::tr("It sets %1 against a biomass, and biomasses are in tonnes. Write 5 "
                            "million t as 5e6.")
                         .arg(formatNumber(value));
    };
    for (const int slot : program.numbers) {
        const double value = program.values[slot];
        const bool bounds = slot == program.result ||
                            std::ranges::any_of(program.steps, [&](const formula::Step& step) {
                                return step.operation >= formula::Operation::Less &&
                                       step.operation <= formula::Operation::Choose &&
                                       step.reads(slot);
                            });
        if (value != 1)
            checkTonnes(slot, value, value);
        if (bounds && sizes[slot] == 1 && value >= 5 && value <= 100)
            texts << Tr::tr("%1 stands where a share is expected.").arg(formatNumber(value)) + ' ' +
                         Tr::tr("Write a percentage as a share: 35% is 0.35.");
    }
    for (const formula::Parameter& used : program.parameters) {
        const auto index = rule.names.indexOf(used.name);
        checkTonnes(used.slot, rule.values[index], std::max(-rule.lows[index], rule.highs[index]));
    }
    return texts;
}

} // namespace

Notes formulaCautions(const Scenario& scenario, int policy) {
    const auto* rule = std::get_if<Formula>(&scenario.policies[policy].rule);
    Notes notes;
    if (rule == nullptr)
        return notes;
    QStringList texts =
        nameCautions(*rule) +
        sizeCautions(*rule, std::max(1.0, startState(scenario.simulatedStock()).total()));
    if (const auto comma = rule->program().doubtfulComma)
        texts << formula::Mistake{Tr::tr("This comma parts two values. If you meant a decimal, "
                                         "write a point; if not, put a space after it."),
                                  *comma}
                     .locatedIn(rule->expression.text());
    for (const QString& text : texts)
        notes << Note{Grade::TakeCare, inQuotes(scenario.policies[policy].name) + ": " + text,
                      QString("policy.%1.formula").arg(policy + 1)};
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
