#include "app/commands/surplus/surplus_input.h"

#include "app/cli/table_options.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/import/surplus/data_import.h"
#include "core/import/surplus/index_import.h"
#include "core/io/files.h"

#include <QRegularExpression>

namespace pesca::cli {
namespace {

using namespace surplus;

// --model and --method are short for --set.
void addChoiceOverride(Invocation& call, const QString& option,
                       const std::vector<Option>& choices) {
    if (!call.has(option))
        return;
    const Field field{.type = FieldType::Choice, .value = call.text(option), .options = choices};
    if (const auto message = checkValue(field))
        throw InputError("--" + option + ": " + *message);
    call.options["set"] << option + '=' + call.text(option);
}

// By content too, since a mailed scenario may have lost its extension.
bool isScenarioFile(const QString& path) {
    static const QRegularExpression kindKey(R"(^\s*kind\s*=)", QRegularExpression::MultilineOption);
    return path.endsWith(".pesca", Qt::CaseInsensitive) ||
           kindKey.match(QString::fromLatin1(readFile(path).left(4096))).hasMatch();
}

bool isSavedAsStateSpace(const QString& path) {
    const AnyScenario saved = loadScenario(path);
    return saved.is<Scenario>() && saved.as<Scenario>().method == Method::StateSpace;
}

QString methodGiven(const Invocation& call) {
    QString method;
    for (const Override& entry : call.overrides())
        method = entry.path == "method" ? QString(entry.value).remove('"') : method;
    return method;
}

Scenario withOverrides(const Scenario& scenario, const Invocation& call) {
    return parseScenario(scenarioText(scenario), call.file(), call.overrides()).as<Scenario>();
}

// They join whatever the scenario has.
Scenario withIndicesRead(const Scenario& scenario, const TableSource& source,
                         const TableOptions& options, const QStringList& columns,
                         QStringList& warnings) {
    const DataTable table = examineIndices(source, options, columns);
    table.requireAnswered();
    warnings << table.warnings();
    return withImportedIndices(scenario, table);
}

Scenario withIndexFile(const Scenario& scenario, const Invocation& call, QStringList& warnings) {
    return *withSecondTable(call, "index-file", [&](const Invocation& own) {
        const TableSource source = openTable(own.file(), own.job.quiet());
        const TableOptions options = tableOptions(own);
        const QStringList named = call.values("index");
        const QStringList columns = named.isEmpty() ? likelyIndexColumns(source, options) : named;
        // A total beside its parts, or a limit beside its estimate, would count the same fish
        // twice.
        if (named.isEmpty() && columns.size() > 1)
            throw InputError(
                Tr::tr("%1: several columns may be indices: %2. Name those to fit.")
                    .arg(displayPath(own.file()), textsOf(columns.mid(0, 20), inQuotes).join(", ")),
                {.option = "--index"});
        return withIndicesRead(scenario, source, options, columns, warnings);
    });
}

// With no other file, --index chooses among a scenario's own.
Scenario withIndicesChosen(Scenario scenario, const QStringList& named) {
    requireAmong("index", named,
                 textsOf(scenario.indices, &AbundanceIndex::name) << "CPUE"
                                                                  << "cpue");
    std::erase_if(scenario.indices,
                  [&](const AbundanceIndex& index) { return !named.contains(index.name); });
    scenario.stateSpace.usesCpue = named.contains("cpue", Qt::CaseInsensitive);
    return scenario;
}

Scenario fromTable(const Invocation& call, QStringList& warnings) {
    const QStringList named = call.has("index-file") ? QStringList() : call.values("index");
    const TableSource source = openTable(call.file(), call.job.quiet());
    TableOptions options = tableOptions(call);
    const TableOptions ofIndices = options;
    std::vector<WantedColumn> wanted = wantedDataColumns();
    if (!named.isEmpty()) {
        options.columns.erase("season");
        options.columns.erase("month");
        // Headers such as "CPUE norte" and "CPUE sur" are no doubt, once the indices are named.
        const DataTable examined = examineTable(source, wanted, options);
        for (const char* key : {"cpue", "effort"}) {
            if (!examined.has(key))
                options.columns.try_emplace(key, TableOptions::noColumn);
        }
    }
    for (const QString& column : named)
        wantIndex(column, wanted, options);
    const DataTable table = readTable(source, wanted, options);
    warnings << table.warnings();
    const Method method = methodGiven(call) == "state-space" ? Method::StateSpace : Method::Dynamic;
    const Scenario scenario = withOverrides(
        withImportedData({.method = method, .stateSpace = {.usesCpue = named.isEmpty()}}, table),
        call);
    // The catches are read by year, and the indices again at their times.
    return named.isEmpty() ? scenario
                           : withIndicesRead(scenario, source, ofIndices, named, warnings);
}

void requireUseOfIndices(const Invocation& call, bool isStateSpace) {
    if (!isStateSpace && !call.has("compare"))
        throw InputError(Tr::tr("Only the state-space method uses the abundance indices."),
                         {.option = "--method state-space"});
}

bool isSettingOfIndex(const QString& setting) {
    return setting.trimmed().startsWith("index.");
}

} // namespace

Scenario readSurplusInput(Invocation call, QStringList& warnings) {
    const bool namesIndices = call.has("index") || call.has("index-file");
    if (namesIndices)
        call.options["set"].prepend("method=state-space");
    const bool isScenario = isScenarioFile(call.file());
    if (call.text("model") == "pella-tomlinson" && isScenario && !isSavedAsStateSpace(call.file()))
        call.options["set"].prepend("method=dynamic");
    addChoiceOverride(call, "model", modelOptions());
    addChoiceOverride(call, "method", methodOptions());
    const bool setsIndices = std::ranges::any_of(call.values("set"), isSettingOfIndex);
    const bool readsIndices = !isScenario || call.has("index-file");
    // The settings of indices wait until those are read.
    Invocation later = call;
    if (setsIndices && readsIndices) {
        call.options["set"].removeIf(isSettingOfIndex);
        later.options["set"].removeIf(std::not_fn(isSettingOfIndex));
    }

    // Before a table is read, since another method would ask it for effort or CPUE.
    if (namesIndices)
        requireUseOfIndices(call, methodGiven(call) == "state-space");
    Scenario scenario = isScenario ? call.scenario<Scenario>() : fromTable(call, warnings);
    if (setsIndices)
        requireUseOfIndices(call, scenario.method == Method::StateSpace);
    if (call.has("index-file"))
        scenario = withIndexFile(scenario, call, warnings);
    if (setsIndices && readsIndices)
        scenario = withOverrides(scenario, later);
    if (isScenario && call.has("index") && !call.has("index-file"))
        scenario = withIndicesChosen(scenario, call.values("index"));
    call.refuseUnitSlips(scenario);
    return scenario;
}

} // namespace pesca::cli
