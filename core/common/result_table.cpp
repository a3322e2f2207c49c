#include "core/common/result_table.h"

#include "core/common/number_text.h"

namespace pesca {

QString displayText(const Column& column, const Cell& cell) {
    if (const auto* text = std::get_if<QString>(&cell))
        return *text;
    if (const auto* number = std::get_if<double>(&cell)) {
        const double shown = *number / column.unit.scale;
        return column.decimals ? formatFixed(shown, *column.decimals) : formatNumber(shown, 4);
    }
    return "—";
}

} // namespace pesca
