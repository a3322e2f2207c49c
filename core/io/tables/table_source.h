#pragma once

#include "core/common/job.h"
#include "core/io/workbooks/raw_cells.h"

namespace pesca {

struct Sheet {
    QString name;
    std::vector<RawRow> rows;
    /// Set in place of the rows where the workbook as a whole passes a limit. It reads this sheet
    /// alone, once, and throws InputError if that passes a limit too.
    std::function<const std::vector<RawRow>&(const Job&)> readAlone;
};

/// A file or the clipboard, before any choice is made about it: either text, or a workbook's
/// sheets.
struct TableSource {
    QString name; ///< for messages
    QString text;
    std::vector<Sheet> sheets;
    bool isPasted = false;
};

/// CSV, TSV, aligned text, xlsx, xls or ods, told apart by content. These throw InputError.
TableSource openTable(const QString& path, const Job& job = {});
TableSource tableFromBytes(const QByteArray& bytes, const QString& name, const Job& job = {});
TableSource pastedTable(const QString& text);

/// The visible sheets of a workbook as they look: a merged label stands in each cell that it
/// covers, and hidden cells are marked.
std::vector<Sheet> shownSheets(const QByteArray& bytes, const QString& name, const Job& job);

} // namespace pesca
