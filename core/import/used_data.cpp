#include "core/import/used_data.h"

#include "core/common/transformed.h"
#include "core/import/climate/index_reader.h"
#include "core/import/tradeoff/growth_table.h"
#include "core/import/tradeoff/price_table.h"
#include "core/import/tradeoff/recruitment_table.h"
#include "core/import/tradeoff/survey_table.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/totals.h"

namespace pesca {
namespace {

bool agreesWith(const DataTable& again, const DataTable& read) {
    return again.questions.empty() &&
           std::ranges::all_of(read.columns, [&](const DataColumn& column) {
               return again.series(column.wanted.key) == column.values;
           });
}

DataTable examineStored(const StoredTable& stored, const std::vector<WantedColumn>& wanted,
                        const Job& job = {}) {
    ChosenTable table = fromStored(stored);
    table.options.job = job;
    const TableOptions options = optionsFor(table.options, wanted);
    return stored.isClimateIndex ? examineClimateTable(table.source, options)
                                 : examineTable(table.source, wanted, options);
}

bool readsAlike(const StoredTable& stored, const DataTable& read, const Job& job = {}) {
    return agreesWith(examineStored(stored, transformed(read.columns, &DataColumn::wanted), job),
                      read);
}

// As each fit would read it.
std::vector<DataTable> readingsOf(const StoredTable& stored) {
    using namespace calibration;
    if (stored.isClimateIndex)
        return {examineStored(stored, climateColumns())};
    return transformed(std::vector{historyColumns(), recruitmentColumns(), growthColumns(),
                                   priceColumns(), climateColumns(), knownColumns()},
                       [&](const auto& wanted) { return examineStored(stored, wanted); });
}

// The reading of every known quantity, for other fits. None if it adds no column, leaves a doubt,
// or changes what was read.
std::optional<DataTable> withOtherQuantities(const TableSource& source, TableOptions options,
                                             const DataTable& read) {
    const auto isOther = [&](int column) {
        return !read.reads(column) && bestKnownMatch(splitHeader(read.headers[column])) > 0;
    };
    if (read.columnsWhere(read.width(), isOther).empty())
        return {};
    std::vector<WantedColumn> wanted = transformed(read.columns, &DataColumn::wanted);
    for (const WantedColumn& known : knownColumns()) {
        if (std::ranges::count(wanted, known.key, &WantedColumn::key) == 0)
            wanted.push_back(known);
    }
    options.sheet = read.sheet;
    options.block = read.blocks.isEmpty() ? QString() : QString::number(read.block + 1);
    DataTable wider = examineTable(source, wanted, optionsFor(options, wanted));
    return agreesWith(wider, read) ? std::optional(std::move(wider)) : std::nullopt;
}

/// What is kept of the labels that no choice names, which may be people's names.
enum class Labels { None, Numbered, AsWritten };

// Titles and notes are left behind, so what they say of units, marks and missing values goes into
// the cells and the choices.
class UsedColumns {
public:
    UsedColumns(const DataTable& table, const TableOptions& chosen)
        : table_(table),
          chosen_(chosen), options_{.combine = chosen.combine, .dates = chosen.dates},
          periodsRepeat_(rowsByPeriod(table).size() < table.rows.size()),
          isPooled_(table.sharesPeriods && !periodsRepeat_) {}

    // A column that is not named is left for a later reading to recognise, and to say so.
    void add(const DataColumn& column, bool isNamed) {
        const QString& key = column.wanted.key;
        if (column.source)
            places_[key] = isTime(column.wanted.measure) ? addTime(column) : addQuantity(column);
        if (isNamed || chosen_.columns.contains(key))
            options_.columns[key] = TableOptions::noColumn;
    }

    // A finer time, such as the quarter, tells rows apart as a zone does.
    void addLabels(Labels others) {
        for (int column = 0; column < table_.headers.size() && periodsRepeat_; ++column) {
            if (namesTime(table_.headers[column]))
                addAsWritten(column);
        }
        for (const LabelColumn& labels : table_.labelColumns) {
            const std::optional<int> source = table_.columnNamed(labels.name);
            if (source && (chosen_.where.contains(labels.name) || others == Labels::AsWritten))
                addAsWritten(*source);
            else if (source && others == Labels::Numbered)
                addNumbered(*source);
        }
    }

    bool periodsRepeat() const { return periodsRepeat_; }

    StoredTable stored(const QString& name) {
        Sheet sheet{table_.sheet, std::vector<RawRow>(table_.rows.size() + 1)};
        for (const auto& [place, cells] : columns_) {
            for (std::size_t row = 0; row < cells.size(); ++row)
                sheet.rows[row].cells.push_back(cells[row]);
            for (auto& [key, choice] : options_.columns) {
                if (places_.contains(key) && places_[key] == place)
                    choice = '#' + QString::number(sheet.rows.front().cells.size());
            }
        }
        return toStored(name, sheet, options_);
    }

private:
    /// The column of the file, and which part of its times.
    using ColumnKey = std::pair<int, Measure>;

    static RawCell cellOf(double number) { return {QString::number(number, 'g', 15), number}; }

    ColumnKey addAsWritten(int source) {
        std::vector<RawCell> cells{{table_.headers[source]}};
        for (const RawRow& row : table_.rows)
            cells.push_back(row.at(source));
        return columns_.try_emplace({source, Measure::AsWritten}, std::move(cells)).first->first;
    }

    void addNumbered(int source) {
        std::map<QString, std::size_t> numbers;
        std::vector<RawCell> cells{{table_.headers[source]}};
        for (const RawRow& row : table_.rows) {
            const auto entry = numbers.try_emplace(row.at(source).text, numbers.size() + 1).first;
            cells.push_back({table_.headers[source] + " #" + QString::number(entry->second)});
        }
        columns_.try_emplace({source, Measure::AsWritten}, std::move(cells));
    }

    // The date of a period's first row would not be that of their sum.
    ColumnKey addTime(const DataColumn& column) {
        if (!isPooled_)
            return addAsWritten(column.source.value_or(0));
        std::vector<RawCell> cells{{column.wanted.label}};
        for (const std::optional<double>& value : column.values)
            cells.push_back(value ? cellOf(*value) : RawCell());
        return columns_
            .try_emplace({column.source.value_or(0), column.wanted.measure}, std::move(cells))
            .first->first;
    }

    ColumnKey addQuantity(const DataColumn& column) {
        const int source = column.source.value_or(0);
        const bool isConverted = column.wanted.measure == Measure::Price && table_.hasForeignPrices;
        const double factor = isConverted ? 1 : column.unitFactor();
        if (!isConverted && (factor != 1 || chosen_.units.contains(column.wanted.key)))
            options_.units[column.wanted.key] = column.unit;
        std::vector<RawCell> cells{
            {isConverted ? column.wanted.label + " (US$/t)" : table_.headers[source]}};
        for (int row = 0; row < table_.rowCount(); ++row) {
            const RawCell& written = table_.rows[row].at(source);
            if (const std::optional<double>& value = column.values[row])
                cells.push_back(cellOf(factor == 1 ? *value : roundedTo(*value / factor, 15)));
            else // a slip stays one, and a code for a missing value goes
                cells.push_back(isPooled_ || readNumber(written).isNumber() ? RawCell() : written);
        }
        return columns_.try_emplace({source, Measure::AsWritten}, std::move(cells)).first->first;
    }

    const DataTable& table_;
    const TableOptions& chosen_;
    TableOptions options_;
    bool periodsRepeat_;
    bool isPooled_;
    /// Each with its header first.
    std::map<ColumnKey, std::vector<RawCell>> columns_;
    std::map<QString, ColumnKey> places_;
};

} // namespace

StoredTable usedData(const TableSource& source, const TableOptions& options,
                     const DataTable& read) {
    DataTable table = withOtherQuantities(source, options, read).value_or(read);
    // Only a title may say that the index is the SOI, whose sign is reversed.
    if (warmIsLow(table) &&
        !warmIsLow({.name = table.name, .headers = table.headers, .columns = table.columns}))
        table.headers[table.column("index").source.value_or(0)] = "SOI";
    UsedColumns used(table, options);
    for (std::size_t index = 0; index < table.columns.size(); ++index)
        used.add(table.columns[index], index < read.columns.size() && table.columns[index].source);
    const auto storedWith = [&](Labels others) {
        UsedColumns labelled = used;
        labelled.addLabels(others);
        return labelled.stored(DataTable{.name = source.name}.shortName());
    };
    for (const Labels others : {Labels::None, Labels::Numbered}) {
        StoredTable stored = storedWith(others);
        if (!used.periodsRepeat() || readsAlike(stored, table, options.job))
            return stored;
    }
    return storedWith(Labels::AsWritten);
}

StoredTable withoutUnreadData(const StoredTable& whole) {
    std::vector<DataTable> readings = readingsOf(whole);
    std::erase_if(readings, [](const DataTable& read) {
        return !read.questions.empty() ||
               std::ranges::none_of(read.columns, &DataColumn::isQuantity);
    });
    const ChosenTable chosen = fromStored(whole);
    for (const DataTable& read : readings) {
        StoredTable used = usedData(chosen.source, chosen.options, read);
        used.isClimateIndex = whole.isClimateIndex;
        const auto isKept = [&](const DataTable& other) { return readsAlike(used, other); };
        if (std::ranges::all_of(readings, isKept))
            return used;
    }
    return whole;
}

} // namespace pesca
