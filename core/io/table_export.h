#pragma once

#include "core/common/result_table.h"

#include <span>

namespace pesca {

/// Text as one CSV field, with an apostrophe before anything a spreadsheet would run as a formula.
QString csvText(const QString& text, QChar separator);

/// Units go in the headers, and numbers keep their digits under the current decimal mark. The
/// export note takes a last column, which keeps the text a plain grid for other programs.
QString toDelimitedText(const ResultTable& table, QChar separator);

/// Excel reads a CSV file as UTF-8 only if it starts with this byte-order mark.
constexpr auto csvStart = "\xEF\xBB\xBF";
/// The one that Excel expects under the current decimal mark.
QChar csvSeparator();

/// Writes by the path's extension. A CSV file holds the first table.
void writeTables(const QString& path, std::span<const ResultTable> tables);

/// The extensions that writeTables takes.
QStringList tableExtensions();

} // namespace pesca
