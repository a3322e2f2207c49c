#include "ui/results/presentation/parameter_tables.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/common/year_span.h"
#include "core/io/workbook_export.h"
#include "core/tradeoff/goals.h"
#include "core/tradeoff/indicators.h"

namespace pesca {
namespace {

// A list of a few values at most, such as those of a formula's parameters, stays beside its names.
std::size_t longestInlineList(const Field& field) {
    return field.spec.length.max <= 8 ? 8 : 4;
}

void placeFields(const FieldGroup& group, const QString& label, Records records,
                 std::vector<PlacedField>& placed) {
    for (const Field& field : group.fields) {
        if (field.spec.scope != Scope::WindowOnly)
            placed.push_back({label, field, group.spec});
    }
    for (const FieldGroup& inner : group.groups) {
        if (inner.spec.isRecord && records == Records::LeftOut)
            continue;
        QString entry = inner.name();
        if (entry.isEmpty())
            entry = inner.path.section('.', -1);
        const QString name = group.isList ? entry : inner.spec.label;
        placeFields(inner, label.isEmpty() || name.isEmpty() ? label + name : label + ": " + name,
                    records, placed);
    }
}

QString parameterNumber(const Field& field, double value, int digits = 4) {
    if (field.type == FieldType::Integer)
        return formatExact(value);
    // What was typed is shown whole, and only what was computed is rounded.
    constexpr int typedDigits = 7;
    const double shown = value / field.spec.unit.scale;
    const bool isTyped = roundedTo(shown, typedDigits) == roundedTo(shown, 12);
    return formatNumber(shown, isTyped ? std::max(digits, typedDigits) : digits);
}

struct ValueWords {
    const Field& field;
    int digits;

    QString operator()(std::monostate) const { return describeEmpty(field.spec); }
    QString operator()(double number) const { return parameterNumber(field, number, digits); }
    QString operator()(bool flag) const { return flag ? Tr::tr("yes") : Tr::tr("no"); }
    QString operator()(const QString& text) const {
        const auto option = std::ranges::find(field.options, text, &Option::key);
        return option != field.options.end() ? option->label : text.isEmpty() ? "—" : text;
    }
    QString operator()(const QStringList& keys) const {
        return keys.isEmpty() ? "—" : textsOf(keys, *this).join("; ");
    }
    QString operator()(const Series& series) const {
        if (series.size() > longestInlineList(field))
            return Tr::tr("%1 values").arg(series.size());
        QStringList numbers;
        for (const auto& value : series)
            numbers << (value ? parameterNumber(field, *value, digits) : "—");
        return numbers.isEmpty() ? "—" : numbers.join("; ");
    }
    QString operator()(const NumberTable& grid) const {
        return Tr::tr("%1 rows by %2 columns, in the scenario file")
            .arg(grid.rows())
            .arg(grid.columns());
    }
};

// Lists of one group share a table where they are its columns.
void addList(std::vector<ResultTable>& tables, const PlacedField& placed, ParameterForm form) {
    const Field& field = placed.field;
    const GroupSpec& group = placed.groupSpec;
    const QString rowName =
        group.columns || !group.rowName.isEmpty() ? group.rowName : Tr::tr("Row");
    const QString id = "data-" + (group.columns ? field.path.section('.', 0, -2) : field.path);
    if (tables.back().id != id) {
        tables.push_back({.id = id, .title = placed.group});
        if (!rowName.isEmpty())
            tables.back().columns.push_back({.label = rowName});
    }
    ResultTable& table = tables.back();
    table.addColumn({field.spec.label, field.spec.unit}, std::get<Series>(field.value));
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        std::vector<Cell>& cells = table.rows[row];
        if (!rowName.isEmpty())
            cells.front() = rowLabel(group, row);
        if (const auto* value = std::get_if<double>(&cells.back());
            value != nullptr && form == ParameterForm::Page)
            cells.back() = parameterNumber(field, *value);
    }
}

// "recruitment.p1_per_t*=0.7" reads "Productivity × 0.7".
QString changeAsWords(const FieldGroup& tree, const QString& change) {
    const QString key = change.section('=', 0, 0).trimmed();
    const Field* field = tree.findField(QString(key).remove('*'));
    const bool multiplies = key.endsWith('*');
    if (field == nullptr)
        return change;
    QStringList values = change.section('=', 1).remove('[').remove(']').split(',');
    for (QString& text : values) {
        bool isNumber = false;
        if (const double number = text.toDouble(&isNumber); isNumber)
            text = (multiplies ? Unit() : field->spec.unit).format(number, 6);
    }
    values.removeDuplicates();
    return field->spec.label + (multiplies ? " × " : " = ") + values.join("; ");
}

// A page leaves out what says nothing to a reader: an entry's name under its own heading, what is
// empty, the priors at their defaults, and what a fit keeps for the program.
bool isWorthPrinting(const PlacedField& placed) {
    const Field& field = placed.field;
    const QString list = field.path.section('.', 0, 0);
    const bool isUnset = field.value == FieldValue();
    return !(field.spec.key == "name" && field.path.count('.') == 2) &&
           fieldValueText(field) != "—" && !(isUnset && (list == "prior" || list == "goal")) &&
           !(list == "uncertainty" && field.spec.scope == Scope::FileOnly &&
             field.type != FieldType::Table && field.type != FieldType::Number);
}

QString pageText(const Field& field, const FieldGroup& tree) {
    const QString key = field.path.section('.', 0, 0) + '.' + field.spec.key;
    if (key == "sensitivity.parameter" || key == "source.parameters")
        return keysAsLabels(std::get<QString>(field.value), tree);
    if (key == "goal.indicator") {
        const std::vector<tradeoff::Indicator> all = tradeoff::indicators();
        return std::ranges::find(all, std::get<QString>(field.value), &tradeoff::Indicator::key)
            ->column.label;
    }
    if (key != "situation.set")
        return fieldValueText(field);
    const auto asWords = std::bind_front(changeAsWords, std::cref(tree));
    return textsOf(std::get<QStringList>(field.value), asWords).join(". ");
}

ResultTable gridTable(const PlacedField& placed, const NumberTable& grid) {
    ResultTable table{
        .id = "data-" + placed.field.path, .title = placed.group, .note = placed.field.spec.help};
    for (int column = 1; column <= grid.columns(); ++column)
        table.columns.push_back({.label = QString::number(column), .unit = placed.field.spec.unit});
    table.rows.resize(grid.rows());
    for (int row = 0; row < grid.rows(); ++row) {
        for (int column = 0; column < grid.columns(); ++column)
            table.rows[row].emplace_back(grid.at(row, column));
    }
    return table;
}

} // namespace

std::vector<PlacedField> placedFields(const AnyScenario& scenario, Records records) {
    std::vector<PlacedField> placed;
    placeFields(describeFields(scenario), {}, records, placed);
    return placed;
}

Cell rowLabel(const GroupSpec& group, std::size_t row) {
    return group.firstSeasonTime ? Cell(seasonName(*group.firstSeasonTime + double(row) / 2))
                                 : Cell(double(row) + group.firstRow);
}

QString keysAsLabels(const QString& text, const FieldGroup& tree) {
    QStringList parts = text.split(", ");
    for (QString& part : parts) {
        if (const QString key = "environment «"; part.startsWith(key))
            part = inQuotes(part.mid(key.size()).chopped(part.endsWith(u'»') ? 1 : 0));
        else if (const Field* field = tree.findField(part))
            part = field->spec.label;
        else if (const FieldGroup* group = part.isEmpty() ? nullptr : tree.findGroup(part))
            part = group->name().isEmpty() ? group->spec.label : group->name();
    }
    return parts.join(", ");
}

QString fieldName(const Field& field) {
    const FieldSpec& spec = field.spec;
    return spec.symbol.isEmpty() ? spec.label : spec.label + ", " + spec.symbol;
}

QString fieldValueText(const Field& field, int digits) {
    return std::visit(ValueWords{field, digits}, field.value);
}

std::vector<ResultTable> parameterTables(const AnyScenario& scenario, ParameterForm form) {
    const bool sheet = form == ParameterForm::Sheet;
    std::vector<ResultTable> tables{
        {.id = "parameters",
         .title = Tr::tr("Parameters"),
         .columns = {
             {Tr::tr("Group")}, {Tr::tr("Parameter")}, {Tr::tr("Value")}, {Tr::tr("Unit")}}}};
    const FieldGroup tree = describeFields(scenario);
    if (sheet)
        tables.front().columns.push_back({Tr::tr("Key in the file")});
    QString lastGroup;
    for (const PlacedField& placed : placedFields(scenario)) {
        const Field& field = placed.field;
        // The head of a report shows these.
        if (field.path == "title" || field.path == "notes")
            continue;
        if (!sheet && !isWorthPrinting(placed))
            continue;
        const auto* series = std::get_if<Series>(&field.value);
        const auto* grid = std::get_if<NumberTable>(&field.value);
        const auto* number = std::get_if<double>(&field.value);
        const bool repeats = std::exchange(lastGroup, placed.group) == placed.group;
        std::vector<Cell> row{repeats && !sheet ? QString() : placed.group, fieldName(field),
                              sheet ? fieldValueText(field, 12) : pageText(field, tree),
                              field.value == FieldValue() ? QString() : field.spec.unit.label};
        if (sheet && number != nullptr)
            row[2] = *number / field.spec.unit.scale;
        if (sheet)
            row.emplace_back(field.path);
        tables.front().rows.push_back(std::move(row));
        if (series != nullptr &&
            series->size() > (placed.groupSpec.columns ? 1 : longestInlineList(field)))
            addList(tables, placed, form);
        if (sheet && grid != nullptr && grid->columns() <= sheetColumns)
            tables.push_back(gridTable(placed, *grid));
    }
    return tables;
}

ResultTable inputsTable(const AnyScenario& scenario, const QStringList& paths) {
    ResultTable table{
        "inputs",
        Tr::tr("The inputs that it rests on"),
        {{Tr::tr("Parameter")}, {Tr::tr("Value")}, {Tr::tr("Parameter")}, {Tr::tr("Value")}}};
    const FieldGroup tree = describeFields(scenario);
    std::vector<Cell> cells;
    for (const QString& path : paths) {
        const Field& field = *tree.findField(path);
        const auto* number = std::get_if<double>(&field.value);
        if (field.value == FieldValue(QString()) || field.spec.scope == Scope::FileOnly)
            continue;
        // Prey and predator have fields of the same names.
        const bool isAmbiguous =
            std::ranges::count(paths, field.spec.label, [&](const QString& other) {
                return tree.findField(other)->spec.label;
            }) > 1;
        const QString label = field.value == FieldValue()
                                  ? field.spec.label
                                  : field.spec.unit.heading(field.spec.label);
        cells.emplace_back(isAmbiguous
                               ? tree.findGroup(path.section('.', 0, 0))->spec.label + ": " + label
                               : label);
        cells.emplace_back(field.spec.scope == Scope::WindowOnly && number != nullptr
                               ? formatNumber(*number / field.spec.unit.scale)
                               : fieldValueText(field));
    }
    // Two to a row, so that they fit under the chart.
    cells.resize((cells.size() + 3) / 4 * 4, QString());
    for (auto first = cells.begin(); first != cells.end(); first += 4)
        table.rows.emplace_back(first, first + 4);
    return table;
}

} // namespace pesca
