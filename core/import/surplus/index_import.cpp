#include "core/import/surplus/index_import.h"

#include "core/common/errors.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "core/import/surplus/data_import.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/stored_table.h"
#include <QRegularExpression>

namespace pesca::surplus {
namespace {

bool isIndexColumn(const WantedColumn& wanted) {
    return wanted.key.startsWith("index");
}

bool namesNoIndex(const QString& header) {
    static const QRegularExpression statistic(
        "(^|[^a-z])(cv|sd|se|error|sigma|var|varianza|variance|desv|desviacion|lim|limite|lower|"
        "upper|ic|ci|tsm|sst)([^a-z]|$)");
    static const QRegularExpression rate("/|(^|[^a-z])(por|per)[^a-z]");
    const HeaderWords words = splitHeader(header);
    const auto names = [&](Quantity quantity) {
        const int match = ColumnNames(wantedColumn(quantity)).match(words);
        return match > 0 && match == bestKnownMatch(words);
    };
    // "Crucero" numbers the cruises, and "Crucero de verano" is what one saw.
    if (words.words.size() == 1 && (namesTime(header) || labelKindOf(header) == LabelKind::Repeat))
        return true;
    return folded(header).contains(statistic) ||
           (names(Quantity::Catch) && !folded(header).contains(rate)) || names(Quantity::Effort) ||
           names(Quantity::Quota) || names(Quantity::Price);
}

// A month stands at its middle, and a season at its start, where its survey is.
std::vector<double> timesOf(const DataTable& table) {
    std::vector<double> times = decimalYears(table);
    if (times != table.numbers("year"))
        return times;
    for (int row = 0; row < table.rowCount(); ++row) {
        if (const std::optional<double> month = table.series("month")[row])
            times[row] += std::round(100 * (*month - 0.5) / 12) / 100;
        else if (const std::optional<double> season = table.series("season")[row])
            times[row] += (*season - 1) / 2;
    }
    return times;
}

// The index per unit of catch, if the column holds the biomass of the whole stock.
std::optional<double> catchabilityOf(const DataColumn& column, const QString& header,
                                     const Scenario& scenario) {
    static const QRegularExpression rateOrPart("/|(^|[^a-z])(por|per|cpue|ssb)([^a-z]|$)|desov|"
                                               "reproduc|spawn|adult|juvenil|reclut|recruit");
    if (folded(header).contains(rateOrPart))
        return {};
    const int match = ColumnNames(wantedColumn(Quantity::Biomass)).match(splitHeader(header));
    const std::optional<double> own = tonnesPer(column.writtenUnit);
    const std::optional<double> ofCatch = tonnesPer(scenario.catchUnit);
    // Kilograms are more often those of a haul.
    if (own && ofCatch)
        return match > 0 || *own >= 1 ? std::optional(*ofCatch / *own) : std::nullopt;
    // Where a unit is not stated, a biomass of a likely size shares that of the catch.
    const bool sharesUnit =
        (own || column.writtenUnit.isEmpty()) && (own ? match > 0 : match == ColumnNames::exact) &&
        !isFarFromTheCatches(std::ranges::max(column.values).value_or(0), scenario);
    return sharesUnit ? std::optional(1.0) : std::nullopt;
}

// 2012.3 is as likely a decimal year as March, which 2012.03 is not.
bool mayBeTenthsOfYears(const DataTable& table) {
    static const QRegularExpression tenths(R"(^\d{4}([.,]\d)?$)");
    return table.has("year") && !table.dateForms.empty() &&
           table.dateForms.front() == DateForm::YearMonth &&
           std::ranges::all_of(table.rows, [&](const RawRow& row) {
               return row.at(*table.column("year").source).text.contains(tenths);
           });
}

} // namespace

void wantIndex(const QString& column, std::vector<WantedColumn>& wanted, TableOptions& options) {
    const auto number = std::ranges::count_if(wanted, isIndexColumn) + 1;
    wanted.push_back({.key = QString("index%1").arg(number),
                      .label = Tr::tr("Index %1").arg(number),
                      .need = Need::Optional,
                      .range = amountRange,
                      .pooling = Pooling::Survey});
    options.columns.try_emplace(wanted.back().key, column);
}

DataTable examineIndices(const TableSource& source, TableOptions options,
                         const QStringList& columns) {
    std::vector<WantedColumn> wanted{wantedColumn(Quantity::Year),
                                     wantedColumn(Quantity::Season, Need::Optional),
                                     wantedColumn(Quantity::Month, Need::Optional)};
    for (const QString& column : columns)
        wantIndex(column, wanted, options);
    DataTable table = examineTable(source, wanted, optionsFor(options, wanted));
    if (!options.dates && mayBeTenthsOfYears(table))
        table.ask(
            Tr::tr("The digit after each year may be a month, or tenths of the year. Choose one."),
            "--dates year-month|decimal-years");
    return table;
}

QStringList likelyIndexColumns(const TableSource& source, const TableOptions& options) {
    const std::vector<WantedColumn> year{wantedColumn(Quantity::Year)};
    TableOptions ofYears = options;
    std::erase_if(ofYears.columns, [](const auto& choice) { return choice.first != "year"; });
    ofYears.combine = Combine::Keep;
    const DataTable table = examineTable(source, year, ofYears);
    QStringList columns;
    for (int column = 0; column < table.headers.size(); ++column) {
        const QString& header = table.headers[column];
        const auto count = [&](auto holds) {
            return std::ranges::count_if(table.rows,
                                         [&](const RawRow& row) { return holds(row.at(column)); });
        };
        const auto numbers = count(
            [](const RawCell& cell) { return !isMissing(cell) && readNumber(cell).isNumber(); });
        if (column != table.columns.front().source &&
            2 * numbers > table.rowCount() - count(isMissing) && !namesNoIndex(header))
            columns << (table.headers.count(header) == 1 && !header.isEmpty()
                            ? header
                            : columnNumber(column));
    }
    return columns;
}

Scenario withImportedIndices(Scenario scenario, const DataTable& table) try {
    const std::vector<double> times = timesOf(table);
    requireEachTimeOnce(table, times, Combine::Average);
    QStringList names;
    for (const DataColumn& column : table.columns) {
        if (!column.source || !isIndexColumn(column.wanted))
            continue;
        const QString header = table.headers[*column.source].simplified();
        names << uniqueName(header.isEmpty() ? columnNumber(*column.source) : header, names);
        auto index = std::ranges::find(scenario.indices, names.back(), &AbundanceIndex::name);
        if (index == scenario.indices.end())
            index = scenario.indices.insert(
                index,
                {.name = names.back(), .catchability = {catchabilityOf(column, header, scenario)}});
        *index = {.name = names.back(), .error = index->error, .catchability = index->catchability};
        for (int row = 0; row < table.rowCount(); ++row) {
            if (column.values[row]) {
                index->year.push_back(times[row]);
                index->value.push_back(column.values[row]);
            }
        }
    }
    if (names.isEmpty())
        throw table.refusal(Tr::tr("No column of values was recognised. Choose at least one."),
                            "--index");
    const Source source{"index", table.origin()};
    if (std::ranges::count(scenario.about.sources, source) == 0)
        scenario.about.sources.push_back(source);
    if (scenario.indices.size() > limits::listEntries)
        throw InputError(Tr::tr("A list holds at most %1 entries.").arg(limits::listEntries));
    requireUsable(scenario, table.name);
    return scenario;
} catch (const InputError& refusal) {
    throw table.explained(refusal);
}

} // namespace pesca::surplus
