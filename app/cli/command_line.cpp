#include "app/cli/command_line.h"

#include "app/cli/arguments.h"
#include "app/cli/output_files.h"
#include "app/cli/terminal.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/version.h"
#include "ui/results/presentation/language.h"

#include <QJsonDocument>

namespace pesca::cli {
namespace {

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

QStringList ignoredOptions(const Invocation& call, const QStringList& unusedKeys) {
    QStringList warnings;
    for (const auto& [option, values] : call.options) {
        if (!call.consulted->contains(option) && option != "lang" && option != "json")
            warnings << Tr::tr("%1 has no effect here.").arg("--" + option);
    }
    for (const Override& setting :
         call.consulted->contains("set") ? call.overrides() : std::vector<Override>()) {
        if (std::ranges::any_of(unusedKeys, [&](const QString& key) {
                return (setting.path + '.').startsWith(key + '.');
            }))
            warnings << Tr::tr("%1 has no effect here.").arg("--set " + setting.path);
    }
    return warnings;
}

QJsonArray notesJson(const Notes& notes) {
    constexpr std::array grades{"do-not-use", "take-care", "information"};
    QJsonArray all;
    for (const Note& note : notes)
        all << QJsonObject{{"grade", grades[std::size_t(note.grade)]},
                           {"text", note.text},
                           {"field", note.field.isEmpty() ? QJsonValue() : note.field}};
    return all;
}

void execute(const Command& command, Invocation call, QTextStream& out, QTextStream& err) {
    setDecimalMark(call.has("decimal-comma") ? DecimalMark::Comma : DecimalMark::Point);
    checkOutputOptions(call);
    ProgressPrinter progress(err);
    call.job = Job(call.integer("threads", {1, 1024}).value_or(0), {},
                   [&](double share) { progress.report(share); });
    Output output = command.run(call);
    Presentation presentation = credited(std::move(output.presentation), output.about);
    writeOutputFiles(call, presentation);
    presentation.notes << ignoredOptions(call, output.unusedKeys);
    const QStringList warnings = presentation.notes.warnings().sentences();
    for (const QString& warning : warnings)
        err << Tr::tr("Warning: %1").arg(warning) << Qt::endl;
    if (!call.has("json")) {
        out << toTerminalText(presentation);
        return;
    }
    output.json["warnings"] = QJsonArray::fromStringList(warnings);
    output.json["notes"] = notesJson(presentation.notes);
    output.json["illustrative"] = output.about.illustrative;
    out << QString::fromUtf8(QJsonDocument(output.json).toJson());
}

} // namespace

bool needsGraphics(const QStringList& arguments) {
    return std::ranges::any_of(arguments,
                               [](const QString& word) { return word.startsWith("--chart"); }) ||
           std::ranges::any_of(allCommands(), [&](const Command& command) {
               return command.draws && arguments.contains(command.name);
           });
}

int run(const QStringList& arguments, QTextStream& out, QTextStream& err) {
    try {
        chooseLanguage(arguments);
        const std::vector<Command> commands = allCommands();
        const Arguments parsed = parseArguments(arguments, commands);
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
        err << "pesca-cli: " << describe(error) << Qt::endl;
        return dynamic_cast<const InputError*>(&error) != nullptr ? 2 : 1;
    }
}

} // namespace pesca::cli
