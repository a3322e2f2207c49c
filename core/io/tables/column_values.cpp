#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/table_layout.h"
#include "core/io/tables/totals.h"

#include <QRegularExpression>

#include <set>
#include <utility>

namespace pesca {
namespace {

using Marks = std::set<DecimalMark>;

// That under which alone it is a number.
void addMarkOf(const RawCell& cell, Marks& marks) {
    const CellNumber number = readNumber(cell);
    if (number.withPoint.has_value() != number.withComma.has_value() && !isMissing(cell))
        marks.insert(number.withPoint ? DecimalMark::Point : DecimalMark::Comma);
}

std::optional<DecimalMark> onlyMark(const Marks& marks) {
    return marks.size() == 1 ? std::optional(*marks.begin()) : std::nullopt;
}

class ValueReader {
public:
    explicit ValueReader(TableLayout& table)
        : table_(table), tableMark_(provenMark(table.rows, table.separator)) {}

    void read() {
        for (DataColumn& column : table_.columns)
            readColumn(column);
        for (DataColumn& column : table_.columns) {
            for (auto& [key, companion] : table_.companions) {
                if (key == column.wanted.key)
                    applyCompanion(column, companion);
            }
        }
        settleSlips();
        table_.dropRows(reasons_);
    }

private:
    void readColumn(DataColumn& column) {
        column.values.resize(table_.rows.size());
        column.lacks.resize(table_.rows.size());
        if (column.source)
            isTime(column.wanted.measure) ? readTimeColumn(column) : readNumberColumn(column);
    }

    void readNumberColumn(DataColumn& column) {
        const int source = column.source.value_or(0);
        Marks marks;
        for (const RawRow& row : table_.rows)
            addMarkOf(row.at(source), marks);
        const auto mark = marks.empty() ? tableMark_ : onlyMark(marks);
        const double factor = column.unitFactor();
        const std::vector<double> codes = missingCodesOf(table_, column);
        for (int row = 0; row < table_.rowCount(); ++row) {
            table_.options.job.throwIfCancelled();
            const RawCell& cell = table_.cell(row, source);
            column.lacks[row] =
                isMissing(cell) ||
                (!codes.empty() && std::ranges::count(codes, readNumber(cell).value(mark)) > 0);
            if (!column.lacks[row])
                column.values[row] = numberOf(row, cell, mark, factor);
            checkCell(column, row);
        }
    }

    void readTimeColumn(DataColumn& column) {
        const int source = column.source.value_or(0);
        const Measure measure = column.wanted.measure;
        const ColumnTimes times = readTimes(table_, source, table_.options);
        const bool ofCalendar = measure == Measure::Year && holdsCalendarYears(table_, source);
        for (int row = 0; row < table_.rowCount(); ++row) {
            table_.options.job.throwIfCancelled();
            const RawCell& cell = table_.cell(row, source);
            const std::optional<int> time = timeOf(cell, times.moments[row], measure);
            column.lacks[row] = isMissing(cell);
            if (!ofCalendar || time >= 1000)
                column.values[row] = time;
            checkCell(column, row);
        }
        if (!times.forms.empty())
            table_.dateForms = times.forms;
        if (table_.feedsAnalysis && table_.has("month") &&
            std::ranges::any_of(times.moments, &Moment::isSplitYear))
            table_.ask(Tr::tr("Months under a year such as 2019/20 may be of either year. "
                              "Give each its calendar year."));
        const auto wordOf = [](DateForm form) { return dateFormWords[int(form)]; };
        // Every form gives the same year.
        if (measure != Measure::Year && times.isInDoubt)
            table_.ask(Tr::tr("The times of column %1, such as “%2”, can be read in several ways. "
                              "Choose one.")
                           .arg(table_.columnName(source), excerpt(table_.cell(0, source).text)),
                       "--dates " + textsOf(times.forms, wordOf).join('|'));
    }

    // Adds a further column, or divides by a column of exchange rates.
    void applyCompanion(DataColumn& column, DataColumn& companion) {
        readColumn(companion);
        const bool adds = companion.adds();
        for (int row = 0; row < table_.rowCount(); ++row) {
            std::optional<double>& value = column.values[row];
            const std::optional<double> other = companion.values[row];
            if (value && other && (adds || *other > 0))
                value = adds ? *value + *other : *value / *other;
            else if (value || (other && adds))
                slips_.emplace(row, value ? &companion : &column);
        }
    }

    // A gap among the quantities is ordinary. A row's time must be known.
    void checkCell(const DataColumn& column, int row) {
        const WantedColumn& wanted = column.wanted;
        const int source = column.source.value_or(0);
        if (const std::optional<double> value = column.values[row]) {
            if (!wanted.range.contains(*value) && !reasons_.contains(row) &&
                table_.questions.empty())
                table_.questions.push_back(table_.aboutCell(
                    row, source,
                    Tr::tr("“%1” in column %2 is not allowed. “%3” must be %4.")
                        .arg(excerpt(table_.cell(row, source).text), table_.columnName(source),
                             wanted.label, wanted.range.describe({.scale = column.unitFactor()}))));
            return;
        }
        const bool isNeeded = wanted.need == Need::EveryRow ||
                              (wanted.measure == Measure::Year && table_.feedsAnalysis);
        const bool isUnreadable = !column.lacks[row];
        if (isUnreadable || (isNeeded && isTime(wanted.measure)))
            slips_.emplace(row, &column);
        if (!reasons_.contains(row) && (isNeeded || (isUnreadable && isTime(wanted.measure))))
            reasons_[row] = faultOf(column, row);
    }

    QString faultOf(const DataColumn& column, int row) const {
        const QString name = table_.columnName(*column.source);
        if (column.lacks[row])
            return Tr::tr("column %1 has no value").arg(name);
        return Tr::tr("“%1” in column %2 cannot be read as “%3”")
            .arg(excerpt(table_.cell(row, *column.source).text), name, column.wanted.label);
    }

    std::optional<double> numberOf(int row, const RawCell& cell, std::optional<DecimalMark> mark,
                                   double factor) {
        const CellNumber number = readNumber(cell);
        std::optional<double> value = number.value(mark);
        if (table_.options.decimalMark) {
            value = table_.options.decimalMark == DecimalMark::Point ? number.withPoint
                                                                     : number.withComma;
        } else if (number.isAmbiguous() && !mark) {
            if (!std::exchange(askedMark_, true))
                askDecimalMark(table_, row, cell);
            value = number.withPoint;
        }
        if (!value || factor == 1 || number.isPercent)
            return value;
        // Through 15 digits, so that 4.35 thousand is 4350 and not 4349.999999999999.
        const double converted = *value * factor;
        return std::isfinite(converted) ? std::optional(roundedTo(converted, 15)) : std::nullopt;
    }

    bool sumsRowsAbove(const DataColumn& column, int row) const {
        const double total = column.values[row].value_or(0);
        double sum = 0;
        int parts = 0;
        for (int above = row - 1; above >= 0 && sum < total && !isNearSum(total, sum); --above) {
            sum += reasons_.contains(above) ? 0 : column.values[above].value_or(0);
            parts += reasons_.contains(above) ? 0 : 1;
        }
        return parts > 1 && isNearSum(total, sum);
    }

    // No datum is lost with a footnote, or with an undated row that is empty or a subtotal.
    bool losesNothing(int row, const DataColumn& column, bool isAtFoot) const {
        static const QRegularExpression words(R"(^\D+($|[ :]))");
        const bool isFootnote = isAtFoot && &column == table_.columns.data() &&
                                !column.lacks[row] &&
                                table_.cell(row, *column.source).text.contains(words);
        const auto quantity = std::ranges::find_if(table_.columns, [&](const DataColumn& each) {
            return each.isQuantity() && !each.lacks[row];
        });
        return isFootnote || (isTime(column.wanted.measure) &&
                              (quantity == table_.columns.end() || sumsRowsAbove(*quantity, row)));
    }

    void settleSlips() {
        for (const LeftOutRow& row : table_.leftOut) {
            if (table_.feedsAnalysis && row.heldData && row.reason != reasonOfTotals() &&
                hasDigit(row.text))
                return table_.ask(row.refusal());
        }
        int lastSound = table_.rowCount() - 1;
        while (slips_.contains(lastSound))
            --lastSound;
        for (const auto& [row, column] : slips_) {
            const Question question = table_.aboutCell(
                row, *column->source, Tr::tr("%1. Correct it.").arg(faultOf(*column, row)));
            const std::vector<RawCell>& cells = table_.rows[row].cells;
            if (reasons_.contains(row) && std::ranges::any_of(cells, namesTotal, &RawCell::text)) {
                reasons_[row] = reasonOfTotals();
            } else if (table_.feedsAnalysis && !losesNothing(row, *column, row > lastSound)) {
                reasons_.erase(row); // so that the cell can be shown
                return table_.questions.push_back(question);
            } else if (!reasons_.contains(row) && table_.faults.size() < 10) {
                table_.noteFault(question.message);
            }
        }
    }

    TableLayout& table_;
    std::optional<DecimalMark> tableMark_;
    /// Why each row is left out.
    std::map<int, QString> reasons_;
    /// By row, the first column whose cell is unreadable, or is needed and missing.
    std::map<int, const DataColumn*> slips_;
    bool askedMark_ = false;
};

} // namespace

std::optional<DecimalMark> provenMark(const std::vector<RawRow>& rows,
                                      std::optional<Separator> separator) {
    Marks marks;
    bool quotedComma = false;
    for (const RawRow& row : rows) {
        for (const RawCell& cell : row.cells) {
            addMarkOf(cell, marks);
            quotedComma = quotedComma || (cell.text.contains(',') && readNumber(cell).isNumber());
        }
    }
    // Where commas separate the cells, a bare point is a decimal point.
    if (marks.empty() && separator == Separator::Comma && !quotedComma)
        return DecimalMark::Point;
    return onlyMark(marks);
}

void askDecimalMark(DataTable& table, int row, const RawCell& cell) {
    const CellNumber number = readNumber(cell);
    table.ask(Tr::tr("Line %1: “%2” is %3 with a decimal point, and %4 with a decimal "
                     "comma. Choose the decimal mark.")
                  .arg(QString::number(table.line(row)), excerpt(cell.text),
                       formatEditable(number.withPoint.value_or(0)),
                       formatEditable(number.withComma.value_or(0))),
              "--decimal point|comma");
}

void readValues(TableLayout& table) {
    ValueReader(table).read();
}

} // namespace pesca
