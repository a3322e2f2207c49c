#include "app/commands/calibration/shared_options.h"

#include "core/io/files.h"

namespace pesca::cli {
namespace {

// Runs a reader with --NAME-column in the place of --column, in its options and in its messages.
template <class Read>
auto underPrefix(const Invocation& call, const QString& name, Read read) {
    Invocation own{.operands = {call.text(name)}};
    for (const OptionSpec& option : withTableOptions()) {
        if (call.has(name + '-' + option.name))
            own.options[option.name] = call.values(name + '-' + option.name);
    }
    if (!call.has(name) && !own.options.empty())
        throw InputError(
            Tr::tr("--%1 needs --%2.").arg(name + '-' + own.options.begin()->first, name));
    try {
        return call.has(name) ? std::optional(read(own)) : std::nullopt;
    } catch (const InputError& error) {
        QString message = error.message();
        for (const OptionSpec& option : withTableOptions())
            message.replace("--" + option.name, "--" + name + '-' + option.name);
        throw InputError(message);
    }
}

} // namespace

void addSecondTable(std::vector<OptionSpec>& options, const QString& name, const QString& help) {
    options.push_back({name, "DATA", help});
    for (const OptionSpec& option : withTableOptions())
        options.push_back({name + '-' + option.name, option.valueName,
                           Tr::tr("As --%1, for the table of --%2.").arg(option.name, name)});
}

std::optional<DataTable> readSecondTable(const Invocation& call, const QString& name,
                                         const std::vector<WantedColumn>& wanted) {
    return underPrefix(call, name, [&](const Invocation& own) { return readTable(own, wanted); });
}

std::optional<ClimateIndex> climateOption(const Invocation& call) {
    return underPrefix(call, "climate", [](const Invocation& own) {
        return readClimateIndex(own.file(), tableOptions(own));
    });
}

tradeoff::Scenario loadTradeoff(const Invocation& call, const QString& path) {
    auto scenario = call.onFile(path).scenario<tradeoff::Scenario>();
    if (call.has("output"))
        return withCommentsInNotes(scenario, loadScenario(path, call.overrides()).comments)
            .as<tradeoff::Scenario>();
    return scenario;
}

Output finishProposal(const Invocation& call, const calibration::Proposal& proposal,
                      QJsonObject json, const QStringList& warnings) {
    Output output{std::move(json), proposal.presentation, proposal.credit};
    output.json["applicable"] = proposal.obstacle.isEmpty();
    output.presentation.notes << warnings;
    output.json["plausible"] = !proposal.presentation.notes.forbidUse();
    if (!call.has("output")) {
        std::erase_if(output.presentation.tables, [&](const ResultTable& table) {
            return table.id == "changes" && !call.has("scenario");
        });
        return output;
    }
    const QString path = call.text("output");
    if (!proposal.updated)
        throw InputError(proposal.obstacle + ' ' +
                         Tr::tr("%1 was not written.").arg(displayPath(path)));
    requireUsableOrForced(call, proposal.presentation.notes);
    saveOutput(call, *proposal.updated, output.presentation, output.json);
    return output;
}

void saveOutput(const Invocation& call, const AnyScenario& scenario, Presentation& shown,
                QJsonObject& json) {
    const QString path = call.text("output");
    saveScenario(scenario, path);
    json["output"] = path;
    shown.findings << Tr::tr("The scenario was saved as %1.").arg(displayPath(path));
}

QStringList keysUnusedByCalibration(bool usesEconomy) {
    QStringList keys{"objective",           "management",  "decision", "forecast",
                     "across_environments", "sensitivity", "policy",   "reference_points"};
    if (usesEconomy)
        return keys << QStringList{"stock",
                                   "growth",
                                   "mortality",
                                   "recruitment",
                                   "simulation",
                                   "environment",
                                   "economy.discount_factor"};
    return keys << "economy";
}

} // namespace pesca::cli
