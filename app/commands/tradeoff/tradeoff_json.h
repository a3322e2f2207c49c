#pragma once

#include "app/cli/command.h"
#include "core/tradeoff/analyses/across.h"
#include "core/tradeoff/analyses/decision.h"
#include "core/tradeoff/analyses/forecast_value.h"
#include "core/tradeoff/analyses/frontier_picture.h"
#include "core/tradeoff/analyses/shock.h"
#include "core/tradeoff/choice/choice.h"

/// The JSON of the tradeoff commands. Its keys are a public contract.
namespace pesca::cli {

/// One of the results of simulate and optimize.
QJsonObject toJson(const QString& environment, const tradeoff::Performance& performance,
                   const tradeoff::Scenario& scenario);
/// One policy's frontier, from a picture with details.
QJsonObject toJson(const tradeoff::FrontierPicture& picture, std::size_t policy);
/// Under the policy's own keys, so that it can be pasted into a scenario.
QJsonObject parametersJson(const tradeoff::Policy& policy);
QJsonObject toJson(const tradeoff::Scenario& scenario,
                   std::span<const tradeoff::Decision> decisions);
QJsonObject toJson(const tradeoff::ForecastValue& value, const tradeoff::ForecastGain& gain);
QJsonObject toJson(const tradeoff::Scenario& scenario, const tradeoff::PolicyAcross& across);

QJsonObject toJson(const tradeoff::FrontierSet& set, const tradeoff::LeaderByDraw& posterior);
QJsonObject toJson(const tradeoff::Scenario& scenario, const tradeoff::AcrossCurves& across);
QJsonObject toJson(const tradeoff::Scenario& scenario, std::span<const tradeoff::Shock> shocks);
QJsonObject toJson(const tradeoff::Choice& choice);

} // namespace pesca::cli
