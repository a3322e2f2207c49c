#pragma once

#include "core/common/number_text.h"
#include "core/io/tables/data_table.h"
#include "core/tradeoff/scenario.h"
#include "tests/support/support.h"

namespace pesca::calibration {

inline QString csvLine(std::initializer_list<double> values) {
    QStringList cells;
    for (const double value : values)
        cells << formatExact(value);
    return cells.join(',') + '\n';
}

inline DataTable tableOf(const QString& csv, const std::vector<WantedColumn>& wanted) {
    return readTable(tableFromBytes(csv.toUtf8(), "data.csv"), wanted,
                     {.decimalMark = DecimalMark::Point});
}

inline tradeoff::Scenario anchoveta() {
    return test::example<tradeoff::Scenario>("anchoveta.pesca");
}

} // namespace pesca::calibration
