#include "core/io/scenario/toml_values.h"

#include "core/common/tr.h"
#include "core/io/scenario/toml_scan.h"

#include <QRegularExpression>

namespace pesca {
namespace {

std::optional<double> toNumber(const toml::node& node) {
    if (const auto* whole = node.as_integer())
        return double(whole->get());
    return node.value_exact<double>();
}

std::optional<FieldValue> toSeries(const toml::node& node, const Field& field) {
    if (const auto single = toNumber(node); single && field.spec.oneForAll)
        return Series{single};
    if (!node.is_array())
        return {};
    Series series;
    for (const toml::node& item : *node.as_array()) {
        const auto number = toNumber(item);
        if (!number)
            return {};
        series.push_back(field.type == FieldType::Series && std::isnan(*number) ? std::nullopt
                                                                                : number);
    }
    return series;
}

std::optional<FieldValue> toTable(const toml::node& node) {
    if (!node.is_array())
        return {};
    std::vector<double> values;
    std::size_t columns = 0;
    for (const toml::node& row : *node.as_array()) {
        // A bare number is a row of one replicate.
        const std::size_t width = row.is_array() ? row.as_array()->size() : 1;
        if (width == 0 || (columns != 0 && width != columns))
            return {};
        columns = width;
        for (std::size_t i = 0; i < width; ++i) {
            const auto number = toNumber(row.is_array() ? (*row.as_array())[i] : row);
            if (!number)
                return {};
            values.push_back(*number);
        }
    }
    return NumberTable(int(columns), std::move(values));
}

std::optional<FieldValue> toKeys(const toml::node& node) {
    if (!node.is_array())
        return {};
    QStringList keys;
    for (const toml::node& item : *node.as_array()) {
        if (!item.is_string())
            return {};
        keys << QString::fromStdString(item.as_string()->get());
    }
    return keys;
}

} // namespace

std::optional<FieldValue> toFieldValue(const toml::node& node, const Field& field) {
    switch (field.type) {
    case FieldType::Number:
    case FieldType::Integer:
        return toNumber(node);
    case FieldType::Flag:
        return node.value_exact<bool>();
    case FieldType::Text:
    case FieldType::Choice:
        if (const auto* text = node.as_string())
            return QString::fromStdString(text->get());
        return {};
    case FieldType::Texts:
    case FieldType::Choices:
        return toKeys(node);
    case FieldType::Numbers:
    case FieldType::Series:
        return toSeries(node, field);
    case FieldType::Table:
        return toTable(node);
    }
    return {};
}

std::optional<FieldValue> toFieldValue(const QString& text, const Field& field) {
    if (text.isEmpty() && field.canBeUnset)
        return FieldValue();
    std::optional<FieldValue> value;
    try {
        if (!scanToml(text).tooDeepAtLine)
            value = toFieldValue(*toml::parse("value = " + text.toStdString()).get("value"), field);
    } catch (const toml::parse_error&) {
        // Not TOML, but it may be a bare word or a number such as .5.
    }
    if (value)
        return value;
    if (field.type == FieldType::Text || field.type == FieldType::Choice)
        return text;
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return isNumber ? toFieldValue(toml::value<double>(number), field) : std::nullopt;
}

QString explainSyntaxError(const toml::parse_error& error, const QString& line) {
    const auto has = [&](const char* pattern) {
        return line.contains(QRegularExpression(pattern));
    };
    if (error.description().find("redefine") != std::string_view::npos)
        return Tr::tr("This key or section appears twice. Keep one of them.");
    if (has("[“”‘’«»]"))
        return Tr::tr("Replace the curly quotes with straight ones (\").");
    if (has("[\u00A0\u2212\u2013\u200B]"))
        return Tr::tr(
            "The line holds a special space or dash, as word processors write. Type it again.");
    if (has(R"(=\s*[+-]?\d[\d.]*[, ]\d)") || has(R"(=\s*[+-]?(\.\d|\d+\.\d+\.|\d+\.\s*$))"))
        return Tr::tr("Write numbers with a decimal point and no thousands separator, as in 0.25 "
                      "or 1200000.");
    if (has(R"(=\s*"[^"]*\\)"))
        return Tr::tr("Inside quotes, write a backslash twice, or use / in paths.");
    return Tr::tr("Each line must be a [section] or key = value, with text in quotes and every "
                  "quote and bracket closed.");
}

} // namespace pesca
