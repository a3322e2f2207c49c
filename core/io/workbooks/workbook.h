#pragma once

#include "core/io/workbooks/raw_cells.h"
#include "core/io/workbooks/table_budget.h"

#include <QStringList>

#include <map>
#include <memory>

namespace pesca {

/// Lines from 1 or columns from 0, both ends included.
struct CellSpan {
    int first = 0;
    int last = 0;
};

struct MergedCells {
    CellSpan lines;
    CellSpan columns;
};

/// A sheet as it is stored. A formula gives the value saved with it, and a date its ISO text.
struct SheetCells {
    static constexpr int mostLines = 1 << 21;
    static constexpr int mostColumns = 1 << 14;

    /// By line, without the empty ones.
    std::map<int, std::vector<RawCell>> rows;
    std::vector<MergedCells> merged;
    std::vector<CellSpan> hiddenLines;
    std::vector<CellSpan> hiddenColumns;

    /// Does nothing for an empty cell.
    void put(int line, int column, RawCell cell, TableBudget& budget);
};

/// An xlsx, xls or ods file, whose sheets are read on demand. Throws InputError.
class Workbook {
public:
    virtual ~Workbook() = default;

    /// The visible sheets, in order.
    const QStringList& tabs() const { return tabs_; }
    virtual SheetCells read(int tab, TableBudget& budget) = 0;

protected:
    explicit Workbook(QString name) : name_(std::move(name)) {}

    const QString& name() const { return name_; }
    void addTab(const QString& tab);

private:
    QString name_;
    QStringList tabs_;
};

[[noreturn]] void failAsDamaged(const QString& name);
[[noreturn]] void failAsProtected(const QString& name);

/// As a cell holds it: on one line, and bounded, since any number of cells may share one text.
QString workbookText(const QString& text);

} // namespace pesca
