#include "core/common/errors.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/table_layout.h"
#include "core/io/tables/text_cells.h"
#include "ui/desktop/grids/grid_import.h"
#include "ui/desktop/widgets/dialogs.h"

#include <utility>

namespace pesca {
namespace {

bool startsWithHeader(const std::vector<RawRow>& rows) {
    return rows.size() > 1 && std::ranges::any_of(rows.front().cells, [](const RawCell& cell) {
               return !readNumber(cell).isNumber() && !isMissing(cell);
           });
}

// Asks only if a number is ambiguous and no other settles it.
std::optional<DecimalMark> markOf(QWidget* parent, const std::vector<RawRow>& rows) {
    if (const auto proven = provenMark(rows))
        return proven;
    for (const RawRow& row : rows) {
        for (const RawCell& cell : row.cells) {
            const CellNumber number = readNumber(cell);
            if (!number.isAmbiguous())
                continue;
            const bool isPoint = takesFirstAnswer(
                parent,
                Tr::tr("Which number is “%1”? The other pasted cells are read the same way.")
                    .arg(cell.text),
                formatEditable(number.withPoint.value_or(0)),
                formatEditable(number.withComma.value_or(0)));
            return isPoint ? DecimalMark::Point : DecimalMark::Comma;
        }
    }
    return {};
}

void pasteCell(GridDraft& draft, GridCell place, const RawCell& cell,
               std::optional<DecimalMark> mark) {
    const CellNumber number = readNumber(cell);
    const auto value = number.value(mark);
    if (isMissing(cell))
        draft.set(place, {});
    else if (!value)
        draft.setTypo(place, excerpt(cell.text));
    else if (number.isPercent)
        draft.set(place, value);
    else
        draft.setShown(place, *value);
}

} // namespace

void pasteIntoGrid(QWidget* parent, GridModel& model, const QString& text, GridCell corner) {
    TableSource source = pastedTable(text);
    const auto separator = text.contains('\t') ? std::optional(Separator::Tab) : std::nullopt;
    std::vector<RawRow> rows = splitText(source, {.separator = separator}).rows;
    if (rows.empty())
        throw InputError(
            Tr::tr("There are no cells to paste. Copy them in the spreadsheet first."));
    if (startsWithHeader(rows) ||
        (holdsLengths(model) && rows.size() > 1 && rows.back().cells.size() > 1))
        return importIntoGrid(parent, model, std::move(source));

    GridDraft draft = model.draft();
    if (draft.columns() == 1 && !draft.isTable() && rows.size() == 1) { // a row goes down a list
        const std::vector<RawCell> across = std::exchange(rows, {}).front().cells;
        for (const RawCell& cell : across)
            rows.push_back({int(rows.size()) + 1, {cell}});
    }
    const auto widest =
        std::ranges::max_element(rows, {}, [](const RawRow& row) { return row.cells.size(); });
    const int width = int(widest->cells.size());
    const int height = rows.back().line;
    if (corner.row + height > limits::timeSteps)
        throw InputError(Tr::tr("There are %1 rows, and the limit is %2.")
                             .arg(corner.row + height)
                             .arg(limits::timeSteps));
    if (!draft.isTable() && corner.column + width > draft.columns())
        throw InputError(Tr::tr("The pasted cells have %1 columns, and there is room for %2. Copy "
                                "them with their headers to choose the columns.")
                             .arg(width)
                             .arg(draft.columns() - corner.column));
    TableBudget(source.name)
        .addCells(qsizetype(corner.column + width) * std::max(draft.rows(), corner.row + height));
    const auto mark = markOf(parent, rows);
    auto next = rows.begin();
    for (int line = 1; line <= height; ++line) {
        const RawRow row = next->line == line ? *next++ : RawRow();
        for (int column = 0; column < width; ++column)
            pasteCell(draft, {corner.row + line - 1, corner.column + column}, row.at(column), mark);
    }
    model.change(std::move(draft));
}

} // namespace pesca
