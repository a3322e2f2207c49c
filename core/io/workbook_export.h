#pragma once

#include "core/common/result_table.h"

#include <span>

namespace pesca {

/// The most columns that a sheet holds.
constexpr int sheetColumns = 16'384;
/// As a spreadsheet heads them, from 0: A to Z, AA and so on.
QString columnLetters(int column);

/// Writes an xlsx file with a sheet per table: headers in the first row, numbers as numbers, text
/// never as a formula, and the title and notes under the last row. Throws Failure.
void writeWorkbook(const QString& path, std::span<const ResultTable> tables);

} // namespace pesca
