#include "core/io/tables/shown_sheets.h"

#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/workbooks/compound_file.h"
#include "core/io/workbooks/workbook_formats.h"

#include <mutex>
#include <span>

namespace pesca {
namespace {

std::unique_ptr<Workbook> openWorkbook(const QByteArray& bytes, const QString& name,
                                       const Job& job) {
    if (isCompoundFile(bytes))
        return openXls(bytes, name, job);
    auto archive = std::make_unique<ZippedXml>(bytes, name);
    return archive->has("content.xml") ? openOds(*archive, job) : openXlsx(std::move(archive), job);
}

// Whether a number in that column is a year, a season or a zone's code.
bool isOfKeys(const SheetCells& sheet, int column) {
    int seen = 0;
    for (auto row = sheet.rows.begin(); row != sheet.rows.end() && ++seen <= 20; ++row) {
        if (column >= int(row->second.size()) || !hasText(row->second[column]) ||
            isValue(row->second[column]))
            continue;
        const HeaderWords header = splitHeader(row->second[column].text);
        if (header.words.size() <= 2 && header.unit.isEmpty() &&
            labelKindOf(row->second[column].text) != LabelKind::Other)
            return true;
    }
    return false;
}

// A label goes down to the rows of values that it covers, and a heading across its columns. A
// measured number stays in one cell, or it would count twice, and so does a title.
void spreadMerged(SheetCells& sheet, const MergedCells& merged, std::map<int, bool>& keyColumns,
                  TableBudget& budget) {
    const auto top = sheet.rows.find(merged.lines.first);
    const int first = merged.columns.first;
    if (top == sheet.rows.end() || first < 0 || first >= int(top->second.size()))
        return;
    const auto valuesAmong = [&](std::span<const RawCell> cells) {
        // Counted, so that overlapping ranges cannot take long.
        budget.addCells(1 + qsizetype(cells.size()) / 16);
        return std::ranges::any_of(cells, isValue);
    };
    const RawCell cell = top->second[first];
    const bool isTitle = std::ranges::count_if(top->second, hasText) == 1 && !isUnitText(cell.text);
    if (!valuesAmong(top->second) && !isTitle) {
        for (int column = first + 1; column <= std::min(merged.columns.last, first + 1000);
             ++column)
            sheet.put(top->first, column, cell, budget);
    }

    if (!keyColumns.contains(first))
        keyColumns[first] = isOfKeys(sheet, first);
    if (readNumber(cell).isNumber() && !keyColumns.at(first) &&
        !(first == 0 && cell.text.size() == 4))
        return;
    for (auto row = std::next(top); row != sheet.rows.end() && row->first <= merged.lines.last;
         ++row) {
        if (valuesAmong(row->second))
            sheet.put(row->first, first, cell, budget);
    }
}

// For places asked in any order.
class HiddenSpans {
public:
    explicit HiddenSpans(std::vector<CellSpan> spans) : spans_(std::move(spans)) {
        std::ranges::sort(spans_, {}, &CellSpan::first);
    }
    bool contain(int place) const {
        const auto after = std::ranges::upper_bound(spans_, place, {}, &CellSpan::first);
        return after != spans_.begin() && place <= std::prev(after)->last;
    }

private:
    std::vector<CellSpan> spans_;
};

std::vector<RawRow> shownRows(Workbook& workbook, int tab, TableBudget& budget) {
    SheetCells sheet = workbook.read(tab, budget);
    std::map<int, bool> keyColumns;
    for (const MergedCells& merged : sheet.merged)
        spreadMerged(sheet, merged, keyColumns, budget);
    const HiddenSpans lines(std::move(sheet.hiddenLines));
    const HiddenSpans columns(std::move(sheet.hiddenColumns));
    std::vector<RawRow> rows;
    rows.reserve(sheet.rows.size());
    for (auto& [line, cells] : sheet.rows) {
        for (int column = 0; column < int(cells.size()); ++column)
            cells[column].isHidden =
                hasText(cells[column]) && (lines.contain(line) || columns.contain(column));
        rows.push_back({line, std::move(cells)});
    }
    return rows;
}

class LateSheets {
public:
    LateSheets(std::unique_ptr<Workbook> opened, QString name)
        : workbook(std::move(opened)), name_(std::move(name)) {}

    const std::vector<RawRow>& rowsOf(int tab, const Job& job) {
        const std::scoped_lock lock(mutex_);
        if (!read_.contains(tab)) {
            TableBudget budget(name_, job);
            read_.emplace(tab, shownRows(*workbook, tab, budget));
        }
        return read_[tab];
    }

    const std::unique_ptr<Workbook> workbook;

private:
    QString name_;
    std::mutex mutex_;
    std::map<int, std::vector<RawRow>> read_;
};

} // namespace

bool isWorkbook(const QByteArray& bytes) {
    return bytes.startsWith("PK\x03\x04") || isCompoundFile(bytes);
}

std::vector<Sheet> shownSheets(const QByteArray& bytes, const QString& name, const Job& job) {
    const auto late = std::make_shared<LateSheets>(openWorkbook(bytes, name, job), name);
    const QStringList& tabs = late->workbook->tabs();
    TableBudget budget(name, job);
    bool isFull = false;
    std::vector<Sheet> sheets;
    for (int tab = 0; tab < tabs.size(); ++tab) {
        job.report(double(tab) / double(tabs.size()));
        Sheet& sheet = sheets.emplace_back(Sheet{tabs[tab]});
        try {
            if (!isFull)
                sheet.rows = shownRows(*late->workbook, tab, budget);
        } catch (const TableTooLarge&) {
            if (tabs.size() == 1)
                throw;
            isFull = true;
        }
        if (isFull)
            sheet.readAlone = [late, tab](const Job& own) -> const std::vector<RawRow>& {
                return late->rowsOf(tab, own);
            };
    }
    return sheets;
}

} // namespace pesca
