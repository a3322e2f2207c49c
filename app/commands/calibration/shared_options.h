#pragma once

#include "app/cli/table_options.h"
#include "core/fields/field_tree.h"
#include "ui/results/calibration/proposals.h"

/// What fit, hindcast and import read and write alike. These throw InputError.
namespace pesca::cli {

/// Saves the updated scenario if --output asks for it. The warnings follow the proposal's own.
Output finishProposal(const Invocation& call, const calibration::Proposal& proposal,
                      QJsonObject json, const QStringList& warnings);

} // namespace pesca::cli
