#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/row_labels.h"
#include "core/io/tables/table_layout.h"
#include "core/io/tables/totals.h"

#include <QRegularExpression>

#include <set>

namespace pesca {
namespace {

using Period = std::array<int, 3>;

std::vector<int> timeColumns(const DataTable& table) {
    return table.columnsWhere(mostLabelColumns, [&](int column) {
        const auto read = std::ranges::find(table.columns, column, &DataColumn::source);
        return read != table.columns.end() ? !read->isQuantity() : namesTime(table.headers[column]);
    });
}

// A month's row may be dated by its first, middle or last day.
bool listsDays(const DataTable& table) {
    for (const int column : timeColumns(table)) {
        for (int row = 0; row < std::min(table.rowCount(), 200); ++row) {
            const int day = readMoment(table.rows[row].at(column).text).day.value_or(1);
            if (day > 1 && day < 28 && day != 15)
                return true;
        }
    }
    return false;
}

// The week, month, quarter or season of each row, as a text that sorts in order of time.
struct YearParts {
    std::vector<QString> ofRow;
    std::size_t count = 0;
};

YearParts finestParts(const TableLayout& table) {
    static const QRegularExpression year(R"(\d{4})");
    static const QRegularExpression loneDigit(R"((?<!\d)(?=\d(?!\d)))");
    static const QRegularExpression weeks("semana|week");
    YearParts finest{std::vector<QString>(table.rows.size())};
    for (const int column : timeColumns(table)) {
        if (namesCruise(table.headers[column]))
            continue;
        const std::vector<Moment> moments = readTimes(table, column, table.options).moments;
        std::vector<QString> parts;
        for (int row = 0; row < table.rowCount(); ++row) {
            const auto month = timeOf(table.cell(row, column), moments[row], Measure::Month);
            QString text = month ? QString::number(*month) : table.cell(row, column).text;
            parts.push_back(text.remove(year).replace(loneDigit, "0"));
        }
        std::set<QString> distinct(parts.begin(), parts.end());
        distinct.erase(QString());
        const std::size_t most = folded(table.headers[column]).contains(weeks) ? 53 : 12;
        if (distinct.size() > finest.count && distinct.size() <= most)
            finest = {std::move(parts), std::min<std::size_t>(distinct.size(), 52)};
    }
    return finest;
}

QString nameOfPeriod(const Period& period) {
    return QString::number(period[0]) + QStringList{"", "-I", "-II"}[period[1]];
}

// Two like landings among others are no repetition: a whole month, period or port must come twice.
std::optional<Question> askOfRepeats(const DataTable& table, const std::vector<int>& zones,
                                     const RowsByPeriod& periods, const YearParts& parts) {
    const std::vector<int> compared =
        table.columnsWhere(table.width(), [&](int column) { return !numbersRows(table, column); });
    std::map<std::pair<Period, QString>, std::map<QString, QList<int>>> groups;
    bool hasUnlikeRows = !table.has("year");
    for (const auto& [period, rows] : periods) {
        for (const int row : rows) {
            if (isEmptied(table, row))
                continue;
            const QString text = textsAt(table.rows[row], compared);
            auto& lines = groups[{period, parts.ofRow[row]}];
            lines[text] << table.line(row);
            hasUnlikeRows = hasUnlikeRows || lines.size() > 1;
            groups[{{-1}, textsAt(table.rows[row], zones)}][text] << table.line(row);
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
    return Question{message.arg(lineList(copies, 20), lineList(originals, 20))};
}

// A month without a row may be a closure, so each period is held against its like. Returns the
// first that lacks a part which most have, unless it is at an end of the record and is left out.
std::optional<Question> leaveOutCutPeriods(DataTable& table, DataColumn& column,
                                           const RowsByPeriod& periods, const YearParts& parts) {
    std::map<Period, std::set<QString>> covered;
    std::map<int, QString> ends; // the last part of each year that is not zero
    for (const auto& [period, rows] : periods) {
        for (const int row : rows) {
            if (column.values[row] && !parts.ofRow[row].isEmpty())
                covered[period].insert(parts.ofRow[row]);
            if (column.values[row] > 0)
                ends[period[0]] = std::max(ends[period[0]], parts.ofRow[row]);
        }
    }
    // Zeros stand for months to come if they start sooner than in any other year.
    const auto endsNoLater = [&](const auto& year) { return year.second <= ends.rbegin()->second; };
    const bool endsSoon =
        parts.count > 3 && ends.size() > 1 && std::ranges::count_if(ends, endsNoLater) == 1;
    std::optional<Question> question;
    for (const auto& [period, own] : covered) {
        const bool isFirst = period == covered.begin()->first;
        const bool isLast = period == covered.rbegin()->first;
        const bool isToCome =
            endsSoon && std::pair<const int, QString>(period[0], *own.rbegin()) > *ends.rbegin();
        const std::size_t inYear = parts.count > 12 ? 52 : parts.count > 4 ? 12 : parts.count;
        const std::size_t whole = inYear / (period[1] > 0 ? 2 : 1);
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
        if (2 * longer > peers || isToCome) {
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
            question = Question{
                Tr::tr("%1 lacks some of the months or seasons that the others have, so its "
                       "sum of “%2” is unknown. Add their rows, with 0 for a closure.")
                    .arg(nameOfPeriod(period), column.wanted.label)};
        }
    }
    return question;
}

// Ports come and go. But a large one does not for one period alone, nor does any leave a gap in a
// table that has them all in most periods.
std::optional<Question> askOfAbsentPort(const DataTable& table, const DataColumn& column, int zone,
                                        const RowsByPeriod& periods, const YearParts& parts) {
    std::map<std::pair<Period, QString>, std::set<QString>> present;
    std::map<QString, double> landed;
    double all = 0;
    for (const auto& [period, rows] : periods) {
        for (const int row : rows) {
            if (!column.values[row])
                continue;
            const QString port = folded(table.rows[row].at(zone).text).toUpper();
            present[{period, parts.ofRow[row]}].insert(port);
            landed[port] += *column.values[row];
            all += *column.values[row];
        }
    }
    const auto hasAll = [&](const auto& period) { return period.second.size() == landed.size(); };
    const auto hasSeveral = [](const auto& period) { return period.second.size() > 1; };
    if (present.size() < 4 || 2 * std::ranges::count_if(present, hasSeveral) <= std::ssize(present))
        return {};
    const bool isRegular = 4 * std::ranges::count_if(present, hasAll) >= 3 * std::ssize(present);
    for (const auto& each : landed) {
        if (!isRegular && each.second <= all / 10)
            continue;
        const auto has = [&](const auto& period) { return period.second.contains(each.first); };
        const bool isOnce = std::ranges::count_if(present, has) + 1 == std::ssize(present);
        const auto gap = std::find_if_not(
            isOnce ? present.begin() : std::ranges::find_if(present, has), present.end(), has);
        if (isOnce || (isRegular && std::any_of(gap, present.end(), has)))
            return Question{Tr::tr("A row of “%1” is missing, so the total of %2 is "
                                   "unknown. Add it, with 0 if there was no catch.")
                                .arg(excerpt(each.first), nameOfPeriod(gap->first.first))};
    }
    return {};
}

// A row that is there for its survey may leave the catch blank, unless it is a zone's.
std::optional<Question> askOfMissingPart(const TableLayout& table, const DataColumn& column,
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
            if (column.lacks[row] && !table.cell(row, source).isCovered &&
                (hasText(table.cell(row, source)) || hasZones ||
                 std::ranges::none_of(table.columns, isSurveyed)))
                return table.aboutCell(
                    row, source,
                    Tr::tr("column %1 has no value, so the total of %2 is unknown. Give the value, "
                           "or 0 if there was none.")
                        .arg(table.columnName(source), nameOfPeriod(period)));
        }
    }
    return {};
}

} // namespace

std::optional<QString> catchGivenTwice(const DataTable& table, std::vector<int> labels) {
    const bool hasLabels = !labels.empty();
    std::ranges::copy(timeColumns(table), std::back_inserter(labels));
    std::map<QString, int> firstRows;
    std::optional<QString> message;
    for (int row = 0; table.has("catch") && row < table.rowCount(); ++row) {
        const Series& catches = table.series("catch");
        if (!catches[row])
            continue;
        const int first = firstRows.emplace(textsAt(table.rows[row], labels), row).first->second;
        if (!message && (hasLabels ? catches[first] != catches[row] : first != row))
            message = Tr::tr("Lines %1 and %2 give two catches for the same time. Keep one, or "
                             "say how to combine them.")
                          .arg(table.line(first))
                          .arg(table.line(row));
    }
    const bool isList =
        listsDays(table) || (hasLabels && table.rows.size() >= 3 * firstRows.size());
    return isList ? std::nullopt : message;
}

QString sameCatchTwice(const DataTable& table, int first, int second) {
    return Tr::tr("Lines %1 and %2 give the same catch beside two cruises. Write it once, or give "
                  "each its season or zone in a column.")
        .arg(table.line(first))
        .arg(table.line(second));
}

std::optional<Question> checkSums(TableLayout& table, const std::vector<int>& labels) {
    const RowsByPeriod periods = rowsByPeriod(table, true);
    if (periods.size() == table.rows.size() || !table.questions.empty() || !table.feedsAnalysis ||
        std::ranges::none_of(table.columns, &DataColumn::adds) ||
        (table.options.combine == Combine::Average && !table.has("month")))
        return {};
    const YearParts parts = finestParts(table);
    std::vector<int> zones = labels;
    std::erase_if(zones,
                  [&](int each) { return labelKindOf(table.headers[each]) != LabelKind::Part; });
    if (auto twice = askOfRepeats(table, zones, periods, parts); twice || !table.has("year"))
        return twice;
    // Totals vouch for their parts, and a list of landings has no row for none.
    const bool needsPorts =
        std::ranges::count(table.leftOut, reasonOfTotals(), &LeftOutRow::reason) < 2 &&
        !listsDays(table) && table.options.combine.value_or(Combine::Add) == Combine::Add;
    const qsizetype notes = table.notes.size();
    for (DataColumn& column : table.columns) {
        const bool isFlow = column.wanted.pooling == Pooling::Sum;
        // A season's quota is written once, beside any of its rows.
        if (!column.adds() || !(isFlow || table.options.combine == Combine::Add) ||
            column.wanted.key == "quota")
            continue;
        auto gap = isFlow ? leaveOutCutPeriods(table, column, periods, parts) : std::nullopt;
        for (auto zone = zones.begin(); !gap && isFlow && needsPorts && zone != zones.end(); ++zone)
            gap = askOfAbsentPort(table, column, *zone, periods, parts);
        const auto cell = askOfMissingPart(table, column, periods, !zones.empty() && isFlow);
        if (cell || gap)
            return cell ? cell : gap;
    }
    std::map<int, QString> emptied;
    for (int row = 0; row < table.rowCount() && table.notes.size() > notes; ++row) {
        if (isEmptied(table, row))
            emptied[row] = QString();
    }
    table.dropRows(emptied);
    return {};
}

} // namespace pesca
