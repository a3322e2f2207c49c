#pragma once

#include "ui/results/report/report.h"

namespace pesca {

QByteArray pdfReport(const Report& report, const Job& job);
QByteArray docxReport(const Report& report, const Job& job);
/// A summary, a sheet per table, the data behind each chart, and the parameters.
void writeWorkbookReport(const Report& report, const QString& path);

} // namespace pesca
