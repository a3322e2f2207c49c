#include "core/common/number_text.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <atomic>
#include <charconv>
#include <cmath>

namespace pesca {
namespace {

std::atomic<DecimalMark> currentMark = DecimalMark::Point;

QChar markCharacter() {
    return currentMark == DecimalMark::Point ? '.' : ',';
}

std::optional<double> readPlainNumber(QString text) {
    static const QRegularExpression plain(R"(^[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?$)");
    if (!plain.match(text).hasMatch())
        return std::nullopt;
    bool valid = false;
    const double value = text.replace(',', '.').toDouble(&valid);
    return valid && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace

DecimalMark decimalMark() {
    return currentMark;
}

void setDecimalMark(DecimalMark mark) {
    currentMark = mark;
}

QString withCurrentMark(QString text) {
    return text.replace('.', markCharacter());
}

QString formatFixed(double value, int decimals) {
    if (!std::isfinite(value))
        return "—";
    QString text = QString::number(std::abs(value), 'f', decimals);
    const bool negative = value < 0 && text.toDouble() != 0;
    const qsizetype digits = decimals > 0 ? text.indexOf('.') : text.size();
    if (digits > 4) {
        for (qsizetype at = digits - 3; at > 0; at -= 3)
            text.insert(at, QChar::Nbsp);
    }
    return withCurrentMark(negative ? '-' + text : text);
}

QString formatNumber(double value, int significantDigits) {
    const double size = std::abs(value);
    if (size == 0 || !std::isfinite(size))
        return formatFixed(value, 0);
    if (size < 1e-9 || size >= 1e15)
        return withCurrentMark(QString::number(value, 'g', significantDigits));
    const int decimals = std::max(0, significantDigits - 1 - int(std::floor(std::log10(size))));
    QString text = formatFixed(value, decimals);
    if (decimals > 0) {
        while (text.endsWith('0'))
            text.chop(1);
        if (text.endsWith(markCharacter()))
            text.chop(1);
    }
    return text;
}

double roundedTo(double value, int significantDigits) {
    return QString::number(value, 'g', significantDigits).toDouble();
}

QString formatEditable(double value) {
    return withCurrentMark(QString::number(value, 'g', 12));
}

QString formatExact(double value) {
    std::array<char, 32> digits{};
    const bool whole = value == std::floor(value) && std::abs(value) < 1e15;
    char* const last = digits.data() + digits.size();
    const auto end = whole ? std::to_chars(digits.data(), last, std::int64_t(value))
                           : std::to_chars(digits.data(), last, value);
    return QString::fromLatin1(digits.data(), end.ptr - digits.data());
}

TypedNumber parseTypedNumber(QString text) {
    static const QRegularExpression grouped(
        R"(^[+-]?[1-9]\d{0,2}([.,' _])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$)");
    text = text.simplified().replace(QChar(0x2212), '-');
    const auto plain = readPlainNumber(text);
    const auto groups = grouped.match(text);
    if (!groups.hasMatch())
        return {plain};
    const QChar separator = groups.captured(1).front();
    const auto ungrouped = readPlainNumber(text.remove(separator));
    if (!plain)
        return {ungrouped};
    return {plain, separator == markCharacter() ? std::nullopt : ungrouped};
}

QString whyNoClearNumber(const QString& text) {
    const TypedNumber number = parseTypedNumber(text);
    return number.asThousands
               ? Tr::tr("Do you mean %1 or %2? Type one of those.")
                     .arg(formatEditable(*number.value), formatEditable(*number.asThousands))
               : Tr::tr("“%1” is not a number.").arg(excerpt(text));
}

} // namespace pesca
