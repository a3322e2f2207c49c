#include "core/io/tables/totals.h"

#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_values.h"
#include "core/io/tables/row_sorter.h"

#include <QHash>

namespace pesca {
namespace {

// Parts are rounded, and so is their total.
constexpr double sumTolerance = 5e-3;

bool isNearSum(double total, double sum) {
    return std::abs(total - sum) <= sumTolerance * std::abs(total);
}

// The row that is the sum of the others, of which at least two are not zero.
std::optional<int> rowOfSum(const DataColumn& column, const std::vector<int>& rows) {
    double sum = 0;
    int parts = 0;
    for (const int row : rows) {
        sum += column.values[row].value_or(0);
        parts += column.values[row].value_or(0) > 0 ? 1 : 0;
    }
    const int largest =
        std::ranges::max(rows, {}, [&](int row) { return column.values[row].value_or(0); });
    const double total = column.values[largest].value_or(0);
    return parts > 2 && isNearSum(total, sum - total) ? std::optional(largest) : std::nullopt;
}

bool adds(const DataColumn& column) {
    return column.source && column.wanted.pooling != Pooling::Mean;
}

class TotalsDropper {
public:
    TotalsDropper(TableLayout& layout, const std::vector<int>& labels)
        : table_(layout.table), labels_(labels), reasons_(table_.rows.size()),
          lostValue_(table_.rows.size()) {}

    void dropFrom(const std::vector<int>& rows) {
        // By the label columns that a total leaves open.
        std::map<std::vector<bool>, std::vector<int>> totals;
        std::vector<int> parts;
        for (const int row : rows) {
            if (isTotal(row, rows) && totals.size() < 20)
                totals[openColumns(row)].push_back(row);
            else
                parts.push_back(row);
        }
        for (const auto& [open, own] : totals) {
            for (DataColumn& column : table_.columns) {
                if (column.source && !isTime(column.wanted.measure))
                    dropValues(column, open, own, parts);
            }
        }
    }

    void finish() {
        QList<int> kept;
        for (int row = 0; row < table_.rowCount(); ++row) {
            const bool keepsValue =
                std::ranges::any_of(table_.columns, [&](const DataColumn& column) {
                    return !isTime(column.wanted.measure) && column.values[row];
                });
            if (lostValue_[row] && !keepsValue)
                reasons_[row] = reasonOfTotals();
            if (lostValue_[row] && !reasons_[row])
                kept << table_.line(row);
        }
        if (!kept.isEmpty())
            table_.notes << Tr::tr(
                                "A total is read only for what its parts do not give (lines: %1).")
                                .arg(lineList(kept, 20));
        if (!unequal_.isEmpty())
            table_.notes << Tr::tr("Some totals differ from the sum of their parts, which is what "
                                   "is used (lines: %1).")
                                .arg(lineList(unequal_, 20));
        dropRows(table_, reasons_);
    }

private:
    const QString& label(int row, int column) const { return table_.rows[row].at(column).text; }

    bool isTotalLabel(const QString& text) {
        const auto known = totalLabels_.constFind(text);
        return known != totalLabels_.cend() ? *known : totalLabels_[text] = namesTotal(text);
    }

    bool isTotal(int row, const std::vector<int>& rows) {
        if (std::ranges::any_of(labels_,
                                [&](int column) { return isTotalLabel(label(row, column)); }))
            return true;
        const bool isAtAnEnd = row == rows.front() || row == rows.back();
        const auto isBlank = [&](int column) {
            return label(row, column).isEmpty() && !label(rows[rows.size() / 2], column).isEmpty();
        };
        return isAtAnEnd && std::ranges::any_of(labels_, isBlank) &&
               std::ranges::any_of(table_.columns, [&](const DataColumn& column) {
                   return adds(column) && rowOfSum(column, rows) == row;
               });
    }

    std::vector<bool> openColumns(int row) {
        std::vector<bool> open;
        open.reserve(labels_.size());
        for (const int column : labels_)
            open.push_back(label(row, column).isEmpty() || isTotalLabel(label(row, column)));
        return open;
    }

    QString groupOf(int row, const std::vector<bool>& open) const {
        QString group;
        for (std::size_t index = 0; index < labels_.size(); ++index)
            group += open[index] ? QString() : folded(label(row, labels_[index])) + '\t';
        return group;
    }

    void dropValues(DataColumn& column, const std::vector<bool>& open,
                    const std::vector<int>& totals, const std::vector<int>& parts) {
        QHash<QString, double> sums;
        for (const int row : parts) {
            if (const auto value = column.values[row])
                sums[groupOf(row, open)] += *value;
        }
        QHash<QString, int> totalsOfGroup;
        for (const int row : totals)
            ++totalsOfGroup[groupOf(row, open)];
        for (const int row : totals) {
            const QString group = groupOf(row, open);
            std::optional<double>& value = column.values[row];
            if (!sums.contains(group))
                continue;
            // "Total Norte" beside "Total Sur" does not say which parts are its own.
            if (value && adds(column) && totalsOfGroup[group] == 1 &&
                !isNearSum(*value, sums[group]))
                unequal_ << table_.line(row);
            if (column.wanted.need == Need::EveryRow)
                reasons_[row] = reasonOfTotals();
            value.reset();
            lostValue_[row] = true;
        }
    }

    DataTable& table_;
    const std::vector<int>& labels_;
    QHash<QString, bool> totalLabels_;
    std::vector<std::optional<QString>> reasons_;
    std::vector<bool> lostValue_;
    QList<int> unequal_;
};

} // namespace

RowsByPeriod rowsByPeriod(const DataTable& table, bool bySeason) {
    RowsByPeriod periods;
    for (int row = 0; row < table.rowCount(); ++row) {
        std::array<int, 3> period{};
        auto& [year, season, month] = period;
        for (const DataColumn& column : table.columns) {
            const Measure measure = column.wanted.measure;
            if (isTime(measure) && column.values[row])
                (measure == Measure::Year     ? year
                 : measure == Measure::Season ? season
                                              : month) = int(column.values[row].value_or(0));
        }
        if (bySeason)
            period = {year, season > 0 ? season : (month + 5) / 6, 0};
        periods[period].push_back(row);
    }
    return periods;
}

void dropTotals(TableLayout& layout, const std::vector<int>& labels, const Job& job) {
    TotalsDropper dropper(layout, labels);
    for (const auto& [period, rows] : rowsByPeriod(layout.table)) {
        job.throwIfCancelled();
        if (rows.size() > 1)
            dropper.dropFrom(rows);
    }
    dropper.finish();
}

std::vector<int> rowsOfSums(const DataTable& table) {
    const auto quantity = std::ranges::find_if(table.columns, adds);
    if (quantity == table.columns.end())
        return {};
    std::vector<int> sums;
    for (const auto& [period, rows] : rowsByPeriod(table)) {
        if (std::ranges::count_if(
                rows, [&](int row) { return quantity->values[row].value_or(0) > 0; }) < 3)
            continue;
        const std::optional<int> sum = rowOfSum(*quantity, rows);
        if (!sum)
            return {};
        sums.push_back(*sum);
    }
    return sums;
}

} // namespace pesca
