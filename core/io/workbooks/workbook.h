#pragma once

#include "core/io/workbooks/raw_cells.h"
#include "core/io/workbooks/zipped_xml.h"

#include <map>
#include <memory>
#include <set>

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

/// A formula that was saved without its value. The 0 lets its table be laid out, and then refused.
inline const RawCell uncalculatedCell{"=…", 0};

/// A sheet as it is stored. A formula gives the value saved with it, and a date its ISO text.
struct SheetCells {
    static constexpr int mostLines = 1 << 21;
    static constexpr int mostColumns = 1 << 14;

    /// By line, without the empty ones.
    std::map<int, std::vector<RawCell>> rows;
    std::vector<MergedCells> merged;
    /// The last of each run, by its first.
    std::map<int, int> hiddenLines;
    std::map<int, int> hiddenColumns;
    /// It is marked to be calculated on opening, so a column of formulas may hold only stand-ins.
    bool awaitsCalculation = false;
    /// The line and column of each formula that gives 0, and the columns where one gives more.
    std::vector<std::pair<int, int>> zeroFormulas;
    std::set<int> calculatedColumns;

    /// Does nothing for an empty cell.
    void put(int line, int column, RawCell cell, TableBudget& budget, bool isFormula = false);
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

std::unique_ptr<Workbook> openXlsx(std::unique_ptr<ZippedXml> archive, const Job& job);
std::unique_ptr<Workbook> openOds(ZippedXml& archive, const Job& job);
/// Excel 5 to 2003.
std::unique_ptr<Workbook> openXls(const QByteArray& bytes, const QString& name, const Job& job);

[[noreturn]] void failAsDamaged(const QString& name);
[[noreturn]] void failAsNoWorkbook(const QString& name);
[[noreturn]] void failAsProtected(const QString& name);

/// Adds a piece of text that stands above (1), on (0) or below (-1) the line. A footnote's mark is
/// left out, and an exponent follows a ^.
void appendRun(QString& text, const QString& run, int height);

/// As a cell holds it: on one line, and bounded, since any number of cells may share one text.
QString workbookText(const QString& text);

} // namespace pesca
