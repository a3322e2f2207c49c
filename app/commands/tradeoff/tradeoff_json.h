#pragma once

#include "app/cli/command.h"
#include "core/tradeoff/analyses/across_curves.h"
#include "core/tradeoff/analyses/across_environments.h"
#include "core/tradeoff/analyses/decision.h"
#include "core/tradeoff/analyses/forecast_value.h"
#include "ui/results/tradeoff/frontier_band.h"

/// The JSON of the tradeoff commands. Its keys are a public contract.
namespace pesca::cli {

/// One of the results of simulate and optimize.
QJsonObject toJson(const QString& environment, const tradeoff::Performance& performance);
QJsonObject toJson(const QString& environment, const tradeoff::Policy& policy,
                   const tradeoff::Frontier& frontier);
QJsonObject toJson(const tradeoff::Decision& decision, const tradeoff::QuotaOutcome& outcome);
/// Under the policy's own keys, so that it can be pasted into a scenario.
QJsonObject parametersJson(const tradeoff::Policy& policy);
QJsonObject meansJson(const tradeoff::Outcome& outcome);
QJsonObject adviceJson(const tradeoff::Decision& decision);
QJsonObject toJson(const tradeoff::ForecastValue& value, const tradeoff::ForecastGain& gain);
QJsonObject toJson(const tradeoff::Scenario& scenario, const tradeoff::PolicyAcross& across);

QJsonObject toJson(const tradeoff::FrontierView& view, const tradeoff::FrontierBand& posterior);
QJsonObject toJson(const tradeoff::Scenario& scenario, const tradeoff::AcrossCurves& across);

} // namespace pesca::cli
