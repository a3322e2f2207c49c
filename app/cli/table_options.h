#pragma once

#include "app/cli/command.h"
#include "core/import/climate/index_reader.h"
#include "core/io/tables/data_table.h"
#include "core/tradeoff/environments/climate_index.h"

namespace pesca::cli {

/// A command's own options, then those that say how to read a table.
std::vector<OptionSpec> withTableOptions(std::vector<OptionSpec> own = {});
/// What those options say. Throws InputError.
TableOptions tableOptions(const Invocation& call);

/// The place of the option's value among the words, if it was given. Throws InputError for another.
template <class Index = int>
std::optional<Index> optionAmong(const Invocation& call, const QString& option,
                                 const QStringList& words) {
    if (!call.has(option))
        return {};
    const auto index = int(words.indexOf(call.text(option).toLower()));
    if (index < 0)
        requireAmong(option, {call.text(option)}, words);
    return Index(index);
}

/// A span in the form A-B, if the option was given. Throws InputError.
std::optional<YearSpan> yearsOption(const Invocation& call, const QString& option = "years");

/// Reads call.file() under those options. Add its warnings() to the presentation's.
DataTable readTable(const Invocation& call, const std::vector<WantedColumn>& wanted);

/// --NAME FILE for a second table, then --NAME-sheet, --NAME-column and so on.
void addSecondTable(std::vector<OptionSpec>& options, const QString& name, const QString& help);
/// That table's own call: its file, and --NAME-column as --column.
Invocation secondTableCall(const Invocation& call, const QString& name);
/// The error, naming --NAME-column in the place of --column.
InputError ofSecondTable(const InputError& error, const QString& name);

/// What `read` gives for that call, if the table was given.
template <class Read>
auto withSecondTable(const Invocation& call, const QString& name, Read read) {
    const Invocation own = secondTableCall(call, name);
    try {
        return call.has(name) ? std::optional(read(own)) : std::nullopt;
    } catch (const InputError& error) {
        throw ofSecondTable(error, name);
    }
}

/// The file of --climate.
std::optional<ClimateIndex> climateOption(const Invocation& call);

} // namespace pesca::cli
