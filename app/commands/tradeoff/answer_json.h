#pragma once

#include "app/cli/command.h"
#include "core/tradeoff/analyses/shock.h"
#include "core/tradeoff/choice/choice.h"

namespace pesca::cli {

/// The JSON of shock and of choose. Its keys are a public contract.
QJsonObject toJson(const tradeoff::Scenario& scenario, std::span<const tradeoff::Shock> shocks);
QJsonObject toJson(const tradeoff::Choice& choice);

} // namespace pesca::cli
