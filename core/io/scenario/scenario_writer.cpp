#include "core/io/scenario/scenario_file.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_tree.h"
#include "core/io/files.h"
#include "core/io/scenario/toml_scan.h"

namespace pesca {
namespace {

QString tomlNumber(double value) {
    QString text = formatExact(value);
    if (text.contains('.') || text.contains('e') || std::abs(value) < 1e4)
        return text;
    if (std::abs(value) >= 1e15) // too large for a TOML integer
        return text + ".0";
    for (qsizetype at = text.size() - 3; at > (value < 0 ? 1 : 0); at -= 3)
        text.insert(at, '_');
    return text;
}

QString tomlString(const QString& text) {
    QString quoted = "\"";
    for (const QChar letter : text) {
        if (letter == '"' || letter == '\\')
            quoted += QString('\\') + letter;
        else if (letter == '\n')
            quoted += "\\n";
        else if (letter.unicode() < 0x20 || letter.unicode() == 0x7F)
            quoted += QString("\\u%1").arg(int(letter.unicode()), 4, 16, QChar('0'));
        else
            quoted += letter;
    }
    return quoted + '"';
}

QString tomlArray(const QStringList& items) {
    constexpr int lineWidth = 80;
    if (items.join(", ").size() <= lineWidth)
        return '[' + items.join(", ") + ']';
    QString text = "[";
    qsizetype used = lineWidth;
    for (const QString& item : items) {
        if (used + item.size() > lineWidth) {
            text += "\n ";
            used = 0;
        }
        text += ' ' + item + ',';
        used += item.size() + 2;
    }
    return text + "\n]";
}

// Empty for a value that is left out.
struct ValueWriter {
    const FieldSpec& spec;

    QString operator()(std::monostate) const { return {}; }
    QString operator()(double number) const { return tomlNumber(number); }
    QString operator()(bool flag) const { return flag ? "true" : "false"; }
    QString operator()(const QString& text) const { return tomlString(text); }
    QString operator()(const QStringList& keys) const {
        return keys.isEmpty() ? QString() : tomlArray(textsOf(keys, tomlString));
    }
    QString operator()(const Series& series) const {
        const QStringList items =
            textsOf(series, [](auto value) { return value ? tomlNumber(*value) : "nan"; });
        return spec.oneForAll && items.size() == 1 ? items.front() : tomlArray(items);
    }
    QString operator()(const NumberTable& table) const {
        QString text = "[\n";
        for (int row = 0; row < table.rows(); ++row) {
            QStringList items;
            for (int column = 0; column < table.columns(); ++column)
                items << tomlNumber(table.at(row, column));
            text += "  [" + items.join(", ") + "],\n";
        }
        return text + ']';
    }
};

bool isEmpty(const FieldValue& value) {
    return value == FieldValue() || value == FieldValue(QString()) ||
           value == FieldValue(Series()) || value == FieldValue(NumberTable());
}

// An empty value is left out wherever it would read back as empty.
bool isWritten(const Field& field, const FieldGroup& defaults) {
    if (field.spec.isUnused)
        return false;
    if (!isEmpty(field.value) || !field.spec.optional)
        return true;
    const Field* byDefault = defaults.findField(field.path);
    return byDefault != nullptr && !isEmpty(byDefault->value);
}

} // namespace

QString scenarioText(const AnyScenario& scenario) {
    const std::vector<AnyScenario> kinds = defaultScenarios();
    const FieldGroup defaults =
        describeFields(*std::ranges::find(kinds, scenario.kind(), &AnyScenario::kind));
    QString text = QString("format = %1\nkind = \"%2\"\n").arg(scenarioFormat).arg(scenario.kind());
    for (const FileTable& table : fileTables(scenario)) {
        QString keys;
        for (const Field& field : table.fields) {
            const QString value = std::visit(ValueWriter{field.spec}, field.value);
            if (isWritten(field, defaults) && !value.isEmpty())
                keys += field.spec.key + " = " + value + '\n';
        }
        // An entry of a list counts even without keys.
        const bool isEntry = table.header.startsWith("[[");
        if (isEntry || (!keys.isEmpty() && !table.header.isEmpty()))
            text += '\n' + table.header + '\n';
        text += keys;
    }
    return text;
}

void saveScenario(const AnyScenario& scenario, const QString& path) {
    const QString text = scenarioText(scenario);
    const QByteArray bytes = text.toUtf8();
    if (bytes.size() > limits::fileBytes || scanToml(text).items > limits::scenarioValues)
        throw Failure(
            Tr::tr(
                "%1 was not saved: with its tables it would pass the limit of 64 MB or 4 million "
                "values, and could not be opened again. Remove a table or make it smaller.")
                .arg(displayPath(path)));
    writeFile(path, bytes);
}

} // namespace pesca
