#include "core/io/tables/stored_table.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_edits.h"
#include "core/io/tables/table_limits.h"

namespace pesca {
namespace {

constexpr QChar textMark = '\'';

QString storedText(const Sheet& sheet) {
    QStringList lines;
    for (const RawRow& row : sheet.rows) {
        QStringList cells;
        for (const RawCell& cell : row.cells)
            cells << (cell.number           ? formatExact(*cell.number)
                      : cell.text.isEmpty() ? QString()
                                            : textMark + printable(cell.text));
        lines.resize(std::max<qsizetype>(lines.size(), row.line - 1));
        lines << cells.join('\t');
    }
    return lines.join('\n');
}

Sheet storedSheet(const StoredTable& stored) {
    Sheet sheet{stored.sheet};
    TableBudget budget(stored.name);
    int line = 0;
    for (const QStringView text : qTokenize(stored.cells, u'\n')) {
        ++line;
        if (text.isEmpty())
            continue;
        budget.addRow();
        budget.addCells(text.count('\t') + 1);
        RawRow& row = sheet.rows.emplace_back(RawRow{line});
        for (const QStringView cell : qTokenize(text, u'\t')) {
            bool isNumber = false;
            const double number = cell.toDouble(&isNumber);
            row.cells.push_back(
                {cell.mid(cell.startsWith(textMark) ? 1 : 0).toString(),
                 isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt});
        }
    }
    return sheet;
}

// In the order of the enumerators.
const QStringList storedSeparators{"comma", "semicolon", "tab", "bar", "spaces"};
const QStringList storedMarks{"point", "comma"};

QString choicesText(const ChosenTable& table) {
    QStringList lines;
    const TableOptions& options = table.options;
    if (table.source.isPasted)
        lines << "pasted";
    if (options.separator)
        lines << "separator=" + storedSeparators[int(*options.separator)];
    if (options.decimalMark)
        lines << "decimal=" + storedMarks[int(*options.decimalMark)];
    for (const auto& [key, column] : options.columns)
        lines << "column " + key + '=' + column;
    for (const auto& [key, unit] : options.units)
        lines << "unit " + key + '=' + unit;
    return lines.join('\n');
}

void readChoices(const QString& text, ChosenTable& table) {
    for (const QString& line : text.split('\n')) {
        const QString name = line.section('=', 0, 0);
        const QString value = line.section('=', 1);
        if (name == "pasted")
            table.source.isPasted = true;
        else if (name == "separator" && storedSeparators.contains(value))
            table.options.separator = Separator(storedSeparators.indexOf(value));
        else if (name == "decimal" && storedMarks.contains(value))
            table.options.decimalMark = DecimalMark(storedMarks.indexOf(value));
        else if (name.startsWith("column "))
            table.options.columns[name.section(' ', 1)] = value;
        else if (name.startsWith("unit "))
            table.options.units[name.section(' ', 1)] = value;
    }
}

} // namespace

StoredTable toStored(const ChosenTable& table, const QString& sheet) {
    const TableSource& source = table.source;
    StoredTable stored{.name = DataTable{.name = source.name}.shortName(),
                       .cells = source.text,
                       .choices = choicesText(table)};
    if (!source.sheets.empty()) {
        const auto named = std::ranges::find(source.sheets, sheet, &Sheet::name);
        const Sheet& kept = named != source.sheets.end() ? *named : source.sheets.front();
        stored.sheet = kept.name;
        stored.cells = storedText(kept);
    }
    return stored;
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
    if (textsOf(about.tables, labelOf).contains(labelOf(table)))
        table.name = uniqueName(table.name, textsOf(about.tables, &StoredTable::name));
    return labelOf(about.tables.emplace_back(std::move(table)));
}

QString labelOf(const StoredTable& table) {
    return table.sheet.isEmpty() ? table.name : table.name + " › " + table.sheet;
}

} // namespace pesca
