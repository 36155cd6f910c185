#pragma once

#include <QObject>

namespace midihorst::editor {

/// While it lives, no window opens larger than its screen. At 200%, Full HD leaves only 960 by 540, and not
/// every window manager steps in.
class ScreenFit : public QObject {
public:
    ScreenFit();

    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace midihorst::editor
