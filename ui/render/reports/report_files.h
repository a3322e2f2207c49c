#pragma once

#include "ui/render/charts/chart_export.h"
#include "ui/results/report/report.h"

namespace pesca {

/// Writes PDF, DOCX or xlsx by the path's extension. Throws Failure.
void writeReport(const Report& report, const QString& path, const Job& job = {});

/// Where each of the report's charts goes in a folder, in their order.
QStringList chartPaths(const Report& report, const QString& folder, const QString& extension);
/// Writes every chart to its place in the folder, which is created if need be. Returns their
/// warnings. Throws Failure.
Notes writeCharts(const Report& report, const QString& folder, const QString& extension,
                  const Job& job = {},
                  const std::function<ChartSize(const Chart&)>& sizeOf = defaultChartSize);

} // namespace pesca
