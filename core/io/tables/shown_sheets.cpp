#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/table_source.h"
#include "core/io/workbooks/compound_file.h"
#include "core/io/workbooks/workbook.h"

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

// A sheet may keep values under a merged cell, and shows only the first.
void clearCovered(SheetCells& sheet, const MergedCells& merged, TableBudget& budget) {
    for (auto row = sheet.rows.lower_bound(merged.lines.first);
         row != sheet.rows.end() && row->first <= merged.lines.last; ++row) {
        const int first =
            std::max(0, merged.columns.first) + (row->first == merged.lines.first ? 1 : 0);
        const int last = std::min(merged.columns.last, int(row->second.size()) - 1);
        budget.addCells(1 + std::max(0, last - first) / 16);
        for (int column = first; column <= last; ++column)
            row->second[column] = {};
    }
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
    const bool isMeasured = readNumber(cell).isNumber() && !keyColumns.at(first) &&
                            !(first == 0 && cell.text.size() == 4);
    for (auto row = std::next(top); row != sheet.rows.end() && row->first <= merged.lines.last;
         ++row) {
        if (valuesAmong(row->second))
            sheet.put(row->first, first, isMeasured ? RawCell{.isCovered = true} : cell, budget);
    }
}

bool isWithin(const std::map<int, int>& runs, int place) {
    const auto after = runs.upper_bound(place);
    return after != runs.begin() && place <= std::prev(after)->second;
}

std::vector<RawRow> shownRows(Workbook& workbook, int tab, TableBudget& budget) {
    SheetCells sheet = workbook.read(tab, budget);
    for (const auto& [line, column] : sheet.zeroFormulas) {
        if (sheet.awaitsCalculation && !sheet.calculatedColumns.contains(column))
            sheet.rows[line][column] = uncalculatedCell;
    }
    for (const MergedCells& merged : sheet.merged)
        clearCovered(sheet, merged, budget);
    std::map<int, bool> keyColumns;
    for (const MergedCells& merged : sheet.merged)
        spreadMerged(sheet, merged, keyColumns, budget);
    std::vector<RawRow> rows;
    rows.reserve(sheet.rows.size());
    for (auto& [line, cells] : sheet.rows) {
        for (int column = 0; column < int(cells.size()); ++column)
            cells[column].isHidden =
                hasText(cells[column]) &&
                (isWithin(sheet.hiddenLines, line) || isWithin(sheet.hiddenColumns, column));
        if (std::ranges::any_of(cells, hasText))
            rows.push_back({line, std::move(cells)});
    }
    return rows;
}

// For the sheets that are read only when they are chosen, from any thread.
struct LateSheets {
    std::unique_ptr<Workbook> workbook;
    std::mutex mutex;
    std::map<int, std::vector<RawRow>> read;
};

} // namespace

std::vector<Sheet> shownSheets(const QByteArray& bytes, const QString& name, const Job& job) {
    const auto late = std::make_shared<LateSheets>();
    late->workbook = openWorkbook(bytes, name, job);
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
            sheet.readAlone = [late, tab, name](const Job& own) -> const std::vector<RawRow>& {
                const std::scoped_lock lock(late->mutex);
                if (TableBudget alone(name, own); !late->read.contains(tab))
                    late->read.emplace(tab, shownRows(*late->workbook, tab, alone));
                return late->read[tab];
            };
    }
    return sheets;
}

} // namespace pesca
