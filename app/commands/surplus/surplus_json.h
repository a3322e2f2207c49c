#pragma once

#include "core/surplus/retrospective.h"
#include "core/surplus/stock_paths.h"

#include <QJsonArray>
#include <QJsonObject>

/// The JSON of `pesca-cli surplus`. What the data do not give is null.
namespace pesca::cli {

QJsonObject assessmentJson(const surplus::Assessment& assessment);
QJsonObject statusJson(const surplus::Assessment& assessment, const surplus::StockStatus& status);
QJsonObject retrospectiveJson(const surplus::Retrospective& result);
QJsonObject projectionJson(const surplus::Assessment& assessment,
                           const surplus::Projection& projection);
QJsonArray comparisonJson(const std::vector<surplus::ComparedFit>& fits);

} // namespace pesca::cli
