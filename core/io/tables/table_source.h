#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace pesca {

struct RawCell {
    QString text;
    /// Set where a workbook stored a number, so that no decimal mark is in doubt.
    std::optional<double> number;
};

struct RawRow {
    int line = 0; ///< of the file or sheet, from 1
    std::vector<RawCell> cells;
    bool isComment = false;
    /// Aligned text whose cells could not be assigned to columns.
    bool isMisaligned = false;
};

struct Sheet {
    QString name;
    std::vector<RawRow> rows;
};

/// A file or the clipboard, before any choice is made about it: either text, or a workbook's
/// sheets.
struct TableSource {
    QString name; ///< for messages
    QString text;
    std::vector<Sheet> sheets;
    bool isPasted = false;
};

/// CSV, TSV, aligned text or xlsx, told apart by content. These throw InputError.
TableSource openTable(const QString& path);
TableSource tableFromBytes(const QByteArray& bytes, const QString& name);
TableSource pastedTable(const QString& text);

} // namespace pesca
