#pragma once

#include "core/common/result_table.h"
#include "core/io/files.h"

#include <span>

namespace pesca {

/// Text as one CSV field, with an apostrophe before anything a spreadsheet would run as a formula.
QString csvText(const QString& text, QChar separator);

/// Units go in the headers, and numbers keep their digits under the current decimal mark. The
/// export note takes a last column, which keeps the text a plain grid for other programs.
QString toDelimitedText(const ResultTable& table, QChar separator);

/// A CSV file as Excel expects it under the current decimal mark. Throws Failure.
class CsvFile {
public:
    explicit CsvFile(const QString& path);
    static QChar separator();
    /// With every digit.
    static QString number(double value);
    void write(const QString& lines) { file_.write(lines.toUtf8()); }
    void commit() { file_.commit(); }

private:
    FileWriter file_;
};

/// Writes by the path's extension. A CSV file holds the first table.
void writeTables(const QString& path, std::span<const ResultTable> tables);

/// The extensions that writeTables takes.
QStringList tableExtensions();

} // namespace pesca
