#include "ui/desktop/grids/grid_draft.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/desktop/editors/number_edit.h"

#include <algorithm>
#include <utility>

namespace pesca {

bool GridDraft::Cells::isEmpty() const {
    return !shared && typos.empty() &&
           std::ranges::none_of(values, [](const auto& value) { return value.has_value(); });
}

void GridDraft::Cells::shiftTypos(int fromRow, int by) {
    std::map<int, QString> shifted;
    for (auto& entry : typos)
        shifted[entry.first + (entry.first >= fromRow ? by : 0)] = std::move(entry.second);
    typos = std::move(shifted);
}

GridDraft::GridDraft(std::vector<Field> fields) : fields_(std::move(fields)) {
    if (const auto* table = std::get_if<NumberTable>(&fields_.front().value)) {
        columns_.resize(table->columns());
        resizeRows(table->rows());
        for (int row = 0; row < rows_; ++row) {
            for (int column = 0; column < columns(); ++column)
                columns_[column].values[row] = table->at(row, column);
        }
        return;
    }
    int longest = 0;
    for (const Field& field : fields_) {
        const auto& values = std::get<Series>(field.value);
        columns_.push_back(
            {values, field.spec.oneForAll && values.size() == 1 ? values[0] : std::nullopt});
        longest = std::max(longest, int(values.size()));
    }
    resizeRows(longest);
}

std::optional<double> GridDraft::value(GridCell cell) const {
    if (cell.row >= rows_ || cell.column >= columns())
        return {};
    const Cells& cells = columns_[cell.column];
    return cells.shared ? cells.shared : cells.values[cell.row];
}

QString GridDraft::typo(GridCell cell) const {
    if (cell.column >= columns() || !columns_[cell.column].typos.contains(cell.row))
        return {};
    return columns_[cell.column].typos.at(cell.row);
}

bool GridDraft::isShared(int column) const {
    return column < columns() && columns_[column].shared;
}

GridDraft::Cells& GridDraft::reach(GridCell cell) {
    if (cell.column >= columns())
        columns_.resize(cell.column + 1, {Series(rows_)});
    if (cell.row >= rows_)
        resizeRows(cell.row + 1);
    Cells& cells = columns_[cell.column];
    if (cells.shared)
        cells.values.assign(rows_, std::exchange(cells.shared, {}));
    cells.typos.erase(cell.row);
    return cells;
}

void GridDraft::set(GridCell cell, std::optional<double> stored) {
    if (stored != value(cell) || !typo(cell).isEmpty())
        reach(cell).values[cell.row] = stored;
}

void GridDraft::setShown(GridCell cell, double shown) {
    // Through 15 digits, so that 35% is stored as 0.35 and not as 0.35000000000000003.
    const double scale = field(cell.column).spec.unit.scale;
    set(cell, scale == 1 ? shown : roundedTo(shown * scale, 15));
}

void GridDraft::setTypo(GridCell cell, const QString& text) {
    Cells& cells = reach(cell);
    cells.values[cell.row].reset();
    cells.typos[cell.row] = text;
}

void GridDraft::share(int column, double stored) {
    Cells& cells = columns_[column];
    cells = {Series(rows_, stored)};
    if (field(column).spec.oneForAll)
        cells.shared = stored;
}

void GridDraft::insertRow(int row) {
    for (Cells& cells : columns_) {
        cells.values.insert(cells.values.begin() + row, std::nullopt);
        cells.shiftTypos(row, 1);
    }
    ++rows_;
}

void GridDraft::removeRow(int row) {
    for (Cells& cells : columns_) {
        cells.values.erase(cells.values.begin() + row);
        cells.typos.erase(row);
        cells.shiftTypos(row, -1);
    }
    --rows_;
}

void GridDraft::removeColumn(int column) {
    columns_.erase(columns_.begin() + column);
}

void GridDraft::resizeRows(int rows) {
    rows_ = rows;
    for (Cells& cells : columns_) {
        cells.values.resize(rows);
        cells.typos.erase(cells.typos.lower_bound(rows), cells.typos.end());
    }
}

void GridDraft::trim() {
    const auto endsEmpty = [this](const Cells& cells) {
        return (cells.shared && rows_ > 1) ||
               (!cells.values.back() && !cells.typos.contains(rows_ - 1));
    };
    while (rows_ > 0 && std::ranges::all_of(columns_, endsEmpty))
        resizeRows(rows_ - 1);
    while (isTable() && !columns_.empty() && columns_.back().isEmpty())
        columns_.pop_back();
}

// A derived column that was only lengthened is left to the scenario, which knows how to extend it.
bool GridDraft::followsOthers(int column) const {
    const auto* before = std::get_if<Series>(&field(column).value);
    if (field(column).spec.scope != Scope::WindowOnly || before == nullptr ||
        int(before->size()) >= rows_)
        return false;
    Series lengthened = *before;
    lengthened.resize(rows_);
    return lengthened == columns_[column].values;
}

QString GridDraft::problem(GridCell cell) const {
    if (cell.row >= rows_ || cell.column >= columns())
        return {};
    const Cells& cells = columns_[cell.column];
    if (const auto typo = cells.typos.find(cell.row); typo != cells.typos.end())
        return whyNoClearNumber(typo->second);
    const FieldSpec& spec = field(cell.column).spec;
    if (const auto stored = value(cell)) {
        if (spec.range.contains(*stored))
            return {};
        return checkValue({.spec = spec, .value = *stored}, spec.unit).value_or(QString());
    }
    const bool mayBeAbsent = spec.optional && !isTable() && cells.isEmpty();
    if (field(cell.column).type == FieldType::Series || mayBeAbsent || followsOthers(cell.column))
        return {};
    return Tr::tr("This cell needs a value.");
}

std::optional<GridCell> GridDraft::firstProblem() const {
    for (int row = 0; row < rows_; ++row) {
        for (int column = 0; column < columns(); ++column) {
            if (!problem({row, column}).isEmpty())
                return GridCell{row, column};
        }
    }
    return {};
}

std::map<QString, FieldValue> GridDraft::values() const {
    if (isTable()) {
        std::vector<double> values;
        for (int row = 0; row < rows_; ++row) {
            for (const Cells& cells : columns_)
                values.push_back(cells.values[row].value());
        }
        return {{fields_.front().path, NumberTable(columns(), std::move(values))}};
    }
    std::map<QString, FieldValue> values;
    for (int column = 0; column < columns(); ++column) {
        const Cells& cells = columns_[column];
        const Field& own = field(column);
        if (cells.shared)
            values[own.path] = Series{cells.shared};
        else if (!followsOthers(column))
            values[own.path] = cells.isEmpty() && own.spec.optional ? Series() : cells.values;
    }
    return values;
}

QJsonArray GridDraft::cells() const {
    QJsonArray all;
    for (const Cells& column : columns_) {
        QJsonArray list;
        for (const auto& value : column.values)
            list << (value ? QJsonValue(*value) : QJsonValue());
        for (const auto& [row, text] : column.typos)
            list[row] = text;
        all << (column.shared ? QJsonValue(*column.shared) : list);
    }
    return all;
}

void GridDraft::setCells(const QJsonArray& cells) {
    columns_.assign(isTable() ? cells.size() : fields_.size(), {});
    qsizetype longest = 1;
    for (const auto& column : cells)
        longest = std::max(longest, column.toArray().size());
    resizeRows(int(longest));
    for (int column = 0; column < columns(); ++column) {
        if (cells.at(column).isDouble())
            share(column, cells.at(column).toDouble());
        const QJsonArray list = cells.at(column).toArray();
        for (int row = 0; row < list.size(); ++row) {
            if (list[row].isDouble())
                set({row, column}, list[row].toDouble());
            else if (list[row].isString())
                setTypo({row, column}, list[row].toString());
        }
    }
    trim();
}

} // namespace pesca
