#include "app/editor/widgets/typing.h"

#include <QApplication>
#include <QPointer>
#include <QWidget>

namespace midihorst::editor {

void commitTyping()
{
    if (QWidget* focused = QApplication::focusWidget()) {
        const QPointer guard(focused);
        focused->clearFocus();
        if (guard && guard->isVisible())
            guard->setFocus();
    }
}

} // namespace midihorst::editor
