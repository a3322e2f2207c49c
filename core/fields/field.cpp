#include "core/fields/field.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"

#include <algorithm>

namespace pesca {
namespace {

QString quoteNumber(double value, const Unit& unit) {
    if (!std::isfinite(value))
        return QString::number(value);
    return formatNumber(value / unit.scale, 10);
}

QStringList optionKeys(const Field& field) {
    return textsOf(field.options, &Option::key);
}

// The part of a value that is not allowed, quoted for a message.
struct OffenderFinder {
    const Field& field;
    const Unit& unit;
    using Offender = std::optional<QString>;

    Offender operator()(std::monostate) const {
        return field.canBeUnset ? Offender() : Tr::tr("An empty value");
    }
    Offender operator()(bool) const { return {}; }
    Offender operator()(double number) const {
        const bool whole = field.type != FieldType::Integer || number == std::floor(number);
        return whole && field.spec.range.contains(number) ? Offender() : quoteNumber(number, unit);
    }
    Offender operator()(const QString& text) const {
        if (field.type == FieldType::Text || optionKeys(field).contains(text))
            return {};
        return '"' + excerpt(text) + '"';
    }
    Offender operator()(const QStringList& keys) const {
        if (field.type == FieldType::Texts)
            return field.spec.length.contains(double(keys.size()))
                       ? Offender()
                       : Tr::tr("A list of length %1").arg(keys.size());
        for (const QString& key : keys) {
            if (auto offender = (*this)(key))
                return offender;
        }
        return {};
    }
    Offender operator()(const Series& series) const {
        const auto count = int(series.size());
        if (!field.spec.length.contains(count))
            return Tr::tr("A list of length %1").arg(count);
        for (int i = 0; i < count; ++i) {
            if (!series[i] && field.type == FieldType::Numbers)
                return Tr::tr("A gap at position %1").arg(i + 1);
            if (auto offender = series[i] ? (*this)(*series[i]) : Offender())
                return Tr::tr("%1 at position %2").arg(*offender).arg(i + 1);
        }
        return {};
    }
    Offender operator()(const NumberTable& table) const {
        for (int row = 0; row < table.rows(); ++row) {
            for (int column = 0; column < table.columns(); ++column) {
                if (auto offender = (*this)(table.at(row, column)))
                    return Tr::tr("%1 in row %2, column %3")
                        .arg(*offender)
                        .arg(row + 1)
                        .arg(column + 1);
            }
        }
        return {};
    }
};

std::optional<QString> checkSize(const FieldValue& value) {
    const auto* series = std::get_if<Series>(&value);
    const auto* table = std::get_if<NumberTable>(&value);
    const int rows = series != nullptr ? int(series->size()) : table != nullptr ? table->rows() : 0;
    if (rows > limits::timeSteps)
        return Tr::tr("There are %1 rows, and the limit is %2.").arg(rows).arg(limits::timeSteps);
    if (table != nullptr && table->columns() > limits::replicates)
        return Tr::tr("There are %1 columns, and the limit is %2.")
            .arg(table->columns())
            .arg(limits::replicates);
    return {};
}

} // namespace

bool Range::contains(double value) const {
    return std::isfinite(value) && (excludesMin ? value > min : value >= min) &&
           (excludesMax ? value < max : value <= max);
}

QString Range::describe(const Unit& unit) const {
    const QString low = quoteNumber(min, unit);
    const QString high = quoteNumber(max, unit);
    if (std::isfinite(min) && std::isfinite(max) && !excludesMin && !excludesMax)
        return Tr::tr("from %1 to %2").arg(low, high);
    QStringList bounds;
    if (std::isfinite(min))
        bounds << (excludesMin ? Tr::tr("above %1") : Tr::tr("not below %1")).arg(low);
    if (std::isfinite(max))
        bounds << (excludesMax ? Tr::tr("below %1") : Tr::tr("not above %1")).arg(high);
    return bounds.join(Tr::tr(" and "));
}

QString describeEmpty(const FieldSpec& spec) {
    return spec.whenEmpty.isEmpty() ? Tr::tr("not set") : spec.whenEmpty;
}

QString describeAllowed(const Field& field, const Unit& unit) {
    const QString range = field.spec.range.describe(unit);
    switch (field.type) {
    case FieldType::Number:
        return Tr::tr("a number %1").arg(range).trimmed();
    case FieldType::Integer:
        return Tr::tr("a whole number %1").arg(range).trimmed();
    case FieldType::Flag:
        return Tr::tr("true or false");
    case FieldType::Text:
        return Tr::tr("text in quotes");
    case FieldType::Texts:
        return Tr::tr("a list of at most %1 names in quotes").arg(field.spec.length.max);
    case FieldType::Choice:
        return Tr::tr("one of: %1").arg(optionKeys(field).join(", "));
    case FieldType::Choices:
        return Tr::tr("a list with any of: %1").arg(optionKeys(field).join(", "));
    case FieldType::Table:
        return Tr::tr("rows of equal length with numbers %1").arg(range).trimmed();
    case FieldType::Numbers:
    case FieldType::Series:
        break;
    }
    if (const Range& length = field.spec.length; std::isfinite(length.max)) {
        const QString count = length.min == length.max ? formatExact(length.max)
                                                       : formatExact(std::max(0.0, length.min)) +
                                                             "–" + formatExact(length.max);
        return Tr::tr("a list of %1 numbers %2").arg(count, range).trimmed();
    }
    return Tr::tr("a list of numbers %1").arg(range).trimmed();
}

std::optional<QString> checkValue(const Field& field, const Unit& unit) {
    if (field.canBeUnset && field.value == FieldValue(Series()))
        return {};
    if (auto tooLarge = checkSize(field.value))
        return tooLarge;
    if (const auto offender = std::visit(OffenderFinder{field, unit}, field.value))
        return Tr::tr("%1 is not allowed. Use %2.").arg(*offender, describeAllowed(field, unit));
    return {};
}

void checkColumn(const Series& column, const std::vector<double>& years, const QString& path) {
    if (!column.empty() && column.size() != years.size())
        reject(
            path,
            Tr::tr("There are %1 values for %2 years. Give one for each year, with nan for a gap.")
                .arg(column.size())
                .arg(years.size()));
}

void checkName(const QString& name, const QStringList& taken) {
    if (name.trimmed().isEmpty())
        reject("name", Tr::tr("The name is empty. Give it one."));
    if (taken.contains(name))
        reject("name",
               Tr::tr("The name “%1” is used twice. Change one of them.").arg(excerpt(name)));
}

} // namespace pesca
