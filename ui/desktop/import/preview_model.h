#pragma once

#include "core/io/tables/data_table.h"

#include <QAbstractTableModel>

namespace pesca {

/// A file's rows in their order: the columns read show the numbers as they were understood, and
/// the rows left out are greyed, with the reason.
class PreviewModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void show(DataTable table);
    const DataTable& table() const { return table_; }
    bool isLeftOut(int row) const { return entries_[row].isLeftOut; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Entry {
        int line = 0;
        bool isLeftOut = false;
        int index = 0; ///< among the rows kept, or those left out
    };

    std::vector<const DataColumn*> readFrom(int column) const;
    QString cellText(int row, int column) const;

    DataTable table_;
    std::vector<Entry> entries_;
};

} // namespace pesca
