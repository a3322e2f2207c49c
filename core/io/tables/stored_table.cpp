#include "core/io/tables/stored_table.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_edits.h"
#include "core/io/workbooks/table_budget.h"

namespace pesca {
namespace {

// A cell is its number, and then its text if that says more. Format 2 also marked a scaled one.
constexpr QChar scaledMark = '*';
constexpr QChar textMark = '\'';

QString storedCell(const RawCell& cell) {
    QString stored = cell.number ? formatExact(*cell.number) : QString();
    if (hasText(cell) && (!cell.number || cell.text != QString::number(*cell.number, 'g', 15)))
        stored += textMark + printable(cell.text);
    return stored;
}

RawCell cellStored(QStringView stored) {
    RawCell cell{.isScaled = stored.startsWith(scaledMark)};
    stored = stored.mid(cell.isScaled ? 1 : 0);
    const qsizetype mark = stored.indexOf(textMark);
    bool isNumber = false;
    const double number = (mark < 0 ? stored : stored.left(mark)).toDouble(&isNumber);
    cell.text = stored.mid(mark + 1).toString();
    if (isNumber && std::isfinite(number))
        cell.number = number;
    return cell;
}

Sheet storedSheet(const StoredTable& stored) {
    Sheet sheet{stored.sheet};
    TableBudget budget(stored.name);
    int line = 0;
    for (const QStringView text : qTokenize(stored.cells, u'\n')) {
        ++line;
        if (text.trimmed().isEmpty())
            continue;
        budget.addRow();
        budget.addCells(text.count('\t') + 1);
        RawRow& row = sheet.rows.emplace_back(RawRow{line});
        for (const QStringView cell : qTokenize(text, u'\t'))
            row.cells.push_back(cellStored(cell));
    }
    return sheet;
}

// The other choices have done their work on the cells that are kept.
QString choicesText(const TableOptions& options) {
    QStringList lines;
    for (const auto& [key, column] : options.columns)
        lines << "column " + key + '=' + column;
    for (const auto& [key, unit] : options.units)
        lines << "unit " + key + '=' + unit;
    if (options.combine)
        lines << "combine=" + combineWords[int(*options.combine)];
    if (options.dates)
        lines << "dates=" + dateFormWords[int(*options.dates)];
    return lines.join('\n');
}

void readChoices(const QString& text, ChosenTable& table) {
    for (const QString& line : text.split('\n')) {
        const QString name = line.section('=', 0, 0);
        const QString value = line.section('=', 1);
        if (name == "pasted")
            table.source.isPasted = true;
        else if (name == "separator" && separatorWords.contains(value))
            table.options.separator = Separator(separatorWords.indexOf(value));
        else if (name == "decimal" && decimalMarkWords.contains(value))
            table.options.decimalMark = DecimalMark(decimalMarkWords.indexOf(value));
        else if (name == "block")
            table.options.block = value;
        else if (name == "where")
            table.options.where[value.section('\t', 0, 0)] << value.section('\t', 1);
        else if (name == "combine" && combineWords.contains(value))
            table.options.combine = Combine(combineWords.indexOf(value));
        else if (name == "dates" && dateFormWords.contains(value))
            table.options.dates = DateForm(dateFormWords.indexOf(value));
        else if (name == "across")
            table.options.unfolds = value == "unfold";
        else if (name == "exchange-rate" && exchangeRates.contains(value.toDouble()))
            table.options.exchangeRate = value.toDouble();
        else if (name.startsWith("column "))
            table.options.columns[name.section(' ', 1)] = value;
        else if (name.startsWith("unit "))
            table.options.units[name.section(' ', 1)] = value;
    }
}

} // namespace

StoredTable toStored(const QString& name, const Sheet& sheet, const TableOptions& options) {
    const auto lineOf = [](const RawRow& row) { return textsOf(row.cells, storedCell).join('\t'); };
    return {name, sheet.name.isEmpty() ? name : sheet.name, textsOf(sheet.rows, lineOf).join('\n'),
            choicesText(options)};
}

ChosenTable fromStored(const StoredTable& stored) {
    ChosenTable table{{.name = stored.name}};
    if (stored.sheet.isEmpty())
        table.source.text = stored.cells;
    else
        table.source.sheets = {storedSheet(stored)};
    readChoices(stored.choices, table);
    return table;
}

TableOptions optionsFor(TableOptions options, const std::vector<WantedColumn>& wanted) {
    for (auto* choices : {&options.columns, &options.units})
        std::erase_if(*choices, [&](const auto& choice) {
            return std::ranges::count(wanted, choice.first, &WantedColumn::key) == 0;
        });
    return options;
}

QString keepTable(About& about, StoredTable table) {
    const auto earlier = std::ranges::find(about.tables, table.cells, &StoredTable::cells);
    if (earlier != about.tables.end()) {
        earlier->choices = table.choices;
        earlier->isClimateIndex = earlier->isClimateIndex || table.isClimateIndex;
        return labelOf(*earlier);
    }
    if (about.tables.size() >= limits::listEntries)
        throw InputError(Tr::tr("A list holds at most %1 entries.").arg(limits::listEntries));
    if (textsOf(about.tables, labelOf).contains(labelOf(table))) {
        const QString name = uniqueName(table.name, textsOf(about.tables, &StoredTable::name));
        table.sheet = table.sheet == table.name ? name : table.sheet;
        table.name = name;
    }
    return labelOf(about.tables.emplace_back(std::move(table)));
}

QString labelOf(const StoredTable& table) {
    return table.sheet.isEmpty() || table.sheet == table.name ? table.name
                                                              : table.name + " › " + table.sheet;
}

} // namespace pesca
