#include "app/cli/table_options.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/climate/climate_environment.h"

namespace pesca::cli {
namespace {

std::map<QString, QString> choicesByKey(const Invocation& call, const QString& option,
                                        const QString& example) {
    std::map<QString, QString> choices;
    for (const QString& given : call.values(option)) {
        const QString value = given.section('=', 1).trimmed();
        if (given.indexOf('=') < 1 || value.isEmpty())
            throw InputError(Tr::tr("--%1 %2: write KEY=VALUE, as in --%1 %3.")
                                 .arg(option, excerpt(given), example));
        choices[given.section('=', 0, 0).trimmed().toLower()] = value;
    }
    return choices;
}

} // namespace

std::optional<int> optionAmong(const Invocation& call, const QString& option,
                               const QStringList& words) {
    if (!call.has(option))
        return {};
    const auto index = int(words.indexOf(call.text(option).toLower()));
    if (index < 0)
        requireAmong(option, {call.text(option)}, words);
    return index;
}

std::optional<YearSpan> yearsOption(const Invocation& call, const QString& option) {
    if (!call.has(option))
        return {};
    return parseYearSpan(call.text(option), "--" + option);
}

std::vector<OptionSpec> withTableOptions(std::vector<OptionSpec> own) {
    own.insert(
        own.end(),
        {{"sheet", "NAME", Tr::tr("The sheet of a workbook, by name or number.")},
         {"column", "KEY=HEADER",
          Tr::tr("The column that holds a quantity, by header or number. It may be repeated.")},
         {"unit", "KEY=UNIT", Tr::tr("The unit of a column, as in catch=kt. It may be repeated.")},
         {"decimal", "point|comma", Tr::tr("The decimal mark of the data file.")},
         {"separator", "NAME",
          Tr::tr("Between the cells: comma, semicolon, tab, bar or spaces.")}});
    return own;
}

TableOptions tableOptions(const Invocation& call) {
    TableOptions options{.sheet = call.text("sheet"),
                         .columns = choicesByKey(call, "column", "catch=desembarque"),
                         .units = choicesByKey(call, "unit", "catch=kt")};
    if (const auto index =
            optionAmong(call, "separator", {"comma", "semicolon", "tab", "bar", "spaces"}))
        options.separator = Separator(*index);
    if (const auto index = optionAmong(call, "decimal", {"point", "comma"}))
        options.decimalMark = DecimalMark(*index);
    return options;
}

DataTable readTable(const Invocation& call, const std::vector<WantedColumn>& wanted) {
    return readTable(openTable(call.file()), wanted, tableOptions(call));
}

} // namespace pesca::cli
