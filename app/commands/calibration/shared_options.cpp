#include "app/commands/calibration/shared_options.h"

#include "core/io/files.h"

namespace pesca::cli {

Output finishProposal(const Invocation& call, const calibration::Proposal& proposal,
                      QJsonObject json, const QStringList& warnings) {
    if (!proposal.slip.isEmpty() && !call.has("force"))
        throw InputError(proposal.slip + ' ' + Tr::tr("If the value is right, add --force."));
    Output output{std::move(json), proposal.presentation, proposal.credit};
    output.json["applicable"] = proposal.obstacle.isEmpty();
    output.presentation.notes << warnings;
    output.json["plausible"] = proposal.presentation.notes.arePlausible();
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
    requireUsableOrForced(call, proposal.objections());
    output.scenarios.emplace("output", *proposal.updated);
    return output;
}

} // namespace pesca::cli
