#include "core/tradeoff/formula/program.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"

#include <algorithm>

namespace pesca::tradeoff::formula {

QString Mistake::locatedIn(const QString& text) const {
    constexpr int lead = 24;
    if (text.trimmed().isEmpty())
        return message;
    const int from = std::max(0, place.start - lead);
    const QString shown = text.mid(from, place.start - from) + u'▶' +
                          text.mid(place.start, std::min(place.length, lead));
    return Tr::tr("At character %1 (%2): %3")
        .arg(QString::number(place.start + 1), printable(from > 0 ? "…" + shown : shown), message);
}

std::vector<int> Program::slotsInTonnes() const {
    const auto isGiven = [&](int slot) {
        return slot >= VariableCount && std::ranges::count(steps, slot, &Step::result) == 0 &&
               std::ranges::count(fixedSteps, slot, &Step::result) == 0;
    };
    std::vector<int> found;
    for (const Step& step : steps) {
        const int a = step.operands[0];
        const int b = step.operands[1];
        const bool weighs = step.operation == Operation::Subtract ||
                            step.operation == Operation::Less ||
                            step.operation == Operation::LessOrEqual;
        // 1 / X is a plain reciprocal.
        const bool divides = step.operation == Operation::Divide && values[a] != 1;
        if ((weighs || divides) && isGiven(a) && isInTonnes(b))
            found.push_back(a);
        if (weighs && isInTonnes(a) && isGiven(b))
            found.push_back(b);
    }
    return found;
}

void run(std::span<const Step> steps, std::span<double> values) {
    for (const Step& step : steps)
        values[step.result] = operate(step.operation, values[step.operands[0]],
                                      values[step.operands[1]], values[step.operands[2]]);
}

} // namespace pesca::tradeoff::formula
