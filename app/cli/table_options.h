#pragma once

#include "app/cli/command.h"
#include "core/import/climate/index_reader.h"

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
/// If the table was given, calls `read` with its own call: its file, and --NAME-column as --column.
/// An error names --NAME-column in the place of --column.
void readSecondTable(const Invocation& call, const QString& name,
                     const std::function<void(const Invocation&)>& read);

/// What `read` gives for that call.
template <class Read>
auto withSecondTable(const Invocation& call, const QString& name, Read read) {
    std::optional<decltype(read(call))> result;
    readSecondTable(call, name, [&](const Invocation& own) { result = read(own); });
    return result;
}

/// The file of --climate.
std::optional<ClimateIndex> climateOption(const Invocation& call);

} // namespace pesca::cli
