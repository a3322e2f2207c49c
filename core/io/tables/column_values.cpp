#include "core/io/tables/column_values.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"

#include <functional>
#include <set>
#include <utility>

namespace pesca {
namespace {

constexpr int sampleRows = 200;

std::optional<int> partOf(const Moment& moment, Measure measure) {
    if (measure == Measure::Year)
        return moment.year;
    return measure == Measure::Month ? moment.month : moment.season;
}

std::optional<int> timeOf(const RawCell& cell, Measure measure) {
    const CellNumber number = readNumber(cell);
    const double low = measure == Measure::Year ? 0 : 1;
    const double high = measure == Measure::Year ? 9999 : measure == Measure::Month ? 12 : 2;
    // Of the two readings of 1.997, one alone is a year.
    for (const auto& value : {number.withPoint, number.withComma}) {
        if (value && *value == std::floor(*value) && *value >= low && *value <= high &&
            !(number.isAmbiguous() && measure == Measure::Year && *value < 1000))
            return int(*value);
    }
    return partOf(readMoment(cell.text), measure);
}

bool mostCells(const TableLayout& layout, int column,
               const std::function<bool(const RawCell&)>& test) {
    int balance = 0;
    bool any = false;
    for (int row = 0; row < std::min(layout.table.rowCount(), sampleRows); ++row) {
        if (const RawCell& cell = layout.cell(row, column); !isMissing(cell)) {
            balance += test(cell) ? 1 : -1;
            any = true;
        }
    }
    return any && balance >= 0;
}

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

double unitFactor(const DataColumn& column) {
    const std::vector<UnitChoice> choices = unitChoices(column.wanted.measure);
    const auto factorOf = [&](const QString& key) {
        const auto found = std::ranges::find(choices, key, &UnitChoice::key);
        return found != choices.end() ? found->factor : 1;
    };
    return column.unit.isEmpty() ? 1 : factorOf(column.unit) / factorOf(column.wanted.unit);
}

class ValueReader {
public:
    ValueReader(TableLayout& layout, const TableOptions& options)
        : layout_(layout), table_(layout.table), chosenMark_(options.decimalMark),
          tableMark_(provenMark(layout)), faults_(table_.rows.size()) {}

    void read() {
        for (DataColumn& column : table_.columns) {
            column.values.resize(table_.rows.size());
            if (column.source)
                readColumn(column);
        }
        dropFaultyRows();
        for (const DataColumn& column : table_.columns)
            checkRange(column);
        if (!markedLines_.isEmpty())
            table_.notes << Tr::tr("Footnote marks after numbers are ignored (lines: %1).")
                                .arg(lineList(markedLines_));
    }

private:
    void readColumn(DataColumn& column) {
        const int source = *column.source;
        const Measure measure = column.wanted.measure;
        MarkEvidence own;
        for (int row = 0; row < table_.rowCount(); ++row)
            own.add(layout_.cell(row, source));
        const auto mark = own.isEmpty() ? tableMark_ : own.mark();
        const double factor = unitFactor(column);
        const bool monthFirst = measure == Measure::Month && monthComesFirst(source);
        const QString name = layout_.columnName(source);
        for (int row = 0; row < table_.rowCount(); ++row) {
            const RawCell& cell = layout_.cell(row, source);
            std::optional<double>& value = column.values[row];
            if (isMissing(cell)) {
                if (column.wanted.need == Need::EveryRow && faults_[row].isEmpty())
                    faults_[row] = Tr::tr("column %1 has no value").arg(name);
                continue;
            }
            if (!isTime(measure))
                value = numberOf(row, cell, mark, factor);
            else if (const Moment date = monthFirst ? readMoment(cell.text) : Moment();
                     date.monthIfFirst)
                value = date.monthIfFirst;
            else
                value = timeOf(cell, measure);
            if (!value)
                faults_[row] = Tr::tr("“%1” in column %2 cannot be read as “%3”")
                                   .arg(excerpt(cell.text), name, column.wanted.label);
        }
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
        return std::isfinite(converted)
                   ? std::optional(QString::number(converted, 'g', 15).toDouble())
                   : std::nullopt;
    }

    // In a monthly series the day is the number that stays the same, or that passes 12.
    bool monthComesFirst(int column) {
        std::set<int> firsts;
        std::set<int> seconds;
        for (int row = 0; row < table_.rowCount(); ++row) {
            const QString& text = layout_.cell(row, column).text;
            const Moment date = readMoment(text);
            if (date.monthIfFirst && date.month) {
                firsts.insert(*date.monthIfFirst);
                seconds.insert(*date.month);
            } else if (date.year && date.month) {
                return text.left(2).toInt() == *date.month;
            }
        }
        if (firsts.size() > 1 && seconds.size() > 1)
            table_.questions.push_back(
                {.message = Tr::tr("The dates of column %1 may have the day or the month first. "
                                   "Write them as 1997-03-01.")
                                .arg(layout_.columnName(column))});
        return firsts.size() > seconds.size();
    }

    void dropFaultyRows() {
        int kept = 0;
        for (int row = 0; row < table_.rowCount(); ++row) {
            if (!faults_[row].isEmpty()) {
                table_.leftOut.push_back(
                    {table_.line(row), rowText(table_.rows[row]), faults_[row], true});
                continue;
            }
            for (DataColumn& column : table_.columns)
                column.values[kept] = column.values[row];
            std::swap(table_.rows[kept++], table_.rows[row]);
        }
        table_.rows.resize(kept);
        for (DataColumn& column : table_.columns)
            column.values.resize(kept);
        std::ranges::sort(table_.leftOut, {}, &LeftOutRow::line);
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
    std::optional<DecimalMark> chosenMark_;
    std::optional<DecimalMark> tableMark_;
    std::vector<QString> faults_;
    QList<int> markedLines_;
    bool askedMark_ = false;
};

} // namespace

bool isTime(Measure measure) {
    return measure == Measure::Year || measure == Measure::Season || measure == Measure::Month;
}

bool suitsMeasure(const TableLayout& layout, int column, Measure measure) {
    return mostCells(layout, column, [&](const RawCell& cell) {
        return isTime(measure) ? timeOf(cell, measure).has_value() : readNumber(cell).isNumber();
    });
}

bool holdsMoments(const TableLayout& layout, int column, Measure measure) {
    // 1997-1 and 1997-2 are seasons, unless other rows go on to 1997-3.
    const bool ofSeasons = mostCells(layout, column, [](const RawCell& cell) {
        return readMoment(cell.text).season.has_value();
    });
    if (measure == Measure::Season || (measure == Measure::Month && ofSeasons))
        return ofSeasons && measure == Measure::Season;
    return mostCells(layout, column, [&](const RawCell& cell) {
        return partOf(readMoment(cell.text), measure).has_value();
    });
}

bool holdsCalendarYears(const TableLayout& layout, int column) {
    return mostCells(layout, column, [](const RawCell& cell) {
        const int year = timeOf(cell, Measure::Year).value_or(0);
        return year >= 1700 && year < 2300;
    });
}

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

void readValues(TableLayout& layout, const TableOptions& options) {
    ValueReader(layout, options).read();
}

} // namespace pesca
