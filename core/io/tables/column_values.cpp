#include "core/io/tables/column_values.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/column_units.h"
#include "core/io/tables/missing_codes.h"
#include "core/io/tables/row_sorter.h"

#include <set>
#include <utility>

namespace pesca {
namespace {

class MarkEvidence {
public:
    void add(const RawCell& cell) {
        if (const auto mark = readNumber(cell).provenMark(); mark && !isMissing(cell))
            seen_.insert(*mark);
    }
    bool isEmpty() const { return seen_.empty(); }
    std::optional<DecimalMark> mark() const {
        return seen_.size() == 1 ? std::optional(*seen_.begin()) : std::nullopt;
    }

private:
    std::set<DecimalMark> seen_;
};

class ValueReader {
public:
    ValueReader(TableLayout& layout, const TableOptions& options)
        : layout_(layout), table_(layout.table), options_(options),
          chosenMark_(options.decimalMark), tableMark_(provenMark(layout)),
          faults_(table_.rows.size()) {}

    void read() {
        for (DataColumn& column : table_.columns) {
            column.values.resize(table_.rows.size());
            if (column.source)
                isTime(column.wanted.measure) ? readTimeColumn(column) : readColumn(column);
        }
        dateMonthsOfSplitYears();
        dropFaultyRows();
        for (const DataColumn& column : table_.columns)
            checkRange(column);
        if (!markedLines_.isEmpty())
            table_.notes << Tr::tr("Footnote marks after numbers are ignored (lines: %1).")
                                .arg(lineList(markedLines_));
    }

private:
    void readColumn(DataColumn& column) {
        const int source = column.source.value_or(0);
        MarkEvidence own;
        for (int row = 0; row < table_.rowCount(); ++row)
            own.add(layout_.cell(row, source));
        const auto mark = own.isEmpty() ? tableMark_ : own.mark();
        const double factor = unitFactor(column);
        const std::vector<double> codes = missingCodesOf(layout_, column);
        QList<int> unread;
        QString firstUnread;
        for (int row = 0; row < table_.rowCount(); ++row) {
            options_.job.throwIfCancelled();
            const RawCell& cell = layout_.cell(row, source);
            if (isMissing(cell) ||
                (!codes.empty() && std::ranges::count(codes, readNumber(cell).value(mark)) > 0)) {
                requireValue(column, row);
                continue;
            }
            column.values[row] = numberOf(row, cell, mark, factor);
            if (!column.values[row] && column.wanted.need != Need::Optional) {
                faults_[row] = faults_[row].value_or(unreadable(column, row));
            } else if (!column.values[row]) {
                firstUnread = unread.isEmpty() ? unreadable(column, row) : firstUnread;
                unread << table_.line(row);
            }
        }
        if (!unread.isEmpty())
            noteFault(table_,
                      Tr::tr("Line %1: %2. Such cells are taken as gaps (lines: %3).")
                          .arg(QString::number(unread.front()), firstUnread, lineList(unread, 20)));
    }

    void readTimeColumn(DataColumn& column) {
        const int source = column.source.value_or(0);
        const Measure measure = column.wanted.measure;
        const ColumnTimes times = readTimes(layout_, source, options_);
        for (int row = 0; row < table_.rowCount(); ++row) {
            options_.job.throwIfCancelled();
            const RawCell& cell = layout_.cell(row, source);
            if (isMissing(cell)) {
                requireValue(column, row);
                continue;
            }
            column.values[row] = timeOf(cell, times.moments[row], measure);
            if (!column.values[row])
                faults_[row] = faults_[row].value_or(unreadable(column, row));
        }
        if (!times.forms.empty())
            table_.dateForms = times.forms;
        if (measure == Measure::Year)
            years_ = times.moments;
        tellOfForm(times, source, measure);
    }

    void tellOfForm(const ColumnTimes& times, int source, Measure measure) {
        const auto example = [&](const auto& test) {
            const auto found = std::ranges::find_if(times.moments, test);
            return std::pair(
                found != times.moments.end()
                    ? excerpt(layout_.cell(int(found - times.moments.begin()), source).text)
                    : QString(),
                found != times.moments.end() ? QString::number(found->year.value_or(0))
                                             : QString());
        };
        // Every form gives the same year.
        if (measure != Measure::Year && times.isInDoubt)
            table_.questions.push_back(
                {Question::Topic::Dates,
                 {},
                 Tr::tr("The times of column %1, such as “%2”, can be read in several ways. Choose "
                        "one.")
                     .arg(layout_.columnName(source),
                          example([](const Moment& moment) { return !moment.isEmpty(); }).first),
                 "--dates " + textsOf(times.forms, [](DateForm form) {
                                  return dateFormWords[int(form)];
                              }).join('|')});
        if (measure != Measure::Year)
            return;
        if (const auto [text, year] = example(&Moment::isSplitYear); !text.isEmpty())
            table_.notes
                << Tr::tr("A split year is dated by its first: “%1” is %2.").arg(text, year);
        else if (const auto [shortText, fullYear] = example(&Moment::lacksCentury);
                 !shortText.isEmpty())
            table_.notes << Tr::tr("Years of two digits are read as 1940 to 2039: “%1” is in %2.")
                                .arg(shortText, fullYear);
    }

    // Once the months of 2019/20 pass December, they are in 2020.
    void dateMonthsOfSplitYears() {
        const auto found = [&](Measure measure) {
            return std::ranges::find_if(table_.columns, [&](const DataColumn& column) {
                return column.source && column.wanted.measure == measure;
            });
        };
        const auto years = found(Measure::Year);
        const auto months = found(Measure::Month);
        if (months == table_.columns.end())
            return;
        std::map<int, double> firstMonths;
        std::optional<std::pair<double, double>>
            turn; // the last month of a split year, and the first
        for (int row = 0; row < int(years_.size()); ++row) {
            const std::optional<double> month = months->values[row];
            if (!month || !years_[row].isSplitYear)
                continue;
            if (const double first =
                    firstMonths.emplace(years_[row].year.value_or(0), *month).first->second;
                *month < first)
                turn = {std::max(*month, turn ? turn->first : 0),
                        std::min(first, turn ? turn->second : 12)};
        }
        for (int row = 0; turn && row < int(years_.size()); ++row) {
            if (years_[row].isSplitYear &&
                months->values[row].value_or(12) < (turn->first + turn->second) / 2)
                years->values[row] = years_[row].year.value_or(0) + 1;
        }
    }

    void requireValue(const DataColumn& column, int row) {
        if (column.wanted.need == Need::EveryRow && !faults_[row])
            faults_[row] =
                Tr::tr("column %1 has no value").arg(layout_.columnName(column.source.value_or(0)));
    }

    QString unreadable(const DataColumn& column, int row) const {
        const int source = column.source.value_or(0);
        return Tr::tr("“%1” in column %2 cannot be read as “%3”")
            .arg(excerpt(layout_.cell(row, source).text), layout_.columnName(source),
                 column.wanted.label);
    }

    std::optional<double> numberOf(int row, const RawCell& cell, std::optional<DecimalMark> mark,
                                   double factor) {
        const CellNumber number = readNumber(cell);
        if (number.isMarked)
            markedLines_ << table_.line(row);
        std::optional<double> value = number.value(mark);
        if (chosenMark_) {
            value = *chosenMark_ == DecimalMark::Point ? number.withPoint : number.withComma;
        } else if (number.isAmbiguous() && !mark) {
            if (!std::exchange(askedMark_, true))
                table_.questions.push_back(askDecimalMark(cell, table_.line(row)));
            value = number.withPoint;
        }
        if (!value || factor == 1 || number.isPercent)
            return value;
        // Through 15 digits, so that 4.35 thousand is 4350 and not 4349.999999999999.
        const double converted = *value * factor;
        return std::isfinite(converted) ? std::optional(roundedTo(converted, 15)) : std::nullopt;
    }

    void dropFaultyRows() {
        for (int row = 0; row < table_.rowCount(); ++row) {
            if (faults_[row] &&
                std::ranges::any_of(table_.rows[row].cells, namesTotal, &RawCell::text))
                faults_[row] = reasonOfTotals();
        }
        dropRows(table_, faults_);
        std::ranges::stable_sort(table_.leftOut, {}, &LeftOutRow::line);
        const auto first = std::ranges::find_if(table_.leftOut, [](const LeftOutRow& row) {
            return row.heldData && row.reason != reasonOfTotals();
        });
        if (first != table_.leftOut.end())
            table_.faults.prepend(Tr::tr("Line %1 is left out: %2.")
                                      .arg(QString::number(first->line), first->reason));
    }

    void checkRange(const DataColumn& column) {
        const Range& range = column.wanted.range;
        for (int row = 0; row < table_.rowCount(); ++row) {
            if (!column.values[row] || range.contains(*column.values[row]))
                continue;
            table_.questions.push_back(
                {.key = column.wanted.key,
                 .message = Tr::tr("Line %1: “%2” in column %3 is not allowed. “%4” must be %5.")
                                .arg(QString::number(table_.line(row)),
                                     excerpt(layout_.cell(row, *column.source).text),
                                     layout_.columnName(*column.source), column.wanted.label,
                                     range.describe({.scale = unitFactor(column)}))});
            return;
        }
    }

    TableLayout& layout_;
    DataTable& table_;
    const TableOptions& options_;
    std::optional<DecimalMark> chosenMark_;
    std::optional<DecimalMark> tableMark_;
    std::vector<std::optional<QString>> faults_;
    /// Of the column of years.
    std::vector<Moment> years_;
    QList<int> markedLines_;
    bool askedMark_ = false;
};

} // namespace

std::optional<DecimalMark> provenMark(const TableLayout& layout) {
    MarkEvidence evidence;
    bool quotedComma = false;
    for (const RawRow& row : layout.table.rows) {
        for (const RawCell& cell : row.cells) {
            evidence.add(cell);
            quotedComma = quotedComma || (cell.text.contains(',') && readNumber(cell).isNumber());
        }
    }
    // Where commas separate the cells, a bare point is a decimal point.
    if (evidence.isEmpty() && layout.separator == Separator::Comma && !quotedComma)
        return DecimalMark::Point;
    return evidence.mark();
}

Question askDecimalMark(const RawCell& cell, int line) {
    const CellNumber number = readNumber(cell);
    return {.topic = Question::Topic::DecimalMark,
            .message = Tr::tr("Line %1: “%2” is %3 with a decimal point, and %4 with a decimal "
                              "comma. Choose the decimal mark.")
                           .arg(QString::number(line), excerpt(cell.text),
                                formatEditable(number.withPoint.value_or(0)),
                                formatEditable(number.withComma.value_or(0))),
            .option = "--decimal point|comma"};
}

void dropRows(DataTable& table, const std::vector<std::optional<QString>>& reasons) {
    int kept = 0;
    for (int row = 0; row < table.rowCount(); ++row) {
        if (const std::optional<QString>& reason = reasons[row]) {
            // An unfolded line is told of once.
            const bool isTold = !table.leftOut.empty() &&
                                table.leftOut.back().line == table.line(row) &&
                                table.leftOut.back().reason == *reason;
            if (!reason->isEmpty() && !isTold)
                table.leftOut.push_back({table.line(row), rowText(table.rows[row]), *reason, true});
            continue;
        }
        for (DataColumn& column : table.columns)
            column.values[kept] = column.values[row];
        std::swap(table.rows[kept++], table.rows[row]);
    }
    table.rows.resize(kept);
    for (DataColumn& column : table.columns)
        column.values.resize(kept);
}

void readValues(TableLayout& layout, const TableOptions& options) {
    ValueReader(layout, options).read();
}

} // namespace pesca
