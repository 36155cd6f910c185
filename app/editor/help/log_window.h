#pragma once

#include "app/editor/environment/environment.h"

#include <QDialog>
#include <QPlainTextEdit>

namespace midihorst::editor {

/// The environment's log, as it grows.
class LogWindow : public QDialog {
public:
    explicit LogWindow(Environment& environment);

private:
    void save();

    QPlainTextEdit* m_lines;
};

} // namespace midihorst::editor
