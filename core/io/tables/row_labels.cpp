#include "core/io/tables/row_labels.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/header_words.h"

#include <QSet>

namespace pesca {
namespace {

bool holdsLabels(const TableLayout& table, int column) {
    const QString& header = table.headers[column];
    const LabelKind kind = labelKindOf(header);
    // Zones may be numbered, but "survey_kt" and "área (km²)" are measures.
    const HeaderWords split = splitHeader(header);
    const bool saysCode = std::ranges::any_of(
        split.words, [](const QString& word) { return word.startsWith("cod") || word == "key"; });
    const bool isCode = split.writtenUnit.isEmpty() &&
                        (saysCode || (kind != LabelKind::Other && split.words.size() == 1));
    int texts = 0;
    int numbers = 0;
    for (int row = 0; row < table.rowCount() && texts + numbers < 200; ++row) {
        if (const RawCell& cell = table.cell(row, column); !isMissing(cell)) {
            const CellNumber read = readNumber(cell);
            const std::optional<double> number = read.withPoint;
            const bool isLabel =
                !read.isNumber() || (isCode && number && *number == std::floor(*number) &&
                                     (*number < 1000 || saysCode || kind == LabelKind::Stock));
            ++(isLabel ? texts : numbers);
        }
    }
    return texts > numbers;
}

QString labelKey(const QString& label) {
    return folded(label).simplified();
}

// The columns that say what a row is about: the leading ones, and times and zones anywhere.
std::vector<int> keyColumns(const TableLayout& table) {
    std::vector<int> keys;
    bool isLeading = true;
    bool isPastTable = false; // another may stand beside it
    for (int column = 0; column < std::min(table.width(), mostLabelColumns); ++column) {
        const QString& header = table.headers[column];
        const auto isFilled = [&](const RawRow& row) { return hasText(row.at(column)); };
        isPastTable = isPastTable || (!isLeading && header.isEmpty());
        if (isPastTable || std::ranges::none_of(table.rows, isFilled))
            continue;
        const LabelKind kind = labelKindOf(header);
        const bool isLabel = (isLeading || kind == LabelKind::Part || kind == LabelKind::Stock) &&
                             holdsLabels(table, column);
        const bool isKey =
            isLabel || (namesTime(header) && !hasDigit(header)) ||
            (isLeading && keys.empty() && holdsCalendarYears(table, column) && header.isEmpty());
        isLeading = isLeading && isKey;
        if (isKey)
            keys.push_back(column);
    }
    return keys;
}

} // namespace

QString textsAt(const RawRow& row, const std::vector<int>& columns) {
    return textsOf(columns, [&](int column) { return row.at(column).text; }).join('\t');
}

bool numbersRows(const DataTable& table, int column) {
    const auto numberOf = [&](const RawRow& row) { return row.at(column).text.toInt(); };
    const bool isClose =
        table.rowCount() > 2 && !namesTime(table.headers[column]) &&
        numberOf(table.rows.back()) / 2 - numberOf(table.rows[0]) / 2 < table.rowCount();
    return (isClose || table.headers[column].isEmpty()) && !table.reads(column) &&
           std::ranges::adjacent_find(table.rows, std::greater_equal(), numberOf) ==
               table.rows.end();
}

std::vector<int> labelColumnsOf(const TableLayout& table) {
    return table.columnsWhere(mostLabelColumns, [&](int column) {
        return labelKindOf(table.headers[column]) != LabelKind::Remark &&
               holdsLabels(table, column);
    });
}

// A blank is filled if those before it are blank too, or it is a year. One that would repeat an
// earlier row's labels is a gap, or an unlabelled total.
void fillLabelsDown(TableLayout& table) {
    std::vector<int> keys = keyColumns(table);
    if (keys.size() < 2)
        return;
    const auto year =
        std::ranges::find_if(keys, [&](int column) { return holdsCalendarYears(table, column); });
    std::vector<RawRow>& rows = table.rows;
    QSet<QString> seen;
    for (std::size_t index = 1; index < rows.size(); ++index) {
        table.options.job.throwIfCancelled();
        seen << textsAt(rows[index - 1], keys);
        const auto first =
            std::ranges::find_if(keys, [&](int column) { return hasText(rows[index].at(column)); });
        std::vector<int> blanks(keys.begin(), first);
        if (year != keys.end() && year > first && !hasText(rows[index].at(*year)) &&
            !namesTotal(rows[index].at(*first).text))
            blanks.push_back(*year);
        std::erase_if(blanks, [&](int column) { return !hasText(rows[index - 1].at(column)); });
        if (blanks.empty() || first == keys.end())
            continue;
        RawRow whole = rows[index];
        whole.cells.resize(std::max<std::size_t>(whole.cells.size(), blanks.back() + 1));
        for (const int column : blanks)
            whole.cells[column] = rows[index - 1].at(column);
        if (seen.contains(textsAt(whole, keys)))
            continue;
        rows[index] = std::move(whole);
    }
}

const LabelColumn& offerLabels(TableLayout& table, int column) {
    const QString& header = table.headers[column];
    const QString name =
        !header.isEmpty() && table.columnNamed(header) == column ? header : columnNumber(column);
    const auto offered = std::ranges::find(table.labelColumns, name, &LabelColumn::name);
    if (offered != table.labelColumns.end())
        return *offered;
    LabelColumn& labels = table.labelColumns.emplace_back(LabelColumn{name});
    QSet<QString> seen{QString()};
    for (const RawRow& row : table.rows) {
        if (const QString key = labelKey(row.at(column).text); !seen.contains(key)) {
            seen << key;
            labels.labels << row.at(column).text;
        }
    }
    return labels;
}

void askForRows(TableLayout& table, int column, const QString& message,
                const QString& otherOption) {
    const LabelColumn& labels = offerLabels(table, column);
    const QString choice = labels.name + '=' + Tr::tr("LABEL");
    const bool needsQuotes = choice.contains(' ') || choice.startsWith('#');
    const auto quoted = [](const QString& text) { return inQuotes(excerpt(text)); };
    table.ask(message + ' ' +
                  Tr::tr("Column %1 has: %2.")
                      .arg(table.columnName(column), shortList(textsOf(labels.labels, quoted))),
              "--where " + (needsQuotes ? '"' + choice + '"' : choice) + otherOption, labels.name);
}

void filterRows(TableLayout& table, int column, const QStringList& labels) {
    const QStringList present = textsOf(offerLabels(table, column).labels, labelKey);
    for (const QString& label : labels) {
        if (!present.contains(labelKey(label)))
            return askForRows(table, column, Tr::tr("No row has “%1”.").arg(excerpt(label)));
    }
    const QStringList kept = textsOf(labels, labelKey);
    std::erase_if(table.rows,
                  [&](const RawRow& row) { return !kept.contains(labelKey(row.at(column).text)); });
}

} // namespace pesca
