#include "app/cli/command.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "core/io/files.h"

#include <QDir>

namespace pesca::cli {
namespace {

[[noreturn]] void refuseValue(const QString& option, const QString& given, const QString& allowed) {
    throw InputError("--" + option + ": " +
                     Tr::tr("%1 is not allowed. Use %2.").arg('"' + excerpt(given) + '"', allowed));
}

} // namespace

bool Invocation::has(const QString& option) const {
    const auto given = options.find(option);
    if (given != options.end() && given->second.back().isEmpty())
        consulted->insert(option);
    return given != options.end();
}

QStringList Invocation::values(const QString& option) const {
    consulted->insert(option);
    return has(option) ? options.at(option) : QStringList();
}

QString Invocation::text(const QString& option) const {
    const QStringList given = values(option);
    return given.isEmpty() ? QString() : given.back();
}

std::optional<double> Invocation::number(const QString& option, const Range& range,
                                         FieldType type) const {
    if (!has(option))
        return {};
    bool valid = false;
    const Field given{
        .spec = {.range = range}, .type = type, .value = text(option).toDouble(&valid)};
    if (!valid || checkValue(given))
        refuseValue(option, text(option), describeAllowed(given));
    return std::get<double>(given.value);
}

std::optional<int> Invocation::integer(const QString& option, const Range& range) const {
    const auto value = number(option, range, FieldType::Integer);
    return value ? std::optional(int(*value)) : std::nullopt;
}

void Invocation::requireWith(const QStringList& dependents, const QString& needed) const {
    for (const QString& option : dependents) {
        if (has(option) && !has(needed))
            throw InputError(Tr::tr("--%1 needs --%2.").arg(option, needed));
    }
}

void Invocation::refuseBoth(const QString& one, const QString& other) const {
    if (has(one) && has(other))
        throw InputError(Tr::tr("Use --%1 or --%2, and not both.").arg(one, other));
}

Invocation Invocation::onFile(const QString& path) const {
    Invocation other{{path}, options, job, consulted, forced, accepted};
    std::erase_if(other.accepted, [](const OptionSpec& option) { return !option.field.isEmpty(); });
    return other;
}

std::vector<Override> Invocation::overrides() const {
    std::vector<Override> all;
    for (const QString& setting : values("set")) {
        if (setting.indexOf('=') < 1)
            throw InputError(
                Tr::tr("--set %1: write KEY=VALUE, as in --set simulation.replicates=200.")
                    .arg(excerpt(setting)));
        all.push_back({setting.section('=', 0, 0).trimmed(), setting.section('=', 1).trimmed()});
    }
    return all;
}

AnyScenario Invocation::anyScenario() const {
    AnyScenario loaded = loadScenario(file(), overrides());
    refuseOverwritingTablesOf(loaded);
    return loaded;
}

void Invocation::refuseOverwritingTablesOf(const AnyScenario& scenario) const {
    const QDir folder(QFileInfo(file()).canonicalPath());
    for (const OptionSpec& output : accepted) {
        if (!output.namesOutput() || !options.contains(output.name))
            continue;
        const QFileInfo target(options.at(output.name).back());
        for (const Field& field : describeFields(scenario).allFields()) {
            if (field.spec.key != "source_file" || !target.exists())
                continue;
            // A scenario keeps the name without its folders, and Windows ignores its case.
            const auto& name = std::get<QString>(field.value);
            if (name.compare(target.fileName(), Qt::CaseInsensitive) == 0 ||
                QFileInfo(folder, name) == target)
                throw InputError(QString("--%1 %2: %3")
                                     .arg(output.name, displayPath(target.filePath()),
                                          Tr::tr("this would overwrite an input, or another "
                                                 "output. Choose another name.")));
        }
    }
}

void Invocation::refuseUnitSlips(const AnyScenario& scenario) const {
    std::vector<Problem> slips = scenario.unitSlips();
    // Of two values that disagree, the one that was just given is the likelier slip.
    std::ranges::stable_sort(slips, {}, [&](const Problem& slip) {
        return !has("set") || options.at("set").filter(slip.path).isEmpty();
    });
    for (const Problem& slip : slips) {
        if (!has("force"))
            throw InputError(QString("%1: %2: %3 %4")
                                 .arg(displayPath(file()), slip.path, slip.message,
                                      Tr::tr("If the value is right, add --force.")));
        *forced << Note{Grade::TakeCare, slip.message, slip.path};
    }
}

AnyScenario Invocation::scenarioOfKind(const QString& kind) const {
    AnyScenario loaded = anyScenario();
    if (loaded.kind() != kind)
        throw InputError(Tr::tr("%1: this command needs a scenario of kind %2, and this one is %3.")
                             .arg(displayPath(file()), kind, loaded.kind()));
    for (const OptionSpec& option : accepted) {
        if (option.field.isEmpty() || !has(option.name))
            continue;
        const Field field = *describeFields(loaded).findField(option.field);
        loaded = withField(loaded, field.path,
                           number(option.name, field.spec.range, field.type).value_or(0));
    }
    refuseUnitSlips(loaded);
    return loaded;
}

std::optional<int> Invocation::environment(const QStringList& names) const {
    if (!has("environment"))
        return {};
    const QString wanted = text("environment").normalized(QString::NormalizationForm_C);
    for (int index = 0; index < names.size(); ++index) {
        if (names[index].normalized(QString::NormalizationForm_C) == wanted)
            return index;
    }
    throw InputError(Tr::tr("%1 has no environment “%2”. It has: %3.")
                         .arg(displayPath(file()), excerpt(wanted), names.join(", ")));
}

std::vector<OptionSpec> commonOptions() {
    return {
        {"json", {}, Tr::tr("Print one JSON object in place of the tables.")},
        {"table", "OUT.csv|.xlsx",
         Tr::tr("Write the first table as CSV, or all of them as a workbook.")},
        {"chart", "OUT.png|.svg|.pdf", Tr::tr("Write the first chart.")},
        {"table-id", "ID", Tr::tr("Choose another table for --table.")},
        {"chart-id", "ID", Tr::tr("Choose another chart for --chart.")},
        {"chart-size", "WxH", Tr::tr("The chart's size in centimetres, as in 17x11.")},
        {"dpi", "N", Tr::tr("The resolution of a PNG chart; 300 by default.")},
        {"set", "KEY=VALUE",
         Tr::tr("Override a key, as in policy.2.catch_t=1e6. It may be repeated.")},
        {"environment", "NAME", Tr::tr("Use only this environment.")},
        {"force",
         {},
         Tr::tr("Accept a value that looks like a slip of unit, or save a fit that is not "
                "plausible.")},
        {"threads", "N", Tr::tr("Use N threads; every core by default.")},
        {"lang", "es|en", Tr::tr("The language; the system's by default.")},
        {"decimal-comma", {}, Tr::tr("Write numbers with a decimal comma, except in JSON.")},
        {"help", {}, Tr::tr("Show this help.")},
        {"version", {}, Tr::tr("Show the version.")},
    };
}

void appendPresentation(Presentation& whole, const Presentation& part) {
    whole.findings << part.findings;
    whole.notes << part.notes;
    whole.answers.insert(whole.answers.end(), part.answers.begin(), part.answers.end());
    whole.charts.insert(whole.charts.end(), part.charts.begin(), part.charts.end());
    whole.tables.insert(whole.tables.end(), part.tables.begin(), part.tables.end());
}

QJsonValue onlyIf(bool exists, double value) {
    return exists ? QJsonValue(value) : QJsonValue();
}

void requireAmong(const QString& option, const QStringList& given, const QStringList& allowed) {
    for (const QString& word : given) {
        if (!allowed.contains(word))
            refuseValue(option, word, Tr::tr("one of: %1").arg(allowed.join(", ")));
    }
}

void requireUsableOrForced(const Invocation& call, const Notes& notes) {
    if (call.has("force") || notes.arePlausible())
        return;
    throw InputError(notes.ofGrade(Grade::Implausible).sentences().join(' ') + ' ' +
                     Tr::tr("%1 was not written. Add --force to write it all the same.")
                         .arg(displayPath(call.text("output"))));
}

QJsonValue toJson(std::optional<double> value) {
    return value ? QJsonValue(*value) : QJsonValue();
}

} // namespace pesca::cli
