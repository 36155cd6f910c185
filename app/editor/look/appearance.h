#pragma once

#include "app/editor/environment/environment.h"

#include <QTranslator>

namespace midihorst::editor {

/// Keeps the application's language and colours in step with the settings. Make it before the first window.
class Appearance : public QObject {
public:
    explicit Appearance(Environment& environment);

private:
    void applyLanguage(Language language);

    QTranslator m_own;
    QTranslator m_qt;
};

} // namespace midihorst::editor
