#include "ui/desktop/grids/grid_draft.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"

#include <algorithm>

namespace pesca {
namespace {

QJsonValue contentOf(std::optional<double> number) {
    return number ? QJsonValue(*number) : QJsonValue();
}

std::optional<double> numberIn(const QJsonValue& content) {
    return content.isDouble() ? std::optional(content.toDouble()) : std::nullopt;
}

} // namespace

bool GridDraft::Cells::isEmpty() const {
    return !shared && std::ranges::all_of(values, &QJsonValue::isNull);
}

Series GridDraft::Cells::numbers() const {
    return transformed(values, numberIn);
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
        columns_.push_back({transformed(values, contentOf),
                            field.spec.oneForAll && values.size() == 1 ? values[0] : std::nullopt});
        longest = std::max(longest, int(values.size()));
    }
    resizeRows(longest);
}

QJsonValue GridDraft::at(GridCell cell) const {
    if (cell.row >= rows_ || cell.column >= columns())
        return {};
    const Cells& cells = columns_[cell.column];
    return cells.shared ? *cells.shared : cells.values[cell.row];
}

std::optional<double> GridDraft::value(GridCell cell) const {
    return numberIn(at(cell));
}

bool GridDraft::isShared(int column) const {
    return column < columns() && columns_[column].shared;
}

void GridDraft::put(GridCell cell, const QJsonValue& content) {
    if (content == at(cell))
        return;
    if (cell.column >= columns())
        columns_.resize(cell.column + 1, {std::vector<QJsonValue>(rows_)});
    if (cell.row >= rows_)
        resizeRows(cell.row + 1);
    Cells& cells = columns_[cell.column];
    if (cells.shared)
        cells = {std::vector<QJsonValue>(rows_, *cells.shared)};
    cells.values[cell.row] = content;
}

void GridDraft::set(GridCell cell, std::optional<double> stored) {
    put(cell, contentOf(stored));
}

void GridDraft::setShown(GridCell cell, double shown) {
    put(cell, field(cell.column).spec.unit.stored(shown));
}

void GridDraft::share(int column, double stored) {
    columns_[column] = {std::vector<QJsonValue>(rows_, stored)};
    if (field(column).spec.oneForAll)
        columns_[column].shared = stored;
}

void GridDraft::insertRow(int row) {
    for (Cells& cells : columns_)
        cells.values.emplace(cells.values.begin() + row);
    ++rows_;
}

void GridDraft::removeRow(int row) {
    for (Cells& cells : columns_)
        cells.values.erase(cells.values.begin() + row);
    --rows_;
}

void GridDraft::removeColumn(int column) {
    columns_.erase(columns_.begin() + column);
}

void GridDraft::resizeRows(int rows) {
    rows_ = rows;
    for (Cells& cells : columns_)
        cells.values.resize(rows);
}

void GridDraft::trim() {
    const auto endsEmpty = [this](const Cells& cells) {
        return (cells.shared && rows_ > 1) || cells.values.back().isNull();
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
    return lengthened == columns_[column].numbers();
}

QString GridDraft::problem(GridCell cell) const {
    if (cell.row >= rows_ || cell.column >= columns())
        return {};
    const Cells& cells = columns_[cell.column];
    if (at(cell).isString())
        return whyNoClearNumber(typo(cell));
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
                values.push_back(cells.values[row].toDouble());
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
            values[own.path] = cells.isEmpty() && own.spec.optional ? Series() : cells.numbers();
    }
    return values;
}

QJsonArray GridDraft::cells() const {
    QJsonArray all;
    for (const Cells& column : columns_) {
        QJsonArray list;
        std::copy(column.values.begin(), column.values.end(), std::back_inserter(list));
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
        for (int row = 0; row < list.size(); ++row)
            put({row, column}, list[row]);
    }
    trim();
}

} // namespace pesca
