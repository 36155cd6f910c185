#pragma once

#include <QStyledItemDelegate>

namespace midihorst::editor {

/// Draws a cell as one line of text. Qt's own delegate lays each text out several times, which is most of
/// what a step in a large document costs.
class LineDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
};

} // namespace midihorst::editor
