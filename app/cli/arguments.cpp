#include "app/cli/arguments.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"

namespace pesca::cli {
namespace {

QString usageOf(const Command& command) {
    return command.name + ' ' + command.operands.join(' ');
}

QString helpRow(const QString& left, const QString& right) {
    return "  " + left.leftJustified(27) + ' ' + right + '\n';
}

QString optionRows(const std::vector<OptionSpec>& options) {
    QString text;
    for (const OptionSpec& option : options)
        text += helpRow("--" + option.name + ' ' + option.valueName, option.help);
    return text;
}

const Command& findCommand(const QString& name, const std::vector<Command>& commands) {
    QStringList names;
    for (const Command& command : commands) {
        if (command.name == name)
            return command;
        names << command.name;
    }
    throw InputError(Tr::tr("There is no command «%1». The nearest is %2; --help lists them all.")
                         .arg(excerpt(name), nearestWord(name, names)));
}

const OptionSpec& findOption(const QString& word, const std::vector<OptionSpec>& options) {
    QStringList names;
    for (const OptionSpec& option : options) {
        names << "--" + option.name;
        if (names.back() == word || (word == "-h" && option.name == "help"))
            return option;
    }
    throw InputError(Tr::tr("There is no option %1 here. The nearest is %2; --help lists them all.")
                         .arg(excerpt(word), nearestWord(word, names)));
}

} // namespace

// Not QCommandLineParser: the options depend on the command, and its messages suggest no remedy.
Arguments parseArguments(const QStringList& words, const std::vector<Command>& commands) {
    Arguments parsed;
    std::vector<OptionSpec> options = commonOptions();
    bool optionsEnded = false;
    for (qsizetype i = 0; i < words.size(); ++i) {
        const QString& word = words[i];
        if (word == "--" && !optionsEnded) {
            optionsEnded = true;
        } else if (word.startsWith('-') && !optionsEnded) {
            const OptionSpec& option = findOption(word.section('=', 0, 0), options);
            const bool valueFollows = !option.valueName.isEmpty() && !word.contains('=');
            if (valueFollows && i + 1 == words.size())
                throw InputError(Tr::tr("%1 needs a value: %2.").arg(word, option.valueName));
            parsed.call.options[option.name] << (valueFollows ? words[++i] : word.section('=', 1));
        } else if (parsed.command == nullptr) {
            parsed.command = &findCommand(word, commands);
            options.insert(options.end(), parsed.command->options.begin(),
                           parsed.command->options.end());
        } else {
            parsed.call.operands << word;
        }
    }
    if (parsed.call.has("help") || parsed.call.has("version"))
        return parsed;
    if (parsed.command == nullptr)
        throw InputError(Tr::tr("Name a command.") + "\n\n" + helpText(commands).trimmed());
    if (parsed.call.operands.size() != parsed.command->operands.size())
        throw InputError(Tr::tr("Usage: pesca-cli %1 [options]").arg(usageOf(*parsed.command)));
    return parsed;
}

QString helpText(const std::vector<Command>& commands) {
    QString text = Tr::tr("Usage: pesca-cli %1 [options]").arg("COMMAND FILE") + "\n\n" +
                   Tr::tr("Commands:") + '\n';
    for (const Command& command : commands)
        text += helpRow(usageOf(command), command.summary);
    return text + '\n' + Tr::tr("Options of every command:") + '\n' + optionRows(commonOptions()) +
           '\n' + Tr::tr("COMMAND --help shows a command's own options.") + '\n';
}

QString helpText(const Command& command) {
    return Tr::tr("Usage: pesca-cli %1 [options]").arg(usageOf(command)) + "\n\n" +
           command.summary + "\n\n" + optionRows(command.options) + optionRows(commonOptions());
}

} // namespace pesca::cli
