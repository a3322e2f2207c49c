#include "app/commands/surplus/surplus_input.h"

#include "app/cli/table_options.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/files.h"
#include "core/surplus/data_import.h"
#include "core/surplus/index_import.h"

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

// Its indices join whatever the scenario has.
Scenario withIndexFile(const Scenario& scenario, const Invocation& call, const QStringList& named,
                       QStringList& warnings) {
    return *withSecondTable(call, "index-file", [&](const Invocation& own) {
        const TableSource source = openTable(own.file(), own.job.quiet());
        TableOptions options = tableOptions(own);
        std::vector<WantedColumn> wanted{wantedColumn(Quantity::Year)};
        const QStringList columns = named.isEmpty() ? likelyIndexColumns(source, options) : named;
        // A total beside its parts, or a limit beside its estimate, would count the same fish
        // twice.
        if (named.isEmpty() && columns.size() > 1)
            throw InputError(
                Tr::tr("%1: several columns may be indices: %2. Name those to fit.")
                    .arg(displayPath(own.file()), textsOf(columns.mid(0, 20), inQuotes).join(", ")),
                {.option = "--index"});
        for (const QString& column : columns)
            wantIndex(column, wanted, options);
        const DataTable table = readTable(source, wanted, options);
        warnings << table.warnings();
        return withImportedIndices(scenario, table);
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

Scenario fromTable(const Invocation& call, bool isStateSpace, const QStringList& named,
                   QStringList& warnings) {
    const TableSource source = openTable(call.file(), call.job.quiet());
    TableOptions options = tableOptions(call);
    std::vector<WantedColumn> wanted = wantedDataColumns();
    // Headers such as "CPUE norte" and "CPUE sur" are no doubt, once the indices are named.
    if (!named.isEmpty()) {
        for (const Question& question : examineTable(source, wanted, options).questions) {
            if (question.key == "cpue" || question.key == "effort")
                options.columns.try_emplace(question.key, TableOptions::noColumn);
        }
    }
    for (const QString& column : named)
        wantIndex(column, wanted, options);
    const DataTable table = readTable(source, wanted, options);
    warnings << table.warnings();
    Scenario scenario = withImportedData(
        {.method = isStateSpace ? Method::StateSpace : Method::Equilibrium}, table);
    scenario.stateSpace.usesCpue = named.isEmpty();
    return named.isEmpty() ? scenario : withImportedIndices(scenario, table);
}

} // namespace

Scenario readSurplusInput(Invocation call, QStringList& warnings) {
    if (call.has("index") || call.has("index-file"))
        call.options["set"].prepend("method=state-space");
    const bool isScenario = isScenarioFile(call.file());
    if (call.text("model") == "pella-tomlinson" && !call.has("method") &&
        (!isScenario || !isSavedAsStateSpace(call.file())))
        call.options["set"].prepend("method=dynamic");
    addChoiceOverride(call, "model", modelOptions());
    addChoiceOverride(call, "method", methodOptions());
    const bool isStateSpace = methodGiven(call) == "state-space";
    const bool takesIndices = isStateSpace || call.has("compare");
    const bool hasIndexFile = takesIndices && call.has("index-file");
    const QStringList named = takesIndices ? call.values("index") : QStringList();
    if (isScenario) {
        const auto scenario = call.scenario<Scenario>();
        if (hasIndexFile)
            return withIndexFile(scenario, call, named, warnings);
        return named.isEmpty() ? scenario : withIndicesChosen(scenario, named);
    }
    Scenario scenario =
        fromTable(call, isStateSpace, hasIndexFile ? QStringList() : named, warnings);
    if (hasIndexFile)
        scenario = withIndexFile(scenario, call, named, warnings);
    return parseScenario(scenarioText(scenario), call.file(), call.overrides()).as<Scenario>();
}

} // namespace pesca::cli
