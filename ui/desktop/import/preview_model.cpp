#include "ui/desktop/import/preview_model.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QColor>
#include <QFont>

namespace pesca {
namespace {

constexpr int mostColumnsShown = 200;

QString headingOf(const WantedColumn& wanted) {
    const QString unit = unitOrFirst(wanted.measure, wanted.unit).label;
    return wanted.measure == Measure::Share ? wanted.label : Unit{unit}.heading(wanted.label);
}

} // namespace

void PreviewModel::show(DataTable table) {
    beginResetModel();
    table_ = std::move(table);
    entries_.clear();
    for (int row = 0; row < table_.rowCount(); ++row)
        entries_.push_back({table_.line(row), false, row});
    for (int row = 0; row < int(table_.leftOut.size()); ++row) {
        if (!table_.leftOut[row].isOfOtherBlock)
            entries_.push_back({table_.leftOut[row].line, true, row});
    }
    std::ranges::stable_sort(entries_, {}, &Entry::line);
    endResetModel();
}

int PreviewModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : int(entries_.size());
}

int PreviewModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() || table_.name.isEmpty()
               ? 0
               : std::clamp(table_.width(), 1, mostColumnsShown);
}

std::vector<const DataColumn*> PreviewModel::readFrom(int column) const {
    std::vector<const DataColumn*> found;
    for (const DataColumn& each : table_.columns) {
        if (each.source == column)
            found.push_back(&each);
    }
    return found;
}

QString PreviewModel::cellText(int row, int column) const {
    const std::vector<const DataColumn*> read = readFrom(column);
    // A date gives both its year and its month.
    const bool isDate =
        read.size() > 1 && isTime(read[0]->wanted.measure) && isTime(read[1]->wanted.measure);
    // While a question is open, a converted number would look settled.
    if ((read.size() != 1 && !isDate) || !table_.questions.empty())
        return excerpt(table_.cell(row, column).text);
    const auto textOf = [&](const DataColumn* each) {
        const std::optional<double> value = each->values[row];
        return !value                         ? "–"
               : isTime(each->wanted.measure) ? formatExact(*value)
                                              : formatNumber(*value, 8);
    };
    return textsOf(read, textOf).join(", ");
}

QVariant PreviewModel::data(const QModelIndex& index, int role) const {
    const Entry& entry = entries_[index.row()];
    const bool isRead = table_.columns.empty() || !readFrom(index.column()).empty();
    if (entry.isLeftOut) {
        const LeftOutRow& row = table_.leftOut[entry.index];
        if (role == Qt::DisplayRole && index.column() == 0)
            return row.text;
        if (role == Qt::ToolTipRole)
            return plainToolTip(
                Tr::tr("Line %1 is left out: %2.").arg(QString::number(row.line), row.reason));
        if (role == Qt::BackgroundRole)
            return row.heldData ? QColor(0xff, 0xf3, 0xcd) : QColor(0xf0, 0xf0, 0xf0);
        return role == Qt::ForegroundRole ? QColor(0x60, 0x60, 0x60) : QVariant();
    }
    if (role == Qt::DisplayRole)
        return cellText(entry.index, index.column());
    if (role == Qt::BackgroundRole && !table_.questions.empty() &&
        table_.questions.front().cell == std::pair(entry.line, index.column()))
        return QColor(0xf6, 0xb8, 0xad);
    if (role == Qt::TextAlignmentRole)
        return int(Qt::AlignRight | Qt::AlignVCenter);
    return role == Qt::ForegroundRole && !isRead ? QColor(0x80, 0x80, 0x80) : QVariant();
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (section < 0)
        return {};
    if (orientation == Qt::Vertical)
        return role == Qt::DisplayRole && section < rowCount() ? entries_[section].line
                                                               : QVariant();
    QStringList meanings;
    for (const DataColumn* column : readFrom(section))
        meanings << (table_.questions.empty() ? headingOf(column->wanted) : column->wanted.label);
    if (role == Qt::FontRole) {
        QFont font;
        font.setBold(!meanings.isEmpty());
        return font;
    }
    if (role != Qt::DisplayRole)
        return {};
    const QString header = table_.headers.value(section).left(40);
    const QString name = header.isEmpty() ? columnNumber(section) : header;
    return meanings.isEmpty() || meanings == QStringList{name}
               ? name
               : name + "\n→ " + meanings.join(", ");
}

} // namespace pesca
