#pragma once

#include "core/common/number_table.h"
#include "core/common/transformed.h"
#include "core/statistics/summaries.h"

namespace pesca {

/// A series without its gaps.
inline std::vector<double> knownValues(const Series& series) {
    std::vector<double> values;
    for (const std::optional<double>& value : series) {
        if (value)
            values.push_back(*value);
    }
    return values;
}

/// None past the end, as in a column that is left empty.
inline std::optional<double> valueAt(const Series& series, std::size_t row) {
    return row < series.size() ? series[row] : std::nullopt;
}

/// Zero for no values.
inline double medianOf(std::vector<double> values) {
    return values.empty() ? 0 : quantile(values, 0.5);
}

/// Of what a function, or a pointer to a member, gives for each item.
template <class Items, class Function>
Spread spreadOver(const Items& items, Function function) {
    std::vector<double> values = transformed(items, function);
    return spreadOf(values);
}

} // namespace pesca
