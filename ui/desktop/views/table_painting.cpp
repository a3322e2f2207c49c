#include "ui/desktop/views/table_painting.h"

#include "ui/desktop/views/result_table_model.h"
#include "ui/results/presentation/chart_parts.h"

#include <QPainter>

namespace pesca {
namespace {

constexpr int headingMargin = 3;

int textHeight(const QFont& font, const QString& text, int width) {
    return text.isEmpty()
               ? 0
               : QFontMetrics(font)
                     .boundingRect(0, 0, width - 2 * headingMargin, 0, Qt::TextWordWrap, text)
                     .height();
}

} // namespace

UnitHeader::UnitHeader() : QHeaderView(Qt::Horizontal) {
    setSectionsClickable(true);
}

QFont UnitHeader::unitFont() const {
    QFont small = font();
    small.setPointSizeF(0.85 * small.pointSizeF());
    return small;
}

int UnitHeader::heightFor(const QString& label, const QString& unit, int width) const {
    return textHeight(font(), label, width) + textHeight(unitFont(), unit, width) +
           2 * headingMargin;
}

void UnitHeader::paintSection(QPainter* painter, const QRect& rect, int section) const {
    QStyleOptionHeader plain;
    initStyleOption(&plain);
    plain.rect = rect;
    if (sortIndicatorSection() == section)
        plain.sortIndicator = sortIndicatorOrder() == Qt::AscendingOrder
                                  ? QStyleOptionHeader::SortDown
                                  : QStyleOptionHeader::SortUp;
    painter->save(); // the style leaves its clip behind
    style()->drawControl(QStyle::CE_Header, &plain, painter, this);
    painter->restore();
    const QString unit =
        model()->headerData(section, Qt::Horizontal, ResultTableModel::unitRole).toString();
    const QRect box = rect.adjusted(headingMargin, headingMargin, -headingMargin, -headingMargin);
    const int unitHeight = textHeight(unitFont(), unit, rect.width());
    painter->save();
    painter->setFont(font());
    painter->setPen(palette().color(QPalette::Text));
    painter->drawText(box.adjusted(0, 0, 0, -unitHeight), Qt::AlignCenter | Qt::TextWordWrap,
                      model()->headerData(section, Qt::Horizontal).toString());
    painter->setFont(unitFont());
    painter->setPen(translucent(palette().color(QPalette::Text), 0.65));
    painter->drawText(box, Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap, unit);
    painter->restore();
}

void TintedSelection::paint(QPainter* painter, const QStyleOptionViewItem& option,
                            const QModelIndex& index) const {
    QStyleOptionViewItem unselected = option;
    unselected.state &= ~QStyle::State_Selected;
    if (option.state.testFlag(QStyle::State_Selected)) {
        painter->fillRect(option.rect, option.palette.base()); // over the view's own highlight
        painter->fillRect(option.rect, translucent(palette::sky, 0.25));
    }
    QStyledItemDelegate::paint(painter, unselected, index);
}

} // namespace pesca
