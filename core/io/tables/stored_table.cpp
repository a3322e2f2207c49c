#include "core/io/tables/stored_table.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_edits.h"
#include "core/io/workbooks/table_budget.h"

#include <QRegularExpression>

namespace pesca {
namespace {

// A cell is its marks, then its number, and then its text if that says more.
constexpr QChar hiddenMark = '~';
constexpr QChar scaledMark = '*';
constexpr QChar textMark = '\'';

QString storedCell(const RawCell& cell) {
    QString stored =
        QString(cell.isHidden ? 1 : 0, hiddenMark) + QString(cell.isScaled ? 1 : 0, scaledMark);
    if (cell.number)
        stored += formatExact(*cell.number);
    if (hasText(cell) && (!cell.number || cell.text != QString::number(*cell.number, 'g', 15)))
        stored += textMark + printable(cell.text);
    return stored;
}

RawCell cellStored(QStringView stored) {
    RawCell cell{.isHidden = stored.startsWith(hiddenMark)};
    stored = stored.mid(cell.isHidden ? 1 : 0);
    cell.isScaled = stored.startsWith(scaledMark);
    stored = stored.mid(cell.isScaled ? 1 : 0);
    const qsizetype mark = stored.indexOf(textMark);
    bool isNumber = false;
    const double number = (mark < 0 ? stored : stored.left(mark)).toDouble(&isNumber);
    cell.text = stored.mid(mark + 1).toString();
    if (isNumber && std::isfinite(number))
        cell.number = number;
    return cell;
}

QString storedText(const Sheet& sheet) {
    QStringList lines;
    for (const RawRow& row : sheet.allRows({})) {
        lines.resize(std::max<qsizetype>(lines.size(), row.line - 1));
        lines << textsOf(row.cells, storedCell).join('\t');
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
        for (const QStringView cell : qTokenize(text, u'\t'))
            row.cells.push_back(cellStored(cell));
    }
    return sheet;
}

QString choicesText(const ChosenTable& table) {
    QStringList lines;
    const TableOptions& options = table.options;
    if (table.source.isPasted)
        lines << "pasted";
    if (options.separator)
        lines << "separator=" + separatorWords[int(*options.separator)];
    if (options.decimalMark)
        lines << "decimal=" + decimalMarkWords[int(*options.decimalMark)];
    for (const auto& [key, column] : options.columns)
        lines << "column " + key + '=' + column;
    for (const auto& [key, unit] : options.units)
        lines << "unit " + key + '=' + unit;
    if (!options.block.isEmpty())
        lines << "block=" + options.block;
    for (const auto& [column, labels] : options.where) {
        for (const QString& label : labels)
            lines << "where=" + printable(column) + '\t' + printable(label);
    }
    if (options.combine)
        lines << "combine=" + combineWords[int(*options.combine)];
    if (options.dates)
        lines << "dates=" + dateFormWords[int(*options.dates)];
    if (options.unfolds)
        lines << (*options.unfolds ? "across=unfold" : "across=keep");
    if (options.exchangeRate)
        lines << "exchange-rate=" + formatExact(*options.exchangeRate);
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
    // Other rows of the same file make another table, which a fit may use beside the first.
    const auto rowsChosen = [](const StoredTable& each) {
        return each.choices.split('\n').filter(QRegularExpression("^(block|where|combine)="));
    };
    const auto earlier = std::ranges::find_if(about.tables, [&](const StoredTable& each) {
        return each.cells == table.cells && rowsChosen(each) == rowsChosen(table);
    });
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
