#pragma once

#include <QString>

#include <optional>

namespace pesca {

enum class DecimalMark { Point, Comma };

/// The mark of every number shown or exported. Scenario files and JSON always use the point.
DecimalMark decimalMark();
void setDecimalMark(DecimalMark mark);
/// For digits that are written with a point.
QString withCurrentMark(QString text);

/// Thousands are set apart by a no-break space, which reads the same under either mark.
QString formatFixed(double value, int decimals);
/// Rounds decimals to the significant digits, and never the digits before the mark.
QString formatNumber(double value, int significantDigits = 3);
/// The number that its first significant digits spell.
double roundedTo(double value, int significantDigits);
/// For a field to edit: up to 12 significant digits, ungrouped.
QString formatEditable(double value);
/// The shortest digits that read back exactly, with a point.
QString formatExact(double value);

/// What a person may have meant by some text. Without `value` it is no finite number.
struct TypedNumber {
    std::optional<double> value;
    /// Set where the text is ambiguous, as 1,500 is: `value` is then 1.5 and this 1500.
    std::optional<double> asThousands;
};

/// Takes either decimal mark, exponents and grouped thousands.
TypedNumber parseTypedNumber(QString text);
/// For a text that is no number, or may be either of two.
QString whyNoClearNumber(const QString& text);

} // namespace pesca
