#include "ui/results/presentation/key_figure.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include <functional>

namespace pesca {

namespace {

// A figure and the ends of its interval keep the same decimals, zeros included.
QString figureText(const KeyFigure& figure, double stored) {
    if (figure.unit.label == "%")
        return percentText(stored);
    const auto* own = std::get_if<double>(&figure.value);
    const double size = std::abs(own != nullptr ? *own : stored) / figure.unit.scale;
    const double shown = stored / figure.unit.scale;
    if (size < 1e-4 || size >= 1e15 || std::abs(shown) < size / 10)
        return formatNumber(shown, figure.digits);
    return formatFixed(shown, std::max(0, figure.digits - 1 - int(std::floor(std::log10(size)))));
}

// "+9.0%" or, failing that, the bare difference. Between percentages it is in points.
QString changeText(double after, double before, const Unit& unit) {
    const QString sign = after < before ? "−" : "+";
    const double change = std::abs(after - before);
    if (unit.label == "%")
        return Tr::tr("%1 points").arg(sign + formatFixed(100 * change, 1));
    if (!isComparable(after, before))
        return sign + formatNumber(change / unit.scale);
    return sign + formatFixed(100 * change / before, change < 0.0995 * before ? 1 : 0) + '%';
}

} // namespace

QString KeyFigure::valueText() const {
    const auto* number = std::get_if<double>(&value);
    if (number == nullptr)
        return displayText({}, value);
    return figureText(*this, *number);
}

QString KeyFigure::unitText() const {
    return unit.label != "%" ? unit.label : QString();
}

QString KeyFigure::amountText() const {
    return (valueText() + ' ' + unitText()).trimmed();
}

QString KeyFigure::intervalText() const {
    if (!interval)
        return {};
    const auto end = std::bind_front(figureText, *this);
    const QString ends = !std::isfinite(interval->low) ? Tr::tr("undetermined")
                         : !std::isfinite(interval->high)
                             ? Tr::tr("%1 or more").arg(end(interval->low))
                             : Tr::tr("%1 to %2").arg(end(interval->low), end(interval->high));
    return interval->level ? Tr::tr("%1 interval: %2").arg(percentText(*interval->level), ends)
                           : Tr::tr("range: %1").arg(ends);
}

QString KeyFigure::beforeText() const {
    KeyFigure old = *this;
    old.value = before.value_or(value);
    if (old.valueText() == valueText())
        return {};
    const auto* was = std::get_if<double>(&old.value);
    const auto* now = std::get_if<double>(&value);
    // Its digits were counted for its own size.
    old.digits = std::max(digits, KeyFigure().digits);
    if (isBesideFile)
        return Tr::tr("other file: %1").arg(old.valueText());
    return Tr::tr("before: %1").arg(old.valueText()) +
           (was != nullptr && now != nullptr ? " (" + changeText(*now, *was, unit) + ')' : "");
}

QString KeyFigure::remarks() const {
    QStringList parts{beforeText(), intervalText(), verdict.text};
    parts.removeAll({});
    return parts.join("; ");
}

QString KeyFigure::line() const {
    return label + ": " + amountText() + (remarks().isEmpty() ? "" : " (" + remarks() + ')');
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

bool isComparable(double after, double before) {
    constexpr double mostTimes = 4;
    return before > 0 && after >= 0 && after <= mostTimes * before;
}

} // namespace pesca
