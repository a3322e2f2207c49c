#include "app/cli/command_line.h"

#include "app/cli/command.h"
#include "app/cli/output_files.h"
#include "app/cli/terminal.h"
#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/common/version.h"
#include "ui/results/presentation/language.h"

#include <QElapsedTimer>
#include <QJsonDocument>

#include <mutex>

namespace pesca::cli {
namespace {

struct Arguments {
    /// Null only with --help or --version.
    const Command* command = nullptr;
    Invocation call;
};

QString helpRow(const QString& left, const QString& right) {
    return "  " + left.leftJustified(27) + ' ' + right + '\n';
}

QString optionRows(const std::vector<OptionSpec>& options) {
    QString text;
    for (const OptionSpec& option : options)
        text += helpRow(option.usage(), option.help);
    return text;
}

QString helpText(const std::vector<Command>& commands) {
    QString text = Tr::tr("Usage: pesca-cli %1 [options]").arg("COMMAND FILE") + "\n\n" +
                   Tr::tr("Commands:") + '\n';
    for (const Command& command : commands)
        text += helpRow(command.usage(), command.summary);
    return text + '\n' + Tr::tr("Options of every command:") + '\n' + optionRows(commonOptions()) +
           '\n' + Tr::tr("COMMAND --help shows a command's own options.") + '\n';
}

QString helpText(const Command& command) {
    return Tr::tr("Usage: pesca-cli %1 [options]").arg(command.usage()) + "\n\n" + command.summary +
           "\n\n" + optionRows(command.options) + optionRows(commonOptions());
}

const Command& findCommand(const QString& name, const std::vector<Command>& commands) {
    const QStringList names = textsOf(commands, &Command::name);
    if (names.contains(name))
        return commands[names.indexOf(name)];
    throw InputError(Tr::tr("There is no command “%1”. The nearest is %2; --help lists them all.")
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

// Not QCommandLineParser: the options depend on the command, and its messages suggest no remedy.
Arguments parseArguments(const QStringList& words, const std::vector<Command>& commands) {
    Arguments parsed;
    std::vector<OptionSpec>& options = parsed.call.accepted = commonOptions();
    bool optionsEnded = false;
    for (qsizetype i = 0; i < words.size(); ++i) {
        const QString& word = words[i];
        if (word == "--" && !optionsEnded) {
            optionsEnded = true;
        } else if (word.startsWith('-') && !optionsEnded) {
            const QString name = word.section('=', 0, 0);
            const OptionSpec& option = findOption(name, options);
            const bool valueFollows = !option.valueName.isEmpty() && !word.contains('=');
            if (valueFollows && i + 1 == words.size())
                throw InputError(Tr::tr("%1 needs a value: %2.").arg(word, option.valueName));
            parsed.call.options[option.name] << (valueFollows ? words[++i] : word.section('=', 1));
        } else if (parsed.command == nullptr) {
            parsed.command = &findCommand(word, commands);
            std::ranges::copy(parsed.command->options, std::back_inserter(options));
        } else {
            parsed.call.operands << word;
        }
    }
    if (parsed.call.has("help") || parsed.call.has("version"))
        return parsed;
    if (parsed.command == nullptr)
        throw InputError(Tr::tr("Name a command.") + "\n\n" + helpText(commands).trimmed());
    if (parsed.call.operands.size() != parsed.command->operands.size())
        throw InputError(Tr::tr("Usage: pesca-cli %1 [options]").arg(parsed.command->usage()));
    return parsed;
}

// Before anything else, so that every message is in it.
void chooseLanguage(const QStringList& arguments) {
    setLanguage(systemLanguage());
    for (qsizetype i = 0; i < arguments.size(); ++i) {
        if (arguments[i].section('=', 0, 0) != "--lang")
            continue;
        const auto language = languageFromCode(
            arguments[i].contains('=') ? arguments[i].section('=', 1) : arguments.value(i + 1));
        if (!language)
            throw InputError(Tr::tr("--lang takes es or en."));
        setLanguage(*language);
    }
}

void refuseUnobeyed(const Command& command, const Invocation& call, const Output& output) {
    for (const OptionSpec& option : command.options) {
        if (option.mustBeObeyed() && call.has(option.name) &&
            !call.consulted->contains(option.name) && !output.scenarios.contains(option.name))
            throw InputError(Tr::tr("--%1 cannot be obeyed with this file and these options. Leave "
                                    "it out; --help tells where it applies.")
                                 .arg(option.name));
    }
}

QStringList ignoredOptions(const Invocation& call, QStringList idlePaths) {
    QStringList warnings;
    for (const OptionSpec& option : call.accepted) {
        if (!option.field.isEmpty() && call.has(option.name))
            idlePaths << option.field;
    }
    for (const auto& [option, values] : call.options) {
        if (!call.consulted->contains(option) && option != "lang" && option != "json" &&
            option != "force")
            warnings << Tr::tr("%1 has no effect here.").arg("--" + option);
    }
    for (const Override& setting :
         call.consulted->contains("set") ? call.overrides() : std::vector<Override>()) {
        if (std::ranges::any_of(idlePaths, [&](const QString& key) {
                return (setting.path + '.').startsWith(key + '.');
            }))
            warnings << Tr::tr("%1 has no effect here.").arg("--set " + setting.path);
    }
    return warnings;
}

QJsonObject noteJson(const Note& note) {
    return {{"grade", note.grade == Grade::Information ? "information" : "take-care"},
            {"text", note.text},
            {"field", note.field.isEmpty() ? QJsonValue() : note.field}};
}

void execute(const Command& command, Invocation call, QTextStream& out, QTextStream& err) {
    setDecimalMark(call.has("decimal-comma") ? DecimalMark::Comma : DecimalMark::Point);
    const OutputFiles files(call);
    // Progress is printed every two seconds, so that a quick command prints none.
    QElapsedTimer sincePrinted;
    sincePrinted.start();
    std::mutex printing;
    call.job = Job(call.integer("threads", {1, 1024}).value_or(0), {}, [&](double share) {
        const std::scoped_lock lock(printing);
        if (sincePrinted.elapsed() < 2000)
            return;
        sincePrinted.restart();
        err << Tr::tr("%1% done").arg(int(100 * share)) << Qt::endl;
    });
    Output output = command.run(call);
    refuseUnobeyed(command, call, output);
    files.saveScenarios(output);
    Presentation presentation = credited(std::move(output.presentation), output.about);
    files.write(presentation);
    presentation.notes << *call.forced << ignoredOptions(call, output.idlePaths);
    const QStringList warnings = presentation.notes.warnings().sentences();
    const auto fitted = [&](const QString& text) {
        return output.summary.empty() ? text : withinTerminalWidth(text);
    };
    for (const QString& warning : warnings)
        err << fitted(Tr::tr("Warning: %1").arg(printableLines(warning))) << Qt::endl;
    if (!call.has("json")) {
        if (!output.summary.empty())
            presentation.tables = output.summary;
        out << fitted(toTerminalText(presentation));
        return;
    }
    output.json["warnings"] = QJsonArray::fromStringList(warnings);
    output.json["notes"] = toJsonArray(presentation.notes, noteJson);
    output.json["illustrative"] = output.about.illustrative;
    output.json["compiled_data"] = output.about.compiledData;
    out << printableJson(QString::fromUtf8(QJsonDocument(output.json).toJson()));
}

} // namespace

bool needsGraphics(const QStringList& arguments) {
    return std::ranges::any_of(arguments,
                               [](const QString& word) { return word.startsWith("--chart"); }) ||
           std::ranges::any_of(allCommands(), [&](const Command& command) {
               return command.draws && arguments.contains(command.name);
           });
}

int run(const QStringList& arguments, QTextStream& out, QTextStream& err, bool onTerminal) {
    try {
        chooseLanguage(arguments);
        const std::vector<Command> commands = allCommands();
        Arguments parsed = parseArguments(arguments, commands);
        parsed.call.isOnTerminal = onTerminal;
        if (parsed.call.has("version"))
            out << "PESCA " << programVersion() << '\n';
        else if (parsed.call.has("help"))
            out << (parsed.command != nullptr ? helpText(*parsed.command) : helpText(commands));
        else
            execute(*parsed.command, parsed.call, out, err);
        out.flush();
        if (out.status() != QTextStream::Ok)
            throw Failure(Tr::tr("The output could not be written."));
        return 0;
    } catch (const std::exception& error) {
        err << "pesca-cli: " << printableLines(describe(error));
        if (const auto* failure = dynamic_cast<const Failure*>(&error)) {
            const auto& [field, option] = failure->remedy();
            err << printableLines(Note{.field = field}.sentence())
                << (option.isEmpty() ? QString() : ' ' + Tr::tr("Option: %1").arg(option));
        }
        err << Qt::endl;
        return dynamic_cast<const InputError*>(&error) != nullptr ? 2 : 1;
    }
}

} // namespace pesca::cli
