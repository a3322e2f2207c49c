#include "core/common/result_table.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"

#include <cmath>

namespace pesca {

namespace {

QString markOf(const Column& column) {
    return column.better == Better::Lower ? "▲" : "▼";
}

} // namespace

void ResultTable::removeColumn(std::ptrdiff_t index) {
    columns.erase(columns.begin() + index);
    for (std::vector<Cell>& row : rows)
        row.erase(row.begin() + index);
}

std::optional<int> ResultTable::decimalsFor(std::size_t column, int digits) const {
    double largest = 0;
    for (const std::vector<Cell>& row : rows) {
        if (const auto* number = std::get_if<double>(&row[column]))
            largest = std::max(largest, std::abs(*number) / columns[column].unit.scale);
    }
    return largest > 0 ? std::optional(digits - 1 - int(std::floor(std::log10(largest))))
                       : std::nullopt;
}

QString ResultTable::noteWithKey() const {
    QStringList parts{note};
    for (const std::vector<Cell>& row : rows) {
        for (std::size_t index = 0; index < row.size(); ++index) {
            const Column& column = columns[index];
            if (const auto* number = std::get_if<double>(&row[index]);
                number != nullptr && column.rejects(*number))
                parts << markOf(column) + ' ' +
                             (column.better == Better::Lower ? Tr::tr("%1: above %2.")
                                                             : Tr::tr("%1: below %2."))
                                 .arg(column.label,
                                      column.unit.format(column.acceptable.value_or(0)));
        }
    }
    parts.removeDuplicates();
    return parts.join(' ').trimmed();
}

QString displayText(const Column& column, const Cell& cell) {
    if (const auto* text = std::get_if<QString>(&cell))
        return *text;
    if (const auto* number = std::get_if<double>(&cell)) {
        const double shown = *number / column.unit.scale;
        const QString text =
            column.decimals ? formatFixed(shown, *column.decimals) : formatNumber(shown, 4);
        if (column.isChange && shown > 0 && text != formatFixed(0, column.decimals.value_or(0)))
            return '+' + text;
        return column.rejects(*number) ? markOf(column) + u'\u00A0' + text : text;
    }
    return "—";
}

} // namespace pesca
