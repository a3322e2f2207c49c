#include "ui/results/presentation/key_figure.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"

namespace pesca {

QString KeyFigure::valueText() const {
    const auto* number = std::get_if<double>(&value);
    if (number == nullptr)
        return displayText({}, value);
    return unit.label == "%" ? percentText(*number) : formatNumber(*number / unit.scale, digits);
}

QString KeyFigure::unitText() const {
    return std::holds_alternative<double>(value) && unit.label != "%" ? unit.label : QString();
}

QString KeyFigure::intervalText() const {
    if (!interval)
        return {};
    const auto end = [&](double stored) {
        return unit.label == "%" ? percentText(stored) : formatNumber(stored / unit.scale, digits);
    };
    const QString ends = !std::isfinite(interval->low) ? Tr::tr("undetermined")
                         : !std::isfinite(interval->high)
                             ? Tr::tr("%1 or more").arg(end(interval->low))
                             : Tr::tr("%1 to %2").arg(end(interval->low), end(interval->high));
    return interval->level ? Tr::tr("%1 interval: %2").arg(percentText(*interval->level), ends)
                           : Tr::tr("range: %1").arg(ends);
}

QString KeyFigure::remarks() const {
    QStringList parts{intervalText(), verdict.text};
    parts.removeAll({});
    return parts.join("; ");
}

QString KeyFigure::line() const {
    return (label + ": " + valueText() + ' ' + unitText()).trimmed() +
           (remarks().isEmpty() ? QString() : " (" + remarks() + ')');
}

ResultTable Answer::table() const {
    ResultTable table{
        "answer", subject, {{Tr::tr("Quantity")}, {Tr::tr("Value")}, {Tr::tr("Remarks")}}};
    for (const KeyFigure& figure : figures)
        table.rows.push_back({figure.label,
                              (figure.valueText() + ' ' + figure.unitText()).trimmed(),
                              figure.remarks()});
    return table;
}

QString percentText(double share) {
    // What is small or nearly all must not round to none or to all.
    if (share > 0 && share < 0.0005)
        return Tr::tr("under %1").arg(units::percent().format(0.001));
    if (share > 0.9995 && share < 1)
        return Tr::tr("over %1").arg(units::percent().format(0.999));
    return formatFixed(
               100 * share,
               share != 0 && (std::abs(share) < 0.0995 || (share > 0.99 && share < 1)) ? 1 : 0) +
           '%';
}

} // namespace pesca
