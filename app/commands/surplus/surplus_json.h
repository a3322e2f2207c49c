#pragma once

#include "ui/results/surplus/presentations.h"

#include <QJsonArray>
#include <QJsonObject>

/// What the data do not give is null.
namespace pesca::cli {

QJsonObject fitJson(const surplus::Assessment& assessment);
QJsonObject fitJson(const surplus::StateSpaceFit& fit);
QJsonObject statusJson(const surplus::FittedStock& stock, const surplus::StockStatus& status);
QJsonObject retrospectiveJson(const surplus::Retrospective& result);
QJsonObject projectionJson(const surplus::FittedStock& stock,
                           const surplus::Projection& projection);
QJsonObject comparedJson(const surplus::ComparedFit& fit);

} // namespace pesca::cli
