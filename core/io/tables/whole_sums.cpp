#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/column_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/totals.h"

#include <QRegularExpression>

#include <set>

namespace pesca {
namespace {

// The month, quarter or season of each row, as a text that sorts in order of time.
struct YearParts {
    std::vector<QString> ofRow;
    std::size_t count = 0;
};

YearParts finestParts(const TableLayout& layout, const TableOptions& options) {
    static const QRegularExpression year(R"(\d{4})");
    const DataTable& table = layout.table;
    YearParts finest{std::vector<QString>(table.rows.size())};
    for (int column = 0; column < std::min(layout.width(), 100); ++column) {
        const auto read = std::ranges::find(table.columns, column, &DataColumn::source);
        if (read != table.columns.end() ? read->isQuantity() || namesCruise(table.headers[column])
                                        : !namesTime(table.headers[column]))
            continue;
        const std::vector<Moment> moments = readTimes(layout, column, options).moments;
        std::vector<QString> parts;
        for (int row = 0; row < table.rowCount(); ++row) {
            const auto month = timeOf(layout.cell(row, column), moments[row], Measure::Month);
            parts.push_back(month ? QString(QChar('a' + *month))
                                  : QString(layout.cell(row, column).text).remove(year));
        }
        std::set<QString> distinct(parts.begin(), parts.end());
        distinct.erase(QString());
        if (distinct.size() > finest.count && distinct.size() <= 12)
            finest = {std::move(parts), distinct.size()};
    }
    return finest;
}

QString nameOfPeriod(const std::array<int, 3>& period) {
    return QString::number(period[0]) + QStringList{"", "-I", "-II"}[period[1]];
}

// Two like landings among others are no repetition: a whole month or period must come twice.
std::optional<Question> askOfRepeats(const DataTable& table, const DataColumn& column,
                                     const RowsByPeriod& periods, const YearParts& parts) {
    std::map<std::pair<std::array<int, 3>, QString>, std::map<QString, QList<int>>> groups;
    bool hasUnlikeRows = false;
    for (const auto& [period, rows] : periods) {
        for (const int row : rows) {
            auto& lines = groups[{period, parts.ofRow[row]}];
            if (column.values[row])
                lines[rowText(table.rows[row], 2000)] << table.line(row);
            hasUnlikeRows = hasUnlikeRows || lines.size() > 1;
        }
    }
    QList<int> originals;
    QList<int> copies;
    for (const auto& [group, linesByText] : groups) {
        const bool isTwice =
            (!hasUnlikeRows || linesByText.size() > 1) &&
            std::ranges::all_of(linesByText, [](auto& each) { return each.second.size() > 1; });
        for (auto like = linesByText.begin(); isTwice && like != linesByText.end(); ++like) {
            originals << like->second.front();
            copies << like->second.mid(1);
        }
    }
    const QString message = Tr::tr("Rows are given twice: lines %1 repeat lines %2. Remove them.");
    if (copies.isEmpty())
        return {};
    return Question{.message = message.arg(lineList(copies, 20), lineList(originals, 20))};
}

// A month without a row may be a closure, so each period is held against its like. Returns the
// first that lacks a part which most have, unless it is at an end of the record and is left out.
std::optional<Question> leaveOutCutPeriods(DataTable& table, DataColumn& column,
                                           const RowsByPeriod& periods, const YearParts& parts) {
    std::map<std::array<int, 3>, std::set<QString>> covered;
    for (const auto& [period, rows] : periods) {
        for (const int row : rows) {
            if (column.values[row] && !parts.ofRow[row].isEmpty())
                covered[period].insert(parts.ofRow[row]);
        }
    }
    std::optional<Question> question;
    for (const auto& [period, own] : covered) {
        const bool isFirst = period == covered.begin()->first;
        const bool isLast = period == covered.rbegin()->first;
        const std::size_t whole = (parts.count > 4 ? 12 : parts.count) / (period[1] > 0 ? 2 : 1);
        int peers = 0;
        int wholes = 0;
        int longer = 0;
        for (const auto& [other, its] : covered) {
            // A record of a year or so has only the other season to go by.
            const bool isOwnSeason = other[1] == period[1];
            if (other == period || !(isOwnSeason || (covered.size() <= 3 && its.size() == 6)))
                continue;
            ++peers;
            wholes += its.size() >= whole ? 1 : 0;
            longer += its.size() > own.size() &&
                      ((isFirst && (!isOwnSeason || *its.begin() < *own.begin())) ||
                       (isLast && (!isOwnSeason || *its.rbegin() > *own.rbegin())));
        }
        if (2 * longer > peers) {
            table.notes << Tr::tr("%1 is left out, since the table covers only part of it.")
                               .arg(nameOfPeriod(period));
            for (DataColumn& each : table.columns) {
                for (const int row : periods.at(period)) {
                    if (&each == &column || (column.wanted.key == "catch" && each.isQuantity() &&
                                             each.wanted.pooling != Pooling::Survey))
                        each.values[row].reset();
                }
            }
        } else if (own.size() < whole && 2 * wholes > peers && parts.count % 2 == 0 && !question) {
            question = {
                .message =
                    Tr::tr("%1 lacks some of the months or seasons that the others have, so its "
                           "sum of “%2” is unknown. Add their rows, with 0 for a closure.")
                        .arg(nameOfPeriod(period), column.wanted.label)};
        }
    }
    return question;
}

// A row that is there for its survey may leave the catch blank, unless it is a zone's.
std::optional<Question> askOfMissingPart(const TableLayout& layout, const DataColumn& column,
                                         const RowsByPeriod& periods, bool hasZones) {
    const int source = column.source.value_or(0);
    for (const auto& [period, rows] : periods) {
        if (std::ranges::none_of(rows, [&](int row) { return column.values[row].has_value(); }))
            continue;
        for (const int row : rows) {
            const auto isSurveyed = [&](const DataColumn& each) {
                return each.wanted.pooling == Pooling::Survey &&
                       (each.values[row] || &each == &column);
            };
            if (column.lacks[row] && !layout.cell(row, source).isCovered &&
                (hasText(layout.cell(row, source)) || hasZones ||
                 std::ranges::none_of(layout.table.columns, isSurveyed)))
                return layout.askAboutCell(
                    row, source,
                    Tr::tr("column %1 has no value, so the total of %2 is unknown. Give the value, "
                           "or 0 if there was none.")
                        .arg(layout.columnName(source), nameOfPeriod(period)));
        }
    }
    return {};
}

} // namespace

std::optional<Question> checkSums(TableLayout& layout, const std::vector<int>& labels,
                                  const TableOptions& options) {
    DataTable& table = layout.table;
    const RowsByPeriod periods = rowsByPeriod(table, true);
    if (periods.size() == table.rows.size() || !table.questions.empty() || !layout.feedsAnalysis ||
        (options.combine == Combine::Average && !table.has("month")))
        return {};
    const YearParts parts = finestParts(layout, options);
    const bool hasZones = std::ranges::any_of(
        labels, [&](int column) { return labelKindOf(table.headers[column]) == LabelKind::Part; });
    const qsizetype notes = table.notes.size();
    for (DataColumn& column : table.columns) {
        const bool isFlow = column.wanted.pooling == Pooling::Sum;
        // A season's quota is written once, beside any of its rows.
        if (!column.adds() || !(isFlow || options.combine == Combine::Add) ||
            column.wanted.key == "quota")
            continue;
        const auto gap = isFlow ? leaveOutCutPeriods(table, column, periods, parts) : std::nullopt;
        for (const auto& question :
             {askOfRepeats(table, column, periods, parts),
              askOfMissingPart(layout, column, periods, hasZones && isFlow), gap}) {
            if (question)
                return question;
        }
    }
    std::vector<std::optional<QString>> emptied(table.rows.size());
    for (int row = 0; row < table.rowCount() && table.notes.size() > notes; ++row)
        emptied[row] = isEmptied(table, row) ? std::optional(QString()) : std::nullopt;
    dropRows(table, emptied);
    return {};
}

} // namespace pesca
