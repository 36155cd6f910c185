#pragma once

#include <QPointF>

#include <type_traits>

namespace midihorst::editor {

/// What a drag event is made from. Older Qt takes only a QPoint, and newer Qt warns of one.
using DragPoint = std::conditional_t<(QT_VERSION < QT_VERSION_CHECK(6, 12, 0)), QPoint, QPointF>;

} // namespace midihorst::editor
