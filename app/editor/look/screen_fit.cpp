#include "app/editor/look/screen_fit.h"

#include <QApplication>
#include <QScreen>
#include <QWidget>

namespace midihorst::editor {

ScreenFit::ScreenFit()
{
    qApp->installEventFilter(this);
}

bool ScreenFit::eventFilter(QObject* watched, QEvent* event)
{
    // A window's real frame is not known before it is on the screen.
    constexpr QSize roomForFrame(8, 40);
    auto* shown =
        event->type() == QEvent::Show && !event->spontaneous() ? qobject_cast<QWidget*>(watched) : nullptr;
    if (!shown || shown->isMaximized() || shown->isFullScreen())
        return false;
    if (shown->windowType() == Qt::Window || shown->windowType() == Qt::Dialog) {
        const QSize room = shown->screen()->availableSize() - roomForFrame;
        if (shown->width() > room.width() || shown->height() > room.height())
            shown->resize(shown->size().boundedTo(room));
    }
    return false;
}

} // namespace midihorst::editor
