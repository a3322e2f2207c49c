#pragma once

#include "core/common/result_table.h"

#include <QAbstractTableModel>

namespace pesca {

/// A ResultTable for Qt's views. A value that is not acceptable is orange.
class ResultTableModel : public QAbstractTableModel {
public:
    /// The unrounded value, to sort by.
    static constexpr int sortRole = Qt::UserRole;

    /// Of a heading: its unit.
    static constexpr int unitRole = Qt::UserRole + 1;

    using QAbstractTableModel::QAbstractTableModel;

    void setTable(ResultTable table);
    /// A table that is out of date shows its names and numbers, and no mark or word of verdict.
    void setStale(bool isStale);
    bool isStale() const { return isStale_; }
    /// As shown: with a second line for its change, while comparing.
    QString cellText(int row, int column) const;
    const ResultTable& table() const { return table_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    ResultTable table_;
    bool isStale_ = false;
};

} // namespace pesca
