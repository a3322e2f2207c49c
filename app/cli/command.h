#pragma once

#include "core/io/scenario/scenario_file.h"
#include "ui/results/presentation/study.h"

#include <QJsonArray>
#include <QJsonObject>

#include <functional>
#include <map>
#include <set>

namespace pesca::cli {

struct OptionSpec {
    QString name;      ///< without the dashes
    QString valueName; ///< empty for a switch
    QString help;
    /// It says how to read a table.
    bool readsTable = false;
    /// The path of a number of the scenario that it sets, and whose type and range it has.
    QString field;

    QString usage() const { return ("--" + name + ' ' + valueName).trimmed(); }
    /// Its value is a file to write, as in "OUT.csv|.xlsx".
    bool namesOutput() const { return valueName.startsWith("OUT."); }
    /// It names data, years, a Q or an output. Ignoring it would answer another question.
    bool mustBeObeyed() const {
        return readsTable || namesOutput() ||
               QStringList{"DATA", "FILE", "FOLDER", "A-B", "Q"}.contains(valueName);
    }
};

inline OptionSpec fieldOption(const char* name, const char* valueName, const char* path,
                              const QString& help) {
    return {.name = name, .valueName = valueName, .help = help, .field = path};
}

/// One call of a command, already checked against its options. Its methods throw InputError.
class Invocation {
public:
    QStringList operands;
    std::map<QString, QStringList> options;
    Job job;

    /// The options that a command looked at, shared among copies. Any other had no effect.
    std::shared_ptr<std::set<QString>> consulted = std::make_shared<std::set<QString>>();

    /// The slips of unit that --force let through, shared likewise.
    std::shared_ptr<Notes> forced = std::make_shared<Notes>();

    /// The options of every command, and then the command's own.
    std::vector<OptionSpec> accepted;

    /// A person reads the output, and no program.
    bool isOnTerminal = false;

    /// This consults a switch, but not an option with a value.
    bool has(const QString& option) const;
    /// Every value given.
    QStringList values(const QString& option) const;
    /// The last value given, or an empty text.
    QString text(const QString& option) const;
    std::optional<double> number(const QString& option, const Range& range,
                                 FieldType type = FieldType::Number) const;
    std::optional<int> integer(const QString& option, const Range& range) const;
    void requireWith(const QStringList& dependents, const QString& needed) const;
    void refuseBoth(const QString& one, const QString& other) const;

    /// The file that is the last operand.
    const QString& file() const { return operands.back(); }
    /// The same call on another file, in which no option sets a field.
    Invocation onFile(const QString& path) const;
    std::vector<Override> overrides() const;
    /// The scenario in file(), after --set.
    AnyScenario anyScenario() const;
    /// The table behind an environment is an input too.
    void refuseOverwritingTablesOf(const AnyScenario& scenario) const;
    /// Unless --force was given.
    void refuseUnitSlips(const AnyScenario& scenario) const;

    /// The same, of one kind, after the options that set fields, and with no slip of unit.
    template <class Scenario>
    Scenario scenario() const {
        return scenarioOfKind(Scenario::kind).template as<Scenario>();
    }

    /// The index of --environment among the names, if it was given.
    std::optional<int> environment(const QStringList& names) const;

private:
    AnyScenario scenarioOfKind(const QString& kind) const;
};

struct Output {
    /// For --json. The presentation's warnings are added to it.
    QJsonObject json;
    /// Its findings and tables are printed; --table and --chart write from it.
    Presentation presentation;
    /// The scenario to credit.
    About about;
    /// The scenario's fields, or groups of them, on which this result does not rest.
    QStringList idlePaths;
    /// If there are any, they are printed in place of the tables, and all text is wrapped.
    std::vector<ResultTable> summary;
    /// To be saved, each by the option that names its file.
    std::map<QString, AnyScenario> scenarios;
};

struct Command {
    QString name;
    /// As the help shows them, a word each: "FILE".
    QStringList operands;
    QString summary;
    std::vector<OptionSpec> options; ///< besides the common ones
    std::function<Output(const Invocation&)> run;
    /// It draws even without --chart.
    bool draws = false;

    QString usage() const { return name + ' ' + operands.join(' '); }
};

/// In the current language. Each is defined in its analysis's folder of app/commands.
std::vector<Command> allCommands();
std::vector<Command> tradeoffCommands();
/// Lets the tradeoff's `decision` also take a length survey.
void addLengthSurveys(Command& decision);
Command seasonCommand();
Command sensitivityCommand();
Command fitCommand();
Command hindcastCommand();
Command historyFitCommand();
Command importCommand();
Command climateCommand();
Command tableCommand();
Command surplusCommand();
Command viabilityCommand();
Command harvestCommand();
Command reportCommand();
Command compareCommand();

std::vector<OptionSpec> commonOptions();

/// For a command that prints several studies.
void appendPresentation(Presentation& whole, const Presentation& part);

/// What a function, or a pointer to a member, gives for each item.
template <class Items, class Function = std::identity>
QJsonArray toJsonArray(const Items& items, Function function = {}) {
    QJsonArray array;
    for (const auto& item : items)
        array << std::invoke(function, item);
    return array;
}
/// Null where there is no value.
QJsonValue toJson(std::optional<double> value);
QJsonValue onlyIf(bool exists, double value);

/// Throws InputError unless each word given is among those allowed for the option.
void requireAmong(const QString& option, const QStringList& given, const QStringList& allowed);

/// Throws InputError if the notes call a result implausible and --force was not given.
void requireUsableOrForced(const Invocation& call, const Notes& notes);

} // namespace pesca::cli
