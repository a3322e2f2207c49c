#include "app/cli/table_options.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"

namespace pesca::cli {
namespace {

std::vector<std::pair<QString, QString>> pairsGiven(const Invocation& call, const QString& option,
                                                    const QString& example) {
    return transformed(call.values(option), [&](const QString& given) {
        const QString value = given.section('=', 1).trimmed();
        if (given.indexOf('=') < 1 || value.isEmpty())
            throw InputError(Tr::tr("--%1 %2: write KEY=VALUE, as in --%1 %3.")
                                 .arg(option, excerpt(given), example));
        return std::pair(given.section('=', 0, 0).trimmed().toLower(), value);
    });
}

std::map<QString, QString> choicesByKey(const Invocation& call, const QString& option,
                                        const QString& example) {
    const bool adds = option == "column" && call.text("combine").toLower() == "add";
    std::map<QString, QString> choices;
    for (const auto& [key, value] : pairsGiven(call, option, example)) {
        if (choices.contains(key) && !adds)
            throw InputError(Tr::tr("--%1: “%2” is given twice.").arg(option, excerpt(key)),
                             {.option = option == "column" ? "--combine add" : ""});
        choices[key] += choices[key].isEmpty() ? value : '\t' + value;
    }
    return choices;
}

} // namespace

std::optional<YearSpan> yearsOption(const Invocation& call, const QString& option) {
    if (!call.has(option))
        return {};
    return parseYearSpan(call.text(option), "--" + option);
}

std::vector<OptionSpec> withTableOptions(std::vector<OptionSpec> own) {
    std::vector<OptionSpec> reading{
        {"sheet", "NAME", Tr::tr("The sheet of a workbook, by name or number.")},
        {"column", "KEY=HEADER",
         Tr::tr("The column that holds a quantity, by header or number. It may be repeated.")},
        {"unit", "KEY=UNIT", Tr::tr("The unit of a column, as in catch=kt. It may be repeated.")},
        {"decimal", "point|comma", Tr::tr("The decimal mark of the data file.")},
        {"separator", "NAME", Tr::tr("Between the cells: comma, semicolon, tab, bar or spaces.")},
        {"block", "N", Tr::tr("One of several tables in a file or sheet, by number or title.")},
        {"where", "HEADER=LABEL",
         Tr::tr("Read only the rows with this label, as in zona=Norte. It may be repeated.")},
        {"combine", "add|average|keep", Tr::tr("What to do with the rows that share a period.")},
        {"dates", "FORM", Tr::tr("How to read ambiguous times: %1.").arg(dateFormWords.join(", "))},
        {"across", "unfold|keep", Tr::tr("Whether years or months across the top become rows.")},
        {"exchange-rate", "RATE",
         Tr::tr("For prices in another currency: how many make one US dollar.")}};
    for (OptionSpec& option : reading) {
        option.readsTable = true;
        own.push_back(std::move(option));
    }
    return own;
}

TableOptions tableOptions(const Invocation& call) {
    TableOptions options{.sheet = call.text("sheet"),
                         .columns = choicesByKey(call, "column", "catch=desembarque"),
                         .units = choicesByKey(call, "unit", "catch=kt"),
                         .block = call.text("block"),
                         .job = call.job.quiet()};
    options.separator = optionAmong<Separator>(call, "separator", separatorWords);
    options.decimalMark = optionAmong<DecimalMark>(call, "decimal", decimalMarkWords);
    for (const auto& [column, label] : pairsGiven(call, "where", "zona=Norte"))
        options.where[column] << label;
    options.combine = optionAmong<Combine>(call, "combine", combineWords);
    options.dates = optionAmong<DateForm>(call, "dates", dateFormWords);
    if (const auto index = optionAmong(call, "across", {"unfold", "keep"}))
        options.unfolds = *index == 0;
    options.exchangeRate = call.number("exchange-rate", exchangeRates);
    return options;
}

DataTable readTable(const Invocation& call, const std::vector<WantedColumn>& wanted) {
    return readTable(openTable(call.file(), call.job.quiet()), wanted, tableOptions(call));
}

void addSecondTable(std::vector<OptionSpec>& options, const QString& name, const QString& help) {
    options.push_back({name, "DATA", help});
    for (const OptionSpec& option : withTableOptions())
        options.push_back({name + '-' + option.name, option.valueName,
                           Tr::tr("As --%1, for the table of --%2.").arg(option.name, name), true});
}

void readSecondTable(const Invocation& call, const QString& name,
                     const std::function<void(const Invocation&)>& read) {
    Invocation own{.operands = {call.text(name)}, .job = call.job};
    for (const OptionSpec& option : withTableOptions()) {
        if (call.has(name + '-' + option.name))
            own.options[option.name] = call.values(name + '-' + option.name);
    }
    if (!call.has(name) && !own.options.empty())
        throw InputError(
            Tr::tr("--%1 needs --%2.").arg(name + '-' + own.options.begin()->first, name));
    try {
        if (call.has(name))
            read(own);
    } catch (const InputError& error) {
        QString message = error.message();
        Remedy remedy = error.remedy();
        for (const OptionSpec& option : withTableOptions()) {
            for (QString* text : {&message, &remedy.option})
                text->replace("--" + option.name, "--" + name + '-' + option.name);
        }
        throw InputError(message, remedy);
    }
}

std::optional<ClimateIndex> climateOption(const Invocation& call) {
    return withSecondTable(call, "climate", [](const Invocation& own) {
        return readClimateIndex(own.file(), tableOptions(own));
    });
}

} // namespace pesca::cli
