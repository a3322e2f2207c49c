#pragma once

#include "core/fields/field.h"

#include <QJsonArray>

#include <map>

namespace pesca {

struct GridCell {
    int row = 0;
    int column = 0;

    auto operator<=>(const GridCell&) const = default;
};

/// The cells of several lists side by side, or of one Table field, as the user has them. They may
/// be incomplete or wrong. Values are in stored units, and the grid grows to any cell that is set.
class GridDraft {
public:
    explicit GridDraft(std::vector<Field> fields);

    const Field& field(int column) const { return fields_[isTable() ? 0 : column]; }
    bool isTable() const { return fields_.front().type == FieldType::Table; }
    int rows() const { return rows_; }
    int columns() const { return int(columns_.size()); }

    std::optional<double> value(GridCell cell) const;
    /// What was typed in a cell, if it is no number.
    QString typo(GridCell cell) const { return at(cell).toString(); }
    /// One value holds for every row of the column.
    bool isShared(int column) const;

    void set(GridCell cell, std::optional<double> stored);
    /// From a number in the unit shown.
    void setShown(GridCell cell, double shown);
    void setTypo(GridCell cell, const QString& text) { put(cell, text); }
    void share(int column, double stored);
    void insertRow(int row);
    void removeRow(int row);
    /// Of a Table.
    void removeColumn(int column);
    void resizeRows(int rows);
    /// Drops the empty rows and columns at the end.
    void trim();

    /// Why the cell cannot be used; empty if it can.
    QString problem(GridCell cell) const;
    std::optional<GridCell> firstProblem() const;
    /// For withFields, once no cell has a problem.
    std::map<QString, FieldValue> values() const;

    /// Each column as its shared number, or as a list of numbers, typos and nulls.
    QJsonArray cells() const;
    void setCells(const QJsonArray& cells);

private:
    struct Cells {
        /// Each is a number, a typo or null.
        std::vector<QJsonValue> values;
        std::optional<double> shared;

        bool isEmpty() const;
        Series numbers() const;
    };

    QJsonValue at(GridCell cell) const;
    void put(GridCell cell, const QJsonValue& content);
    bool followsOthers(int column) const;

    std::vector<Field> fields_;
    std::vector<Cells> columns_;
    int rows_ = 0;
};

} // namespace pesca
