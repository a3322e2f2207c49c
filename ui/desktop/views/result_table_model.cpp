#include "ui/desktop/views/result_table_model.h"

#include "core/common/tr.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/results/presentation/chart_parts.h"

#include <cmath>

namespace pesca {

void ResultTableModel::setTable(ResultTable table) {
    const bool sameShape =
        table.rows.size() == table_.rows.size() && table.columns.size() == table_.columns.size();
    if (!sameShape)
        beginResetModel();
    table_ = std::move(table);

    if (!sameShape) {
        endResetModel();
    } else if (rowCount() > 0 && columnCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    }
}

void ResultTableModel::setStale(bool isStale) {
    if (std::exchange(isStale_, isStale) != isStale && rowCount() > 0 && columnCount() > 0)
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

int ResultTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(table_.rows.size());
}

int ResultTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(table_.columns.size());
}

QString ResultTableModel::cellText(int row, int column) const {
    Column spec = table_.columns[column];
    const Cell& cell = table_.rows[row].at(column);
    if (isStale_) {
        spec.acceptable.reset();
        return displayText(spec,
                           column > 0 && std::holds_alternative<QString>(cell) ? Cell() : cell);
    }
    QString text = displayText(spec, cell);
    const auto* now = std::get_if<double>(&cell);
    if (now == nullptr || table_.rowsBefore.empty())
        return text;
    const Cell& before = table_.rowsBefore[row][column];
    if (const auto* words = std::get_if<QString>(&before))
        return text + '\n' + *words;
    const auto* was = std::get_if<double>(&before);
    if (was == nullptr || text == displayText(spec, *was))
        return text;
    spec.acceptable.reset();
    return text + '\n' + (*now < *was ? "−" : "+") + displayText(spec, std::abs(*now - *was));
}

QVariant ResultTableModel::data(const QModelIndex& index, int role) const {
    const Cell& cell = table_.rows[index.row()].at(index.column());
    const auto* number = std::get_if<double>(&cell);
    const auto text = [&] { return cellText(index.row(), index.column()); };
    switch (role) {
    case Qt::DisplayRole:
        return text();
    case Qt::ToolTipRole:
        return number != nullptr ? QVariant() : plainToolTip(text());
    case sortRole:
        return number != nullptr ? QVariant(*number) : displayText({}, cell);
    case Qt::TextAlignmentRole:
        // A verdict, in a column of measures.
        if (number == nullptr && !table_.columns[index.column()].help.isEmpty())
            return int(Qt::AlignCenter);
        return int(Qt::AlignVCenter |
                   (std::holds_alternative<QString>(cell) ? Qt::AlignLeft : Qt::AlignRight));
    case Qt::FontRole:
        if (index.row() == table_.markedRow && !isStale_) {
            QFont bold;
            bold.setBold(true);
            return bold;
        }
        return {};
    case Qt::BackgroundRole:
        return !isStale_ && (table_.failures.contains({index.row(), index.column()}) ||
                             (number != nullptr && table_.columns[index.column()].rejects(*number)))
                   ? translucent(palette::orange, 0.4)
                   : QVariant();
    default:
        return {};
    }
}

QVariant ResultTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section >= columnCount())
        return {};
    const Column& column = table_.columns[section];
    if (role == Qt::DisplayRole || role == unitRole)
        return role == unitRole ? column.unit.label : column.label;
    if (role != Qt::ToolTipRole)
        return {};
    QStringList lines{column.unit.heading(column.label), column.help};
    if (column.better != Better::Neither)
        lines << (column.better == Better::Higher ? Tr::tr("Higher is better.")
                                                  : Tr::tr("Lower is better."));
    lines.removeAll({});
    return plainToolTip(lines.join('\n'));
}

} // namespace pesca
