#include "core/import/surplus/data_import.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "core/io/tables/cell_values.h"

#include <QFileInfo>

namespace pesca::surplus {

std::vector<double> decimalYears(const DataTable& table) {
    std::vector<double> years = table.numbers("year");
    // 2012.03 may be March, and 2012.2 the second season.
    if (!table.dateForms.empty() && table.dateForms.front() != DateForm::DecimalYears)
        return years;
    for (int row = 0; row < table.rowCount(); ++row) {
        const CellNumber number = readNumber(table.cell(row, *table.column("year").source));
        for (const std::optional<double>& time : {number.withPoint, number.withComma}) {
            if (time && std::floor(*time) == years[row])
                years[row] = *time;
        }
    }
    return years;
}

void requireEachTimeOnce(const DataTable& table, const std::vector<double>& times, Combine usual) {
    std::map<double, int> lines;
    for (int row = 0; row < table.rowCount(); ++row) {
        if (const auto [first, isNew] = lines.emplace(times[row], table.line(row)); !isNew)
            throw InputError(Tr::tr("%1, line %2: the year %3 is already in line %4. Give one row "
                                    "for each year, or combine them.")
                                 .arg(table.name, QString::number(table.line(row)),
                                      QString::number(int(times[row])),
                                      QString::number(first->second)),
                             {.option = "--combine " + combineWords[int(usual)]});
    }
}

std::vector<WantedColumn> wantedDataColumns() {
    std::vector<WantedColumn> columns{wantedColumn(Quantity::Year)};
    for (const Quantity quantity : {Quantity::Catch, Quantity::Effort, Quantity::Cpue}) {
        WantedColumn& column = columns.emplace_back(wantedColumn(quantity, Need::Optional));
        column.measure = Measure::AsWritten;
        column.unit.clear();
        column.range = amountRange;
    }
    return columns;
}

Scenario withImportedData(const Scenario& scenario, const DataTable& table) try {
    // The state-space method may take its indices from elsewhere.
    if ((scenario.method != Method::StateSpace || !table.has("catch")) &&
        int(table.has("catch")) + int(table.has("effort")) + int(table.has("cpue")) < 2)
        throw InputError(Tr::tr("%1: two of catch, effort and CPUE are needed beside the year. "
                                "Head the columns with those names, or choose them.")
                             .arg(table.name),
                         {.option = "--column"});
    requireEachTimeOnce(table, table.numbers("year"), Combine::Add);
    const auto columnOf = [&](const QString& key) {
        return table.has(key) ? table.series(key) : Series();
    };
    Scenario imported = scenario;
    imported.about = {.title = QFileInfo(table.name).completeBaseName(),
                      .tables = scenario.about.tables};
    // Rows that were combined have no one time.
    imported.data = {table.sharesPeriods ? table.numbers("year") : decimalYears(table),
                     columnOf("catch"), columnOf("effort"), columnOf("cpue")};
    imported.catchUnit = table.column("catch").writtenUnit;
    imported.effortUnit = table.column("effort").writtenUnit;
    imported.excludedYears.clear();
    imported.indices.clear();
    imported.stateSpace.capacity = {};
    imported.chartMaxEffort.reset();
    imported.projectedCatch.reset();
    requireUsable(imported, table.name);
    return imported;
} catch (const InputError& refusal) {
    throw table.explained(refusal);
}

} // namespace pesca::surplus
