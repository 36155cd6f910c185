#include "app/editor/tree/line_delegate.h"

#include <QPainter>
#include <QWidget>

namespace midihorst::editor {

void LineDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const
{
    // How these look is up to the style.
    if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_HasFocus |
                                  QStyle::State_MouseOver) ||
        !option.state.testFlag(QStyle::State_Enabled))
        return QStyledItemDelegate::paint(painter, option, index);
    const QString text = index.data().toString();
    if (text.isEmpty())
        return;
    const int margin =
        option.widget->style()->pixelMetric(QStyle::PM_FocusFrameHMargin, nullptr, option.widget) + 1;
    const QRect area = option.rect.adjusted(margin, 0, -margin, 0);
    const int width = option.fontMetrics.horizontalAdvance(text);
    if (width > area.width() || text.contains('\n'))
        return QStyledItemDelegate::paint(painter, option, index);

    const QVariant colour = index.data(Qt::ForegroundRole);
    const bool atRight = (index.data(Qt::TextAlignmentRole).toInt() & Qt::AlignRight) != 0;
    const int top = area.top() + (area.height() - option.fontMetrics.height()) / 2;
    const QPen before = painter->pen();
    painter->setPen(colour.isValid() ? colour.value<QColor>() : option.palette.color(QPalette::Text));
    painter->drawText(atRight ? area.right() + 1 - width : area.left(), top + option.fontMetrics.ascent(),
                      text);
    painter->setPen(before);
}

} // namespace midihorst::editor
