#pragma once

#include "app/cli/command.h"
#include "core/surplus/retrospective.h"

namespace pesca::cli {

QJsonObject fitJson(const surplus::Assessment& assessment);
QJsonObject statusJson(const surplus::Assessment& stock, const surplus::StockStatus& status);
QJsonObject retrospectiveJson(const surplus::Retrospective& result);
QJsonObject projectionJson(const surplus::Assessment& stock, const surplus::Projection& projection);
QJsonObject comparedJson(const surplus::ComparedFit& fit);

} // namespace pesca::cli
