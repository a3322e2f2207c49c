#include "core/tradeoff/formula/program.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"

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

void run(std::span<const Step> steps, std::span<double> values) {
    for (const Step& step : steps)
        values[step.result] = operate(step.operation, values[step.operands[0]],
                                      values[step.operands[1]], values[step.operands[2]]);
}

} // namespace pesca::tradeoff::formula
