#pragma once

#include <QHeaderView>
#include <QStyledItemDelegate>

namespace pesca {

/// Headings that wrap, each with its unit on a quiet line below.
class UnitHeader : public QHeaderView {
public:
    UnitHeader();

    /// That of a heading in a column of this width.
    int heightFor(const QString& label, const QString& unit, int width) const;
    QFont unitFont() const;

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;
};

/// Selects with a pale tint, through which a cell's own colour still shows.
class TintedSelection : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
};

} // namespace pesca
