#pragma once

#include "ui/results/surplus/presentations.h"

#include <QJsonObject>

/// What the data do not give is null.
namespace pesca::cli {

QJsonObject fitJson(const surplus::Assessment& assessment);
QJsonObject statusJson(const surplus::Assessment& stock, const surplus::StockStatus& status);
QJsonObject retrospectiveJson(const surplus::Retrospective& result);
QJsonObject projectionJson(const surplus::Assessment& stock, const surplus::Projection& projection);
QJsonObject comparedJson(const surplus::ComparedFit& fit);

} // namespace pesca::cli
